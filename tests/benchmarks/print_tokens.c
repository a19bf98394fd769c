/* Stands between the C11 example's parser and its lexer, and prints each token's code. */

#include <stdio.h>

#include "c11.h"

int printing_yylex(YYSTYPE *value, YYLTYPE *position)
{
  int code = yylex(value, position);
  printf("%d\n", code);
  return code;
}
