/* The push interface. */

#if !YYHAS_PURE
static char yypstate_allocated; /* its token is in global variables, so there can be only one */

#endif
static void yypstate_open(yypstate *yyps)
{
  yyparser_open(yyps);
  yyps->yyphase = YYFRESH;
  yyps->yyssp = yyps->yystack.yyss;
  *yyps->yyssp = YYSTART;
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

#if YYHAS_PULL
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
    int yychar = YYREAD_TOKEN;
    yystatus = yypush_parse(yyps, yychar, &yylval YYLOCATED(&yylloc) YYACTUALS);
#else
    yychar = YYREAD_TOKEN;
    yystatus = yypush_parse(yyps YYACTUALS);
#endif
  } while (yystatus == YYPUSH_MORE);
  return yystatus;
}

int yyparse(YYPARSE_FORMALS)
{
  yypstate *yyps = yypstate_new();
  int yystatus;
  if (!yyps) {
#if YYHAS_PURE && YYHAS_LOCATIONS
    YYLTYPE yylloc = yyno_location;
    YY_USE(yylloc);
#endif
    YYREPORT(&yylloc, YY_("memory exhausted"));
    return 2;
  }
  yystatus = yypull_parse(yyps YYACTUALS);
  yypstate_delete(yyps);
  return yystatus;
}
#endif
