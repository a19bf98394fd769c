/* What the parsers in a race share with their lexer. RACE_LOCATIONS and RACE_WIDE select the
   interface. */

#include <stdint.h>

typedef union {
  uint64_t sum;
#ifdef RACE_WIDE
  uint64_t wide[2];
#endif
} race_value;

typedef struct {
  int first_line, first_column, last_line, last_column;
} race_location;

struct race_outcome {
  uint64_t checksum;
  long tokens_read; /* when the first error was reported */
  long errors, destroyed;
};

extern struct race_outcome race_outcome;

/* Depends on the order of its operands, so the checksum tells one tree from another. */
#define MIX(sum, value) ((sum) * 1000003u + (value))

#ifdef RACE_LOCATIONS
int yylex(race_value *value, race_location *location);
void yyerror(const race_location *location, const char *message);
#else
int yylex(race_value *value);
void yyerror(const char *message);
#endif

/* Parses the whole input once. It is defined beside the parser. */
void race_once(void);
