/* A problem in doubles, for reasoning about bounds. It is a minimization.
 *
 * Each number is within one rounding of the truth, and each bound on a variable is rounded outward.
 * A union has a variable of its own here, after the others: the number of the branch that holds. */
#pragma once

#include "linalg/matrix.h"
#include "model/discrete.h"
#include "simplex/bounded/lp.h"

#include <float.h>
#include <math.h>

/* Bounds that are deduced lie on a grid of this step. Whole multiples of them then add up with no
 * rounding at all, as long as their sizes stay below the limit. */
#define MODEL_GRID 0x1p-10
#define MODEL_EXACT_LIMIT 0x1p42

typedef struct {
    double at[2]; /* by BoundSide; infinite if there is no bound */
} Interval;

typedef struct {
    const Constraint *constraint; /* NULL for the objective */
    Interval sides;
    int choice; /* the row holds only where this variable is fixed at the branch; or NONE */
    int branch;
    bool is_over_integers;
} ModelRow;

typedef struct {
    const Problem *problem;
    int n_real;      /* the problem's variables */
    int n_variables; /* with those of the unions */
    int n_rows;      /* the problem's, its unions', and then the cuts */
    bool is_whole;   /* the rows are of whole numbers, and the bounds on the grid */
    ModelRow *rows;  /* the objective is one more, at the end */
    Matrix by_row;
    Matrix by_variable;
    bool *is_integer;
    Interval *bounds;
} Model;

/* It borrows the problem, and the cuts, which are Constraints and may be NULL. */
Model *model_new(const Problem *problem, const GPtrArray *cuts);
void model_free(Model *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Model, model_free)

/* The nearest double on that side of the number. */
double round_outward(mpq_srcptr number, BoundSide side);

static inline bool interval_is_point(Interval interval)
{
    return interval.at[SIDE_LOWER] == interval.at[SIDE_UPPER];
}

static inline bool model_row_holds(const ModelRow *row, const Interval *bounds)
{
    return row->choice == NONE || (interval_is_point(bounds[row->choice]) &&
                                   bounds[row->choice].at[SIDE_LOWER] == row->branch);
}

/* How far a sum of so many products may be off, if their sizes add up to that. */
static inline double rounding_error(bool is_whole, int n_terms, double size)
{
    return is_whole && size < MODEL_EXACT_LIMIT ? 0 : (n_terms + 4) * DBL_EPSILON * size;
}
