/* A growing array that can also gain and lose elements at its front. */

typedef struct {
  void *yydata;
  void *yyblock; /* yydata, if that is on the heap */
  int yyhead, yycount, yycapacity;
} yydeque_t;

#define YYAT(yytype, yydeque, yyi) \
  (YY_CAST(yytype *, (yydeque).yydata)[(yydeque).yyhead + (yyi)])
#define YYLAST_OF(yytype, yydeque) YYAT(yytype, yydeque, (yydeque).yycount - 1)

static void yydeque_open(yydeque_t *yyd)
{
  yyd->yydata = yyd->yyblock = YY_NULLPTR;
  yyd->yyhead = yyd->yycount = yyd->yycapacity = 0;
}

static void yydeque_close(yydeque_t *yyd)
{
  if (yyd->yyblock)
    YYFREE(yyd->yyblock);
  yydeque_open(yyd);
}

/* Leaves room for `yyadded` elements at the back, and for a few at the front. */
YYRARE static int yydeque_spread(yydeque_t *yyd, int yyadded, YYPTRDIFF_T yysize)
{
  enum { yyfront = 16 };
  void *yydata = yyd->yydata;
  int yycapacity, yyin_place;
  if (yyadded > (1 << 29) - yyd->yycount)
    return 0;
  yycapacity = 2 * yyd->yycount + yyadded + 4 * yyfront;
  yyin_place = yycapacity <= yyd->yycapacity && yyd->yyhead >= yyfront;
  if (!yyin_place) {
    if (YY_CAST(size_t, yycapacity) > YY_CAST(size_t, -1) / 2 / YY_CAST(size_t, yysize))
      return 0;
    yydata = YYMALLOC(YY_CAST(size_t, yycapacity * yysize));
    if (!yydata)
      return 0;
  }
  if (yyd->yycount)
    yycopy(YY_CAST(char *, yydata) + yyfront * yysize,
           YY_CAST(char *, yyd->yydata) + yyd->yyhead * yysize, yyd->yycount * yysize);
  if (!yyin_place) {
    if (yyd->yyblock)
      YYFREE(yyd->yyblock);
    yyd->yydata = yyd->yyblock = yydata;
    yyd->yycapacity = yycapacity;
  }
  yyd->yyhead = yyfront;
  return 1;
}

/* These make room and are 0 without memory. The caller then adds the elements. */
#define YYROOM_BEHIND(yytype, yydeque, yyadded)                                \
  ((yyadded) <= (yydeque).yycapacity - (yydeque).yyhead - (yydeque).yycount    \
   || yydeque_spread(&(yydeque), yyadded, YYSIZEOF(yytype)))
#define YYROOM_BEFORE(yytype, yydeque, yyadded) \
  ((yyadded) <= (yydeque).yyhead || yydeque_spread(&(yydeque), 0, YYSIZEOF(yytype)))

#define YYAPPEND(yytype, yydeque, yyvalue) \
  (YYROOM_BEHIND(yytype, yydeque, 1) && (YYAT(yytype, yydeque, (yydeque).yycount++) = (yyvalue), 1))
#define YYDROP_FRONT(yydeque, yyn) ((yydeque).yyhead += (yyn), (yydeque).yycount -= (yyn))
