"""Sets of token strings of length at most k, and FIRST_k."""

from collections import deque

from lrc.bitsets import TokenSet, bitset, members
from lrc.budget import Budget
from lrc.grammar.analysis import Items

String = tuple[int, ...]
StringSet = int  # a bit for each string, numbered as they are met

_OPERATIONS_PER_STEP = 16


class Strings:
    def __init__(self, items: Items, k: int, budget: Budget) -> None:
        self._k = k
        self._budget = budget
        self._operations = 0  # not yet paid for
        self._strings: list[String] = []
        self._numbers: dict[String, int] = {}
        self._short: StringSet = 0
        self._prefixed: dict[tuple[int, StringSet], StringSet] = {}
        self._heads: dict[StringSet, TokenSet] = {}
        self._of_symbol = [self.only((token,)[:k]) for token in items.grammar.tokens]
        self._of_symbol += [0] * len(items.grammar.nonterminals)
        self._of_sequence: dict[tuple[tuple[int, ...], StringSet], StringSet] = {}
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

    def without_heads(self, strings: StringSet, tokens: TokenSet) -> StringSet:
        """Those that begin with none of the tokens."""
        if not tokens or not self._k:
            return strings
        return bitset(n for n in members(strings) if not tokens >> self._strings[n][0] & 1)

    def first_of(self, symbols: tuple[int, ...], following: StringSet) -> StringSet:
        """The first k tokens of what the symbols derive, continued by one of `following`."""
        if (symbols, following) not in self._of_sequence:
            strings = self.only(())
            for symbol in symbols:
                strings = self.concatenate(strings, self._of_symbol[symbol])
                if not strings & self._short:
                    break
            self._of_sequence[symbols, following] = self.concatenate(strings, following)
        return self._of_sequence[symbols, following]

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
        self._operations += operations * (1 + len(self._strings) // 8192)
        steps, self._operations = divmod(self._operations, _OPERATIONS_PER_STEP)
        self._budget.spend(steps)

    def _number(self, string: String) -> int:
        number = self._numbers.setdefault(string, len(self._strings))
        if number == len(self._strings):
            self._strings.append(string)
            if len(string) < self._k:
                self._short |= 1 << number
        return number

    def _first_sets(self, items: Items) -> list[StringSet]:
        grammar, of_symbol = items.grammar, self._of_symbol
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
