/* Checks the syntax of one preprocessed C file, or of standard input. */

#include <stdio.h>
#include <stdlib.h>

#include "c11.h"
#include "lexer.h"

static long errors;

void yyerror(const YYLTYPE *position, const char *message)
{
  fprintf(stderr, "%s:%d:%d: %s\n", position->file, position->line, position->column, message);
  errors++;
}

/* The file's bytes with a zero behind them, or null. */
static char *read_all(FILE *file, size_t *length)
{
  char *text = NULL, *larger;
  size_t capacity = 1 << 16;

  for (*length = 0; (larger = realloc(text, capacity + 1)); capacity *= 2) {
    text = larger;
    *length += fread(text + *length, 1, capacity - *length, file);
    if (ferror(file))
      break;
    if (feof(file)) {
      text[*length] = '\0';
      return text;
    }
  }
  free(text);
  return NULL;
}

int main(int argc, char **argv)
{
  const char *name = argc > 1 ? argv[1] : "<stdin>";
  FILE *file = argc > 1 ? fopen(name, "rb") : stdin;
  size_t length;
  char *text = file ? read_all(file, &length) : NULL;

  if (!text) {
    perror(name);
    return 2;
  }
  start_lexer(name, text, text + length);
  if (yyparse() == 0 && errors == 0)
    printf("no syntax errors in %ld function%s\n", function_count, function_count == 1 ? "" : "s");
  free(text);
  return errors != 0;
}
