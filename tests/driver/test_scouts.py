"""How far a parser with a scout reads ahead, and what it spends on long input."""

from itertools import islice

import pytest
from support.compiled import (
    LOCATED,
    SANITIZE,
    STRICT,
    generate,
    instrumented,
    reductions_of,
    run_program,
    run_source,
)
from support.grammars import Shape, from_rules, sample_inputs, sentence_of
from support.interpreter import choices_of, handle_start
from support.nested_grammars import nested_grammars
from support.oracle import Node, Oracle, postorder

from lrc.automata.automaton import SHIFT
from lrc.budget import Limits
from lrc.grammar.model import END
from lrc.methods.settle import settle
from lrc.pipeline import Options

ALONE = "-DYYRACE_STEPS=0"  # the general scout gets no steps


def after(automaton, stack, choice, token):
    """The stack after a shift or a reduction, or None if the reduction has no handle."""
    states = automaton.states
    if choice == SHIFT:
        return (*stack, states[stack[-1]].shifts[token])
    start = handle_start(automaton, list(stack), choice, token)
    lhs = automaton.grammar.rules[choice].lhs
    return None if start is None else (*stack[: start + 1], states[stack[start]].gotos[lhs])


def tokens_to_decide(automaton, stack, tokens):
    """Follows every choice on stacks of its own, until one choice is left."""

    def shifted(stack, choices, token, depth):
        for choice in choices:
            new = after(automaton, stack, choice, token)
            if choice == SHIFT:
                yield new
            elif new and len(new) < depth:  # empty rules may never end
                yield from shifted(new, choices_of(automaton.states[new[-1]], token), token, depth)

    choices = choices_of(automaton.states[stack[-1]], tokens[0])
    alive = {(c, new) for c in choices for new in shifted(stack, [c], tokens[0], len(stack) + 12)}
    count = 1
    while len({choice for choice, _ in alive}) > 1:
        token = tokens[count]
        alive = {
            (choice, new)
            for choice, old in alive
            for new in shifted(
                old, choices_of(automaton.states[old[-1]], token), token, len(old) + 12
            )
        }
        count += 1
    return count if len(choices) == 1 else max(count, 2)


def most_tokens_read(automaton, tree, words):
    """At each action."""
    tokens, stack, position, read = (*words, END), (0,), 0, 0
    for step in postorder(tree):
        read = max(read, position + tokens_to_decide(automaton, stack, tokens[position:]))
        if isinstance(step, Node):
            yield read
        choice = step.rule if isinstance(step, Node) else SHIFT
        stack = after(automaton, stack, choice, tokens[position])
        position += choice == SHIFT


def tokens_read(trace):
    read = 0
    for event in trace.events:
        read += event.startswith("lex:")
        if event.startswith("rule:"):
            yield read


def check(file, method, inputs):
    """The parses are the oracle's with and without the race. With it, no token is read early."""
    grammar, automaton = file.grammar, settle(file, method, Limits()).automaton
    oracle, source = Oracle(grammar), generate(instrumented(grammar), Options(method))
    raced = run_source(source, inputs, STRICT)
    alone = run_source(source, inputs, (*SANITIZE, *STRICT, ALONE))
    for words, trace, twin in zip(inputs, raced, alone, strict=True):
        trees = oracle.parses(words)
        assert (trace.status, trace.errors, trace.faults) == (twin.status, twin.errors, [])
        if trees is not None:
            assert trace.status == (not trees), file.source.text
        if trees:
            assert trace.reductions == twin.reductions == reductions_of(trees[0], grammar)
            bounds = most_tokens_read(automaton, trees[0], words)
            assert all(map(int.__le__, tokens_read(trace), bounds)), (file.source.text, words)
    return raced, alone


@pytest.mark.parametrize("method", ["selml:3,1", "shift-resolve"])
def test_a_decision_does_not_wait_for_the_phrase_behind_it(method):
    file = from_rules("""
        s : a nest Y | b other Z ; a : W ; b : W ; other : nest | OPEN Y body ;
        nest : X | OPEN nest CLOSE ; body : X body | X ;""")
    long = sentence_of(file.grammar, "W OPEN Y" + " X" * 8 + " Z")
    raced, alone = check(file, method, [long, *sample_inputs(file.grammar)])
    assert next(tokens_read(raced[0])) == 3 < next(tokens_read(alone[0]))


@pytest.mark.parametrize(("seed", "method"), [(1, "selml:3,1"), (2, "shift-resolve")])
def test_on_random_grammars_no_token_is_read_before_it_is_needed(seed, method):
    shape = Shape(tokens=4, nonterminals=3, regular=0.1, twins=0.5, precedence=True)
    files = (f for f in nested_grammars(seed, shape) if settle(f, method, Limits(400)).scout)
    for file in islice(files, 2):
        check(file, method, sample_inputs(file.grammar))


def test_wrong_input_is_not_led_into_endless_empty_reductions():
    """Shift-resolve forgets the P, and takes C for a sign of `a`. There `u` is reduced for ever."""
    rules = """
        s : P k | Q l ; k : a n t | b n Y ; l : a n C | b n Y Y ; a : W ; b : W ;
        n : X | OPEN n CLOSE ; t : u t C | C A | D ; u : %empty %prec C ;"""
    grammar = from_rules(rules, "%left C").grammar
    source = generate(instrumented(grammar), Options("shift-resolve"))
    inputs = [sentence_of(grammar, words) for words in ("P W X C", "P W OPEN X CLOSE C A")]
    for flags in (STRICT, (ALONE,)):
        errors = [trace.errors for trace in run_source(source, inputs, flags)]
        assert errors == [[(4, "syntax error")], [(6, "syntax error")]]


def test_the_scout_is_checked_once_yyclearin_has_belied_a_decision():
    """It reads the stack's `a a` afresh, and takes the two E that are left for a sentence."""
    grammar = from_rules("s : a s E | E | B ; a : %empty ;").grammar
    directives = LOCATED + "%define parse.recovery repair %code { static int calls; }"
    drop = "if (++calls == 2) { use_value(yylval); yyclearin; }"
    source = generate(instrumented(grammar, directives, extras={4: drop}), Options("auto"))
    assert "#define YYHAS_EXACT_SCOUT 1" in source
    (trace,) = run_source(source, [sentence_of(grammar, "E E E")], (*SANITIZE, ALONE))
    kinds = [event.split(":")[0] for event in trace.events if not event.startswith("lex:")]
    assert (trace.status, kinds[:3]) == (0, ["rule", "rule", "error"])


def test_a_scout_without_stand_ins_follows_from_the_start():
    doubling = "".join(f"x{n} : x{n + 1} x{n + 1} ; " for n in range(7))
    file = from_rules(f"""
        s : x0 t ; t : a nest Y | b nest Z ; a : W ; b : W ; nest : X | OPEN nest CLOSE ;
        {doubling} x7 : X ;""")
    assert not settle(file, "auto", Limits()).scout.stand_ins_exact
    words = sentence_of(file.grammar, "X " * 128 + "W" + " OPEN" * 3 + " X" + " CLOSE" * 3 + " Z")
    source = generate(instrumented(file.grammar))
    never_wakes = source.replace(
        "  while (yyss++ < yyssp) {", "  abort();\n  while (yyss++ < yyssp) {"
    )
    assert never_wakes != source
    (trace,) = run_source(never_wakes, [words], (ALONE,))
    assert (trace.status, trace.errors) == (0, [])


# Each line of input has a count and a text to repeat. The answer is the status, the blocks of code
# that ran, the most tokens that waited at an action of `line`, and the largest allocation.
METERED = r"""
%code top {
#include <stdio.h>
#include <stdlib.h>
static long steps, waiting, ahead, repeats;
static size_t largest;
static char text[16384];
static const char *next;
#define YYMALLOC(size) malloc((size) > largest ? largest = (size) : (size))
#define YYFREE free
__attribute__((no_sanitize_coverage)) void __sanitizer_cov_trace_pc(void) { steps++; }
static int yylex(void) {
  if (!*next && repeats-- > 0) next = text;
  waiting++;
  return *next ? *next++ : 0;
}
static void yyerror(const char *message) { (void) message; }
#define LINE (ahead = waiting > ahead ? waiting : ahead, waiting = 0)
}
%right '>' '='
%%
RULES
%%
int main(void) {
  while (scanf("%ld %s", &repeats, text) == 2) {
    int status;
    next = "", steps = waiting = ahead = 0, largest = 0;
    status = yyparse();
    printf("%d %ld %ld %lu\n", status, steps, ahead, (unsigned long) largest);
  }
}
"""
ARROWS = """
line : e ';' { LINE; } | error ';' { LINE; yyerrok; } | '.' { LINE; } ;
e : 'i' | 'i' '=' e | '(' es ')' | '(' formals ')' '>' e ; es : e | es ',' e ;
formals : formal | formals ',' formal ; formal : binder | binder '=' e ; binder : 'i' ;
"""
NAMES = """
line : id ';' { LINE; } | error ';' { LINE; yyerrok; } | '.' { LINE; } ;
id : unqual | nested unqual ; nested : unqual ':' nested | unqual ':' ;
unqual : 'i' | 'i' '<' id '>' ;
"""
LANGUAGES = {
    "pushback": (ARROWS, "auto", "(i=i,i)>i;"),
    "delay": (NAMES, "auto", "i:i<i:i>:i;"),
}


def metered(rules, method, texts, *flags):
    """For each text: the figures for 200 repetitions, and for ten times as many."""
    source = generate(METERED.replace("RULES", rules), Options(method))
    assert "#define YYHAS_SCOUT 1" in source
    lines = "".join(f"{count} {text}\n" for text in texts for count in (200, 2000))
    output = run_program(source, lines, ("-w", "-fsanitize-coverage=trace-pc", *flags))
    rows = [[int(word) for word in line.split()] for line in output.splitlines()]
    assert [row[0] for row in rows] == [0] * 2 * len(texts)
    return zip(rows[::2], rows[1::2], strict=True)


@pytest.mark.parametrize("flags", [(), (ALONE,)])
@pytest.mark.parametrize("language", LANGUAGES)
def test_local_decisions_under_an_empty_rule_take_no_more_memory_on_long_input(language, flags):
    rules, method, line = LANGUAGES[language]
    for short, long in metered("file : %empty | file line ;" + rules, method, [line], *flags):
        assert long[2:] == short[2:]
        assert long[2] == len(line)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_long_list_on_the_stack_keeps_the_time_linear(language):
    """The scout falls asleep in a gap, and at each error."""
    rules, method, line = LANGUAGES[language]
    texts = [line, line + "." * 100, line + "i>>;"]
    for short, long in metered("file : line* ;" + rules, method, texts):
        assert long[1] < 12 * short[1]
        assert long[2] == short[2]


def test_dear_decisions_between_errors_do_not_wake_the_scout_each_time():
    """They cost the general scout more steps than their tokens earn."""
    rules, method, line = LANGUAGES["delay"]
    texts = [line + "i>>;"]
    for short, long in metered("file : line* ;" + rules, method, texts, "-DYYRACE_STEPS=1"):
        assert long[1] < 12 * short[1]


def test_the_scout_takes_over_where_the_general_one_would_be_quadratic():
    """A name could end at each colon, and to follow that choice is to pop the whole stack."""
    source = generate(METERED.replace("RULES", "file : line ;" + NAMES))
    lines = "".join(f"1 {'i:' * count}i;\n" for count in (450, 4500))
    output = run_program(source, lines, ("-w", "-fsanitize-coverage=trace-pc"))
    short, long = ([int(word) for word in line.split()] for line in output.splitlines())
    assert short[0] == long[0] == 0
    assert long[1] < 12 * short[1]
