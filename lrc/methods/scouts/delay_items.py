"""The LR(m) items of a combed grammar, which uniform and selective delays share."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from lrc.bitsets import bitset
from lrc.budget import Budget
from lrc.grammar.model import END
from lrc.methods.scouts.combing import Choice, CombedState, Comber, Core, Delayed, Phrase
from lrc.methods.scouts.plain_grammar import PlainGrammar
from lrc.methods.scouts.scout_table import NotBuilt
from lrc.methods.scouts.token_strings import FirstSets, String, Strings, can_occur, trie


class Item(NamedTuple):
    core: Core
    lookahead: Strings

    def moved(self, symbols: int) -> "Item":
        return Item(Core(self.core.delayed, self.core.dot + symbols), self.lookahead)


class DelayItems(Comber):
    def __init__(self, plain: PlainGrammar, k: int, m: int, budget: Budget) -> None:
        super().__init__(plain)
        self.k, self.m, self.budget = k, m, budget
        self.first = FirstSets(plain.grammar, m, budget)
        self.initial = Item(Core(self.start(k), 0), frozenset({(END,) * m}))

    def predict(self, phrase: Phrase, lookahead: Strings) -> Iterator[Item]:
        for delayed in self.rules_of(phrase):
            self.budget.spend()
            item = Item(Core(delayed, 0), lookahead)
            if self._reduced_on(item):
                yield item

    def _reduced_on(self, item: Item) -> Strings:
        ban = self.ban(item.core.delayed)
        if not ban or not self.m:
            return item.lookahead
        return frozenset(string for string in item.lookahead if not ban >> string[0] & 1)

    def _actions(self, items: Iterable[Item]) -> dict[Delayed | None, set[String]]:
        """The lookahead of each reduction, and under None that of all shifts."""
        actions: dict[Delayed | None, set[String]] = {}
        for item in items:
            rest = self.rest(item.core)
            if not rest:
                actions.setdefault(item.core.delayed, set()).update(self._reduced_on(item))
            elif rest[0] < self.token_count:
                actions.setdefault(None, set()).update(self.first(rest, item.lookahead))
        return actions

    def in_conflict(self, items: Mapping[Item, Phrase]) -> list[Item]:
        """The finished items that share lookahead with a shift or with another reduction.

        An item before a nonterminal is no rival, or an empty rule would conflict with the very
        item that predicts it.
        """
        finished = [item for item, phrase in items.items() if not phrase]
        if not finished:
            return []
        taken: set[String] = set()
        contested: set[String] = set()
        for strings in self._actions(items).values():
            contested |= taken & strings
            taken |= strings
        return [item for item in finished if not contested.isdisjoint(self._reduced_on(item))]

    def failure(self, item: Item) -> NotBuilt:
        rule = self.plain.grammar.spell_rule(item.core.delayed.rule)
        if item.core.delayed.rule == 0:
            return NotBuilt("a conflict remains at the end of the input")
        return NotBuilt(f"a conflict remains after delaying '{rule}' as far as allowed")

    def state(self, items: Mapping[Item, Phrase], successors: Mapping[Phrase, int]) -> CombedState:
        """Puts a state without conflicts in terms of single tokens."""
        reductions: dict[Delayed, int] = {}
        by_token: dict[int, dict[Delayed | None, list[String]]] = {}
        for action, strings in self._actions(items).items():
            if not self.m:
                tokens = self.plain.grammar.tokens if action and action.rule else [END]
                strings = {(token,) for token in tokens} if action else set()
            strings = set(filter(can_occur, strings))
            if action:
                reductions[action] = bitset(string[0] for string in strings) & ~self.ban(action)
            for string in strings:
                by_token.setdefault(string[0], {}).setdefault(action, []).append(string)
        return CombedState(
            [item.core for item in items],
            {
                phrase[0]: target
                for phrase, target in successors.items()
                if phrase[0] < self.token_count
                and (not self.m or None in by_token.get(phrase[0], ()))
            },
            {p: target for p, target in successors.items() if p[0] >= self.token_count},
            reductions,
            {
                token: Choice(trie(list(rivals.values())), tuple(rivals))
                for token, rivals in sorted(by_token.items())
                if len(rivals) > 1
            },
        )


def goto(items: Mapping[Item, Phrase]) -> dict[Phrase, list[Item]]:
    """The kernels that follow a state, given the phrase after each item's dot."""
    kernels: dict[Phrase, list[Item]] = {}
    for item, phrase in items.items():
        if phrase:
            kernels.setdefault(phrase, []).append(item.moved(len(phrase)))
    return kernels
