"""How a diagnostic quotes its source."""

import pytest

from lrc.cli.messages import format_diagnostic
from lrc.diagnostics import Diagnostic, Source, Span


def quoted(text: str, marked: str, encoding: str = "utf-8") -> list[str]:
    start = text.index(marked)
    span = Span(Source("g.y", text), start, start + len(marked))
    return format_diagnostic(Diagnostic("error", span, "bad"), encoding=encoding).splitlines()


def test_position_line_and_caret():
    assert quoted("%%\na : wrong ;\n", "wrong") == [
        "g.y:2:5: error: bad",
        "    2 | a : wrong ;",
        "      |     ^~~~~",
    ]


@pytest.mark.parametrize("before", ["\t", "a\tb ", "\x1b[2J", "\udce9", "\u202e", "\x0c", "é"])
@pytest.mark.parametrize("encoding", ["utf-8", "ascii"])
def test_the_caret_stays_under_its_text(before, encoding):
    _, line, underline = quoted(f"{before}here", "here", encoding)
    assert line.isprintable()
    assert line.encode(encoding)
    assert line.index("here") == underline.index("^")


def test_wide_characters_take_two_columns():
    assert quoted("文法 x", "x")[2] == "      |      ^"


def test_only_the_first_line_of_a_span_is_quoted():
    assert quoted("a { b\nc } d", "{ b\nc }")[1:] == ["    1 | a { b", "      |   ^~~"]


def test_a_long_line_is_cut_around_the_caret():
    _, line, underline = quoted("x" * 10**5 + "here" + "y" * 10**5, "here")
    assert len(line) < 120
    assert line.index("here") == underline.index("^")


def test_an_empty_line_is_not_quoted():
    assert quoted("", "") == ["g.y:1:1: error: bad"]


def test_names_messages_and_notes_are_harmless():
    span = Span(Source("\x1b]0;title\x07.y", ""))
    note = Diagnostic("note", span, "\udcff")
    text = format_diagnostic(Diagnostic("warning", span, "a\rb", notes=(note,)))
    assert text.splitlines() == [
        r"\x1b]0;title\x07.y:1:1: warning: a\rb",
        r"\x1b]0;title\x07.y:1:1: note: \xff",
    ]
