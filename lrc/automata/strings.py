"""Sets of token strings of length at most k, and FIRST_k."""

from collections import deque

from lrc.bitsets import TokenSet, bitset, members
from lrc.budget import Budget, Limits
from lrc.grammar.analysis import Items

String = tuple[int, ...]
StringSet = int  # a bit for each string, numbered as they are met

STEPS = 20_000_000


class Strings:
    def __init__(self, items: Items, k: int, limits: Limits) -> None:
        self._k = k
        self._budget = Budget(STEPS * limits.effort, f"listing strings of {k} tokens")
        self._strings: list[String] = []
        self._numbers: dict[String, int] = {}
        self._short: StringSet = 0
        self._prefixed: dict[tuple[int, StringSet], StringSet] = {}
        self._heads: dict[StringSet, TokenSet] = {}
        self.first = self._first_sets(items)  # by item: how the rest of its rule can begin

    def only(self, string: String) -> StringSet:
        return 1 << self._number(string)

    def spell(self, strings: StringSet) -> list[String]:
        return [self._strings[number] for number in members(strings)]

    def heads(self, strings: StringSet) -> TokenSet:
        """The first tokens."""
        if strings not in self._heads:
            self._heads[strings] = bitset(string[0] for string in self.spell(strings))
        return self._heads[strings]

    def concatenate(self, left: StringSet, right: StringSet) -> StringSet:
        """Every string of `left` followed by every string of `right`, cut to k tokens."""
        joined, prefixes = left & ~self._short, members(left & self._short)
        self._spend(1 + len(prefixes))
        for prefix in prefixes:
            joined |= self._prefix(prefix, right)
        return joined

    def _prefix(self, number: int, right: StringSet) -> StringSet:
        prefix = self._strings[number]
        if not prefix:
            return right
        if (number, right) not in self._prefixed:
            self._spend(2 * right.bit_count())
            joined = {(prefix + string)[: self._k] for string in self.spell(right)}
            self._prefixed[number, right] = bitset(map(self._number, joined))
        return self._prefixed[number, right]

    def _spend(self, operations: int) -> None:
        """An operation on a set takes time and memory in proportion to all the strings met."""
        self._budget.spend(operations * (1 + len(self._strings) // 8192))

    def _number(self, string: String) -> int:
        number = self._numbers.setdefault(string, len(self._strings))
        if number == len(self._strings):
            self._strings.append(string)
            if len(string) < self._k:
                self._short |= 1 << number
        return number

    def _first_sets(self, items: Items) -> list[StringSet]:
        grammar = items.grammar
        of_symbol = [self.only((token,)) for token in grammar.tokens]
        of_symbol += [0] * len(grammar.nonterminals)
        users: list[list[int]] = [[] for _ in grammar.symbols]
        for item, moves in enumerate(items.moves):
            for symbol in moves:
                users[symbol].append(item)

        first = [0] * len(items.moves)
        agenda = deque(reversed(range(len(first))))
        waiting = set(agenda)
        while agenda:
            item = agenda.popleft()
            waiting.remove(item)
            strings = self.only(()) if item in items.final else 0
            for symbol, target in items.moves[item].items():
                strings |= self.concatenate(of_symbol[symbol], first[target])
            if strings == first[item]:
                continue
            first[item] = strings
            affected = [before for before, _ in items.entries[item]]
            if items.is_initial(item) and strings & ~of_symbol[items.lhs(item)]:
                of_symbol[items.lhs(item)] |= strings
                affected += users[items.lhs(item)]
            for other in affected:
                if other not in waiting:
                    waiting.add(other)
                    agenda.append(other)
        return first
