/* All that one parse owns. */

#if !YYHAS_STARTS
# define YYPARSE_HEAD int YYPARSE_FUNCTION(YYPARSE_FORMALS)
# define YYANNOUNCE_GOAL ((void) 0)
# define YYCOUNT_ERRORS ((void) 0)
#endif

#if YYHAS_PUSH
typedef enum { YYFRESH, YYFINISHED, YYREADING, YYASKING } yyphase_t;
#endif

YYEND_PRIVATE

#if !YYHAS_PURE
int yychar;
YYSTYPE yylval;
# if YYHAS_LOCATIONS && YYTRIVIAL_LOCATIONS && !YYHAS_SCANNER
YYLTYPE yylloc = {1, 1, 1, 1};
# elif YYHAS_LOCATIONS
YYLTYPE yylloc;
# endif
int yynerrs;
#endif

/* A push parser's state has a public name, though only this file sees inside. */
#if !YYHAS_PUSH
YYBEGIN_PRIVATE
typedef struct yypstate yypstate;
#elif defined __cplusplus && defined __GNUC__ && __GNUC__ >= 6
# pragma GCC diagnostic ignored "-Wsubobject-linkage"
#endif

struct yypstate {
#if YYHAS_PUSH
  yyphase_t yyphase;
  int yyerrstatus;
  yy_state_t *yyssp;
  int yyseen; /* the token that the top slot has acted on, or YYNO_LOOKAHEAD */
#endif
#if YYHAS_PUSH && YYHAS_STARTS
  yygoal_t yygoal;
#endif
#if YYHAS_PUSH && YYHAS_PURE
  int yynerrs;
#endif
#if YYHAS_QUEUE
  yyqueue_t yyqueue;
  int yyasking; /* the op that needs the tokens ahead: a decision, or YYFAILURE */
#endif
#if YYHAS_DECISIONS
  yygeneral_t yygeneral;
  YYPTRDIFF_T yyconfirmed; /* some parse gets through the tokens before this position */
  YYPTRDIFF_T yydoubted;   /* none does */
#endif
#if YYHAS_SCOUT
  yyscout_t yyscout;
#endif
#if YYHAS_REPAIR
  yyrepair_t yyrepair;
#endif
#if YYHAS_FORESIGHT
  YYPTRDIFF_T yyforeseen; /* the position of a wrong token that a decision has met, or -1 */
# define YYIS_FORESEEN(yyps) ((yyps)->yyforeseen == (yyps)->yyqueue.yytape.yyposition - 1)
#endif
#if YYHAS_FORESIGHT && YYHAS_EXPECTED
  char yyforeseen_tokens[YYNTOKENS]; /* what any choice could have taken there */
#endif
#if YYHAS_RETRACE
  yyretrace_t *yyretraced; /* null until the first error */
#endif
#if YYHAS_RETRACE && YYHAS_STARTS
  int yyannounced; /* the goal's token */
#endif
#if YYHAS_HELPFUL
  yyfindings_t yyfindings;
  yywording_t yywording;
#endif
#if YYHAS_HANDLER
  yyrecord_t yyrecord;
#endif
#if YYHAS_MESSAGES
  yymessage_t yymessage;
#endif
#if YYHAS_NAMES
  yyindex_t yyindex;
#endif
#if YYHAS_TREE
  yybuilder_t yybuilder;
#endif
#if YYHAS_TRIALS
  yytrial_t yytrial;
#endif
#if YYHAS_SCANNER
  yyscanner_t yyscanner;
#endif
  yystack_t yystack;
};

#if YYHAS_PUSH
YYBEGIN_PRIVATE
#endif

static void yyparser_open(yypstate *yyps)
{
#if YYHAS_QUEUE
  yyqueue_open(&yyps->yyqueue);
#endif
#if YYHAS_DECISIONS
  yygeneral_open(&yyps->yygeneral);
  yyps->yyconfirmed = yyps->yydoubted = 0;
#endif
#if YYHAS_SCOUT
  yyscout_open(&yyps->yyscout);
#endif
#if YYHAS_REPAIR
  yyrepair_open(&yyps->yyrepair);
#endif
#if YYHAS_FORESIGHT
  yyps->yyforeseen = -1;
#endif
#if YYHAS_RETRACE
  yyps->yyretraced = YY_NULLPTR;
#endif
#if YYHAS_HELPFUL
  yyps->yyfindings.yyearlier = -1;
#endif
#if YYHAS_MESSAGES
  yyps->yymessage.yyblock = YY_NULLPTR;
#endif
#if YYHAS_NAMES
  YYOPEN(yyps->yyindex);
#endif
#if YYHAS_TRIALS
  yytrial_open(&yyps->yytrial);
#endif
#if YYHAS_SCANNER
  yyscan_open(&yyps->yyscanner);
#endif
#if YYHAS_SCANNER && YYHAS_QUEUE
  yyps->yyqueue.yyspan = &yyps->yyscanner.yyspan;
#endif
#if YYHAS_TREE
  yybuilder_open(&yyps->yybuilder);
#endif
  yystack_open(&yyps->yystack);
}

/* Frees the memory. The values are gone by now, or else are the program's business. */
static void yyparser_close(yypstate *yyps YYHEAP_FORMALS)
{
#if YYHAS_QUEUE
  yyqueue_close(&yyps->yyqueue YYHEAP);
#endif
#if YYHAS_DECISIONS
  YYCLOSE(yyps->yygeneral.yyscript);
#endif
#if YYHAS_SCOUT
  yyscout_close(&yyps->yyscout YYHEAP);
#endif
#if YYHAS_RETRACE
  yyretrace_delete(yyps->yyretraced YYHEAP);
#endif
#if YYHAS_MESSAGES
  yymessage_close(&yyps->yymessage YYHEAP);
#endif
#if YYHAS_NAMES
  YYCLOSE(yyps->yyindex);
#endif
#if YYHAS_TRIALS
  yytrial_close(&yyps->yytrial YYHEAP);
#endif
#if YYHAS_SCANNER
  yyscan_close(&yyps->yyscanner YYHEAP);
#endif
#if YYHAS_TREE
  yybuilder_close(&yyps->yybuilder);
#endif
  yystack_close(&yyps->yystack YYHEAP);
}

#if YYHAS_SEARCH && YYHAS_QUEUE
static void yyscene_of_queue(yyscene_t *yyv, yypstate *yyps, const yy_state_t *yyssp, int yyfault)
{
  yyscene_open(yyv, &yyps->yystack, YY_CAST(int, yyssp - yyps->yystack.yyss),
               yyps->yyqueue.yytape.yysymbols.yyat, YYQUEUED(yyps->yyqueue), yyfault);
  yyv->yyqueue = &yyps->yyqueue;
  YYIF_SCANNED(yyv->yyscanner = &yyps->yyscanner);
}
#endif
