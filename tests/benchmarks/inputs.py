"""Seeded token names for the example grammars."""

from collections.abc import Iterator
from random import Random


def json_document(length: int) -> list[str]:
    """An array of records, at least `length` tokens long."""
    random = Random(1)
    tokens = ["[", *_json_object(random, 0)]
    while len(tokens) < length:
        tokens += [",", *_json_object(random, 0)]
    return [*tokens, "]"]


def _json_object(random: Random, depth: int) -> Iterator[str]:
    yield "{"
    for index in range(random.randint(1, 6)):
        yield from [","] * (index > 0) + ["STRING", ":"]
        yield from _json_value(random, depth + 1)
    yield "}"


def _json_value(random: Random, depth: int) -> Iterator[str]:
    kind = random.random() if depth < 5 else 1
    if kind < 0.15:
        yield from _json_object(random, depth)
    elif kind < 0.25:
        yield "["
        for index in range(random.randint(0, 5)):
            yield from [","] * (index > 0)
            yield from _json_value(random, depth + 1)
        yield "]"
    else:
        yield from random.choices(["STRING", "NUMBER", "TRUE", "FALSE", "NIL"], [12, 5, 1, 1, 1])


def calculator_session(length: int) -> list[str]:
    random = Random(1)
    tokens: list[str] = []
    while len(tokens) < length:
        target = ["VARIABLE", "="] * (random.random() < 0.5)
        tokens += [*target, *_expression(random, 0), "NEWLINE"]
    return tokens


def _expression(random: Random, depth: int) -> Iterator[str]:
    for index in range(random.randint(1, 4)):
        if index:
            yield random.choice("++-**/^")
        if depth < 3 and random.random() < 0.2:
            yield from ["(", *_expression(random, depth + 1), ")"]
        else:
            yield random.choice(["NUMBER", "VARIABLE"])
