#ifndef TREE_H
#define TREE_H

enum { LONGEST_LABEL = 31 };

struct node {
  char label[LONGEST_LABEL + 1];
  struct node *first_child, *last_child, *sibling;
  struct node *made_before;
};

struct node *new_node(const char *label);

/* Appends a child, and returns the parent. */
struct node *adopt(struct node *parent, struct node *child);

void print_tree(const struct node *root);

/* Frees every node there is, in a tree or not. */
void free_nodes(void);

#endif
