"""Tokens read ahead and steps taken, on an input and on one that is ten times as long."""

import re

from combination.findings import Finding, differing
from combination.rules import START, hides_left_recursion
from combination.scripts import Sampler, Script, leaves
from combination.writing import LEXER_ERROR

ROUNDS = 50
MOST_GROWTH = 16  # linear time gives 10, and quadratic time up to 100
MOST_DOUBLING = 2.6
AFFORDABLE = 3_000_000  # steps; a repair in each round can take more, within its budget


def reading_ahead(case):
    """No more than the method's own number, and no further for a longer list of items."""
    method = case.settings.method
    bounded = re.fullmatch(r"x?lr:(\d)|lalr|ielr|canonical-lr", method)
    for script, trace in case.traces.items():
        is_right = trace.accepted and LEXER_ERROR not in script.tokens
        if bounded and is_right and trace.ahead > int(bounded[1] or 1):
            yield differing("read too far", script, parser=trace, method=method)
    if case.source.conflicts or case.settings.lone_scout:
        return
    sampler = Sampler(case.plain, case.rng("ahead"))
    tail = sampler.phrase("tail") if "tail" in case.plain.rules_of else ()
    items = {(*sampler.phrase("item"), "';'"): None for _ in range(12)}
    for pump, short, long in _pairs(case, [((), item, tail, (), ()) for item in items], 3):
        if short.accepted and long.ahead > short.ahead:
            detail = f"{short.ahead} tokens ahead, and {long.ahead} with ten times the items"
            yield Finding("read to the end", detail, script=_pumped(pump, 3))


def steps(case):
    """Any part of a sentence that can be repeated is, also with errors in it or behind it."""
    sampler = Sampler(case.plain, case.rng("steps"))
    pumps = {pump: None for _ in range(8) for pump in _pumps(sampler.tree(START, 8))}
    pumps = [pump for pump in pumps if len(pump[1] + pump[3]) <= 12]
    pumps = sampler.rng.sample(pumps, min(len(pumps), 8))
    if case.settings.method == "glr":  # which is linear where each item is decided by itself
        pumps = [pump for pump in pumps if "';'" in pump[1] + pump[3] and "'{'" not in pump[1]]
    for before, left, middle, right, after in pumps[:3]:
        pumps.append((before, left, sampler.damaged(middle), right, after))
        pumps.append((before, left, middle, right, sampler.damaged(after)))
        if case.settings.method != "glr":
            pumps.append((before, sampler.damaged(left), middle, right, after))
    for pump, short, long in _pairs(case, pumps, ROUNDS):
        script = _pumped(pump, ROUNDS)
        if long.steps > MOST_GROWTH * short.steps and not _may_grow_faster(case, long):
            # A short input may merely have been cheap, so the growth has to go on.
            (longer,) = case.program.run([_pumped(pump, 20 * ROUNDS)])
            if longer.steps > MOST_DOUBLING * long.steps:
                counts = f"{short.steps}, {long.steps} and {longer.steps}"
                detail = f"{counts} steps for 1, 10 and 20 times the rounds"
                yield Finding("not linear", detail, script=script)
        if short.accepted and not long.accepted and case.is_exact and not case.grammar.levels:
            yield differing("long input rejected", script, longer=long)


def _may_grow_faster(case, trace):
    """A trial may reduce the whole stack, as that of Bison's LAC does. There is one at each error,
    and at each decision on the way to an error that was met far ahead."""
    errors = len(trace.only("error:"))  # `error` rules keep most of them silent
    is_repeated = errors > (0 if case.grammar.recovers else ROUNDS // 10)
    if is_repeated and case.settings.lone_scout and _has_scout(case):
        return True  # which has to wake after each error, since no other may answer
    is_far = errors and trace.waited >= ROUNDS
    if is_far and hides_left_recursion(case.plain):
        return True
    if is_far and is_repeated and case.settings.repair:
        return True  # each repair sets out from the decision that waits, until YYMAXWORK ends that
    has_trials = case.settings.lac or case.settings.repair or case.settings.helpful
    return case.grammar.is_right_recursive and (is_far or (has_trials and is_repeated))


def _has_scout(case):
    return "#define YYHAS_SCOUT 1" in case.source.code


def _pumped(pump, rounds):
    before, left, middle, right, after = pump
    return Script(before + left * rounds + middle + right * rounds + after, quiet=True)


def _pairs(case, pumps, rounds):
    """Each pump with its traces for these rounds and for ten times as many."""
    shorts = case.program.run([_pumped(pump, rounds) for pump in pumps])
    cheap = {
        pump: short
        for pump, short in zip(pumps, shorts, strict=True)
        if short.steps < AFFORDABLE and not _may_grow_faster(case, short)
    }
    longs = case.program.run([_pumped(pump, 10 * rounds) for pump in cheap])
    return zip(cheap, cheap.values(), longs, strict=True)


def _pumps(tree, before=(), after=()):
    """Each u v w x y where a nonterminal derives v w x, and the same one w."""
    for left, inner, right in _children(tree):
        for more_left, same, more_right in _nearest(inner, tree[0]):
            yield before, left + more_left, leaves(same), more_right + right, after
        yield from _pumps(inner, before + left, right + after)


def _nearest(tree, symbol):
    if tree[0] == symbol:
        yield (), tree, ()
        return
    for left, inner, right in _children(tree):
        for more_left, same, more_right in _nearest(inner, symbol):
            yield left + more_left, same, more_right + right


def _children(tree):
    """Those that are nonterminals, each with the tokens on both sides of it."""
    symbol, children = tree
    for at, child in enumerate(children):
        if not isinstance(child, str):
            yield leaves((symbol, children[:at])), child, leaves((symbol, children[at + 1 :]))
