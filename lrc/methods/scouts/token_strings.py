"""Lookahead of m tokens: FIRST_m, and the trie that tells such strings apart."""

from collections.abc import Sequence

from lrc.budget import Budget
from lrc.grammar.model import END, Grammar
from lrc.methods.model import Lookahead

String = tuple[int, ...]
Strings = frozenset[String]

_EMPTY_STRING: Strings = frozenset({()})


class FirstSets:
    def __init__(self, grammar: Grammar, length: int, budget: Budget) -> None:
        self._length, self._budget = length, budget
        self._known: dict[tuple[String, Strings], Strings] = {}
        self._unique: dict[Strings, Strings] = {}  # equal sets are one object, to compare fast
        self._of_symbol = [frozenset({(token,)[:length]}) for token in grammar.tokens]
        self._of_symbol += [frozenset()] * len(grammar.nonterminals)

        users: dict[int, list[int]] = {}
        for number, rule in enumerate(grammar.rules):
            for symbol in rule.rhs:
                users.setdefault(symbol, []).append(number)
        agenda = dict.fromkeys(range(len(grammar.rules)))
        while agenda:
            rule = grammar.rules[agenda.popitem()[0]]
            strings = self._prefixed(rule.rhs, _EMPTY_STRING)
            if not strings <= self._of_symbol[rule.lhs]:
                self._of_symbol[rule.lhs] |= strings
                agenda.update(dict.fromkeys(users.get(rule.lhs, ())))

    def __call__(self, symbols: String, following: Strings) -> Strings:
        """The first m tokens of what the symbols derive, continued by one of `following`."""
        if (symbols, following) not in self._known:
            strings = self._prefixed(symbols, following)
            self._known[symbols, following] = self._unique.setdefault(strings, strings)
        return self._known[symbols, following]

    def _prefixed(self, symbols: String, following: Strings) -> Strings:
        complete: set[String] = set()
        short: set[String] = {()}
        for tails in (*(self._of_symbol[symbol] for symbol in symbols), following):
            self._budget.spend(1 + len(short) * len(tails) // 8)
            joined = {(head + tail)[: self._length] for head in short for tail in tails}
            short = {string for string in joined if len(string) < self._length}
            complete |= joined - short
            if not short:
                break
        return frozenset(complete | short)


def trie(choices: Sequence[Sequence[String]]) -> Lookahead:
    """Picks among disjoint sets of equally long strings, which all begin with the same token."""
    nodes = [(1, [(string, n) for n, strings in enumerate(choices) for string in strings])]
    rows = []
    for depth, entries in nodes:
        branches: dict[int, list[tuple[String, int]]] = {}
        for string, choice in sorted(entries):
            branches.setdefault(string[depth], []).append((string, choice))
        row = {}
        for token, branch in branches.items():
            if len({choice for _, choice in branch}) == 1:
                row[token] = ~branch[0][1]
            else:
                row[token] = len(nodes)
                nodes.append((depth + 1, branch))
        rows.append(row)
    return Lookahead(tuple(rows), nodes[-1][0] + 1)


def can_occur(string: String) -> bool:
    """A rule may mention `$end`, but no other token ever comes after it."""
    return END not in string or not any(string[string.index(END) :])
