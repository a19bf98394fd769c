/* The left end of a regular right part is found by an automaton that walks down the stack. Its rows
   check the right part backwards, or hold the self-conflict count, as the rule's method has it. */

enum { YYWALK_FAILED = 0, YYWALK_DONE = 1 };

YYMAYBE_UNUSED static inline int yywalk_begin(YYPTRDIFF_T yycode, int yysymbol)
{
  int yyrow = yywalk_start[yycode - YYROWS];
#if YYHAS_HANDLES_BY_LOOKAHEAD
  if (yyrow >= YYWALK_BY_TOKEN)
    return yywalk_by_token[yyrow - YYWALK_BY_TOKEN + yysymbol];
#endif
  YY_USE(yysymbol);
  return yyrow;
}

#define YYWALK_STEP(yyrow, yystate) yywalk[(yyrow) - YYWALK_BIAS + (yystate)]

/* The handle's length, or -1 if the lookahead fits none. */
YYMAYBE_UNUSED static inline int yyhandle_length(YYPTRDIFF_T yycode, int yysymbol,
                                                 const yy_state_t *yytop)
{
  const yy_state_t *yyslot = yytop;
  int yyrow = yywalk_begin(yycode, yysymbol);
  while ((yyrow = YYWALK_STEP(yyrow, *yyslot)) > YYWALK_DONE)
    yyslot--;
  return yyrow == YYWALK_DONE ? YY_CAST(int, yytop - yyslot) : -1;
}

/* The same where one state marks the start of every handle. It looks only where that can be. */
YYMAYBE_UNUSED static inline int yylength_from(const yy_state_t *yytop, int yyopener,
                                               int yyshortest, int yylen, int yystride)
{
  if (yytop[1 - yyshortest] == yyopener)
    return yyshortest;
  while (yytop[1 - yylen] != yyopener)
    yylen += yystride;
  return yylen;
}
