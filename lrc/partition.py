"""Moore's partition refinement."""

from collections.abc import Hashable, Iterable, Sequence


def coarsest_partition(labels: Iterable[Hashable], edges: Sequence[Sequence[int]]) -> list[int]:
    """Gives two nodes one block if their labels agree and their edges lead to the same blocks.

    Blocks are numbered in the order of their first nodes.
    """
    blocks = _numbered(labels)
    while True:
        block_of = blocks.__getitem__
        refined = _numbered(
            (block, *map(block_of, targets)) for block, targets in zip(blocks, edges, strict=True)
        )
        if refined == blocks:
            return blocks
        blocks = refined


def _numbered(keys: Iterable[Hashable]) -> list[int]:
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]
