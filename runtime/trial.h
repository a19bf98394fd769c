/* Trial parses: the parser's moves without its actions, on stacks that branch off the real one.

   A stack is named by its top: an index into the real stack, or the complement of a node's. */

typedef struct {
  int yybelow, yystate, yydepth;
} yynode_t;

#if YYHAS_DECISIONS
/* A choice taken at a decision. The forks of one path are linked from the last to the first. */
typedef struct {
  int yyparent, yydecision, yychoice, yytop, yyindex;
} yyfork_t;

#endif
typedef struct {
  const yy_state_t *yyreal;
  long yysteps; /* left in the budget */
  int yyexhausted;
  yydeque_t yynodes;
#if YYHAS_DECISIONS
  yydeque_t yyforks;
  int yybest_fork;
#endif
  yynode_t yyfirst_nodes[32];
} yytrial_t;

static void yytrial_open(yytrial_t *yyt)
{
  yydeque_open(&yyt->yynodes);
  yyt->yynodes.yydata = yyt->yyfirst_nodes;
  yyt->yynodes.yycapacity = sizeof yyt->yyfirst_nodes / sizeof *yyt->yyfirst_nodes;
#if YYHAS_DECISIONS
  yydeque_open(&yyt->yyforks);
#endif
}

static void yytrial_close(yytrial_t *yyt)
{
  yydeque_close(&yyt->yynodes);
#if YYHAS_DECISIONS
  yydeque_close(&yyt->yyforks);
#endif
}

static void yytrial_begin(yytrial_t *yyt, const yy_state_t *yyreal, long yysteps)
{
  yyt->yyreal = yyreal;
  yyt->yysteps = yysteps;
  yyt->yyexhausted = yyt->yynodes.yycount = 0;
}

#define YYNODE(yyt, yytop) YYAT(yynode_t, (yyt)->yynodes, ~(yytop))
#define YYTOP_STATE(yyt, yytop) ((yytop) < 0 ? YYNODE(yyt, yytop).yystate : (yyt)->yyreal[yytop])
#define YYDEPTH(yyt, yytop) ((yytop) < 0 ? YYNODE(yyt, yytop).yydepth : (yytop))
#define YYBELOW(yyt, yytop) ((yytop) < 0 ? YYNODE(yyt, yytop).yybelow : (yytop) - 1)

static int yytrial_push(yytrial_t *yyt, int *yytop, int yystate)
{
  yynode_t yynode = {*yytop, yystate, YYDEPTH(yyt, *yytop) + 1};
  if (!YYAPPEND(yynode_t, yyt->yynodes, yynode)) {
    yyt->yyexhausted = 1;
    return 0;
  }
  *yytop = -yyt->yynodes.yycount;
  return 1;
}

/* Pops a reduction's handle, or returns 0 if the token fits none. */
static int yytrial_pop(yytrial_t *yyt, int *yytop, int yycode, int yysymbol)
{
  int yylen = yylength[yycode - YYROWS];
#if YYHAS_HANDLES
  if (yylen == YYVARYING) {
    int yyrow = yywalk_begin(yycode, yysymbol);
    for (; (yyrow = YYWALK_STEP(yyrow, YYTOP_STATE(yyt, *yytop))) > YYWALK_DONE; yyt->yysteps--)
      *yytop = YYBELOW(yyt, *yytop);
    return yyrow == YYWALK_DONE;
  }
#endif
  YY_USE(yysymbol);
  while (yylen--)
    *yytop = YYBELOW(yyt, *yytop);
  return 1;
}

/* Parses until the token is shifted, and returns 0. Otherwise returns YYFAILURE or a decision.
   The first action is `yyaction`, unless that is negative. */
static int yytrial_feed(yytrial_t *yyt, int *yytop, int yyaction, int yysymbol)
{
  int yyshared = yyt->yynodes.yycount, yycode = YYTOP_STATE(yyt, *yytop);
  for (; --yyt->yysteps >= 0; yyaction = -1) {
    if (yycode < YYROWS) {
      if (yyaction < 0)
        yyaction = yyaction_of(yycode, yycolumn_of_symbol[yysymbol]);
      if (yyaction < YYCODES)
        return yytrial_push(yyt, yytop, yyaction) ? 0 : YYFAILURE;
      yycode = yyaction - YYCODES;
    }
    if (yycode >= YYACCEPTING)
      return yycode > YYFAILURE ? yycode : YYFAILURE;
    if (!yytrial_pop(yyt, yytop, yycode, yysymbol))
      break;
    /* No other stack has the nodes that this call made, so those just popped are free. */
    yyt->yynodes.yycount = -*yytop > yyshared ? -*yytop : yyshared;
    yycode = yygoto_of(yycode, YYTOP_STATE(yyt, *yytop));
    if (!yytrial_push(yyt, yytop, yycode))
      break;
  }
  return YYFAILURE;
}

#if YYHAS_DECISIONS
#define YYFORK(yyt, yyi) YYAT(yyfork_t, (yyt)->yyforks, yyi)
#define YYCHOICES(yydecision) (yychoice_start[(yydecision) + 1] - yychoice_start[yydecision])

/* How many of the tokens can be shifted, trying each way at a decision, depth first. If that is all
   of them, *yytop becomes the stack behind them. */
static int yytrial_run(yytrial_t *yyt, int *yytop, const int *yysymbols, int yycount)
{
  yyfork_t yyat = {-1, 0, 0, *yytop, 0};
  int yybest = -1, yyfork = -1, yyaction = -1;
  for (yyt->yyforks.yycount = 0;;) {
    int yystop = 0;
    while (yyat.yyindex < yycount
           && !(yystop = yytrial_feed(yyt, &yyat.yytop, yyaction, yysymbols[yyat.yyindex]))) {
      yyat.yyindex++;
      yyaction = -1;
    }
    if (yystop > YYFAILURE) {
      yyat.yyparent = yyfork;
      yyat.yydecision = yystop - YYFAILURE - 1;
      yyat.yychoice = 0;
    } else {
      if (yyat.yyindex > yybest) {
        yybest = yyat.yyindex;
        yyt->yybest_fork = yyfork;
        *yytop = yyat.yytop;
      }
      while (yyfork >= 0
             && YYFORK(yyt, yyfork).yychoice + 1 == YYCHOICES(YYFORK(yyt, yyfork).yydecision))
        yyfork = YYFORK(yyt, yyfork).yyparent;
      if (yybest == yycount || yyfork < 0 || yyt->yysteps < 0)
        return yybest;
      yyat = YYFORK(yyt, yyfork);
      yyat.yychoice++;
    }
    yyfork = yyt->yyforks.yycount;
    if (!YYAPPEND(yyfork_t, yyt->yyforks, yyat)) {
      yyt->yyexhausted = 1;
      return 0;
    }
    yyaction = yychoice_action[yychoice_start[yyat.yydecision] + yyat.yychoice];
  }
}
#else
/* How many of the tokens can be shifted. If that is all, *yytop becomes the stack behind them. */
static int yytrial_run(yytrial_t *yyt, int *yytop, const int *yysymbols, int yycount)
{
  int yyi = 0;
  while (yyi < yycount && !yytrial_feed(yyt, yytop, -1, yysymbols[yyi]))
    yyi++;
  return yyi;
}
#endif

#if YYHAS_LAC
/* Lookahead correction: 1 if the token will be shifted, 0 if not, and -2 without memory. */
static int yytrial_admits(yytrial_t *yyt, const yy_state_t *yyss, const yy_state_t *yyssp,
                          int yysymbol)
{
  int yytop = YY_CAST(int, yyssp - yyss), yyshifted;
  yytrial_begin(yyt, yyss, 64L * yytop + 1000000);
  yyshifted = yytrial_run(yyt, &yytop, &yysymbol, 1);
  if (yyt->yysteps < 0 && !yyt->yyexhausted) /* reductions without end */
    return yyt->yynodes.yycount >= (YYMAXDEPTH) ? -2 : 1;
  return yyt->yyexhausted ? -2 : yyshifted;
}
#endif
