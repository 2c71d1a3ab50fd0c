#include "simplex/bounded/proof.h"

#include "simplex/bounded/method.h"

#include <math.h>
#include <string.h>

enum {
    MOST_REFINEMENTS = 10
};

/* One basis, as it is checked. */
typedef struct {
    Lp *lp;
    ExactBasis *basis;
    LpProof *proof;
    double *prices; /* rounded and scaled */
} Check;

/* The entering column goes to its other bound if there is no position. */
typedef struct {
    int entering; /* NONE if the basis gives the verdict */
    int position;
    Place leaves_to;
} Exchange;

void lp_proof_free(LpProof *proof)
{
    g_clear_pointer(&proof->values, quotients_free);
    g_clear_pointer(&proof->prices, quotients_free);
    g_free(proof);
}

Vector *lp_proof_point(const LpProof *proof, int n_columns)
{
    const Lp *lp = proof->lp;
    g_assert(n_columns <= lp->n_columns);
    Vector *point = vector_new(n_columns);
    for (int j = 0; j < n_columns; j++)
        if (lp->places[j] != PLACE_BASIC && lp_nonbasic_value(lp, j))
            mpq_set(point->at[j], lp_nonbasic_value(lp, j));
    for (int p = 0; p < lp->n_rows; p++)
        if (lp->basic[p] < n_columns)
            mpq_div(point->at[lp->basic[p]], proof->values->numerators->at[p],
                    proof->values->denominator);
    return point;
}

/* The reduced cost, times the prices' denominator. */
static void rate_of(mpq_ptr rate, const LpProof *proof, int column)
{
    lp_column_dot(rate, proof->lp, column, proof->prices->numerators);
    mpq_neg(rate, rate);
    rational_add_product(rate, lp_exact_column(proof->lp, column)->cost,
                         proof->prices->denominator);
}

void lp_proof_reduced_cost(mpq_ptr result, const LpProof *proof, int column)
{
    rate_of(result, proof, column);
    mpq_div(result, result, proof->prices->denominator);
}

static void check_clear(Check *check)
{
    g_clear_pointer(&check->basis, exact_basis_free);
    g_clear_pointer(&check->proof, lp_proof_free);
    g_clear_pointer(&check->prices, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Check, check_clear)

/* Returns false if the basis is singular. */
static bool check_start(Check *check)
{
    Lp *lp = check->lp;
    check_clear(check);
    check->basis = exact_basis_new(lp);
    if (!check->basis)
        return false;
    for (int j = 0; j < lp->n_columns; j++)
        if (lp->places[j] != PLACE_BASIC)
            lp_place(lp, j, lp->places[j]);
    check->proof = g_new0(LpProof, 1);
    check->proof->lp = lp;
    check->proof->values = exact_basis_values(check->basis);
    const Quotients *prices = check->proof->prices = exact_basis_prices(check->basis);
    check->prices = g_new0(double, lp->n_rows + 1);
    for (int i = 0; i < lp->n_rows; i++)
        check->prices[i] =
            rational_estimate_quotient(prices->numerators->at[i], prices->denominator) *
            lp->units[lp->n_variables + i];
    return true;
}

/* Of the reduced cost. Doubles settle most. */
static int rate_sign(const Check *check, int column, mpq_ptr scratch)
{
    const Lp *lp = check->lp;
    double rate = rational_to_drawable(lp_exact_column(lp, column)->cost) * lp->units[column];
    double size = fabs(rate);
    for (int k = lp->columns.start[column]; k < lp->columns.start[column + 1]; k++) {
        const double term = lp->columns.value[k] * check->prices[lp->columns.index[k]];
        rate -= term;
        size += fabs(term);
    }
    if (lp->is_moderate && fabs(rate) > 1e-9 * size)
        return rate > 0 ? 1 : -1;
    rate_of(scratch, check->proof, column);
    return rational_sign(scratch);
}

/* Whether the nonbasic column has room to move that way. */
static bool can_move(const Lp *lp, int column, int direction)
{
    return direction != 0 &&
           (lp->places[column] == direction || lp->places[column] == PLACE_FREE) &&
           !lp_is_fixed(lp, column);
}

/* The way in which the column improves the objective, or 0. */
static int improving_direction(const Check *check, int column, mpq_ptr scratch)
{
    const int direction =
        check->lp->places[column] == PLACE_BASIC ? 0 : -rate_sign(check, column, scratch);
    /* A fixed column's side moves nothing, but only one of the two suits its reduced cost. */
    if (direction != 0 && lp_is_fixed(check->lp, column))
        lp_place(check->lp, column, (Place)-direction);
    return can_move(check->lp, column, direction) ? direction : 0;
}

static int first_improving_column(const Check *check)
{
    g_auto(mpq_t) scratch = RATIONAL_ZERO;
    for (int j = 0; j < check->lp->n_columns; j++)
        if (improving_direction(check, j, scratch) != 0)
            return j;
    return NONE;
}

/* How far the basic value is inside that bound, times the values' denominator. Returns false if
 * there is no such bound. */
static bool room_at(mpq_ptr room, const Check *check, int position, BoundSide side)
{
    mpq_srcptr bound = lp_bound(check->lp, check->lp->basic[position], side);
    if (!bound)
        return false;
    mpq_set(room, check->proof->values->numerators->at[position]);
    rational_subtract_product(room, bound, check->proof->values->denominator);
    rational_set_signed(room, side == SIDE_LOWER ? 1 : -1, room);
    return true;
}

/* Of the positions whose value is out of bounds, the culprit's, or else the lowest column's. Sets
 * the way in which it must move. */
static int choose_broken(const Check *check, int *direction)
{
    const Lp *lp = check->lp;
    g_auto(mpq_t) room = RATIONAL_ZERO;
    int best = NONE;
    for (int p = 0; p < lp->n_rows && (best == NONE || lp->basic[best] != lp->culprit); p++) {
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
            if (room_at(room, check, p, side) && rational_sign(room) < 0 &&
                (best == NONE || lp->basic[p] < lp->basic[best] || lp->basic[p] == lp->culprit)) {
                best = p;
                *direction = side == SIDE_LOWER ? 1 : -1;
            }
        }
    }
    return best;
}

/* If the basis is not dual feasible, every ratio is taken for 0, and it only seeks a feasible one.
 */
static Exchange dual_ratio_test(const Check *check, int position, int direction)
{
    const Lp *lp = check->lp;
    const bool heeds_costs = first_improving_column(check) == NONE;
    g_autoptr(Quotients) row = exact_basis_inverse_row(check->basis, position);
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    g_auto(mpq_t) least = RATIONAL_ZERO;
    Exchange best = {NONE, position, (Place)direction};
    for (int j = 0; j < lp->n_columns && (best.entering == NONE || !rational_is_zero(least)); j++) {
        if (lp->places[j] == PLACE_BASIC || lp_is_fixed(lp, j))
            continue;
        lp_column_dot(entry, lp, j, row->numerators);
        if (!can_move(lp, j, -direction * rational_sign(entry)))
            continue;
        if (heeds_costs)
            rate_of(ratio, check->proof, j);
        mpq_div(ratio, ratio, entry);
        mpq_abs(ratio, ratio);
        if (best.entering == NONE || mpq_cmp(ratio, least) < 0) {
            best.entering = j;
            mpq_set(least, ratio);
        }
    }
    return best;
}

static Exchange primal_ratio_test(const Check *check, int entering, int direction)
{
    const Lp *lp = check->lp;
    g_autoptr(Quotients) column = exact_basis_column(check->basis, entering);
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    g_auto(mpq_t) least = RATIONAL_ZERO;
    Exchange best = {NONE, NONE, (Place)-direction};
    if (lp_bound(lp, entering, SIDE_LOWER) && lp_bound(lp, entering, SIDE_UPPER)) {
        best.entering = entering;
        mpq_sub(least, lp_bound(lp, entering, SIDE_UPPER), lp_bound(lp, entering, SIDE_LOWER));
        mpq_mul(least, least, check->proof->values->denominator);
        mpq_div(least, least, column->denominator);
    }
    for (int p = 0; p < lp->n_rows; p++) {
        const int fall = direction * rational_sign(column->numerators->at[p]);
        if (fall == 0 || !room_at(ratio, check, p, fall > 0 ? SIDE_LOWER : SIDE_UPPER))
            continue;
        mpq_div(ratio, ratio, column->numerators->at[p]);
        mpq_abs(ratio, ratio);
        const int order = best.entering == NONE ? -1 : rational_compare(ratio, least);
        if (order < 0 ||
            (order == 0 && best.position != NONE && lp->basic[p] < lp->basic[best.position])) {
            best = (Exchange){entering, p, (Place)fall};
            mpq_set(least, ratio);
        }
    }
    return best;
}

/* By Bland's rule, unless the Lp has a culprit to try. Sets the status that the basis proves if
 * there is no exchange, and the culprit that goes with it. */
static Exchange choose_exchange(const Check *check)
{
    Lp *lp = check->lp;
    const int position = choose_broken(check, &lp->direction);
    if (position != NONE) {
        check->proof->status = STATUS_INFEASIBLE;
        lp->culprit = lp->basic[position];
        return dual_ratio_test(check, position, lp->direction);
    }
    g_auto(mpq_t) scratch = RATIONAL_ZERO;
    if (lp->culprit == NONE || improving_direction(check, lp->culprit, scratch) == 0)
        lp->culprit = first_improving_column(check);
    check->proof->status = lp->culprit == NONE ? STATUS_OPTIMAL : STATUS_UNBOUNDED;
    if (lp->culprit == NONE)
        return (Exchange){NONE};
    lp->direction = improving_direction(check, lp->culprit, scratch);
    return primal_ratio_test(check, lp->culprit, lp->direction);
}

static void make_exchange(Lp *lp, Exchange exchange)
{
    const int leaving =
        exchange.position == NONE ? exchange.entering : lp->basic[exchange.position];
    lp->places[leaving] = exchange.leaves_to;
    if (exchange.position != NONE) {
        lp->basic[exchange.position] = exchange.entering;
        lp->places[exchange.entering] = PLACE_BASIC;
    }
    lp->culprit = NONE;
    lp_fall_back_to(lp, READY_SCALED);
    progress_count_pivot(lp->progress);
}

/* Returns whether the doubles then found another basis. */
static bool refine(const Check *check)
{
    Lp *lp = check->lp;
    g_autofree Place *before = g_memdup2(lp->places, (size_t)lp->n_columns * sizeof *before);
    g_autoptr(Vector) values = lp_proof_point(check->proof, lp->n_columns);
    g_autoptr(Vector) reduced_costs = vector_new(lp->n_columns);
    for (int j = 0; j < lp->n_columns; j++)
        lp_proof_reduced_cost(reduced_costs->at[j], check->proof, j);
    lp_refine(lp, values, reduced_costs);
    return lp_solve(lp) != LP_STOPPED &&
           memcmp(before, lp->places, (size_t)lp->n_columns * sizeof *before) != 0;
}

/* For a singular basis. The doubles may try again, and are perturbed differently each time. */
static void start_again(Lp *lp, bool uses_doubles)
{
    for (int j = 0; j < lp->n_columns; j++)
        lp->places[j] = j < lp->n_variables ? PLACE_LOWER : PLACE_BASIC;
    lp_list_basic(lp);
    lp_undo_refinement(lp);
    if (uses_doubles)
        lp_solve(lp);
}

LpProof *lp_prove(Lp *lp)
{
    g_auto(Check) check = {lp};
    int refinements_left = MOST_REFINEMENTS;
    while (!progress_is_cancelled(lp->progress)) {
        if (!check_start(&check)) {
            start_again(lp, refinements_left-- > 0);
            continue;
        }
        const Exchange exchange = choose_exchange(&check);
        if (exchange.entering == NONE)
            break;
        if (refinements_left > 0)
            refinements_left = refine(&check) ? refinements_left - 1 : 0;
        else
            make_exchange(lp, exchange);
    }
    if (refinements_left < MOST_REFINEMENTS)
        lp_undo_refinement(lp);
    return progress_is_cancelled(lp->progress) ? NULL : g_steal_pointer(&check.proof);
}
