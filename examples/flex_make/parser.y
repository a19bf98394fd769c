/* Prints each setting of a nested configuration file under its full name. */

%{
#include <stdio.h>
#include <stdlib.h>

int yylex(void);
int yylex_destroy(void);
void yyerror(const char *message);

static void print_setting(const char *name, const char *value);
%}

%code requires {
struct section {
  char *name;
  struct section *outer;
};
}

%code {
static struct section *current;

static void leave_section(void);
}

%union {
  char *text;
  struct section *section;
}

%locations
%define parse.error verbose

%token <text> NAME "name" STRING "string" NUMBER "number"
%type <text> value
%type <section> heading

/* Whatever an error discards is freed. */
%destructor { free($$); } <text>
%destructor { leave_section(); } heading

%%

entries
  : %empty
  | entries entry
  ;

entry
  : NAME '=' value ';'   { print_setting($1, $3); free($1); free($3); }
  | heading entries '}'  { (void) $1; leave_section(); }
  | error ';'
  ;

heading
  : NAME '{'  { if (!($$ = malloc(sizeof *$$))) {
                  free($1);
                  YYNOMEM;
                }
                $$->name = $1;
                $$->outer = current;
                current = $$; }
  ;

value : NAME | STRING | NUMBER ;

%%

static void leave_section(void)
{
  struct section *left = current;
  current = left->outer;
  free(left->name);
  free(left);
}

static void print_path(const struct section *section)
{
  if (section) {
    print_path(section->outer);
    printf("%s.", section->name);
  }
}

static void print_setting(const char *name, const char *value)
{
  print_path(current);
  printf("%s = %s\n", name, value);
}

void yyerror(const char *message)
{
  fprintf(stderr, "line %d: %s\n", yylloc.first_line, message);
}

int main(void)
{
  int failed = yyparse() || yynerrs;
  yylex_destroy();
  return failed;
}
