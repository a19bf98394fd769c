"""Gives every LALR conflict a verdict, and groups the conflicts that have one cause."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from lrc.automata.automaton import SHIFT, Automaton
from lrc.automata.conflicts import Conflict, count_conflicts, find_conflicts
from lrc.automata.lalr import build_lalr
from lrc.automata.precedence import apply_precedence, drop_unreachable, reachable_states
from lrc.automata.preferences import ranked_choices
from lrc.bitsets import members
from lrc.budget import Limits
from lrc.explain.advice import with_edits
from lrc.explain.explanation import VERDICTS, Diagnosis, Explanation, Finding
from lrc.explain.findings import Examiner
from lrc.grammar.file import GrammarFile
from lrc.grammar.model import Grammar
from lrc.hazards import handle_conflicts
from lrc.methods.expectation import as_expected
from lrc.methods.parser import Parser, Remedy
from lrc.methods.settle import settle
from lrc.verdict import judge, passes
from lrc.witnesses.causes import by_cause, family
from lrc.witnesses.general import bans_except

_REMEDY_ORDER = ("splitting", "lookahead", "delay", "pushback")


def diagnose(file: GrammarFile, parser: Parser, limits: Limits) -> Diagnosis:
    """`parser` is the one that the grammar gets. The verdicts are those of `auto` in any case."""
    diagnosis = Diagnosis(file, parser.method, parser.automaton, [], notes=_cut_off(file, parser))
    has_conflicts = _unsettled(parser) or handle_conflicts(parser) or parser.remedies
    if not has_conflicts and parser.method in ("auto", "glr", "lalr"):
        return diagnosis
    strongest, withheld_by = _strongest(file, parser, limits)
    automaton = drop_unreachable(apply_precedence(build_lalr(strongest.automaton.items, limits)))
    findings, unsettled = _split_by_remedy(automaton, strongest)
    bans = set() if parser.method == "glr" else _defaults(automaton, parser)
    examiner = Examiner(automaton, parser.method == "glr", file.settings.bison_glr, bans, limits)
    findings += examiner.examine(unsettled)

    groups = list(_groups(automaton.grammar, findings))
    explanations = [examiner.illustrate(group, len(groups)) for group in groups]
    in_doubt = any(finding.verdict in ("unknown", "needs-glr") for finding in findings)
    diagnosis = replace(
        diagnosis,
        automaton=automaton,
        explanations=sorted(explanations, key=_urgency),
        withheld_by=withheld_by,
        notes=diagnosis.notes + strongest.notes * in_doubt,
        meets_expect=any(parser.conflict_counts) and passes(judge(file, parser, strict=True)),
    )
    advised = with_edits(diagnosis, examiner.examples.general, bans, limits)
    return replace(diagnosis, explanations=advised)


def originals(lalr: Automaton, split: Automaton) -> list[int | None]:
    """For each state of `split`, the state of `lalr` that it is a copy of."""
    numbers = {state.core: number for number, state in enumerate(lalr.states)}
    return [numbers.get(state.core) for state in split.states]


def _cut_off(file: GrammarFile, parser: Parser) -> tuple[str, ...]:
    """A note on the conflicts that `check` counts although they have no example."""
    if not file.settings.keep_unreachable_states:
        return ()
    reached = set(reachable_states(parser.before_preferences or parser.automaton))
    settled = (remedy.conflict for remedy in parser.remedies if remedy.kind != "splitting")
    if all(conflict.state in reached for conflict in (*_unsettled(parser), *settled)):
        return ()
    return ("lr.keep-unreachable-state also keeps conflicts that no input reaches",)


def _unsettled(parser: Parser) -> list[Conflict]:
    return [*parser.conflicts, *parser.general, *parser.preferred]


def _strongest(file: GrammarFile, parser: Parser, limits: Limits) -> tuple[Parser, str | None]:
    """What `auto` makes of the grammar when nothing holds it back, and what did."""
    if parser.method == "auto" and not (parser.conflicts and as_expected(file, parser)):
        return parser, None
    if parser.method == "glr" and not file.settings.bison_glr:
        return parser, None
    settings = replace(
        file.settings, expected_shift_reduce=None, expected_reduce_reduce=None, bison_glr=False
    )
    strongest = settle(replace(file, settings=settings), "auto", limits)
    if parser.conflict_counts == strongest.conflict_counts:
        return strongest, None
    if file.settings.bison_glr:
        return strongest, "%glr-parser"
    return strongest, "%expect" if parser.method == "auto" else parser.method


def _defaults(lalr: Automaton, parser: Parser) -> set[tuple[int, int, int]]:
    """The choices that the parser makes in no copy of their state."""
    original = originals(lalr, parser.automaton)
    unsettled = {(c.state, c.token): c for c in _unsettled(parser)}
    copies = defaultdict(list)
    for state, number in enumerate(original):
        copies[number].append(state)
    kept: dict[Conflict, list[int]] = {}
    for conflict in find_conflicts(lalr):
        own = [unsettled.get((state, conflict.token)) for state in copies[conflict.state]]
        if own and all(own):
            automaton = parser.before_preferences or parser.automaton
            kept[conflict] = [ranked_choices(automaton, each)[0] for each in own if each]
    return bans_except(kept)


def _split_by_remedy(automaton: Automaton, parser: Parser) -> tuple[list[Finding], list[Conflict]]:
    """The conflicts that `parser` settles in every copy of their state, and the others."""
    original = originals(automaton, parser.automaton)
    remaining = {(original[conflict.state], conflict.token) for conflict in _unsettled(parser)}
    remedies: dict[object, list[Remedy]] = defaultdict(list)
    for remedy in parser.remedies:
        if remedy.kind != "splitting":
            remedies[original[remedy.conflict.state], remedy.conflict.token].append(remedy)

    settled, unsettled = [], []
    for conflict in parser.distinct(find_conflicts(automaton)):
        place = (conflict.state, conflict.token)
        if place in remaining:
            unsettled.append(conflict)
        else:
            remedy = max(remedies[place], key=_price, default=Remedy(conflict, "splitting", 1))
            settled.append(Finding(conflict, "resolved", remedy.kind, remedy=remedy))
    for handle in handle_conflicts(parser):
        if (state := original[handle.state]) is not None:
            token = members(automaton.states[state].reductions[handle.rules[0]])[0]
            conflict = Conflict(state, token, handle.choices)
            if parser.marked and not parser.marked.general:
                remedy = Remedy(conflict, "lookahead", tokens=None)
                settled.append(Finding(conflict, "resolved", remedy.kind, remedy=remedy))
            else:
                unsettled.append(conflict)
    return settled, sorted(set(unsettled))


def _price(remedy: Remedy) -> tuple[int, bool, int, int]:
    unbounded = remedy.tokens is None
    return _REMEDY_ORDER.index(remedy.kind), unbounded, remedy.symbols, remedy.tokens or 0


def _groups(grammar: Grammar, findings: list[Finding]) -> Iterator[list[Finding]]:
    """Each begins with its plainest witness or its dearest remedy."""
    rivals = {
        each.conflict: [grammar.rules[rule].lhs for rule in each.conflict.choices]
        for each in findings
        if each.verdict == "needs-glr" and each.conflict.choices[0] != SHIFT
    }
    uses = Counter(symbol for symbols in rivals.values() for symbol in symbols)
    kinds: dict[object, list[Finding]] = defaultdict(list)
    for each in sorted(findings, key=lambda finding: finding.conflict):
        kin = None if each.witness else family(grammar, each.conflict)
        if each.conflict in rivals:  # like the target of an assignment against all it resembles
            kin = max(rivals[each.conflict], key=uses.__getitem__)
        kinds[each.verdict, each.remedy and each.cause, kin].append(each)
    for kind in kinds.values():
        if kind[0].witness:
            by_conflict = {each.conflict: each for each in kind}
            for group in by_cause(grammar, {each.conflict: each.witness for each in kind}):
                yield [by_conflict[conflict] for conflict in group]
        else:
            kind.sort(key=lambda each: _price(each.remedy) if each.remedy else (), reverse=True)
            yield kind


def _urgency(explanation: Explanation) -> tuple[bool, int, int, list[int]]:
    """Losing valid input is worst. Otherwise the verdict counts, and then the size."""
    verdict, size = explanation.lead.verdict, sum(count_conflicts(explanation.conflicts))
    return not explanation.rejected, VERDICTS.index(verdict), -size, explanation.rules
