#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "pl0.h"

static const struct {
  const char *text;
  int token;
} spellings[] = {
  {"const", CONST}, {"var", VAR}, {"procedure", PROCEDURE}, {"call", CALL},
  {"begin", BEGIN}, {"end", END}, {"if", IF}, {"then", THEN}, {"while", WHILE}, {"do", DO},
  {"odd", ODD}, {":=", BECOMES}, {"<=", LE}, {">=", GE},
};

static int continues(int first, size_t length, int c)
{
  if (isalpha(first))
    return isalnum(c);
  if (isdigit(first))
    return isdigit(c);
  return length == 1 && c == '=' && (first == ':' || first == '<' || first == '>');
}

int yylex(void)
{
  static int line = 1;
  char text[LONGEST_LABEL + 1] = "";
  size_t length = 0, i;
  int first, c;

  while (isspace(first = getchar()))
    line += first == '\n';
  yylloc.first_line = yylloc.last_line = line;
  if (first == EOF)
    return YYEOF;

  for (c = first; length == 0 || continues(first, length, c); c = getchar()) {
    if (length == LONGEST_LABEL || c == 0)
      return YYUNDEF;
    text[length++] = (char) tolower(c);
  }
  ungetc(c, stdin);

  yylval = new_node(text);
  for (i = 0; i < sizeof spellings / sizeof *spellings; i++)
    if (strcmp(text, spellings[i].text) == 0)
      return spellings[i].token;
  return isalpha(first) ? NAME : isdigit(first) ? NUMBER : first;
}
