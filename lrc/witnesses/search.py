"""Best-first searches over twins. They shift whole nonterminals, so what they find is a sketch.

The search for two stacks that become equal again follows the idea of Isradisaikul and Myers'
unifying counterexamples, but runs on the tables, where precedence has already had its say.
"""

from collections.abc import Callable, Iterable, Iterator
from heapq import heappop, heappush
from itertools import count

from lrc.bitsets import members
from lrc.budget import Budget
from lrc.grammar.model import END
from lrc.witnesses.costs import TOKEN
from lrc.witnesses.twins import BOTH, Fork, Stepper, Twins

# What it costs to go on to the next tier of shifts; see `Searches._shifts_of_tier`.
_TIER_COST = 3 * TOKEN
_LAST_TIER = 2


class Searches:
    def __init__(self, stepper: Stepper) -> None:
        self.stepper, self.states = stepper, stepper.states
        items, rest = stepper.automaton.items, stepper.costs.rest
        self._owed = [min(rest[item] for item in state.kernel) for state in self.states]
        self._expected = [
            sorted({symbol for item in state.kernel for symbol in items.moves[item]})
            for state in self.states
        ]

    def reunions(self, fork: Fork, budget: Budget) -> Iterator[Twins]:
        """Twins with equal stacks again: whatever ends the sentence for one does for both."""

        def reunited(twins: Twins) -> bool:
            return twins.stacks[0] == twins.stacks[1] and not twins.must_shift

        def successors(twins: Twins) -> Iterator[Twins | None]:
            if reunited(twins):
                return
            if twins.tier == 0:
                for side in BOTH:
                    yield from self.stepper.reductions(twins, side, budget)
            for symbol in self._shifts_of_tier(twins):
                yield self.stepper.shift(twins, symbol)
            if twins.tier < _LAST_TIER:
                yield twins._replace(cost=twins.cost + _TIER_COST, tier=twins.tier + 1)

        starts = self.stepper.part(fork, budget)
        found = _best_first(starts, successors, self._distance_apart, _tiered_position, budget)
        return filter(reunited, found)

    def escorts(self, fork: Fork, length: int, budget: Budget) -> Iterator[Twins]:
        """Twins on their way to having read `length` tokens together."""

        def successors(twins: Twins) -> Iterator[Twins | None]:
            if twins.shifted < length:
                for side in BOTH:
                    yield from self.stepper.reductions(twins, side, budget)
                left, right = (self.states[stack[-1]].shifts for stack in twins.stacks)
                for token in sorted(left.keys() & right.keys()):
                    yield self.stepper.shift(twins, token)

        def estimate(twins: Twins) -> int:
            owed = sum(self._owed[stack[-1]] for stack in twins.stacks)
            return 2 * twins.floor.reach + twins.read + owed - 3 * TOKEN * twins.shifted

        def position(twins: Twins) -> object:
            """Any example will do, so stacks with the same top count as one."""
            left, right = twins.stacks
            return twins.floor, left[-2:], right[-2:], twins.allowed, twins.shifted

        return _best_first(self.stepper.part(fork, budget), successors, estimate, position, budget)

    def endings(self, starts: Iterable[Twins], side: int, budget: Budget) -> Iterator[Twins]:
        """Brings one copy to the end of a sentence, which settles the whole context."""

        def successors(twins: Twins) -> Iterator[Twins | None]:
            yield from self.stepper.reductions(twins, side, budget)
            expected = self._expected[twins.stacks[side][-1]]
            for symbol in members(twins.allowed) if twins.must_shift else expected:
                yield self.stepper.shift(twins, symbol, (side,))

        def estimate(twins: Twins) -> int:
            stack = twins.stacks[side]
            owed = self._owed[stack[-1]] + TOKEN // 2 * len(stack)
            return 2 * twins.floor.reach + twins.read + owed

        def position(twins: Twins) -> object:
            return twins.floor, twins.stacks[side], twins.allowed

        def accepts(twins: Twins) -> bool:
            state = self.states[twins.stacks[side][-1]]
            return state.symbol == END and 0 in state.reductions

        return filter(accepts, _best_first(starts, successors, estimate, position, budget))

    def _shifts_of_tier(self, twins: Twins) -> list[int]:
        """First what a kernel waits for; last what takes both copies to the same state."""
        one, other = (stack[-1] for stack in twins.stacks)
        expected = {*self._expected[one], *self._expected[other]}
        if twins.tier == 0:
            return sorted(expected)
        left, right = self.states[one], self.states[other]
        common = left.shifts.keys() & right.shifts.keys() | left.gotos.keys() & right.gotos.keys()
        return [
            symbol
            for symbol in sorted(common - expected)
            if (left.successor(symbol) == right.successor(symbol)) == (twins.tier == _LAST_TIER)
        ]

    def _distance_apart(self, twins: Twins) -> int:
        """Reading on counts for little and the context for much.

        An expression has a hundred contexts, and nearly any will do: it pays to search one deeply.
        """
        left, right = twins.stacks
        shared = 0
        for one, other in zip(left, right, strict=False):
            if one != other:
                break
            shared += 1
        apart = len(left) + len(right) - 2 * shared
        owed = max(self._owed[left[-1]], self._owed[right[-1]])
        so_far = 4 * twins.floor.reach + twins.read // 3
        return so_far + owed // 3 + apart if apart else so_far - 2 * TOKEN


def _tiered_position(twins: Twins) -> object:
    return twins.floor, twins.stacks, twins.allowed, twins.must_shift, twins.tier


def _best_first(
    starts: Iterable[Twins],
    successors: Callable[[Twins], Iterable[Twins | None]],
    estimate: Callable[[Twins], int],
    position: Callable[[Twins], object],
    budget: Budget,
) -> Iterator[Twins]:
    heap: list[tuple[int, int, Twins]] = []
    seen: set[object] = set()
    ticket = count()
    found: Iterable[Twins | None] = starts
    while True:
        for twins in found:
            if twins is not None and (key := position(twins)) not in seen:
                budget.spend(1 + len(twins.stacks[0]) // 16 + len(twins.stacks[1]) // 16)
                seen.add(key)
                heappush(heap, (twins.cost + estimate(twins), next(ticket), twins))
        if not heap:
            return
        best = heappop(heap)[2]
        yield best
        found = successors(best)
