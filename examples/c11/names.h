/* Every spelling once, and whether it names a type at this point of the program. */

#ifndef NAMES_H
#define NAMES_H

#include <stdbool.h>
#include <stddef.h>

struct name {
  struct name *next_in_bucket;
  const char *text;
  size_t length;
  int keyword; /* its token, or 0 */
  bool is_type;
};

/* The declarations in force form a stack. A scope is those above `outside`, up to `last`. */
struct binding;
struct scope {
  struct binding *outside, *last;
};

struct name *intern(const char *text, size_t length);

/* A null name, as of an unnamed parameter, declares nothing. */
void declare(struct name *name, bool is_type);

struct binding *open_scope(void);
struct scope close_scope(struct binding *outside);

/* Opens a scope that holds a closed one's names again. */
struct binding *reopen_scope(struct scope scope);

#endif
