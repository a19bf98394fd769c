"""The cheapest derivation of each nonterminal, by Knuth's form of Dijkstra's algorithm."""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush

from lrc.grammar.model import Rule


def cheapest_rules(
    rules: Sequence[Rule], token_count: int, prices: Sequence[int]
) -> dict[int, int]:
    """For each nonterminal that derives a sentence, the rule that starts its cheapest derivation.

    A derivation costs the sum of its rules' prices. A nonterminal is listed after those it needs.
    """
    costs = list(prices)
    missing = [0] * len(rules)
    uses: dict[int, list[int]] = {}
    for number, rule in enumerate(rules):
        for symbol in rule.rhs:
            if symbol >= token_count:
                missing[number] += 1
                uses.setdefault(symbol, []).append(number)
    ready = [(cost, number) for number, cost in enumerate(costs) if not missing[number]]
    heapify(ready)
    cheapest: dict[int, int] = {}
    while ready:
        cost, number = heappop(ready)
        if cheapest.setdefault(rules[number].lhs, number) != number:
            continue
        for user in uses.get(rules[number].lhs, ()):
            costs[user] += cost
            missing[user] -= 1
            if not missing[user]:
                heappush(ready, (costs[user], user))
    return cheapest


def useful_rules(rules: Sequence[Rule], token_count: int) -> list[int]:
    """Those that occur in some derivation of a sentence from rule 0, which comes first."""
    productive = {*range(token_count), *cheapest_rules(rules, token_count, [1] * len(rules))}
    rules_of: dict[int, list[int]] = {}
    for number, rule in enumerate(rules):
        if productive.issuperset(rule.rhs):
            rules_of.setdefault(rule.lhs, []).append(number)
    useful = rules_of.pop(rules[0].lhs, [])
    for number in useful:
        for symbol in rules[number].rhs:
            useful += rules_of.pop(symbol, ())
    return useful
