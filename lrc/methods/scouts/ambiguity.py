"""A quick search for the conflicts that are true ambiguities.

No method settles those, and trying is slow. Two parsers take different choices at the conflict
and are then given the same symbols. If their stacks become equal, one input has two trees. A
search that finds nothing proves nothing.
"""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import combinations
from typing import NamedTuple

from lrc.automata.conflicts import Conflict
from lrc.automata.model import SHIFT, Automaton
from lrc.bitsets import TokenSet, bitset
from lrc.budget import Budget, Limits, OverBudget

STEPS_PER_CONFLICT = 20_000
STEPS_IN_ALL = 400_000
DETOUR = 4  # the cost of a shift that begins a new phrase for both parsers

Stack = tuple[int, ...]


class _Pair(NamedTuple):
    """The two stacks share their bottom state. What lies under it is still open."""

    one: Stack
    other: Stack
    tokens: TokenSet  # those that the reductions since the last shift allow next
    one_waits: bool  # it has made all its reductions before the next shift
    cost: int  # of the shifts so far


def ambiguous_conflicts(
    automaton: Automaton, conflicts: list[Conflict], limits: Limits
) -> set[Conflict]:
    search = _Search(automaton)
    found = set()
    left = STEPS_IN_ALL * limits.effort
    for done, conflict in enumerate(conflicts):
        fair_share = left // min(len(conflicts) - done, 40)
        steps = min(STEPS_PER_CONFLICT * limits.effort, fair_share)
        budget = Budget(steps, "the search for an ambiguity")
        if search.unifies(conflict, budget):
            found.add(conflict)
        left -= steps - max(budget.left, 0)
    return found


class _Search:
    def __init__(self, automaton: Automaton) -> None:
        self.automaton, self.states = automaton, automaton.states
        self.every_token = bitset(automaton.grammar.tokens)
        self.first = automaton.items.first_of_symbol

    def unifies(self, conflict: Conflict, budget: Budget) -> bool:
        agenda: list[tuple[int, _Pair]] = []
        seen: set[tuple[object, ...]] = set()
        pairs = self._diverge(conflict)
        try:
            while True:
                for pair in pairs:
                    budget.spend(1 + len(pair.one) // 4)
                    if pair.one == pair.other:
                        return True
                    if pair[:-1] not in seen:
                        seen.add(pair[:-1])
                        heappush(agenda, (_distance(pair), pair))
                if not agenda:
                    return False
                pairs = self._moves(heappop(agenda)[1])
        except OverBudget:
            return False

    def _diverge(self, conflict: Conflict) -> Iterator[_Pair]:
        top, token = (conflict.state,), 1 << conflict.token
        for choice, rule in combinations(conflict.choices, 2):
            for other, one in self._reduce(top, top, rule):
                if choice == SHIFT:
                    yield _Pair(one, other, token, True, 0)
                else:
                    for stacks in self._reduce(one, other, choice):
                        yield _Pair(*stacks, token, False, 0)

    def _moves(self, pair: _Pair) -> Iterator[_Pair]:
        one, other = self.states[pair.one[-1]], self.states[pair.other[-1]]
        moves = self.automaton.items.moves
        awaited = {symbol for item in (*one.kernel, *other.kernel) for symbol in moves[item]}
        for ours, theirs in (one.gotos, other.gotos), (one.shifts, other.shifts):
            for symbol in ours:
                if symbol in theirs and self.first[symbol] & pair.tokens:
                    stacks = (*pair.one, ours[symbol]), (*pair.other, theirs[symbol])
                    cost = pair.cost + (1 if symbol in awaited else DETOUR)
                    yield _Pair(*stacks, self.every_token, False, cost)
        for rule, tokens in () if pair.one_waits else one.reductions.items():
            if tokens & pair.tokens:
                for stacks in self._reduce(pair.one, pair.other, rule):
                    yield _Pair(*stacks, tokens & pair.tokens, False, pair.cost)
        for rule, tokens in other.reductions.items():
            if tokens & pair.tokens:
                for reduced, waiting in self._reduce(pair.other, pair.one, rule):
                    yield _Pair(waiting, reduced, tokens & pair.tokens, True, pair.cost)

    def _reduce(self, stack: Stack, twin: Stack, number: int) -> Iterator[tuple[Stack, Stack]]:
        """Reduces on the first stack. Both grow at the bottom, in every way, as far as needed."""
        rule = self.automaton.grammar.rules[number]
        agenda = [(stack, twin)] if number else []
        while agenda:
            stack, twin = agenda.pop()
            if len(stack) > len(rule.rhs):
                below = stack[: len(stack) - len(rule.rhs)]
                yield (*below, self.states[below[-1]].gotos[rule.lhs]), twin
            else:
                origins = self.automaton.predecessors[stack[0]]
                agenda += [((origin, *stack), (origin, *twin)) for origin in origins]


def _distance(pair: _Pair) -> int:
    """A guess at how far the stacks are from being equal. Long inputs are tried later."""
    shared = 0
    for one, other in zip(pair.one, pair.other, strict=False):
        if one != other:
            break
        shared += 1
    return len(pair.one) + len(pair.other) - 2 * shared + pair.cost
