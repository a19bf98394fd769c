/* Hints to the compiler about yyparse. None changes what it does. */

/* Looking for work that all the cases share takes a compiler half of its time, and finds nothing
   worth having. An empty asm hides what they have in common. In a shift it keeps gcc from holding
   the old top beside the new one. */
#if defined __GNUC__ && (!defined __clang__ || YYHAS_MANY_CASES)
# define YYSTAND_ALONE __asm__("" : "+r"(yyssp), "+r"(yyvsp) YYLOCATED("+r"(yylsp)))
# define YYHIDE_CONSTANTS __asm__("" : "+r"(yylen), "+r"(yynext))
#else
# define YYSTAND_ALONE ((void) 0)
# define YYHIDE_CONSTANTS ((void) 0)
#endif

/* Adding an offset takes one instruction for each stack, and subtracting it up to three. The loop
   from one shift to the next can fit two cache lines, if it starts one. */
#if defined __GNUC__ && !defined __clang__ && defined __x86_64__ && !defined __OPTIMIZE_SIZE__ \
    && YYHAS_PLAIN_FILE_NAME
# define YYHIDE_SIGN(yyoffset) __asm__("" : "+r"(yyoffset))
# define YYSTART_CACHE_LINE __asm__(".p2align 6")
#else
# define YYHIDE_SIGN(yyoffset) ((void) 0)
# define YYSTART_CACHE_LINE ((void) 0)
#endif
