/* What the parser expected, for messages and for `parse.error custom`. */

typedef struct {
  yypstate *yyps;
  const yy_state_t *yyssp;
  yysymbol_kind_t yytoken;
#if YYHAS_LOCATIONS
  YYLTYPE *yylocation;
#endif
} yypcontext_t;

static int yyexpects(const yypcontext_t *yyctx, int yysymbol)
{
#if YYHAS_LAC
  return yytrial_admits(&yyctx->yyps->yytrial, yyctx->yyps->yystack.yyss, yyctx->yyssp, yysymbol);
#else
  int yystate = *yyctx->yyssp, yyaction;
  if (yystate >= YYROWS)
    return 0;
  yyaction = yyaction_of(yystate, yycolumn_of_symbol[yysymbol]);
  return yyaction != YYCODES + YYFAILURE && yyaction != yyunlisted[yystate];
#endif
}

/* Stores the expected tokens and returns their number: 0 if they are more than `yyargn`, and -2
   without memory. With no array it only counts. */
YYMAYBE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yyctx,
                                                     yysymbol_kind_t yyarg[], int yyargn)
{
  int yycount = 0;
  for (int yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
    int yyverdict = yysymbol == YYERROR_SYMBOL ? 0 : yyexpects(yyctx, yysymbol);
    if (yyverdict < 0)
      return yyverdict;
    if (!yyverdict)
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
YYMAYBE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yyarg[],
                                                   int yyargn)
{
  yypcontext_t yyctx = {yyps, yyps->yyssp, YY_CAST(yysymbol_kind_t, YYNO_TOKEN)
                        YYLOCATED(YY_NULLPTR)};
  return yypcontext_expected_tokens(&yyctx, yyarg, yyargn);
}

#endif
#if YYHAS_CUSTOM_ERRORS
YYMAYBE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yyctx)
{
  return yyctx->yytoken;
}

#if YYHAS_LOCATIONS
YYMAYBE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *yyctx)
{
  return yyctx->yylocation;
}

#endif
static int yyreport_syntax_error(const yypcontext_t *yyctx YYFORMALS);
#endif
