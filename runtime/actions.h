/* What actions may use, and how the driver moves its stack pointers. */

#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYNO_TOKEN)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (!!yyerrstatus)
#define YYERRCODE YYUNDEFINED_CODE

#if YYHAS_LOCATIONS
#define YYPOPSTACK(yyn) (yyssp -= (yyn), yyvsp -= (yyn), yylsp -= (yyn))
#define YYPUSHSTACK(yyvalue, yywhere) \
  (*++yyssp = YY_CAST(yy_state_t, yystate), *++yyvsp = (yyvalue), *++yylsp = (yywhere))
#else
#define YYPOPSTACK(yyn) (yyssp -= (yyn), yyvsp -= (yyn))
#define YYPUSHSTACK(yyvalue, yywhere) \
  (*++yyssp = YY_CAST(yy_state_t, yystate), *++yyvsp = (yyvalue))
#endif

#define YYBACKUP(yytoken, yyvalue)                             \
  do {                                                         \
    if (yychar != YYNO_TOKEN) {                                \
      YYREPORT(&yylloc, YY_("syntax error: cannot back up"));  \
      YYERROR;                                                 \
    }                                                          \
    yychar = (yytoken);                                        \
    yylval = (yyvalue);                                        \
    YYPOPSTACK(yylen);                                         \
    yystate = *yyssp;                                          \
    YYLEAVE_PATH;                                              \
    goto yydispatch;                                           \
  } while (0)

#if YYHAS_DECISIONS
#define YYLEAVE_PATH yyleave_path(yyps)
#else
#define YYLEAVE_PATH ((void) 0)
#endif
#if YYHAS_SCOUT
#define YYCONTESTED (yyps->yyscout.yydone++)
/* If the last token was never shifted, an action has dropped it. */
#define YYNEXT_TOKEN_WANTED                    \
  YYDPRINTF((stderr, "Reading a token\n"));    \
  if (YYUNLIKELY(yyps->yyscout.yyunshifted))   \
    YYLEAVE_PATH;                              \
  yyps->yyscout.yyunshifted = 1
#else
#define YYNEXT_TOKEN_WANTED YYDPRINTF((stderr, "Reading a token\n"))
#endif

#if YYHAS_HANDLES_BY_LOOKAHEAD
#define YYFIND_HANDLE                                                         \
  if ((yylen = yyhandle_length(yystate, yysymbol_of_token(yychar), yyssp)) < 0) \
    goto yyerrlab
#elif YYHAS_HANDLES
#define YYFIND_HANDLE yylen = yyhandle_length(yystate, 0, yyssp)
#endif

#if YYHAS_LOCATIONS && YYHAS_RECOVERY
#define YYLOCATE YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen); yyerror_range[1] = yyloc
#elif YYHAS_LOCATIONS
#define YYLOCATE YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen)
#else
#define YYLOCATE ((void) 0)
#endif

/* Prepares a reduction's action: $$ is $1 until it says otherwise. */
#define YYBEGIN_ACTION                            \
  yyval = yylen ? yyvsp[1 - yylen] : yyno_value;  \
  YYLOCATE;                                       \
  YYTRACE(yyprint_reduction(yystate, yylen, yyssp, yyvsp YYLOCATED(yylsp) YYACTUALS))
#if !YYHAS_TABLED_REDUCTIONS
#if defined __GNUC__ && !defined __clang__
/* Hides that all cases read the same stack. Looking for work that thousands of them share takes
   gcc half of its time, and finds nothing worth having. */
# define YYSTAND_ALONE __asm__("" : "+r"(yyssp), "+r"(yyvsp) YYLOCATED("+r"(yylsp)))
#else
# define YYSTAND_ALONE ((void) 0)
#endif
#define YYREDUCE(yyn, yytarget) \
  YYSTAND_ALONE;                \
  yylen = (yyn);                \
  yynext = (yytarget);          \
  YYBEGIN_ACTION
#define YYGOTO(yybase) yygoto[YY_CAST(YYPTRDIFF_T, yybase) + yyssp[-yylen]]
#endif

#if YYHAS_PUSH
#define YYRECEIVE_TOKEN                              \
  (yyoffered = 0, yychar = yypushed_char,            \
   yylval = yypushed_val ? *yypushed_val : yyno_value \
   YYLOCATED(yylloc = yypushed_loc ? *yypushed_loc : yyno_location))
#endif
