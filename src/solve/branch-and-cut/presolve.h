/* A smaller problem with the same integer points. Every step is exact. */
#pragma once

#include "solve/branch-and-cut/model.h"

typedef struct {
    Problem *problem; /* a minimization */
    GArray *origins;  /* of int: each variable's number in the first problem */
    Vector *fixed;    /* in the first problem: the values of those that are gone */
} Reduction;

/* Changes nothing but the objective, which becomes scale × (the problem's − its constant), to be
 * minimized. Sets the scale. Its costs are whole numbers with no common factor, if those are short
 * enough. */
Reduction *reduction_new(const Problem *problem, mpq_ptr scale);
/* The model is of the reduction's problem, with any cuts, and the bounds hold for every point that
 * matters. Fixed variables and rows that cannot bind are taken out, and big coefficients are cut
 * down to what the bounds need. */
Reduction *reduction_reduce(const Reduction *reduction, const Model *model, const Interval *bounds);
void reduction_free(Reduction *reduction);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reduction, reduction_free)

/* The first problem's point. */
Vector *reduction_restore(const Reduction *reduction, const Vector *point);

static inline int reduction_origin(const Reduction *reduction, int variable)
{
    return g_array_index(reduction->origins, int, variable);
}
