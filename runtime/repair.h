/* Error repair: the cheap edit at a syntax error that lets the most of the following input parse.

   An edit starts at the error or up to YYREPAIR_BACKUP tokens before it, deletes some tokens and
   inserts others. It costs the larger of the two sides. Edits are tried in order of cost, on trial
   stacks, until one carries the parse through the whole window. */

#ifndef YYREPAIR_WINDOW
# define YYREPAIR_WINDOW 32
#endif
#ifndef YYREPAIR_STEPS
# define YYREPAIR_STEPS 100000
#endif
#ifndef YYREPAIR_VALUE
# define YYREPAIR_VALUE(yycode, yyvalue) ((void) 0)
#endif

enum {
  YYREPAIR_BACKUP = 3,
  YYREPAIR_MOST_COST = 6,
  YYREPAIR_PROOF = 3,  /* tokens that must parse behind an edit */
  YYREPAIR_PENALTY = 4 /* a unit of cost must gain more than this many tokens */
};

/* A string of inserted tokens, as the last one and the string before it. */
typedef struct {
  int yyparent, yysymbol, yycost, yylength;
  int yystart; /* where it goes in the window */
  int yytop;   /* the stack behind it */
} yyinsertion_t;

typedef struct {
  int yyinsertion, yydeleted;
  int yyreach, yyscore, yydepth;
} yyedit_t;

typedef struct {
  yytrial_t *yytrial;
  yydeque_t *yyinsertions;
  int yywindow[YYREPAIR_BACKUP + YYREPAIR_WINDOW];
  int yyend; /* the offending token is at YYREPAIR_BACKUP */
  yyedit_t yybest;
} yysearch_t;

#define YYINSERTION(yys, yyi) YYAT(yyinsertion_t, *(yys)->yyinsertions, yyi)

static int yyedit_is_better(const yysearch_t *yys, const yyedit_t *yyedit)
{
  const yyedit_t *yybest = &yys->yybest;
  int yystart = YYINSERTION(yys, yyedit->yyinsertion).yystart, yybest_start;
  if (yybest->yyinsertion < 0)
    return 1;
  yybest_start = YYINSERTION(yys, yybest->yyinsertion).yystart;
  if (yyedit->yyscore != yybest->yyscore)
    return yyedit->yyscore > yybest->yyscore;
  /* A shallower stack leaves less to be closed beyond the window. */
  if (yyedit->yydepth != yybest->yydepth)
    return yyedit->yydepth < yybest->yydepth;
  if (yystart != yybest_start)
    return yystart > yybest_start;
  return yyedit->yydeleted < yybest->yydeleted;
}

static void yytry_edit(yysearch_t *yys, int yyinsertion, int yydeleted, int yycost)
{
  yytrial_t *yyt = yys->yytrial;
  int yytop = YYINSERTION(yys, yyinsertion).yytop, yynodes = yyt->yynodes.yycount;
  int yyfrom = YYINSERTION(yys, yyinsertion).yystart + yydeleted;
  int yyneeded = (yyfrom > YYREPAIR_BACKUP ? yyfrom : YYREPAIR_BACKUP) + YYREPAIR_PROOF;
  yyedit_t yyedit = {yyinsertion, yydeleted, 0, -YYREPAIR_PENALTY * yycost, 0};
  if (yyfrom >= yys->yyend)
    return;
  yyedit.yyreach = yyfrom + yytrial_run(yyt, &yytop, yys->yywindow + yyfrom, yys->yyend - yyfrom);
  if (yyedit.yyreach == yys->yyend)
    yyedit.yydepth = YYDEPTH(yyt, yytop);
  yyt->yynodes.yycount = yynodes;
  if (yyedit.yyreach < yyneeded && yyedit.yyreach < yys->yyend)
    return;
  /* To reach the end of the window is worth more than its last token. */
  yyedit.yyscore += yyedit.yyreach + (yyedit.yyreach == yys->yyend) * 2 * YYREPAIR_PENALTY;
  if (yyedit_is_better(yys, &yyedit))
    yys->yybest = yyedit;
}

/* Adds the strings that are one token longer than `yyparent` and cost `yycost`, and tries them. */
static void yyextend(yysearch_t *yys, int yyparent, int yycost)
{
  yytrial_t *yyt = yys->yytrial;
  const yyinsertion_t yyshorter = YYINSERTION(yys, yyparent);
  const int yyfirst_sibling = yys->yyinsertions->yycount;
  for (int yyi = 0; yyi < YYINSERTABLE && yyt->yysteps > 0; yyi++) {
    yyinsertion_t yynew = {yyparent, yyinsertable[yyi], yycost, yyshorter.yylength + 1,
                           yyshorter.yystart, yyshorter.yytop};
    int yynodes = yyt->yynodes.yycount, yysibling = yyfirst_sibling, yyis_new;
    if (yyshorter.yycost + yyinsertion_cost[yyi] != yycost)
      continue;
    yyis_new = yytrial_run(yyt, &yynew.yytop, &yynew.yysymbol, 1);
    for (; yyis_new && yysibling < yys->yyinsertions->yycount; yysibling++) {
      int yyother = YYINSERTION(yys, yysibling).yytop;
      yyis_new = YYTOP_STATE(yyt, yyother) != YYTOP_STATE(yyt, yynew.yytop)
                 || YYDEPTH(yyt, yyother) != YYDEPTH(yyt, yynew.yytop);
    }
    if (!yyis_new) {
      yyt->yynodes.yycount = yynodes;
      continue;
    }
    if (!YYAPPEND(yyinsertion_t, *yys->yyinsertions, yynew)) {
      yyt->yyexhausted = 1;
      return;
    }
    for (int yydeleted = 0; yydeleted <= yycost; yydeleted++)
      yytry_edit(yys, yysibling, yydeleted, yycost);
  }
}

/* Returns 1 if yybest is a repair, 0 if there is none, and YYEXHAUSTED. */
YYRARE static int yyfind_repair(yysearch_t *yys, yypstate *yyps, const yy_state_t *yyssp)
{
  yytrial_t *yyt = yys->yytrial = &yyps->yytrial;
  const int yytop = YY_CAST(int, yyssp - yyps->yystack.yyss);
  yyinsertion_t yynothing = {-1, 0, 0, 0, YYREPAIR_BACKUP, yytop};
  yys->yyinsertions = &yyps->yyinsertions;
  yys->yyinsertions->yycount = 0;
  yys->yybest.yyinsertion = -1;
  yys->yybest.yyreach = 0;
  yys->yyend = YYREPAIR_BACKUP;
  for (int yyi = 0; yyi < YYQUEUED(yyps->yyqueue) && yyi < YYREPAIR_WINDOW; yyi++)
    yys->yywindow[yys->yyend++] = YYSYMBOL_AT(yyps->yyqueue.yytape, yyi);
  yytrial_begin(yyt, yyps->yystack.yyss, 0);

  /* A token that is still on the stack has not been used by any action. */
  for (;; yynothing.yytop--) {
    int yysymbol = yystos[yyt->yyreal[yynothing.yytop]];
    if (!YYAPPEND(yyinsertion_t, *yys->yyinsertions, yynothing))
      return YYEXHAUSTED;
    if (!yynothing.yystart || yysymbol <= YYUNDEFINED_SYMBOL || yysymbol >= YYNTOKENS)
      break;
    yys->yywindow[--yynothing.yystart] = yysymbol;
  }

  for (int yycost = 1; yycost <= YYREPAIR_MOST_COST && yys->yybest.yyreach < yys->yyend; yycost++) {
    /* Each cost gets half the steps of the one before, so that long deletions get their turn. */
    int yycheaper = yys->yyinsertions->yycount;
    yyt->yysteps = (YYREPAIR_STEPS) >> (yycost - 1);
    for (int yyi = 0; yyi < yycheaper && yyt->yysteps > 0; yyi++)
      yytry_edit(yys, yyi, yycost, yycost);
    for (int yyi = 0; yyi < yycheaper && yyt->yysteps > 0 && !yyt->yyexhausted; yyi++)
      yyextend(yys, yyi, yycost);
  }
  return yyt->yyexhausted ? YY_CAST(int, YYEXHAUSTED) : yys->yybest.yyinsertion >= 0;
}

static char *yyadd_places(char *yypattern, const char *yywords, int yycount)
{
  yypattern = yystpcpy(yypattern, yywords);
  while (yycount--)
    yypattern = yystpcpy(yypattern, " %s");
  return yypattern;
}

static int yydescribe_repair(yymessage_t *yymsg, const yysearch_t *yys YYFORMALS)
{
  const yyinsertion_t *yylast = &YYINSERTION(yys, yys->yybest.yyinsertion);
  int yyinserted = yylast->yylength, yydeleted = yys->yybest.yydeleted;
  int yyfound = yydeleted ? yydeleted : 1;
  yysymbol_kind_t yyarg[2 * YYREPAIR_MOST_COST];
  char yypattern[48 + 6 * YYREPAIR_MOST_COST], *yyend = yystpcpy(yypattern, "syntax error:");
  for (const yyinsertion_t *yyi = yylast; yyi->yylength; yyi = &YYINSERTION(yys, yyi->yyparent))
    yyarg[yyi->yylength - 1] = YY_CAST(yysymbol_kind_t, yyi->yysymbol);
  for (int yyi = 0; yyi < yyfound; yyi++)
    yyarg[yyinserted + yyi] = YY_CAST(yysymbol_kind_t, yys->yywindow[yylast->yystart + yyi]);
  if (yyinserted)
    yyend = yyadd_places(yyend, " expected", yyinserted);
  yyadd_places(yyend, !yyinserted ? " unexpected" : yydeleted ? " instead of" : " before", yyfound);
  return yycompose(yymsg, yypattern, yyarg, yyinserted + yyfound YYACTUALS);
}

/* Edits the queue, whose first token is where the repair starts. Returns 0 without memory. */
static int yyapply_repair(const yysearch_t *yys, yypstate *yyps
                          YYLOCATED(YYLTYPE const *yywhere) YYFORMALS)
{
  yyqueue_t *yyqueue = &yyps->yyqueue;
  const yyinsertion_t *yyi = &YYINSERTION(yys, yys->yybest.yyinsertion);
  yyps->yyrepaired = yyqueue->yytape.yyposition + yys->yybest.yyreach - yyi->yystart;
  yyps->yyrepaired += yys->yywindow[yys->yybest.yyreach - 1] == YYEND_SYMBOL;
  yyqueue_discard(yyqueue, yys->yybest.yydeleted, "Repair: deleting" YYACTUALS);
  for (; yyi->yylength; yyi = &YYINSERTION(yys, yyi->yyparent)) {
    int yycode = yycode_of_symbol[yyi->yysymbol];
    if (!yyqueue_prepend(yyqueue, yycode, &yyno_value YYLOCATED(yywhere)))
      return 0;
    YYREPAIR_VALUE(yycode, (&YYLEXEME_AT(*yyqueue, 0).yyvalue));
  }
  yytape_forget(&yyqueue->yytape);
  return 1;
}
