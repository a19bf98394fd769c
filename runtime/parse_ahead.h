/* The part of the parser that reads ahead, for a decision or a repair. */

/* What yystate names needs the tokens ahead. The lookahead joins them in the queue. */
yyhold:
  if (!yyqueue_prepend(&yyps->yyqueue, yychar, &yylval YYLOCATED(&yylloc)))
    goto yyexhausted;
  yysslimit = yyps->yystack.yyss; /* see yyinterrupt */
  yyps->yyasking = YY_CAST(int, yystate);
  goto yyask;

yyhungry:
  /* A lexer may carry on from the value and the location that it left. */
  yyqueue_get(&yyps->yyqueue, YYQUEUED(yyps->yyqueue) - 1, &yylval YYLOCATED(&yylloc));
  YYDPRINTF((stderr, "Reading a token ahead\n"));
#if YYHAS_PUSH
  if (!yyoffered) {
    yyps->yyphase = YYPEEKING;
    goto yysuspend;
  }
yypeek:
  YYRECEIVE_TOKEN;
#else
  yychar = YYREAD_TOKEN;
#endif
  if (!yyqueue_append(&yyps->yyqueue, yychar, &yylval YYLOCATED(&yylloc)))
    goto yyexhausted;

yyask:
  yychar = YYNO_TOKEN;
#if YYHAS_DECISIONS
#if YYHAS_REPAIR
  if (yyps->yyasking > YYFAILURE)
#endif
  {
    yyaction = yydecide(yyps, yyssp, yyps->yyasking - YYFAILURE - 1);
    if (yyaction == YYHUNGRY)
      goto yyhungry;
    if (yyaction == YYEXHAUSTED)
      goto yyexhausted;
    yyheld = yychar = yyqueue_take(&yyps->yyqueue, &yylval YYLOCATED(&yylloc));
    yycolnum = yycolumn_of_symbol[yysymbol_of_token(yychar)];
    goto yyperform;
  }
#endif
#if YYHAS_REPAIR
  if (YYQUEUED(yyps->yyqueue) < YYREPAIR_WINDOW && !yytape_has_ended(&yyps->yyqueue.yytape))
    goto yyhungry;
  {
    yysearch_t yysearch;
    yymessage_t yymsg;
    int yyfound = yyfind_repair(&yysearch, yyps, yyssp);
    if (yyfound == YYEXHAUSTED)
      goto yyexhausted;
    if (!yyfound) {
      yychar = yyqueue_take(&yyps->yyqueue, &yylval YYLOCATED(&yylloc));
      goto yyunrepaired;
    }
    for (int yyi = YYINSERTION(&yysearch, yysearch.yybest.yyinsertion).yystart;
         yyi < YYREPAIR_BACKUP; yyi++) {
      int yycode = yycode_of_symbol[yystos[*yyssp]];
      if (!yyqueue_prepend(&yyps->yyqueue, yycode, yyvsp YYLOCATED(yylsp)))
        goto yyexhausted;
      YYPOPSTACK(1);
    }
    yynerrs++;
    yychar = yyqueue_get(&yyps->yyqueue, 0, &yylval YYLOCATED(&yylloc));
    yyfound = yydescribe_repair(&yymsg, &yysearch YYACTUALS);
    YYDELIVER(yymsg);
    yychar = YYNO_TOKEN;
    if (!yyfound || !yyapply_repair(&yysearch, yyps YYLOCATED(&yylloc) YYACTUALS))
      goto yyexhausted;
    yystate = *yyssp;
    goto yyinterrupt;
  }
#endif
