"""Under `glr` the C parser does the same without each shortcut: tables, slides, skipped chains."""

import random
import re
from itertools import islice

import pytest
from support.ambiguous import SHAPES, general_parsers
from support.compiled import LOCATED, SANITIZE_QUICKLY, instrumented, run_source
from support.grammars import from_rules, random_sentence, sample_inputs, sentence_of
from support.replays import without_shortcuts

from lrc.budget import Limits
from lrc.emit.sources import OutputNames
from lrc.methods.settle import settle
from lrc.pipeline import Options, emit_sources
from lrc.reader.read import read_text


def source_of(file, shortcuts=False, **options):
    traced = read_text(instrumented(file.grammar, LOCATED, bare_units=True), "traced.y")
    parser = settle(traced, "glr", Limits())
    parser = parser if shortcuts else without_shortcuts(parser)
    return emit_sources(traced, parser, Options("glr", **options), OutputNames("traced.c")).source


@pytest.mark.parametrize("shape", SHAPES)
def test_the_tables_choose_what_the_general_scout_alone_does(shape):
    file = next(file for file, parser in general_parsers(2, SHAPES[shape]) if parser.foregone)
    sentences = sample_inputs(file.grammar, count=25)
    traces = (run_source(source_of(file, shortcuts), sentences) for shortcuts in (True, False))
    for quick, plain in zip(*traces, strict=True):
        assert quick.status == plain.status, file.source.text
        assert [at for at, _ in quick.errors] == [at for at, _ in plain.errors], file.source.text
        assert quick.status or quick.reductions == plain.reductions, file.source.text


def compare_slides(file, sentences):
    """With a memo at every slot."""
    source = source_of(file)
    variants = [
        re.subn(r"(#define YYMEMO_STRIDE) .*", r"\1 1", source),
        re.subn(r"#if YYHAS_SLIDES(?=\n +if \(yyplace)", "#if 0", source),
    ]
    assert [count for _, count in variants] == [1, 1]
    sliding, plain = (
        run_source(text, sentences, (*SANITIZE_QUICKLY, "-w")) for text, _ in variants
    )
    assert sliding == plain, file.source.text


@pytest.mark.parametrize("shape", SHAPES)
def test_slides_change_no_parse(shape):
    def is_right_recursive(grammar):
        return any(len(r.rhs) > 1 and r.rhs[-1] == r.lhs and r.preference for r in grammar.rules)

    found = general_parsers(3, SHAPES[shape])
    file = next(file for file, _ in found if is_right_recursive(file.grammar))
    rng = random.Random(1)
    deep = filter(None, (random_sentence(file.grammar, rng, 30) for _ in range(150)))
    compare_slides(file, [*sample_inputs(file.grammar, count=10), *deep])


def test_slides_from_one_slot_differ_by_state_and_by_token():
    file = from_rules("""
        s : outer Z group END ;  outer : L outer | L xs | L xs Y group END | L ws Z group K ;
        xs : step xs | X ;  ws : step ws | X ;
        step : head ( Y | Z ) group ON ;  head : X ;  group : OPEN s? CLOSE ;
    """)
    steps = ["X Y OPEN CLOSE ON ", "X Z OPEN CLOSE ON "]
    ends = ["X", "X Y OPEN CLOSE END", "X Z OPEN CLOSE K"]
    texts = [f"L L L {step * 6} {end} Z OPEN CLOSE END" for step in steps for end in ends]
    compare_slides(file, [sentence_of(file.grammar, text) for text in texts])


def compare_chains(file, sentences, optimize="speed", shortcuts=False):
    """Event for event, so also in when the lexer is called. Returns the traces."""
    skipping, keeping = (
        run_source(source_of(file, shortcuts, optimize=optimize, keep_chains=keeps), sentences)
        for keeps in (False, True)
    )
    assert skipping == keeping, file.source.text
    return skipping


@pytest.mark.parametrize("optimize", ["speed", "size"])
@pytest.mark.parametrize(
    "body", ["X | body X", "%empty | body X", "X | body X | one X Y ; one : %empty"]
)
def test_two_parses_meet_behind_their_phrase_although_one_skips_a_chain(body, optimize):
    file = from_rules(f"""
        s : head body ;  head : a | a Z | b ;  a : p W ;  b : q W ;  p : V V ;  q : V V ;
        body : {body} ;
    """)
    (trace,) = compare_chains(file, [sentence_of(file.grammar, "V V W" + " X" * 30)], optimize)
    first_action = next(at for at, event in enumerate(trace.events) if event.startswith("rule:"))
    assert (trace.status, trace.events[first_action - 1]) == (0, "lex:4")


@pytest.mark.parametrize("shortcuts", [False, True])
def test_parses_meet_at_the_end_although_chains_are_skipped(shortcuts):
    file = from_rules("s : t | z %prefer ; t : A A | t B ; z : A A ;")
    (trace,) = compare_chains(file, [sentence_of(file.grammar, "A A")], shortcuts=shortcuts)
    assert trace.reductions == [(5, 2)]


@pytest.mark.parametrize("shape", SHAPES)
def test_skipping_chains_changes_no_event(shape):
    files = (file for file, _ in general_parsers(4, SHAPES[shape]))
    merging = (file for file in files if "#define YYHAS_MERGED_RIVALS 1" in source_of(file))
    for file in islice(merging, 2):
        compare_chains(file, sample_inputs(file.grammar, count=60))
