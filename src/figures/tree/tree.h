/* A figure of boxes in a tree, such as that of branch and bound. Each is a TARGET_NODE. */
#pragma once

#include "draw/figure.h"

typedef enum {
    BRANCH_INNER,
    BRANCH_OPEN,
    BRANCH_SOLVED,
    BRANCH_FAILED,
    BRANCH_CLOSED,
} BranchKind;

typedef struct {
    int parent; /* an earlier node, or NONE for the root */
    BranchKind kind;
    const char *edge; /* the label on the way from its parent */
    const char *value;
    const char *caption;
} Branch;

typedef struct {
    const Problem *problem; /* whose names it uses */
    int n_nodes;
    int lit; /* or NONE */
    /* With a NULL typesetter, the words are not needed. */
    Branch (*describe)(int node, Typeset *set, const void *data);
    const void *data;
} TreeContents;

Figure *tree_figure_new(TreeContents contents);
