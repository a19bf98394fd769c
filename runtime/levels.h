/* Builds one level of the graph: all the reductions that a token allows, and then its shifts. */

static YYINLINE int yybucket_of(const yytrial_t *yyt, yyplace_t yyplace, int yyop, int yyrow)
{
  unsigned yyhash = YY_CAST(unsigned, yyplace) * 7u + YY_CAST(unsigned, yyop) * 31u
                    + YY_CAST(unsigned, yyrow) * 131u;
  return YY_CAST(int, yyhash & YY_CAST(unsigned, yyt->yybuckets.yycount - 1));
}

static YYINLINE void yyhash_part(yytrial_t *yyt, int yyindex, int yybucket)
{
  yypart_t *yypart = &yyt->yyparts.yyat[yyindex];
  yypart->yybucket = yybucket;
  yypart->yycollision = yyt->yybuckets.yyat[yybucket];
  yyt->yybuckets.yyat[yybucket] = yyindex;
}

YYRARE static void yydouble_buckets(yytrial_t *yyt YYHEAP_FORMALS)
{
  int yyi;
  if (!YYROOM_BEHIND(yyt->yybuckets, yyt->yybuckets.yycount)) {
    yyt->yyexhausted = 1;
    return;
  }
  yyt->yybuckets.yycount *= 2;
  for (yyi = 0; yyi < yyt->yybuckets.yycount; yyi++)
    yyt->yybuckets.yyat[yyi] = -1;
  for (yyi = 0; yyi < yyt->yyparts.yycount; yyi++) {
    const yypart_t *yypart = &yyt->yyparts.yyat[yyi];
    yyhash_part(yyt, yyi, yybucket_of(yyt, yypart->yyplace, yypart->yyop, yypart->yyrow));
  }
}

static void yyrecord_way(yytrial_t *yyt, yypart_t *yypart, const yyway_t *yyway YYHEAP_FORMALS)
{
  if (YYGRAPH_ROOM(yyt, yyt->yyways)) {
    yyt->yyways.yyat[yyt->yyways.yycount] = *yyway;
    yyt->yyways.yyat[yyt->yyways.yycount].yynext = yypart->yyways;
    yypart->yyways = yyt->yyways.yycount++;
  }
}

/* Notes a way to a part. A new part joins the level's agenda. */
static void yyreach(yytrial_t *yyt, yyplace_t yyplace, int yyop, int yyrow, const yyway_t *yyway
                    YYHEAP_FORMALS)
{
  const int yybucket = yybucket_of(yyt, yyplace, yyop, yyrow);
  int yyindex = yyt->yybuckets.yyat[yybucket];
  yypart_t *yypart;
  yyt->yysteps--;
  for (; yyindex >= 0; yyindex = yypart->yycollision) {
    yypart = &yyt->yyparts.yyat[yyindex];
    if (yypart->yyplace != yyplace || yypart->yyop != yyop || yypart->yyrow != yyrow)
      continue;
    if (yyt->yyrecording > 0)
      yyrecord_way(yyt, yypart, yyway YYHEAP);
    else if (yyt->yynoting && yyrate_way(yyt, yypart, yyway YYHEAP) && yyindex <= yyt->yyvisited)
      yyt->yyrecording = YYSHOULD_RECORD;
    return;
  }
  if (!YYGRAPH_ROOM(yyt, yyt->yyparts))
    return;
  yyindex = yyt->yyparts.yycount++;
  yypart = &yyt->yyparts.yyat[yyindex];
  yypart->yyplace = yyplace;
  yypart->yyop = yyop;
  yypart->yyrow = yyrow;
  yypart->yyways = -1;
  yypart->yydprec = yyway->yydprec;
  yyhash_part(yyt, yyindex, yybucket);
  yytrail_of_way(yyt, yyway, &yypart->yytrail YYHEAP);
  if (yyt->yyrecording > 0)
    yyrecord_way(yyt, yypart, yyway YYHEAP);
  if (yyindex == 2 * yyt->yybuckets.yycount)
    yydouble_buckets(yyt YYHEAP);
}

/* Every pop is a walk. For a rule of fixed length the rows count down, and the op YYFAILURE pops
   for recovery. */
#define YYIS_VARYING(yyop) \
  (YYHAS_HANDLES && (yyop) != YYFAILURE && yylength[(yyop) - YYROWS] == YYVARYING)

static YYINLINE int yypop_begin(const yytrial_t *yyt, int yyop)
{
#if YYHAS_HANDLES
  if (YYIS_VARYING(yyop))
    return yywalk_begin(yyop, yyt->yysymbol);
#endif
  YY_USE(yyt);
  return YYWALK_DONE + 1 + (yyop == YYFAILURE ? 0 : yylength[yyop - YYROWS]);
}

static YYINLINE int yypop_step(const yytrial_t *yyt, int yyop, int yyrow, int yyat)
{
  if (YYUNLIKELY(yyop == YYFAILURE)) {
    const int yyresumes = yyt->yyrecovering == YYTO_ERROR_RULE && yyshift_of_error(yyat) < YYOPS;
    return yyresumes || yyat == YYSTART ? YYWALK_DONE : yyrow;
  }
#if YYHAS_HANDLES
  if (YYIS_VARYING(yyop))
    return YYWALK_STEP(yyrow, yyat);
#endif
  return yyrow - 1;
}

/* Goes down through finished vertices for as long as there is just one way. `yywalk` comes in with
   a place and the row before it, and goes out with another, and the trail between the two. */
static YYINLINE void yydescend(yytrial_t *yyt, int yyop, yyshortcut_t *yydescent YYHEAP_FORMALS)
{
  const yyplace_t yyentry = yydescent->yyto;
  int yyedges = 0;
  yydescent->yyfrom_row = yydescent->yyto_row;
  yydescent->yypassed = yyno_trail;
  for (; yydescent->yyto < 0 && !YYIS_OPEN(yyt, yydescent->yyto); yyedges++) {
    const yyvertex_t *yyvertex = &YYVERTEX(yyt, yydescent->yyto);
    const yyedge_t *yyedge = &yyt->yyedges.yyat[yyvertex->yyedge];
    int yyrow = yypop_step(yyt, yyop, yydescent->yyto_row, yyvertex->yyop);
    int yyknown = YYIS_VARYING(yyop) ? yyvertex->yyshortcuts : -1;
    if (yyrow <= YYWALK_DONE || yyedge->yynext >= 0)
      break;
    while (yyknown >= 0 && yyt->yyshortcuts.yyat[yyknown].yyfrom_row != yydescent->yyto_row)
      yyknown = yyt->yyshortcuts.yyat[yyknown].yynext;
    if (yyknown >= 0) {
      const yyshortcut_t *yyshortcut = &yyt->yyshortcuts.yyat[yyknown];
      yytrail_prepend(&yyt->yytrails, &yydescent->yypassed, &yyshortcut->yypassed YYHEAP);
      yydescent->yyto = yyshortcut->yyto;
      yydescent->yyto_row = yyshortcut->yyto_row;
    } else {
      yytrail_prepend(&yyt->yytrails, &yydescent->yypassed, &yyedge->yytrail YYHEAP);
      yydescent->yyto = yyedge->yybelow;
      yydescent->yyto_row = yyrow;
    }
  }
  yyt->yysteps -= yyedges;
  if (yyedges >= 16 && YYIS_VARYING(yyop) && YYGRAPH_ROOM(yyt, yyt->yyshortcuts)) {
    yydescent->yynext = YYVERTEX(yyt, yyentry).yyshortcuts;
    YYVERTEX(yyt, yyentry).yyshortcuts = yyt->yyshortcuts.yycount;
    yyt->yyshortcuts.yyat[yyt->yyshortcuts.yycount++] = *yydescent;
  }
}

/* Notes a way to an edge. Two parses of a phrase must meet even if one skips chain rules, so a merged
   state gives way to the member that the token leads to. */
static YYINLINE void yyreach_edge(yytrial_t *yyt, yyplace_t yyplace, int yyop, const yyway_t *yyway
                                  YYHEAP_FORMALS)
{
#if YYHAS_MERGED_RIVALS
  if (yyt->yynoting && yyop < YYROWS && yyis_merged[yyop]) {
    const int yysymbol = yyt->yysymbol;
    const int yydone =
      yysymbol == YYNO_LOOKAHEAD ? 0 : yyaction_of(yyop, yycolumn_of_symbol[yysymbol]) - YYOPS;
    yy_state_t yyslots[2];
    yyslots[0] = YY_CAST(yy_state_t, YYOP_AT(yyt, yyplace));
    yyslots[1] = YY_CAST(yy_state_t, yyop);
    yyop = yyop_of_state[yystate_seeing(yyslots + 1, yysymbol, yydone)];
  }
#endif
  yyreach(yyt, yyplace, yyop, YYWALK_DONE, yyway YYHEAP);
}

#if YYHAS_SLIDES
static void yyslide_and_reach(yytrial_t *yyt, int yyslot, int yyop, yyway_t *yyway YYHEAP_FORMALS)
{
  yyfooting_t yyat;
  int yysteps;
  yyat.yyslot = yyslot;
  yyat.yyop = yyop;
  yyat.yyscore = yyway->yypassed.yyscore;
  yysteps = yyslide(yyt->yyreal, &yyat, yyt->yysymbol YYHEAP);
  if (yysteps == YYEXHAUSTED)
    yyt->yyexhausted = 1;
  else
    yyt->yysteps -= yysteps;
  yyway->yypassed.yyscore = yyat.yyscore;
  yyreach_edge(yyt, yyat.yyslot, yyat.yyop, yyway YYHEAP);
}
#endif

/* The handle of `yyop` starts above the place. */
static YYINLINE void yycomplete(yytrial_t *yyt, yyplace_t yyplace, int yyop, yyway_t *yyway
                                YYHEAP_FORMALS)
{
  if (yyop != YYFAILURE) {
#if YYHAS_PREFERENCES
    yyway->yydprec = yydprec[YYRULE_OF(yyop)];
    yyway->yypassed.yyscore += yypreference[YYRULE_OF(yyop)];
#endif
    yyop = yygoto_of(yyop, YYOP_AT(yyt, yyplace));
#if YYHAS_SLIDES
    if (yyplace >= 0) {
      yyslide_and_reach(yyt, yyplace, yyop, yyway YYHEAP);
      return;
    }
#endif
  }
  yyreach_edge(yyt, yyplace, yyop, yyway YYHEAP);
}

/* Pops on through an edge. The walk has come to `yyrow` above it, as the part `yyremainder` or
   else by `yychoice`. */
static void yypop(yytrial_t *yyt, int yyindex, int yyop, int yyrow, int yyremainder, int yychoice,
                  int yyis_open YYHEAP_FORMALS)
{
  const yyedge_t *yyedge = &yyt->yyedges.yyat[yyindex];
  yyplace_t yyplace;
  yyshortcut_t yydescent;
  yyway_t yyway;
  yydescent.yyto = yyedge->yybelow;
  yydescent.yyto_row = yyrow;
  yydescend(yyt, yyop, &yydescent YYHEAP);
  yyway.yypassed = yyis_open ? yyno_trail : yyedge->yytrail;
  yytrail_prepend(&yyt->yytrails, &yyway.yypassed, &yydescent.yypassed YYHEAP);
  yyway.yyfrom[0] = yyis_open ? yyedge->yypart : -1;
  yyway.yyfrom[1] = yyremainder;
  yyway.yychoice = yychoice;
  yyway.yydprec = 0;
  yyplace = yydescent.yyto;
#if YYHAS_HANDLES
  if (yyplace >= 0 && YYIS_VARYING(yyop)) {
    yyplace = yywalk_stack(yyt->yyreal, yyplace, yydescent.yyto_row YYHEAP);
    yyt->yyexhausted |= yyplace == YYEXHAUSTED;
    if (yyplace >= 0)
      yycomplete(yyt, yyplace, yyop, &yyway YYHEAP);
    return;
  }
#endif
  yyrow = yypop_step(yyt, yyop, yydescent.yyto_row, YYOP_AT(yyt, yyplace));
  for (; yyplace >= 0 && yyrow > YYWALK_DONE; yyt->yysteps--)
    yyrow = yypop_step(yyt, yyop, yyrow, yyt->yyreal->yyss[--yyplace]);
  if (yyrow == YYWALK_DONE)
    yycomplete(yyt, yyplace, yyop, &yyway YYHEAP);
  else if (yyrow != YYWALK_FAILED)
    yyreach(yyt, yyplace, yyop, yyrow, &yyway YYHEAP);
}

static YYINLINE void yyway_begin(yyway_t *yyway, const yytrail_t *yypassed, int yychoice)
{
  yyway->yypassed = *yypassed;
  yyway->yyfrom[0] = yyway->yyfrom[1] = -1;
  yyway->yychoice = yychoice;
  yyway->yydprec = 0;
}

/* Takes an action at a vertex, for its newest edge. What pops nothing is done for the first alone. */
static YYINLINE void yytake(yytrial_t *yyt, yyplace_t yyplace, int yyaction, int yychoice
                            YYHEAP_FORMALS)
{
  const int yyedge = yyt->yyedges.yycount - 1, yyis_first = YYVERTEX(yyt, yyplace).yyedge == yyedge;
  int yyop = yyaction - YYOPS, yyrow;
  if (yyaction < YYOPS) {
    yytrail_t yytrail = yyno_trail;
    yytrail.yyrope = yychoice;
#if YYHAS_PREFERENCES
    if (yystos[yyaction] != yyt->yysymbol)
      yytrail.yyscore = yyshift_preference[yyt->yysymbol];
#endif
    if (yyis_first)
      yyadd_head(yyt, yyplace, yyaction, &yytrail YYHEAP);
    return;
  }
  if (yyop >= YYACCEPTING) {
    if (!yyt->yyrecovering)
      return;
    yyop = YYFAILURE;
  }
  yyrow = yypop_step(yyt, yyop, yypop_begin(yyt, yyop), YYVERTEX(yyt, yyplace).yyop);
  if (yyrow > YYWALK_DONE) {
    yypop(yyt, yyedge, yyop, yyrow, -1, yychoice, 1 YYHEAP);
  } else if (yyrow == YYWALK_DONE && yyis_first) {
    yyway_t yyway;
    yyway_begin(&yyway, &yyno_trail, yychoice);
    yycomplete(yyt, yyplace, yyop, &yyway YYHEAP);
  }
}

/* Adds the edge for a part, and its vertex if that is new. Returns the vertex's place.
   The trial's very first vertex is never shared, because it alone lies before the first decision. */
static YYINLINE yyplace_t yyadd_edge(yytrial_t *yyt, int yyindex)
{
  yypart_t *yypart = &yyt->yyparts.yyat[yyindex];
  const int yynew = yyt->yyedges.yycount++, yycount = yyt->yyvertices.yycount;
  const int yydepth = yypart->yyop == YYSTART ? 0 : YYDEPTH_AT(yyt, yypart->yyplace) + 1;
  yyedge_t *yyedge = &yyt->yyedges.yyat[yynew];
  yyvertex_t *yyvertex;
  int yyi = yyt->yylevel + yyt->yyvertex_of[yypart->yyop];
  if (!yyi || yyi >= yycount || yyt->yyvertices.yyat[yyi].yyop != yypart->yyop)
    yyi = yycount;
  yypart->yyvertex = yyi;
  yyvertex = &yyt->yyvertices.yyat[yyi];
  yyedge->yybelow = yypart->yyplace;
  yyedge->yypart = yyindex;
  yyedge->yytrail = yypart->yytrail;
  if (yyi < yycount) {
    yyedge->yynext = yyt->yyedges.yyat[yyvertex->yyedge].yynext;
    yyt->yyedges.yyat[yyvertex->yyedge].yynext = yynew;
    yyvertex->yydepth = yydepth < yyvertex->yydepth ? yydepth : yyvertex->yydepth;
  } else {
    yyt->yyvertices.yycount++;
    yyt->yyvertex_of[yypart->yyop] = YY_CAST(yy_state_t, yyi - yyt->yylevel);
    yyvertex->yyfirst = yyt->yynoting ? yyfirst_choice(yyt, yypart->yyplace, &yypart->yytrail) : 0;
    yyvertex->yyop = yypart->yyop;
    yyvertex->yydepth = yydepth;
    yyvertex->yyedge = yynew;
    yyvertex->yyposition = yyt->yyposition;
    yyedge->yynext = yyvertex->yywaiting = yyvertex->yyshortcuts = -1;
  }
  return ~yyi;
}

static YYINLINE void yyvisit_edge(yytrial_t *yyt, int yyindex YYHEAP_FORMALS)
{
  const yyplace_t yyplace = yyadd_edge(yyt, yyindex);
  const int yyop = YYVERTEX(yyt, yyplace).yyop;
  int yyaction = YYOPS + yyop, yyi, yyend;
  if (yyop < YYROWS)
    yyaction = yyt->yysymbol == YYNO_LOOKAHEAD
                 ? YYOPS + YYFAILURE
                 : yyaction_of(yyop, yycolumn_of_symbol[yyt->yysymbol]);
  if (yyaction <= YYOPS + YYFAILURE) {
    yytake(yyt, yyplace, yyaction, 0 YYHEAP);
  } else {
    yyend = YYEND_OF_CHOICES(yyaction - YYOPS);
    for (yyi = YYFIRST_CHOICE(yyaction - YYOPS); yyi < yyend; yyi++)
      if (~yyplace || yyt->yyonly < 0 || yyi == yyt->yyonly)
        yytake(yyt, yyplace, yychoice_action[yyi], yyt->yynoting ? ~yyi : 0 YYHEAP);
  }
  for (yyi = YYVERTEX(yyt, yyplace).yywaiting; yyi >= 0; yyi = yyt->yyparts.yyat[yyi].yynext_waiting)
    yypop(yyt, yyt->yyedges.yycount - 1, yyt->yyparts.yyat[yyi].yyop, yyt->yyparts.yyat[yyi].yyrow,
          yyi, 0, 1 YYHEAP);
}

static void yyvisit_remainder(yytrial_t *yyt, int yyindex YYHEAP_FORMALS)
{
  const yypart_t yypart = yyt->yyparts.yyat[yyindex];
  const int yyis_open = YYIS_OPEN(yyt, yypart.yyplace);
  yyvertex_t *yyvertex = &YYVERTEX(yyt, yypart.yyplace);
  int yyedge;
  if (yyis_open) {
    yyt->yyparts.yyat[yyindex].yynext_waiting = yyvertex->yywaiting;
    yyvertex->yywaiting = yyindex;
  }
  for (yyedge = yyvertex->yyedge; yyedge >= 0; yyedge = yyt->yyedges.yyat[yyedge].yynext)
    yypop(yyt, yyedge, yypart.yyop, yypart.yyrow, yyindex, 0, yyis_open YYHEAP);
}

static void yybuild_level(yytrial_t *yyt, const yytop_t *yytop YYHEAP_FORMALS)
{
  int yyi;
  yyt->yyparts.yycount = yyt->yyways.yycount = 0;
  yyt->yyvisited = -1;
  for (yyi = yytop->yystart; yyi < yytop->yyend; yyi++) {
    const yyhead_t *yyhead = &yyt->yyheads.yyat[yyi];
    yyway_t yyway;
    yyway_begin(&yyway, &yyhead->yytrail, 0);
    yyreach_edge(yyt, yyhead->yybelow, yyhead->yyop, &yyway YYHEAP);
  }
  for (yyi = 0; yyi < yyt->yyparts.yycount && yyt->yysteps >= 0 && !yyt->yyexhausted; yyi++) {
    yyt->yyvisited = yyi;
    if (yyt->yyparts.yyat[yyi].yyrow != YYWALK_DONE)
      yyvisit_remainder(yyt, yyi YYHEAP);
    else if (yyt->yyparts.yyat[yyi].yyop != YYFAILURE && YYGRAPH_ROOM(yyt, yyt->yyvertices)
             && YYGRAPH_ROOM(yyt, yyt->yyedges))
      yyvisit_edge(yyt, yyi YYHEAP);
  }
  for (yyi = 0; yyi < yyt->yyparts.yycount; yyi++)
    yyt->yybuckets.yyat[yyt->yyparts.yyat[yyi].yybucket] = -1;
}

static int yytrial_feed(yytrial_t *yyt, yytop_t *yytop, int yysymbol YYHEAP_FORMALS)
{
  yymark_t yystart;
  yytrial_mark(yyt, &yystart);
  yyt->yysymbol = yysymbol;
  yyt->yylevel = yystart.yyvertices;
  yyt->yyrecording = 0;
  yybuild_level(yyt, yytop YYHEAP);
  if (yyt->yyrecording == YYSHOULD_RECORD) {
    yytrial_rewind(yyt, &yystart);
    yyt->yyrecording = 1;
    yybuild_level(yyt, yytop YYHEAP);
    if (!yyt->yyexhausted)
      yysettle_ambiguities(yyt, yystart.yyedges YYHEAP);
  }
  if (yyt->yynoting && yyt->yyedges.yycount - yystart.yyedges > yyt->yyvertices.yycount - yyt->yylevel)
    yyspread_first_choices(yyt, yystart.yyedges);
  yyt->yyexhausted |= yyt->yytrails.yyexhausted;
  if (yyt->yyheads.yycount == yystart.yyheads || yyt->yysteps < 0 || yyt->yyexhausted)
    return 0;
  yytop->yystart = yystart.yyheads;
  yytop->yyend = yyt->yyheads.yycount;
  return 1;
}

/* Of several stacks, the least depth, and a shape that does not depend on their order. */
static YYINLINE int yytrial_measure(yytrial_t *yyt, yytop_t yytop, int *yyshape YYHEAP_FORMALS)
{
  int yyi, yydepth = 0, yyleast = YYNSTATES, yymost = -1;
  yytrial_feed(yyt, &yytop, YYNO_LOOKAHEAD YYHEAP);
  for (yyi = yyt->yylevel; yyi < yyt->yyvertices.yycount; yyi++) {
    const yyvertex_t *yyvertex = &yyt->yyvertices.yyat[yyi];
    if (yyvertex->yyop < YYROWS) {
      const int yystate = yystate_number[yyvertex->yyop];
      yydepth = yymost < 0 || yyvertex->yydepth < yydepth ? yyvertex->yydepth : yydepth;
      yyleast = yystate < yyleast ? yystate : yyleast;
      yymost = yystate > yymost ? yystate : yymost;
    }
  }
  *yyshape = YY_CAST(int, (YY_CAST(unsigned, yyleast) * 40503u + YY_CAST(unsigned, yymost)) & ~0u >> 1);
  return yydepth;
}
