%option noyywrap noinput nounput yylineno

%{
#include "parser.h"

#define YY_USER_ACTION yylloc.first_line = yylloc.last_line = yylineno;

static int with_text(int token)
{
  if (!(yylval.text = strdup(yytext)))
    exit(2);
  return token;
}
%}

%%

[[:space:]]+|#.*          ;
[[:alpha:]_][[:alnum:]_]* return with_text(NAME);
-?[0-9]+(\.[0-9]+)?       return with_text(NUMBER);
\"([^"\\\n]|\\.)*\"       return with_text(STRING);
[{}=;]                    return *yytext;
.                         return YYUNDEF;
