"""Bounds on searches. They count steps, not seconds, so every machine gets the same result."""

from collections.abc import Callable
from dataclasses import dataclass

MAX_K = 32  # for the numbers in `lr:K`, `xlr:K`, `ml:K,M` and `selml:K,M`


@dataclass(frozen=True)
class Limits:
    max_states: int = 200_000  # of any one automaton
    max_lookahead: int | None = None  # tokens, counting yacc's one
    effort: int = 1  # multiplies the budget of every search
    progress: Callable[[str], None] | None = None  # told what long work is under way

    def report(self, activity: str) -> None:
        if self.progress:
            self.progress(activity)

    def check_states(self, count: int) -> None:
        if count > self.max_states:
            raise OverBudget(f"the automaton outgrew {self.max_states} states", "--max-states")


class OverBudget(Exception):
    """A search stopped early. This says nothing about the grammar."""

    def __init__(self, what: str, option: str = "--effort") -> None:
        super().__init__(f"{what}; {option} raises the limit")


class Budget:
    def __init__(self, steps: int, search: str) -> None:
        self.left = steps
        self._complaint = f"{search} stopped after {steps} steps"

    def spend(self, steps: int = 1) -> None:
        self.left -= steps
        if self.left < 0:
            raise OverBudget(self._complaint)
