/* The push interface. */

#if !YYHAS_PURE
static char yypstate_allocated; /* its token is in global variables, so there can be only one */

#endif
static void yypstate_open(yypstate *yyps)
{
  yyparser_open(yyps);
  yyps->yyphase = YYFRESH;
  yyps->yyssp = yyps->yystack.yyss;
  yyps->yyseen = YYNO_LOOKAHEAD;
#if YYHAS_PURE
  yyps->yynerrs = 0;
#endif
}

YYMAYBE_UNUSED static void yypstate_clear(yypstate *yyps)
{
  yyparser_close(yyps);
  yypstate_open(yyps);
}

yypstate *yypstate_new(void)
{
  yypstate *yyps;
#if !YYHAS_PURE
  if (yypstate_allocated)
    return YY_NULLPTR;
#endif
  yyps = YY_CAST(yypstate *, YYMALLOC(sizeof *yyps));
  if (!yyps)
    return YY_NULLPTR;
#if !YYHAS_PURE
  yypstate_allocated = 1;
#endif
#if YYHAS_STARTS
  yyps->yygoal = yyfirst_goal;
#endif
  yypstate_open(yyps);
  return yyps;
}

void yypstate_delete(yypstate *yyps)
{
  if (!yyps)
    return;
  yyparser_close(yyps);
  YYFREE(yyps);
#if !YYHAS_PURE
  yypstate_allocated = 0;
#endif
}

#if !YYHAS_SCANNER
/* Receives the token that was pushed, or else returns for another. */
#define YYFETCH_TOKEN(yywaiting, yytitle)                                  \
  do {                                                                     \
    if (!yyoffered) {                                                      \
      YYDPRINTF((stderr, "Return for a new token:\n"));                    \
      yyps->yyphase = (yywaiting);                                         \
      yyps->yyssp = yyssp;                                                 \
      return YYPUSH_MORE;                                                  \
    }                                                                      \
    YYDPRINTF((stderr, yytitle));                                          \
    yyoffered = 0;                                                         \
    yyps->yyphase = YYREADING;                                             \
    yychar = yypushed_char;                                                \
    yylval = yypushed_val ? *yypushed_val : yyno_value;                    \
    YYIF_LOCATED(yylloc = yypushed_loc ? *yypushed_loc : yyno_location);   \
  } while (0)
#endif

#if YYHAS_PULL && !YYHAS_SCANNER
int yypull_parse(yypstate *yyps YYFORMALS)
{
  int yystatus;
#if YYHAS_PURE
  YYSTYPE yylval = yyno_value;
#if YYHAS_LOCATIONS
  YYLTYPE yylloc = yyno_location;
#endif
#endif
  do {
#if YYHAS_PURE
    int yychar = 0;
#endif
    YYTRY {
      yychar = YYREAD_TOKEN;
    } YYON_EXCEPTION(yyfinish(yyps, yyps->yyssp - yyps->yystack.yyss, 0, YYNO_TOKEN, &yylval
                              YYLOCATED(&yylloc) YYACTUALS))
#if YYHAS_PURE
    yystatus = yypush_parse(yyps, yychar, &yylval YYLOCATED(&yylloc) YYACTUALS);
#else
    yystatus = yypush_parse(yyps YYACTUALS);
#endif
  } while (yystatus == YYPUSH_MORE);
  return yystatus;
}

YYPARSE_HEAD
{
  yypstate *yyps = yypstate_new();
  int yystatus = 2;
#if YYHAS_TREE
  *yytreep = YY_NULLPTR;
#endif
  if (!yyps) {
#if YYHAS_PURE && YYHAS_LOCATIONS
    YYLTYPE yylloc = yyno_location;
    YY_USE(yylloc);
#endif
    YYREPORT(&yylloc, YY_("memory exhausted"));
    return 2;
  }
#if YYHAS_STARTS
  yyps->yygoal = *yygoal;
#endif
  YYTRY {
    yystatus = yypull_parse(yyps YYACTUALS);
  } YYON_EXCEPTION(yypstate_delete(yyps))
  yypstate_delete(yyps);
  return yystatus;
}
#endif
