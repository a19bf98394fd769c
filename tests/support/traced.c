/* The epilogue of an instrumented parser. Each line of input has the number of the allocation that
   fails (0 for none) and then token codes. Each line of output has the events of that parse. */

static int allocations_left, blocks, position, ended;

static void *counted_malloc(size_t size)
{
  if (--allocations_left == 0)
    return NULL;
  blocks++;
  return malloc(size);
}

static void counted_free(void *block)
{
  blocks--;
  free(block);
}

#if LOCATED
static int next_token(YYSTYPE *value, YYLTYPE *location)
#else
static int next_token(YYSTYPE *value)
#endif
{
  int code = 0;
  if (!ended && (!READ_NUMBER(&code) || code <= 0))
    ended = 1;
  printf("lex:%d ", ++position);
  *value = code > 257 && code < FIRST_UNKNOWN_CODE ? new_value() : 0;
#if LOCATED
  location->first_line = location->last_line = position;
  location->first_column = location->last_column + 1;
  location->last_column += 2;
#endif
  return code;
}

#if LOCATED
# define NEXT_TOKEN(value, location) next_token(value, location)
#else
# define NEXT_TOKEN(value, location) next_token(value)
#endif

#if YYPULL
int yylex(LEX_FORMALS)
{
# if YYPURE
  return NEXT_TOKEN(value, location);
# else
  return NEXT_TOKEN(&yylval, &yylloc);
# endif
}
#endif

void yyerror(ERROR_FORMALS)
{
#if LOCATED && YYPURE
  printf("error:%d:", location->first_line);
#elif LOCATED
  printf("error:%d:", yylloc.first_line);
#else
  printf("error:0:");
#endif
  for (; *message; message++)
    putchar(*message == ' ' ? '_' : *message);
  putchar(' ');
}

#if CUSTOM
static int yyreport_syntax_error(const yypcontext_t *context)
{
  yysymbol_kind_t expected[YYNTOKENS];
  int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
  printf("error:0:%d", yypcontext_token(context));
  for (int i = 0; i < count; i++)
    printf(",%s", expected[i] ? yysymbol_name(expected[i]) : "end");
  putchar(' ');
  return count < 0 ? 2 : 0;
}
#endif

static int parse(void)
{
#if YYPULL
  return yyparse();
#else
  int status;
  yypstate *parser = yypstate_new();
# if YYPURE
  YYSTYPE value;
#  if LOCATED
  YYLTYPE location = {1, 1, 1, 1};
#  endif
# endif
  if (!parser)
    return 2;
  do {
# if !YYPURE
    yychar = NEXT_TOKEN(&yylval, &yylloc);
    status = yypush_parse(parser);
# elif LOCATED
    int code = next_token(&value, &location);
    status = yypush_parse(parser, code, &value, &location);
# else
    int code = next_token(&value);
    status = yypush_parse(parser, code, &value);
# endif
  } while (status == YYPUSH_MORE);
  yypstate_delete(parser);
  return status;
#endif
}

int main(void)
{
  while (READ_NUMBER(&allocations_left)) {
    int status, code;
    values = position = ended = 0;
#if LOCATED && !YYPURE
    yylloc.first_line = yylloc.last_line = yylloc.first_column = yylloc.last_column = 1;
#endif
    status = parse();
    while (!ended && READ_NUMBER(&code) && code > 0)
      continue;
    for (int value = 1; value <= values; value++)
      if (alive[value] > 0)
        FAULT("leak", value);
    if (blocks)
      FAULT("leak:blocks", blocks);
    printf("%d\n", status);
  }
  return 0;
}
