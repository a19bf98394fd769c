"""Regular right parts: both ways to find a handle, values by name, and long lists."""

import random
from itertools import count, islice

import pytest
from support.compiled import (
    LOCATED,
    PURE,
    SANITIZE,
    STRICT,
    generate,
    reductions_of,
    run_grammar,
    run_program,
)
from support.grammars import from_rules, random_sentence, sample_inputs, sentence_of
from support.oracle import Oracle

from lrc.budget import Limits, OverBudget
from lrc.diagnostics import GrammarError
from lrc.methods.handles import rules_needing_lookahead, varying_rules
from lrc.methods.self_conflicts import has_self_conflict
from lrc.pipeline import Options, build_parser, pack_tables

G1 = "a : C ( a | C ) A ;"
G2 = "a : C B ( D ( C | a ) )* A ;"
G3 = "a : ( A ( B | a ) ( D ( B | a ) )* C E | B C F ) ;"
GRAMMARS_OF_EACH_KIND = 8
both_methods = pytest.mark.parametrize("handles", ["check", "count"])


def elalr(handles="auto", optimize="speed"):
    return Options("elalr", optimize, handles=handles)


@both_methods
@pytest.mark.parametrize(
    ("rules", "words", "lengths"),
    [
        (G1, "C C C A A", [3, 3]),
        (G2, "C B D C B D C D C A A", [7, 5]),
        (G3, "A B D B C F C E", [3, 6]),
        (G3, "A B D B C E", [6]),
        ("s : A t B ; t : C* ;", "A B", [0, 3]),
        ("s : A t B | t C ; t : A+ ;", "A A C", [2, 2]),
        ("s : A t B | t C ; t : A+ ;", "A A B", [1, 3]),
        ("s : ( A B* s | B B ) ;", "A B B B", [2, 3]),
        ("s : ( C s | D ) B ( D ( C | s ) )* A ;", "D B D C D C A", [7]),
    ],
)
def test_the_papers_handles_and_its_counterexamples(handles, rules, words, lengths):
    grammar = from_rules(rules).grammar
    (trace,) = run_grammar(grammar, [sentence_of(grammar, words)], elalr(handles), PURE)
    assert ([length for _, length in trace.reductions], trace.status) == (lengths, 0)


@pytest.mark.parametrize("rules", ["s : A* t ; t : A+ ;", "s : A t B C | t B D ; t : A+ ;"])
def test_a_handle_that_is_not_unique_is_a_conflict(rules):
    assert build_parser(from_rules(rules), elalr()).handle_conflicts


def test_splitting_by_counts_obeys_the_limit_on_states():
    file = from_rules(G1.replace("A ;", "A+ ;"))
    parser = build_parser(file, elalr())
    tight = Options(handles="count", limits=Limits(max_states=len(parser.automaton.states)))
    with pytest.raises(OverBudget, match="--max-states"):
        pack_tables(file, parser, tight)


def test_precedence_can_make_a_handle_unique():
    rules = "e : e ( PLUS e )+ | N ;"
    assert build_parser(from_rules(rules, "%right PLUS"), elalr()).handle_conflicts
    assert build_parser(from_rules(rules, "%left PLUS"), elalr()).conflict_counts == (0, 0)


def random_pattern(rng, symbols, depth=0):
    def group():
        options = [random_pattern(rng, symbols, depth + 1) for _ in range(rng.randint(1, 2))]
        return f"( {' | '.join(options)} ){rng.choice(['', '?', '*', '+'])}"

    parts = [
        group() if rng.random() < 0.5 / (1 + 2 * depth) else rng.choice(symbols)
        for _ in range(rng.randint(1, 3 - min(depth, 1)))
    ]
    return " ".join(parts)


def hard_grammars(kind):
    """Deterministic grammars with self conflicts, or whose handles the lookahead selects."""
    rng = random.Random(kind)
    while True:
        body = random_pattern(rng, "ABCt")
        if kind == "lookahead":
            rules = f"s : {random_pattern(rng, 'AB')} t X | t Y ; t : {body} ;"
        else:
            rules = f"t : {rng.choice('AB')} {body} {rng.choice('CD')} ;"
        try:
            file = from_rules(rules)
        except GrammarError:  # it has no sentence
            continue
        parser = build_parser(file, elalr())
        automaton = parser.automaton
        if parser.conflict_counts == (0, 0) and (
            rules_needing_lookahead(automaton)
            if kind == "lookahead"
            else any(has_self_conflict(automaton, rule) for rule in varying_rules(automaton))
        ):
            yield file.grammar


@pytest.mark.parametrize("kind", ["self conflict", "lookahead"])
def test_random_right_parts_agree_with_the_oracle(kind):
    for number, grammar in enumerate(islice(hard_grammars(kind), GRAMMARS_OF_EACH_KIND)):
        oracle, inputs = Oracle(grammar), sample_inputs(grammar, number, 80)
        directives = (PURE, LOCATED + "%define parse.lac full", "")[number % 3]
        for handles in ("check", "count", "auto")[: 2 + number % 2]:
            options = elalr(handles, ("size", "speed")[number % 2])
            traces = run_grammar(grammar, inputs, options, directives, bare_units=True)
            for sentence, trace in zip(inputs, traces, strict=True):
                assert not trace.faults
                if (trees := oracle.parses(sentence)) is not None:
                    wanted = [reductions_of(tree, grammar, bare_units=True) for tree in trees]
                    assert ([] if trace.status else [trace.reductions]) == wanted, sentence


def test_handles_behind_a_bracket_are_found_at_every_length():
    rng = random.Random(3)
    files = (from_rules(f"t : L {random_pattern(rng, 'AABBCt')} R | X ;") for _ in count())
    simple = (
        file.grammar
        for file in files
        if (parser := build_parser(file, elalr())).conflict_counts == (0, 0)
        and any(case.opener for case in pack_tables(file, parser, elalr()).cases)
    )
    for grammar in islice(simple, GRAMMARS_OF_EACH_KIND):
        inputs = [s for _ in range(60) if (s := random_sentence(grammar, rng, longest=60))]
        traces = run_grammar(grammar, inputs, elalr(), PURE)
        assert traces == run_grammar(grammar, inputs, elalr("check"), PURE)
        assert not any(trace.status or trace.faults for trace in traces)


def test_recovery_lookahead_and_pushing_combine_with_lists():
    grammar = from_rules(
        "sheet : recipe+ ; recipe : WORD COLON ( WORD | OPEN error CLOSE )* SEMI? ;"
    ).grammar
    sentence = sentence_of(grammar, "WORD COLON WORD OPEN SEMI CLOSE WORD WORD COLON WORD")
    (trace,) = run_grammar(grammar, [sentence], Options(), LOCATED + "%define api.push-pull push")
    assert trace.reductions == [(2, 7), (2, 3), (1, 2)]
    assert (trace.errors, trace.faults, trace.status) == ([(5, "syntax error")], [], 0)


def run_on_text(rules, *texts):
    """Each character is a token, and its value is its position from 1."""
    source = generate(
        "%{\n#include <stdio.h>\nint yylex(void); void yyerror(const char *);\n%}\n%locations\n"
        f"%%\n{rules}\n%%\n"
        """static int position, ended;
        int yylex(void) {
          int c = getchar();
          yylloc.first_column = yylval = ++position;
          return (ended = c == '\\n') ? 0 : c;
        }
        void yyerror(const char *message) { printf("%s", message); }
        int main(void) {
          for (int c; (c = getchar()) != EOF; position = ended = 0) {
            ungetc(c, stdin);
            yyparse();
            while (!ended) yylex();
            putchar('\\n');
          }
        }"""
    )
    return run_program(source, "\n".join([*texts, ""]), (*SANITIZE, *STRICT)).splitlines()


def test_a_label_is_decided_by_what_follows_it():
    rules = """s : ( 'i'[label] ':' )* 'i'[name] '=' ( 'n'[term] | 'i'[term] )+
      { for (int i = 1; i <= $#label; i++) printf("label %d ", $label(i));
        printf("name %d at %d, last %d of %d", $name, @name.first_column, $term($#term), $#); } ;"""
    assert run_on_text(rules, "i=n", "i:i:i=ini") == [
        "name 1 at 1, last 3 of 3",
        "label 1 label 3 name 5 at 5, last 9 of 9",
    ]


def test_names_in_a_right_part_of_fixed_length():
    rules = """s : ( a b | b a ) { printf("%d %d", $a, $b); } ; a : 'a' | a '!' ; b : 'b' ;"""
    assert run_on_text(rules, "ab", "ba", "a!b") == ["1 2", "2 1", "1 3"]


def test_a_million_elements_fit_while_nesting_is_still_limited():
    rules = """s : list ; list : '[' ( item ( ',' item )* )? ']'
      { long sum = 0; for (int i = 1; i <= $#item; i++) sum += $item(i); printf("%ld", sum); } ;
      item : 'x' | list ;"""
    long_list, deep = "[" + ",".join("x" * 1_000_000) + "]", "[x," * 30_000
    assert run_on_text(rules, long_list, deep) == [str(1_000_000 * 1_000_001), "memory exhausted"]


def test_nesting_inside_a_loop_is_limited_too():
    assert run_on_text("t : ( '(' t ')' )* ;", "(" * 30_000) == ["memory exhausted"]
