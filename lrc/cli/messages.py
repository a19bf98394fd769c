"""What the commands print: diagnostics that quote their source, progress and plain lines.

Grammars and file names may hold anything, so all text is made harmless on its way out.
"""

import os
import sys
import time
from collections.abc import Iterable
from typing import TextIO

from lrc.diagnostics import Diagnostic, Span, printable

_COLOURS = {"error": "1;31", "warning": "1;35", "note": "1;36"}
_QUOTE_WIDTH = 100  # of a longer line, only the part around the caret is shown
_TAB_WIDTH = 8
_PATIENCE = 0.5  # seconds of work before progress is worth showing
_REFRESH = 0.1
_CLEAR_LINE = "\r\x1b[K"


def show(diagnostics: Iterable[Diagnostic]) -> None:
    """Print diagnostics on standard error."""
    colour = takes_colour(sys.stderr)
    for diagnostic in diagnostics:
        _write(sys.stderr, format_diagnostic(diagnostic, colour, sys.stderr.encoding))


def say(text: str) -> None:
    """Print a command's result on standard output."""
    _write(sys.stdout, "".join(f"{printable(line)}\n" for line in text.split("\n")))


def complain(program: str, message: str, severity: str = "error") -> None:
    """Print a message that belongs to no place in a file."""
    lines = f"{program}: {severity}: {message}".split("\n")
    _write(sys.stderr, "".join(f"{printable(line)}\n" for line in lines))


def takes_colour(stream: TextIO) -> bool:
    return _is_terminal(stream) and not os.environ.get("NO_COLOR")


def format_diagnostic(diagnostic: Diagnostic, colour: bool = False, encoding: str = "utf-8") -> str:
    def paint(text: str) -> str:
        return f"\x1b[{_COLOURS[diagnostic.severity]}m{text}\x1b[m" if colour else text

    span = diagnostic.span
    message = "\n".join(map(printable, diagnostic.message.split("\n")))
    lines = [f"{printable(str(span))}: {paint(diagnostic.severity + ':')} {message}\n"]
    before, marked, after = _quote(span, encoding)
    if (before + marked + after).strip():
        number = f"{span.line:5}"
        underline = "^".ljust(_columns(marked), "~")
        lines.append(f"{number} | {before}{paint(marked)}{after}\n")
        lines.append(f"{' ' * len(number)} | {' ' * _columns(before)}{paint(underline)}\n")
    lines += (format_diagnostic(note, colour, encoding) for note in diagnostic.notes)
    return "".join(lines)


def _quote(span: Span, encoding: str) -> tuple[str, str, str]:
    """The span's first line, fit to print: the text before the span, inside it and after it."""
    text, line_starts = span.source.text, span.source.line_starts
    line = min(span.line, len(line_starts) - 1)
    line_start, line_end = line_starts[line - 1], line_starts[line] - 1
    first = max(line_start, min(span.start - _QUOTE_WIDTH // 2, line_end - _QUOTE_WIDTH))
    last = min(line_end, first + _QUOTE_WIDTH)
    end = max(span.start, min(span.end, last))

    def fit(part: str) -> str:
        return printable(part.removesuffix("\r").expandtabs(_TAB_WIDTH), encoding)

    return (
        "..." * (first > line_start) + fit(text[first : span.start]),
        fit(text[span.start : end]),
        fit(text[end:last]) + "..." * (last < line_end),
    )


def _columns(text: str) -> int:
    if text.isascii():
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)


def _is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def _write(stream: TextIO, text: str) -> None:
    progress.clear()
    encoding = stream.encoding or "utf-8"
    stream.write(text.encode(encoding, "backslashreplace").decode(encoding))


class _ProgressLine:
    """One line on a terminal, rewritten in place. It suits `Limits.progress`."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _PATIENCE
        self._visible = False

    def __call__(self, activity: str) -> None:
        now = time.monotonic()
        if now < self._due or not _is_terminal(sys.stderr):
            return
        self._due = now + _REFRESH
        width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
        self._draw(printable(f"{activity}...", sys.stderr.encoding)[: width - 1])

    def clear(self) -> None:
        if self._visible:
            self._draw("")

    def _draw(self, text: str) -> None:
        self._visible = bool(text)
        sys.stderr.write(_CLEAR_LINE + text)
        sys.stderr.flush()


progress = _ProgressLine()
