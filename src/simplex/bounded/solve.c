/* How the dual and the primal method take turns, and what they leave to be read. */
#include "simplex/bounded/method.h"

#include <math.h>
#include <string.h>

/* A free variable has no bound to leave at, so once it is in, it stays. */
static void bring_in_free_variables(Lp *lp)
{
    for (int j = 0; j < lp->n_variables && lp_may_go_on(lp); j++) {
        if (lp->places[j] != PLACE_FREE)
            continue;
        if (factors_are_worn(lp->factors))
            lp_refresh(lp);
        lp_compute_column(lp, j);
        int best = NONE;
        double largest = 1e-6;
        for (int p = 0; p < lp->n_rows; p++) {
            const Terms *terms = &lp->terms[lp->basic[p]];
            if ((isfinite(terms->lower) || isfinite(terms->upper)) &&
                fabs(lp->pivot_column[p]) > largest) {
                largest = fabs(lp->pivot_column[p]);
                best = p;
            }
        }
        if (best != NONE) {
            lp_compute_row(lp, best);
            lp_pivot(lp, best, j, PLACE_LOWER);
        }
    }
}

static bool is_feasible(const Lp *lp)
{
    for (int j = 0; j < lp->n_columns; j++)
        if (lp->values[j] < lp->terms[j].lower - LP_TOLERANCE ||
            lp->values[j] > lp->terms[j].upper + LP_TOLERANCE)
            return false;
    return true;
}

static bool begin(Lp *lp, bool is_careful)
{
    lp->is_careful = is_careful;
    lp->pivots_left = 100 + 10 * lp->n_columns + 50 * lp->n_rows;
    lp->culprit = NONE;
    lp_scale(lp);
    if (lp->is_moderate)
        lp_restore(lp);
    return lp->is_moderate;
}

/* Each method guards against stalling by perturbing the problem, and the other mends what is wrong
 * once that is undone. The perturbation shrinks from turn to turn. */
static LpOutcome take_turns(Lp *lp, double cutoff)
{
    static const double noises[] = {1e-5, 1e-6, 1e-7, 1e-7, 1e-8, 1e-8, 1e-9, 0};
    LpOutcome outcome = LP_STOPPED;
    for (size_t turn = 0; turn < G_N_ELEMENTS(noises); turn++) {
        const double noise = turn > 0 || lp->is_careful ? noises[turn] : 0;
        outcome = lp_reach_feasible(lp, noise, cutoff);
        if (outcome != LP_OPTIMAL || !lp->is_perturbed)
            break;
        lp_restore(lp);
        outcome = lp_reach_optimal(lp, noise) ? LP_OPTIMAL : LP_UNBOUNDED;
        lp_restore(lp);
        if (is_feasible(lp))
            break;
    }
    return lp_may_go_on(lp) ? outcome : LP_STOPPED;
}

LpOutcome lp_solve(Lp *lp)
{
    if (!begin(lp, true))
        return LP_STOPPED;
    lp->culprit = lp_first_crossed(lp);
    lp->direction = -1;
    if (lp->culprit != NONE)
        return LP_INFEASIBLE;
    bring_in_free_variables(lp);
    const LpOutcome outcome = take_turns(lp, INFINITY);
    if (outcome == LP_OPTIMAL) {
        lp_drive_out(lp);
        lp_choose_bounds(lp, lp->reduced_costs, 0, true);
    }
    return outcome;
}

static double objective_zoom(const Lp *lp)
{
    return lp->value_zoom * lp->cost_zoom;
}

LpOutcome lp_resolve(Lp *lp, double cutoff)
{
    return begin(lp, false) ? take_turns(lp, cutoff * objective_zoom(lp)) : LP_STOPPED;
}

typedef struct {
    void *start;
    size_t size;
} Memory;

double lp_try_bound(Lp *lp, int column, BoundSide side, double bound, double cutoff, int n_pivots)
{
    g_assert(lp->readiness == READY_VALUED && lp->places[column] == PLACE_BASIC);
    const size_t length = (size_t)lp->n_columns;
    const Memory parts[] = {
        {lp->places, length * sizeof(Place)},   {lp->terms, length * sizeof(Terms)},
        {lp->values, length * sizeof(double)},  {lp->reduced_costs, length * sizeof(double)},
        {lp->weights, length * sizeof(double)}, {lp->basic, (size_t)lp->n_rows * sizeof(int)},
        {&lp->is_perturbed, sizeof(bool)}};
    size_t total = 0;
    for (size_t k = 0; k < G_N_ELEMENTS(parts); k++)
        total += parts[k].size;
    g_autofree char *saved = g_malloc(total);
    for (size_t k = 0, at = 0; k < G_N_ELEMENTS(parts); at += parts[k++].size)
        memcpy(saved + at, parts[k].start, parts[k].size);
    const int n_updates = factors_count_updates(lp->factors);

    *(side == SIDE_LOWER ? &lp->terms[column].lower : &lp->terms[column].upper) =
        bound * lp->value_zoom / lp->units[column];
    DualStep step = DUAL_PIVOTED;
    double objective = lp_objective(lp);
    for (int k = 0; k < n_pivots && step <= DUAL_STALLED && objective <= cutoff; k++) {
        step = lp_dual_step(lp);
        objective = step == DUAL_INFEASIBLE ? INFINITY
                    : step == DUAL_PIVOTED  ? lp_objective(lp)
                                            : objective;
    }

    factors_undo_updates(lp->factors, n_updates);
    for (size_t k = 0, at = 0; k < G_N_ELEMENTS(parts); at += parts[k++].size)
        memcpy(parts[k].start, saved + at, parts[k].size);
    return objective;
}

double lp_work(const Lp *lp)
{
    return lp->work;
}

double lp_objective(const Lp *lp)
{
    g_assert(lp->readiness == READY_VALUED);
    return lp_scaled_objective(lp) / objective_zoom(lp);
}

void lp_values(Lp *lp, double *values)
{
    lp_prepare(lp, READY_VALUED);
    const double shrink = 1 / lp->value_zoom;
    for (int j = 0; j < lp->n_columns; j++)
        values[j] = lp->values[j] * lp->units[j] * shrink;
}

static void unscale_rows(const Lp *lp, const double *scaled, double factor, double *result)
{
    for (int i = 0; i < lp->n_rows; i++)
        result[i] = factor * scaled[i] / lp->units[lp->n_variables + i];
}

void lp_prices(Lp *lp, double *prices)
{
    lp_prepare(lp, READY_PRICED);
    if (lp->is_perturbed)
        lp_compute_prices(lp, lp->truth, lp->spare);
    unscale_rows(lp, lp->is_perturbed ? lp->spare : lp->reduced_costs + lp->n_variables,
                 1 / lp->cost_zoom, prices);
    for (int i = 0; i < lp->n_rows; i++)
        if (lp->places[lp->n_variables + i] == PLACE_BASIC)
            prices[i] = 0;
}

void lp_inverse_row(Lp *lp, int column, double *multipliers)
{
    g_assert(lp->readiness >= READY_FACTORED && lp->places[column] == PLACE_BASIC);
    int position = 0;
    while (lp->basic[position] != column)
        position++;
    lp_compute_inverse_row(lp, position);
    unscale_rows(lp, lp->inverse_row, lp->units[column], multipliers);
}

void lp_farkas_prices(Lp *lp, double *prices)
{
    g_assert(lp->culprit != NONE);
    unscale_rows(lp, lp->inverse_row, -lp->direction * lp->units[lp->culprit], prices);
}

int lp_culprit(const Lp *lp, int *direction)
{
    *direction = lp->direction;
    return lp->culprit;
}
