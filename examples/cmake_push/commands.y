/* Commands for a turtle on a grid: `3 n 2 (e s);` walks, and reports where it ends up.
   The caller pushes tokens as they arrive, and each command runs as soon as it is complete. */

%code requires {
struct step {
  double east, north;
};
}

%code {
#include <stdio.h>

static void yyerror(struct step *turtle, const char *message)
{
  fprintf(stderr, "at %g %g: %s\n", turtle->east, turtle->north, message);
}

static struct step add(struct step from, double times, struct step step)
{
  from.east += times * step.east;
  from.north += times * step.north;
  return from;
}

static const struct step stay = {0, 0};
}

%define api.push-pull push
%define api.pure full
%define api.value.type union
%define parse.error detailed
%parse-param {struct step *turtle}

%token <double> COUNT "count"
%token <struct step> DIRECTION "direction"
%nterm <struct step> walk move

%%

commands
  : %empty
  | commands walk ';'  { *turtle = add(*turtle, 1, $walk);
                         printf("%g %g\n", turtle->east, turtle->north); }
  ;

walk
  : %empty           { $$ = stay; }
  | walk move        { $$ = add($1, 1, $move); }
  | walk COUNT move  { $$ = add($1, $COUNT, $move); }
  ;

move
  : DIRECTION
  | '(' walk ')'  { $$ = $walk; }
  ;
