/* The primal simplex method for bounded variables: Devex pricing, and Harris's ratio test. */
#include "simplex/bounded/bounded.h"

#include <math.h>

/* Moves the bounds out, past the value, and with any noise a little further. */
static void widen(Bounded *bounded, int column, double noise)
{
    Terms *terms = &bounded->terms[column];
    const double value = bounded->values[column];
    if (noise == 0 && value >= terms->lower - BOUNDED_TOLERANCE &&
        value <= terms->upper + BOUNDED_TOLERANCE)
        return;
    const double margin = bounded_jitter(bounded, noise);
    terms->lower = fmin(terms->lower, value - margin);
    terms->upper = fmax(terms->upper, value + margin);
}

static void make_feasible(Bounded *bounded, double noise)
{
    for (int p = 0; p < bounded->n_rows; p++)
        widen(bounded, bounded->basic[p], noise);
}

/* A fixed variable changes sides at no cost, so it need never enter. */
static int choose_column(const Bounded *bounded)
{
    int best = NONE;
    double steepest = 0;
    for (int j = 0; j < bounded->n_columns; j++) {
        const double rate = bounded->reduced_costs[j];
        const double gain =
            bounded->places[j] == PLACE_FREE ? fabs(rate) : -bounded->places[j] * rate;
        if (gain > BOUNDED_TOLERANCE && gain * gain > steepest * bounded->weights[j] &&
            bounded->origins[j].truth.lower < bounded->origins[j].truth.upper) {
            steepest = gain * gain / bounded->weights[j];
            best = j;
        }
    }
    return best;
}

/* How far the basic column is from the bound that it falls towards at this rate. */
static double room_at(const Bounded *bounded, int position, double rate)
{
    const int column = bounded->basic[position];
    return rate > 0 ? bounded->values[column] - bounded->terms[column].lower
                    : bounded->terms[column].upper - bounded->values[column];
}

/* Of the positions that block within the tolerance of the first, the one with the largest pivot.
 * NONE if the entering column reaches its other bound first, or nothing stops it. */
static int choose_position(const Bounded *bounded, int entering, int direction)
{
    double reach = INFINITY;
    for (int p = 0; p < bounded->n_rows; p++) {
        const double rate = direction * bounded->pivot_column[p];
        if (fabs(rate) > BOUNDED_LEAST_PIVOT)
            reach = fmin(reach,
                         fmax(room_at(bounded, p, rate) + BOUNDED_TOLERANCE / 2, 0) / fabs(rate));
    }
    int best = NONE;
    double largest = BOUNDED_LEAST_PIVOT;
    for (int p = 0; p < bounded->n_rows && reach < bounded_width(bounded, entering); p++) {
        const double rate = direction * bounded->pivot_column[p];
        if (fabs(rate) > largest && room_at(bounded, p, rate) / fabs(rate) <= reach) {
            largest = fabs(rate);
            best = p;
        }
    }
    return best;
}

static void update_weights(Bounded *bounded, int position, int entering)
{
    const double too_rough = 1e8;
    const double pivot = bounded->pivot_column[position];
    const double weight = bounded->weights[entering] / (pivot * pivot);
    for (int j = 0; j < bounded->n_columns; j++) {
        const double guess = weight * bounded->pivot_row[j] * bounded->pivot_row[j];
        bounded->weights[j] = weight > too_rough ? 1 : MAX(bounded->weights[j], guess);
    }
    bounded->weights[bounded->basic[position]] = weight > too_rough ? 1 : fmax(weight, 1);
}

/* Returns whether it moved. If nothing would stop it, the culprit is set. */
static bool step(Bounded *bounded, double noise)
{
    const int entering = choose_column(bounded);
    bounded->culprit = NONE;
    if (entering == NONE)
        return false;
    bounded->direction = bounded->reduced_costs[entering] < 0 ? 1 : -1;
    bounded_compute_column(bounded, entering);
    const int position = choose_position(bounded, entering, bounded->direction);
    if (position == NONE && !isfinite(bounded_width(bounded, entering))) {
        bounded->culprit = entering;
        return false;
    }
    if (position == NONE) {
        bounded_move(bounded, entering, bounded->direction * bounded_width(bounded, entering));
        bounded_place(bounded, entering, -bounded->places[entering]);
        return true;
    }
    bounded_compute_row(bounded, position);
    if (!bounded_trusts_pivot(bounded, position, entering))
        return false;
    const double rate = bounded->direction * bounded->pivot_column[position];
    const double least_step = 1e-12;
    if (room_at(bounded, position, rate) < least_step)
        widen(bounded, bounded->basic[position], least_step);
    update_weights(bounded, position, entering);
    bounded_pivot(bounded, position, entering, rate > 0 ? PLACE_LOWER : PLACE_UPPER);
    widen(bounded, entering, noise);
    return true;
}

bool bounded_reach_optimal(Bounded *bounded, double noise)
{
    g_assert(noise >= 0);
    make_feasible(bounded, noise);
    while (bounded_may_go_on(bounded)) {
        const bool has_stepped = step(bounded, noise);
        if (!has_stepped && factors_count_updates(bounded->factors) == 0)
            break;
        if (has_stepped && !factors_are_worn(bounded->factors))
            continue;
        bounded_refresh(bounded);
        make_feasible(bounded, 0);
    }
    return bounded->culprit == NONE;
}
