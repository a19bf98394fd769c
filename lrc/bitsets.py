"""Sets of small numbers, held as the bits of an integer."""

from collections.abc import Iterable
from itertools import compress, count

TokenSet = int

_DIGITS = bytes.maketrans(b"01", b"\0\1")


def bitset(numbers: Iterable[int]) -> int:
    bits = 0
    for number in numbers:
        bits |= 1 << number
    return bits


def members(bits: int) -> list[int]:
    """The numbers in the set, in rising order."""
    if bits.bit_count() > 8:
        return list(compress(count(), bin(bits)[:1:-1].encode().translate(_DIGITS)))
    found = []
    while bits:
        lowest = bits & -bits
        found.append(lowest.bit_length() - 1)
        bits ^= lowest
    return found
