%code requires {
#include "tree.h"
}

%code provides {
int yylex(void);
void yyerror(const char *message);
}

%code {
#include <stdio.h>

/* Gives a node all the matches of one symbol as children. */
#define ADOPT(parent, count, child) for (int i = 1; i <= (int) (count); i++) adopt(parent, child)

static struct node *pair(struct node *parent, struct node *left, struct node *right)
{
  return adopt(adopt(parent, left), right);
}
}

%define api.value.type {struct node *}
%define parse.error detailed
%locations
%expect 0

/* The lexer makes a node of each token, so a keyword or an operator can head its own subtree. */
%token NAME "name" NUMBER "number" BECOMES ":=" LE "<=" GE ">="
%token CONST "const" VAR "var" PROCEDURE "procedure" CALL "call" BEGIN "begin" END "end"
%token IF "if" THEN "then" WHILE "while" DO "do" ODD "odd"

%%

program : block '.'  { print_tree($block); } ;

block
  : ( "const" constant ( ',' constant )* ';' )?
    ( "var" variable ( ',' variable )* ';' )?
    procedure*
    statement
      { $$ = new_node("block");
        ADOPT($$, $#constant, $constant(i));
        ADOPT($$, $#variable, $variable(i));
        ADOPT($$, $#procedure, $procedure(i));
        adopt($$, $statement); }
  ;

constant : NAME '=' NUMBER  { $$ = pair(new_node("const"), $NAME, $NUMBER); } ;

variable : NAME  { $$ = adopt(new_node("var"), $NAME); } ;

procedure : "procedure" NAME ';' block ';'  { $$ = pair($1, $NAME, $block); } ;

statement
  : %empty                                { $$ = new_node("skip"); }
  | NAME ":=" expression                  { $$ = pair($2, $NAME, $expression); }
  | ( "call" | '?' ) NAME                 { $$ = adopt($1, $NAME); }
  | '!' expression                        { $$ = adopt($1, $expression); }
  | "if" condition "then" statement       { $$ = pair($1, $2, $4); }
  | "while" condition "do" statement      { $$ = pair($1, $2, $4); }
  | "begin" statement[step] ( ';' statement[step] )* "end"
      { $$ = $1;
        ADOPT($$, $#step, $step(i)); }
  ;

condition
  : "odd" expression  { $$ = adopt($1, $2); }
  | expression ( '=' | '#' | '<' | "<=" | '>' | ">=" ) expression  { $$ = pair($2, $1, $3); }
  ;

expression
  : ( '+' | '-' )? term ( ( '+' | '-' ) term )*
      { int has_sign = $# % 2 == 0;
        $$ = has_sign ? adopt($(1), $(2)) : $(1);
        for (int i = 2 + has_sign; i < (int) $#; i += 2)
          $$ = pair($(i), $$, $(i + 1)); }
  ;

term
  : factor ( ( '*' | '/' ) factor )*
      { $$ = $1;
        for (int i = 2; i < (int) $#; i += 2)
          $$ = pair($(i), $$, $(i + 1)); }
  ;

factor
  : NAME
  | NUMBER
  | '(' expression ')'  { $$ = $expression; }
  ;

%%

void yyerror(const char *message)
{
  fprintf(stderr, "line %d: %s\n", yylloc.first_line, message);
}

int main(void)
{
  int status = yyparse();
  free_nodes();
  return status;
}
