/* What actions may use, and the steps of yyparse that must be able to jump or to name its variables. */

#define yyerrok (yyerrstatus = 0)
#define yyclearin (YYTREE(YYSKIP_LOOKAHEAD), yychar = YYNO_TOKEN)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (!!yyerrstatus)
#define YYERRCODE YYUNDEFINED_CODE

/* The uncovered slot may be a merged state, of which only one takes the new token. */
#define YYBACKUP(yynew_code, yynew_value)                                        \
  do {                                                                           \
    if (yychar != YYNO_TOKEN) {                                                  \
      YYREPORT(&yylloc, YY_("syntax error: cannot back up"));                    \
      YYERROR;                                                                   \
    }                                                                            \
    yychar = (yynew_code);                                                       \
    yylval = (yynew_value);                                                      \
    YYPOPSTACK(yylen);                                                           \
    yylen = 0;                                                                   \
    yystate = *yyssp = YY_CAST(yy_state_t, yyop_of_state[yygoto_owner[*yyssp]]); \
    goto yydispatch;                                                             \
  } while (0)

/* The stack. yypstate_expected_tokens may look at it whenever the program's code runs. */

#if YYHAS_PUSH && YYHAS_EXPECTED
# define YYSHOW(yyslot, yytoken) ((void) (yyps->yyssp = (yyslot)), (void) (yyps->yyseen = (yytoken)))
#else
# define YYSHOW(yyslot, yytoken) ((void) 0)
#endif
#define YYSHOW_TOP(yytoken) YYSHOW(yyssp, yytoken)

#define YYTOP (yyssp - yyps->yystack.yyss)
#define YYSET_TOP(yyslot)                                          \
  do {                                                             \
    const YYPTRDIFF_T yynew_top = (yyslot);                        \
    yyssp = (yyss = yyps->yystack.yyss) + yynew_top;               \
    yyvsp = (yyvs = yyps->yystack.yyvs) + yynew_top;               \
    YYIF_LOCATED(yylsp = (yyls = yyps->yystack.yyls) + yynew_top); \
    yystacksize = yyps->yystack.yysize;                            \
    yyps->yystack.yylast = yyss + yystacksize - 1;                 \
  } while (0)
#define YYPOPSTACK(yycount)                                      \
  do {                                                           \
    YYPTRDIFF_T yyoffset = -YY_CAST(YYPTRDIFF_T, yycount);       \
    YYHIDE_SIGN(yyoffset);                                       \
    yyssp += yyoffset;                                           \
    yyvsp += yyoffset;                                           \
    YYIF_LOCATED(yylsp += yyoffset);                             \
    YYPOPPED_TO(yyps->yystack, yyssp);                           \
    YYSHOW_TOP(YYNO_LOOKAHEAD);                                  \
  } while (0)
#define YYRAISE_TOP (++yyssp, ++yyvsp YYLOCATED(++yylsp))
#define YYFILL_TOP(yysymbol, yyvalue, yywhere)                   \
  do {                                                           \
    *yyssp = YY_CAST(yy_state_t, yystate);                       \
    *yyvsp = (yyvalue);                                          \
    YYIF_LOCATED(*yylsp = (yywhere));                            \
    yyentered = (yysymbol);                                      \
    YYSHOW_TOP(YYNO_LOOKAHEAD);                                  \
  } while (0)

/* The steps that build a syntax tree. Those that return a truth value can run out of memory. */

#if YYHAS_TREE
# define YYTREE(yystep) ((void) (yystep))
# define YYTREE_CHECKED(yystep) do { if (YYUNLIKELY(!(yystep))) YYNOMEM; } while (0)
#else
# define YYTREE(yystep) ((void) 0)
# define YYTREE_CHECKED(yystep) ((void) 0)
#endif

/* Tokens. */

#if !YYHAS_PUSH && !YYHAS_SCANNER
# define YYFETCH_TOKEN(yywaiting, yytitle) \
  do {                                     \
    YYDPRINTF((stderr, yytitle));          \
    yychar = YYREAD_TOKEN;                 \
  } while (0)
#endif

#define YYTAKE_TOKEN(yyindex) \
  (yychar = yyqueue_take(&yyps->yyqueue, yyindex, &yylval YYLOCATED(&yylloc)))
#define YYPUT_BACK(yyindex, yycode, yyvalue, yywhere)                                      \
  do {                                                                                     \
    if (!yyqueue_put(&yyps->yyqueue, yyindex, yycode, yyvalue YYLOCATED(yywhere) YYHEAP))  \
      YYNOMEM;                                                                             \
  } while (0)

/* Repair may take the last few tokens back from the stack, which does not hold their spans. */
#if YYHAS_SCANNER && YYHAS_REPAIR
# define YYSHIFTED_SPAN(yyshift) yyps->yyscanner.yyshifted[(yyshift) % YYSHIFTS_KEPT]
# define YYKEEP_SPAN (YYSHIFTED_SPAN(yyps->yyscanner.yyshifts++) = yyps->yyscanner.yyspan)
# define YYRECALL_SPAN (yyps->yyscanner.yyspan = YYSHIFTED_SPAN(--yyps->yyscanner.yyshifts))
#else
# define YYKEEP_SPAN ((void) 0)
# define YYRECALL_SPAN ((void) 0)
#endif

/* Positions do not count the tokens that bypass the queue, so a proof that ends with it must go. */
#if YYHAS_REPAIR && YYHAS_BARRIERS
# define YYPASS_BARRIER (yyps->yyrepair.yyproven = 0)
#else
# define YYPASS_BARRIER ((void) 0)
#endif

#define YYNOT_HELD (-32767)

#if !(YYTRACING && YYHAS_LAC)
# define YYTRACE_CONTEXT ((void) 0)
# define YYEND_CONTEXT(yyif, yyreason) ((void) 0)
#endif

#if YYHAS_DECISIONS
# define YYLEAVE_PATH yyleave_path(yyps)
#else
# define YYLEAVE_PATH ((void) 0)
#endif

#if YYHAS_SCOUT
# define YYCONTESTED (yyps->yyscout.yydone++)
# define YYTELL_SCOUT                                                                            \
  do {                                                                                           \
    yyps->yyscout.yydone = 0;                                                                    \
    if (YYUNLIKELY(yyps->yyscout.yyawake)                                                        \
        && !yyscout_follow(&yyps->yyscout, yysymbol_of_token(yychar), YYTOP YYHEAP))             \
      YYNOMEM;                                                                                   \
  } while (0)
#else
# define YYTELL_SCOUT ((void) 0)
#endif

#if !YYHAS_EXPECTED && !YYHAS_HELPFUL
# define YYREPORT_SYNTAX_ERROR YYREPORT(&yylloc, YY_("syntax error"))
#endif

/* Reductions. Each case of the switch has its length and its goto as constants, unless the tables
   are to be small. It also prepares its own $$ and @$ where the room matters little: beside a matrix,
   or the tables of a large grammar. There @$ would be too slow to compile, and for clang $$ too. */

#if YYHAS_TABLED_REDUCTIONS || defined YYOWN_LOCATION_MACRO \
    || (YYHAS_MANY_CASES ? YYHAS_LOCATIONS || defined __clang__ : !YYHAS_MATRIX)
# define YYPREPARED_ONCE 1
#else
# define YYPREPARED_ONCE 0
#endif

#if YYHAS_HANDLES
# define YYLENGTH_OF(yyop)                                        \
  (yylength[(yyop) - YYROWS] != YYVARYING                         \
     ? yylength[(yyop) - YYROWS]                                  \
     : yyhandle_length(yyop, yysymbol_of_token(yychar), yyssp))
#else
# define YYLENGTH_OF(yyop) yylength[(yyop) - YYROWS]
#endif

#if YYHAS_MARKERS
# define YYIS_MARKED(yyop) yymarked[(yyop) - YYROWS]
# define YYDROP_MARKER (yydrop_marker(&yyps->yystack, YYTOP, yylen--))
#else
# define YYIS_MARKED(yyop) 0
# define YYDROP_MARKER ((void) 0)
#endif

/* The last op of a handle that has been found. With a marker it lies above the last value. */
#define YYHANDLE_TOP (yyssp + YYIS_MARKED(yystate))

#define YYFIND_HANDLE(yyfound)                          \
  do {                                                  \
    yylen = (yyfound);                                  \
    if (YYHAS_HANDLES_BY_LOOKAHEAD && yylen < 0)        \
      goto yyerrlab;                                    \
    if (YYIS_MARKED(yystate)) {                         \
      YYDROP_MARKER;                                    \
      YYPOPSTACK(1);                                    \
      YYSHOW(YYHANDLE_TOP, yysymbol_of_token(yychar));  \
    }                                                   \
  } while (0)

#if YYHAS_LOCATIONS
# define YYLOCATE                                       \
  do {                                                  \
    YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);      \
    if (YYHAS_RECOVERY)                                 \
      yyerror_range[1] = yyloc;                         \
  } while (0)
#else
# define YYLOCATE ((void) 0)
#endif

/* $$ is $1 until the action says otherwise. */
#define YYFIRST_VALUE (yylen ? yyvsp + 1 - yylen : &yyno_value)
#define YYBEGIN_ACTION(yyfirst, yytarget)      \
  yynoted_top = yyssp; yynoted_length = yylen; \
  yynext = (yytarget); yyval = *(yyfirst); YYLOCATE

/* Before the switch a branch on the length is often mispredicted, and a small store is cheaper. */
static YYINLINE const yyvalue_t *yyfirst_value(yyvalue_t *yyvsp, int yylen)
{
  if (sizeof *yyvsp > 16 || !YYIS_PLAIN_DATA(yyvalue_t))
    return YYFIRST_VALUE;
  yyvsp[1] = yyno_value;
  return yyvsp + 1 - yylen;
}

#if YYPREPARED_ONCE
/* The tables have given these already, but a constant need not wait for them. */
# define YYREDUCE(yycount, yytarget) yynoted_length = yylen = (yycount); yynext = (yytarget)
# define YYREDUCE_OPENED(yycount, yytarget) yynext = (yytarget)
# define YYREDUCE_VARYING(yytarget) yynext = (yytarget)
# define YYJOIN_CASES YYHIDE_CONSTANTS
#else
# define YYREDUCE(yycount, yytarget) \
  YYSTAND_ALONE; yylen = (yycount); YYBEGIN_ACTION(YYFIRST_VALUE, yytarget)
# define YYREDUCE_OPENED YYREDUCE
# define YYREDUCE_VARYING(yytarget)                                           \
  YYFIND_HANDLE(yyhandle_length(yystate, yysymbol_of_token(yychar), yyssp));  \
  YYBEGIN_ACTION(YYFIRST_VALUE, yytarget)
# define YYJOIN_CASES ((void) 0)
#endif

#if YYPREPARED_ONCE && !YYHAS_TABLED_REDUCTIONS && !YYHAS_MATRIX
/* yynext is an entry of yyleft, which all cases look up in one place. */
# define YYGOTO(yybase) (2 * YYOPS + (yybase))
# define YYNEXT_OP (yynext < YYOPS ? yynext : yygoto[yynext - 2 * YYOPS + *yyssp])
# define YYFOLLOW_HANDLE (YY_USE(yynoted_top), YY_USE(yynoted_length))
#else
# define YYGOTO(yybase) yygoto[YY_CAST(YYPTRDIFF_T, yybase) + yyssp[-yylen]]
# define YYNEXT_OP yynext
/* Bison lets an action pop the stack or change yylen. Where none does, compilers drop this test. */
# define YYFOLLOW_HANDLE                                             \
  do {                                                               \
    if (YYUNLIKELY(yyssp != yynoted_top || yylen != yynoted_length)) \
      yynext = yygoto_of(yystate, yyssp[-yylen]);                    \
  } while (0)
#endif

#if !YYHAS_TABLED_REDUCTIONS && (defined __GNUC__ || defined __clang__)
# define YYNO_OTHER_CASE __builtin_unreachable()
#else
# define YYNO_OTHER_CASE break
#endif

#define YYFINISH \
  yyfinish(yyps, YYTOP - yylen, yylen, yychar, &yylval YYLOCATED(&yylloc) YYACTUALS)

/* Compilers complain of the labels and variables that a given parser has no use for. */
#define YYUSE_EVERYTHING                       \
  do {                                         \
    YYUSE_PARAMETERS;                          \
    YY_USE(yynerrs);                           \
    YY_USE(yyadmitted + yyentered + yyn);      \
    YY_USE(yytoken + yyin_context);            \
    YYIF_LOCATED(yylent);                      \
    if (0) {                                   \
      yyaction = 0;                            \
      goto yyperform;                          \
    }                                          \
    if (0)                                     \
      goto yydispatch;                         \
    if (0)                                     \
      YYERROR;                                 \
    if (0)                                     \
      YYNOMEM;                                 \
  } while (0)
