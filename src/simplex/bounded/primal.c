/* The primal simplex method for bounded variables: Devex pricing, and Harris's ratio test. */
#include "simplex/bounded/method.h"

#include <math.h>

/* Moves the bounds out, past the value, and with any noise a little further. */
static void widen(Lp *lp, int column, double noise)
{
    Terms *terms = &lp->terms[column];
    const double value = lp->values[column];
    if (noise == 0 && value >= terms->lower - LP_TOLERANCE && value <= terms->upper + LP_TOLERANCE)
        return;
    lp->is_perturbed = true;
    const double margin = lp_jitter(lp, noise);
    terms->lower = fmin(terms->lower, value - margin);
    terms->upper = fmax(terms->upper, value + margin);
}

static void make_feasible(Lp *lp, double noise)
{
    for (int p = 0; p < lp->n_rows; p++)
        widen(lp, lp->basic[p], noise);
}

/* A fixed variable changes sides at no cost, so it need never enter. */
static int choose_column(const Lp *lp)
{
    int best = NONE;
    double steepest = 0;
    for (int j = 0; j < lp->n_columns; j++) {
        const double rate = lp->reduced_costs[j];
        const double gain = lp->places[j] == PLACE_FREE ? fabs(rate) : -lp->places[j] * rate;
        if (gain > LP_TOLERANCE && gain * gain > steepest * lp->weights[j] &&
            lp->truth[j].lower < lp->truth[j].upper) {
            steepest = gain * gain / lp->weights[j];
            best = j;
        }
    }
    return best;
}

/* How far the basic column is from the bound that it falls towards at this rate. */
static double room_at(const Lp *lp, int position, double rate)
{
    const int column = lp->basic[position];
    return rate > 0 ? lp->values[column] - lp->terms[column].lower
                    : lp->terms[column].upper - lp->values[column];
}

/* Of the positions that block within the tolerance of the first, the one with the largest pivot.
 * NONE if the entering column reaches its other bound first, or nothing stops it. */
static int choose_position(const Lp *lp, int entering, int direction)
{
    double reach = INFINITY;
    for (int p = 0; p < lp->n_rows; p++) {
        const double rate = direction * lp->pivot_column[p];
        if (fabs(rate) > LP_LEAST_PIVOT)
            reach = fmin(reach, fmax(room_at(lp, p, rate) + LP_TOLERANCE / 2, 0) / fabs(rate));
    }
    int best = NONE;
    double largest = LP_LEAST_PIVOT;
    for (int p = 0; p < lp->n_rows && reach < lp_width(lp, entering); p++) {
        const double rate = direction * lp->pivot_column[p];
        if (fabs(rate) > largest && room_at(lp, p, rate) / fabs(rate) <= reach) {
            largest = fabs(rate);
            best = p;
        }
    }
    return best;
}

static void update_weights(Lp *lp, int position, int entering)
{
    const double too_rough = 1e8;
    const double pivot = lp->pivot_column[position];
    const double weight = lp->weights[entering] / (pivot * pivot);
    for (int j = 0; j < lp->n_columns; j++) {
        const double guess = weight * lp->pivot_row[j] * lp->pivot_row[j];
        lp->weights[j] = weight > too_rough ? 1 : MAX(lp->weights[j], guess);
    }
    lp->weights[lp->basic[position]] = weight > too_rough ? 1 : fmax(weight, 1);
}

/* Returns whether it moved. If nothing would stop it, the culprit is set. */
static bool step(Lp *lp, double noise)
{
    const int entering = choose_column(lp);
    lp->culprit = NONE;
    if (entering == NONE)
        return false;
    lp->direction = lp->reduced_costs[entering] < 0 ? 1 : -1;
    lp_compute_column(lp, entering);
    const int position = choose_position(lp, entering, lp->direction);
    if (position == NONE && !isfinite(lp_width(lp, entering))) {
        lp->culprit = entering;
        return false;
    }
    if (position == NONE) {
        lp_move(lp, entering, lp->direction * lp_width(lp, entering));
        lp_place(lp, entering, -lp->places[entering]);
        return true;
    }
    lp_compute_row(lp, position);
    if (!lp_trusts_pivot(lp, position, entering))
        return false;
    const double rate = lp->direction * lp->pivot_column[position];
    const double least_step = 1e-12;
    if (room_at(lp, position, rate) < least_step)
        widen(lp, lp->basic[position], least_step);
    update_weights(lp, position, entering);
    lp_pivot(lp, position, entering, rate > 0 ? PLACE_LOWER : PLACE_UPPER);
    widen(lp, entering, noise);
    return true;
}

static void reset_weights(Lp *lp)
{
    for (int j = 0; j < lp->n_columns; j++)
        lp->weights[j] = 1;
}

bool lp_reach_optimal(Lp *lp, double noise)
{
    g_assert(noise >= 0);
    lp->culprit = NONE;
    if (choose_column(lp) == NONE)
        return true;
    reset_weights(lp);
    make_feasible(lp, noise);
    while (lp_may_go_on(lp)) {
        const bool has_stepped = step(lp, noise);
        if (!has_stepped && factors_count_updates(lp->factors) == 0)
            break;
        if (has_stepped && !factors_are_worn(lp->factors))
            continue;
        lp_refresh(lp);
        make_feasible(lp, 0);
    }
    reset_weights(lp);
    return lp->culprit == NONE;
}
