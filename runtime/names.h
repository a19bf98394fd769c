/* Finds where each named symbol of a regular right part stands in its handle.

   A pass from the right notes which leaves of the pattern could still lead to its end. A pass from
   the left then takes the first such leaf each time. The result is one array: where each name's
   list starts, and then the lists, which hold offsets from the top of the stack. */

static const int *yyindex_names(yydeque_t *yyindex, const yy_state_t *yytop, int yylen,
                                int yynames, int yyrow, int yyleaf)
{
  int *yystart, *yyname;
  if (!YYROOM_BEHIND(int, *yyindex, yynames + 2 + 2 * yylen))
    return YY_NULLPTR;
  yystart = &YYAT(int, *yyindex, 0);
  yyname = yystart + yynames + 2 + yylen;
  for (int yyi = yylen - 1; yyi >= 0; yyi--) {
    int yysymbol = yystos[yytop[yyi + 1 - yylen]];
    yyname[yyi] = yyrow = YYSPARSE(yyname_back, yyrow, yysymbol);
  }
  for (int yyn = 0; yyn <= yynames + 1; yyn++)
    yystart[yyn] = 0;
  for (int yyi = 0; yyi < yylen; yyi++) {
    yyleaf = YYSPARSE(yyname_next, yyleaf, yyname[yyi]);
    yyname[yyi] = yyname_of[yyleaf]; /* yynames, if the action does not ask for it */
    yystart[yyname[yyi]]++;
  }
  yystart[0] += yynames + 2;
  for (int yyn = 0; yyn <= yynames; yyn++)
    yystart[yyn + 1] += yystart[yyn];
  for (int yyi = yylen - 1; yyi >= 0; yyi--)
    yystart[--yystart[yyname[yyi]]] = yyi + 1 - yylen;
  return yystart;
}

#define YYINDEX_NAMES(yynames, yyrow, yyleaf)                                            \
  if (!(yynamed = yyindex_names(&yyps->yyindex, yyssp, yylen, yynames, yyrow, yyleaf)))  \
    goto yyexhausted
#define YYCOUNT(yyname) (yynamed[(yyname) + 1] - yynamed[yyname])
