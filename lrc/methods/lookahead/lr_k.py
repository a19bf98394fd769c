"""Canonical LR(k) as a parser that looks past the first token only at a conflict."""

from collections.abc import Sequence
from dataclasses import replace

from lrc.automata.canonical import Canonical
from lrc.automata.conflicts import Conflict
from lrc.automata.precedence import apply_precedence, reachable_states
from lrc.automata.strings import String
from lrc.bitsets import TokenSet, bitset
from lrc.budget import Budget, Limits
from lrc.grammar.analysis import Items
from lrc.methods.classic import classic_parser
from lrc.methods.lookahead.remedies import admits_lookahead, with_lookaheads
from lrc.methods.lookahead.subsets import Rivals, determinize, overlap
from lrc.methods.model import Lookahead, Parser

STEPS = 20_000_000


def lr_k(items: Items, k: int, limits: Limits, keep_unreachable: bool = False) -> Parser:
    """The LR(k) parser, for k >= 1. Precedence acts on the first token."""
    canonical = Canonical(items, k, limits)
    parser = classic_parser(f"lr:{k}", canonical.automaton, keep_unreachable)
    if k == 1 or not parser.conflicts:
        return parser
    automaton = parser.automaton
    old_numbers: Sequence[int] = range(len(automaton.states))
    if len(automaton.states) < len(canonical.automaton.states):
        old_numbers = reachable_states(apply_precedence(canonical.automaton))

    budget = Budget(STEPS * limits.effort, f"comparing strings of {k} tokens")
    lookaheads: dict[Conflict, Lookahead] = {}
    for conflict in parser.conflicts:
        if admits_lookahead(automaton, conflict):
            rests = _rests(canonical, replace(conflict, state=old_numbers[conflict.state]), budget)
            found = determinize(_Trie(), rests, None, budget)
            if isinstance(found, Lookahead):
                lookaheads[conflict] = found
    return with_lookaheads(parser, lookaheads)


def _rests(canonical: Canonical, conflict: Conflict, budget: Budget) -> Rivals[String]:
    """By choice: the k - 1 tokens that can follow the conflict's own."""
    lookaheads = [canonical.lookaheads(conflict.state, choice) for choice in conflict.choices]
    budget.spend(sum(map(len, lookaheads)) // 8)
    return tuple(_Trie().advance(frozenset(strings), conflict.token) for strings in lookaheads)


class _Trie:
    """The machine whose nodes are the unread ends of lookahead strings."""

    def expected(self, strings: frozenset[String]) -> TokenSet:
        return bitset(string[0] for string in strings)

    def advance(self, strings: frozenset[String], token: int) -> frozenset[String]:
        return frozenset(string[1:] for string in strings if string[0] == token)

    def joined(self, rivals: Rivals[String]) -> bool:
        return overlap(rivals)
