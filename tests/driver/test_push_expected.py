"""yypstate_expected_tokens where the stack is not as it is between two pushes."""

import pytest
from support.compiled import SANITIZE, STRICT, generate, run_program

from lrc.pipeline import Options

PROGRAM = r"""
%code top {
#include <stdio.h>
}
%code {
static yypstate *parser;
static void tell(void);
static void yyerror(const char *message) { printf("%s ", message); }
}
%define api.push-pull push
%define api.pure full
%define parse.error detailed
GRAMMAR
%%
static void tell(void)
{
  yysymbol_kind_t kinds[YYNTOKENS];
  int i, count = yypstate_expected_tokens(parser, kinds, YYNTOKENS);
  for (i = 0; i < count; i++)
    putchar(kinds[i] == YYSYMBOL_YYEOF ? '$' : yysymbol_name(kinds[i])[1]);
  putchar(' ');
}

int main(void)
{
  int status;
  parser = yypstate_new();
  do {
    const int code = getchar();
    tell();
    status = yypush_parse(parser, code == EOF ? 0 : code, NULL);
  } while (status == YYPUSH_MORE);
  yypstate_delete(parser);
  printf("=%d", status);
  return 0;
}
"""
LAC = "%define parse.lac full\n"
IN_ACTION = '{ printf("[%d]", (int) $#); tell(); }'


def told(grammar, text, options):
    """The tokens that are expected before each push, and behind its length in each action."""
    source = generate(PROGRAM.replace("GRAMMAR", grammar), options)
    return source, run_program(source, text, (*SANITIZE, *STRICT)).split()


@pytest.mark.parametrize("optimize", ["speed", "size"])
@pytest.mark.parametrize("lac", ["", LAC], ids=["plain", "lac"])
def test_in_the_action_of_a_rule_with_a_marker(lac, optimize):
    rules = f"%%\ns : x 'c' 'd' | 'a' x 'c' 'e' ;  x : 'a'+ 'b' 'f'* {IN_ACTION} ;"
    source, words = told(lac + rules, "aaabfce", Options("glr", optimize))
    assert "#define YYHAS_MARKERS 1" in source
    # Without LAC a default reduction hides its tokens, as in Bison.
    in_action = "[4]cf" if lac else "[4]f"
    assert words == ["a", "ab", "ab", "ab", "cf", "cf", "de", in_action, "$", "=0"]


@pytest.mark.parametrize("lac", ["", LAC], ids=["plain", "lac"])
def test_before_one_of_several_starts_is_announced(lac):
    rules = "%start list other\n%%\nlist : 'a'* 'b' ;  other : 'c' ;"
    _, words = told(lac + rules, "a" * 40 + "b", Options())
    assert words == [*["ab"] * 41, "$", "=0"]
