/* All that one parse owns. */

#if !YYHAS_PURE
int yychar;
YYSTYPE yylval;
#if YYHAS_LOCATIONS
#if YYTRIVIAL_LOCATIONS
YYLTYPE yylloc = {1, 1, 1, 1};
#else
YYLTYPE yylloc;
#endif
#endif
int yynerrs;

#endif
#if YYHAS_PUSH
typedef enum { YYFRESH, YYFINISHED, YYREADING, YYPEEKING } yyphase_t;

#else
typedef struct yypstate yypstate;
#endif
struct yypstate {
#if YYHAS_PUSH
  yyphase_t yyphase;
#if YYHAS_PURE
  int yynerrs;
#endif
  int yyerrstatus;
  yy_state_t *yyssp, *yysslimit;
  YYSTYPE *yyvsp;
#if YYHAS_LOCATIONS
  YYLTYPE *yylsp;
#endif
#endif
#if YYHAS_QUEUE
  yyqueue_t yyqueue;
  int yyasking; /* the code that waits for more tokens */
#endif
#if YYHAS_DECISIONS
  yydeque_t yyscript; /* the way to a syntax error ahead; the last fork is next */
  YYPTRDIFF_T yychecked; /* the queue position up to which the tokens have been tried */
#endif
#if YYHAS_SCOUT
  yyscout_t yyscout;
#endif
#if YYHAS_REPAIR
  yydeque_t yyinsertions;
  YYPTRDIFF_T yyrepaired; /* the queue position that the last repair was seen to reach */
#endif
#if YYHAS_NAMES
  yydeque_t yyindex;
#endif
#if YYHAS_TRIALS
  yytrial_t yytrial;
#endif
  yystack_t yystack;
};

static void yyparser_open(yypstate *yyps)
{
#if YYHAS_QUEUE
  yytape_open(&yyps->yyqueue.yytape);
  yydeque_open(&yyps->yyqueue.yylexemes);
#endif
#if YYHAS_DECISIONS
  yydeque_open(&yyps->yyscript);
  yyps->yychecked = 0;
#endif
#if YYHAS_SCOUT
  yyscout_open(&yyps->yyscout);
#endif
#if YYHAS_REPAIR
  yydeque_open(&yyps->yyinsertions);
  yyps->yyrepaired = 0;
#endif
#if YYHAS_NAMES
  yydeque_open(&yyps->yyindex);
#endif
#if YYHAS_TRIALS
  yytrial_open(&yyps->yytrial);
#endif
  yystack_open(&yyps->yystack);
}

#if YYHAS_PUSH
static void yyparser_close(yypstate *yyps)
{
#else
static void yyparser_close(yypstate *yyps YYFORMALS)
{
  YYUSE_PARAMETERS; /* YYFREE may name them */
#endif
#if YYHAS_QUEUE
  yytape_close(&yyps->yyqueue.yytape);
  yydeque_close(&yyps->yyqueue.yylexemes);
#endif
#if YYHAS_DECISIONS
  yydeque_close(&yyps->yyscript);
#endif
#if YYHAS_SCOUT
  yyscout_close(&yyps->yyscout);
#endif
#if YYHAS_REPAIR
  yydeque_close(&yyps->yyinsertions);
#endif
#if YYHAS_NAMES
  yydeque_close(&yyps->yyindex);
#endif
#if YYHAS_TRIALS
  yytrial_close(&yyps->yytrial);
#endif
  if (yyps->yystack.yyblock)
    YYFREE(yyps->yystack.yyblock);
}
