"""Compares a finished parser with its grammar: what precedence settled, and what went unused."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from lrc.automata.model import SHIFT, State
from lrc.automata.precedence import Verdict, compare
from lrc.bitsets import bitset, members
from lrc.diagnostics import Diagnostic
from lrc.grammar.model import Grammar
from lrc.methods.model import Parser


class Resolution(NamedTuple):
    """A shift/reduce conflict that precedence settled."""

    rule: int
    token: int
    verdict: Verdict


def resolutions(grammar: Grammar, state: State) -> Iterator[Resolution]:
    if not (state.dropped_shifts or state.dropped_reductions):
        return
    shifted = bitset(state.shifts) | state.dropped_shifts
    for rule, lookahead in state.reductions.items():
        for token in members((lookahead | state.dropped_reductions.get(rule, 0)) & shifted):
            if verdict := compare(grammar, rule, token):
                yield Resolution(rule, token, verdict)
                if verdict != "shift":
                    shifted &= ~(1 << token)


def unreduced_rules(parser: Parser) -> list[int]:
    """The rules that lose every conflict they are in, and are reduced nowhere else."""
    lost: dict[tuple[int, int], int] = {}
    for conflict in parser.conflicts:
        for rule in conflict.choices[1:]:
            lost[conflict.state, rule] = lost.get((conflict.state, rule), 0) | 1 << conflict.token
    reduced = {
        rule
        for number, state in enumerate(parser.automaton.states)
        for rule, lookahead in state.reductions.items()
        if state.consistent or lookahead & ~state.errors & ~lost.get((number, rule), 0)
    }
    return [rule for rule in range(len(parser.automaton.grammar.rules)) if rule not in reduced]


def unreduced_rule_warnings(parser: Parser) -> Iterator[Diagnostic]:
    for rule in unreduced_rules(parser):
        span = parser.automaton.grammar.rules[rule].span
        yield Diagnostic("warning", span, "rule useless in parser due to conflicts")


def precedence_warnings(parser: Parser) -> Iterator[Diagnostic]:
    grammar = parser.automaton.grammar
    ranked: set[int | None] = set()  # the tokens whose level decided something
    associated: set[int | None] = set()  # and those whose associativity did
    for state in parser.automaton.states:
        for number, token, _ in resolutions(grammar, state):
            rule = grammar.rules[number]
            tied = rule.precedence == grammar.symbols[token].precedence
            (associated if tied else ranked).update((token, rule.precedence_token))
    for token, symbol in enumerate(grammar.symbols):
        if not symbol.precedence or token in associated:
            continue
        has_side = symbol.associativity != "precedence"
        if token not in ranked:
            message = f"useless precedence{' and associativity' * has_side} for {symbol.label}"
        elif has_side:
            message = f"useless associativity for {symbol.label}, use %precedence"
        else:
            continue
        yield Diagnostic("warning", symbol.span, message, "precedence")


def rule_expectation_errors(parser: Parser) -> Iterator[Diagnostic]:
    """Checks each `%expect` and `%expect-rr` that stands in a rule."""
    shift_reduce: Counter[int] = Counter()
    reduce_reduce: Counter[int] = Counter()
    for conflict in parser.conflicts:
        for number in conflict.rules:
            shift_reduce[number] += conflict.choices[0] == SHIFT
            reduce_reduce[number] += len(conflict.rules) - 1
    for number, rule in enumerate(parser.automaton.grammar.rules):
        for kind, found, expected in (
            ("shift/reduce", shift_reduce[number], rule.expected_shift_reduce),
            ("reduce/reduce", reduce_reduce[number], rule.expected_reduce_reduce),
        ):
            if expected not in (None, found):
                message = f"{kind} conflicts for rule {number}: {found} found, {expected} expected"
                yield Diagnostic("error", rule.span, message)
