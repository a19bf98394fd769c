/* Valid C11 whose syntax depends on knowing, at each point, which names are types. */

#include <assert.h>
#include <math.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

typedef int T;
typedef struct node { T T; struct node *next; } node;

static T product(T a, T b)
{
  T * pointer = &a; /* a declaration */
  {
    T T = b; /* from here on T is a variable */
    T * a;   /* a product */
  }
  T after = *pointer;
  return after * b;
}

static int shadowed_by_parameter(int T, int array[T])
{
  return T * array[0];
}

static T takes_function(T (T));

static int shadowed_by_constant_and_loop(void)
{
  for (int T = 0; T < 2; T++)
    T * 2;
  T total = sizeof (T);
  enum { T = 3 };
  goto node;
node:
  return total + (T) - 1 + (int) offsetof(node, T);
}

static double sum(int count, ...)
{
  va_list arguments;
  double total = 0x1p-2 + 1e+3;
  va_start(arguments, count);
  while (count--)
    total += va_arg(arguments, double);
  va_end(arguments);
  return total;
}

int old_style(a, b) int a; T b; { return a << b; }

int main(void)
{
  node list<:1:> = {[0] = {.T = L'x', .next = NULL}};
  _Static_assert(sizeof (T) > 1, u8"wide " "enough");
  assert(_Generic(list->T, T: 1, default: 0));
  printf("%f\n", sqrt(sum(1, 2.0)) + product(2, 3) + shadowed_by_parameter(1, (int[]){4}));
  return shadowed_by_constant_and_loop() ? EXIT_SUCCESS : EXIT_FAILURE;
}
