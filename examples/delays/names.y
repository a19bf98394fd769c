/* Brackets C++ qualified names such as `A::B<C::D>::E`, one to a line, by the standard's own rules.

   Behind `A::` the parser must know whether the next name ends the qualifier. That shows only after
   its template arguments, which nest, so no scan of tokens can tell: the grammar is not LR(k) for
   any k. lrc delays the decision until the name is parsed, and the actions still run in yacc's
   order. The rules are from Bertsch, Nederhof and Schmitz, "On LR Parsing with Selective Delays".

       lrc gen names.y -o names.c && cc names.c -o names
       ./names < sample.txt
*/

%code {
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int yylex(void);
static void yyerror(const char *message);
static char *join(const char *format, char *left, char *right);
}

%define api.value.type {char *}
%define parse.error detailed
%expect 0

%token IDENTIFIER "identifier" SCOPE "::"

%destructor { free($$); } IDENTIFIER name unqualified qualified qualifier template

%%

lines
  : %empty             { $$ = NULL; }
  | lines name '\n'    { puts($name); free($name); $$ = NULL; }
  ;

name : unqualified | qualified ;

unqualified : IDENTIFIER | template ;

qualified : qualifier unqualified  { $$ = join("(%s in %s)", $2, $1); } ;

qualifier
  : unqualified "::" qualifier  { $$ = join("%s/%s", $1, $3); }
  | unqualified "::"
  ;

template : IDENTIFIER '<' name '>'  { $$ = join("%s[%s]", $1, $3); } ;

%%

static char *allocate(size_t size)
{
  char *text = (char *) malloc(size);
  if (!text)
    exit(2);
  return text;
}

static char *join(const char *format, char *left, char *right)
{
  char *text = allocate(strlen(format) + strlen(left) + strlen(right));
  sprintf(text, format, left, right);
  free(left);
  free(right);
  return text;
}

static int yylex(void)
{
  enum { LONGEST = 63 };
  size_t length = 0;
  int c;

  while ((c = getchar()) == ' ' || c == '\t' || c == '\r')
    continue;
  if (c == ':')
    return getchar() == ':' ? SCOPE : YYUNDEF;
  if (!isalpha(c) && c != '_')
    return c == EOF ? YYEOF : c ? c : YYUNDEF;
  for (yylval = allocate(LONGEST + 1); length < LONGEST && (isalnum(c) || c == '_'); c = getchar())
    yylval[length++] = (char) c;
  ungetc(c, stdin);
  yylval[length] = '\0';
  return IDENTIFIER;
}

static void yyerror(const char *message)
{
  fprintf(stderr, "%s\n", message);
}

int main(void)
{
  return yyparse();
}
