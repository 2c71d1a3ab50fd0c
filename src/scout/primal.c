/* The scout's primal simplex method: Devex pricing, and Harris's ratio test. */
#include "scout/scout.h"

#include <math.h>

/* Moves the bounds out, past the value, and with any noise a little further. */
static void widen(Scout *scout, int column, double noise)
{
    Terms *terms = &scout->terms[column];
    const double value = scout->values[column];
    if (noise == 0 && value >= terms->lower - SCOUT_TOLERANCE &&
        value <= terms->upper + SCOUT_TOLERANCE)
        return;
    const double margin = scout_jitter(scout, noise);
    terms->lower = fmin(terms->lower, value - margin);
    terms->upper = fmax(terms->upper, value + margin);
}

static void make_feasible(Scout *scout, double noise)
{
    for (int p = 0; p < scout->n_rows; p++)
        widen(scout, scout->basic[p], noise);
}

/* A fixed variable changes sides at no cost, so it need never enter. */
static int choose_column(const Scout *scout)
{
    int best = NONE;
    double steepest = 0;
    for (int j = 0; j < scout->n_columns; j++) {
        const double rate = scout->reduced_costs[j];
        const double gain = scout->places[j] == PLACE_FREE ? fabs(rate) : -scout->places[j] * rate;
        if (gain > SCOUT_TOLERANCE && gain * gain > steepest * scout->weights[j] &&
            scout->origins[j].truth.lower < scout->origins[j].truth.upper) {
            steepest = gain * gain / scout->weights[j];
            best = j;
        }
    }
    return best;
}

/* How far the basic column is from the bound that it falls towards at this rate. */
static double room_at(const Scout *scout, int position, double rate)
{
    const int column = scout->basic[position];
    return rate > 0 ? scout->values[column] - scout->terms[column].lower
                    : scout->terms[column].upper - scout->values[column];
}

/* Of the positions that block within the tolerance of the first, the one with the largest pivot.
 * NONE if the entering column reaches its other bound first, or nothing stops it. */
static int choose_position(const Scout *scout, int entering, int direction)
{
    double reach = INFINITY;
    for (int p = 0; p < scout->n_rows; p++) {
        const double rate = direction * scout->pivot_column[p];
        if (fabs(rate) > SCOUT_LEAST_PIVOT)
            reach =
                fmin(reach, fmax(room_at(scout, p, rate) + SCOUT_TOLERANCE / 2, 0) / fabs(rate));
    }
    int best = NONE;
    double largest = SCOUT_LEAST_PIVOT;
    for (int p = 0; p < scout->n_rows && reach < scout_width(scout, entering); p++) {
        const double rate = direction * scout->pivot_column[p];
        if (fabs(rate) > largest && room_at(scout, p, rate) / fabs(rate) <= reach) {
            largest = fabs(rate);
            best = p;
        }
    }
    return best;
}

static void update_weights(Scout *scout, int position, int entering)
{
    const double too_rough = 1e8;
    const double pivot = scout->pivot_column[position];
    const double weight = scout->weights[entering] / (pivot * pivot);
    for (int j = 0; j < scout->n_columns; j++) {
        const double guess = weight * scout->pivot_row[j] * scout->pivot_row[j];
        scout->weights[j] = weight > too_rough ? 1 : MAX(scout->weights[j], guess);
    }
    scout->weights[scout->basic[position]] = weight > too_rough ? 1 : fmax(weight, 1);
}

/* Returns whether it moved. If nothing would stop it, the culprit is set. */
static bool step(Scout *scout, double noise)
{
    const int entering = choose_column(scout);
    scout->culprit = NONE;
    if (entering == NONE)
        return false;
    scout->direction = scout->reduced_costs[entering] < 0 ? 1 : -1;
    scout_compute_column(scout, entering);
    const int position = choose_position(scout, entering, scout->direction);
    if (position == NONE && !isfinite(scout_width(scout, entering))) {
        scout->culprit = entering;
        return false;
    }
    if (position == NONE) {
        scout_move(scout, entering, scout->direction * scout_width(scout, entering));
        scout_place(scout, entering, -scout->places[entering]);
        return true;
    }
    scout_compute_row(scout, position);
    if (!scout_trusts_pivot(scout, position, entering))
        return false;
    const double rate = scout->direction * scout->pivot_column[position];
    const double least_step = 1e-12;
    if (room_at(scout, position, rate) < least_step)
        widen(scout, scout->basic[position], least_step);
    update_weights(scout, position, entering);
    scout_pivot(scout, position, entering, rate > 0 ? PLACE_LOWER : PLACE_UPPER);
    widen(scout, entering, noise);
    return true;
}

bool scout_reach_optimal(Scout *scout, double noise)
{
    make_feasible(scout, noise);
    while (scout_may_go_on(scout)) {
        const bool has_stepped = step(scout, noise);
        if (!has_stepped && factors_count_updates(scout->factors) == 0)
            break;
        if (has_stepped && !factors_are_worn(scout->factors))
            continue;
        scout_refresh(scout);
        make_feasible(scout, 0);
    }
    return scout->culprit == NONE;
}
