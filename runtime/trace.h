/* Traces, in the report's states and with the steps that chain elimination skips. */

#if YYTRACING
YYRARE static void yyprint_stack(const yystack_t *yystack, const yy_state_t *yytop, int yystate)
{
  const yy_state_t *yyslot;
  YYFPRINTF(stderr, "Stack now");
  for (yyslot = yystack->yyss; yyslot < yytop; yyslot++)
    YYFPRINTF(stderr, " %d", yystate_under(yyslot, yystos[yyslot[1]]));
  YYFPRINTF(stderr, " %d\n", yystate);
}

YYRARE static void yyprint_entry(const yystack_t *yystack, const yy_state_t *yytop, int yystate)
{
  YYFPRINTF(stderr, "Entering state %d\n", yystate);
  yyprint_stack(yystack, yytop, yystate);
}

/* The handle has `yylen` slots, and `yylast` is the symbol of the top one. Its ops end at `yytop`,
   and its values at the index `yyend`. */
static void yyprint_handle(const yystack_t *yystack, const yy_state_t *yytop, YYPTRDIFF_T yyend,
                           int yyrule, int yylen, int yylast YYFORMALS)
{
  int yyi;
  YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule - 1,
            YY_CAST(int, yyrline[yyrule]));
  for (yyi = 1; yyi <= yylen; yyi++) {
    const yy_state_t *yyslot = yytop + yyi - yylen;
    YYPTRDIFF_T yyat = yyend + yyi - yylen;
    int yysymbol = yyi < yylen ? yystate_symbol[yystate_under(yyslot, yystos[yyslot[1]])] : yylast;
    YYFPRINTF(stderr, "   $%d", yyi);
    yyprint_symbol(" =", yysymbol, yystack->yyvs + yyat YYLOCATED(yystack->yyls + yyat) YYACTUALS);
  }
}

/* The reduction `yyop` is about to be done. `yycode` is the lookahead's. */
YYRARE static void yyprint_reduction(const yystack_t *yystack, const yy_state_t *yytop,
                                     YYPTRDIFF_T yyend, YYPTRDIFF_T yyop, int yylen,
                                     int yycode YYFORMALS)
{
  int yyrule = YYRULE_OF(yyop), yylast = yystos[*yytop];
  if (*yytop < YYROWS) {
    int yytoken = yysymbol_of_token(yycode), yystate = yystate_seeing(yytop, yytoken, yyop);
    int yychain_rule = YYSPARSE(yychain, yystate, yytoken); /* several can share an op */
    yyrule = yychain_rule ? yychain_rule : yyrule;
    yylast = yystate_symbol[yystate];
  }
  yyprint_handle(yystack, yytop, yyend, yyrule, yylen, yylast YYACTUALS);
}

/* A whole reduction that did not take place. Returns the state that it would have entered. */
YYRARE static int yyprint_skipped(const yystack_t *yystack, const yy_state_t *yytop, int yystate,
                                  int yyrule YYLOCATED(const yylocation_t *yywhere) YYFORMALS)
{
  const YYPTRDIFF_T yyat = yytop - yystack->yyss;
  yyprint_handle(yystack, yytop, yyat, yyrule, 1, yystate_symbol[yystate] YYACTUALS);
  yyprint_symbol("-> $$ =", yyr1[yyrule], yystack->yyvs + yyat YYLOCATED(yywhere) YYACTUALS);
  yystate = yystate_after(yytop, yyrule);
  yyprint_entry(yystack, yytop, yystate);
  return yystate;
}
#endif

#define YYTRACE_LOOKAHEAD                                                           \
  do {                                                                              \
    if (YYTRACED && yychar == 0) {                                                  \
      YYDPRINTF((stderr, "Now at end of input.\n"));                                \
    } else {                                                                        \
      YYTRACE_SYMBOL("Next token is", yysymbol_of_token(yychar), &yylval, &yylloc); \
    }                                                                               \
  } while (0)

#define YYTRACE_REDUCTION(yytop, yycount) \
  YYTRACE(yyprint_reduction(&yyps->yystack, yytop, YYTOP, yystate, yycount, yychar YYACTUALS))
