/* Asks the scout that reduces late, and the general scout beside it, for one decision. */

#define YYDEEP_STACK 16

/* The scout waits for whole phrases, even where their first token has decided. So the general scout
   races it, which stops at the first token that leaves one choice. To keep the time linear it has
   only YYRACE_STEPS for each token read ahead, and a reserve of what it did not use.

   Returns 0 if those are spent. Otherwise *yyanswer is a choice, YYHUNGRY, YYEXHAUSTED, or YYSTUCK
   at a wrong token. */
static int yyrace(yypstate *yyps, const yy_state_t *yyssp, int yyop, int *yyanswer YYHEAP_FORMALS)
{
  const yytape_t *yytape = &yyps->yyqueue.yytape;
  yyrace_t *yyr = &yyps->yyscout.yyrace;
  yygeneral_t *yyg = &yyps->yygeneral;
  yytrial_t *yyt = &yyps->yytrial;
  const YYPTRDIFF_T yyfurthest = yyg->yyfurthest;
  if (yyr->yypaid < YYEND_OF_TAPE(*yytape))
    yyr->yycredit += YY_CAST(long, YYEND_OF_TAPE(*yytape) - yyr->yypaid) * (YYRACE_STEPS);
  yyr->yypaid = YYEND_OF_TAPE(*yytape);
  if (!yyg->yyawake && yyr->yycredit <= yyr->yyneeded)
    return 0;
  *yyanswer = YYEXHAUSTED;
  if (yyg->yyawake || yygeneral_wake(yyg, yyt, &yyps->yystack, yyssp YYHEAP)) {
    yyg->yyfurthest = yyr->yypaid; /* or they would earn its usual credit too */
    yyt->yysteps = yyr->yycredit;
    *yyanswer = yygeneral_read(yyg, yyt, yytape, 0 YYHEAP);
    yyr->yycredit = yyt->yysteps;
    yyg->yyfurthest = yyfurthest;
  }
  yyg->yyawake = *yyanswer == YYHUNGRY ? YYRACING : 0;
  if (*yyanswer == YYSTUCK && yyr->yycredit < 0) {
    yyr->yyneeded = 2 * yyr->yyneeded + (YYRACE_STEPS);
    return 0;
  }
  if (*yyanswer == YYFAULTY)
    *yyanswer = YYSTUCK;
  else if (!*yyanswer)
    *yyanswer = yygeneral_recall(yyg, yyop);
  return 1;
}

static int yyfollow_notes(yypstate *yyps, const yy_state_t *yyssp, int yyop, int *yyread
                          YYHEAP_FORMALS)
{
  yyscout_t *yys = &yyps->yyscout;
  const int yyrule = yyscout_ask(yys, &yyps->yyqueue.yytape, yyps->yystack.yyss, yyssp YYHEAP);
  int yychoice;
  for (yychoice = YYFIRST_CHOICE(yyop); yychoice < YYEND_OF_CHOICES(yyop); yychoice++)
    if (yychoice_rule[yychoice] == yyrule) {
      *yyread = YYHAS_EXACT_SCOUT && !yys->yyfailed && !yys->yymisled ? 0 : YYQUEUED(yyps->yyqueue);
      return yychoice;
    }
  return yyrule < 0 ? yyrule : YYSTUCK;
}

/* The scout is the quicker, and so is asked first, unless it would have to wake on a deep stack. */
static int yyask_scouts(yypstate *yyps, const yy_state_t *yyssp, int yyop, int *yyread YYHEAP_FORMALS)
{
  yyscout_t *yys = &yyps->yyscout;
  int yyanswer = YYHUNGRY;
  if (!yyps->yygeneral.yyawake && (yys->yyawake || yyssp - yyps->yystack.yyss < YYDEEP_STACK))
    yyanswer = yyfollow_notes(yyps, yyssp, yyop, yyread YYHEAP);
  if (yyanswer == YYHUNGRY && YYQUEUED(yyps->yyqueue) > 1
      && !yyrace(yyps, yyssp, yyop, &yyanswer YYHEAP))
    yyanswer = yyfollow_notes(yyps, yyssp, yyop, yyread YYHEAP);
  if (yyanswer != YYHUNGRY) {
    yys->yyrace.yyneeded = 0;
    if (yys->yyrace.yycredit > YYRACE_RESERVE)
      yys->yyrace.yycredit = YYRACE_RESERVE;
  }
  return yyanswer;
}
