"""Partition refinement, against Moore's plain rounds."""

import random

from lrc.partition import coarsest_partition


def by_plain_rounds(keys: list, edges: list[list[int]]) -> list[int]:
    blocks = None
    while blocks != (refined := [list(dict.fromkeys(keys)).index(key) for key in keys]):
        blocks = refined
        keys = [(blocks[node], *(blocks[to] for to in row)) for node, row in enumerate(edges)]
    return refined


def test_random_graphs():
    chance = random.Random(0)
    for size in [*range(30)] * 30:
        labels = [chance.random() < 0.1 for _ in range(size)]
        edges = [chance.choices(range(size), k=chance.choice((0, 1, 1, 1, 2))) for _ in labels]
        assert coarsest_partition(labels, edges) == by_plain_rounds(labels, edges)
