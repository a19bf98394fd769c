/* The parser's stack: parallel arrays that start in this structure and then move to the heap. */

typedef struct {
  yy_state_t *yyss;
  YYSTYPE *yyvs;
#if YYHAS_LOCATIONS
  YYLTYPE *yyls;
#endif
  YYPTRDIFF_T yysize;
  void *yyblock;
  yy_state_t yyssa[YYINITDEPTH];
  YYSTYPE yyvsa[YYINITDEPTH];
#if YYHAS_LOCATIONS
  YYLTYPE yylsa[YYINITDEPTH];
#endif
} yystack_t;

static void yystack_open(yystack_t *yystack)
{
  yystack->yyss = yystack->yyssa;
  yystack->yyvs = yystack->yyvsa;
#if YYHAS_LOCATIONS
  yystack->yyls = yystack->yylsa;
#endif
  yystack->yysize = YYINITDEPTH;
  yystack->yyblock = YY_NULLPTR;
}

#ifndef yyoverflow
#if YYHAS_LISTS
/* Only nesting counts against YYMAXDEPTH, and not the slots that continue a `*` or a `+`. */
static YYPTRDIFF_T yystack_limit(const yystack_t *yystack, YYPTRDIFF_T yyused)
{
  YYPTRDIFF_T yynesting = yyused;
  for (YYPTRDIFF_T yyi = 1; yyi < yyused; yyi++)
    yynesting -= YYSPARSE(yylist, yystack->yyss[yyi - 1], yystack->yyss[yyi]);
  if (yynesting >= (YYMAXDEPTH) || yyused >= 1 << 29)
    return yyused;
  return yynesting < yyused ? 2 * yyused : (YYMAXDEPTH);
}

#endif
/* Moves the `yyused` slots to a larger block, or returns 0. */
YYRARE static int yystack_grow(yystack_t *yystack, YYPTRDIFF_T yyused YYFORMALS)
{
#if YYHAS_LISTS
  YYPTRDIFF_T yylimit = yystack_limit(yystack, yyused);
#else
  YYPTRDIFF_T yylimit = (YYMAXDEPTH);
#endif
  YYPTRDIFF_T yysize = yyused < yylimit / 2 ? 2 * yyused : yylimit;
  /* A multiple of 64 slots keeps each array aligned behind the one before. */
  size_t yyslots = (YY_CAST(size_t, yysize) + 63) / 64 * 64;
  size_t yyslot_size = sizeof(YYSTYPE) + sizeof(yy_state_t);
  YYSTYPE *yyvs;
  yy_state_t *yyss;
#if YYHAS_LOCATIONS
  YYLTYPE *yyls;
  yyslot_size += sizeof(YYLTYPE);
#endif
  YYUSE_PARAMETERS;
  if (!YYIS_PLAIN_DATA(yystack_t) || yysize <= yyused
      || yyslots > YY_CAST(size_t, -1) / 2 / yyslot_size)
    return 0;
  yyvs = YY_CAST(YYSTYPE *, YYMALLOC(yyslots * yyslot_size));
  if (!yyvs)
    return 0;
  yyss = YY_CAST(yy_state_t *, YY_CAST(void *, yyvs + yyslots));
  yycopy(yyvs, yystack->yyvs, yyused * YYSIZEOF(*yyvs));
  yycopy(yyss, yystack->yyss, yyused * YYSIZEOF(*yyss));
#if YYHAS_LOCATIONS
  yyls = YY_CAST(YYLTYPE *, YY_CAST(void *, yyss + yyslots));
  yycopy(yyls, yystack->yyls, yyused * YYSIZEOF(*yyls));
  yystack->yyls = yyls;
#endif
  if (yystack->yyblock)
    YYFREE(yystack->yyblock);
  yystack->yyblock = yystack->yyvs = yyvs;
  yystack->yyss = yyss;
  yystack->yysize = yysize;
  YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yysize)));
  return 1;
}
#endif
