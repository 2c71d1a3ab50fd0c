/* Branch and bound as a textbook has it, over integer variables and unions. A step branches one
 * node, and solves each of its children. Like a study, a search is made in one go on any thread,
 * and never changes. */
#pragma once

#include "solve/integer/node.h"
#include "solve/integer/standing.h"

enum {
    LIMIT_TREE_NODES = 1000, /* unless another is asked for */
};

typedef enum {
    ORDER_DEPTH,
    ORDER_BREADTH,
    ORDER_BEST_BOUND,
    ORDER_CHOSEN, /* the search stops when the choices do */
} Order;

typedef struct {
    int node;
    Split split;
} Branching;

typedef struct {
    Order order;
    int node_limit;
    const GArray *choices; /* of Branching, up to the first that cannot be made; may be NULL */
    const Basis *start;    /* an optimal basis of the relaxation; may be NULL */
    bool seeks_tie;
} SearchOptions;

typedef struct {
    Problem *problem;
    Finding finding;
    Tie tie;
    int node_limit;
    GPtrArray *nodes;
    GPtrArray *steps; /* the node that each branched; NULL for step 0, which solves the root */
    GPtrArray
        *incumbents; /* each node that was the best so far; an unbounded one ends the search */
} Search;

/* NULL if cancelled. */
Search *search_new(const Problem *problem, const SearchOptions *options, Progress *progress);
void search_free(Search *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Search, search_free)

static inline const Node *search_node(const Search *search, int number)
{
    g_assert(number >= 0 && number < (int)search->nodes->len);
    return search->nodes->pdata[number];
}

static inline int search_last_step(const Search *search)
{
    return (int)search->steps->len - 1;
}

/* The nodes, each before its children and after those of its elder siblings. */
GPtrArray *search_outline(const Search *search);

/* After that step: the best integer point's node, and the node whose bound is the best that is
 * still possible. Either may be NULL. */
const Node *search_incumbent_at(const Search *search, int step);
const Node *search_best_bound_at(const Search *search, int step);

static inline const Node *search_incumbent(const Search *search)
{
    return search_incumbent_at(search, search_last_step(search));
}

/* For a problem with the same integer points as the search's. */
Standing *search_standing(const Search *search, const Problem *problem);
