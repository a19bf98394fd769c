/* Settles a conflict at run time. The conflict's token is the first in the queue.

   A decision first asks its *adviser*: a lookahead automaton, or the scout that reduces late. Those
   are quick and linear, but know only part of the stack, so they choose rightly only if the tokens
   that they read hold no error. Where they do, or the adviser has no answer, the general scout
   decides. All three answer with the number of a choice, or with why they have none yet. */

#define YYDECISION(yyop) ((yyop) - YYFAILURE - 1)

/* *yyread is how many tokens the answer rests on, or 0 if it holds whatever they are. */
static YYINLINE int yyadvise(yypstate *yyps, const yy_state_t *yyssp, int yyop, int *yyread
                             YYHEAP_FORMALS)
{
  yytape_t *yytape = &yyps->yyqueue.yytape;
  int yychoice = YYSTUCK, yyrow = yydecision_automaton[YYDECISION(yyop)];
  YY_USE(yyssp);
  YY_USE(yyrow);
  YY_USE(yytape);
  YYUSE_HEAP;
  *yyread = 0;
#if YYHAS_AUTOMATA
  if (yyrow >= 0) {
    yychoice = yytape_run(yytape, yyrow, 1 YYHEAP);
    *yyread = yytape->yyprogress + (yytape->yyprogress < yytape->yysymbols.yycount);
    return yychoice < 0 ? yychoice : YYFIRST_CHOICE(yyop) + yychoice;
  }
#endif
#if YYHAS_SCOUT
  yychoice = yyask_scouts(yyps, yyssp, yyop, yyread YYHEAP);
#endif
  return yychoice;
}

/* Returns the choice if some parse by it gets through `yyread` tokens, or if the search for one is
   too long; else YYSTUCK or YYEXHAUSTED. */
static int yytry_choice(yypstate *yyps, const yy_state_t *yyssp, int yychoice, int yyread
                        YYHEAP_FORMALS)
{
  yytrial_t *yyt = &yyps->yytrial;
  yytop_t yytop;
  int yyi = 0;
  yytrial_begin(yyt, &yyps->yystack, 64L * yyread + 20000);
  yyt->yyonly = yychoice;
  if (yytrial_start(yyt, &yytop, YY_CAST(int, yyssp - yyps->yystack.yyss), *yyssp YYHEAP))
    while (yyi < yyread && yytrial_feed(yyt, &yytop, YYSYMBOL_AT(yyps->yyqueue.yytape, yyi) YYHEAP))
      yyi++;
  if (yyt->yyexhausted)
    return YYEXHAUSTED;
  return yyi < yyread && yyt->yysteps >= 0 ? YYSTUCK : yychoice;
}

/* The same for the tokens behind an advice, each of which needs trying only once. */
static YYINLINE int yyconfirm(yypstate *yyps, const yy_state_t *yyssp, int yychoice, int yyread
                              YYHEAP_FORMALS)
{
  const yytape_t *yytape = &yyps->yyqueue.yytape;
  if (!yyread || yytape->yyposition + yyread <= yyps->yyconfirmed)
    return yychoice;
  /* If the second token is wrong, it matters only to recovery and messages which choice has taken
     the first, unless one of them would meet it with endless empty reductions. */
  if (yyread == 2 && !YYHAS_RECOVERY && !YYHAS_REPAIR && !YYHAS_EMPTY_PILES
      && (!YYHAS_FORESIGHT || (YYHAS_RETRACE && !YYHAS_LAC))) {
    if (yychoice_action[yychoice] < YYOPS)
      return yychoice;
    yyread = 1;
  }
  if (yyglance(&yyps->yystack, yyssp, yytape, yyread, yychoice YYHEAP) <= 0)
    yychoice = yytry_choice(yyps, yyssp, yychoice, yyread YYHEAP);
  if (yychoice >= 0)
    yyps->yyconfirmed = yytape->yyposition + yyread;
  return yychoice;
}

/* The action to take, or else YYHUNGRY, YYEXHAUSTED, YYAMBIGUOUS, or YYFAULTY for a wrong token at
   an index from `yyrepairable` on. */
static int yydecide(yypstate *yyps, const yy_state_t *yyssp, int yyop, int yyrepairable
                    YYHEAP_FORMALS)
{
  const yytape_t *yytape = &yyps->yyqueue.yytape;
  const int yyis_general = yydecision_is_general[YYDECISION(yyop)];
  yygeneral_t *yyg = &yyps->yygeneral;
  yytrial_t *yyt = &yyps->yytrial;
  int yyanswer, yyread;
  if ((!yyg->yyawake || yyg->yyawake == YYRACING) && yytape->yyposition >= yyps->yydoubted) {
    const int yyadvice = yyadvise(yyps, yyssp, yyop, &yyread YYHEAP);
    yyanswer = yyadvice < 0 ? yyadvice : yyconfirm(yyps, yyssp, yyadvice, yyread YYHEAP);
    if (yyanswer != YYSTUCK)
      return yyanswer < 0 ? yyanswer : yychoice_action[yyanswer];
    if (yyadvice >= 0 || !yyis_general)
      yyps->yydoubted = YYEND_OF_TAPE(*yytape);
    else if ((yyanswer = yyglance_at_choices(&yyps->yystack, yyssp, yytape, yyop YYHEAP)) >= 0)
      return yychoice_action[yyanswer];
  }
  if (!yyg->yyawake && !yygeneral_wake(yyg, yyt, &yyps->yystack, yyssp YYHEAP))
    return YYEXHAUSTED;
  yyanswer = yygeneral_read(yyg, yyt, yytape, yyrepairable YYHEAP);
  yyg->yyawake = yyanswer == YYHUNGRY;
  yyg->yycredit = yyt->yysteps < 0 ? 0 : yyt->yysteps;
  if (!yyanswer)
    return yychoice_action[yygeneral_recall(yyg, yyop)];
  if (yyanswer != YYSTUCK)
    return yyanswer;
  if (yyt->yysteps >= 0)
    return YYOPS + YYFAILURE;
  if (yyis_general)
    return YYEXHAUSTED;
  /* The way to the error was too hard to find. It may now be reported early. */
  yyps->yydoubted = 0;
  yyps->yyconfirmed = YYEND_OF_TAPE(*yytape);
  yyanswer = yyadvise(yyps, yyssp, yyop, &yyread YYHEAP);
  if (yyanswer == YYSTUCK)
    yyanswer = YYFIRST_CHOICE(yyop);
  return yyanswer < 0 ? yyanswer : yychoice_action[yyanswer];
}

/* The parser has left the way that was found for it, at an error or by an action's doing. */
static void yyleave_path(yypstate *yyps)
{
  yyps->yygeneral.yyawake = yyps->yygeneral.yyscript.yycount = 0;
  yyps->yyconfirmed = yyps->yydoubted = 0;
#if YYHAS_FORESIGHT
  yyps->yyforeseen = -1;
#endif
#if YYHAS_SCOUT
  yyscout_lose_track(&yyps->yyscout);
#endif
}
