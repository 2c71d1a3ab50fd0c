/* What the scout's two methods share, and how they take turns. */
#include "scout/scout.h"

#include <math.h>
#include <string.h>

double scout_jitter(Scout *scout, double size)
{
    return size * g_rand_double_range(scout->random, 1, 2);
}

void scout_place(Scout *scout, int column, Place place)
{
    const Terms *terms = &scout->terms[column];
    const bool is_upper =
        isfinite(terms->upper) && (place == PLACE_UPPER || !isfinite(terms->lower));
    scout->places[column] = is_upper                 ? PLACE_UPPER
                            : isfinite(terms->lower) ? PLACE_LOWER
                                                     : PLACE_FREE;
    scout->values[column] = is_upper ? terms->upper : isfinite(terms->lower) ? terms->lower : 0;
}

static double *cleared(double *array, int length)
{
    return memset(array, 0, (size_t)length * sizeof *array);
}

void scout_compute_values(Scout *scout)
{
    double *rest = cleared(scout->spare, scout->n_rows);
    for (int j = 0; j < scout->n_columns; j++) {
        if (scout->places[j] == PLACE_BASIC)
            continue;
        scout_place(scout, j, scout->places[j]);
        matrix_add_to(rest, -scout->values[j], &scout->columns, j);
    }
    factors_solve(scout->factors, rest);
    for (int p = 0; p < scout->n_rows; p++)
        scout->values[scout->basic[p]] = rest[p];
}

static void compute_reduced_costs(Scout *scout)
{
    double *prices = scout->spare;
    for (int p = 0; p < scout->n_rows; p++)
        prices[p] = scout->terms[scout->basic[p]].cost;
    factors_solve_transposed(scout->factors, prices);
    for (int j = 0; j < scout->n_columns; j++)
        scout->reduced_costs[j] =
            scout->places[j] == PLACE_BASIC
                ? 0
                : scout->terms[j].cost - matrix_dot(&scout->columns, j, prices);
}

void scout_refresh(Scout *scout)
{
    const double least_pivot = 1e-12;
    Pivot flaw;
    while (!factors_compute(scout->factors, &scout->columns, scout->basic, least_pivot, &flaw)) {
        scout_place(scout, scout->basic[flaw.position], PLACE_LOWER);
        scout->basic[flaw.position] = scout->n_variables + flaw.row;
        scout->places[scout->n_variables + flaw.row] = PLACE_BASIC;
    }
    scout_compute_values(scout);
    compute_reduced_costs(scout);
}

void scout_compute_row(Scout *scout, int position)
{
    const double negligible = 1e-14;
    cleared(scout->inverse_row, scout->n_rows)[position] = 1;
    factors_solve_transposed(scout->factors, scout->inverse_row);
    cleared(scout->pivot_row, scout->n_columns);
    for (int i = 0; i < scout->n_rows; i++)
        if (fabs(scout->inverse_row[i]) > negligible)
            matrix_add_to(scout->pivot_row, scout->inverse_row[i], &scout->rows, i);
}

void scout_compute_column(Scout *scout, int column)
{
    matrix_add_to(cleared(scout->pivot_column, scout->n_rows), 1, &scout->columns, column);
    factors_solve(scout->factors, scout->pivot_column);
}

void scout_move(Scout *scout, int column, double step)
{
    scout->values[column] += step;
    for (int p = 0; p < scout->n_rows; p++)
        scout->values[scout->basic[p]] -= step * scout->pivot_column[p];
}

bool scout_trusts_pivot(const Scout *scout, int position, int entering)
{
    const double pivot = scout->pivot_column[position];
    return factors_count_updates(scout->factors) == 0 ||
           fabs(pivot - scout->pivot_row[entering]) <= 1e-7 * fabs(pivot);
}

void scout_pivot(Scout *scout, int position, int entering, Place leaves_to)
{
    const int leaving = scout->basic[position];
    const double before = scout->values[leaving];
    const double dual_step = scout->reduced_costs[entering] / scout->pivot_row[entering];
    scout_place(scout, leaving, leaves_to);
    const double after = scout->values[leaving];
    scout_move(scout, entering, (before - after) / scout->pivot_column[position]);
    scout->values[leaving] = after;
    for (int j = 0; j < scout->n_columns; j++)
        scout->reduced_costs[j] -= dual_step * scout->pivot_row[j];
    scout->reduced_costs[leaving] = -dual_step;

    scout->basic[position] = entering;
    scout->places[entering] = PLACE_BASIC;
    factors_update(scout->factors, position, scout->pivot_column);
    scout->pivots_left--;
    progress_count_pivot(scout->progress);
}

bool scout_may_go_on(const Scout *scout)
{
    return scout->pivots_left > 0 && !progress_is_cancelled(scout->progress);
}

/* A free variable has no bound to leave at, so once it is in, it stays. */
static void bring_in_free_variables(Scout *scout)
{
    for (int j = 0; j < scout->n_variables && scout_may_go_on(scout); j++) {
        if (scout->places[j] != PLACE_FREE)
            continue;
        if (factors_are_worn(scout->factors))
            scout_refresh(scout);
        scout_compute_column(scout, j);
        int best = NONE;
        double largest = 1e-6;
        for (int p = 0; p < scout->n_rows; p++) {
            const Origin *origin = &scout->origins[scout->basic[p]];
            if (MAX(origin->lower, origin->upper) != NONE &&
                fabs(scout->pivot_column[p]) > largest) {
                largest = fabs(scout->pivot_column[p]);
                best = p;
            }
        }
        if (best != NONE) {
            scout_compute_row(scout, best);
            scout_pivot(scout, best, j, PLACE_LOWER);
        }
    }
}

static void restore(Scout *scout)
{
    for (int j = 0; j < scout->n_columns; j++) {
        scout->terms[j] = scout->origins[j].truth;
        scout->weights[j] = 1;
    }
    if (factors_count_updates(scout->factors) > 0) {
        scout_refresh(scout);
    } else {
        scout_compute_values(scout);
        compute_reduced_costs(scout);
    }
}

static bool is_feasible(const Scout *scout)
{
    for (int j = 0; j < scout->n_columns; j++)
        if (scout->values[j] < scout->terms[j].lower - SCOUT_TOLERANCE ||
            scout->values[j] > scout->terms[j].upper + SCOUT_TOLERANCE)
            return false;
    return true;
}

/* Each method guards against stalling by perturbing the problem, and the other mends what is wrong
 * once that is undone. The perturbation shrinks from turn to turn. */
bool scout_run(Scout *scout, Status *status)
{
    static const double noises[] = {1e-5, 1e-6, 1e-7, 1e-7, 1e-8, 1e-8, 1e-9, 0};
    scout->pivots_left = 10000 + 10 * scout->n_columns + 50 * scout->n_rows;
    scout_refresh(scout);
    bring_in_free_variables(scout);
    restore(scout);
    for (size_t turn = 0; turn < G_N_ELEMENTS(noises); turn++) {
        *status = STATUS_INFEASIBLE;
        if (!scout_reach_feasible(scout, noises[turn]))
            break;
        restore(scout);
        *status = scout_reach_optimal(scout, noises[turn]) ? STATUS_OPTIMAL : STATUS_UNBOUNDED;
        restore(scout);
        if (is_feasible(scout))
            break;
    }
    if (*status == STATUS_OPTIMAL)
        scout_drive_out(scout);
    return scout_may_go_on(scout);
}
