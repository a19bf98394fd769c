/* The lexer of a race reads an array. It is a translation unit of its own, so that it is inlined
   into no parser. */

#include "race.h"

struct race_outcome race_outcome;

static const int *first, *next;

#ifdef RACE_LOCATIONS
int yylex(race_value *value, race_location *location)
#else
int yylex(race_value *value)
#endif
{
  int code = *next;
  value->sum = (uint64_t) (next - first);
#ifdef RACE_LOCATIONS
  location->first_line = location->last_line = 1;
  location->first_column = location->last_column = (int) (next - first);
#endif
  next += code != 0;
  return code;
}

#ifdef RACE_LOCATIONS
void yyerror(const race_location *location, const char *message)
#else
void yyerror(const char *message)
#endif
{
  if (race_outcome.errors++ == 0)
    race_outcome.tokens_read = next - first;
}

/* The codes end in a zero. */
__attribute__((visibility("default"))) struct race_outcome *race(const int *codes, long laps)
{
  while (laps--) {
    race_outcome = (struct race_outcome) {0};
    first = next = codes;
    race_once();
  }
  return &race_outcome;
}
