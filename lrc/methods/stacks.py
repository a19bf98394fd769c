"""An LR parser that follows every choice and remembers only the top of its stack.

Forgetting makes it a finite automaton. When a reduction pops all that it remembers, it continues
from every state where the rule could have begun, so it accepts every real continuation and some
more. At depth 1 it is Baker's XLR machine. Its nodes are found only as they are needed.
"""

from collections.abc import Iterator

from lrc.automata.conflicts import Conflict
from lrc.automata.model import SHIFT, Automaton
from lrc.automata.origins import Origins, final_items, items_before
from lrc.bitsets import TokenSet, bitset
from lrc.budget import Budget
from lrc.methods.subsets import Rivals

Stack = tuple[int, ...]  # states, the top one last
Stacks = frozenset[Stack]

ANY_TOKEN: TokenSet = -1


class Moves:
    """Single steps on the top of a stack, which machines of every depth share."""

    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        self._origins = Origins(automaton)
        self._shiftable: dict[int, TokenSet] = {}
        self._resumed: dict[tuple[int, int], list[tuple[Stack, TokenSet]]] = {}

    def shiftable(self, state: int) -> TokenSet:
        if state not in self._shiftable:
            self._shiftable[state] = bitset(self.automaton.states[state].shifts)
        return self._shiftable[state]

    def reduce(self, stack: Stack, rule: int) -> list[tuple[Stack, TokenSet]]:
        """The stacks after the reduction and its goto, each with the tokens that may follow."""
        items = self.automaton.items
        reduced = []
        for place, item in self._handles(stack, rule):
            if place == 0:
                reduced += self._resume(stack[0], item)
            else:
                reduced.append(self._goto(stack[: place + 1], items.lhs(item)))
        return reduced

    def _handles(self, stack: Stack, rule: int) -> Iterator[tuple[int, int]]:
        """Walks the rule down the stack, to its initial item or else to the item at the bottom."""
        items, states = self.automaton.items, self.automaton.states
        top = len(stack) - 1
        if items.grammar.rules[rule].pattern is None:
            length = len(items.grammar.rules[rule].rhs)
            yield max(top - length, 0), items.initial[rule] + max(length - top, 0)
            return
        reached = set(final_items(items, states[stack[top]], rule))
        for place in range(top, 0, -1):
            if items.initial[rule] in reached:
                yield place, items.initial[rule]
            below, symbol = states[stack[place - 1]], states[stack[place]].symbol
            reached = {b for item in reached for b in items_before(items, below, symbol, item)}
        yield from ((0, item) for item in sorted(reached))

    def _resume(self, bottom: int, item: int) -> list[tuple[Stack, TokenSet]]:
        if (bottom, item) not in self._resumed:
            lhs = self.automaton.items.lhs(item)
            origins = self._origins.of(bottom, item)
            self._resumed[bottom, item] = [self._goto((origin,), lhs) for origin in origins]
        return self._resumed[bottom, item]

    def _goto(self, stack: Stack, nonterminal: int) -> tuple[Stack, TokenSet]:
        state = self.automaton.states[stack[-1]]
        return (*stack, state.gotos[nonterminal]), state.follow[nonterminal]


class StackMachine:
    """Keeps the top `depth` states after each shift."""

    def __init__(self, moves: Moves, depth: int, budget: Budget) -> None:
        self._moves, self.depth, self._budget = moves, depth, budget
        self._states = moves.automaton.states
        self._ready: dict[Stacks, list[tuple[Stack, TokenSet]]] = {}

    def start(self, conflict: Conflict) -> Rivals[Stack]:
        """By choice: the stacks after making it and shifting the conflict's token."""
        stack: Stack = (conflict.state,)
        token = 1 << conflict.token
        rivals = []
        for choice in conflict.choices:
            if choice == SHIFT:
                ready = [(stack, token)]
            else:
                reduced = self._moves.reduce(stack, choice)
                ready = self._close({after: token for after, follow in reduced if follow & token})
            rivals.append(self._shift(ready, conflict.token))
        return tuple(rivals)

    def expected(self, stacks: Stacks) -> TokenSet:
        expected = 0
        for _, tokens in self._ready_to_shift(stacks):
            expected |= tokens
        return expected

    def advance(self, stacks: Stacks, token: int) -> Stacks:
        return self._shift(self._ready_to_shift(stacks), token)

    def joined(self, rivals: Rivals[Stack]) -> bool:
        """A stack accepts everything that a longer one with the same top accepts."""
        owners = {stack: choice for choice, stacks in enumerate(rivals) for stack in stacks}
        return any(
            owners.get(stack[cut:], choice) != choice
            for choice, stacks in enumerate(rivals)
            for stack in stacks
            for cut in range(len(stack))
        )

    def _shift(self, ready: list[tuple[Stack, TokenSet]], token: int) -> Stacks:
        states, depth, bit = self._states, self.depth, 1 << token
        self._budget.spend(len(ready) // 4)
        return frozenset(
            [(*s, states[s[-1]].shifts[token])[-depth:] for s, tokens in ready if tokens & bit]
        )

    def _ready_to_shift(self, stacks: Stacks) -> list[tuple[Stack, TokenSet]]:
        if stacks not in self._ready:
            self._ready[stacks] = self._close(dict.fromkeys(sorted(stacks), ANY_TOKEN))
        return self._ready[stacks]

    def _close(self, seen: dict[Stack, TokenSet]) -> list[tuple[Stack, TokenSet]]:
        """Makes all reductions, for all next tokens at once. Returns who can shift which."""
        moves, states, kept = self._moves, self._states, self.depth + 1
        agenda = dict(seen)
        while agenda:
            stack, tokens = agenda.popitem()
            state = states[stack[-1]]
            for rule, lookahead in state.reductions.items():
                if not (live := tokens & lookahead & ~state.errors):
                    continue
                reduced = moves.reduce(stack, rule)
                self._budget.spend(2 + len(reduced))
                for after, follow in reduced:
                    if len(after) > kept and after[-1] in after[:-1]:
                        after = after[-kept:]  # empty rules could pile up for ever
                    if new := live & follow & ~seen.get(after, 0):
                        seen[after] = seen.get(after, 0) | new
                        agenda[after] = agenda.get(after, 0) | new
        return [
            (stack, shifted)
            for stack, tokens in seen.items()
            if (shifted := tokens & moves.shiftable(stack[-1]))
        ]
