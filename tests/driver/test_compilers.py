"""The output is silent under strict warnings, as C and as C++, with gcc and with clang."""

import shutil
import subprocess

import pytest
from support.compiled import STRICT, generate

from lrc.pipeline import Options

# Beyond the promised three, the flags that projects commonly add.
MORE = ("-Wshadow", "-Wconversion", "-Wcast-qual", "-Wundef", "-Wwrite-strings")
C_ONLY = ("-Wstrict-prototypes", "-Wmissing-prototypes", "-Wdeclaration-after-statement")
DIALECTS = [
    ("gcc", "-xc", "-std=c99", "-O2", *C_ONLY),
    ("gcc", "-xc", "-std=c17", "-DYYDEBUG=1", *C_ONLY),
    ("g++", "-xc++", "-std=c++17", "-O1", "-DYYDEBUG=1"),
    ("clang", "-xc", "-std=c99", "-DYYDEBUG=1", *C_ONLY),
    ("clang", "-xc", "-std=c17", *C_ONLY),
    ("clang++", "-xc++", "-std=c++17"),
]
EVERYTHING = """
%define api.pure full %locations %param {int *context} %define api.value.type union
%type <long> A s %destructor { (void) $$; } <long> %printer { YYFPRINTF(yyo, "%ld", $$); } <long>
%code { int yylex(YYSTYPE *, YYLTYPE *, int *); void yyerror(YYLTYPE *, int *, const char *); }
"""
PLAIN = "%code { int yylex(void); void yyerror(const char *); }"
POINTERS = """%{
#define YYSTYPE char *
#define YYLTYPE const char *
#define YYLLOC_DEFAULT(span, parts, n) ((span) = (parts)[n])
#define yyerror(where, message) complain(where, yylloc, message)
%} %code { int yylex(YYSTYPE *, YYLTYPE *); void complain(YYLTYPE *, YYLTYPE, const char *); }
%locations %define api.pure full %define parse.error verbose %define parse.recovery repair
"""
SUMS = "s : A | s B A { $$ = $1 + $3; } | s error C { yyerrok; } ;"
LOOKAHEAD = "s : a C { $$ = 0; } | b D { $$ = 1; } ; a : | a B ; b : | b B ;"
DELAY = "s : a c { $$ = 0; } | b c B { $$ = 1; } ; a : D ; b : D ; c : A c B | C ;"
REGULAR = "s : A t B | t C { $$ = 0; } ; t : ( A | D[d] )+ { (void) $#d; } ;"
REPAIR = "%define parse.recovery repair "
CASES = {
    "smallest": (PLAIN, "s : %empty ;", Options()),
    "plain": (PLAIN, SUMS, Options()),
    "small": (PLAIN + "%locations %define parse.error verbose", SUMS, Options(optimize="size")),
    "lac": (EVERYTHING + "%define parse.lac full %define parse.error detailed", SUMS, Options()),
    "push": (
        EVERYTHING + "%define api.push-pull both %define parse.error verbose",
        SUMS,
        Options(),
    ),
    "impure push": (PLAIN + "%define api.push-pull both %locations", LOOKAHEAD, Options()),
    "types that are macros": (
        POINTERS + "%define api.push-pull both",
        LOOKAHEAD.replace("1", "0"),
        Options(),
    ),
    "lookahead": (PLAIN, LOOKAHEAD, Options()),
    "delay": (EVERYTHING + REPAIR, DELAY, Options("selml:1,2")),
    "pushback": (PLAIN, DELAY, Options("shift-resolve", "size")),
    "regular": (PLAIN, REGULAR, Options()),
    "repair": (EVERYTHING + REPAIR + "%define api.push-pull push", REGULAR, Options()),
}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("compilers", ["g", "clang"], ids=["gcc", "clang"])
def test_no_warning(case, compilers):
    declarations, rules, options = CASES[case]
    source = generate(f"%token A B C D\n{declarations}\n%%\n{rules}", options)
    for dialect in DIALECTS:
        if not dialect[0].startswith(compilers):
            continue
        if not shutil.which(dialect[0]):
            pytest.skip(f"{dialect[0]} is not installed")
        command = [*dialect, *STRICT, *MORE, "-S", "-o", "-", "-"]
        done = subprocess.run(command, input=source, capture_output=True, text=True)
        assert done.stderr == "", dialect
