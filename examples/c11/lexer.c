/* The tokens of preprocessed C. Line markers set the position; other directives are skipped. */

#include "lexer.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "c11.h"

/* Keywords that never reach the parser. */
enum { IGNORED = -1, IGNORED_WITH_ARGUMENTS = -2 };

/* Words that the grammar treats alike share a token. */
static const struct {
  int token;
  const char *words;
} keywords[] = {
  {BASIC_TYPE, "void char short int long float double signed unsigned _Bool __signed__ __int128"},
  {QUALIFIER, "const volatile restrict _Complex __const __volatile__ __restrict __restrict__"},
  {STORAGE_CLASS, "extern auto register _Thread_local __thread"},
  {STORAGE_CLASS, "inline _Noreturn __inline __inline__"},
  {TYPEDEF, "typedef"}, {STATIC, "static"}, {ATOMIC, "_Atomic"},
  {STRUCT, "struct"}, {UNION, "union"}, {ENUM, "enum"},
  {CASE, "case"}, {DEFAULT, "default"}, {IF, "if"}, {ELSE, "else"}, {SWITCH, "switch"},
  {WHILE, "while"}, {DO, "do"}, {FOR, "for"},
  {GOTO, "goto"}, {CONTINUE, "continue"}, {BREAK, "break"}, {RETURN, "return"},
  {SIZEOF, "sizeof"}, {ALIGNAS, "_Alignas"}, {ALIGNOF, "_Alignof __alignof __alignof__"},
  {GENERIC, "_Generic"}, {STATIC_ASSERT, "_Static_assert"},
  {ASM, "__asm __asm__"}, {TYPEOF, "__typeof __typeof__"},
  {VA_ARG, "__builtin_va_arg"}, {OFFSETOF, "__builtin_offsetof"},
  {IGNORED, "__extension__ __real__ __imag__"},
  {IGNORED_WITH_ARGUMENTS, "__attribute __attribute__"},
  {TYPEDEF_NAME, "__builtin_va_list __auto_type __int128_t __uint128_t __float128"},
  {TYPEDEF_NAME, "_Float16 _Float32 _Float32x _Float64 _Float64x _Float128"},
};

/* Longer operators come before their prefixes. */
static const struct {
  char text[4];
  int token;
} operators[] = {
  {"->", ARROW}, {"==", EQ}, {"!=", NE}, {"&&", AND}, {"||", OR}, {"++", INC}, {"--", DEC},
  {"<<=", COMPOUND_ASSIGN}, {">>=", COMPOUND_ASSIGN},
  {"<<", SHL}, {">>", SHR}, {"<=", LE}, {">=", GE}, {"...", ELLIPSIS},
  {"+=", COMPOUND_ASSIGN}, {"-=", COMPOUND_ASSIGN}, {"*=", COMPOUND_ASSIGN},
  {"/=", COMPOUND_ASSIGN}, {"%=", COMPOUND_ASSIGN}, {"&=", COMPOUND_ASSIGN},
  {"^=", COMPOUND_ASSIGN}, {"|=", COMPOUND_ASSIGN},
  {"<:", '['}, {":>", ']'}, {"<%", '{'}, {"%>", '}'},
};

static const char *next, *limit, *line_start, *file_name;
static unsigned line = 1;
static bool in_word[256], second_in_operator[256];

void start_lexer(const char *file, const char *text, const char *end)
{
  size_t i, length;
  const char *word;

  for (i = 0; i < sizeof keywords / sizeof *keywords; i++)
    for (word = keywords[i].words; *word; word += length + (word[length] == ' ')) {
      struct name *name = intern(word, length = strcspn(word, " "));
      if (keywords[i].token == TYPEDEF_NAME)
        declare(name, true);
      else
        name->keyword = keywords[i].token;
    }
  for (i = 0; i < sizeof operators / sizeof *operators; i++)
    second_in_operator[(unsigned char) operators[i].text[1]] = true;
  for (i = 0; i < sizeof in_word; i++)
    in_word[i] = isalnum((int) i) || i == '_' || i == '$' || i == '\\' || i > 127;

  file_name = file;
  next = line_start = strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? text + 3 : text;
  limit = end;
}

/* A line marker such as `# 12 "file.h" 3` describes the line after it. */
static void skip_directive(void)
{
  const char *digits = next + 1 + strspn(next + 1, " ");
  if (isdigit((unsigned char) *digits)) {
    char *rest;
    line = (unsigned) strtoul(digits, &rest, 10) - 1;
    if (rest[0] == ' ' && rest[1] == '"')
      file_name = intern(rest + 2, strcspn(rest + 2, "\"\n"))->text;
  }
  next += strcspn(next, "\n");
}

static void skip_space(void)
{
  for (;;)
    switch (*next) {
    case '\n':
      line++;
      line_start = ++next;
      break;
    case ' ': case '\t': case '\r': case '\f': case '\v':
      next++;
      break;
    case '#':
      if (line_start + strspn(line_start, " \t") != next)
        return;
      skip_directive();
      break;
    default:
      return;
    }
}

static int scan_quoted(void)
{
  char quote = *next++;
  for (; *next != quote; next++) {
    if (*next == '\\')
      next++;
    if (*next == '\n' || next == limit)
      return YYUNDEF;
  }
  next++;
  return quote == '"' ? STRING : CONSTANT;
}

/* A preprocessing number, which is more than the constants that C gives a meaning to. */
static int scan_number(void)
{
  do
    next++;
  while (in_word[(unsigned char) *next] || *next == '.'
         || ((*next == '+' || *next == '-') && strchr("eEpP", next[-1])));
  return CONSTANT;
}

static int scan_word(YYSTYPE *value)
{
  const char *start = next;
  while (in_word[(unsigned char) *next])
    next++;
  if ((*next == '"' || *next == '\'')
      && (next - start == 1 ? strchr("LuU", *start) != NULL : strncmp(start, "u8\"", 3) == 0))
    return scan_quoted();
  value->name = intern(start, (size_t) (next - start));
  if (value->name->keyword)
    return value->name->keyword;
  return value->name->is_type ? TYPEDEF_NAME : IDENTIFIER;
}

static int scan_operator(void)
{
  size_t i;
  if (second_in_operator[(unsigned char) next[1]])
    for (i = 0; i < sizeof operators / sizeof *operators; i++) {
      const char *text = operators[i].text;
      if (text[0] == next[0] && text[1] == next[1] && (!text[2] || text[2] == next[2])) {
        next += strlen(text);
        return operators[i].token;
      }
    }
  return *next++ ? next[-1] : YYUNDEF;
}

static int scan(YYSTYPE *value, YYLTYPE *position)
{
  unsigned char c;

  skip_space();
  *position = (YYLTYPE) {file_name, (int) line, (int) (next - line_start) + 1};
  if (next == limit)
    return YYEOF;
  c = (unsigned char) *next;
  if (isdigit(c) || (c == '.' && isdigit((unsigned char) next[1])))
    return scan_number();
  if (in_word[c])
    return scan_word(value);
  return c == '"' || c == '\'' ? scan_quoted() : scan_operator();
}

/* Skips to the end of the next parenthesis. False if there is none. */
static bool skip_arguments(void)
{
  YYSTYPE value;
  YYLTYPE position;
  long depth = 0;
  int token;

  while ((token = scan(&value, &position)) != YYEOF)
    if (token == '(')
      depth++;
    else if (token == ')' && --depth <= 0)
      return depth == 0;
  return false;
}

int yylex(YYSTYPE *value, YYLTYPE *position)
{
  for (;;) {
    int token = scan(value, position);
    if ((token == ASM || token == IGNORED_WITH_ARGUMENTS) && !skip_arguments())
      return YYUNDEF;
    if (token >= 0)
      return token;
  }
}
