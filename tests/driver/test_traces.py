"""Chain elimination hides nothing: a trace and a location macro see what they see with Bison."""

import random
import re
import subprocess

import pytest
from support.compiled import (
    LOCATED,
    STRICT,
    generate,
    generate_with_bison,
    instrumented,
    needs_bison,
    run_program,
)
from support.grammars import from_rules, sample_inputs

from lrc.diagnostics import GrammarError
from lrc.grammar.model import ERROR, UNDEFINED
from lrc.pipeline import Options

pytestmark = needs_bison

# Each event that the program prints, from yylex, an action or yyerror, may switch the trace.
TRACES = r"""%code {
#undef stderr
#define stderr stdout
static void toss(void)
{
  static unsigned coin;
  coin = coin * 1103515245u + 12345u;
  yydebug = ALWAYS || coin >> 16 & 1;
}
#define printf(...) (toss(), printf(__VA_ARGS__))
}
%printer { fprintf(yyo, "%d", $$); } <>
"""
SPAN = """
(span).first_line = (parts)[(n) > 0].first_line, (span).last_line = (parts)[n].last_line,
(span).first_column = (parts)[(n) > 0].first_column, (span).last_column = (parts)[n].last_column
""".replace("\n", " ")
MACROS = {
    "counting": f'({SPAN}, fprintf(stdout, "at:%d:%d ", (int) (n), (span).first_line))',
    "changing": f"({SPAN}, (span).last_column += (n) == 1 ? 100 : 0)",
    "naming": f'({SPAN}, (n) != 2 && fprintf(stdout, "for:%d ", (int) yyr1[yyn]))',
}
EXTRAS = [
    "if (values % 5 == 0) YYERROR;",
    "if (values % 11 == 0) YYABORT;",
    "if (values % 13 == 0) YYACCEPT;",
    "if (values % 2) yyerrok;",
    "*(values % 2 ? &@$.last_line : &yyloc.last_column) += 10;",
    "if (values % 3 == 0 && yychar > 257) yyclearin;",
    "if (values % 3 == 0) YYBACKUP(258 + values % 4, 0);",
]
PRIVATE_NAMES = """printf("depth:%d:%d:%d:%d ", (int) (yyssp - yyss), (int) (yyvsp - yyvs),
    (int) (yylsp - yyls), (int) yystacksize);
if (yychar >= 0) printf("ahead:%d ", (int) yytoken);"""
BRAKE = "use_value(new_value()); if (values > 60) YYABORT;"
SETTINGS = {
    "impure": "%locations %debug",
    "verbose": LOCATED + "%define parse.error verbose",
    "push": LOCATED + "%define api.push-pull push %debug",
    "push and pull": "%locations %define api.push-pull both %define parse.error verbose",
    "lac": LOCATED + "%define parse.lac full %define parse.error detailed",
    "lac, pushed": LOCATED + "%define parse.lac full %define api.push-pull push",
    "consistent": LOCATED + "%define lr.default-reduction consistent %define parse.error custom",
}


def chain_rich(seed):
    """Half of the rules have one symbol, and each nonterminal can pass on to a later one."""
    rng = random.Random(seed)
    tokens, names = "ABCDEF", "stuvwxyz"
    while True:
        rules = []
        for level, lhs in enumerate(names):
            later = [*names[level + 1 : level + 3]] or tokens
            bodies = {rng.choice(later), rng.choice([*later, *tokens])}
            for _ in range(rng.randint(0, 2)):
                body = [rng.choice(tokens), *rng.choices([*names, *tokens, "error"], k=2)]
                body = rng.choice([body, body[:2], [lhs, *body[:2]], [rng.choice(later), body[0]]])
                bodies.add(" ".join(body) if rng.random() < 0.95 else "%empty")
            rules.append(f"{lhs} : {' | '.join(sorted(bodies))} ;")
        try:
            file = from_rules("\n".join(rules), "%left A %nonassoc B")
        except GrammarError:
            continue
        if len(file.grammar.nonterminals) > 6:
            yield file.grammar


def parses(source, inputs, flags):
    lines = "".join(" ".join(map(str, (0, *(t + 255 for t in each), 0))) + "\n" for each in inputs)
    output = run_program(source, lines, ("-DYYINITDEPTH=4", "-DYYMAXDEPTH=40", *flags))
    return output.splitlines()


def assert_same_output(seed, directives, flags=(), optimize="speed", choices=(*EXTRAS, "", "")):
    rng, grammar = random.Random(seed), next(chain_rich(seed))
    extras = {rule: BRAKE + rng.choice(choices) for rule in range(len(grammar.rules))}
    text = instrumented(grammar, directives, bare_units=True, extras=extras)
    inputs = sample_inputs(grammar, 1, 60)
    inputs += [(*each, rng.choice((ERROR, UNDEFINED)), *each) for each in inputs[::9]]
    # Bison's YYBACKUP leaves yylen set, so a parse that ends next pops the handle a second time.
    mended = re.sub(r"goto yybackup;(?= +\\\n)", r"yylen = 0; \g<0>", generate_with_bison(text))
    wanted = parses(mended, inputs, ("-w", *flags))
    found = parses(generate(text, Options("lalr", optimize)), inputs, (*STRICT, *flags))
    for at, (ours, bisons) in enumerate(zip(found, wanted, strict=True)):
        assert ours == bisons, "\n".join(wanted[max(0, at - 25) : at + 5])
    return "\n".join(found)


def defining(macro):
    return f"#define YYLLOC_DEFAULT(span, parts, n) (void) {MACROS[macro]}\n"


@pytest.mark.parametrize("name", SETTINGS)
@pytest.mark.parametrize(("optimize", "always"), [("speed", 0), ("speed", 1), ("size", 0)])
def test_traces(name, optimize, always):
    macro = random.Random(f"{name}{optimize}{always}").choice([None, *MACROS])
    own = f"%code requires {{\n{defining(macro)}}}" if macro else ""
    flags = ("-DYYDEBUG", f"-DALWAYS={always}")
    output = assert_same_output(
        name + optimize, f"{SETTINGS[name]} {TRACES} {own}", flags, optimize
    )
    assert "Reducing stack by rule" in output


def test_a_check_of_lookahead_is_traced_through_ebnf_and_up_to_a_decision():
    text = """%define parse.lac full %debug %code {
    #include <stdio.h>
    #undef stderr
    #define stderr stdout
    static int yylex(void) { int c = getchar(); return c == EOF ? 0 : c; }
    static void yyerror(const char *message) { puts(message); }
    } %% s : list a 'x' 'y' | list b 'x' 'z' ; list : 'n'+ ; a : %empty ; b : %empty ;
    %% int main(void) { yydebug = 1; return yyparse(); }"""
    output = run_program(generate(text, Options("auto")), "nnxz")
    assert re.findall("checking lookahead 'x':(.*)", output) == [" R3 G3 ..."]


@pytest.mark.parametrize("optimize", ["speed", "size"])
def test_the_handle_of_a_marked_rule_is_traced_with_its_own_symbols_and_values(optimize):
    text = """%debug %printer { fprintf(yyo, "%c", $$); } <> %code {
    #include <stdio.h>
    #undef stderr
    #define stderr stdout
    static int yylex(void) { int c = getchar(); return yylval = c == EOF ? 0 : c; }
    static void yyerror(const char *message) { puts(message); }
    } %% s : x 'c' 'd' | i x 'c' 'e' ; x : i+ 'b' ; i : j | j '!' ; j : 'p' | 'q' | 'r' ;
    %% int main(void) { yydebug = 1; return yyparse(); }"""
    source = generate(text, Options("glr", optimize))
    assert "#define YYHAS_MARKERS 1" in source
    handle = ["$1 = nterm i (q)", "$2 = nterm i (r)", "$3 = token 'b' (b)", "-> $$ = nterm x (q)"]
    assert " ".join(handle) in " ".join(run_program(source, "pqrbce").split())


@pytest.mark.parametrize("macro", MACROS)
@pytest.mark.parametrize("optimize", ["speed", "size"])
def test_a_location_macro_from_a_header(macro, optimize, tmp_path):
    (tmp_path / "spans.h").write_text(defining(macro))
    directives = SETTINGS["impure" if optimize == "speed" else "push"].replace("%debug", "")
    flags = ("-include", tmp_path / "spans.h", "-O1")
    assert "rule:" in assert_same_output(macro + optimize, directives, flags, optimize)


@pytest.mark.parametrize("seed", range(3))
def test_a_macro_may_name_yyloc_and_keep_its_last_value(seed):
    directives = """%locations %initial-action { yyloc = @$; } %code requires {
    #define YYLLOC_DEFAULT(span, parts, n) (yyloc.first_line += (parts)[n].last_line)
    }"""
    assert "rule:" in assert_same_output(seed, directives)


@pytest.mark.parametrize("name", ["impure", "push"])
def test_an_action_may_read_the_stacks_and_the_lookahead_by_bisons_private_names(name):
    output = assert_same_output(name, SETTINGS[name], choices=[PRIVATE_NAMES])
    assert "depth:" in output
    assert "ahead:" in output


def test_the_compiler_drops_a_macro_that_copies_even_if_an_action_takes_an_address():
    text = """%locations %debug %code requires {
    typedef struct { int start, end; } place;
    #define YYLTYPE place
    #define YYLLOC_DEFAULT(span, parts, n) \\
      ((span).start = (n) ? (parts)[1].start : (parts)[0].end, (span).end = (parts)[n].end EFFECT)
    } %code { int yylex(void); void yyerror(const char *); void note(place *); }
    %% s : t | s '+' t { note(&@$); } ; t : u | t '*' u { note(&@$); } ; u : 'a' | '(' s ')' ;"""

    def replays(effect):
        command = ["gcc", "-O2", f"-DEFFECT={effect}", "-xc", "-S", "-o", "-", "-"]
        return "yyskipped" in subprocess.check_output(command, input=generate(text), text=True)

    assert (replays(""), replays("+ 1")) == (False, True)
