/* The prologue of the parser that repair.py measures. A token's value is its position from 1. */
#include <stddef.h>

#define YYREPAIR_VALUE(code, value) note_insertion(code)

struct outcome {
  int status, messages;
  int start, deleted, inserted, insertions[8]; /* of the first repair; the last insertion is first */
};

static const int *input;
static int length, position, repairing;
static struct outcome *outcome;

static void note_insertion(int code)
{
  if (outcome->messages == 1)
    outcome->insertions[outcome->inserted++] = code;
}

static int yylex(int *value, int *location)
{
  repairing = 0;
  *value = *location = position;
  return position < length ? input[position++] : 0;
}

static void yyerror(const int *location, const char *message)
{
  (void) message;
  repairing = !outcome->messages++;
  if (repairing)
    outcome->start = *location;
}

/* The tokens that a repair deletes are destroyed in order, straight after its message. */
static void note_destruction(int location)
{
  repairing &= location == outcome->start + outcome->deleted;
  outcome->deleted += repairing;
}

int yyparse(void);

void parse(const int *codes, int count, struct outcome *result)
{
  input = codes;
  length = count;
  position = repairing = 0;
  outcome = result;
  result->status = yyparse();
}
