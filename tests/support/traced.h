/* The prologue of an instrumented parser; see compiled.py. */
#include <stdio.h>
#include <stdlib.h>

/* A fuzzer replaces these. */
#ifndef FAULT
# define FAULT(kind, value) printf(kind ":%d ", value)
# define READ_NUMBER(place) (scanf("%d", place) == 1)
#endif

#define YYMALLOC counted_malloc
#define YYFREE counted_free

static void *counted_malloc(size_t size);
static void counted_free(void *block);

/* Every value is a number that must be used up exactly once, by an action or a destructor. */
static char *alive;
static int values, capacity;

static int new_value(void)
{
  if (++values >= capacity)
    alive = (char *) realloc(alive, (size_t) (capacity = 2 * values));
  alive[values] = 1;
  return values;
}

static inline void use_value(int value)
{
  if (value && !alive[value]--)
    FAULT("twice", value);
}
