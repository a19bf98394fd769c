/* Reads grammar rules that need no terminator, and prints them with one.

   A word either continues a rule or heads the next; only the colon behind it tells. That takes two
   tokens of lookahead, so Bison reports a conflict and its parser rejects the second rule. Yacc
   itself gets by with a lexer that peeks for the colon. lrc builds the grammar as it stands.

       lrc gen rules.y -o rules.c && cc rules.c -o rules
       ./rules < sample.txt
*/

%code {
#include <ctype.h>
#include <stdio.h>

static int yylex(void);
static void yyerror(const char *message);
}

%union {
  char text[32];
}

%locations
%define parse.error detailed
%expect 0

%token <text> WORD "word"

%%

rules
  : rule
  | rules rule
  ;

rule : head alternatives  { puts(" ;"); } ;

head : WORD ':'  { printf("%s :", $WORD); } ;

alternatives
  : words
  | alternatives '|' { printf(" |"); } words
  ;

words
  : %empty
  | words WORD  { printf(" %s", $WORD); }
  ;

%%

static int yylex(void)
{
  static int line = 1;
  size_t length = 0;
  int c;

  while (isspace(c = getchar()))
    line += c == '\n';
  yylloc.first_line = yylloc.last_line = line;
  if (!isalpha(c))
    return c == EOF ? YYEOF : c ? c : YYUNDEF;
  for (; isalnum(c) || c == '_'; c = getchar()) {
    if (length == sizeof yylval.text - 1)
      return YYUNDEF;
    yylval.text[length++] = (char) c;
  }
  ungetc(c, stdin);
  yylval.text[length] = '\0';
  return WORD;
}

static void yyerror(const char *message)
{
  fprintf(stderr, "line %d: %s\n", yylloc.first_line, message);
}

int main(void)
{
  return yyparse();
}
