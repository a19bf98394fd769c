/* Gives up phrases: some, to recover from an error, or all, because the parse has ended.

   Both begin at slot `yytop`. If an action has just been left, that lies under its handle. */

#define YYSTATE_ON_TOP(yyslot, yyis_under_handle)                                 \
  ((yyis_under_handle) || yystate_number[*(yyslot)] < 0 ? yygoto_owner[*(yyslot)] \
                                                       : yystate_number[*(yyslot)])

/* Destroys the value in a slot, which is in `yystate`. Returns the state of the slot under it.
   All the symbols of a chain have one destructor, so only a trace needs to know these. */
static YYINLINE int yydiscard_slot(yystack_t *yystack, YYPTRDIFF_T yyat, int yystate,
                                   const char *yytitle YYFORMALS)
{
  const yy_state_t *yyslot = yystack->yyss + yyat;
  YYDISCARD(yytitle, YYTRACED && yystate ? yystate_symbol[yystate] : yystos[*yyslot],
            yystack->yyvs + yyat, yystack->yyls + yyat);
  return YYTRACING ? yystate_under(yyslot - 1, yystos[*yyslot]) : 0;
}

/* Pops until a state can shift `error`, or to the bottom. Returns the new top, and in *yystart the
   location of the last slot to go. */
static YYPTRDIFF_T yypop_to_error(yystack_t *yystack, YYPTRDIFF_T yytop, int yyis_under_handle
                                  YYLOCATED(yylocation_t *yystart) YYFORMALS)
{
  int yystate = YYSTATE_ON_TOP(yystack->yyss + yytop, yyis_under_handle);
  while (yytop && yyshift_of_error(yystack->yyss[yytop]) >= YYOPS) {
    YYIF_LOCATED(*yystart = yystack->yyls[yytop]);
    yystate = yydiscard_slot(yystack, yytop--, yystate, "Error: popping" YYACTUALS);
    YYTRACE(yyprint_stack(yystack, yystack->yyss + yytop, yystate));
  }
  return yytop;
}

/* Destroys the lookahead, the queue and the stack, in that order. */
static void yyfinish(yypstate *yyps, YYPTRDIFF_T yytop, int yyis_under_handle, int yycode,
                     yyvalue_t *yyvalue YYLOCATED(yylocation_t *yywhere) YYFORMALS)
{
  yystack_t *yystack = &yyps->yystack;
  int yystate = YYSTATE_ON_TOP(yystack->yyss + yytop, yyis_under_handle);
  if (yycode != YYNO_TOKEN)
    YYDISCARD("Cleanup: discarding lookahead",
              yycode == YYERROR_CODE ? YYUNDEFINED_SYMBOL : yysymbol_of_token(yycode),
              yyvalue, yywhere);
#if YYHAS_QUEUE
  while (YYQUEUED(yyps->yyqueue))
    yyqueue_discard(&yyps->yyqueue, 0, "Cleanup: discarding" YYACTUALS);
#endif
#if YYHAS_EMISSIONS
  yyscan_discard_emissions(&yyps->yyscanner YYACTUALS);
#endif
  YYTRACE(yyprint_stack(yystack, yystack->yyss + yytop, yystate));
  while (yytop)
    yystate = yydiscard_slot(yystack, yytop--, yystate, "Cleanup: popping" YYACTUALS);
#if YYHAS_PUSH
  yyps->yyphase = YYFINISHED;
  yyps->yyssp = yystack->yyss;
#else
  yyparser_close(yyps YYHEAP);
#endif
}
