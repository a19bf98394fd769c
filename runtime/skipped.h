/* Works out the steps that chain elimination skips, for whoever must see them: a trace, the
   program's own YYLLOC_DEFAULT, repair, the general scout and yypstate_expected_tokens.

   A *state* here is one of the report's. A slot passes through a chain of them without changing
   its op: first those that reduce without looking, and then those that the lookahead calls for. */

static YYINLINE int yysuccessor_of(int yystate, int yysymbol)
{
  const int yyunusual = YYSPARSE(yysuccessor, yystate, yysymbol);
  return yyunusual ? yyunusual : yyusual_successor[yysymbol];
}

/* The state that a slot passes into when it is reduced by a chain rule. */
static YYINLINE int yystate_after(const yy_state_t *yyslot, int yyrule)
{
  return yysuccessor_of(yygoto_owner[yyslot[-1]], yyr1[yyrule]);
}

/* The chain rule that is skipped in a state, or 0. `yydone` is the op that is done instead. */
static YYINLINE int yyskipped_rule(int yystate, int yytoken, YYPTRDIFF_T yydone)
{
  int yyrule = YYSPARSE(yychain, yystate, yytoken);
  int yyreal = YYIS_REDUCTION(yydone) ? YYRULE_OF(yydone) : 0;
  return yyis_chain[yyreal] && yyr1[yyreal] == yyr1[yyrule] ? 0 : yyrule;
}

/* The state that a slot with a state of its own has come to, once it has seen a token. */
YYEFFECTLESS static int yystate_seeing(const yy_state_t *yyslot, int yytoken, YYPTRDIFF_T yydone)
{
  int yystate = yystate_number[*yyslot], yyrule;
  while ((yyrule = yyskipped_rule(yystate, yytoken, yydone)) != 0)
    yystate = yystate_after(yyslot, yyrule);
  return yystate;
}

/* The state of a slot that has a symbol above it. */
YYEFFECTLESS static int yystate_under(const yy_state_t *yyslot, int yysymbol)
{
  return yysymbol < YYNTOKENS ? yystate_seeing(yyslot, yysymbol, 0) : yygoto_owner[*yyslot];
}

/* The state that a slot began in, when it was pushed for a symbol. */
YYEFFECTLESS static int yystate_entered(const yy_state_t *yyslot, int yysymbol)
{
  if (yystos[*yyslot] == yysymbol && yystate_number[*yyslot] >= 0)
    return yystate_number[*yyslot];
  return yysuccessor_of(yystate_under(yyslot - 1, yysymbol), yysymbol);
}

#if defined YYOWN_LOCATION_MACRO && YYHAS_LOCATED_CHAINS
/* Actions and traces get a copy of yyloc. Once one of them had taken its address, the compiler
   could no longer see that a macro does nothing for a single symbol. */
# define YYLENT_LOCATION yylent
# define YYLEND_LOCATION (yylent = yyloc)
# define YYRECLAIM_LOCATION (yyloc = yylent)

/* The number of skipped rules from the state for `yysymbol` on; or, from 0, the `yynth` of them. */
YYEFFECTLESS static int yyskipped(const yy_state_t *yyslot, int yysymbol, int yytoken,
                                  YYPTRDIFF_T yydone, int yynth)
{
  int yystate = yystate_entered(yyslot, yysymbol), yycount = 0, yyrule;
  for (; (yyrule = yyskipped_rule(yystate, yytoken, yydone)) != 0; yycount++) {
    if (yycount == yynth)
      return yyrule;
    yystate = yystate_after(yyslot, yyrule);
  }
  return yycount;
}

# define YYLOCATE_UNIT YYLLOC_DEFAULT(yyloc, (yylsp - 1), 1)

/* Most macros merely copy the location of a single symbol. The compiler then drops all of this. */
# define YYLOCATE_SKIPPED(yyif, yysymbol, yytoken, yydone)                              \
  do {                                                                                  \
    int yystep, yysteps = (yyif) ? yyskipped(yyssp, yysymbol, yytoken, yydone, -1) : 0; \
    for (yystep = 0; yystep < yysteps; yystep++) {                                      \
      yyn = yyskipped(yyssp, yysymbol, yytoken, yydone, yystep);                        \
      YYLOCATE_UNIT;                                                                    \
      *yylsp = yyloc;                                                                   \
    }                                                                                   \
  } while (0)
#else
# define YYLENT_LOCATION yyloc
# define YYLEND_LOCATION ((void) 0)
# define YYRECLAIM_LOCATION ((void) 0)
# define YYLOCATE_UNIT YYIF_LOCATED(yyloc = *yylsp)
# define YYLOCATE_SKIPPED(yyif, yysymbol, yytoken, yydone) ((void) 0)
#endif

#if YYTRACING
# define YYTRACE_SKIPPED(yysymbol, yytoken, yydone)                                      \
  do {                                                                                   \
    int yyat = yystate_entered(yyssp, yysymbol);                                         \
    while ((yyn = yyskipped_rule(yyat, yytoken, yydone)) != 0) {                         \
      YYLOCATE_UNIT;                                                                     \
      YYLEND_LOCATION;                                                                   \
      yyat = yyprint_skipped(&yyps->yystack, yyssp, yyat, yyn                            \
                             YYLOCATED(&YYLENT_LOCATION) YYACTUALS);                     \
      YYIF_LOCATED(*yylsp = yyloc);                                                      \
      if ((yytoken) != YYNO_LOOKAHEAD && yystate_reads[yyat])                            \
        YYTRACE_LOOKAHEAD;                                                               \
    }                                                                                    \
  } while (0)
#else
# define YYTRACE_SKIPPED(yysymbol, yytoken, yydone) ((void) 0)
#endif

/* Catches up with the steps that were skipped, if `yyif` allows for any. */
#define YYREPLAY(yyif, yysymbol, yytoken, yydone)          \
  do {                                                     \
    if (YYTRACED) {                                        \
      YYTRACE_SKIPPED(yysymbol, yytoken, yydone);          \
    } else {                                               \
      YYLOCATE_SKIPPED(yyif, yysymbol, yytoken, yydone);   \
    }                                                      \
  } while (0)
