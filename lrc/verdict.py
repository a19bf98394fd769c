"""Which warnings a build gives, and what the conflicts that remain mean for it."""

from collections.abc import Iterator
from typing import Literal

from lrc.diagnostics import Diagnostic
from lrc.grammar.file import GrammarFile
from lrc.grammar.findings import OFF_BY_DEFAULT
from lrc.methods.expectation import expected_counts
from lrc.methods.model import Parser

_KINDS = (("shift/reduce", "conflicts-sr"), ("reduce/reduce", "conflicts-rr"))


def default_warnings(file: GrammarFile) -> list[Diagnostic]:
    return [warning for warning in file.warnings if warning.category not in OFF_BY_DEFAULT]


def judge_conflicts(file: GrammarFile, parser: Parser, *, strict: bool) -> list[Diagnostic]:
    """Conflicts are a warning, as in Bison, and an error against `%expect` or when `strict`."""
    settings = file.settings
    stated = (settings.expected_shift_reduce, settings.expected_reduce_reduce) != (None, None)
    severity: Literal["error", "warning"] = "error" if strict or stated else "warning"
    return [
        Diagnostic(severity, file.expectation, message, category)
        for message, category in _complaints(file, parser, stated)
    ]


def _complaints(file: GrammarFile, parser: Parser, stated: bool) -> Iterator[tuple[str, str]]:
    counts = zip(_KINDS, parser.conflict_counts, expected_counts(file), strict=True)
    for (kind, category), found, expected in counts:
        if found == expected:
            continue
        if stated:
            yield f"{kind} conflicts: {found} found, {expected} expected", category
        else:
            yield f"{found} {kind} conflict{'s' * (found != 1)}", category
    if parser.refusal:
        yield parser.refusal, "other"
