/* What a parser under test reports to, and takes its script from. */
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* As in scripts.py. */
enum probe_site { AT_NOTHING, AT_ACTION, AT_YYERROR, AT_YYLEX, AT_MALLOC };
enum probe_deed { DO_NOTHING, DO_ABORT, DO_ACCEPT, DO_ERROR, DO_CLEAR, DO_FAIL, DO_JUMP, DO_THROW };

int probe_deed(int site); /* what the script wants done now */
int probe_is_quiet(void);
void probe_note(const char *event);
void probe_wait(int tokens); /* that a decision has read so far */

/* A value is a number that must be used up exactly once, by an action or a destructor. */
int probe_lex(int *value);
char *probe_text(size_t *length); /* the tokens, for a scanner; to be freed */
int probe_tokens_read(void);
int probe_position(int value);
void probe_use(int value);
void probe_peek(int value); /* names it in the action's event, and leaves it alive */
void probe_reduced(int rule);
int probe_result(void); /* of the values used since the last call */
void probe_destroy(int value);
void probe_print(int value);

void probe_place(int first_line, int last_line, int first_column, int last_column);
void probe_error(int position, const char *message);
void probe_expected(const char *moment, const int *symbols, int count);
int probe_trace(void *stream, const char *format, ...);
void *probe_malloc(size_t size);
void probe_free(void *block);

int run_parser(void);
int run_other_parser(void);

#ifdef __cplusplus
}
#endif
