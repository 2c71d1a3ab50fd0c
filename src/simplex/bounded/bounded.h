/* The simplex method for bounded variables. It finds a large problem's last basis in doubles, for
 * exact arithmetic to prove, and keeps no record of its pivots. It works on
 *
 *     minimize cᵀx   subject to   Ax = 0,   lower ≤ x ≤ upper,
 *
 * whose columns are the variables and then, for each row, a unit column that stands for minus its
 * sum. Rows and columns are scaled, and x is measured from a centre that the proof can move.
 * Outside this folder, only solve/bounded-proof.c uses it. */
#pragma once

#include "base/progress.h"
#include "linalg/factors.h"
#include "model/equality-form.h"
#include "model/status.h"

/* How far a value or a reduced cost may be on the wrong side, and the least pivot. */
#define BOUNDED_TOLERANCE 1e-8
#define BOUNDED_LEAST_PIVOT 1e-9

/* For a nonbasic column at a bound, the value is the way in which it may move. */
typedef enum {
    PLACE_UPPER = -1,
    PLACE_BASIC = 0,
    PLACE_LOWER = 1,
    PLACE_FREE, /* nonbasic, with no bound */
} Place;

typedef struct {
    double cost;
    double lower;
    double upper;
} Terms;

typedef struct {
    int lower; /* the constraints that give its bounds, or NONE */
    int upper;
    double unit; /* what 1 here is in the problem */
    double centre;
    Terms truth; /* while `terms` may be perturbed or shifted */
} Origin;

typedef struct {
    const Problem *problem;
    Progress *progress;
    GRand *random;
    int n_rows;
    int n_variables;
    int n_columns;
    Matrix columns;
    Matrix rows;
    Origin *origins;
    double value_zoom;
    double cost_zoom;

    /* By column: */
    Terms *terms;
    Place *places;
    double *values;
    double *reduced_costs;
    double *pivot_row; /* of the tableau */
    double *weights;   /* of the edges, for pricing: in the dual method, of the basic columns' */

    /* By position in the basis: */
    int *basic;
    double *pivot_column;
    double *inverse_row; /* that gave the pivot row */
    double *spare;
    Factors *factors;

    int pivots_left;
    int culprit;   /* the column that cannot be mended, or that improves without end */
    int direction; /* in which it should move */
} Bounded;

/* model.c */

/* With every row's column basic. */
Bounded *bounded_new(const Problem *problem, Progress *progress);
void bounded_free(Bounded *bounded);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Bounded, bounded_free)

/* Iterative refinement: measures from a basis's exact point and multipliers, and magnifies what is
 * wrong with them until doubles can see it. */
void bounded_refine(Bounded *bounded, const Vector *point, const Vector *multipliers);

/* bounded.c */

/* Returns false if it is cancelled, or gets nowhere. */
bool bounded_run(Bounded *bounded, Status *status);

static inline double bounded_width(const Bounded *bounded, int column)
{
    return bounded->terms[column].upper - bounded->terms[column].lower;
}

/* An equation's column never comes back into the basis, whatever its reduced cost. */
static inline bool bounded_is_equation(const Bounded *bounded, int column)
{
    return column >= bounded->n_variables &&
           bounded->origins[column].lower == bounded->origins[column].upper;
}

/* From 1 to 2, times the size. */
double bounded_jitter(Bounded *bounded, double size);
/* Makes a column nonbasic at that bound, or at what bound it has. */
void bounded_place(Bounded *bounded, int column, Place place);
/* Factors afresh, and computes the values and the reduced costs. */
void bounded_refresh(Bounded *bounded);
void bounded_compute_values(Bounded *bounded);
void bounded_compute_row(Bounded *bounded, int position);
void bounded_compute_column(Bounded *bounded, int column);
/* Moves the column that was computed last, and the basic ones with it. */
void bounded_move(Bounded *bounded, int column, double step);
/* With the row and the column computed. Whether they agree on the pivot, or the factors are new. */
bool bounded_trusts_pivot(const Bounded *bounded, int position, int entering);
void bounded_pivot(Bounded *bounded, int position, int entering, Place leaves_to);
bool bounded_may_go_on(const Bounded *bounded);

/* dual.c */

/* Pivots to a feasible basis, under costs that are changed as far as it takes to keep it dual
 * feasible. Returns false if there is none. */
bool bounded_reach_feasible(Bounded *bounded, double noise);
/* Takes equations' columns out of an optimal basis, but for those of redundant rows. */
void bounded_drive_out(Bounded *bounded);
/* Puts each nonbasic column with two bounds at the one that these rates favour. */
void bounded_choose_bounds(Bounded *bounded, const double *rates, double tolerance);

/* primal.c */

/* Pivots to an optimal basis, under bounds that are changed as far as it takes to keep it feasible.
 * Returns false if there is none. */
bool bounded_reach_optimal(Bounded *bounded, double noise);
