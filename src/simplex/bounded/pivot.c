/* What the primal and the dual bounded methods share. */
#include "simplex/bounded/method.h"

#include <gsl/gsl_cblas.h>
#include <math.h>
#include <string.h>

double lp_jitter(Lp *lp, double size)
{
    return size * g_rand_double_range(lp->random, 1, 2);
}

void lp_place(Lp *lp, int column, Place place)
{
    g_assert(column >= 0 && column < lp->n_columns);
    const Terms *terms = &lp->terms[column];
    const bool is_upper =
        isfinite(terms->upper) && (place == PLACE_UPPER || !isfinite(terms->lower));
    lp->places[column] = is_upper ? PLACE_UPPER : isfinite(terms->lower) ? PLACE_LOWER : PLACE_FREE;
    lp->values[column] = is_upper ? terms->upper : isfinite(terms->lower) ? terms->lower : 0;
}

static double *cleared(double *array, int length)
{
    return memset(array, 0, (size_t)length * sizeof *array);
}

static void compute_values(Lp *lp)
{
    double *rest = cleared(lp->spare, lp->n_rows);
    for (int j = 0; j < lp->n_columns; j++) {
        if (lp->places[j] == PLACE_BASIC)
            continue;
        lp_place(lp, j, lp->places[j]);
        matrix_add_to(rest, -lp->values[j], &lp->columns, j);
    }
    factors_solve(lp->factors, rest);
    for (int p = 0; p < lp->n_rows; p++)
        lp->values[lp->basic[p]] = rest[p];
    lp->work += 10.0 * lp->n_columns;
}

void lp_compute_prices(Lp *lp, const Terms *terms, double *prices)
{
    for (int p = 0; p < lp->n_rows; p++)
        prices[p] = terms[lp->basic[p]].cost;
    factors_solve_transposed(lp->factors, prices);
}

static void compute_reduced_costs(Lp *lp)
{
    lp_compute_prices(lp, lp->terms, lp->spare);
    for (int j = 0; j < lp->n_columns; j++)
        lp->reduced_costs[j] = lp->terms[j].cost;
    for (int i = 0; i < lp->n_rows; i++)
        matrix_add_to(lp->reduced_costs, -lp->spare[i], &lp->rows, i);
    for (int p = 0; p < lp->n_rows; p++)
        lp->reduced_costs[lp->basic[p]] = 0;
    lp->work += lp->rows.n_entries;
}

static void factor(Lp *lp)
{
    const double least_pivot = 1e-12;
    Pivot flaw;
    while (!factors_compute(lp->factors, &lp->columns, lp->basic, least_pivot, &flaw)) {
        lp_place(lp, lp->basic[flaw.position], PLACE_LOWER);
        lp->basic[flaw.position] = lp->n_variables + flaw.row;
        lp->places[lp->n_variables + flaw.row] = PLACE_BASIC;
    }
    lp->work += factors_work(lp->factors);
}

void lp_prepare(Lp *lp, Readiness goal)
{
    static void (*const stages[])(Lp *) = {[READY_SCALED] = lp_scale,
                                           [READY_FACTORED] = factor,
                                           [READY_PRICED] = compute_reduced_costs,
                                           [READY_VALUED] = compute_values};
    for (Readiness next = lp->readiness + 1; next <= goal; next++) {
        stages[next](lp);
        lp->readiness = next;
    }
}

void lp_refresh(Lp *lp)
{
    lp_fall_back_to(lp, READY_SCALED);
    lp_prepare(lp, READY_VALUED);
}

void lp_restore(Lp *lp)
{
    if (lp->is_perturbed) {
        memcpy(lp->terms, lp->truth, (size_t)lp->n_columns * sizeof *lp->terms);
        lp_fall_back_to(lp, READY_FACTORED);
    }
    lp->is_perturbed = false;
    if (lp->is_careful && factors_count_updates(lp->factors) > 0)
        lp_fall_back_to(lp, READY_SCALED);
    lp_prepare(lp, READY_VALUED);
}

double lp_scaled_objective(const Lp *lp)
{
    double sum = 0;
    for (int j = 0; j < lp->n_columns; j++)
        sum += lp->truth[j].cost * lp->values[j];
    return sum;
}

void lp_compute_inverse_row(Lp *lp, int position)
{
    g_assert(position >= 0 && position < lp->n_rows);
    cleared(lp->inverse_row, lp->n_rows)[position] = 1;
    factors_solve_transposed(lp->factors, lp->inverse_row);
}

void lp_compute_row(Lp *lp, int position)
{
    const double negligible = 1e-14;
    lp_compute_inverse_row(lp, position);
    cleared(lp->pivot_row, lp->n_columns);
    for (int i = 0; i < lp->n_rows; i++)
        if (fabs(lp->inverse_row[i]) > negligible)
            matrix_add_to(lp->pivot_row, lp->inverse_row[i], &lp->rows, i);
}

void lp_compute_column(Lp *lp, int column)
{
    g_assert(column >= 0 && column < lp->n_columns);
    matrix_add_to(cleared(lp->pivot_column, lp->n_rows), 1, &lp->columns, column);
    factors_solve(lp->factors, lp->pivot_column);
}

void lp_move(Lp *lp, int column, double step)
{
    g_assert(lp->places[column] != PLACE_BASIC);
    lp->values[column] += step;
    for (int p = 0; p < lp->n_rows; p++)
        lp->values[lp->basic[p]] -= step * lp->pivot_column[p];
}

bool lp_trusts_pivot(const Lp *lp, int position, int entering)
{
    const double pivot = lp->pivot_column[position];
    return factors_count_updates(lp->factors) == 0 ||
           fabs(pivot - lp->pivot_row[entering]) <= 1e-7 * fabs(pivot);
}

void lp_pivot(Lp *lp, int position, int entering, Place leaves_to)
{
    g_assert(position >= 0 && position < lp->n_rows);
    g_assert(lp->places[lp->basic[position]] == PLACE_BASIC);
    g_assert(lp->places[entering] != PLACE_BASIC);
    g_assert(leaves_to == PLACE_LOWER || leaves_to == PLACE_UPPER);
    const int leaving = lp->basic[position];
    const double before = lp->values[leaving];
    const double dual_step = lp->reduced_costs[entering] / lp->pivot_row[entering];
    lp_place(lp, leaving, leaves_to);
    const double after = lp->values[leaving];
    lp_move(lp, entering, (before - after) / lp->pivot_column[position]);
    lp->values[leaving] = after;
    if (dual_step != 0)
        cblas_daxpy(lp->n_columns, -dual_step, lp->pivot_row, 1, lp->reduced_costs, 1);
    lp->reduced_costs[leaving] = -dual_step;

    lp->basic[position] = entering;
    lp->places[entering] = PLACE_BASIC;
    factors_update(lp->factors, position, lp->pivot_column);
    lp->pivots_left--;
    lp->work += 5.0 * lp->n_columns + 20.0 * lp->n_rows + lp->rows.n_entries / 2.0 + 300;
    progress_count_pivot(lp->progress);
}

bool lp_may_go_on(const Lp *lp)
{
    return lp->pivots_left > 0 && !progress_is_cancelled(lp->progress);
}
