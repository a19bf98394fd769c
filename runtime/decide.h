/* Settles a conflict at run time. The conflict's token is the first in the queue. */

/* Asks the conflict's lookahead automaton, or the scout. Returns a choice, or why there is none. */
static int yylook_ahead(yypstate *yyps, const yy_state_t *yyssp, int yydecision)
{
  yytape_t *yytape = &yyps->yyqueue.yytape;
#if YYHAS_LOOKAHEAD && YYHAS_SCOUT
  if (yydecision_scan[yydecision] >= 0)
    return yytape_scan(yytape, yydecision_scan[yydecision], 1);
#endif
#if YYHAS_SCOUT
  {
    int yyrule = yyscout_ask(&yyps->yyscout, yytape, yyps->yystack.yyss, yyssp);
    for (int yyi = 0; yyi < YYCHOICES(yydecision); yyi++)
      if (yychoice_rule[yychoice_start[yydecision] + yyi] == yyrule)
        return yyi;
    return yyrule < 0 ? yyrule : YY_CAST(int, YYSTUCK);
  }
#else
  YY_USE(yyssp);
  return yytape_scan(yytape, yydecision_scan[yydecision], 1);
#endif
}

/* An automaton that does not see the whole stack chooses rightly only if the tokens that it read
   are free of errors. So they are tried on the real stack, once. If they hold an error, the choices
   that get furthest become a script, which leads the parser to the offending token.

   Returns 0, or YYSTUCK if the first token is the offender, or YYEXHAUSTED. */
static int yycheck_queue(yypstate *yyps, const yy_state_t *yyssp, int yyis_stuck)
{
  yytrial_t *yyt = &yyps->yytrial;
  const yytape_t *yytape = &yyps->yyqueue.yytape;
  int yytop = YY_CAST(int, yyssp - yyps->yystack.yyss), yycount = yytape->yysymbols.yycount;
  int yyreach;
  yyps->yychecked = yytape->yyposition + yycount;
  yytrial_begin(yyt, yyps->yystack.yyss, 64L * yycount + 20000);
  /* It is no use searching for a way past the token that the automaton got stuck at. */
  yycount -= yyis_stuck && yycount > 1;
  yyreach = yytrial_run(yyt, &yytop, &YYSYMBOL_AT(*yytape, 0), yycount);
  if (yyt->yyexhausted)
    return YYEXHAUSTED;
  if (!yyis_stuck && (yyreach == yycount || yyt->yysteps < 0))
    return 0;
  for (int yyi = yyt->yybest_fork; yyi >= 0; yyi = YYFORK(yyt, yyi).yyparent)
    if (YYFORK(yyt, yyi).yyindex < yyreach && !YYAPPEND(yyfork_t, yyps->yyscript, YYFORK(yyt, yyi)))
      return YYEXHAUSTED;
  yyps->yychecked = yytape->yyposition + yyreach;
  return yyreach ? 0 : YY_CAST(int, YYSTUCK);
}

/* Whether it is plain without that search that no other choice gets further than `yyaction`. */
static int yyis_safe(yypstate *yyps, const yy_state_t *yyssp, int yyaction)
{
#if YYHAS_PUSHBACK || YYHAS_SCANS
  const yytape_t *yytape = &yyps->yyqueue.yytape;
  int yytop = YY_CAST(int, yyssp - yyps->yystack.yyss);
  if (yytape->yyposition + yytape->yysymbols.yycount <= yyps->yychecked)
    return 1;
  /* The second of two tokens has ruled out the others, so shifting the first is enough. */
  yytrial_begin(&yyps->yytrial, yyps->yystack.yyss, 1000);
  return yytape->yysymbols.yycount <= 2
         && (yyaction < YYCODES
             || !yytrial_feed(&yyps->yytrial, &yytop, yyaction, YYSYMBOL_AT(*yytape, 0)));
#else
  YY_USE(yyps), YY_USE(yyssp), YY_USE(yyaction);
  return 1; /* a scout with delays is an exact parser */
#endif
}

/* The script's choice for this decision, if it has one. */
static int yyfollow_script(yypstate *yyps, int yydecision, int yyotherwise)
{
  if (yyps->yyscript.yycount && YYLAST_OF(yyfork_t, yyps->yyscript).yydecision == yydecision)
    return YYAT(yyfork_t, yyps->yyscript, --yyps->yyscript.yycount).yychoice;
  yyps->yyscript.yycount = 0;
  return yyotherwise;
}

/* The action to take, YYHUNGRY or YYEXHAUSTED. */
static int yydecide(yypstate *yyps, const yy_state_t *yyssp, int yydecision)
{
  const int yyfirst = yychoice_start[yydecision];
  int yychoice = yyfollow_script(yyps, yydecision, YYHUNGRY);
  if (yychoice >= 0)
    return yychoice_action[yyfirst + yychoice];
  yychoice = yylook_ahead(yyps, yyssp, yydecision);
  if (yychoice == YYHUNGRY || yychoice == YYEXHAUSTED)
    return yychoice;
  if (yychoice == YYSTUCK || !yyis_safe(yyps, yyssp, yychoice_action[yyfirst + yychoice])) {
    int yyverdict = yycheck_queue(yyps, yyssp, yychoice == YYSTUCK);
    if (yyverdict)
      return yyverdict == YYSTUCK ? YYCODES + YYFAILURE : yyverdict;
    yychoice = yyfollow_script(yyps, yydecision, yychoice == YYSTUCK ? 0 : yychoice);
  }
  return yychoice_action[yyfirst + yychoice];
}

/* After an error, what was found out about the tokens ahead no longer holds. */
static void yyleave_path(yypstate *yyps)
{
  yyps->yyscript.yycount = 0;
  yyps->yychecked = yyps->yyqueue.yytape.yyposition;
#if YYHAS_SCOUT
  yyps->yyscout.yyawake = 0;
#endif
}
