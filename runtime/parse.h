/* The parser. */

#if !YYHAS_PUSH
int yyparse(YYPARSE_FORMALS)
#elif YYHAS_PURE
int yypush_parse(yypstate *yyps, int yypushed_char, YYSTYPE const *yypushed_val
                 YYLOCATED(YYLTYPE *yypushed_loc) YYFORMALS)
#else
int yypush_parse(yypstate *yyps YYFORMALS)
#endif
{
#if !YYHAS_PUSH
  yypstate yyparser, *const yyps = &yyparser;
#elif !YYHAS_PURE
  const int yypushed_char = yychar;
  const yyvalue_t yypushed_value = yylval, *const yypushed_val = &yypushed_value;
#if YYHAS_LOCATIONS
  const yylocation_t yypushed_location = yylloc, *const yypushed_loc = &yypushed_location;
#endif
#endif
#if YYHAS_PUSH
  int yyoffered = 1; /* the pushed token has not been received yet */
#else
  int yyerrstatus; /* the tokens to shift before another error is reported */
#endif
#if YYHAS_PURE
  int yychar;
  YYSTYPE yylval;
#if YYHAS_LOCATIONS
  YYLTYPE yylloc;
#endif
#if !YYHAS_PUSH
  int yynerrs;
#endif
#endif
  yy_state_t *yyssp, *yysslimit;
  yyvalue_t *yyvsp, yyval;
#if YYHAS_LOCATIONS
  yylocation_t *yylsp, yyloc, yyerror_range[3];
#endif
  /* These index arrays, so they are as wide as a pointer. */
  YYPTRDIFF_T yystate, yynext, yyaction;
  int yyresult, yylen = 0;
  /* The last token that was translated, and its column. Actions are free to change yychar. */
  int yyheld = 0;
  YYPTRDIFF_T yycolnum = 0;
#if YYHAS_LAC
  int yyadmitted = 0; /* a trial has shown that the lookahead will be shifted */
#endif
#if YYHAS_NAMES
  const int *yynamed;
#endif
  YYUSE_PARAMETERS;

#if YYHAS_PUSH
  if (yyps->yyphase >= YYREADING) {
    yyssp = yyps->yyssp;
    yysslimit = yyps->yysslimit;
    yyvsp = yyps->yyvsp;
#if YYHAS_LOCATIONS
    yylsp = yyps->yylsp;
#endif
    yystate = *yyssp;
#if YYHAS_QUEUE
    if (yyps->yyphase == YYPEEKING)
      goto yypeek;
#endif
    goto yyfetch;
  }
  if (yyps->yyphase == YYFINISHED)
    yypstate_clear(yyps);
#else
  yyparser_open(yyps);
#endif
  YYDPRINTF((stderr, "Starting parse\n"));
  yychar = YYNO_TOKEN;
  yyerrstatus = 0;
#if YYHAS_PURE || YYHAS_PUSH
  yynerrs = 0; /* Bison lets an impure pull parser count on from one parse to the next */
  YY_USE(yynerrs);
#endif
#if YYHAS_PURE
  yylval = yyno_value;
#if YYHAS_LOCATIONS
  yylloc = yyno_location;
#endif
#endif
  yyssp = yyps->yystack.yyss;
  yysslimit = yyssp + yyps->yystack.yysize - 1;
  yyvsp = yyps->yystack.yyvs;
  *yyssp = YY_CAST(yy_state_t, yystate = YYSTART);
#if YYHAS_LOCATIONS
  yylsp = yyps->yystack.yyls;
  yyloc = yyno_location;
#endif
  /* slot: initial_action */
#if YYHAS_LOCATIONS && YYHAS_PUSH
  *yylsp = yypushed_loc ? *yypushed_loc : yylloc;
#elif YYHAS_LOCATIONS
  *yylsp = yylloc;
#endif
#if YYHAS_SCOUT && !YYHAS_SLEEPING_SCOUT
  if (!yyscout_wake(&yyps->yyscout, yyssp, yyssp))
    YYNOMEM;
#endif

/* The stack has a new top, which is yystate. */
yyenter:
  YYTRACE(yyprint_entry(yyps->yystack.yyss, yyssp));
  if (YYUNLIKELY(yyssp >= yysslimit))
    goto yyinterrupt;
yydispatch:
  if (yystate >= YYROWS)
    goto yyreduce;
  if (yychar == yyheld)
    goto yyannounce;
  if (YYUNLIKELY(yychar != YYNO_TOKEN)) {
    YYLEAVE_PATH;
    goto yyclassify;
  }

yyread:
  YYNEXT_TOKEN_WANTED;
#if YYHAS_PUSH
  if (!yyoffered) {
    yyps->yyphase = YYREADING;
    goto yysuspend;
  }
yyfetch:
  YYRECEIVE_TOKEN;
#else
  yychar = YYREAD_TOKEN;
#endif

yyclassify:
  if (YYUNLIKELY(YY_CAST(unsigned, yychar) > YYLAST_TABLED_CODE)) {
    yychar = yychar < 0 ? 0 : yychar;
    yycolnum = YYCOLUMN_OF_RARE_CODE(yychar);
  } else {
    yycolnum = yycolumn_of_code[YY_CAST(unsigned, yychar)];
  }
  if (YYUNLIKELY(yychar == YYERROR_CODE)) {
    /* The lexer has reported this error itself. */
    yychar = YYUNDEFINED_CODE;
#if YYHAS_LOCATIONS
    yyerror_range[1] = yylloc;
#endif
    goto yyrecover;
  }
  yyheld = yychar;
#if YYHAS_LAC
  yyadmitted = 0;
#endif

yyannounce:
  if (yychar == 0)
    YYDPRINTF((stderr, "Now at end of input.\n"));
  else
    YYTRACE_SYMBOL("Next token is", yysymbol_of_token(yychar), &yylval, &yylloc);

  yyaction = yyaction_of(yystate, yycolnum);
#if YYHAS_LAC
  if (yyaction >= YYCODES && !yyadmitted) {
    int yysymbol = yysymbol_of_token(yychar);
    yyadmitted = yytrial_admits(&yyps->yytrial, yyps->yystack.yyss, yyssp, yysymbol);
    if (yyadmitted < 0)
      goto yyexhausted;
    if (!yyadmitted)
      goto yyerrlab;
  }
#endif
#if YYHAS_DECISIONS
yyperform:
#endif
  if (yyaction < YYCODES) {
    YYTRACE_SYMBOL("Shifting", yysymbol_of_token(yychar), &yylval, &yylloc);
#if YYHAS_SCOUT
    yyps->yyscout.yyunshifted = yyps->yyscout.yydone = 0;
    if (YYUNLIKELY(yyps->yyscout.yyawake)
        && !yyscout_follow(&yyps->yyscout, yysymbol_of_token(yychar), yyssp - yyps->yystack.yyss))
      goto yyexhausted;
#endif
#if YYHAS_RECOVERY
    if (YYUNLIKELY(yyerrstatus))
      yyerrstatus--;
#endif
#if YYHAS_LAC
    yyadmitted = 0;
#endif
    yystate = yyaction;
    yychar = YYNO_TOKEN;
    YYPUSHSTACK(yylval, yylloc);
    YYTRACE(yyprint_entry(yyps->yystack.yyss, yyssp));
    if (YYUNLIKELY(yyssp >= yysslimit))
      goto yyinterrupt;
    if (yystate < YYROWS)
      goto yyread;
  } else {
    yystate = yyaction - YYCODES;
  }

yyreduce:
#if YYHAS_TABLED_REDUCTIONS
  if (YYUNLIKELY(yystate >= YYACCEPTING))
    goto yystop;
  yylen = yylength[yystate - YYROWS];
#if YYHAS_HANDLES
  if (yylen == YYVARYING) {
    YYFIND_HANDLE;
  }
#endif
  yynext = yygoto_of(yystate, yyssp[-yylen]);
  YYBEGIN_ACTION;
#endif
  switch (yystate) {
    /* slot: actions */
    default:
#if YYHAS_TABLED_REDUCTIONS
      break;
#else
      goto yystop;
#endif
  }
  YYTRACE_SYMBOL("-> $$ =", yyrule_lhs[yystate - YYROWS], &yyval, &yyloc);
  YYPOPSTACK(yylen);
  yystate = yynext;
  YYPUSHSTACK(yyval, yyloc);
  goto yyenter;

yyinterrupt:
#if YYHAS_QUEUE
  /* While tokens wait in the queue the limit is lowered, so that every push leads here. The loop
     above then needs no test of its own. */
  yysslimit = yyps->yystack.yyss + yyps->yystack.yysize - 1;
#endif
  if (yyssp >= yysslimit) {
    YYPTRDIFF_T yyused = yyssp - yyps->yystack.yyss + 1;
    yylen = 0;
#ifdef yyoverflow
    yyoverflow(YY_("memory exhausted"), &yyps->yystack.yyss, yyused * YYSIZEOF(*yyssp),
               &yyps->yystack.yyvs, yyused * YYSIZEOF(*yyvsp),
#if YYHAS_LOCATIONS
               &yyps->yystack.yyls, yyused * YYSIZEOF(*yylsp),
#endif
               &yyps->yystack.yysize);
#else
    if (!yystack_grow(&yyps->yystack, yyused YYACTUALS))
      YYNOMEM;
#endif
    yyssp = yyps->yystack.yyss + yyused - 1;
    yysslimit = yyps->yystack.yyss + yyps->yystack.yysize - 1;
    yyvsp = yyps->yystack.yyvs + yyused - 1;
#if YYHAS_LOCATIONS
    yylsp = yyps->yystack.yyls + yyused - 1;
#endif
    if (yyssp >= yysslimit)
      YYABORT;
    /* What need not survive the call above leaves a register to the loop. */
    yystate = *yyssp;
#if !YYHAS_LAC && !YYHAS_DECISIONS
    yycolnum = yyheld = 0;
#endif
  }
#if YYHAS_QUEUE
  if (YYQUEUED(yyps->yyqueue)) {
    yysslimit = yyps->yystack.yyss;
    if (yystate < YYROWS && yychar == YYNO_TOKEN) {
      YYNEXT_TOKEN_WANTED;
      yychar = yyqueue_take(&yyps->yyqueue, &yylval YYLOCATED(&yylloc));
      goto yyclassify;
    }
  }
#endif
  goto yydispatch;

yystop:
  yylen = 0;
  if (yystate == YYACCEPTING)
    YYACCEPT;
#if YYHAS_DECISIONS
  if (yystate > YYFAILURE)
    goto yyhold;
#endif
  goto yyerrlab;

#if YYHAS_QUEUE
#include "parse_ahead.h"

#endif
#include "parse_errors.h"

yyacceptlab:
  yyresult = 0;
  goto yyreturn;
yyabortlab:
  yyresult = 1;
  goto yyreturn;
yyexhausted:
  yylen = 0;
yyexhaustedlab:
  if (0)
    goto yyexhausted;
  if (0)
    YYNOMEM;
  YYREPORT(&yylloc, YY_("memory exhausted"));
  yyresult = 2;

yyreturn:
  if (yychar != YYNO_TOKEN)
    YYDISCARD("Cleanup: discarding lookahead", yysymbol_of_token(yychar), &yylval, &yylloc);
#if YYHAS_QUEUE
  yyqueue_discard(&yyps->yyqueue, YYQUEUED(yyps->yyqueue), "Cleanup: discarding" YYACTUALS);
#endif
  YYPOPSTACK(yylen);
  YYTRACE(yyprint_stack(yyps->yystack.yyss, yyssp));
  for (; yyssp != yyps->yystack.yyss; YYPOPSTACK(1))
    YYDISCARD("Cleanup: popping", yystos[*yyssp], yyvsp, yylsp);
#if YYHAS_PUSH
  yyps->yyphase = YYFINISHED;
  yyps->yyssp = yyssp;
  return yyresult;

yysuspend:
  yyps->yyssp = yyssp;
  yyps->yysslimit = yysslimit;
  yyps->yyvsp = yyvsp;
#if YYHAS_LOCATIONS
  yyps->yylsp = yylsp;
#endif
  return YYPUSH_MORE;
#else
  yyparser_close(yyps YYACTUALS);
  return yyresult;
#endif
}
