/* A linear program that is kept, changed, and solved again from its last basis. It is held exactly,
 * and solved in doubles by the simplex method for bounded variables; proof.h makes a result exact.
 *
 *     minimize cᵀx   subject to   Ax − r = 0,   lower ≤ (x, r) ≤ upper.
 *
 * Its columns are the variables x, and then each row's sum r. So a right-hand side is a bound. */
#pragma once

#include "base/progress.h"
#include "model/problem.h"
#include "model/status.h"

typedef struct Lp Lp;

typedef enum {
    SIDE_LOWER,
    SIDE_UPPER,
} BoundSide;

/* For a nonbasic column at a bound, the value is the way in which it may move. */
typedef enum __attribute__((packed)) {
    PLACE_UPPER = -1,
    PLACE_BASIC = 0,
    PLACE_LOWER = 1,
    PLACE_FREE, /* nonbasic at 0, with no bound */
} Place;

/* What the doubles say. The first three are those of Status. */
typedef enum {
    LP_OPTIMAL = STATUS_OPTIMAL,
    LP_INFEASIBLE = STATUS_INFEASIBLE,
    LP_UNBOUNDED = STATUS_UNBOUNDED,
    LP_CUT_OFF, /* the objective is past the cutoff, and can only rise */
    LP_STOPPED, /* cancelled, out of pivots, or with numbers that doubles cannot hold */
} LpOutcome;

/* The problem's relaxation, with its rows in their order, and every row's column basic. The costs
 * of a maximum are negated. */
Lp *lp_new(const Problem *problem, Progress *progress);
void lp_free(Lp *lp);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lp, lp_free)

int lp_n_variables(const Lp *lp);
int lp_n_rows(const Lp *lp);
int lp_n_columns(const Lp *lp);

/* NULL stands for no bound. Only a first lp_solve() can cope with bounds that cross. */
mpq_srcptr lp_bound(const Lp *lp, int column, BoundSide side);
void lp_set_bound(Lp *lp, int column, BoundSide side, mpq_srcptr bound);
/* Moves whichever bounds the column has. */
void lp_set_rhs(Lp *lp, int column, mpq_srcptr rhs);
/* A variable whose lower bound is above its upper bound, or NONE. */
int lp_first_crossed(const Lp *lp);
/* The problem's constraint that first gave that bound, or NONE. */
int lp_constraint(const Lp *lp, int column, BoundSide side);
/* Whether its two bounds are equal. */
bool lp_is_fixed(const Lp *lp, int column);
void lp_set_cost(Lp *lp, int column, mpq_srcptr cost);
/* Copies the row. Its column comes last, and is basic. */
void lp_add_row(Lp *lp, const Constraint *row);
/* Drops the rows that are marked, whose columns must be basic. */
void lp_drop_rows(Lp *lp, const bool *is_dropped);

/* The basis, by column. */
const Place *lp_places(const Lp *lp);
/* Until the next solve, the basic columns have their positions in rising order. */
void lp_set_places(Lp *lp, const Place *places);
/* The same with what pricing has learned of the basis, which spares pivots. It fits the Lp for as
 * long as the rows stay. */
GBytes *lp_save_basis(Lp *lp);
void lp_load_basis(Lp *lp, GBytes *saved);

/* Guards against stalling and rounding all the way, as suits a first solve. */
LpOutcome lp_solve(Lp *lp);
/* After a small change: dual pivots, with the factors as they are. The cutoff may be INFINITY. */
LpOutcome lp_resolve(Lp *lp, double cutoff);
/* The objective after that many dual pivots at most, if a basic column had this bound; INFINITY if
 * that is infeasible. Everything is left as it was. */
double lp_try_bound(Lp *lp, int column, BoundSide side, double bound, double cutoff, int n_pivots);
/* Grows with the time that solving has taken, at about one for each entry that is read. */
double lp_work(const Lp *lp);

/* After a solve, in doubles: */
double lp_objective(const Lp *lp);
/* By column. */
void lp_values(Lp *lp, double *values);
/* By row, as are the next two. */
void lp_prices(Lp *lp, double *prices);
/* The multiples of the rows that make a basic column's row of the tableau. */
void lp_inverse_row(Lp *lp, int column, double *multipliers);
/* If infeasible: prices that show it, as they give zero costs a bound above 0. */
void lp_farkas_prices(Lp *lp, double *prices);
/* The basic column that cannot be mended, or the nonbasic one that improves without end; and the
 * way in which it should move. */
int lp_culprit(const Lp *lp, int *direction);
