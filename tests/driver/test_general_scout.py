"""What `glr` costs in the compiled parser: steps, tokens read ahead, and the limit on its work."""

import pytest
from support.compiled import PURE, generate, instrumented, run_source
from support.grammars import from_rules, sentence_of

from lrc.pipeline import Options

# Every block of the compiled code counts itself, so the counts do not depend on the clock.
COUNTING = """#define YYMAXDEPTH 1000000
static long blocks_run;
__attribute__((no_sanitize_coverage)) void __sanitizer_cov_trace_pc(void) { blocks_run++; }
"""
ARROWS = """
file : ( expr SEMI )* ;
expr : NAME | NUM | NAME IS expr | OPEN exprs CLOSE | OPEN formals CLOSE ARROW expr ;
exprs : expr ( COMMA expr )* ; formals : formal ( COMMA formal )* ;
formal : binder ( IS expr )? ; binder : NAME ;
tie : NUM | NUM ; expr : TIE tie ;
"""
# Whether a list goes on is a decision at each element, within a decision about all of it.
LISTS = """
s : a body A | b body B | TIE tie ; a : %empty ; b : %empty ; tie : X | X ;
body : OPEN items X Y CLOSE ; items : item* ; item : X X | body ;
"""
# Each DOT may end the path, and that choice then reduces all of it.
PATHS = """
s : path last | TIE tie ; tie : X | X ; last : X | X OPEN s CLOSE ;
path : last DOT path tail | last DOT ; tail : %empty ;
"""
PAIRS = "e : e e | X ;"


def counted(rules, sentences, prologue="", directives=""):
    """The traces, and the blocks that each parse ran."""
    grammar = from_rules(rules).grammar
    source = (
        prologue + COUNTING + generate(instrumented(grammar, PURE + directives), Options("glr"))
    )
    source = source.replace(
        'printf("%d\\n", status);', 'printf("%ld %d\\n", blocks_run, status); blocks_run = 0;'
    )
    inputs = [sentence_of(grammar, words) for words in sentences]
    traces = run_source(source, inputs, ("-w", "-fsanitize-coverage=trace-pc"))
    return traces, [int(trace.events[-1]) for trace in traces]


@pytest.mark.parametrize(
    ("rules", "shapes"),
    [
        (
            ARROWS,
            [
                lambda n: "OPEN NAME IS " * n + "NUM " + "CLOSE " * n + "ARROW NUM SEMI",
                lambda n: "OPEN NAME IS " * n + "NUM " + "CLOSE ARROW NUM " * n + "SEMI",
                lambda n: "OPEN NAME " + "COMMA NAME IS NUM " * n + "CLOSE ARROW NUM SEMI",
                lambda n: "OPEN NAME CLOSE SEMI " * n,
            ],
        ),
        (LISTS, [lambda n: "OPEN " + "X X " * n + "X Y CLOSE B"]),
        (PATHS, [lambda n: "X OPEN X DOT X CLOSE DOT " * n + "X"]),
    ],
    ids=["arrows", "lists", "right recursion"],
)
def test_time_is_linear_while_the_stacks_are_bounded(rules, shapes):
    traces, blocks = counted(rules, [shape(n) for shape in shapes for n in (300, 3000)])
    assert {trace.status for trace in traces} == {0}
    assert all(long < 11 * short for short, long in zip(blocks[::2], blocks[1::2], strict=True))


def test_lac_does_not_follow_a_choice_down_a_right_recursion():
    rules = "s : path last ; path : last DOT path | last DOT ; last : X ;"
    sentences = ["X DOT " * length + "X" for length in (100, 1000)]
    traces, (short, long) = counted(rules, sentences, directives=" %define parse.lac full")
    assert [trace.status for trace in traces] == [0, 0]
    assert long < 12 * short


def test_exponentially_many_parses_take_polynomial_time():
    traces, (short, long) = counted(PAIRS, ["X " * 20, "X " * 40])
    assert [len(trace.reductions) for trace in traces] == [39, 79]
    assert long < 2**4 * short


def test_the_limit_on_work_ends_hostile_input_and_loses_no_value():
    (short, long), _ = counted(PAIRS, ["X " * 10, "X " * 400], "#define YYMAXWORK 10000\n")
    assert (short.status, long.status) == (0, 2)
    assert long.errors == [(0, "memory exhausted")]
    assert not long.faults


def test_the_limit_on_work_keeps_many_repairs_behind_one_conflict_linear():
    rules = "s : a n G | b n D ; a : %empty ; b : %empty ; n : J | OPEN n ( COMMA n )* CLOSE ;"
    sentences = ["OPEN " + "J COMMA J COMMA J J COMMA " * n + "J CLOSE G" for n in (200, 2000)]
    traces, (short, long) = counted(
        rules, sentences, "#define YYMAXWORK 20000\n", " %define parse.recovery repair"
    )
    assert [(trace.status, trace.faults) for trace in traces] == [(0, []), (0, [])]
    assert long < 12 * short


def test_a_decision_reads_only_to_the_token_that_decides():
    (trace,), _ = counted(ARROWS, ["OPEN NAME IS OPEN NUM CLOSE CLOSE ARROW OPEN NAME CLOSE SEMI"])
    first_action = next(at for at, event in enumerate(trace.events) if event.startswith("rule:"))
    assert trace.events[first_action - 1] == "lex:8"
