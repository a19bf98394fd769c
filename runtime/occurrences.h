/* Finds where each named symbol of an EBNF rule stands in its handle.

   A pass from the right notes which leaves of the pattern could still lead to its end. A pass from
   the left then takes the first such leaf each time. The result is one array: where each name's
   list starts, and then the lists, which hold offsets from the top of the stack. */

typedef YYDEQUE(int, 128) yyindex_t;

static const int *yyindex_names(yyindex_t *yyindex, const yy_state_t *yytop, int yylen, int yynames,
                                int yyrow, int yyleaf YYHEAP_FORMALS)
{
  int *yystart, *yyname, yyi;
  if (!YYROOM_BEHIND(*yyindex, yynames + 2 + 2 * yylen))
    return YY_NULLPTR;
  yystart = yyindex->yyat;
  yyname = yystart + yynames + 2 + yylen;
  for (yyi = yylen - 1; yyi >= 0; yyi--) {
    int yysymbol = yystos[yytop[yyi + 1 - yylen]];
    yyname[yyi] = yyrow = YYSPARSE(yyname_back, yyrow, yysymbol);
  }
  for (yyi = 0; yyi <= yynames + 1; yyi++)
    yystart[yyi] = 0;
  for (yyi = 0; yyi < yylen; yyi++) {
    yyleaf = YYSPARSE(yyname_next, yyleaf, yyname[yyi]);
    yyname[yyi] = yyname_of[yyleaf]; /* yynames, if the action does not ask for it */
    yystart[yyname[yyi]]++;
  }
  yystart[0] += yynames + 2;
  for (yyi = 0; yyi <= yynames; yyi++)
    yystart[yyi + 1] += yystart[yyi];
  for (yyi = yylen - 1; yyi >= 0; yyi--)
    yystart[--yystart[yyname[yyi]]] = yyi + 1 - yylen;
  return yystart;
}

#define YYINDEX_NAMES(yynames, yyrow, yyleaf)                                             \
  do {                                                                                    \
    yynamed =                                                                             \
      yyindex_names(&yyps->yyindex, YYHANDLE_TOP, yylen, yynames, yyrow, yyleaf YYHEAP);  \
    if (!yynamed) {                                                                       \
      yylen = 0; /* the action has not taken the values */                                \
      YYNOMEM;                                                                            \
    }                                                                                     \
  } while (0)
#define YYCOUNT(yyname) (yynamed[(yyname) + 1] - yynamed[yyname])
