/* Validates JSON (RFC 8259) on standard input, and counts the values in it. The parser is pure:
   all its state lives in `struct reader`. Bytes above 127 in strings are taken on trust.

       lrc gen json.y -o json.c && cc json.c -o json
       ./json < sample.json
*/

%code requires {
#include <stdio.h>

struct reader {
  FILE *file;
  int next;          /* the character after those that were taken */
  long line, column; /* of that character */
  long token_line, token_column;
  long values;
};
}

%code {
#include <ctype.h>
#include <string.h>

static int yylex(YYSTYPE *values, struct reader *reader);
static void yyerror(struct reader *reader, const char *message);
}

%define api.pure full
%define api.value.type {long}
%define parse.error detailed
%define parse.lac full
%param {struct reader *reader}

%token STRING "string" NUMBER "number" TRUE "true" FALSE "false" NIL "null"

%%

document : value  { reader->values = $1; } ;

value : object | array | STRING | NUMBER | TRUE | FALSE | NIL ;

object
  : '{' '}'          { $$ = 1; }
  | '{' members '}'  { $$ = 1 + $2; }
  ;
members
  : member
  | members ',' member  { $$ = $1 + $3; }
  ;
member : STRING ':' value  { $$ = $3; } ;

array
  : '[' ']'           { $$ = 1; }
  | '[' elements ']'  { $$ = 1 + $2; }
  ;
elements
  : value
  | elements ',' value  { $$ = $1 + $3; }
  ;

%%

static int take(struct reader *reader)
{
  int c = reader->next;
  reader->line += c == '\n';
  reader->column = c == '\n' ? 1 : reader->column + 1;
  reader->next = getc(reader->file);
  return c;
}

static int take_one_of(struct reader *reader, const char *set)
{
  return reader->next > 0 && strchr(set, reader->next) ? take(reader) : 0;
}

static int take_digits(struct reader *reader)
{
  int any = 0;
  while (take_one_of(reader, "0123456789"))
    any = 1;
  return any;
}

static int take_word(struct reader *reader, const char *word, int token)
{
  while (*word)
    if (take(reader) != *word++)
      return YYUNDEF;
  return token;
}

static int take_number(struct reader *reader)
{
  take_one_of(reader, "-");
  if (!take_one_of(reader, "0") && !take_digits(reader))
    return YYUNDEF;
  if (take_one_of(reader, ".") && !take_digits(reader))
    return YYUNDEF;
  if (take_one_of(reader, "eE")) {
    take_one_of(reader, "+-");
    if (!take_digits(reader))
      return YYUNDEF;
  }
  return NUMBER;
}

static int take_escape(struct reader *reader)
{
  int digit;
  if (!take_one_of(reader, "u"))
    return take_one_of(reader, "\"\\/bfnrt");
  for (digit = 0; digit < 4; digit++)
    if (!isxdigit(take(reader)))
      return 0;
  return 1;
}

static int take_string(struct reader *reader)
{
  int c;
  take(reader);
  while ((c = take(reader)) != '"')
    if (c < ' ' || (c == '\\' && !take_escape(reader)))
      return YYUNDEF;
  return STRING;
}

static int yylex(YYSTYPE *values, struct reader *reader)
{
  while (take_one_of(reader, " \t\r\n"))
    continue;
  reader->token_line = reader->line;
  reader->token_column = reader->column;
  *values = 1;

  switch (reader->next) {
  case EOF: return YYEOF;
  case '"': return take_string(reader);
  case 't': return take_word(reader, "true", TRUE);
  case 'f': return take_word(reader, "false", FALSE);
  case 'n': return take_word(reader, "null", NIL);
  case '{': case '}': case '[': case ']': case ',': case ':': return take(reader);
  default: return take_number(reader);
  }
}

static void yyerror(struct reader *reader, const char *message)
{
  fprintf(stderr, "%ld:%ld: %s\n", reader->token_line, reader->token_column, message);
}

int main(void)
{
  struct reader reader = {stdin, ' ', 1, 0, 0, 0, 0};
  if (yyparse(&reader) != 0)
    return 1;
  printf("valid, %ld value%s\n", reader.values, reader.values == 1 ? "" : "s");
  return 0;
}
