/* The left end of an EBNF rule's handle is found by an automaton that walks down the stack. Its rows
   check the right part backwards, or hold the self-conflict count, as the rule's method has it. */

static YYINLINE int yywalk_begin(YYPTRDIFF_T yyreduction, int yysymbol)
{
  int yyrow = yywalk_start[yyreduction - YYROWS];
#if YYHAS_HANDLES_BY_LOOKAHEAD
  if (yyrow >= YYWALK_BY_TOKEN)
    return yywalk_by_token[yyrow - YYWALK_BY_TOKEN + yysymbol];
#endif
  YY_USE(yysymbol);
  return yyrow;
}

#define YYWALK_STEP(yyrow, yyop) yywalk[(yyrow) - YYWALK_BIAS + (yyop)]

/* The handle's length, or -1 if the lookahead fits none. */
static YYINLINE int yyhandle_length(YYPTRDIFF_T yyreduction, int yysymbol, const yy_state_t *yytop)
{
  const yy_state_t *yyslot = yytop;
  int yyrow = yywalk_begin(yyreduction, yysymbol);
  while ((yyrow = YYWALK_STEP(yyrow, *yyslot)) > YYWALK_DONE)
    yyslot--;
  return yyrow == YYWALK_DONE ? YY_CAST(int, yytop - yyslot) : -1;
}

/* The same where one op marks the start of every handle. It looks only where that can be. */
static YYINLINE int yylength_from(const yy_state_t *yytop, int yyopener, int yyshortest, int yylen,
                                  int yystride)
{
  if (yytop[1 - yyshortest] == yyopener)
    return yyshortest;
  while (yytop[1 - yylen] != yyopener)
    yylen += yystride;
  return yylen;
}

#if YYHAS_MARKERS
/* Closes up a handle's values over the hidden symbol that begins it, which no action knows of.
   The ops stay where they are, for whoever looks at the stack meanwhile. */
static void yydrop_marker(yystack_t *yystack, YYPTRDIFF_T yytop, int yylen)
{
  YYPTRDIFF_T yyi;
  for (yyi = yytop - yylen + 1; yyi < yytop; yyi++) {
    yystack->yyvs[yyi] = yystack->yyvs[yyi + 1];
    YYIF_LOCATED(yystack->yyls[yyi] = yystack->yyls[yyi + 1]);
  }
}
#endif

#if YYREMEMBERS_WALKS
/* Ends a trial's walk on the real stack. Trials leave a list where it is and walk it again, so long
   walks are remembered. Returns the slot under the handle, YYSTUCK or YYEXHAUSTED. */
static int yywalk_stack(yystack_t *yystack, int yyslot, int yyrow YYHEAP_FORMALS)
{
  yymemos_t *yywalks = &yystack->yywalks;
  const int yyfar = yyslot - YYMEMO_STRIDE;
  if (yywalks->yyall.yycount > 8 * yystack_trust(yystack, yyslot))
    yymemos_forget(yywalks); /* most are of slots that are gone */
  for (;; yyslot--) {
    if (yyslot <= yyfar && yyslot % YYMEMO_STRIDE == 0) {
      int yyknown = yymemos_recall(yywalks, yyslot / YYMEMO_STRIDE, yyrow YYHEAP);
      if (yyknown != YYHUNGRY)
        return yymemos_conclude(yywalks, yyknown);
    }
    yyrow = YYWALK_STEP(yyrow, yystack->yyss[yyslot]);
    if (yyrow <= YYWALK_DONE)
      return yymemos_conclude(yywalks, yyrow == YYWALK_DONE ? yyslot : YYSTUCK);
  }
}
#endif
