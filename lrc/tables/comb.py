"""Row displacement: slides sparse rows over one array until their entries fall into gaps."""

from collections.abc import Sequence
from dataclasses import dataclass

from lrc.bitsets import bitset

Entries = tuple[tuple[int, int], ...]  # (column, value), by rising column

_WINDOW = 1 << 16  # gaps further than this from the end are given up, to stay linear


@dataclass(frozen=True)
class Comb:
    bases: dict[Entries, int]
    columns: list[int | None]  # by slot; None in a gap
    values: list[int]


def comb(rows: Sequence[Entries], checked: bool) -> Comb:
    """Places each distinct row at the first offset where it fits, the fullest rows first.

    In a `checked` comb a slot's column tells whose entry it is, so no two rows may share a base,
    and no base is negative, as absent columns are probed too.
    """
    bases: dict[Entries, int] = {}
    columns: list[int | None] = []
    values: list[int] = []
    floor = occupied = taken_bases = 0  # the bit sets start at slot `floor`
    for row in sorted(dict.fromkeys(rows), key=lambda row: -len(row)):
        first = row[0][0] if row and not checked else 0
        blocked = taken_bases
        for column, _ in row:
            blocked |= occupied >> column - first
        offset = (~blocked & blocked + 1).bit_length() - 1
        occupied |= bitset(column - first for column, _ in row) << offset
        taken_bases |= checked << offset
        base = bases[row] = floor + offset - first
        if row and (missing := base + row[-1][0] + 1 - len(values)) > 0:
            columns += [None] * missing
            values += [0] * missing
        for column, value in row:
            columns[base + column], values[base + column] = column, value
        if (excess := len(values) - floor - 2 * _WINDOW) > 0:
            floor += excess + _WINDOW
            occupied >>= excess + _WINDOW
            taken_bases >>= excess + _WINDOW
    return Comb(bases, columns, values)
