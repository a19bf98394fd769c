"""Two copies of the parser that part at a conflict and go on reading the same input.

What lies under the conflict's state is left open until a reduction reaches down there. The state
just below the known stack is a set, the floor, so contexts that behave alike are searched once.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, TypeVar

from lrc.automata.automaton import SHIFT, Automaton
from lrc.bitsets import TokenSet
from lrc.budget import Budget
from lrc.witnesses.costs import Costs
from lrc.witnesses.replay import Move, Reduce, Shift

Stack = tuple[int, ...]
T = TypeVar("T")

BOTH = (0, 1)
# `( a | b | c )*` has exponentially many ways down to one state, and they differ in little.
_WAYS_DOWN = 2


@dataclass(frozen=True, slots=True)
class Fork:
    """Two choices in one state. If they are the same rule, its handle has two lengths."""

    state: int
    tokens: TokenSet
    choices: tuple[int, int]


@dataclass(frozen=True, slots=True, eq=False)
class Floor:
    states: tuple[int, ...]  # the nearest to the start first; none under the start state
    reach: int


class Twins(NamedTuple):
    floor: Floor
    stacks: tuple[Stack, Stack]
    allowed: TokenSet  # the next tokens that every reduction since the last shift permits
    must_shift: bool  # the first copy chose to shift, and has yet to
    context: Stack  # the known part of the stack at the conflict
    moves: tuple[tuple[Move, ...], tuple[Move, ...]]  # since the conflict
    cost: int = 0  # of the context, the reductions and the tiers
    read: int = 0  # the cost of the symbols shifted
    shifted: int = 0  # their number
    tier: int = 0  # how unlikely the shifts are that a search tries next


class Stepper:
    """The moves that twins can make."""

    def __init__(self, automaton: Automaton, costs: Costs) -> None:
        self.automaton, self.states, self.costs = automaton, automaton.states, costs
        self._floors: dict[tuple[int, ...], Floor] = {}
        self._known_handles = cache(self._handles)
        self._under: dict[int, Floor] = {}
        self._landings: dict[tuple[Floor, int, TokenSet], list[tuple[int, Floor, TokenSet]]] = {}

    def arrive(self, fork: Fork) -> Twins:
        stack = (fork.state,)
        tokens = fork.tokens & ~self.states[fork.state].errors
        if fork.state not in self.costs.reach:  # precedence or a preference has cut it off
            tokens = 0
        return Twins(self._floor_under(fork.state), (stack, stack), tokens, False, stack, ((), ()))

    def choose(self, twins: Twins, side: int, choice: int, budget: Budget) -> Iterator[Twins]:
        if choice == SHIFT:
            return iter([twins._replace(must_shift=True)])
        return self._reduce(twins, side, choice, budget)

    def part(self, fork: Fork, budget: Budget) -> Iterator[Twins]:
        """Every way for the copies to make the fork's two choices."""
        for half in self.choose(self.arrive(fork), 0, fork.choices[0], budget):
            for twins in self.choose(half, 1, fork.choices[1], budget):
                if twins.moves[0] < twins.moves[1]:  # of two handles, the shorter is first
                    yield twins

    def reductions(self, twins: Twins, side: int, budget: Budget) -> Iterator[Twins]:
        if side == 1 or not twins.must_shift:
            for rule, lookahead in self.states[twins.stacks[side][-1]].reductions.items():
                if lookahead & twins.allowed:
                    yield from self._reduce(twins, side, rule, budget)

    def shift(self, twins: Twins, symbol: int, sides: tuple[int, ...] = BOTH) -> Twins | None:
        if not self.costs.first[symbol] & twins.allowed:
            return None
        stacks, moves = twins.stacks, twins.moves
        for side in sides:
            target = self.states[stacks[side][-1]].successor(symbol)
            if target is None:
                return None
            stacks = _put(stacks, side, (*stacks[side], target))
            moves = _put(moves, side, (*moves[side], Shift(symbol)))
        # Here and below `_replace` would take a fifth of the search's time.
        floor, _, _, _, context, _, cost, read, shifted, _ = twins
        allowed, read = self.costs.after(symbol), read + self.costs.symbol[symbol]
        return Twins(floor, stacks, allowed, False, context, moves, cost, read, shifted + 1)

    def _reduce(self, twins: Twins, side: int, rule: int, budget: Budget) -> Iterator[Twins]:
        top = self.states[twins.stacks[side][-1]]
        allowed = twins.allowed & top.reductions[rule] & ~top.errors
        if not allowed:
            return
        known = len(twins.stacks[side])
        # A repetition could reach down without end; one round more than its leaves is enough here.
        deepest = known + len(self.automaton.grammar.rules[rule].rhs) + 1
        agenda = [twins]
        ways: dict[object, int] = {}
        for current in agenda:
            stack = current.stacks[side]
            budget.spend(1 + len(stack) // 16)
            lengths, open_items = self._known_handles(stack, rule)
            way = ways[stack[0], open_items] = ways.get((stack[0], open_items), 0) + 1
            if way > _WAYS_DOWN:
                continue
            for length in lengths:
                if current is twins or length == len(stack):
                    yield from self._pop(current, side, Reduce(rule, length), allowed)
            if open_items and len(stack) < deepest:
                agenda += [self._deepen(current, state) for state in current.floor.states]

    def _handles(self, stack: Stack, rule: int) -> tuple[list[int], frozenset[int]]:
        """The lengths that the rule's handle can have on the stack, and the items to go below."""
        items = self.automaton.items
        if (length := items.length[rule]) is not None:
            if length <= len(stack):
                return [length], frozenset()
            return [], frozenset([length - len(stack)])
        initial = items.initial[rule]
        lengths, here = [], {item for item in self.states[stack[-1]].kernel if item in items.final}
        if initial in items.final:
            lengths.append(0)
        for depth, number in enumerate(reversed(stack), 1):
            state = self.states[number]
            here = {
                before
                for item in here.intersection(state.kernel)
                for before, symbol in items.entries[item]
                if symbol == state.symbol and items.rule[item] == rule
            }
            if initial in here:
                lengths.append(depth)
        return lengths, frozenset(here - {initial})

    def _pop(self, twins: Twins, side: int, move: Reduce, allowed: TokenSet) -> Iterator[Twins]:
        lhs, stack = self.automaton.grammar.rules[move.rule].lhs, twins.stacks[side]
        kept = stack[: len(stack) - move.length]
        if not kept:
            landings = self._land(twins.floor, lhs, allowed)
        elif allowed := allowed & self.states[kept[-1]].follow.get(lhs, 0):
            landings = [(self.states[kept[-1]].gotos[lhs], twins.floor, allowed)]
        else:
            return
        moves = _put(twins.moves, side, (*twins.moves[side], move))
        _, _, _, must_shift, context, _, cost, *counts = twins
        for target, floor, tokens in landings:
            stacks = _put(twins.stacks, side, (*kept, target))
            yield Twins(floor, stacks, tokens, must_shift, context, moves, cost + 1, *counts)

    def _land(self, floor: Floor, lhs: int, allowed: TokenSet) -> list[tuple[int, Floor, TokenSet]]:
        """Splits a floor by where its states go on `lhs`, with the tokens that can follow there."""
        key = (floor, lhs, allowed)
        if key not in self._landings:
            origins: dict[int, list[int]] = {}
            tokens: dict[int, TokenSet] = {}
            for number in floor.states:
                state = self.states[number]
                if follow := state.follow.get(lhs, 0) & allowed:
                    target = state.gotos[lhs]
                    origins.setdefault(target, []).append(number)
                    tokens[target] = tokens.get(target, 0) | follow
            self._landings[key] = [
                (target, self._floor(tuple(states)), tokens[target])
                for target, states in origins.items()
            ]
        return self._landings[key]

    def _deepen(self, twins: Twins, state: int) -> Twins:
        _, (one, other), allowed, must_shift, context, moves, cost, *counts = twins
        floor, stacks = self._floor_under(state), ((state, *one), (state, *other))
        cost += self.costs.symbol[self.states[state].symbol]
        return Twins(floor, stacks, allowed, must_shift, (state, *context), moves, cost, *counts)

    def _floor_under(self, state: int) -> Floor:
        if state not in self._under:
            reach = self.costs.reach
            below = filter(reach.__contains__, self.automaton.predecessors[state])
            self._under[state] = self._floor(tuple(sorted(below, key=reach.__getitem__)))
        return self._under[state]

    def _floor(self, states: tuple[int, ...]) -> Floor:
        if states not in self._floors:
            self._floors[states] = Floor(states, self.costs.reach[states[0]] if states else 0)
        return self._floors[states]


def _put(pair: tuple[T, T], side: int, value: T) -> tuple[T, T]:
    return (pair[0], value) if side else (value, pair[1])
