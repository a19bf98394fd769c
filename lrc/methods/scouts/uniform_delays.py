"""ML(k, m) after Marcus and Leermakers: every nonterminal takes k symbols of context if it can.

A grammar is ML(k, m) if and only if that uniform combing is LR(m).
"""

from collections.abc import Iterator

from lrc.automata.strings import StringSet
from lrc.budget import Budget, Limits
from lrc.methods.scouts.combing import Core, Delayed, Phrase, Symbols
from lrc.methods.scouts.delay_items import DelayItems, Item, goto
from lrc.methods.scouts.plain_grammar import PlainGrammar
from lrc.methods.scouts.scout_table import ScoutTable


def uniform_delays(
    plain: PlainGrammar, k: int, m: int, limits: Limits, budget: Budget
) -> ScoutTable:
    items = DelayItems(plain, k, m, budget)
    kernels = [[items.initial]]
    numbers: dict[frozenset[Item], int] = {}
    states = []
    rules: dict[Delayed, None] = {}
    for kernel in kernels:
        closure = _close(items, kernel)
        if conflicting := items.in_conflict(closure):
            raise items.failure(conflicting[0])
        successors = {}
        for phrase, successor in goto(closure).items():
            successors[phrase] = numbers.setdefault(frozenset(successor), len(kernels))
            if successors[phrase] == len(kernels):
                kernels.append(successor)
        limits.check_states(len(kernels))
        states.append(items.state(closure, successors))
        rules.update((item.core.delayed, None) for item in closure)
    return items.table(states, ((rule, _comb(items, items.rhs(rule))) for rule in rules))


def _first_phrase(items: DelayItems, symbols: Symbols) -> Phrase:
    return symbols[: 1 + items.k] if symbols and symbols[0] >= items.token_count else symbols[:1]


def _comb(items: DelayItems, symbols: Symbols) -> Iterator[Phrase]:
    while phrase := _first_phrase(items, symbols):
        yield phrase
        symbols = symbols[len(phrase) :]


def _close(items: DelayItems, kernel: list[Item]) -> dict[Item, Phrase]:
    """The canonical closure, with one item for each core."""
    lookaheads: dict[Core, StringSet] = dict(kernel)
    predicted: dict[Phrase, StringSet] = {}
    agenda = list(kernel)
    while agenda:
        items.budget.spend()
        core, lookahead = agenda.pop()
        rest = items.rest(core)
        if not rest or rest[0] < items.token_count:
            continue
        phrase = _first_phrase(items, rest)
        known = predicted.get(phrase, 0)
        following = items.strings.first_of(rest[len(phrase) :], lookahead)
        if following & ~known:
            predicted[phrase] = known | following
            new = list(items.predict(phrase, predicted[phrase]))
            lookaheads.update(new)
            agenda += new
    return {
        Item(core, lookahead): _first_phrase(items, items.rest(core))
        for core, lookahead in lookaheads.items()
    }
