"""What prologues, actions and the rest of a program rely on in the generated C."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from support.compiled import (
    SANITIZE,
    STRICT,
    generate,
    generate_with_bison,
    needs_bison,
    run_program,
)

from lrc.emit.sources import OutputNames
from lrc.pipeline import Options, build_parser, emit_sources
from lrc.reader.read import read_text

PROLOGUE = "%{\n#include <stdio.h>\nint yylex(void); void yyerror(const char *);\n%}\n"
EPILOGUE = """%%
int yylex(void) { int code; return scanf("%d", &code) == 1 ? yylval = code : 0; }
void yyerror(const char *message) { printf("%s\\n", message); }
int main(void) { printf("=%d\\n", yyparse()); return 0; }
"""


def program(declarations, rules):
    return f"{PROLOGUE}{declarations}\n%%\n{rules}\n{EPILOGUE}"


def codes(text):
    return " ".join(str(ord(char)) for char in text)


def sources(text, name="g.y", output="g.c", header=None):
    file = read_text(text, name)
    return emit_sources(file, build_parser(file, Options()), Options(), OutputNames(output, header))


@needs_bison
@pytest.mark.parametrize(
    ("declarations", "rules", "stdin"),
    [
        ("", "s : 'a' 'b' t ; t : 'c' { printf(\"%d %d %d\", $-1, $0, $1); } ;", codes("abc")),
        ("", "s : 'a' { $$ = $1 + 1; } 'b' { printf(\"%d %d\", $2, $3); } ;", codes("ab")),
        ("", "s : t { printf(\"%d\", $1); } ; t : 'a' { $$ = 1; break; $$ = 2; } ;", codes("a")),
        ("", "s : t | 'b' { puts(\"b\"); } ; t : 'a' { YYBACKUP('b', 7); } ;", codes("a")),
        ("", "s : t 'b' ; t : 'a' { YYBACKUP('b', 7); } | 'a' 'a' ;", codes("ab")),
        (
            "",
            "s : t 'c' { puts(\"c\"); } | t 'b' ; t : 'a' { yychar = 'c'; } | 'a' 'a' ;",
            codes("ab"),
        ),
        ("%token BIG 100000", "s : BIG BIG ;", "100000 100000 -5"),
        ("%token BIG 100000", "s : BIG BIG ;", "100000 99999"),
        ("%define api.token.raw %token A B", "s : A B ;", "3 4"),
        ('%token-table %token A "it\'s"', "s : A { puts(yytname[YYTRANSLATE(A)]); } ;", "258"),
        ('%define parse.error verbose %token A "a, b" B "\\\\b" C "c"', "s : A | B | C ;", "1"),
        ('%define parse.error detailed %token A "a, \\"b" END 0 "stop"', "s : A A ;", "258"),
        ("%initial-action { $$ = 5; yychar = 'a'; }", "s : 'a' { printf(\"%d\", $1); } ;", ""),
        (
            "%{\n#define YYINITDEPTH 4\n"
            "#define yyoverflow(message, ...) { puts(message); YYABORT; }\n%}",
            "s : 'a' | 'a' s ;",
            codes("aaaaa"),
        ),
        (
            '%{\n#define yytnamerr(to, name) ((to) ? yystpcpy(to, "?") - (char *) (to) : 1)\n%}'
            "%define parse.error verbose",
            "s : 'a' ;",
            codes("b"),
        ),
        (
            "%locations %define api.location.type {int} "
            '%{\n#define YYLLOC_DEFAULT(c, r, n) ((c) = printf("%d;", n))\n%}',
            "s : t t ; t : u ; u : 'a' | error | %empty ;",
            codes("aza"),
        ),
    ],
)
def test_as_in_bison(declarations, rules, stdin):
    text = program(declarations, rules)
    wanted = run_program(generate_with_bison(text), stdin, ("-w",))
    assert run_program(generate(text), stdin, (*SANITIZE, "-w")) == wanted


def test_two_prefixed_pure_parsers_link_and_have_no_mutable_globals(tmp_path):
    for name, token in (("one", "a"), ("two", "b")):
        text = f"""%define api.prefix {{{name}}} %define api.pure full %define api.push-pull both
        %locations %define parse.error detailed %define parse.recovery repair
        %code {{ int yylex(YYSTYPE *, YYLTYPE *); void yyerror(YYLTYPE *, const char *); }}
        %%\ns : '{token}' ;"""
        made = sources(text, output=f"{name}.c", header=f"{name}.h")
        (tmp_path / f"{name}.c").write_text(made.source)
        (tmp_path / f"{name}.h").write_text(made.header)
        subprocess.run(["cc", "-c", "-fno-pic", *STRICT, f"{name}.c"], cwd=tmp_path, check=True)
    symbols = subprocess.check_output(["nm", "one.o", "two.o"], cwd=tmp_path, text=True)
    assert not re.findall(r" [BCDd] \w+| b (?!yyno_)\w+", symbols)
    main = """#include <stdio.h>
    #include "one.h"
    #include "two.h"
    static int calls;
    int onelex(ONESTYPE *v, ONELTYPE *l) { return calls++ ? 0 : 'a'; }
    int twolex(TWOSTYPE *v, TWOLTYPE *l) { return 0; }
    void oneerror(ONELTYPE *l, const char *m) { printf("one: %s\\n", m); }
    void twoerror(TWOLTYPE *l, const char *m) { printf("two: %s\\n", m); }
    int main(void) { return oneparse() + twoparse(); }"""
    flags = ("-no-pie", f"-I{tmp_path}", tmp_path / "one.o", tmp_path / "two.o")
    assert run_program(main, "", flags) == "two: syntax error: expected 'b' before end of file\n"


@pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")
def test_class_values_move_to_a_larger_stack_by_assignment(tmp_path):
    rules = "s : 'a' | 'a' s { $$ = $2 + 'x'; } ;"
    text = program("%{\n#include <string>\n#define YYSTYPE std::string\n%}", rules)
    (tmp_path / "g.cc").write_text(generate(text.replace("yylval = code", "code")))
    subprocess.run(["g++", *SANITIZE, "-o", "g", "g.cc"], cwd=tmp_path, check=True)
    output = subprocess.check_output(tmp_path / "g", input=codes("a" * 300), text=True)
    assert output == "=0\n"


@needs_bison
@pytest.mark.parametrize(
    ("optimize", "more_rules"), [("size", 0), ("speed", 0), ("speed", 60), ("speed", 310)]
)
def test_an_action_may_pop_the_stack_or_change_yylen(optimize, more_rules):
    others = "".join(f'| "k{n}" "k{n}" {{ $$ = {n}; }}' for n in range(more_rules))
    rules = f"""list : %empty | list s ;
        s : t 'x' {{ puts("alone"); }} | 'a' t 'y' {{ puts("behind a"); }} {others} ;
        t : 'b' 'b' {{ YYPOPSTACK(1); }} | 'c' 'c' {{ yylen++; break; }}
          | 'd' 'd' {{ YYPOPSTACK(yylen); yylen = 0; }} ;"""
    text, stdin = program("", rules), codes("abbxaccxaddy")
    ours = run_program(generate(text, Options("lalr", optimize)), stdin, (*SANITIZE, "-O1"))
    assert ours == run_program(generate_with_bison(text), stdin) == "alone\nalone\nbehind a\n=0\n"


NASTY = ['*/ "', "/* \\", "??/", "??=", "%s %n", "{{ 1 + 1 }} {% raw %}", "\udce9 é"]


@pytest.mark.parametrize("text", NASTY, ids=ascii)
@pytest.mark.parametrize("mode", ["detailed", "simple %define parse.recovery repair"])
def test_text_stays_text(text, mode):
    literal = '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
    action = '{ printf("%s:%d\\n", __FILE__, __LINE__); }'
    grammar = program(f"%define parse.error {mode} %token A {literal}", f"s : {action} {literal} ;")
    made = sources(grammar, name=f"{text}\n.y", output=f"{text}.c", header=f"{text}.h")
    lines = run_program(made.source, "", (*STRICT, "-std=c99", "-trigraphs")).splitlines()
    assert lines[:2] == [text, ".y:7"]
    assert lines[2] in (
        f"syntax error, unexpected end of file, expecting {text}",
        f"syntax error: expected {text} before end of file",
    )


@pytest.mark.parametrize("output", ['a".c', "a\nb.c", "a\\"], ids=ascii)
def test_the_name_of_the_output_does_not_reach_the_assembler(output):
    made = sources(program("", "s : %empty ;"), output=output)
    assert run_program(made.source, "", (*STRICT, "-Wa,--fatal-warnings")) == "=0\n"


def test_line_directives_lead_back_into_the_output():
    made = sources(program("%union { int i; }", "s : 'a' {\n puts(\"\"); } ;"), header="g.h")
    for text, name in ((made.source, "g.c"), (made.header, "g.h")):
        numbered = list(enumerate(text.split("\n"), 1))
        returns = [(at, line) for at, line in numbered if line.endswith(f'"{name}"')]
        assert returns and all(line == f'#line {at + 1} "{name}"' for at, line in returns)


def test_the_output_is_the_same_on_every_run(tmp_path):
    rules = "s : a c | b c B | ( X[x] | Y[y] )+ { $#x + $#y; } ; a : D ; b : D ; c : A c B | C ;"
    outputs = set()
    for seed, body in ((seed, body) for seed in "12" for body in (rules, rules.replace("+", ""))):
        (tmp_path / "g.y").write_text(f"%token A B C D X Y\n%%\n{body.replace('$#x  $#y', '')}")
        command = [sys.executable, "-m", "lrc", "gen", "g.y", "-o", "g.c"]
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True)
        outputs.add((tmp_path / "g.c").read_text())
    assert len(outputs) == 2


def test_a_header_guard_has_no_double_underscore():
    file = read_text("%define api.prefix {q_} %% s : ;")
    sources = emit_sources(
        file, build_parser(file, Options()), Options(), OutputNames("x.c", "../a--b/_x.h")
    )
    assert "#ifndef YY_Q_A_B_X_H_INCLUDED\n" in sources.header
