/* Reading the tables. One range of codes names everything that the parser can enter or do:

     below YYROWS        a state that looks at the next token
     below YYACCEPTING   a reduction, or a state that reduces without looking
     YYACCEPTING         the state that accepts
     up to YYFAILURE     a syntax error
     below YYCODES       a decision: a conflict that is settled by reading ahead

   An action below YYCODES shifts the token and enters that code. Any other is YYCODES plus the
   code to perform. */

#define YYNO_TOKEN (-2)
#define YYEND_SYMBOL 0
#define YYERROR_SYMBOL 1
#define YYUNDEFINED_SYMBOL 2

#if YYHAS_SPARSE
/* A row's own entry, or else that of the row it shares with others, or else `yyotherwise`. */
#define YYSPARSE_OR(yyt, yyrow, yycolnum, yyotherwise)                                  \
  (yyt##_column[yyt##_own[yyrow] + (yycolnum)] == (yycolnum)                            \
     ? YY_CAST(int, yyt##_value[yyt##_own[yyrow] + (yycolnum)])                         \
   : yyt##_column[yyt##_shared[yyrow] + (yycolnum)] == (yycolnum)                       \
     ? YY_CAST(int, yyt##_value[yyt##_shared[yyrow] + (yycolnum)])                      \
     : YY_CAST(int, yyotherwise))
#define YYSPARSE(yyt, yyrow, yycolnum) YYSPARSE_OR(yyt, yyrow, yycolnum, yyt##_default[yyrow])

#endif
static inline int yyaction_of(YYPTRDIFF_T yystate, YYPTRDIFF_T yycolnum)
{
#if YYHAS_MATRIX
  return yyactions[yycolnum + yystate];
#elif YYHAS_GUARDS
  return YYSPARSE_OR(yyaction, yystate, yycolnum,
                     yyguard_bits[yyguard[yystate] + (yycolnum >> 3)] >> (yycolnum & 7) & 1
                       ? YY_CAST(int, yyaction_default[yystate])
                       : YYCODES + YYFAILURE);
#else
  return YYSPARSE(yyaction, yystate, yycolnum);
#endif
}

#if YYHAS_TABLED_REDUCTIONS || YYHAS_TRIALS
/* What a reduction enters when it uncovers a state. */
static inline int yygoto_of(YYPTRDIFF_T yycode, int yystate)
{
  int yyentry = yyleft[yycode - YYROWS];
  return yyentry < YYCODES ? yyentry : yygoto[yyentry - 2 * YYCODES + yystate];
}

#endif
#if YYHAS_RECOVERY
/* The code that shifting `error` enters, or something from YYCODES up. */
static int yyshift_of_error(int yystate)
{
  int yyaction = yystate < YYROWS ? yyaction_of(yystate, YYERROR_COLUMN) : YYCODES;
#if YYHAS_DECISIONS
  if (yyaction > YYCODES + YYFAILURE) /* a shift is a decision's first choice */
    return yychoice_action[yychoice_start[yyaction - YYCODES - YYFAILURE - 1]];
#endif
  return yyaction;
}

#endif
/* The symbol for a result of yylex. */
YYMAYBE_UNUSED static int yysymbol_of_token(int yycode)
{
  if (yycode <= YYLAST_TABLED_CODE)
    return yycode < 0 ? YYEND_SYMBOL : yytranslate[yycode];
#if YYHAS_LARGE_CODES
  for (size_t yyi = 0; yyi < sizeof yylarge_code / sizeof *yylarge_code; yyi++)
    if (yylarge_code[yyi] == yycode)
      return yylarge_symbol[yyi];
#endif
  return YYUNDEFINED_SYMBOL;
}
#if YYHAS_LARGE_CODES
#define YYCOLUMN_OF_RARE_CODE(yycode) yycolumn_of_symbol[yysymbol_of_token(yycode)]
#else
#define YYCOLUMN_OF_RARE_CODE(yycode) ((yycode) ? YYUNDEFINED_COLUMN : 0)
#endif
#define YYTRANSLATE(yycode) YY_CAST(yysymbol_kind_t, yysymbol_of_token(yycode))
#define YY_ACCESSING_SYMBOL(yycode) YY_CAST(yysymbol_kind_t, yystos[yycode])
