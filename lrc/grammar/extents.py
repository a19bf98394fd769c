"""How many symbols a regular right part can match, in all and before each of its leaves."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from lrc.grammar.drafts import Part, Use


class Extent(NamedTuple):
    least: int
    most: float  # infinite under `*` and `+`

    @property
    def exact(self) -> int | None:
        return self.least if self.least == self.most else None


def extent(parts: list[Part], counts: Callable[[Use], bool] = lambda use: True) -> Extent:
    """How often the leaves that `counts` selects occur in a match."""
    least, most = 0, 0.0
    for part in parts:
        if isinstance(part, Use):
            low = int(counts(part))
            high = float(low)
        else:
            choices = [extent(alternative, counts) for alternative in part.alternatives]
            low = 0 if part.operator in ("?", "*") else min(choice.least for choice in choices)
            high = max(choice.most for choice in choices)
            if high and part.operator in ("*", "+"):
                high = inf
        least, most = least + low, most + high
    return Extent(least, most)


def positions(parts: list[Part]) -> dict[Use, Extent]:
    """Where in a match each leaf can stand, counting from 1."""
    found: dict[Use, Extent] = {}

    def visit(sequence: list[Part], least: int, most: float) -> None:
        for part in sequence:
            length = extent([part])
            if isinstance(part, Use):
                found[part] = Extent(least, most)
            else:
                for alternative in part.alternatives:
                    visit(alternative, least, inf if part.operator in ("*", "+") else most)
            least, most = least + length.least, most + length.most

    visit(parts, 1, 1)
    return found


def preceding(parts: list[Part], leaf: Use) -> set[Use]:
    """The leaves that can come before `leaf`, which is not under `*` or `+`."""
    found: set[Use] = set()

    def collect(sequence: list[Part], into: set[Use]) -> bool:
        for part in sequence:
            if isinstance(part, Use):
                if part is leaf:
                    return True
                into.add(part)
                continue
            branches: list[set[Use]] = [set() for _ in part.alternatives]
            for alternative, branch in zip(part.alternatives, branches, strict=True):
                if collect(alternative, branch):
                    into |= branch
                    return True
            into.update(*branches)
        return False

    collect(parts, found)
    return found
