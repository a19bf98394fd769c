/* JSON with helper rules for its lists. json_ebnf.y is the same language without them. */
%token STRING NUMBER TRUE FALSE NIL
%%
value : object | array | STRING | NUMBER | TRUE | FALSE | NIL ;
object : '{' '}' | '{' members '}' ;
members : member | members ',' member ;
member : STRING ':' value ;
array : '[' ']' | '[' elements ']' ;
elements : value | elements ',' value ;
