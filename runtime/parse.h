/* The parser. */

#if !YYHAS_PUSH
YYPARSE_HEAD
{
  yypstate yyparser, *const yyps = &yyparser;
  int yyerrstatus = 0; /* the tokens to shift before another error is reported */
# define YYFIRST_LOCATION yylloc
#elif YYHAS_SCANNER
/* Parses as far as the text that has been pushed. */
static int yyresume(yypstate *yyps YYFORMALS)
{
# define YYFIRST_LOCATION yylloc
#else
# if YYHAS_PURE
int yypush_parse(yypstate *yyps, int yypushed_char, YYSTYPE const *yypushed_val
                 YYLOCATED(YYLTYPE *yypushed_loc) YYFORMALS)
{
# else
int yypush_parse(yypstate *yyps YYFORMALS)
{
  const int yypushed_char = yychar;
  const yyvalue_t yypushed_value = yylval, *const yypushed_val = &yypushed_value;
#  if YYHAS_LOCATIONS
  yylocation_t yypushed_location = yylloc, *const yypushed_loc = &yypushed_location;
#  endif
# endif
  int yyoffered = 1; /* the pushed token has not been received yet */
# define YYFIRST_LOCATION (*(yypushed_loc ? yypushed_loc : &yylloc))
#endif
#if YYHAS_PURE
  int yychar; /* the lookahead's token code */
  yyvalue_t yylval = yyno_value;
# if YYHAS_LOCATIONS
  yylocation_t yylloc = yyno_location;
# endif
# if !YYHAS_PUSH
  int yynerrs = 0; /* Bison lets an impure pull parser count on from one parse to the next */
# endif
#endif
  YYPTRDIFF_T yystacksize;
  yy_state_t *yyss, *yyssp;
  yyvalue_t *yyvs, *yyvsp, yyval;
#if YYHAS_LOCATIONS
  yylocation_t *yyls, *yylsp, yyloc = yyno_location, yylent = yyno_location, yyerror_range[3];
#endif
  /* The op to enter or do, and the one after a reduction. As indexes they are a pointer wide. */
  YYPTRDIFF_T yystate, yynext, yyaction;
  int yylen = 0; /* while an action runs, the slots that it answers for */
  const yy_state_t *yynoted_top; /* yyssp and yylen when the action began */
  int yynoted_length, yyresult, yyraised;
  /* The last token code that was classified, and its column. Actions are free to change yychar. */
  int yyheld = YYNOT_HELD;
  YYPTRDIFF_T yycolnum = 0;
  int yyadmitted = 0; /* a trial has shown that the lookahead will be shifted */
  /* These cost nothing unless a trace or the program's own code reads them. */
  int yyentered = 0, yyn = 0; /* the symbol last pushed, and the rule being reduced */
  int yyin_context = 0;       /* see trace_lac.h */
  yysymbol_kind_t yytoken = YY_CAST(yysymbol_kind_t, YYNO_TOKEN);
#if YYHAS_NAMES
  const int *yynamed;
#endif
#if YYHAS_SCANNER
  size_t yycursor; /* the scanner's, while the parser runs */
#endif
  yychar = YYNO_TOKEN;
  YYTREE(*yytreep = YY_NULLPTR);

#if YYHAS_PUSH
  if (yyps->yyphase == YYFINISHED)
    yypstate_clear(yyps);
  YYSET_TOP(yyps->yyssp - yyps->yystack.yyss);
#else
  yyparser_open(yyps);
  YYIF_SCANNED(yyscan_set_text(&yyps->yyscanner, yystring, yysize));
  YYSET_TOP(0);
#endif
  YYIF_SCANNED(yycursor = yyps->yyscanner.yycursor);
  yystate = *yyssp;

  YYTRY {
#if YYHAS_PUSH
    if (yyps->yyphase == YYREADING)
      goto yyread;
# if YYHAS_QUEUE
    if (yyps->yyphase == YYASKING)
      goto yyhungry;
# endif
    yyerrstatus = yynerrs = 0;
#endif
    YYUSE_EVERYTHING;
    YYIF_SCANNED(YYIF_LOCATED(yylloc = yyno_location));
    YYDPRINTF((stderr, "Starting parse\n"));
    /* slot: initial_action */
    *yyvsp = yylval;
    YYIF_LOCATED(*yylsp = YYFIRST_LOCATION);
    YYANNOUNCE_GOAL;

  /* The stack has a new top, which is yystate. */
  yyenter:
    YYTRACE(yyprint_entry(&yyps->yystack, yyssp, yystate_entered(yyssp, yyentered)));
    if (YYUNLIKELY(yyssp >= yyps->yystack.yylast)) {
      const YYPTRDIFF_T yyused = YYTOP + 1;
      YYOVERFLOW(yyps->yystack, yyused);
      YYMOVED(yyps->yystack);
      YYSET_TOP(yyused - 1);
      YYSHOW_TOP(YYNO_LOOKAHEAD);
      if (yyssp >= yyps->yystack.yylast)
        YYABORT;
      yystate = *yyssp; /* what need not survive the call leaves a register to the loop */
    }
    YYREPLAY(yystos[yystate] != yyentered, yyentered, YYNO_LOOKAHEAD, 0);
  yydispatch:
    if (yystate >= YYROWS)
      goto yyreduce;
    if (yychar == yyheld)
      goto yyact;
    if (YYUNLIKELY(yychar != YYNO_TOKEN || (YYHAS_DECISIONS && yyheld != YYNOT_HELD))) {
      YYLEAVE_PATH; /* an action has changed or dropped the lookahead */
      if (yychar != YYNO_TOKEN)
        goto yyclassify;
    }
    YYSTART_CACHE_LINE;

  yyread:
#if YYHAS_QUEUE
    if (YYUNLIKELY(YYQUEUED(yyps->yyqueue))) {
      YYDPRINTF((stderr, "Reading a token\n"));
      YYTAKE_TOKEN(0);
      goto yyclassify;
    }
#endif
    YYPASS_BARRIER;
    YYFETCH_TOKEN(YYREADING, "Reading a token\n");

  yyclassify:
    if (YYUNLIKELY(yychar == YYERROR_CODE))
      goto yyerrlab;
    if (YYUNLIKELY(YY_CAST(unsigned, yychar) > YYLAST_TABLED_CODE)) {
      yychar = yychar < 0 ? 0 : yychar;
      yycolnum = YYCOLUMN_OF_RARE_CODE(yychar);
    } else {
      yycolnum = yycolumn_of_code[YY_CAST(unsigned, yychar)];
    }
    yyheld = yychar;
    yytoken = YYTRANSLATE(yychar);
    yyadmitted = 0;

  yyact:
    YYTRACE_LOOKAHEAD;
    yyaction = yywide_action_of(yystate, yycolnum);
#if YYHAS_LAC
    YYTRACE_CONTEXT;
    if (yyaction >= YYOPS && !yyadmitted) {
      YYADMIT_LOOKAHEAD;
      if (!yyadmitted)
        goto yyerrlab;
    }
#endif
    YYREPLAY(yyis_merged[yystate], yystos[yystate], yysymbol_of_token(yychar), yyaction - YYOPS);
#if YYHAS_REPAIR && YYHAS_HANDLES
    /* A wrong token must not end a list, since the repair may want to go on with it. */
    if (!yyadmitted && YYIS_REDUCTION(yyaction - YYOPS)
        && yylength[yyaction - YYOPS - YYROWS] == YYVARYING) {
      YYADMIT_LOOKAHEAD;
      if (!yyadmitted) {
        yystate = yyop_of_state[yystate_seeing(yyssp, yysymbol_of_token(yychar), 0)];
        *yyssp = YY_CAST(yy_state_t, yystate);
        goto yyerrlab;
      }
    }
#endif

  yyperform:
    if (yyaction < YYOPS) {
      YYTRACE_SYMBOL("Shifting", yysymbol_of_token(yychar), &yylval, &yylloc);
      YYEND_CONTEXT(1, "shift");
      YYTELL_SCOUT;
      YYTREE_CHECKED(yybuilder_shift(YYBUILDER, YYTOP, YYLOOKAHEAD_LEAF));
      YYKEEP_SPAN;
      if (YYHAS_RECOVERY && YYUNLIKELY(yyerrstatus))
        yyerrstatus--;
      if (YYHAS_DECISIONS)
        yyheld = YYNOT_HELD;
      yystate = yyaction;
      YYRAISE_TOP;
      YYSTAND_ALONE;
      YYFILL_TOP(yysymbol_of_token(yychar), yylval, yylloc);
      yychar = YYNO_TOKEN;
      yyadmitted = 0;
      if (YYUNLIKELY(yyssp >= yyps->yystack.yylast) || YYTRACED)
        goto yyenter;
      YYLOCATE_SKIPPED(yystos[yystate] != yyentered, yyentered, YYNO_LOOKAHEAD, 0);
      if (yystate < YYROWS)
        goto yyread;
    } else {
      yystate = yyaction - YYOPS;
      YYSHOW_TOP(yysymbol_of_token(yychar));
    }

  yyreduce:
    if (YYUNLIKELY(yystate >= YYACCEPTING))
      goto yystop;
    YYTREE_CHECKED(yybuilder_has_room(YYBUILDER, YYTOP));
    yyn = YYRULE_OF(yystate);
#if YYPREPARED_ONCE
    YYFIND_HANDLE(YYLENGTH_OF(yystate));
    YYBEGIN_ACTION(yyfirst_value(yyvsp, yylen), yygoto_of(yystate, yyssp[-yylen]));
    YYTRACE_REDUCTION(YYHANDLE_TOP, yylen);
#else
    YYTRACE_REDUCTION(yyssp, YYLENGTH_OF(yystate) - YYIS_MARKED(yystate));
#endif
    YYLEND_LOCATION;
#define yyloc YYLENT_LOCATION
    switch (yystate) {
      /* slot: actions */
      default:
        YYNO_OTHER_CASE;
    }
    YYEND_CONTEXT(yychar != yyheld, "yychar change");
    YYTRACE_SYMBOL("-> $$ =", yyr1[YYRULE_OF(yystate)], &yyval, &yyloc);
#undef yyloc
    YYRECLAIM_LOCATION;
    YYTREE(yybuilder_reduce(YYBUILDER, YYTOP, yyssp, yylen, yystate - YYROWS, YYIS_MARKED(yystate)));
    YYFOLLOW_HANDLE;
    YYJOIN_CASES;
    YYPOPSTACK(yylen);
    yylen = 0;
    yyentered = yyr1[YYRULE_OF(yystate)];
    yystate = YYNEXT_OP;
    YYRAISE_TOP;
    YYFILL_TOP(yyentered, yyval, yyloc);
    goto yyenter;

  /* The op is no reduction: it accepts, fails or decides. */
  yyerrlab:
    yystate = YYFAILURE;
  yystop:
    yylen = 0;
    YYSHOW_TOP(YYNO_LOOKAHEAD);
    if (yystate == YYACCEPTING)
      YYACCEPT;
#if YYHAS_DECISIONS
    if (yystate > YYFAILURE && (yyaction = yygeneral_recall(&yyps->yygeneral, yystate)) >= 0) {
      yyaction = yychoice_action[yyaction];
      goto yyperform;
    }
#endif
#if YYHAS_QUEUE
    if (yystate > YYFAILURE || (YYHAS_REPAIR && yychar != YYNO_TOKEN)) {
      yyps->yyasking = yystate > YYFAILURE ? YY_CAST(int, yystate) : YYFAILURE;
      YYPUT_BACK(0, yychar, &yylval, &yylloc);
      yychar = YYNO_TOKEN;
      while ((yyaction = yyask(yyps, yyssp, yyerrstatus YYHEAP)) == YYHUNGRY) {
        /* A lexer may carry on from the value and the location that it left. */
        yyqueue_get(&yyps->yyqueue, YYQUEUED(yyps->yyqueue) - 1, &yylval YYLOCATED(&yylloc));
# if YYHAS_PUSH
      yyhungry:
# endif
        YYFETCH_TOKEN(YYASKING, "Reading a token ahead\n");
        if (!yyqueue_append(&yyps->yyqueue, yychar, &yylval YYLOCATED(&yylloc) YYHEAP))
          YYNOMEM;
        yychar = YYNO_TOKEN;
      }
# if YYHAS_REPAIR
      if (yyaction == YYREPAIRABLE) {
        YYREPAIR;
        yystate = *yyssp;
        goto yydispatch;
      }
# endif
      yyheld = YYTAKE_TOKEN(0);
      yytoken = YYTRANSLATE(yychar);
      yycolnum = yycolumn_of_symbol[yysymbol_of_token(yychar)];
      if (yyaction == YYEXHAUSTED)
        YYNOMEM;
      if (YYHAS_BISON_GLR && yyaction == YYAMBIGUOUS) {
        YYREPORT(&yylloc, YY_("syntax is ambiguous"));
        YYABORT;
      }
      if (yyaction != YYOPS + YYFAILURE)
        goto yyperform;
    }
#endif

    /* The lookahead is a syntax error. If it is YYerror, the lexer has reported that. */
    if (yychar != YYERROR_CODE && !yyerrstatus) {
      yynerrs++;
      YYREPORT_SYNTAX_ERROR;
    }
    YYIF_LOCATED(yyerror_range[1] = yylloc);
    if (yychar == YYERROR_CODE) {
      yychar = YYUNDEFINED_CODE;
    } else if (yyerrstatus == 3 && yychar >= 0) {
      /* Nothing has been shifted since the last error, so this token has to go. */
      if (yychar == 0)
        YYABORT;
      YYTREE(YYSKIP_LOOKAHEAD);
      YYDISCARD("Error: discarding", yysymbol_of_token(yychar), &yylval, &yylloc);
      yychar = YYNO_TOKEN;
    }
    yyraised = 0;
    goto yyrecover;

  /* An action has raised YYERROR. It answers for the values of its own rule. */
  yyerrorlab:
    yynerrs++;
    YYPOPSTACK(yylen);
    YYTRACE(yyprint_stack(&yyps->yystack, yyssp, yygoto_owner[*yyssp]));
    yyraised = 1;

  yyrecover:
    yylen = yyadmitted = 0;
    yyerrstatus = 3;
    YYLEAVE_PATH;
    YYSET_TOP(yypop_to_error(&yyps->yystack, YYTOP, yyraised YYLOCATED(&yyerror_range[1]) YYACTUALS));
    YYPOPSTACK(0);
    yystate = yyshift_of_error(*yyssp);
    if (yystate >= YYOPS)
      YYABORT;
    YYEND_CONTEXT(1, "error recovery");
    YYTREE_CHECKED(yybuilder_shift_error(YYBUILDER, YYTOP));
#if YYHAS_LOCATIONS
    yyerror_range[2] = yylloc;
    YYLLOC_DEFAULT(yyloc, yyerror_range, 2);
#endif
    YYRAISE_TOP;
    YYFILL_TOP(YYERROR_SYMBOL, yylval, yyloc);
    YYTRACE_SYMBOL("Shifting", YYERROR_SYMBOL, yyvsp, yylsp);
    goto yyenter;

  yyexhaustedlab:
    yyresult = 2;
    YYREPORT(&yylloc, YY_("memory exhausted"));
    goto yyreturn;
  } YYON_EXCEPTION(YYFINISH)

yyacceptlab:
  yyresult = 0;
#if YYHAS_TREE
  *yytreep = yybuilder_finish(YYBUILDER, YYTOP, *yyssp == YYACCEPTING, YYTREE_TEXT);
  if (!*yytreep) {
    yyresult = 2;
    YYREPORT(&yylloc, YY_("memory exhausted"));
  }
#endif
  goto yyreturn;
yyabortlab:
  yyresult = 1;
yyreturn:
  YYCOUNT_ERRORS;
  YYFINISH;
  return yyresult;
}
