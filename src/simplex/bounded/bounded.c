/* What the primal and the dual bounded methods share, and how they take turns. */
#include "simplex/bounded/bounded.h"

#include <math.h>
#include <string.h>

double bounded_jitter(Bounded *bounded, double size)
{
    return size * g_rand_double_range(bounded->random, 1, 2);
}

void bounded_place(Bounded *bounded, int column, Place place)
{
    g_assert(column >= 0 && column < bounded->n_columns);
    const Terms *terms = &bounded->terms[column];
    const bool is_upper =
        isfinite(terms->upper) && (place == PLACE_UPPER || !isfinite(terms->lower));
    bounded->places[column] = is_upper                 ? PLACE_UPPER
                              : isfinite(terms->lower) ? PLACE_LOWER
                                                       : PLACE_FREE;
    bounded->values[column] = is_upper ? terms->upper : isfinite(terms->lower) ? terms->lower : 0;
}

static double *cleared(double *array, int length)
{
    return memset(array, 0, (size_t)length * sizeof *array);
}

void bounded_compute_values(Bounded *bounded)
{
    double *rest = cleared(bounded->spare, bounded->n_rows);
    for (int j = 0; j < bounded->n_columns; j++) {
        if (bounded->places[j] == PLACE_BASIC)
            continue;
        bounded_place(bounded, j, bounded->places[j]);
        matrix_add_to(rest, -bounded->values[j], &bounded->columns, j);
    }
    factors_solve(bounded->factors, rest);
    for (int p = 0; p < bounded->n_rows; p++)
        bounded->values[bounded->basic[p]] = rest[p];
}

static void compute_reduced_costs(Bounded *bounded)
{
    double *prices = bounded->spare;
    for (int p = 0; p < bounded->n_rows; p++)
        prices[p] = bounded->terms[bounded->basic[p]].cost;
    factors_solve_transposed(bounded->factors, prices);
    for (int j = 0; j < bounded->n_columns; j++)
        bounded->reduced_costs[j] =
            bounded->places[j] == PLACE_BASIC
                ? 0
                : bounded->terms[j].cost - matrix_dot(&bounded->columns, j, prices);
}

void bounded_refresh(Bounded *bounded)
{
    const double least_pivot = 1e-12;
    Pivot flaw;
    while (
        !factors_compute(bounded->factors, &bounded->columns, bounded->basic, least_pivot, &flaw)) {
        bounded_place(bounded, bounded->basic[flaw.position], PLACE_LOWER);
        bounded->basic[flaw.position] = bounded->n_variables + flaw.row;
        bounded->places[bounded->n_variables + flaw.row] = PLACE_BASIC;
    }
    bounded_compute_values(bounded);
    compute_reduced_costs(bounded);
}

void bounded_compute_row(Bounded *bounded, int position)
{
    g_assert(position >= 0 && position < bounded->n_rows);
    const double negligible = 1e-14;
    cleared(bounded->inverse_row, bounded->n_rows)[position] = 1;
    factors_solve_transposed(bounded->factors, bounded->inverse_row);
    cleared(bounded->pivot_row, bounded->n_columns);
    for (int i = 0; i < bounded->n_rows; i++)
        if (fabs(bounded->inverse_row[i]) > negligible)
            matrix_add_to(bounded->pivot_row, bounded->inverse_row[i], &bounded->rows, i);
}

void bounded_compute_column(Bounded *bounded, int column)
{
    g_assert(column >= 0 && column < bounded->n_columns);
    matrix_add_to(cleared(bounded->pivot_column, bounded->n_rows), 1, &bounded->columns, column);
    factors_solve(bounded->factors, bounded->pivot_column);
}

void bounded_move(Bounded *bounded, int column, double step)
{
    g_assert(bounded->places[column] != PLACE_BASIC);
    bounded->values[column] += step;
    for (int p = 0; p < bounded->n_rows; p++)
        bounded->values[bounded->basic[p]] -= step * bounded->pivot_column[p];
}

bool bounded_trusts_pivot(const Bounded *bounded, int position, int entering)
{
    const double pivot = bounded->pivot_column[position];
    return factors_count_updates(bounded->factors) == 0 ||
           fabs(pivot - bounded->pivot_row[entering]) <= 1e-7 * fabs(pivot);
}

void bounded_pivot(Bounded *bounded, int position, int entering, Place leaves_to)
{
    g_assert(position >= 0 && position < bounded->n_rows);
    g_assert(bounded->places[bounded->basic[position]] == PLACE_BASIC);
    g_assert(bounded->places[entering] != PLACE_BASIC);
    g_assert(leaves_to == PLACE_LOWER || leaves_to == PLACE_UPPER);
    const int leaving = bounded->basic[position];
    const double before = bounded->values[leaving];
    const double dual_step = bounded->reduced_costs[entering] / bounded->pivot_row[entering];
    bounded_place(bounded, leaving, leaves_to);
    const double after = bounded->values[leaving];
    bounded_move(bounded, entering, (before - after) / bounded->pivot_column[position]);
    bounded->values[leaving] = after;
    for (int j = 0; j < bounded->n_columns; j++)
        bounded->reduced_costs[j] -= dual_step * bounded->pivot_row[j];
    bounded->reduced_costs[leaving] = -dual_step;

    bounded->basic[position] = entering;
    bounded->places[entering] = PLACE_BASIC;
    factors_update(bounded->factors, position, bounded->pivot_column);
    bounded->pivots_left--;
    progress_count_pivot(bounded->progress);
}

bool bounded_may_go_on(const Bounded *bounded)
{
    return bounded->pivots_left > 0 && !progress_is_cancelled(bounded->progress);
}

/* A free variable has no bound to leave at, so once it is in, it stays. */
static void bring_in_free_variables(Bounded *bounded)
{
    for (int j = 0; j < bounded->n_variables && bounded_may_go_on(bounded); j++) {
        if (bounded->places[j] != PLACE_FREE)
            continue;
        if (factors_are_worn(bounded->factors))
            bounded_refresh(bounded);
        bounded_compute_column(bounded, j);
        int best = NONE;
        double largest = 1e-6;
        for (int p = 0; p < bounded->n_rows; p++) {
            const Origin *origin = &bounded->origins[bounded->basic[p]];
            if (MAX(origin->lower, origin->upper) != NONE &&
                fabs(bounded->pivot_column[p]) > largest) {
                largest = fabs(bounded->pivot_column[p]);
                best = p;
            }
        }
        if (best != NONE) {
            bounded_compute_row(bounded, best);
            bounded_pivot(bounded, best, j, PLACE_LOWER);
        }
    }
}

static void restore(Bounded *bounded)
{
    for (int j = 0; j < bounded->n_columns; j++) {
        bounded->terms[j] = bounded->origins[j].truth;
        bounded->weights[j] = 1;
    }
    if (factors_count_updates(bounded->factors) > 0) {
        bounded_refresh(bounded);
    } else {
        bounded_compute_values(bounded);
        compute_reduced_costs(bounded);
    }
}

static bool is_feasible(const Bounded *bounded)
{
    for (int j = 0; j < bounded->n_columns; j++)
        if (bounded->values[j] < bounded->terms[j].lower - BOUNDED_TOLERANCE ||
            bounded->values[j] > bounded->terms[j].upper + BOUNDED_TOLERANCE)
            return false;
    return true;
}

/* Each method guards against stalling by perturbing the problem, and the other mends what is wrong
 * once that is undone. The perturbation shrinks from turn to turn. */
bool bounded_run(Bounded *bounded, Status *status)
{
    static const double noises[] = {1e-5, 1e-6, 1e-7, 1e-7, 1e-8, 1e-8, 1e-9, 0};
    bounded->pivots_left = 10000 + 10 * bounded->n_columns + 50 * bounded->n_rows;
    bounded_refresh(bounded);
    bring_in_free_variables(bounded);
    restore(bounded);
    for (size_t turn = 0; turn < G_N_ELEMENTS(noises); turn++) {
        *status = STATUS_INFEASIBLE;
        if (!bounded_reach_feasible(bounded, noises[turn]))
            break;
        restore(bounded);
        *status = bounded_reach_optimal(bounded, noises[turn]) ? STATUS_OPTIMAL : STATUS_UNBOUNDED;
        restore(bounded);
        if (is_feasible(bounded))
            break;
    }
    if (*status == STATUS_OPTIMAL)
        bounded_drive_out(bounded);
    return bounded_may_go_on(bounded);
}
