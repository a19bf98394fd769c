"""The commands `lrc` and `lrc-yacc`: arguments and messages only."""
