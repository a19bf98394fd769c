"""Partition refinement: Moore's rounds, with Hopcroft's rule that the largest part stays put."""

from collections.abc import Hashable, Iterable, Sequence


def coarsest_partition(labels: Iterable[Hashable], edges: Sequence[Sequence[int]]) -> list[int]:
    """Gives two nodes one block if their labels agree and their edges lead to the same blocks.

    Blocks are numbered in the order of their first nodes. A round looks only at the nodes with an
    edge to one that has just moved, so a long chain costs no more than its length.
    """
    blocks = _numbered(labels)
    nodes_of: list[set[int]] = [set() for _ in set(blocks)]
    sources: list[list[int]] = [[] for _ in blocks]
    for node, targets in enumerate(edges):
        nodes_of[blocks[node]].add(node)
        for target in targets:
            sources[target].append(node)

    stale = set(range(len(blocks)))
    while stale:
        splits: dict[int, dict[tuple[int, ...], set[int]]] = {}
        for node in stale:
            signature = tuple(map(blocks.__getitem__, edges[node]))
            splits.setdefault(blocks[node], {}).setdefault(signature, set()).add(node)
        stale = set()
        for block, split in splits.items():
            nodes_of[block].difference_update(*split.values())
            *smaller, nodes_of[block] = sorted([nodes_of[block], *split.values()], key=len)
            for part in filter(None, smaller):
                for node in part:
                    blocks[node] = len(nodes_of)
                    stale.update(sources[node])
                nodes_of.append(part)
    return _numbered(blocks)


def _numbered(keys: Iterable[Hashable]) -> list[int]:
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]
