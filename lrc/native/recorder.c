/* The prologue of a parser that records its reductions, for Python to build a tree from.

   A semantic value is an index into one list: the input's tokens from 1, then the end of the
   input, then the nodes as they are made. A token that the input does not hold (`error`, or one
   that repair inserted) is its code, negated. A location is a token's place from 0. */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define YYMAXDEPTH 200000000
#define YYREPAIR_VALUE(code, value) (*(value) = -(code))
#define YYLLOC_DEFAULT(current, parts, length) ((current) = YYRHSLOC(parts, (length) ? 1 : 0))

struct log {
  int *items;
  size_t length, capacity;
};

struct recording {
  const int *codes;
  int count, position;
  int last_value;
  struct log nodes;    /* for each: the rule, the number of children, their values */
  struct log messages; /* for each: the location, the length, the bytes */
  int exhausted;
};

static void append(struct recording *recording, struct log *log, int item)
{
  if (log->length == log->capacity) {
    size_t capacity = 2 * log->capacity + 1024;
    int *items = capacity < INT_MAX / 2 ? realloc(log->items, capacity * sizeof *items) : NULL;
    if (!items) {
      recording->exhausted = 1;
      return;
    }
    log->items = items;
    log->capacity = capacity;
  }
  log->items[log->length++] = item;
}

/* Its children follow by add_child. */
static int begin_node(struct recording *recording, int rule, int children)
{
  append(recording, &recording->nodes, rule);
  append(recording, &recording->nodes, children);
  return ++recording->last_value;
}

static void add_child(struct recording *recording, int value)
{
  append(recording, &recording->nodes, value);
}

static int yylex(int *value, int *location, struct recording *recording)
{
  int position = recording->position;
  *location = position;
  *value = position + 1;
  return position < recording->count ? recording->codes[recording->position++] : 0;
}

static void yyerror(const int *location, struct recording *recording, const char *message)
{
  append(recording, &recording->messages, *location);
  append(recording, &recording->messages, (int) strlen(message));
  while (*message)
    append(recording, &recording->messages, (unsigned char) *message++);
}

void release(struct recording *recording)
{
  free(recording->nodes.items);
  free(recording->messages.items);
}
