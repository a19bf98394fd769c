#ifndef LEXER_H
#define LEXER_H

/* Makes yylex read this text, which has a zero byte at `end`. Call it once. */
void start_lexer(const char *file, const char *text, const char *end);

#endif
