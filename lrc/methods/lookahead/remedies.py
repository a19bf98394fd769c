"""What the methods that look ahead have in common."""

from collections.abc import Mapping
from dataclasses import replace

from lrc.automata.conflicts import Conflict
from lrc.automata.model import SHIFT, Automaton, State
from lrc.budget import OverBudget
from lrc.grammar.model import END, ERROR
from lrc.methods.model import Lookahead, Parser, Remedy


def admits_lookahead(automaton: Automaton, conflict: Conflict) -> bool:
    """Nothing follows `$end`, `error` is not in the input, and `%nonassoc` has the last word."""
    forbidden = automaton.states[conflict.state].errors >> conflict.token & 1
    return conflict.token not in (END, ERROR) and not forbidden


def with_lookaheads(
    parser: Parser,
    lookaheads: Mapping[Conflict, Lookahead],
    depths: Mapping[Conflict, int] | None = None,
) -> Parser:
    """Moves these conflicts from those that remain to those with a remedy."""
    settled = {conflict: lookaheads[conflict] for conflict in sorted(lookaheads)}
    remedies = [
        Remedy(conflict, "lookahead", lookahead.tokens, context=depths[conflict] if depths else 0)
        for conflict, lookahead in settled.items()
    ]
    return replace(
        parser,
        conflicts=[conflict for conflict in parser.conflicts if conflict not in settled],
        lookaheads=parser.lookaheads | settled,
        remedies=parser.remedies + remedies,
    )


def with_winners(parser: Parser, winners: Mapping[Conflict, int]) -> Parser:
    """Settles conflicts once and for all, by dropping the other choices as precedence does."""
    if not winners:
        return parser
    states = list(parser.automaton.states)
    for conflict, winner in winners.items():
        for loser in conflict.choices:
            if loser != winner:
                states[conflict.state] = _drop(states[conflict.state], loser, conflict.token)
    return replace(
        parser,
        automaton=replace(parser.automaton, states=states),
        conflicts=[conflict for conflict in parser.conflicts if conflict not in winners],
        remedies=parser.remedies + [Remedy(conflict, "lookahead", 1) for conflict in winners],
    )


def _drop(state: State, choice: int, token: int) -> State:
    bit = 1 << token
    if choice == SHIFT:
        shifts = {other: to for other, to in state.shifts.items() if other != token}
        return replace(state, shifts=shifts, dropped_shifts=state.dropped_shifts | bit)
    dropped = state.dropped_reductions.get(choice, 0) | bit
    return replace(
        state,
        reductions=state.reductions | {choice: state.reductions[choice] & ~bit},
        dropped_reductions=state.dropped_reductions | {choice: dropped},
    )


def out_of_budget(conflicts: int, stop: OverBudget) -> str:
    """The note for conflicts that a search neither settled nor showed to be beyond it."""
    return f"{conflicts} conflict{'s' * (conflicts != 1)} left undecided: {stop}"
