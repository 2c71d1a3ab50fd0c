/* A node of branch and bound: the problem with some choices made, and its relaxation solved. */
#pragma once

#include "model/discrete.h"
#include "solve/solution.h"

/* What a node is divided by. */
typedef struct {
    bool is_union;
    int index; /* of a variable, or of a union */
} Split;

typedef enum {
    FATE_OPEN,
    FATE_BRANCHED,
    FATE_INFEASIBLE,
    FATE_PRUNED,
    FATE_INTEGRAL,
} Fate;

typedef struct Node Node;
struct Node {
    int number; /* from 0, in the order of birth */
    const Node *parent;
    int depth;
    Split split; /* its parent's */
    int way;     /* a branch of the union; or 0 for x ≤ limit and 1 for x ≥ limit */
    mpq_t limit;
    GPtrArray *choices; /* the nodes, itself among them, whose choices are still in force */

    Status status;
    Vector *point; /* NULL if infeasible */
    Vector *ray;
    mpq_t bound;   /* the objective at the point */
    mpq_t reach;   /* that as a maximum, rounded down to a value that an integer point can have */
    GArray *basis; /* as equality_form_name_basis() gives it */

    Fate fate;
    bool is_incumbent; /* or once was */
    int born;          /* steps of the search */
    int closed;
};

Node *node_new_root(void);
/* The limit is only for a variable. */
Node *node_new_child(const Node *parent, Split split, int way, mpq_srcptr limit);
void node_free(Node *node);
/* The limit of a node that its parent made by dividing a variable. */
Constraint *node_limit_row(const Node *node);
/* The linear program that the node stands for. */
Problem *node_problem(const Node *node, const Problem *problem);
/* By dual pivots from the parent's basis. For the root, a basis to start from is optional. Returns
 * the last basis, or NULL if cancelled. */
Basis *node_solve(Node *node, const Problem *problem, const Basis *start, Progress *progress);

/* The step between the values that the objective has at integer points, or 0 if there is none. */
void objective_grain(mpq_ptr grain, const Problem *problem);

bool node_has_decided(const Node *node, int union_index);
/* Whether the split would cut the node's point off: a fractional integer variable, or a union that
 * it breaks. An unbounded node must also decide each union, since its ray may leave one. */
bool node_can_split(const Node *node, const Problem *problem, Split split);
/* All such, of Split: unions first. */
GArray *node_splits(const Node *node, const Problem *problem);

/* As it was after that step. */
static inline Fate node_fate_at(const Node *node, int step)
{
    return node->closed <= step ? node->fate : FATE_OPEN;
}
