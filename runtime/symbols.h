/* What the grammar says about each symbol: its name, its printer and its destructor. */

#if YYHAS_LOCATIONS
#define YYLOCATED(yywhere) , yywhere
#else
#define YYLOCATED(yywhere)
#endif

#if YYHAS_PLAIN_NAMES
YYMAYBE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
#if YYHAS_TRANSLATIONS
  if (yytranslatable[yysymbol])
    return _(yyplain_name[yysymbol]);
#endif
  return yyplain_name[yysymbol];
}
#elif YYHAS_MESSAGES
YYMAYBE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
  return yytname[yysymbol];
}
#else
#if YYTRACING
static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
  return yytname[yysymbol];
}
#endif
#endif

#if YYTRACING
static void yyprint_symbol(const char *yytitle, int yysymbol, YYSTYPE const *yyvaluep
                           YYLOCATED(YYLTYPE const *yylocationp) YYFORMALS)
{
  FILE *yyo = stderr, *yyoutput = yyo;
  yysymbol_kind_t yykind = YY_CAST(yysymbol_kind_t, yysymbol);
  YY_USE(yyoutput);
  YY_USE(yyvaluep);
  YYUSE_PARAMETERS;
  YYFPRINTF(yyo, "%s %s %s (", yytitle, yysymbol < YYNTOKENS ? "token" : "nterm",
            yysymbol_name(yykind));
#if YYHAS_LOCATIONS
  YY_USE(yylocationp);
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
#endif
#if YYHAS_PRINTERS
  switch (yysymbol) {
    /* slot: printers */
    default:
      break;
  }
#endif
  YYFPRINTF(yyo, ")\n");
}
# define YYTRACE(yycall) do { if (yydebug) yycall; } while (0)
#else
# define YYTRACE(yycall) ((void) 0)
#endif
#define YYDPRINTF(yyarguments) YYTRACE(YYFPRINTF yyarguments)
#define YYTRACE_SYMBOL(yytitle, yysymbol, yyvalue, yywhere) \
  YYTRACE(yyprint_symbol(yytitle, yysymbol, yyvalue YYLOCATED(yywhere) YYACTUALS))

#if YYHAS_DESTRUCTORS
static void yydestruct(const char *yymsg, int yykind, YYSTYPE *yyvaluep
                       YYLOCATED(YYLTYPE *yylocationp) YYFORMALS)
{
  YY_USE(yymsg);
  YY_USE(yyvaluep);
#if YYHAS_LOCATIONS
  YY_USE(yylocationp);
#endif
  YYUSE_PARAMETERS;
  YYTRACE_SYMBOL(yymsg ? yymsg : "Deleting", yykind, yyvaluep, yylocationp);
  switch (yykind) {
    /* slot: destructors */
    default:
      break;
  }
}
#define YYDISCARD(yytitle, yysymbol, yyvalue, yywhere) \
  yydestruct(yytitle, yysymbol, yyvalue YYLOCATED(yywhere) YYACTUALS)
#else
#define YYDISCARD YYTRACE_SYMBOL
#endif
