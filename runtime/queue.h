/* Tokens that have been read ahead, with their values and locations. */

#ifndef YYMAXLOOKAHEAD
# define YYMAXLOOKAHEAD 4000000
#endif

typedef struct {
  int yycode;
  YYSTYPE yyvalue;
#if YYHAS_LOCATIONS
  YYLTYPE yylocation;
#endif
} yylexeme_t;
typedef char yyvalues_read_ahead_must_be_plain_data[YYIS_PLAIN_DATA(yylexeme_t) ? 1 : -1];

typedef struct {
  yytape_t yytape;
  yydeque_t yylexemes;
} yyqueue_t;

#define YYQUEUED(yyqueue) ((yyqueue).yylexemes.yycount)
#define YYLEXEME_AT(yyqueue, yyi) YYAT(yylexeme_t, (yyqueue).yylexemes, yyi)

static void yyqueue_set(yyqueue_t *yyqueue, int yyi, int yycode, YYSTYPE const *yyvalue
                        YYLOCATED(YYLTYPE const *yywhere))
{
  yylexeme_t *yylexeme = &YYLEXEME_AT(*yyqueue, yyi);
  int yysymbol = yysymbol_of_token(yycode);
  /* When the lexer reports an error, that is not the grammar's `error`. */
  YYSYMBOL_AT(yyqueue->yytape, yyi) = yysymbol == YYERROR_SYMBOL ? YYUNDEFINED_SYMBOL : yysymbol;
  yylexeme->yycode = yycode < 0 ? 0 : yycode;
  yylexeme->yyvalue = *yyvalue;
#if YYHAS_LOCATIONS
  yylexeme->yylocation = *yywhere;
#endif
}

static int yyqueue_append(yyqueue_t *yyqueue, int yycode, YYSTYPE const *yyvalue
                          YYLOCATED(YYLTYPE const *yywhere))
{
  if (YYQUEUED(*yyqueue) >= (YYMAXLOOKAHEAD) || !YYROOM_BEHIND(int, yyqueue->yytape.yysymbols, 1)
      || !YYROOM_BEHIND(yylexeme_t, yyqueue->yylexemes, 1))
    return 0;
  yyqueue->yytape.yysymbols.yycount++;
  yyqueue_set(yyqueue, YYQUEUED(*yyqueue)++, yycode, yyvalue YYLOCATED(yywhere));
  return 1;
}

static void yyqueue_advance(yyqueue_t *yyqueue, int yycount)
{
  YYDROP_FRONT(yyqueue->yytape.yysymbols, yycount);
  YYDROP_FRONT(yyqueue->yylexemes, yycount);
  yyqueue->yytape.yyposition += yycount;
}

static int yyqueue_prepend(yyqueue_t *yyqueue, int yycode, YYSTYPE const *yyvalue
                           YYLOCATED(YYLTYPE const *yywhere))
{
  if (!YYROOM_BEFORE(int, yyqueue->yytape.yysymbols, 1)
      || !YYROOM_BEFORE(yylexeme_t, yyqueue->yylexemes, 1))
    return 0;
  yyqueue_advance(yyqueue, -1);
  yyqueue_set(yyqueue, 0, yycode, yyvalue YYLOCATED(yywhere));
  return 1;
}

/* Copies a token out, and returns its code. */
static int yyqueue_get(const yyqueue_t *yyqueue, int yyi, YYSTYPE *yyvalue
                       YYLOCATED(YYLTYPE *yywhere))
{
  const yylexeme_t *yylexeme = &YYLEXEME_AT(*yyqueue, yyi);
  *yyvalue = yylexeme->yyvalue;
#if YYHAS_LOCATIONS
  *yywhere = yylexeme->yylocation;
#endif
  return yylexeme->yycode;
}

static int yyqueue_take(yyqueue_t *yyqueue, YYSTYPE *yyvalue YYLOCATED(YYLTYPE *yywhere))
{
  int yycode = yyqueue_get(yyqueue, 0, yyvalue YYLOCATED(yywhere));
  yyqueue_advance(yyqueue, 1);
  return yycode;
}

static void yyqueue_discard(yyqueue_t *yyqueue, int yycount, const char *yytitle YYFORMALS)
{
  YYUSE_PARAMETERS;
  YY_USE(yytitle);
  for (int yyi = 0; yyi < yycount; yyi++)
    YYDISCARD(yytitle, YYSYMBOL_AT(yyqueue->yytape, yyi), &YYLEXEME_AT(*yyqueue, yyi).yyvalue,
              &YYLEXEME_AT(*yyqueue, yyi).yylocation);
  yyqueue_advance(yyqueue, yycount);
}
