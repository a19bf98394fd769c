"""The shortcuts at general conflicts choose what the general scout would have chosen."""

from itertools import islice

import pytest
from support.ambiguous import SHAPES, general_parsers
from support.grammars import (
    from_rules,
    sample_inputs,
    sentence_of,
)
from support.interpreter import decide
from support.oracle import Oracle
from support.replays import allows, replay, without_shortcuts

from lrc.automata.preferences import ranked_choices
from lrc.budget import Limits
from lrc.methods.settle import settle

CALLS = """
e : type DOT ID OPEN e? CLOSE {} | variable DOT ID OPEN e? CLOSE {} | type DOT CLASS | variable ;
type : ID ; variable : ID ;
"""


def glr(rules, declarations=""):
    return settle(from_rules(rules, declarations), "glr", Limits())


def answer(parser, words):
    """The left side that the one conflict's automaton reduces to, before these tokens."""
    (conflict,) = parser.general
    grammar = parser.automaton.grammar
    index = decide(parser.lookaheads[conflict], sentence_of(grammar, words))
    return (
        None if index is None else grammar.symbols[grammar.rules[conflict.choices[index]].lhs].name
    )


@pytest.mark.parametrize(
    ("first", "second", "winner"),
    [("", "", "type"), ("%avoid", "", "variable"), ("", "%prefer", "variable")],
)
def test_a_call_is_decided_at_its_bracket(first, second, winner):
    parser = glr(CALLS.format(first, second))
    assert (answer(parser, "ID OPEN"), answer(parser, "CLASS")) == (winner, "type")


@pytest.mark.parametrize(
    "rules",
    [
        CALLS.format("%dprec 1", "%dprec 2"),
        CALLS.format("", "") + "e : OPEN error CLOSE ;",
    ],
    ids=["dprec", "error"],
)
def test_a_call_stays_open_where_nothing_is_certain(rules):
    assert answer(glr(rules), "ID OPEN") is None


def test_a_preferred_reading_that_accepts_less_does_not_hide_the_other():
    parser = glr(CALLS.format("%prefer", "").replace("e?", "e", 1))
    assert [answer(parser, f"ID OPEN {last}") for last in ("ID", "CLOSE")] == ["type", "variable"]


def test_a_reading_that_precedence_may_stop_hides_no_other():
    rules = "s : t | t X Y ; t : a DOT N X? %prec X | b DOT N X? %prec LOW ; a : W ; b : W ;"
    parser = glr(rules, "%precedence LOW\n%left X")
    assert not parser.foregone and answer(parser, "N X $end") == "b"


def test_a_choice_that_always_loses_is_left_out_of_the_tables():
    parser = glr("s : t X ; t : a | b ; a : W %avoid ; b : W ;")
    (conflict,) = parser.general
    assert parser.foregone == {conflict: conflict.choices[1]}


def test_an_automaton_follows_a_name_of_any_length():
    parser = glr("s : a n X | b n Y | a n Z | b n Z ; a : W ; b : W ; n : ( DOT ID )+ ;")
    name = "ID " + "DOT ID " * 50
    assert [answer(parser, name + last) for last in "XYZ"] == ["a", "b", "a"]


@pytest.mark.parametrize("steps", [0, 3, 10, 30, 100])
def test_the_search_may_run_out_of_steps_anywhere(monkeypatch, steps):
    monkeypatch.setattr("lrc.methods.lookahead.partial.STEPS", steps)
    parser = glr(CALLS.format("", "") + "e : e PLUS e ;")
    assert len(parser.general) > len(parser.lookaheads)


def merit(parser, tree, sentence):
    """The manual's rule, without `%dprec`. The least is the best."""
    parser = parser.marked or parser
    rules, steps = parser.automaton.grammar.rules, list(replay(parser, tree, sentence))
    ranks = [ranked_choices(parser.automaton, at).index(choice) for at, choice, _ in steps]
    return -sum(rules[choice].preference for _, choice, _ in steps if choice >= 0), ranks


def count_losers_cut(seed, shape, grammars):
    """Asserts that the best parse of each sentence is never cut off."""
    cut = 0
    for file, parser in islice(general_parsers(seed, shape), grammars):
        oracle, plain = Oracle(file.grammar), without_shortcuts(parser)
        for sentence in sample_inputs(file.grammar, count=12):
            if len(sentence) < 8 and (trees := oracle.parses(sentence)):
                trees = [tree for tree in trees if allows(plain, tree, sentence)]
                best = min(trees, key=lambda tree: merit(parser, tree, sentence))
                assert allows(parser, best, sentence), (file.source.text, sentence)
                cut += sum(not allows(parser, tree, sentence) for tree in trees)
    return cut


@pytest.mark.parametrize("shape", SHAPES)
def test_the_best_parse_is_never_cut_off(shape):
    assert count_losers_cut(1, SHAPES[shape], 15) > 20
