/* Builds the tree as the parser goes: a shift appends a leaf, and a reduction the parent of its
   handle's subtrees. */

/* Returns 2 if the token is none of the input's, and so has been dealt with. */
YYRARE static int yybuilder_prepare_shift(yybuilder_t *yyb, YYPTRDIFF_T yydepth, int yysymbol)
{
  const int yyis_inserted = yybuilder_takes_inserted(yyb);
  size_t yyhere;
  if (!yybuilder_reserve(yyb, yydepth))
    return 0;
#if YYHAS_TREE_ROOTS
  if (yytree_root_after[yysymbol]) {
    yyb->yyroot_kind = yytree_root_after[yysymbol];
    YYEND_RUN(yyb, yydepth + 1);
    return 2;
  }
#endif
  yybuilder_add_skipped(yyb);
  YYEND_RUN(yyb, yydepth);
  yyb->yyunusual = yyb->yyedits.yycount != 0;
  if (!yyis_inserted)
    return 1;
  yyhere = YYLAST_NODE(yyb->yyarena)->yyend;
  yynodes_add_leaf(&yyb->yyarena, YYTAG(yysymbol, 0) | YYTAG_INSERTED, yyhere, yyhere);
  YYEND_RUN(yyb, yydepth + 1);
  return 2;
}

static YYINLINE int yybuilder_shift(yybuilder_t *yyb, YYPTRDIFF_T yydepth, int yysymbol,
                                    size_t yystart, size_t yyend)
{
  if (YYUNLIKELY(YYBUILDER_IS_FULL(yyb, yydepth) || yyb->yyunusual)) {
    const int yyoutcome = yybuilder_prepare_shift(yyb, yydepth, yysymbol);
    if (yyoutcome != 1)
      return yyoutcome;
  }
  YYCOUNT_TOKEN(yyb->yytokens);
  yynodes_add_leaf(&yyb->yyarena, YYTAG(yysymbol, 0), yystart, yyend);
  YYEND_RUN(yyb, yydepth + 1);
  yyb->yytokens += yysymbol != YYEND_SYMBOL;
  return YY_CAST(unsigned, yyend) == yyend;
}

/* It comes before an action, so that the reduction cannot fail once that has made a value. */
static YYINLINE int yybuilder_has_room(yybuilder_t *yyb, YYPTRDIFF_T yydepth)
{
  return !YYUNLIKELY(YYBUILDER_IS_FULL(yyb, yydepth)) || yybuilder_reserve(yyb, yydepth);
}

/* The depth and the length leave out a marker, but its op and its empty run are still there. */
static YYINLINE void yybuilder_reduce(yybuilder_t *yyb, YYPTRDIFF_T yydepth, const yy_state_t *yytop,
                                      int yylen, YYPTRDIFF_T yyreduction, int yymarkers)
{
  const YYPTRDIFF_T yybelow = yydepth - yylen;
  const int yytype = yytree_type[yyreduction];
#if YYHAS_LABELS
  if (yylabel_leaf[yyreduction])
    yylabel_handle(yyb, yyb->yyruns + yybelow + yymarkers, yytop - yylen + yymarkers, yylen,
                   yyreduction);
#endif
  YY_USE(*yytop + yymarkers);
  if (yytype >= YYNTOKENS) {
    yybuilder_add_parent(yyb, yyb->yyruns[yybelow].yyend, yytype);
  } else if (YYHAS_SOFT_KEYWORDS && yytype) { /* a keyword turns out to be a name */
    yynode *yyleaf = YYLAST_NODE(yyb->yyarena);
    yyleaf->yytag = YYTAG(yytype, 0) | YY_CAST(unsigned, YYMARK_OF(yyleaf));
  }
  YYEND_RUN(yyb, yybelow + 1);
}

/* Takes away the start symbol's node if only skipped tokens lie beside it, so that a root of the
   same type can hold them too. Returns the type for the root. */
static int yybuilder_open_root(yybuilder_t *yyb)
{
  yynode *yyroot = YYLAST_NODE(yyb->yyarena), *yybefore, *yyother, *yyn = YY_NULLPTR;
  int yytype;
  while (YYMARK_OF(yyroot) == YYTAG_SKIPPED)
    yyroot--;
  yyother = yybefore = yyroot - yyroot->yyparent;
  while (YYMARK_OF(yyother) == YYTAG_SKIPPED)
    yyother--;
  if (yynode_kind(yyroot) != yyb->yyroot_kind || yyother != yyb->yyarena.yyfirst)
    return yyb->yyroot_kind;
  yytype = YYTYPE_OF(yyroot);
  for (; yybefore + 1 != yyroot; yybefore = yyn) {
    yyn = yyn ? yyn + yyn->yysibling : yyroot - 1 - yyroot[-1].yysibling;
    yyn->yyparent = YY_CAST(unsigned, yyn - yybefore);
  }
  yycopy(yyroot, yyroot + 1, (YYLAST_NODE(yyb->yyarena) - yyroot) * YYSIZEOF(*yyroot));
  yyb->yyarena.yycount--;
  return yytype;
}

/* Hands the nodes over, under a root of the start symbol. Returns null without memory. */
static yytree *yybuilder_finish(yybuilder_t *yyb, YYPTRDIFF_T yydepth, int yyhas_ended,
                                const char *yytext)
{
  yynodes_t *yyarena = &yyb->yyarena;
  yytree *yyt;
  if (!yybuilder_reserve(yyb, yydepth))
    return YY_NULLPTR;
  yyarena->yycount -= YY_CAST(size_t, yyhas_ended); /* the end of the input is no leaf */
  yybuilder_add_skipped(yyb);
  yybuilder_close_error(yyb);
  yybuilder_add_parent(yyb, 1, yybuilder_open_root(yyb));
  YYLAST_NODE(*yyarena)->yyparent = YYLAST_NODE(*yyarena)->yysibling = 0;
  yynodes_resize(yyarena, yyarena->yycount);
  yyt = YY_CAST(yytree *, yyresize(YY_NULLPTR, 1, sizeof *yyt));
  if (yyt) {
    yyt->yynodes = yyarena->yyfirst;
    yyt->yycount = yyarena->yycount - 1;
    yyt->yytext = yytext;
    yyarena->yyfirst = YY_NULLPTR;
  }
  return yyt;
}

/* For yyparse. */
#define YYBUILDER (&yyps->yybuilder)
#define YYLOOKAHEAD_LEAF YYLEAF(yychar, yyps->yyscanner.yyspan, yylloc)
#define YYSKIP_LOOKAHEAD yybuilder_skip(YYBUILDER, YYLOOKAHEAD_LEAF)
#if !YYHAS_SCANNER
# define YYTREE_TEXT YY_NULLPTR
#elif YYHAS_PUSH /* pieces are copied, and do not last */
# define YYTREE_TEXT (yyps->yyscanner.yybuffer ? YY_NULLPTR : yyscan_text(&yyps->yyscanner, 0))
#else
# define YYTREE_TEXT yyscan_text(&yyps->yyscanner, 0)
#endif
