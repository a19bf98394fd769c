/* Runs a parser on one script for each line of input, and prints a line of events for each.
   It is compiled once, and its own steps are not counted. */
#include "probe.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TOKENS = 1 << 16, MOST_VALUES = 1 << 22, MOST_STEPS = 600000000 };
enum state { BORROWED, ALIVE, DEAD };

static struct script {
  int site, deed, countdown, quiet, length, codes[MOST_TOKENS];
} script;

static struct value {
  enum state state;
  int last; /* the position of its last token, from 1 */
  char *label;
} values[MOST_VALUES];

static struct parse {
  int values, tokens, reductions, actions, blocks, ahead, waited;
  long steps;
  struct value pending; /* what the running action has used */
} parse;

static void say(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  if (!script.quiet || *format == '!')
    vprintf(format, arguments);
  va_end(arguments);
}

void __sanitizer_cov_trace_pc(void)
{
  if (++parse.steps > MOST_STEPS) {
    fputs("the parse does not end\n", stderr);
    _Exit(1);
  }
}

int probe_deed(int site)
{
  /* Yacc's defaults can reduce by empty rules for ever. */
  if (site == AT_ACTION && parse.actions > 40 * (script.length + 2))
    return DO_ABORT;
  if (site != script.site || --script.countdown)
    return DO_NOTHING;
  say("interfered ");
  if (script.deed != DO_CLEAR) { /* the action makes no value */
    free(parse.pending.label);
    parse.pending = (struct value){0};
  }
  return script.deed;
}

int probe_is_quiet(void) { return script.quiet; }
int probe_tokens_read(void) { return parse.tokens; }
int probe_position(int value) { return values[value].last; }
void probe_note(const char *event) { say("%s ", event); }

static char *numbered(char letter, int number)
{
  char label[16];
  sprintf(label, "%c%d,", letter, number);
  return strdup(label);
}

static int new_value(enum state state, int last, char *label)
{
  values[++parse.values] = (struct value){state, last, label ? label : strdup("")};
  return parse.values;
}

int probe_lex(int *value)
{
  int code = parse.tokens < script.length ? script.codes[parse.tokens] : 0;
  int has_destructor = code != 0 && code != 256 && code != 999;
  if (++parse.tokens > script.length + 1)
    say("!read-past-the-end ");
  say("lex ");
  *value = new_value(has_destructor ? ALIVE : BORROWED, parse.tokens, numbered('t', parse.tokens));
  return code;
}

/* The token at position n is the byte at offset 2n. The block ends where the text does. */
char *probe_text(size_t *length)
{
  char *text = malloc(*length = 2 * (size_t) script.length + 2);
  memset(text, ' ', *length);
  for (int i = 0; i < script.length; i++) {
    int code = script.codes[i];
    text[2 * i + 2] = code == 256 ? '#' : code == 999 ? '@' : code > 256 ? code - 200 : code;
  }
  return text;
}

/* A token that repair has inserted has the value 0. */
static const struct value *look_at(int value, const char *use)
{
  static const struct value inserted = {BORROWED, 0, "_,"};
  if (value < 0 || value > parse.values)
    say("!%s-garbage ", use);
  else if (value && values[value].state == DEAD)
    say("!%s-dead:%s ", use, values[value].label);
  return value > 0 && value <= parse.values ? &values[value] : &inserted;
}

static const struct value *use_up(int value, const char *use)
{
  const struct value *found = look_at(value, use);
  if (found->state == ALIVE)
    values[value].state = DEAD;
  return found;
}

void probe_print(int value) { look_at(value, "printed"); }
void probe_destroy(int value) { say("destroy:%s ", use_up(value, "destroyed")->label); }

static void add_to_pending(const struct value *used)
{
  struct value *pending = &parse.pending;
  if (used->last)
    pending->last = used->last;
  if (!script.quiet) {
    size_t length = pending->label ? strlen(pending->label) : 0;
    pending->label = realloc(pending->label, length + strlen(used->label) + 1);
    strcpy(pending->label + length, used->label);
  }
}

void probe_use(int value) { add_to_pending(use_up(value, "used")); }
void probe_peek(int value) { add_to_pending(look_at(value, "seen")); }

void probe_reduced(int rule)
{
  struct value *pending = &parse.pending;
  say("rule:%d:%s ", rule, pending->label ? pending->label : "");
  if (pending->last && parse.tokens - pending->last > parse.ahead)
    parse.ahead = parse.tokens - pending->last;
  free(pending->label);
  pending->label = numbered('n', ++parse.reductions);
}

void probe_wait(int tokens)
{
  if (tokens > parse.waited)
    parse.waited = tokens;
}

int probe_result(void)
{
  struct value result = parse.pending;
  parse.pending = (struct value){0};
  parse.actions++;
  return new_value(ALIVE, result.last, result.label);
}

void probe_place(int first_line, int last_line, int first_column, int last_column)
{
  say("at:%d:%d:%d:%d ", first_line, last_line, first_column, last_column);
}

void probe_error(int position, const char *message)
{
  printf("error:%d:", position);
  for (; *message && !script.quiet; message++)
    putchar(*message == ' ' ? '_' : *message);
  putchar(' ');
}

void probe_expected(const char *moment, const int *symbols, int count)
{
  say("expects:%s:", moment);
  for (int i = 0; i < count; i++)
    say("%d,", symbols[i]);
  say(count < 0 ? "failed " : " ");
}

int probe_trace(void *stream, const char *format, ...)
{
  char line[200];
  va_list arguments;
  (void) stream;
  va_start(arguments, format);
  int length = vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  return length;
}

void *probe_malloc(size_t size)
{
  if (script.site == AT_MALLOC && !--script.countdown)
    return say("interfered "), NULL;
  parse.blocks++;
  return malloc(size);
}

void probe_free(void *block)
{
  parse.blocks -= block != NULL;
  free(block);
}

static int read_script(void)
{
  if (scanf("%d%d%d%d%d", &script.site, &script.deed, &script.countdown, &script.quiet,
            &script.length) != 5 || script.length > MOST_TOKENS)
    return 0;
  for (int i = 0; i < script.length; i++)
    if (scanf("%d", &script.codes[i]) != 1)
      return 0;
  return 1;
}

int main(void)
{
  while (read_script()) {
    parse = (struct parse){0};
    int status = run_parser();
    for (int value = 1; value <= parse.values; value++) {
      if (values[value].state == ALIVE)
        printf("leak:%s ", values[value].label);
      free(values[value].label);
    }
    free(parse.pending.label);
    printf("%d %d %d %d %ld\n", status, parse.blocks, parse.ahead, parse.waited, parse.steps);
    fflush(stdout);
  }
  return 0;
}
