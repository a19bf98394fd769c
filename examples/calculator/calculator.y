/* A desk calculator in one file: precedence, locations, and an `error` rule that skips a bad line.

       lrc gen calculator.y -o calculator.c && cc calculator.c -o calculator -lm
       ./calculator < sample.txt
*/

%code {
#include <ctype.h>
#include <math.h>
#include <stdio.h>

static int yylex(void);
static void yyerror(const char *message);
static void complain(YYLTYPE where, const char *message);

static double variables[26];
static int complaints;
}

%locations
%define parse.error detailed
%define api.value.type union

%token <double> NUMBER "number"
%token <int> VARIABLE "variable"
%token NEWLINE "end of line"
%nterm <double> expression

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%

lines
  : %empty
  | lines line
  ;

line
  : NEWLINE
  | expression NEWLINE               { printf("%.10g\n", $expression); }
  | VARIABLE '=' expression NEWLINE  { variables[$VARIABLE] = $expression; }
  | error NEWLINE                    { yyerrok; }
  ;

expression
  : NUMBER
  | VARIABLE                       { $$ = variables[$1]; }
  | expression '+' expression      { $$ = $1 + $3; }
  | expression '-' expression      { $$ = $1 - $3; }
  | expression '*' expression      { $$ = $1 * $3; }
  | expression '/' expression      { if ($3 == 0) {
                                       complain(@3, "division by zero");
                                       YYERROR;
                                     }
                                     $$ = $1 / $3; }
  | expression '^' expression      { $$ = pow($1, $3); }
  | '-' expression %prec NEGATION  { $$ = -$2; }
  | '(' expression ')'             { $$ = $2; }
  ;

%%

static int yylex(void)
{
  static int line = 1, column = 1;
  int c, width = 1;

  while ((c = getchar()) == ' ' || c == '\t' || c == '\r')
    column++;
  yylloc.first_line = yylloc.last_line = line;
  yylloc.first_column = yylloc.last_column = column;

  if (c == EOF && column == 1)
    return YYEOF;
  if (c == EOF || c == '\n') {
    line++;
    column = 1;
    return NEWLINE;
  }
  if (isdigit(c)) {
    ungetc(c, stdin);
    c = scanf("%lf%n", &yylval.NUMBER, &width) == 1 ? NUMBER : YYUNDEF;
  } else if (islower(c)) {
    yylval.VARIABLE = c - 'a';
    c = VARIABLE;
  }
  column += width;
  return c ? c : YYUNDEF;
}

static void complain(YYLTYPE where, const char *message)
{
  fprintf(stderr, "%d:%d: %s\n", where.first_line, where.first_column, message);
  complaints++;
}

static void yyerror(const char *message)
{
  complain(yylloc, message);
}

int main(void)
{
  return yyparse() || complaints;
}
