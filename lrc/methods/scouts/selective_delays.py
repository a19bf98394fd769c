"""selML(k, m): Algorithm 1 of Bertsch, Nederhof and Schmitz, "On LR Parsing with Selective Delays".

States are built without context. A conflict travels back to the state that predicted its rule,
and there the predicting item takes one more symbol into its nonterminal.

Two things differ from the paper's Figure 2. Only items that are not deprecated can conflict, and
only with a shift or a reduction. And instead of keeping deprecated items, a state's closure is
taken again from its kernel, which also drops what only a deprecated item predicted. The algorithm
is sound, but with empty rules it can fail on a grammar that does have an LR(m) combing.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lrc.automata.strings import StringSet
from lrc.budget import Budget, Limits
from lrc.methods.scouts.combing import Delayed, Phrase
from lrc.methods.scouts.delay_items import DelayItems, Item, goto
from lrc.methods.scouts.plain_grammar import PlainGrammar
from lrc.methods.scouts.scout_table import ScoutTable


@dataclass(eq=False, slots=True)
class _State:
    phrase: Phrase  # the one that leads here
    kernel: list[Item]
    conflicts: dict[Item, None] = field(default_factory=dict)  # of the kernel
    too_short: set[tuple[Phrase, StringSet]] = field(default_factory=set)  # predictions in conflict
    live: dict[Item, Phrase] = field(default_factory=dict)  # with the phrase after the dot
    successors: "dict[Phrase, _State]" = field(default_factory=dict)
    predecessors: "dict[_State, None]" = field(default_factory=dict)


def selective_delays(
    plain: PlainGrammar, k: int, m: int, limits: Limits, budget: Budget
) -> ScoutTable:
    items = DelayItems(plain, k, m, budget)
    reached = [_Construction(items, limits).run()]
    numbers = {reached[0]: 0}
    for state in reached:
        for successor in state.successors.values():
            if numbers.setdefault(successor, len(reached)) == len(reached):
                reached.append(successor)
    states = [
        items.state(state.live, {phrase: numbers[to] for phrase, to in state.successors.items()})
        for state in reached
    ]
    return items.table(states, _combed_rules(reached))


class _Construction:
    def __init__(self, items: DelayItems, limits: Limits) -> None:
        self.items, self.limits = items, limits
        self.states: dict[tuple[Phrase, frozenset[Item]], _State] = {}
        self.agenda: dict[_State, None] = {}

    def run(self) -> _State:
        initial = self._state((), [self.items.initial])
        while self.agenda:
            state, _ = self.agenda.popitem()
            for successor in state.successors.values():
                del successor.predecessors[state]
            state.successors = {}
            self._saturate(state)
            if state.conflicts:
                for predecessor in state.predecessors:
                    self._pass_back(state, predecessor)
                continue
            for phrase, kernel in goto(state.live).items():
                successor = state.successors[phrase] = self._state(phrase, kernel)
                successor.predecessors[state] = None
            for successor in state.successors.values():
                self._pass_back(successor, state)
        return initial

    def _state(self, phrase: Phrase, kernel: list[Item]) -> _State:
        key = phrase, frozenset(kernel)
        if key not in self.states:
            self.states[key] = _State(phrase, kernel)
            self.agenda[self.states[key]] = None
            self.limits.check_states(len(self.states))
        return self.states[key]

    def _pass_back(self, state: _State, predecessor: _State) -> None:
        for item in list(state.conflicts):  # a state can be its own predecessor
            if self._add_conflict(predecessor, item.moved(-len(state.phrase))):
                self.agenda.pop(predecessor, None)
                self.agenda[predecessor] = None  # next, before more is built on a doomed state

    def _add_conflict(self, state: _State, item: Item) -> bool:
        """Returns whether it is news."""
        delayed, dot = item.core
        before = len(state.conflicts) + len(state.too_short)
        if dot:
            state.conflicts[item] = None
        elif len(delayed.context) == self.items.k:
            raise self.items.failure(item)
        else:
            state.too_short.add((self.items.lhs(delayed), item.lookahead))
        return len(state.conflicts) + len(state.too_short) > before

    def _saturate(self, state: _State) -> None:
        """Figure 2. Detection waits until the other rules have nothing to add."""
        while not state.conflicts:
            conflicting = self._close(state) or self.items.in_conflict(state.live)
            if not conflicting:
                return
            for item in conflicting:
                self._add_conflict(state, item)

    def _close(self, state: _State) -> list[Item]:
        """Closure and extension. Returns the items that need more context than they have."""
        items = self.items
        state.live = {}
        exhausted = []
        predicted: set[tuple[Phrase, StringSet]] = set()
        closure = list(state.kernel)
        for item in closure:
            items.budget.spend()
            rest = items.rest(item.core)
            if not rest or rest[0] < items.token_count:
                state.live[item] = rest[:1]
                continue
            for length in range(1, len(rest) + 1):
                prediction = rest[:length], items.strings.first_of(rest[length:], item.lookahead)
                if prediction not in state.too_short:
                    state.live[item] = rest[:length]
                    if prediction not in predicted:
                        predicted.add(prediction)
                        closure += items.predict(*prediction)
                    break
            else:
                exhausted.append(item)
        return exhausted


def _combed_rules(states: list[_State]) -> Iterator[tuple[Delayed, list[Phrase]]]:
    """Follows each predicted item to its end, to see how its right side was grouped."""
    for origin in states:
        for item in origin.live:
            if item.core.dot == 0:
                state, phrases = origin, []
                while phrase := state.live[item]:
                    phrases.append(phrase)
                    state, item = state.successors[phrase], item.moved(len(phrase))
                yield item.core.delayed, phrases
