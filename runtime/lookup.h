/* Reading the tables. An *op* is anything that the parser can enter or do:

     below YYROWS        a state that looks at the next token
     below YYACCEPTING   a reduction, or a state that reduces without looking
     YYACCEPTING         the state that accepts
     up to YYFAILURE     a syntax error
     below YYOPS         a decision: a conflict that is settled by reading ahead

   An *action* below YYOPS shifts the token and enters that op. Any other is YYOPS plus the op to
   do. */

#define YYNO_TOKEN (-2)
#define YYEND_SYMBOL 0
#define YYERROR_SYMBOL 1
#define YYUNDEFINED_SYMBOL 2
#define YYNO_LOOKAHEAD YYNTOKENS /* in place of a symbol: only what needs no token may happen */

#define YYIS_REDUCTION(yyop) ((yyop) >= YYROWS && (yyop) < YYACCEPTING)
#define YYRULE_OF(yyop) yyrule_of[(yyop) - YYROWS]

/* A row's own entry, or else that of the row it shares with others, or else `yyotherwise`. */
#define YYSPARSE_OR(yyt, yyrow, yycolnum, yyotherwise)                     \
  (yyt##_column[yyt##_row[yyrow][0] + (yycolnum)] == (yycolnum)            \
     ? YY_CAST(YYPTRDIFF_T, yyt##_value[yyt##_row[yyrow][0] + (yycolnum)]) \
   : yyt##_column[yyt##_row[yyrow][1] + (yycolnum)] == (yycolnum)          \
     ? YY_CAST(YYPTRDIFF_T, yyt##_value[yyt##_row[yyrow][1] + (yycolnum)]) \
     : YY_CAST(YYPTRDIFF_T, yyotherwise))
#define YYSPARSE(yyt, yyrow, yycolnum) \
  YY_CAST(int, YYSPARSE_OR(yyt, yyrow, yycolnum, yyt##_row[yyrow][2]))

static YYINLINE YYPTRDIFF_T yyentry_of(YYPTRDIFF_T yyrow, YYPTRDIFF_T yycolnum)
{
#if YYHAS_MATRIX
  return yyactions[yyrow][yycolnum];
#elif YYHAS_GUARDS
  return YYSPARSE_OR(yyaction, yyrow, yycolnum,
                     yyguard_bits[yyguard[yyrow] + (yycolnum >> 3)] >> (yycolnum & 7) & 1
                       ? YY_CAST(int, yyaction_row[yyrow][2])
                       : YYOPS + YYFAILURE);
#else
  return YYSPARSE_OR(yyaction, yyrow, yycolnum, yyaction_row[yyrow][2]);
#endif
}

/* yyparse indexes with the action, and so keeps it a pointer wide. */
static YYINLINE YYPTRDIFF_T yywide_action_of(YYPTRDIFF_T yyrow, YYPTRDIFF_T yycolnum)
{
  YYPTRDIFF_T yyaction = yyentry_of(yyrow, yycolnum);
#if YYHAS_SOFT
  if (yyaction == YYAS_NAME)
    yyaction = yyentry_of(yyrow, yyname_column[yycolnum]);
#endif
  return yyaction;
}

static YYINLINE int yyaction_of(YYPTRDIFF_T yyrow, YYPTRDIFF_T yycolnum)
{
  return YY_CAST(int, yywide_action_of(yyrow, yycolnum));
}

/* What a reduction enters when it uncovers a state. */
static YYINLINE int yygoto_of(YYPTRDIFF_T yyreduction, int yyuncovered)
{
  int yyentry = yyleft[yyreduction - YYROWS];
  return yyentry < YYOPS ? yyentry : yygoto[yyentry - 2 * YYOPS + yyuncovered];
}

#if YYHAS_DECISIONS
/* The choices of all decisions are numbered together. */
# define YYFIRST_CHOICE(yyop) yychoice_start[(yyop) - YYFAILURE - 1]
# define YYEND_OF_CHOICES(yyop) yychoice_start[(yyop) - YYFAILURE]
#endif

/* The op that shifting `error` enters, or something from YYOPS up. */
static YYINLINE int yyshift_of_error(int yyop)
{
  int yyaction = YYHAS_RECOVERY && yyop < YYROWS ? yyaction_of(yyop, YYERROR_COLUMN) : YYOPS;
#if YYHAS_DECISIONS
  if (yyaction > YYOPS + YYFAILURE) {
    int yychoice = YYFIRST_CHOICE(yyaction - YYOPS), yyend = YYEND_OF_CHOICES(yyaction - YYOPS);
    while (yyaction >= YYOPS && yychoice < yyend)
      yyaction = yychoice_action[yychoice++];
  }
#endif
  return yyaction;
}

/* The symbol for a token code, which is what yylex returns. */
static YYINLINE int yysymbol_of_token(int yycode)
{
#if YYHAS_LARGE_CODES
  size_t yyi;
  for (yyi = 0; yycode > YYLAST_TABLED_CODE && yyi < sizeof yylarge_code / sizeof *yylarge_code; yyi++)
    if (yylarge_code[yyi] == yycode)
      return yylarge_symbol[yyi];
#endif
  if (yycode > YYLAST_TABLED_CODE)
    return YYUNDEFINED_SYMBOL;
  return yycode < 0 ? YYEND_SYMBOL : yytranslate[yycode];
}

#if YYHAS_LARGE_CODES
# define YYCOLUMN_OF_RARE_CODE(yycode) yycolumn_of_symbol[yysymbol_of_token(yycode)]
#else
# define YYCOLUMN_OF_RARE_CODE(yycode) ((yycode) ? YYUNDEFINED_COLUMN : 0)
#endif
#define YYTRANSLATE(yycode) YY_CAST(yysymbol_kind_t, +yysymbol_of_token(yycode))
#define YY_ACCESSING_SYMBOL(yyop) YY_CAST(yysymbol_kind_t, yystos[yyop])

/* How a walk down the stack ends. Any other number is its next row. */
#define YYWALK_FAILED 0
#define YYWALK_DONE 1
