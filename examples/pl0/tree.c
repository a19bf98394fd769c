#include "tree.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct node *newest;

struct node *new_node(const char *label)
{
  struct node *node = calloc(1, sizeof *node);
  if (!node)
    exit(2);
  strncat(node->label, label, LONGEST_LABEL);
  node->made_before = newest;
  return newest = node;
}

struct node *adopt(struct node *parent, struct node *child)
{
  if (parent->last_child)
    parent->last_child->sibling = child;
  else
    parent->first_child = child;
  parent->last_child = child;
  return parent;
}

static int has_a_line_per_child(const struct node *node)
{
  return strcmp(node->label, "block") == 0 || strcmp(node->label, "begin") == 0;
}

static void print_node(const struct node *node, int indent)
{
  const struct node *child;

  if (!node->first_child) {
    fputs(node->label, stdout);
    return;
  }
  printf("(%s", node->label);
  for (child = node->first_child; child; child = child->sibling)
    if (has_a_line_per_child(node)) {
      printf("\n%*s", indent + 2, "");
      print_node(child, indent + 2);
    } else {
      putchar(' ');
      print_node(child, indent);
    }
  putchar(')');
}

void print_tree(const struct node *root)
{
  print_node(root, 0);
  putchar('\n');
}

void free_nodes(void)
{
  while (newest) {
    struct node *node = newest;
    newest = node->made_before;
    free(node);
  }
}
