/* The part of the parser that reports a syntax error and recovers by `error` rules. */

/* The lookahead is a syntax error. */
yyerrlab:
  YYLEAVE_PATH;
#if YYHAS_REPAIR
  /* Not within what the last repair was seen to get through: each repair must make progress. */
  if (!yyerrstatus && yychar != YYNO_TOKEN && yyps->yyqueue.yytape.yyposition >= yyps->yyrepaired) {
    yystate = YYFAILURE;
    goto yyhold;
  }
yyunrepaired:
#endif
  if (!yyerrstatus) {
#if YYHAS_CUSTOM_ERRORS || YYHAS_VERBOSE_ERRORS
    int yysymbol = yychar == YYNO_TOKEN ? YYNO_TOKEN : yysymbol_of_token(yychar);
    yypcontext_t yyctx = {yyps, yyssp, YY_CAST(yysymbol_kind_t, yysymbol) YYLOCATED(&yylloc)};
#endif
#if YYHAS_CUSTOM_ERRORS
    yynerrs++;
    if (yyreport_syntax_error(&yyctx YYACTUALS) == 2)
      goto yyexhausted;
#elif YYHAS_VERBOSE_ERRORS
    yymessage_t yymsg;
    int yyis_whole = yydescribe_error(&yymsg, &yyctx YYACTUALS);
    yynerrs++;
    YYDELIVER(yymsg);
    if (!yyis_whole)
      goto yyexhausted;
#else
    yynerrs++;
    YYREPORT(&yylloc, YY_("syntax error"));
#endif
  }
#if YYHAS_LOCATIONS
  yyerror_range[1] = yylloc;
#endif
  if (yyerrstatus == 3) {
    /* Nothing has been shifted since the last error, so this token has to go. */
    if (yychar == 0) {
      yylen = 0;
      YYABORT;
    }
    if (yychar > 0) {
      YYDISCARD("Error: discarding", yysymbol_of_token(yychar), &yylval, &yylloc);
      yychar = YYNO_TOKEN;
    }
  }
  goto yyrecover;

/* An action has raised YYERROR. It answers for the values of its own rule. */
yyerrorlab:
  if (0)
    YYERROR; /* no action may use the label */
  yynerrs++;
  YYPOPSTACK(yylen);
  YYTRACE(yyprint_stack(yyps->yystack.yyss, yyssp));

/* Pops to a state that can shift `error`. */
yyrecover:
  yylen = 0;
  yyerrstatus = 3;
#if YYHAS_RECOVERY
  YYLEAVE_PATH;
  while ((yystate = yyshift_of_error(*yyssp)) >= YYCODES) {
#else
  for (;;) {
#endif
    if (yyssp == yyps->yystack.yyss)
      YYABORT;
#if YYHAS_LOCATIONS
    yyerror_range[1] = *yylsp;
#endif
    YYDISCARD("Error: popping", yystos[*yyssp], yyvsp, yylsp);
    YYPOPSTACK(1);
    YYTRACE(yyprint_stack(yyps->yystack.yyss, yyssp));
  }
#if YYHAS_RECOVERY
#if YYHAS_LAC
  yyadmitted = 0;
#endif
#if YYHAS_LOCATIONS
  yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT(yyloc, yyerror_range, 2);
#endif
  YYPUSHSTACK(yylval, yyloc);
  YYTRACE_SYMBOL("Shifting", YYERROR_SYMBOL, yyvsp, yylsp);
  goto yyenter;
#elif YYHAS_LOCATIONS
  YY_USE(yyerror_range);
#endif
