/* Settles a conflict at run time. The conflict's token is the first in the queue. */

/* The tokens ahead hold a syntax error, so no choice is right. This finds the choices that get
   furthest, which lets the parser meet the error at the offending token and recover from there. */
YYRARE static int yywrite_script(yypstate *yyps, const yy_state_t *yyssp, int yyoffender)
{
  yytrial_t *yyt = &yyps->yytrial;
  const yytape_t *yytape = &yyps->yyqueue.yytape;
  int yytop = YY_CAST(int, yyssp - yyps->yystack.yyss);
  int yycount = yyoffender < 1 ? 1 : yyoffender;
  if (yycount > yytape->yysymbols.yycount)
    yycount = yytape->yysymbols.yycount;
  yytrial_begin(yyt, yyps->yystack.yyss, 64L * yycount + 20000);
  yytrial_run(yyt, &yytop, &YYSYMBOL_AT(*yytape, 0), yycount);
  if (yyt->yyexhausted)
    return 0;
  for (int yyi = yyt->yybest_fork; yyi >= 0; yyi = YYFORK(yyt, yyi).yyparent)
    if (!YYAPPEND(yyfork_t, yyps->yyscript, YYFORK(yyt, yyi)))
      return 0;
  return 1;
}

/* The script's choice, or YYHUNGRY if it has none for this decision. */
static int yyfollow_script(yypstate *yyps, int yydecision)
{
  if (yyps->yyscript.yycount && YYLAST_OF(yyfork_t, yyps->yyscript).yydecision == yydecision)
    return YYAT(yyfork_t, yyps->yyscript, --yyps->yyscript.yycount).yychoice;
  yyps->yyscript.yycount = 0;
  return YYHUNGRY;
}

static int yylook_ahead(yypstate *yyps, const yy_state_t *yyssp, int yydecision, int *yyoffender)
{
  yytape_t *yytape = &yyps->yyqueue.yytape;
  int yyanswer;
#if YYHAS_LOOKAHEAD
  YY_USE(yyssp);
#if YYHAS_SCOUT
  if (yydecision_scan[yydecision] >= 0)
#endif
  {
    yyanswer = yytape_scan(yytape, yydecision_scan[yydecision], 1);
    *yyoffender = yytape->yyprogress;
    return yyanswer;
  }
#endif
#if YYHAS_SCOUT
  yyanswer = yyscout_ask(&yyps->yyscout, yytape, yyps->yystack.yyss, yyssp, yyoffender);
  for (int yyi = 0; yyi < YYCHOICES(yydecision); yyi++)
    if (yychoice_rule[yychoice_start[yydecision] + yyi] == yyanswer)
      return yyi;
  return yyanswer < 0 ? yyanswer : YY_CAST(int, YYSTUCK);
#endif
}

/* The action to take, YYHUNGRY or YYEXHAUSTED. */
static int yydecide(yypstate *yyps, const yy_state_t *yyssp, int yydecision)
{
  int yyoffender = 0, yychoice = yyfollow_script(yyps, yydecision);
  if (yychoice == YYHUNGRY)
    yychoice = yylook_ahead(yyps, yyssp, yydecision, &yyoffender);
  if (yychoice == YYSTUCK) {
    if (!yywrite_script(yyps, yyssp, yyoffender))
      return YYEXHAUSTED;
    yychoice = yyps->yyscript.yycount ? yyfollow_script(yyps, yydecision) : 0;
  }
  return yychoice < 0 ? yychoice : yychoice_action[yychoice_start[yydecision] + yychoice];
}
