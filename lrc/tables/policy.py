"""Which shortcuts the tables may take without the user's code being able to tell."""

import re
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from lrc.grammar.file import GrammarFile
from lrc.grammar.model import UNDEFINED, Code, Grammar, Reference, Rule
from lrc.grammar.shapes import shapes_tree
from lrc.methods.parser import Parser
from lrc.tables.occurrences import names_in

_COMMENT = re.compile(r"/\*.*?\*/|//[^\n]*", re.DOTALL)
_STEERING = "return YYSKIP YYTAKE YYEMIT YYPUSH_MODE YYPOP_MODE YYSWITCH_MODE"


@dataclass(frozen=True)
class Policy:
    chain_rules: frozenset[int]  # unit rules whose reduction may be skipped
    rank: dict[int, int]  # by nonterminal: the left side of a chain rule ranks before its right
    walked_rules: frozenset[int]  # the driver finds their handles by the states on the stack
    watched_rules: frozenset[int]  # it reads the symbols of their handles off the stack
    lists_expected: bool  # messages name the tokens that the failing state expects
    retries: bool  # repair or a push parser's message may look at a merged state with another token
    has_rivals: bool  # parses of one phrase must meet, even if one of them skips chain rules

    @property
    def unmerges(self) -> bool:
        """Whether the driver may go back from a merged state to any of those in it."""
        return self.retries or self.has_rivals


def choose_policy(file: GrammarFile, parser: Parser, keep_chains: bool) -> Policy:
    settings, grammar = file.settings, file.grammar
    # `%dprec` compares the parses of one nonterminal, so those must meet before any others do.
    ranked = {rule.lhs for rule in grammar.rules if rule.dprec and parser.general}
    scored = shift_preferences(grammar)
    chain_rules: set[int] = set()
    if not keep_chains and settings.chains != "keep":
        chain_rules = {
            number
            for number, rule in enumerate(grammar.rules)
            if _is_chain(grammar, rule)
            and ranked.isdisjoint((rule.lhs, *rule.rhs))
            and not (rule.preference and parser.general and rule.rhs[0] not in scored)
        }
        chain_rules -= _needed_by_scout(parser)
    if has_tree := settings.tree != "false":
        full = settings.tree == "full"
        chain_rules = {n for n in chain_rules if not shapes_tree(grammar, grammar.rules[n], full)}
    rank = _rank_and_break_cycles(grammar, chain_rules)
    lengths = parser.automaton.items.length
    is_pushed = settings.push_pull != "pull"
    describes = settings.parse_error != "simple" and (
        settings.parse_error != "helpful" or is_pushed
    )
    return Policy(
        frozenset(chain_rules),
        rank,
        frozenset(number for number, length in enumerate(lengths) if length is None),
        frozenset(
            number
            for number, rule in enumerate(grammar.rules)
            if rule.pattern and (names_in(rule) or (has_tree and any(rule.labels)))
        ),
        lists_expected=describes and not settings.lac,
        retries=settings.repair or (describes and is_pushed),
        has_rivals=bool(parser.general),
    )


def shift_preferences(grammar: Grammar) -> dict[int, int]:
    """The tokens whose unit rules all have one `%prefer` or `%avoid`, as soft keywords' do.

    Those rules can be skipped under `glr`, since the shift that skips one can count for it.
    """
    found: dict[int, set[int]] = {}
    for rule in grammar.rules:
        if rule.is_unit and UNDEFINED < rule.rhs[0] < grammar.token_count:
            found.setdefault(rule.rhs[0], set()).add(rule.preference)
    return {token: min(own) for token, own in found.items() if own in ({-1}, {1})}


def does_nothing(rule: Rule) -> bool:
    """Whether the action is missing, empty, or `$$ = $1;` between equal types."""
    if rule.action is None:
        return True
    if rule.action.inlined:
        return False
    match rule.action.parts:
        case (str(text),):
            return _squeeze(text) in ("{}", "{;}")
        case (str(start), Reference() as result, str(middle), Reference() as first, str(end)):
            return (
                (_squeeze(start), _squeeze(middle), _squeeze(end)) == ("{", "=", ";}")
                and result == Reference("value", result.member)
                and first == Reference("value", result.member, position=1)
                and bool(rule.rhs)
            )
    return False


def mentions(code: Code, *names: str) -> bool:
    """Whether one of these names stands in the code, outside its comments."""
    text = _COMMENT.sub(" ", " ".join(part for part in code.parts if isinstance(part, str)))
    return not set(names).isdisjoint(re.findall(r"\w+", text))


def steers(action: Code | None) -> bool:
    """Whether a pattern's action can change the tokens."""
    return bool(action and mentions(action, *_STEERING.split()))


def can_retrace(file: GrammarFile) -> bool:
    """Whether messages may come from reading the text again without actions; see `retrace.h`."""
    if file.settings.parse_error != "helpful" or not file.lexicon:
        return False
    return not any(steers(pattern.action) for pattern in file.lexicon.patterns)


def code_key(code: Code | None) -> object:
    """Equal for destructors or printers that do the same."""
    return code and code.parts


def _squeeze(text: str) -> str:
    return "".join(_COMMENT.sub("", text).split())


def _is_chain(grammar: Grammar, rule: Rule) -> bool:
    if not rule.is_unit or not does_nothing(rule):
        return False
    left, right = grammar.symbols[rule.lhs], grammar.symbols[rule.rhs[0]]
    return code_key(left.destructor) == code_key(right.destructor)


def _needed_by_scout(parser: Parser) -> set[int]:
    """The scout counts contested reductions, and must know where precedence had a say."""
    if parser.scout is None:
        return set()
    rules = {rule for c in (*parser.scouted, *parser.conflicts) for rule in c.rules}
    return rules.union(*(state.dropped_reductions for state in parser.automaton.states))


def _rank_and_break_cycles(grammar: Grammar, chain_rules: set[int]) -> dict[int, int]:
    while True:
        parents: dict[int, list[int]] = {symbol: [] for symbol in grammar.nonterminals}
        for number in sorted(chain_rules):
            rule = grammar.rules[number]
            if rule.rhs[0] in parents:
                parents[rule.rhs[0]].append(rule.lhs)
        try:
            order = TopologicalSorter(parents).static_order()
            return {symbol: rank for rank, symbol in enumerate(order)}
        except CycleError as cycle:
            for symbol in cycle.args[1]:
                chain_rules.difference_update(grammar.rules_of[symbol])
