"""`lrc parse` and `lrc bench`."""

from pathlib import Path

import pytest
from support.commands import SUMS, lrc, needs

GRAMMARS = Path(__file__).parents[1] / "benchmarks" / "grammars"
CALCULATOR = Path(__file__).parents[2] / "examples/calculator/calculator.y"
FORMULA = "VARIABLE = - NUMBER ^ NUMBER ^ NUMBER NEWLINE NUMBER - NUMBER * ( NUMBER ) NEWLINE"


@pytest.fixture
def sums(tmp_path):
    path = tmp_path / "sums.y"
    path.write_text(SUMS)
    return path


def test_the_tree_is_an_outline(sums):
    assert lrc("parse", sums, "-", input="NUM '+' number").stdout.splitlines() == [
        "sum",
        "  sum",
        '    "number"',
        "  '+'",
        "  sum",
        '    "number"',
    ]


@pytest.mark.parametrize(
    ("text", "status", "message"),
    [
        ("NUM +\n  * NUM", 1, "2:3: error: syntax error, unexpected '*', expecting number or '('"),
        ("( NUM\n\n", 1, "1:6: error: syntax error, unexpected end of file"),
        ("", 1, "1:1: error: syntax error, unexpected end of file"),
        ("NUM + num", 2, "1:7: error: the grammar has no token num; did you mean NUM?"),
    ],
)
def test_errors_point_into_the_input(sums, text, status, message):
    done = lrc("parse", sums, "-", input=text, status=status)
    assert done.stderr.startswith(f"<stdin>:{message}")
    assert done.stdout == ""


def test_text_for_a_grammar_without_patterns_gets_a_hint(sums):
    done = lrc("parse", sums, "-", input="1+2", status=2)
    assert "note: a grammar without token patterns takes the names of tokens" in done.stderr


@pytest.mark.parametrize(
    ("rival", "features"),
    [
        pytest.param("bison", [], marks=needs("bison")),
        pytest.param("bison", ["--locations", "--union", "--push"], marks=needs("bison")),
        pytest.param("byacc", [], marks=needs("byacc")),
        pytest.param("lemon", [], marks=needs("lemon")),
    ],
)
def test_bench_agrees_with_each_rival(rival, features):
    done = lrc("bench", CALCULATOR, "-", "--vs", rival, "--rounds", "1", *features, input=FORMULA)
    summary, ours, theirs = done.stdout.splitlines()
    assert summary == "17 tokens, best of 1; the parses agree"
    assert (ours.split()[0], theirs.split()[0]) == ("lrc", rival)


def test_bench_takes_regular_right_parts_but_bison_does_not():
    words = ["bench", GRAMMARS / "json_ebnf.y", "-", "--rounds", "1"]
    assert "ns per token" in lrc(*words, input="[ NIL , { STRING : [ ] } ]").stdout
    assert "cannot read EBNF" in lrc(*words, "--vs", "bison", input="NIL", status=2).stderr


def test_bench_times_no_rejected_input(sums):
    done = lrc("bench", sums, "-", "--rounds", "1", input="NUM + + NUM", status=1)
    assert done.stderr.startswith("<stdin>:1:7: error: lrc's parser rejects the input")
    assert done.stdout == ""


@needs("bison")
def test_bench_notices_a_rival_that_fails():
    words = ["bench", GRAMMARS / "xlr_g3.y", "-", "--rounds", "1", "--vs", "bison"]
    assert "bison's parser rejects" in lrc(*words, input="Z Z Y", status=1).stderr


@pytest.mark.parametrize("grammar", ["json_bnf.y", "json_ebnf.y"])
def test_repair_shows_each_message_and_the_tree(grammar):
    text = "[ { STRING NIL } , NIL , NIL , NIL ,\n{ STRING : : TRUE } ]"
    done = lrc("parse", GRAMMARS / grammar, "-", "--repair", "--compact", input=text, status=1)
    places = [line.split(" ")[0] for line in done.stderr.splitlines() if " error: " in line]
    assert places == ["<stdin>:1:12:", "<stdin>:2:12:"]
    assert "STRING +':' (value NIL)" in done.stdout
    assert "STRING ':' (value TRUE)" in done.stdout
