/* Only the last token tells which list the Zs are, so the lookahead is unbounded. */
%token X Y Z
%%
s : a X | b Y ;
a : a Z | %empty ;
b : b Z | %empty ;
