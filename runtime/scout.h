/* The scout: a second parser, without values, that parses ahead to settle conflicts.

   It reduces late, by delays or by pushback, and notes each contested reduction at its place in
   the input. The main parser then only has to follow the notes, and so keeps yacc's order.

   Away from conflicts the scout sleeps. To wake, it parses a short stand-in for each symbol on the
   main stack. It then stays awake for as many tokens as that cost, so the time stays linear. */

typedef struct {
  int yyrule, yynext;
} yynote_t;

/* One symbol of the user's grammar. */
typedef struct {
  int yystate, yysymbol;
  int yynote;        /* the last note at yyend up to this symbol, or -1 */
  YYPTRDIFF_T yyend; /* the input position behind it */
} yyphrase_t;

/* For the race with the general scout, in race.h. */
#ifndef YYRACE_STEPS
# define YYRACE_STEPS 64
#endif
#define YYRACE_RESERVE (1024L * (YYRACE_STEPS))

typedef struct {
  long yycredit;
  long yyneeded;      /* before another try at this decision; it doubles with each failure */
  YYPTRDIFF_T yypaid; /* the position up to which tokens have earned credit */
} yyrace_t;

typedef struct {
  int yyawake;
  int yydone;     /* the main parser's contested reductions since its last shift */
  int yyfollowed; /* how many of those have been taken off the notes */
  int yyaccepted, yyfailed;
  int yymisled;              /* decisions on the main stack may rest on tokens that are gone */
  int yynear;                /* the slot where the last search for yymain ended */
  YYPTRDIFF_T yymain, yyown; /* the input positions of the two parsers */
  YYPTRDIFF_T yywoken;       /* the position at which it woke */
  yyrace_t yyrace;
  yytape_t yytape;
  YYDEQUE(int, 48) yylists; /* the first note at each position from yymain */
  YYDEQUE(yynote_t, 32) yynotes;
  int yyfree_note;
  YYDEQUE(yyphrase_t, 64) yystack;
#if YYHAS_PUSHBACK
  YYDEQUE(yyphrase_t, 16) yyinput; /* pushed-back symbols; the last is next */
#endif
} yyscout_t;

#define YYNOTE(yys, yyi) (yys)->yynotes.yyat[yyi]
#define YYPHRASE(yys, yydepth) (yys)->yystack.yyat[(yys)->yystack.yycount - 1 - (yydepth)]

/* Puts it at the start of the input. */
static void yyscout_reset(yyscout_t *yys)
{
  const yyphrase_t yybottom = {0, 0, -1, 0};
  yys->yystack.yyat[0] = yybottom;
  yys->yystack.yycount = 1;
  yys->yytape.yysymbols.yycount = yys->yylists.yycount = yys->yynotes.yycount = 0;
#if YYHAS_PUSHBACK
  yys->yyinput.yycount = 0;
#endif
  yys->yydone = yys->yyfollowed = yys->yyaccepted = yys->yyfailed = yys->yynear = 0;
  yys->yytape.yyposition = yys->yymain = yys->yyown = yys->yywoken = 0;
  yytape_forget(&yys->yytape);
  yys->yyfree_note = -1;
}

static void yyscout_open(yyscout_t *yys)
{
  yys->yyawake = !YYHAS_SLEEPING_SCOUT;
  yys->yymisled = 0;
  yys->yyrace.yycredit = YYRACE_RESERVE;
  yys->yyrace.yyneeded = 0;
  yys->yyrace.yypaid = 0;
  yytape_open(&yys->yytape);
  YYOPEN(yys->yylists);
  YYOPEN(yys->yynotes);
  YYOPEN(yys->yystack);
#if YYHAS_PUSHBACK
  YYOPEN(yys->yyinput);
#endif
  yyscout_reset(yys);
}

/* The main parser has gone another way. With full credit, an error need not cost a waking. */
static void yyscout_lose_track(yyscout_t *yys)
{
  yys->yyawake = 0;
  yys->yymisled = 1;
  yys->yyrace.yycredit = YYRACE_RESERVE;
}

static void yyscout_close(yyscout_t *yys YYHEAP_FORMALS)
{
  yytape_close(&yys->yytape YYHEAP);
  YYCLOSE(yys->yylists);
  YYCLOSE(yys->yynotes);
  YYCLOSE(yys->yystack);
#if YYHAS_PUSHBACK
  YYCLOSE(yys->yyinput);
#endif
}

/* Notes a reduction right behind the notes of the phrase that it ends with. */
static int yyscout_note(yyscout_t *yys, yyphrase_t *yyphrase, int yyrule YYHEAP_FORMALS)
{
  int yylist = YY_CAST(int, yyphrase->yyend - yys->yymain), yynew = yys->yyfree_note, *yylink;
  yynote_t yynote = {0, -1};
  yynote.yyrule = yyrule;
  while (yys->yylists.yycount <= yylist)
    if (!YYAPPEND(yys->yylists, -1))
      return 0;
  if (yynew >= 0) {
    yys->yyfree_note = YYNOTE(yys, yynew).yynext;
  } else {
    yynew = yys->yynotes.yycount;
    if (!YYAPPEND(yys->yynotes, yynote))
      return 0;
  }
  yylink = yyphrase->yynote < 0 ? &yys->yylists.yyat[yylist]
                                : &YYNOTE(yys, yyphrase->yynote).yynext;
  yynote.yynext = *yylink;
  YYNOTE(yys, yynew) = yynote;
  yyphrase->yynote = *yylink = yynew;
  return 1;
}

/* Takes the first note off the main parser's position. Returns 0 if there is none. */
static int yyscout_drop_note(yyscout_t *yys)
{
  int yyfirst = yys->yylists.yycount ? yys->yylists.yyat[0] : -1;
  if (yyfirst < 0)
    return 0;
  yys->yylists.yyat[0] = YYNOTE(yys, yyfirst).yynext;
  YYNOTE(yys, yyfirst).yynext = yys->yyfree_note;
  yys->yyfree_note = yyfirst;
  return 1;
}

/* An empty phrase with no notes of its own shares the last note of the phrase before it. */
static int yyscout_inherit(yyphrase_t *yyphrase, const yyphrase_t *yyold, const yyphrase_t *yynew)
{
  if (yyphrase->yyend != yyold->yyend || yyphrase->yynote != yyold->yynote)
    return 0;
  yyphrase->yynote = yynew->yynote;
  return 1;
}

/* Reduces the handle that lies under the top `yypushback` phrases. */
static int yyscout_resolve(yyscout_t *yys, int yyresolve YYHEAP_FORMALS)
{
  int yylen = yyresolve_length[yyresolve], yypushback = yyresolve_pushback[yyresolve];
  int yyrule = yyresolve_rule[yyresolve], yyi;
  yyphrase_t yylast = YYPHRASE(yys, yypushback), yyreduced = yylast;
  yyreduced.yysymbol = yyresolve_symbol[yyresolve];
  if (yyrule && yylast.yyend >= yys->yymain && !yyscout_note(yys, &yyreduced, yyrule YYHEAP))
    return 0;
#if YYHAS_PUSHBACK
  if (!YYROOM_BEHIND(yys->yyinput, yypushback + 1))
    return 0;
  for (yyi = 0; yyi < yypushback; yyi++)
    yys->yyinput.yyat[yys->yyinput.yycount++] = YYPHRASE(yys, yyi);
  yys->yystack.yycount -= yypushback + yylen;
  for (yyi = yys->yyinput.yycount - 1; yyi >= 0 && yyreduced.yynote != yylast.yynote; yyi--)
    if (!yyscout_inherit(&yys->yyinput.yyat[yyi], &yylast, &yyreduced))
      break;
  yys->yyinput.yyat[yys->yyinput.yycount++] = yyreduced;
#else
  {
    yyphrase_t *yycontext, *yyplace;
    if (!YYROOM_BEHIND(yys->yystack, 1))
      return 0;
    yycontext = &YYPHRASE(yys, yypushback) + 1;
    yyplace = yycontext - yylen;
    for (yyi = 0; yyi < yypushback; yyi++)
      yyscout_inherit(yycontext + yyi, &yylast, &yyreduced);
    for (yyi = 0; yyi < yypushback; yyi++) {
      int yyfrom = yylen ? yyi : yypushback - 1 - yyi;
      yyplace[yyfrom + 1] = yycontext[yyfrom];
    }
    *yyplace = yyreduced;
    yys->yystack.yycount += 1 - yylen;
    for (yyi = 0; yyi < yypushback; yyi++)
      yyplace[yyi].yystate = 0; /* inside a phrase; this state's depth hides no slot */
    yyplace[yypushback].yystate = YYSPARSE(yyscout, yyplace[-1].yystate, yyreduced.yysymbol);
  }
#endif
  return 1;
}

/* One move. Returns 0, YYHUNGRY, YYSTUCK or YYEXHAUSTED. */
static int yyscout_step(yyscout_t *yys YYHEAP_FORMALS)
{
  int yystate = YYPHRASE(yys, 0).yystate, yyaction = yyscout_at_once[yystate];
  int yyindex = YY_CAST(int, yys->yyown - yys->yytape.yyposition);
  yyphrase_t yynext = {0, YYEND_SYMBOL, -1, 0};
  yynext.yyend = yys->yyown + 1;
  if (!yyaction) {
#if YYHAS_PUSHBACK
    if (yys->yyinput.yycount)
      yynext = YYLAST_OF(yys->yyinput);
    else
#endif
      yynext.yysymbol = yytape_peek(&yys->yytape, yyindex);
    if (yynext.yysymbol == YYHUNGRY)
      return YYHUNGRY;
    yyaction = YYSPARSE(yyscout, yystate, yynext.yysymbol);
  }
#if YYHAS_SCOUT_CHOICES
  if (yyaction > YYSCOUT_FAILURE) {
    const int yychoice = yyaction - YYSCOUT_FAILURE - 1;
    int yyoutcome = yytape_run(&yys->yytape, yyscout_choice_automaton[yychoice], yyindex + 1 YYHEAP);
    if (yyoutcome < 0)
      return yyoutcome;
    yyaction = yyscout_choice_action[yyscout_choice_start[yychoice] + yyoutcome];
  }
#endif
  if (yyaction == YYSCOUT_FAILURE)
    return YYSTUCK;
  if (yyaction == YYSCOUT_STATES) {
    yys->yyaccepted = 1;
    return 0;
  }
  if (yyaction > YYSCOUT_STATES)
    return yyscout_resolve(yys, yyaction - YYSCOUT_STATES YYHEAP) ? 0 : YYEXHAUSTED;
#if YYHAS_PUSHBACK
  if (yys->yyinput.yycount)
    yys->yyinput.yycount--;
  else
#endif
  yys->yyown++;
  yynext.yystate = yyaction;
  return YYAPPEND(yys->yystack, yynext) ? 0 : YYEXHAUSTED;
}

/* Whether the notes at the main parser's position are final. They are once it lies inside a symbol.
   Between two symbols, they are open while a state above has a reduction pending that reaches down
   to them, unless the rules of a higher state all begin below that one. */
static int yyscout_is_sure(yyscout_t *yys)
{
  const yyphrase_t *yyat = yys->yystack.yyat;
  const int yytop = yys->yystack.yycount - 1;
  int yyslot = yys->yynear < yytop ? yys->yynear : yytop, yyopen = -1;
#if YYHAS_PUSHBACK
  if (yys->yyinput.yycount)
    return 0;
#endif
  if (yys->yyown <= yys->yymain)
    return 0;
  while (yyslot && yyat[yyslot - 1].yyend >= yys->yymain)
    yyslot--;
  while (yyat[yyslot].yyend < yys->yymain)
    yyslot++;
  yys->yynear = yyslot;
  if (yyat[yyslot].yyend > yys->yymain)
    return 1;
  for (; yyslot <= yytop; yyslot++) {
    const int yystate = yyat[yyslot].yystate;
    const int yypending = yyslot < yytop ? yyscout_pending_under[yystate] : yyscout_pending[yystate];
    if (yyslot - yyscout_kernel_depth[yystate] < yyopen)
      yyopen = -1;
    if (yyopen < 0 && yypending >= 0 && yyat[yyslot - yypending].yyend <= yys->yymain)
      yyopen = yyslot;
    if (yyslot >= YYSCOUT_REACH && yyat[yyslot - YYSCOUT_REACH].yyend > yys->yymain)
      break;
  }
  return yyopen < 0;
}

/* Parses the tokens at hand. Returns 0 if that makes it sure, or else why it stopped. */
static int yyscout_run(yyscout_t *yys YYHEAP_FORMALS)
{
  int yystatus = yys->yyfailed ? YYSTUCK : 0, yypassed;
  while (!yystatus && !yys->yyaccepted)
    yystatus = yyscout_step(yys YYHEAP);
  yys->yyfailed = yystatus == YYSTUCK;
  if (yys->yytape.yysymbols.yycount) {
    YYPTRDIFF_T yyslower = yys->yyown < yys->yymain ? yys->yyown : yys->yymain;
    yypassed = YY_CAST(int, yyslower - yys->yytape.yyposition);
    YYDROP_FRONT(yys->yytape.yysymbols, yypassed);
    yys->yytape.yyposition += yypassed;
#if YYHAS_SCOUT_CHOICES
    yys->yytape.yyprogress -= yypassed;
#endif
  }
  return yystatus != YYEXHAUSTED && yyscout_is_sure(yys) ? 0 : yystatus;
}

static int yyscout_wake(yyscout_t *yys, const yy_state_t *yyss, const yy_state_t *yyssp YYHEAP_FORMALS)
{
  yyscout_reset(yys);
  while (yyss++ < yyssp) {
    int yyfirst = yystand_in_start[*yyss], yyend = yyfirst + yystand_in_length[*yyss], yyi;
    for (yyi = yyfirst; yyi < yyend; yyi++)
      if (!YYAPPEND(yys->yytape.yysymbols, yystand_in_token[yyi]))
        return 0;
    yys->yydone = (yyfirst < yyend ? 0 : yys->yydone) + yystand_in_contested[*yyss];
  }
  yys->yywoken = yys->yymain = YYEND_OF_TAPE(yys->yytape);
  yys->yyawake = 1;
  return 1;
}

/* Whether to wake anew would be cheaper than to go on: it lags far behind, or else its stack has
   outgrown the main one, since pushback leaves a list unreduced until its end. */
static int yyscout_is_spent(const yyscout_t *yys, YYPTRDIFF_T yydepth)
{
  const YYPTRDIFF_T yylead = yys->yyown - yys->yymain;
  return -yylead > yydepth + 64
         || (YYHAS_PUSHBACK && YYHAS_SLEEPING_SCOUT
             && yys->yystack.yycount / 2 > yys->yywoken + yydepth + (yylead > 0 ? yylead : 0) + 64);
}

/* The main parser has shifted a token while the scout is awake. Returns 0 without memory. */
static int yyscout_follow(yyscout_t *yys, int yysymbol, YYPTRDIFF_T yydepth YYHEAP_FORMALS)
{
  if (yys->yymain == YYEND_OF_TAPE(yys->yytape) && !YYAPPEND(yys->yytape.yysymbols, yysymbol))
    return 0;
  while (yyscout_drop_note(yys))
    continue;
  if (yys->yylists.yycount)
    YYDROP_FRONT(yys->yylists, 1);
  yys->yyfollowed = 0;
  yys->yymain++;
  if (!yyscout_is_spent(yys, yydepth))
    return 1;
#if YYHAS_SLEEPING_SCOUT
  yys->yyawake = 0;
  return 1;
#else
  /* Precedence could parse a stand-in differently here, so the scout keeps up instead. */
  switch (yyscout_run(yys YYHEAP)) {
    case YYEXHAUSTED:
      return 0;
    case YYSTUCK:
      yys->yyawake = 0;
      break;
    default:
      break;
  }
  return 1;
#endif
}

/* The next contested rule that the main parser must reduce, or 0 if it must shift. */
static int yyscout_ask(yyscout_t *yys, const yytape_t *yyahead, const yy_state_t *yyss,
                       const yy_state_t *yyssp YYHEAP_FORMALS)
{
  int yystatus, yyfirst;
  YYPTRDIFF_T yyi;
  if (!yys->yyawake && !yyscout_wake(yys, yyss, yyssp YYHEAP))
    return YYEXHAUSTED;
  for (yyi = YYEND_OF_TAPE(yys->yytape) - yys->yymain; yyi < yyahead->yysymbols.yycount; yyi++)
    if (!YYAPPEND(yys->yytape.yysymbols, YYSYMBOL_AT(*yyahead, yyi)))
      return YYEXHAUSTED;
  yystatus = yyscout_run(yys YYHEAP);
  if (yystatus)
    return yystatus;
  for (; yys->yyfollowed < yys->yydone; yys->yyfollowed++)
    yyscout_drop_note(yys);
  yyfirst = yys->yylists.yycount ? yys->yylists.yyat[0] : -1;
  return yyfirst < 0 ? 0 : YYNOTE(yys, yyfirst).yyrule;
}
