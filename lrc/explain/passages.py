"""The blocks of text that the terminal and the HTML report lay out, and the closing lines."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal

from lrc.automata.conflicts import count_conflicts
from lrc.diagnostics import count, printable
from lrc.explain.drawing import Drawing
from lrc.explain.explanation import VERDICTS, Diagnosis, Verdict


@dataclass(frozen=True)
class Block:
    kind: Literal["prose", "sentence", "listing"]  # a listing must not be reflowed
    text: str


@dataclass(frozen=True)
class Choice:
    action: str  # "shift" or "reduce"
    rule: int
    text: str
    line: int


@dataclass(frozen=True)
class Panel:
    """One reading."""

    before: list[Block]
    drawing: Drawing
    after: list[Block]


@dataclass(frozen=True)
class Passage:
    verdict: Verdict
    place: str
    title: str
    choices: list[Choice]
    opening: list[Block]
    panels: list[Panel]
    closing: list[Block]


def summary(diagnosis: Diagnosis) -> str:
    name = printable(diagnosis.file.source.name)
    if not diagnosis.explanations:
        return f"{name}: no {'other ' * bool(diagnosis.notes)}conflicts"
    tally: Counter[str] = Counter()
    for explanation in diagnosis.explanations:
        tally[explanation.lead.verdict] += sum(count_conflicts(explanation.conflicts))
    verdicts = ", ".join(f"{tally[verdict]:,} {verdict}" for verdict in VERDICTS if tally[verdict])
    groups = len(diagnosis.explanations)
    grouped = f" in {count(groups, 'group')}" if groups < tally.total() else ""
    return f"{name}: {count(tally.total(), 'conflict')}{grouped}: {verdicts}"


def notes(diagnosis: Diagnosis) -> list[str]:
    lines = [printable(note) for note in diagnosis.notes]
    if any(explanation.edits for explanation in diagnosis.explanations):
        lines.append("each edit was tried alone, on the sentences shown and on other samples")
    return lines


def prose(text: str) -> Block:
    return Block("prose", text)


def listing(lines: list[str]) -> Block:
    return Block("listing", "\n".join(lines))
