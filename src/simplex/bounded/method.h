/* The inside of an Lp, for this folder alone. The doubles are scaled by powers of two. */
#pragma once

#include "linalg/factors.h"
#include "simplex/bounded/lp.h"

/* How far a value or a reduced cost may be on the wrong side, and the least pivot. */
#define LP_TOLERANCE 1e-8
#define LP_LEAST_PIVOT 1e-9

typedef struct {
    mpq_t cost;
    mpq_t bounds[2]; /* by BoundSide, as are the next two */
    bool has_bound[2];
    int constraints[2];
} ExactColumn;

typedef struct {
    double cost;
    double lower;
    double upper;
} Terms;

typedef struct {
    int column;
    double size;  /* of its entry in the pivot row */
    double ratio; /* the dual step at which its reduced cost is 0 */
} Breakpoint;

/* Each stage needs those before it. */
typedef enum {
    READY_NOT,
    READY_SCALED,
    READY_FACTORED,
    READY_PRICED, /* the reduced costs are those of the terms */
    READY_VALUED, /* and so are the values */
} Readiness;

struct Lp {
    Progress *progress;
    GRand *random;
    int n_rows;
    int n_variables;
    int n_columns;
    Readiness readiness;

    Problem *problem;
    GPtrArray *exact_rows; /* of Sparse, borrowed from the problem or from the next */
    GPtrArray *added_rows;
    GArray *exact_columns;
    mpq_t minus_one;
    mpq_srcptr *exact_entries; /* one for each entry of `columns` */

    bool is_moderate; /* doubles hold every entry of the matrix and every cost well */
    Matrix columns;
    Matrix rows;
    double value_zoom;
    double cost_zoom;

    /* By column: */
    Place *places;
    double *units; /* what 1 here is in the problem, but for the zoom */
    Terms *truth;
    Terms *terms; /* the truth, unless it is perturbed */
    bool is_perturbed;
    double *values;
    double *reduced_costs;
    double *weights;   /* of the edges, for pricing: in the dual method, of the basic columns' */
    double *pivot_row; /* of the tableau */
    Breakpoint *breakpoints;

    /* By position in the basis: */
    int *basic;
    double *pivot_column;
    double *inverse_row; /* that gave the pivot row */
    double *spare;
    Factors *factors;

    /* Of the solve that is under way: */
    bool is_careful; /* every ending is confirmed with new factors */
    int pivots_left;
    int culprit;
    int direction;
    double work;
};

static inline ExactColumn *lp_exact_column(const Lp *lp, int column)
{
    g_assert(column >= 0 && column < (int)lp->exact_columns->len);
    return &g_array_index(lp->exact_columns, ExactColumn, column);
}

static inline double lp_width(const Lp *lp, int column)
{
    return lp->terms[column].upper - lp->terms[column].lower;
}

static inline void lp_fall_back_to(Lp *lp, Readiness readiness)
{
    lp->readiness = MIN(lp->readiness, readiness);
}

/* lp.c */

/* Lists the basic columns in rising order. */
void lp_list_basic(Lp *lp);

/* scaling.c */

/* Makes all the doubles from the exact numbers, unless they are made. */
void lp_scale(Lp *lp);
void lp_free_doubles(Lp *lp);
/* After a change to that column's exact numbers. */
void lp_round_column(Lp *lp, int column);
/* Iterative refinement: measures from a basis's exact values and reduced costs, by column, and
 * magnifies what is wrong with them until doubles can see it. */
void lp_refine(Lp *lp, const Vector *values, const Vector *reduced_costs);
void lp_undo_refinement(Lp *lp);

/* pivot.c */

/* From 1 to 2, times the size. */
double lp_jitter(Lp *lp, double size);
/* Makes a column nonbasic at that bound, or at what bound it has. */
void lp_place(Lp *lp, int column, Place place);
/* Does what is missing up to that stage. Factoring replaces any dependent column by a row's. */
void lp_prepare(Lp *lp, Readiness goal);
/* Factors afresh, and computes the values and the reduced costs. */
void lp_refresh(Lp *lp);
/* Undoes any perturbation. */
void lp_restore(Lp *lp);
double lp_scaled_objective(const Lp *lp);
/* y = B⁻ᵀc_B */
void lp_compute_prices(Lp *lp, const Terms *terms, double *prices);
void lp_compute_inverse_row(Lp *lp, int position);
void lp_compute_row(Lp *lp, int position);
void lp_compute_column(Lp *lp, int column);
/* Moves the column that was computed last, and the basic ones with it. */
void lp_move(Lp *lp, int column, double step);
/* With the row and the column computed. Whether they agree on the pivot, or the factors are new. */
bool lp_trusts_pivot(const Lp *lp, int position, int entering);
void lp_pivot(Lp *lp, int position, int entering, Place leaves_to);
bool lp_may_go_on(const Lp *lp);

/* dual.c */

typedef enum {
    DUAL_PIVOTED,
    DUAL_STALLED, /* it pivoted, but the objective stayed */
    DUAL_FEASIBLE,
    DUAL_INFEASIBLE,
    DUAL_IN_DOUBT, /* the factors cannot be trusted */
} DualStep;

DualStep lp_dual_step(Lp *lp);
/* Pivots to a feasible basis, under costs that are changed as far as it takes to keep it dual
 * feasible. That is LP_OPTIMAL, for those costs. The cutoff is scaled. */
LpOutcome lp_reach_feasible(Lp *lp, double noise, double cutoff);
/* Takes equations' columns out of an optimal basis, but for those of redundant rows. */
void lp_drive_out(Lp *lp);
/* Puts each nonbasic column with two bounds at the one that these rates favour; or only the fixed
 * ones, which moves nothing. */
void lp_choose_bounds(Lp *lp, const double *rates, double tolerance, bool is_for_fixed);

/* primal.c */

/* Pivots to an optimal basis, under bounds that are changed as far as it takes to keep it feasible.
 * Returns false if there is none. */
bool lp_reach_optimal(Lp *lp, double noise);
