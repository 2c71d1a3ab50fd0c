/* The scout finds a large problem's last basis in doubles, for exact arithmetic to prove. It
 * follows no textbook rule, and keeps no record. It works on
 *
 *     minimize cᵀx   subject to   Ax = 0,   lower ≤ x ≤ upper,
 *
 * whose columns are the variables and then, for each row, a unit column that stands for minus its
 * sum. Rows and columns are scaled, and x is measured from a centre that the proof can move.
 * Private to src/scout. */
#pragma once

#include "simplex/certificate.h"
#include "simplex/factors.h"

/* How far a value or a reduced cost may be on the wrong side, and the least pivot. */
#define SCOUT_TOLERANCE 1e-8
#define SCOUT_LEAST_PIVOT 1e-9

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
} Scout;

/* model.c */

/* With every row's column basic. */
Scout *scout_new(const Problem *problem, Progress *progress);
void scout_free(Scout *scout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scout, scout_free)

/* Iterative refinement: measures from a basis's exact point and multipliers, and magnifies what is
 * wrong with them until doubles can see it. */
void scout_refine(Scout *scout, const Vector *point, const Vector *multipliers);

/* scout.c */

/* Returns false if it is cancelled, or gets nowhere. */
bool scout_run(Scout *scout, Status *status);

static inline double scout_width(const Scout *scout, int column)
{
    return scout->terms[column].upper - scout->terms[column].lower;
}

/* An equation's column never comes back into the basis, whatever its reduced cost. */
static inline bool scout_is_equation(const Scout *scout, int column)
{
    return column >= scout->n_variables &&
           scout->origins[column].lower == scout->origins[column].upper;
}

/* From 1 to 2, times the size. */
double scout_jitter(Scout *scout, double size);
/* Makes a column nonbasic at that bound, or at what bound it has. */
void scout_place(Scout *scout, int column, Place place);
/* Factors afresh, and computes the values and the reduced costs. */
void scout_refresh(Scout *scout);
void scout_compute_values(Scout *scout);
void scout_compute_row(Scout *scout, int position);
void scout_compute_column(Scout *scout, int column);
/* Moves the column that was computed last, and the basic ones with it. */
void scout_move(Scout *scout, int column, double step);
/* With the row and the column computed. Whether they agree on the pivot, or the factors are new. */
bool scout_trusts_pivot(const Scout *scout, int position, int entering);
void scout_pivot(Scout *scout, int position, int entering, Place leaves_to);
bool scout_may_go_on(const Scout *scout);

/* dual.c */

/* Pivots to a feasible basis, under costs that are changed as far as it takes to keep it dual
 * feasible. Returns false if there is none. */
bool scout_reach_feasible(Scout *scout, double noise);
/* Takes equations' columns out of an optimal basis, but for those of redundant rows. */
void scout_drive_out(Scout *scout);
/* Puts each nonbasic column with two bounds at the one that these rates favour. */
void scout_choose_bounds(Scout *scout, const double *rates, double tolerance);

/* primal.c */

/* Pivots to an optimal basis, under bounds that are changed as far as it takes to keep it feasible.
 * Returns false if there is none. */
bool scout_reach_optimal(Scout *scout, double noise);
