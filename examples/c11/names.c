#include "names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BUCKETS = 1 << 14, CHUNK = 1 << 16 };

struct binding {
  struct binding *below;
  struct name *name;
  bool is_type, was_type;
};

static struct name *buckets[BUCKETS];
static struct binding *top;

/* Everything lives until the program ends. Each chunk begins with a link to the one before. */
static void *allocate(size_t size)
{
  static void **chunk;
  static size_t used, capacity;
  size_t words = (size + sizeof *chunk - 1) / sizeof *chunk;

  if (used + words > capacity) {
    void **fresh = calloc(capacity = words + CHUNK, sizeof *fresh);
    if (!fresh) {
      fputs("out of memory\n", stderr);
      exit(2);
    }
    *fresh = chunk;
    chunk = fresh;
    used = 1;
  }
  used += words;
  return chunk + used - words;
}

struct name *intern(const char *text, size_t length)
{
  struct name *name, **bucket;
  size_t hash = 0, i;

  for (i = 0; i < length; i++)
    hash = hash * 31 + (unsigned char) text[i];
  bucket = &buckets[hash % BUCKETS];
  for (name = *bucket; name; name = name->next_in_bucket)
    if (name->length == length && memcmp(name->text, text, length) == 0)
      return name;

  name = allocate(sizeof *name);
  name->text = memcpy(allocate(length + 1), text, length);
  name->length = length;
  name->next_in_bucket = *bucket;
  return *bucket = name;
}

void declare(struct name *name, bool is_type)
{
  if (name) {
    struct binding *binding = allocate(sizeof *binding);
    *binding = (struct binding) {top, name, is_type, name->is_type};
    name->is_type = is_type;
    top = binding;
  }
}

struct binding *open_scope(void)
{
  return top;
}

struct scope close_scope(struct binding *outside)
{
  struct scope closed = {outside, top};
  for (; top != outside; top = top->below)
    top->name->is_type = top->was_type;
  return closed;
}

struct binding *reopen_scope(struct scope scope)
{
  struct binding *outside = top, *binding;
  for (binding = scope.last; binding != scope.outside; binding = binding->below)
    declare(binding->name, binding->is_type);
  return outside;
}
