/* A window on the input, and the lookahead automata that scan it. */

/* What a search for a choice can answer instead. */
enum { YYHUNGRY = -1, YYSTUCK = -2, YYEXHAUSTED = -3 };

#if YYHAS_LOOPING_SCANS
/* The outcome of a scan depends only on its row and its position. Remembering it at every
   YYMEMO_STRIDE-th position keeps the time linear, however often the same tokens are scanned. */
#define YYMEMO_STRIDE 16

typedef struct {
  int yyrow, yyoutcome, yynext;
} yymemo_t;

#endif
typedef struct {
  yydeque_t yysymbols;
  YYPTRDIFF_T yyposition; /* of the first symbol, in the whole input */
#if YYHAS_SCANS
  int yyrow;      /* of a scan that waits for a token, or -1 */
  int yyprogress; /* the index that it has come to */
#endif
#if YYHAS_LOOPING_SCANS
  yydeque_t yymemos, yymemo_lists;
  YYPTRDIFF_T yyfirst_list;
  int yyopen_memos; /* from here on they belong to the present scan */
#endif
} yytape_t;

#define YYSYMBOL_AT(yytape, yyi) YYAT(int, (yytape).yysymbols, yyi)

/* Call this after any change other than reading on. */
static void yytape_forget(yytape_t *yytape)
{
#if YYHAS_SCANS
  yytape->yyrow = -1;
  yytape->yyprogress = 0;
#endif
#if YYHAS_LOOPING_SCANS
  yytape->yymemos.yycount = yytape->yymemo_lists.yycount = 0;
  yytape->yyfirst_list = yytape->yyposition / YYMEMO_STRIDE;
#endif
  YY_USE(yytape);
}

static void yytape_open(yytape_t *yytape)
{
  yydeque_open(&yytape->yysymbols);
  yytape->yyposition = 0;
#if YYHAS_LOOPING_SCANS
  yydeque_open(&yytape->yymemos);
  yydeque_open(&yytape->yymemo_lists);
#endif
  yytape_forget(yytape);
}

static void yytape_close(yytape_t *yytape)
{
  yydeque_close(&yytape->yysymbols);
#if YYHAS_LOOPING_SCANS
  yydeque_close(&yytape->yymemos);
  yydeque_close(&yytape->yymemo_lists);
#endif
}

static int yytape_has_ended(const yytape_t *yytape)
{
  return yytape->yysymbols.yycount && YYLAST_OF(int, yytape->yysymbols) == YYEND_SYMBOL;
}

#if YYHAS_LOOPING_SCANS
/* The known outcome from here. If there is none, YYHUNGRY, and this scan will leave its own. */
static int yytape_recall(yytape_t *yytape)
{
  YYPTRDIFF_T yyat = yytape->yyposition + yytape->yyprogress;
  int yylist = YY_CAST(int, yyat / YYMEMO_STRIDE - yytape->yyfirst_list);
  yymemo_t yymemo = {0, 0, 0};
  while (yytape->yymemo_lists.yycount <= yylist)
    if (!YYAPPEND(int, yytape->yymemo_lists, -1))
      return YYEXHAUSTED;
  for (int yyi = YYAT(int, yytape->yymemo_lists, yylist); yyi >= 0; yyi = yymemo.yynext) {
    yymemo = YYAT(yymemo_t, yytape->yymemos, yyi);
    if (yymemo.yyrow == yytape->yyrow)
      return yymemo.yyoutcome;
  }
  yymemo.yyrow = yytape->yyrow;
  yymemo.yynext = YYAT(int, yytape->yymemo_lists, yylist);
  YYAT(int, yytape->yymemo_lists, yylist) = yytape->yymemos.yycount;
  return YYAPPEND(yymemo_t, yytape->yymemos, yymemo) ? YYHUNGRY : YYEXHAUSTED;
}

#endif
#if YYHAS_SCANS
/* Runs a lookahead automaton from index `yyfrom`, and returns the number of its choice. After
   YYHUNGRY, add a token and call again. */
static int yytape_scan(yytape_t *yytape, int yyrow, int yyfrom)
{
  int yyoutcome;
  if (yytape->yyrow < 0) {
#if YYHAS_LOOPING_SCANS
    YYPTRDIFF_T yypassed = yytape->yyposition / YYMEMO_STRIDE - yytape->yyfirst_list;
    if (yypassed > yytape->yymemo_lists.yycount / 2)
      yytape_forget(yytape);
    yytape->yyopen_memos = yytape->yymemos.yycount;
#endif
    yytape->yyrow = yyrow;
    yytape->yyprogress = yyfrom;
  }
  for (;; yytape->yyprogress++) {
    int yysymbol = YYEND_SYMBOL, yyentry;
    if (yytape->yyprogress < yytape->yysymbols.yycount)
      yysymbol = YYSYMBOL_AT(*yytape, yytape->yyprogress);
    else if (!yytape_has_ended(yytape))
      return YYHUNGRY;
#if YYHAS_LOOPING_SCANS
    if ((yytape->yyposition + yytape->yyprogress) % YYMEMO_STRIDE == 0
        && (yyoutcome = yytape_recall(yytape)) != YYHUNGRY)
      break;
#endif
    yyentry = YYSPARSE(yyscan, yytape->yyrow, yysymbol);
    if (yyentry >= YYSCAN_ROWS) {
      yyoutcome = yyentry == YYSCAN_ROWS ? YY_CAST(int, YYSTUCK) : yyentry - YYSCAN_ROWS - 1;
      break;
    }
    yytape->yyrow = yyentry;
  }
#if YYHAS_LOOPING_SCANS
  for (int yyi = yytape->yyopen_memos; yyi < yytape->yymemos.yycount; yyi++)
    YYAT(yymemo_t, yytape->yymemos, yyi).yyoutcome = yyoutcome;
#endif
  yytape->yyrow = -1;
  return yyoutcome;
}
#endif
