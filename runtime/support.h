/* Portability, and the settings that a grammar's prologue may override. */

#include <stddef.h>

#ifndef YY_NULLPTR
# if defined __cplusplus && __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
# else
#  define YY_NULLPTR NULL
# endif
#endif

#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(yytype, yyvalue) static_cast<yytype>(yyvalue)
# else
#  define YY_CAST(yytype, yyvalue) ((yytype) (yyvalue))
# endif
#endif

#ifdef __GNUC__
# define YYMAYBE_UNUSED __attribute__((__unused__))
# define YYRARE __attribute__((__noinline__, __cold__))
# define YYUNLIKELY(yytest) __builtin_expect(!!(yytest), 0)
#else
# define YYMAYBE_UNUSED
# define YYRARE
# define YYUNLIKELY(yytest) (yytest)
#endif

/* Values move as bytes, which a C++ class may not allow. */
#if defined __cplusplus && (defined __GNUC__ || defined _MSC_VER)
# define YYIS_PLAIN_DATA(yytype) __is_trivially_copyable(yytype)
#else
# define YYIS_PLAIN_DATA(yytype) 1
#endif

#ifndef YY_ATTRIBUTE_UNUSED
# define YY_ATTRIBUTE_UNUSED YYMAYBE_UNUSED
#endif
#ifndef YY_USE
# define YY_USE(yyvalue) ((void) (yyvalue))
#endif
#ifndef YYSIZE_T
# define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
# define YYPTRDIFF_T ptrdiff_t
#endif
#define YYSIZEOF(yything) YY_CAST(YYPTRDIFF_T, sizeof(yything))

#if !defined YYMALLOC || !defined YYFREE
# include <stdlib.h>
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif

#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 10000
#endif

#if !defined YY_ && defined YYENABLE_NLS && defined ENABLE_NLS
# if YYENABLE_NLS && ENABLE_NLS
#  include <libintl.h>
#  define YY_(yytext) dgettext("bison-runtime", yytext)
# endif
#endif
#ifndef YY_
# define YY_(yytext) yytext
#endif

typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;

/* YYSTYPE may be a macro such as `char *`, which does not stand wherever a type name can. */
typedef YYSTYPE yyvalue_t;

#ifdef __cplusplus
static const yyvalue_t yyno_value = yyvalue_t();
#else
static const yyvalue_t yyno_value;
#endif

/* Like memmove toward lower addresses. <string.h> stays out: its names might be the user's. */
YYMAYBE_UNUSED static void yycopy(void *yyto, const void *yyfrom, YYPTRDIFF_T yybytes)
{
#ifdef __GNUC__
  __builtin_memmove(yyto, yyfrom, YY_CAST(size_t, yybytes));
#else
  for (YYPTRDIFF_T yyi = 0; yyi < yybytes; yyi++)
    YY_CAST(char *, yyto)[yyi] = YY_CAST(const char *, yyfrom)[yyi];
#endif
}

#if YYTRACING
# ifndef YYFPRINTF
#  include <stdio.h>
#  define YYFPRINTF fprintf
# endif
int yydebug;
#endif
