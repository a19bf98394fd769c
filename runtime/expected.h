/* What the parser expected, for messages and for `parse.error custom`. */

typedef struct {
  yypstate *yyps;
  yysymbol_kind_t yytoken;
#if YYHAS_LOCATIONS
  yylocation_t *yylocation;
#endif
#if YYTRACING && YYHAS_LAC
  const yy_state_t *yyssp; /* null where the tokens were found behind others in the queue */
  int yyop;
#endif
  int yyexhausted;
  char yyexpected[YYNTOKENS];
} yypcontext_t;

/* For the stack with `yyop` on top, once the first `yyahead` tokens of the queue are parsed. */
YYRARE static void yypcontext_open(yypcontext_t *yyctx, yypstate *yyps, const yy_state_t *yyssp,
                                   int yyop, int yyahead YYHEAP_FORMALS)
{
  int yysymbol;
#if YYHAS_TRIALS
  const int yyis_exact = YYHAS_LAC || YYHAS_REPAIR || YYHAS_HELPFUL || yyahead;
  yytop_t yytop;
  const int yyis_alive = yyis_exact && yylac_begin(yyps, &yytop, yyssp, yyop, yyahead YYHEAP);
  yyctx->yyexhausted = yyis_exact && yyps->yytrial.yyexhausted;
#else
  YY_USE(yyssp);
  YY_USE(yyahead);
  YYUSE_HEAP;
  yyctx->yyexhausted = 0;
#endif
#if YYTRACING && YYHAS_LAC
  yyctx->yyssp = yyahead ? YY_NULLPTR : yyssp;
  yyctx->yyop = yyop;
#endif
  yyctx->yyps = yyps;
  yyctx->yytoken = YY_CAST(yysymbol_kind_t, YYNO_TOKEN);
  YYIF_LOCATED(yyctx->yylocation = YY_NULLPTR);
  for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
    int yyverdict = 0;
#if !YYHAS_LAC
    if (yyop < YYROWS) {
      const int yyaction = yyaction_of(yyop, yycolumn_of_symbol[yysymbol]);
      yyverdict = yyaction != YYOPS + YYFAILURE && yyaction != yyunlisted[yyop];
    }
#endif
#if YYHAS_TRIALS
    if (yyis_exact)
      yyverdict = yyis_alive && !yyctx->yyexhausted && yysymbol != YYERROR_SYMBOL
                    ? yylac_admits(&yyps->yytrial, yytop, yysymbol YYHEAP)
                    : 0;
#endif
#if YYHAS_FORESIGHT
    if (YYIS_FORESEEN(yyps) && !yyahead)
      yyverdict = yyps->yyforeseen_tokens[yysymbol];
#endif
    yyctx->yyexhausted |= yyverdict < 0;
    yyctx->yyexpected[yysymbol] = yyverdict > 0 && yysymbol != YYERROR_SYMBOL;
  }
}

/* Stores the expected tokens and returns their number: 0 if they are more than `yyargn`, and
   YYENOMEM without memory. With no array it only counts. */
YYMAYBE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yyctx,
                                                     yysymbol_kind_t yyarg[], int yyargn)
{
  int yycount = 0, yysymbol;
  if (yyctx->yyexhausted)
    return YYENOMEM;
  for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
#if YYTRACING && YYHAS_LAC
    if (yyctx->yyssp && yysymbol != YYERROR_SYMBOL && yysymbol != YYUNDEFINED_SYMBOL)
      YYTRACE(yyprint_check(&yyctx->yyps->yystack, yyctx->yyssp, yyctx->yyop, yysymbol));
#endif
    if (!yyctx->yyexpected[yysymbol])
      continue;
    if (yyarg && yycount == yyargn)
      return 0;
    if (yyarg)
      yyarg[yycount] = YY_CAST(yysymbol_kind_t, yysymbol);
    yycount++;
  }
  if (yyarg && !yycount && yyargn > 0)
    yyarg[0] = YY_CAST(yysymbol_kind_t, YYNO_TOKEN);
  return yycount;
}

#if YYHAS_PUSH
/* Between two pushes these are the tokens that the next may be, even if a decision is waiting. */
YYMAYBE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yyarg[],
                                                   int yyargn)
{
  yypcontext_t yyctx;
  int yyop = *yyps->yyssp, yyahead = 0;
# if YYHAS_STARTS
  if (yyps->yyssp == yyps->yystack.yyss) { /* answer as if the goal had been announced */
    yy_state_t *const yyreal = yyps->yyssp, yyannounced[2];
    const int yycolnum = yycolumn_of_symbol[yysymbol_of_token(yyps->yygoal.yycode)];
    yyannounced[0] = YYSTART;
    yyannounced[1] = YY_CAST(yy_state_t, yyaction_of(YYSTART, yycolnum));
    yyps->yystack.yyss = yyannounced;
    yyps->yyssp = yyannounced + 1;
    YYMOVED(yyps->yystack);
    yyargn = yypstate_expected_tokens(yyps, yyarg, yyargn);
    yyps->yyssp = yyps->yystack.yyss = yyreal;
    YYMOVED(yyps->yystack);
    return yyargn;
  }
# endif
  if (yyis_merged[yyop])
    yyop = yyop_of_state[yystate_seeing(yyps->yyssp, yyps->yyseen, 0)];
# if YYHAS_QUEUE
  if (yyps->yyphase == YYASKING)
    yyahead = YYQUEUED(yyps->yyqueue);
# endif
  yypcontext_open(&yyctx, yyps, yyps->yyssp, yyop, yyahead);
  return yypcontext_expected_tokens(&yyctx, yyarg, yyargn);
}
#endif

#if YYHAS_CUSTOM_ERRORS
YYMAYBE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yyctx)
{
  return yyctx->yytoken;
}

# if YYHAS_LOCATIONS
YYMAYBE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *yyctx)
{
  return yyctx->yylocation;
}
# endif

YYEND_PRIVATE
static int yyreport_syntax_error(const yypcontext_t *yyctx YYFORMALS);
YYBEGIN_PRIVATE

# define YYDESCRIBE_AND_REPORT(yyctx, yyis_whole) \
  (yyis_whole = yyreport_syntax_error(&(yyctx) YYACTUALS) != 2)
#elif !YYHAS_HELPFUL
static int yydescribe_error(yymessage_t *yymsg, const yypcontext_t *yyctx YYHEAP_FORMALS)
{
  const char *yypatterns[6];
  yysymbol_kind_t yyarg[5];
  int yyargn = 0;
  yypatterns[0] = YY_("syntax error");
  yypatterns[1] = YY_("syntax error, unexpected %s");
  yypatterns[2] = YY_("syntax error, unexpected %s, expecting %s");
  yypatterns[3] = YY_("syntax error, unexpected %s, expecting %s or %s");
  yypatterns[4] = YY_("syntax error, unexpected %s, expecting %s or %s or %s");
  yypatterns[5] = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
  yyarg[0] = yyctx->yytoken;
  if (yyctx->yytoken != YYNO_TOKEN) {
    if (YYHAS_LAC)
      YYDPRINTF((stderr, "Constructing syntax error message\n"));
    yyargn = 1 + yypcontext_expected_tokens(yyctx, yyarg + 1, 4);
    if (YYHAS_LAC && yyargn == 1)
      YYDPRINTF((stderr, "No expected tokens.\n"));
  }
  return yycompose(yymsg, yypatterns[yyargn < 0 ? 0 : yyargn], yyarg, yyargn YYHEAP) && yyargn >= 0;
}

# define YYDESCRIBE_AND_REPORT(yyctx, yyis_whole)                        \
  yyis_whole = yydescribe_error(&yyps->yymessage, &(yyctx) YYHEAP);      \
  YYDELIVER_MESSAGE
#endif

#if !YYHAS_HELPFUL
#define YYREPORT_SYNTAX_ERROR                                            \
  do {                                                                   \
    yypcontext_t yyctx;                                                  \
    int yyis_whole;                                                      \
    yypcontext_open(&yyctx, yyps, yyssp, *yyssp, 0 YYHEAP);              \
    if (yychar != YYNO_TOKEN)                                            \
      yyctx.yytoken = YYTRANSLATE(yychar);                               \
    YYIF_LOCATED(yyctx.yylocation = &yylloc);                            \
    YYDESCRIBE_AND_REPORT(yyctx, yyis_whole);                            \
    if (!yyis_whole)                                                     \
      YYNOMEM;                                                           \
  } while (0)
#endif
