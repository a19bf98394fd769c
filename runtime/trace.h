/* Traces of the stack and of reductions, with the state numbers of the grammar's report. */

#if YYTRACING
static void yyprint_stack(const yy_state_t *yybottom, const yy_state_t *yytop)
{
  YYFPRINTF(stderr, "Stack now");
  for (; yybottom <= yytop; yybottom++) {
    int yynumber = yystate_number[*yybottom];
    if (yynumber >= 0)
      YYFPRINTF(stderr, " %d", yynumber);
  }
  YYFPRINTF(stderr, "\n");
}

static void yyprint_entry(const yy_state_t *yybottom, const yy_state_t *yytop)
{
  int yynumber = yystate_number[*yytop];
  if (yynumber >= 0) {
    YYFPRINTF(stderr, "Entering state %d\n", yynumber);
    yyprint_stack(yybottom, yytop);
  }
}

static void yyprint_reduction(YYPTRDIFF_T yycode, int yylen, const yy_state_t *yyssp,
                              YYSTYPE const *yyvsp YYLOCATED(YYLTYPE const *yylsp) YYFORMALS)
{
  YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule_number[yycode - YYROWS],
            yyrule_line[yycode - YYROWS]);
  for (int yyi = 1; yyi <= yylen; yyi++) {
    YYFPRINTF(stderr, "   $%d", yyi);
    yyprint_symbol(" =", yystos[yyssp[yyi - yylen]], yyvsp + yyi - yylen
                   YYLOCATED(yylsp + yyi - yylen) YYACTUALS);
  }
}
#endif
