/* The phrase structure of ISO C11 (Annex A.2), arranged so that one token of lookahead tells a
   typedef name that is used from one that is declared again. */

%code requires {
#include "names.h"

struct position {
  const char *file;
  int line, column;
};

struct declarator {
  struct name *name;
  struct scope parameters; /* those next to the name, which a function's body sees */
};
}

%code provides {
int yylex(YYSTYPE *value, YYLTYPE *position);
void yyerror(const YYLTYPE *position, const char *message);

extern long function_count;
}

%code {
#define YYLLOC_DEFAULT(current, parts, length) ((current) = YYRHSLOC(parts, (length) ? 1 : 0))

enum { STORAGE = 1, DECLARES_TYPE = 2 };

long function_count;

static const struct scope no_parameters = {0, 0};

static struct declarator named(struct name *name)
{
  struct declarator declarator = {name, no_parameters};
  return declarator;
}

static struct declarator suffixed(struct declarator declarator, struct scope parameters)
{
  if (!declarator.parameters.last)
    declarator.parameters = parameters;
  return declarator;
}
}

%define api.pure full
%define api.location.type {struct position}
%define parse.error detailed
%define parse.recovery repair
%locations
%expect 0

/* The YYLLOC_DEFAULT above has no effects, so it need not see the unit rules. */
%define lrc.chains skip

%union {
  struct name *name;
  struct declarator declarator;
  struct scope scope;
  struct binding *mark;
  int flags;
}

%token <name> IDENTIFIER "identifier" TYPEDEF_NAME "type name"
%token CONSTANT "constant" STRING "string"
%token ARROW "->" INC "++" DEC "--" SHL "<<" SHR ">>" LE "<=" GE ">=" EQ "==" NE "!="
%token AND "&&" OR "||" ELLIPSIS "..." COMPOUND_ASSIGN "compound assignment"
%token TYPEDEF "typedef" STATIC "static" STORAGE_CLASS "storage class"
%token QUALIFIER "type qualifier" ATOMIC "_Atomic" BASIC_TYPE "basic type"
%token STRUCT "struct" UNION "union" ENUM "enum"
%token CASE "case" DEFAULT "default" IF "if" ELSE "else" SWITCH "switch" WHILE "while" DO "do"
%token FOR "for" GOTO "goto" CONTINUE "continue" BREAK "break" RETURN "return"
%token SIZEOF "sizeof" ALIGNAS "_Alignas" ALIGNOF "_Alignof" GENERIC "_Generic"
%token STATIC_ASSERT "_Static_assert"
%token ASM "asm" TYPEOF "typeof" VA_ARG "va_arg" OFFSETOF "offsetof"

%type <name> name
%type <declarator> declarator direct_declarator
%type <declarator> parameter parameter_declarator direct_parameter nested_parameter direct_nested
%type <scope> suffix
%type <mark> parameters open_scope function_head
%type <flags> specifiers basic_specifiers named_specifiers modifiers modifier declared declarators

/* An `else` belongs to the nearest `if`, and `_Atomic (` begins a type. */
%precedence IF ATOMIC
%precedence ELSE '('

%%

translation_unit
  : %empty
  | translation_unit declaration
  | translation_unit function_head old_style_declarations block  { close_scope($2); }
  ;
function_head
  : specifiers declarator  { declare($2.name, false);
                             $$ = reopen_scope($2.parameters);
                             function_count++; }
  ;
old_style_declarations : %empty | old_style_declarations declaration ;

name : IDENTIFIER | TYPEDEF_NAME ;

/* Expressions */

primary_expression
  : IDENTIFIER  {}
  | CONSTANT
  | strings
  | '(' expression ')'
  | '(' block ')'
  | GENERIC '(' assignment_expression ',' associations ')'
  | VA_ARG '(' assignment_expression ',' type_name ')'
  | OFFSETOF '(' type_name ',' member_path ')'
  ;
strings : STRING | strings STRING ;
associations : association | associations ',' association ;
association : type_name ':' assignment_expression | DEFAULT ':' assignment_expression ;
member_path : name {} | member_path designator ;

postfix_expression
  : primary_expression
  | postfix_expression '[' expression ']'
  | postfix_expression '(' ')'
  | postfix_expression '(' expression ')'
  | postfix_expression '.' name
  | postfix_expression "->" name
  | postfix_expression "++"
  | postfix_expression "--"
  | '(' type_name ')' braced_initializer
  ;
unary_expression
  : postfix_expression
  | "++" unary_expression
  | "--" unary_expression
  | unary_operator cast_expression
  | SIZEOF unary_expression
  | SIZEOF '(' type_name ')'
  | ALIGNOF type_or_expression
  ;
type_or_expression : '(' type_name ')' | '(' expression ')' ;
unary_operator : '&' | '*' | '+' | '-' | '~' | '!' ;
cast_expression : unary_expression | '(' type_name ')' cast_expression ;

product : cast_expression | product product_operator cast_expression ;
product_operator : '*' | '/' | '%' ;
sum : product | sum '+' product | sum '-' product ;
shift : sum | shift "<<" sum | shift ">>" sum ;
relation : shift | relation relation_operator shift ;
relation_operator : '<' | '>' | "<=" | ">=" ;
equality : relation | equality "==" relation | equality "!=" relation ;
bitwise_and : equality | bitwise_and '&' equality ;
bitwise_xor : bitwise_and | bitwise_xor '^' bitwise_and ;
bitwise_or : bitwise_xor | bitwise_or '|' bitwise_xor ;
logical_and : bitwise_or | logical_and "&&" bitwise_or ;
logical_or : logical_and | logical_or "||" logical_and ;
conditional_expression : logical_or | logical_or '?' expression ':' conditional_expression ;
assignment_expression
  : conditional_expression
  | unary_expression '=' assignment_expression
  | unary_expression COMPOUND_ASSIGN assignment_expression
  ;
expression : assignment_expression | expression ',' assignment_expression ;
constant_expression : conditional_expression ;

/* Declarations. A name is in scope from the end of its declarator. */

declaration : specifiers ';' {} | declarators ';' {} | static_assertion ;
declarators : declared | declared '=' initializer ;
declared
  : specifiers declarator asm_label       { declare($2.name, $1 & DECLARES_TYPE); $$ = $1; }
  | declarators ',' declarator asm_label  { declare($3.name, $1 & DECLARES_TYPE); $$ = $1; }
  ;
asm_label : %empty | ASM ;
static_assertion : STATIC_ASSERT '(' constant_expression ',' strings ')' ';' ;

/* Once there is a type, a typedef name can only be the declarator. */
specifiers : basic_specifiers | named_specifiers ;
basic_specifiers
  : BASIC_TYPE                 { $$ = 0; }
  | modifiers BASIC_TYPE
  | basic_specifiers BASIC_TYPE
  | basic_specifiers modifier  { $$ = $1 | $2; }
  ;
named_specifiers
  : named_type                 { $$ = 0; }
  | modifiers named_type
  | named_specifiers modifier  { $$ = $1 | $2; }
  ;
modifiers : modifier | modifiers modifier  { $$ = $1 | $2; } ;
modifier
  : TYPEDEF                     { $$ = STORAGE | DECLARES_TYPE; }
  | STATIC                      { $$ = STORAGE; }
  | STORAGE_CLASS               { $$ = STORAGE; }
  | qualifier                   { $$ = 0; }
  | ALIGNAS type_or_expression  { $$ = 0; }
  ;
qualifier : QUALIFIER | ATOMIC ;
qualifiers : qualifier | qualifiers qualifier ;
type_specifiers
  : specifiers  { if ($1 & STORAGE) yyerror(&@1, "a storage class is not allowed here"); }
  ;

named_type
  : TYPEDEF_NAME  {}
  | ATOMIC '(' type_name ')'
  | TYPEOF type_or_expression
  | struct_or_union name
  | struct_or_union tag '{' members '}'
  | ENUM name
  | ENUM tag '{' enumerators trailing_comma '}'
  ;
struct_or_union : STRUCT | UNION ;
tag : %empty | name {} ;
trailing_comma : %empty | ',' ;

members : %empty | members member ;
member : type_specifiers ';' | type_specifiers member_declarators ';' | static_assertion ;
member_declarators : member_declarator | member_declarators ',' member_declarator ;
member_declarator : declarator {} | declarator bit_width {} | bit_width ;
bit_width : ':' constant_expression ;

enumerators : enumerator | enumerators ',' enumerator ;
enumerator
  : name                          { declare($1, false); }
  | name '=' constant_expression  { declare($1, false); }
  ;

declarator : direct_declarator | pointer direct_declarator  { $$ = $2; } ;
direct_declarator
  : name                                   { $$ = named($1); }
  | '(' declarator ')'                     { $$ = $2; }
  | direct_declarator suffix               { $$ = suffixed($1, $2); }
  | direct_declarator '(' identifiers ')'
  ;
pointer : '*' | '*' qualifiers | '*' pointer | '*' qualifiers pointer ;
identifiers : IDENTIFIER {} | identifiers ',' IDENTIFIER ;
suffix
  : '[' array_size ']'            { $$ = no_parameters; }
  | '(' ')'                       { $$ = no_parameters; }
  | '(' parameters ')'            { $$ = close_scope($2); }
  | '(' parameters ',' "..." ')'  { $$ = close_scope($2); }
  ;
array_size
  : array_bound
  | qualifiers array_bound
  | STATIC assignment_expression
  | STATIC qualifiers assignment_expression
  | qualifiers STATIC assignment_expression
  ;
array_bound : %empty | '*' | assignment_expression ;

parameters
  : parameter                 { $$ = open_scope(); declare($1.name, false); }
  | parameters ',' parameter  { $$ = $1; declare($3.name, false); }
  ;
parameter
  : specifiers                       { $$ = named(0); }
  | specifiers abstract_declarator   { $$ = named(0); }
  | specifiers parameter_declarator  { $$ = $2; }
  ;

/* In a parameter, a typedef name right behind a parenthesis is a type (6.7.6.3, paragraph 11). */
parameter_declarator : direct_parameter | pointer direct_parameter  { $$ = $2; } ;
direct_parameter
  : name                      { $$ = named($1); }
  | '(' nested_parameter ')'  { $$ = $2; }
  | direct_parameter suffix
  ;
nested_parameter : direct_nested | pointer direct_parameter  { $$ = $2; } ;
direct_nested
  : IDENTIFIER                { $$ = named($1); }
  | '(' nested_parameter ')'  { $$ = $2; }
  | direct_nested suffix
  ;

type_name : type_specifiers | type_specifiers abstract_declarator ;
abstract_declarator : pointer | direct_abstract | pointer direct_abstract ;
direct_abstract : '(' abstract_declarator ')' | suffix {} | direct_abstract suffix ;

initializer : assignment_expression | braced_initializer ;
braced_initializer : '{' initializers trailing_comma '}' ;
initializers : designated_initializer | initializers ',' designated_initializer ;
designated_initializer : initializer | designators '=' initializer ;
designators : designator | designators designator ;
designator : '[' constant_expression ']' | '.' name ;

/* Statements */

statement
  : name ':' statement  {}
  | CASE constant_expression ':' statement
  | DEFAULT ':' statement
  | block
  | optional_expression ';'
  | IF '(' expression ')' statement %prec IF
  | IF '(' expression ')' statement ELSE statement
  | SWITCH '(' expression ')' statement
  | WHILE '(' expression ')' statement
  | DO statement WHILE '(' expression ')' ';'
  | FOR '(' open_scope for_start optional_expression ';' optional_expression ')' statement
      { close_scope($open_scope); }
  | GOTO name ';'
  | CONTINUE ';'
  | BREAK ';'
  | RETURN optional_expression ';'
  | ASM ';'
  ;
optional_expression : %empty | expression ;
for_start : optional_expression ';' | declaration ;
block : '{' open_scope block_items '}'  { close_scope($open_scope); } ;
block_items : %empty | block_items declaration | block_items statement ;
open_scope : %empty  { $$ = open_scope(); } ;
