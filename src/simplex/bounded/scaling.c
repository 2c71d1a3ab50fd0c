/* From the exact numbers to scaled doubles. */
#include "simplex/bounded/method.h"

#include <math.h>

enum {
    SCALING_PASSES = 6
};

/* Where doubles would overflow, they are kept from it, and are not used. */
static double moderated(Lp *lp, mpq_srcptr number)
{
    const bool is_moderate = rational_is_moderate(number);
    lp->is_moderate = lp->is_moderate && is_moderate;
    return is_moderate ? mpq_get_d(number) : 1;
}

static void gather_rows(Lp *lp)
{
    lp->is_moderate = true;
    for (int i = 0; i < lp->n_rows; i++) {
        const Sparse *row = lp->exact_rows->pdata[i];
        for (int k = 0; k < row->length; k++)
            matrix_append(&lp->rows, row->entries[k].index, moderated(lp, row->entries[k].value));
        matrix_append(&lp->rows, lp->n_variables + i, -1);
        matrix_end_line(&lp->rows);
    }
    matrix_transpose(&lp->columns, &lp->rows, lp->n_columns);
    g_autofree int *next = g_memdup2(lp->columns.start, ((size_t)lp->n_columns + 1) * sizeof(int));
    lp->exact_entries = g_new0(mpq_srcptr, lp->columns.n_entries + 1);
    for (int i = 0; i < lp->n_rows; i++) {
        const Sparse *row = lp->exact_rows->pdata[i];
        for (int k = 0; k < row->length; k++)
            lp->exact_entries[next[row->entries[k].index]++] = row->entries[k].value;
        lp->exact_entries[next[lp->n_variables + i]] = lp->minus_one;
    }
}

/* The power of two that is nearest to the geometric mean of the line's extreme entries. */
static double typical_size(const Matrix *matrix, int line, int end, const double *factors)
{
    double least = INFINITY;
    double most = 0;
    for (int k = matrix->start[line]; k < end; k++) {
        const double size = fabs(matrix->value[k]) * factors[matrix->index[k]];
        least = MIN(least, size);
        most = MAX(most, size);
    }
    return most > 0 ? ldexp(1, ilogb(sqrt(2 * least * most))) : 1;
}

static void scale_matrix(Lp *lp)
{
    g_autofree double *row_factors = g_new0(double, lp->n_rows + 1);
    Matrix *rows = &lp->rows;
    double *units = lp->units;
    for (int j = 0; j < lp->n_variables; j++)
        units[j] = 1;
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
        for (int j = 0; j < lp->n_variables && pass > 0; j++)
            units[j] = 1 / typical_size(&lp->columns, j, lp->columns.start[j + 1], row_factors);
        for (int i = 0; i < rows->n_lines; i++) {
            units[lp->n_variables + i] = typical_size(rows, i, rows->start[i + 1] - 1, units);
            row_factors[i] = 1 / units[lp->n_variables + i];
        }
    }
    for (int i = 0; i < rows->n_lines; i++)
        for (int k = rows->start[i]; k < rows->start[i + 1]; k++)
            rows->value[k] *= row_factors[i] * units[rows->index[k]];
    matrix_transpose(&lp->columns, rows, lp->n_columns);
}

/* The centre may be NULL, for 0. */
static double scaled_bound(const Lp *lp, int column, BoundSide side, mpq_srcptr centre)
{
    mpq_srcptr bound = lp_bound(lp, column, side);
    const double zoom = lp->value_zoom / lp->units[column];
    if (!bound)
        return side == SIDE_LOWER ? -INFINITY : INFINITY;
    if (!centre)
        return zoom * rational_to_drawable(bound);
    g_auto(mpq_t) distance = RATIONAL_ZERO;
    mpq_sub(distance, bound, centre);
    return zoom * rational_to_drawable(distance);
}

static void measure(Lp *lp, int column, mpq_srcptr cost, mpq_srcptr centre)
{
    lp->terms[column] = lp->truth[column] = (Terms){
        rational_to_drawable(cost) * lp->units[column] * lp->cost_zoom,
        scaled_bound(lp, column, SIDE_LOWER, centre), scaled_bound(lp, column, SIDE_UPPER, centre)};
}

void lp_round_column(Lp *lp, int column)
{
    if (lp->readiness < READY_SCALED)
        return;
    lp->is_moderate = lp->is_moderate && rational_is_moderate(lp_exact_column(lp, column)->cost);
    measure(lp, column, lp_exact_column(lp, column)->cost, NULL);
}

static void zoom(Lp *lp, double value_factor, double cost_factor)
{
    lp->value_zoom *= value_factor;
    lp->cost_zoom *= cost_factor;
    for (int j = 0; j < lp->n_columns; j++) {
        const Terms truth = lp->truth[j];
        lp->terms[j] = lp->truth[j] = (Terms){truth.cost * cost_factor, truth.lower * value_factor,
                                              truth.upper * value_factor};
    }
}

typedef struct {
    double logarithms;
    int count;
} Mean;

static void mean_add(Mean *mean, double number)
{
    if (isnormal(number)) {
        mean->logarithms += log2(fabs(number));
        mean->count++;
    }
}

/* The power of two that brings the geometric mean nearest to 1. */
static double mean_cancel(Mean mean)
{
    return exp2(-round(mean.logarithms / MAX(mean.count, 1)));
}

/* The tolerances suit costs and bounds of about 1. */
static void scale_terms(Lp *lp)
{
    Mean costs = {0};
    Mean bounds = {0};
    lp->cost_zoom = lp->value_zoom = 1;
    for (int j = 0; j < lp->n_columns; j++) {
        const ExactColumn *exact = lp_exact_column(lp, j);
        lp->is_moderate = lp->is_moderate && rational_is_moderate(exact->cost) &&
                          rational_is_moderate(exact->bounds[SIDE_LOWER]) &&
                          rational_is_moderate(exact->bounds[SIDE_UPPER]);
        measure(lp, j, exact->cost, NULL);
        mean_add(&costs, lp->truth[j].cost);
        mean_add(&bounds, lp->truth[j].lower);
        mean_add(&bounds, lp->truth[j].upper);
    }
    zoom(lp, mean_cancel(bounds), mean_cancel(costs));
}

void lp_free_doubles(Lp *lp)
{
    Matrix *matrices[] = {&lp->columns, &lp->rows};
    for (size_t k = 0; k < G_N_ELEMENTS(matrices); k++) {
        matrix_clear(matrices[k]);
        *matrices[k] = (Matrix){0};
    }
    g_clear_pointer(&lp->factors, factors_free);
    g_free(lp->exact_entries);
    g_free(lp->truth);
    g_free(lp->values);
    g_free(lp->breakpoints);
    g_free(lp->basic);
}

void lp_scale(Lp *lp)
{
    if (lp->readiness >= READY_SCALED)
        return;
    lp_free_doubles(lp);
    const size_t length = (size_t)lp->n_columns + 1;
    double **arrays[] = {&lp->values,    &lp->reduced_costs, &lp->weights,     &lp->units,
                         &lp->pivot_row, &lp->pivot_column,  &lp->inverse_row, &lp->spare};
    double *block = g_new0(double, G_N_ELEMENTS(arrays) * length);
    for (size_t k = 0; k < G_N_ELEMENTS(arrays); k++)
        *arrays[k] = block + k * length;
    lp->truth = g_new0(Terms, 2 * length);
    lp->terms = lp->truth + length;
    lp->is_perturbed = false;
    lp->breakpoints = g_new0(Breakpoint, length);
    lp->basic = g_new0(int, lp->n_rows + 1);
    lp->factors = factors_new(lp->n_rows);
    gather_rows(lp);
    scale_matrix(lp);
    scale_terms(lp);
    lp_list_basic(lp);
    lp->readiness = READY_SCALED;
}

static double zoom_for(double fault)
{
    const double greatest_leap = 1e15;
    return fault > 0 ? CLAMP(1 / fault, 1, greatest_leap) : 1;
}

void lp_refine(Lp *lp, const Vector *values, const Vector *reduced_costs)
{
    g_assert(values->length == lp->n_columns && reduced_costs->length == lp->n_columns);
    double outside = 0;
    double wrong_rate = 0;
    for (int j = 0; j < lp->n_columns; j++) {
        measure(lp, j, reduced_costs->at[j], values->at[j]);
        const Terms truth = lp->truth[j];
        outside = fmax(outside, fmax(truth.lower, -truth.upper));
        if (!lp_is_fixed(lp, j))
            wrong_rate =
                fmax(wrong_rate,
                     lp->places[j] == PLACE_FREE ? fabs(truth.cost) : -lp->places[j] * truth.cost);
    }
    zoom(lp, zoom_for(outside), zoom_for(wrong_rate));
    lp_fall_back_to(lp, READY_FACTORED);
}

void lp_undo_refinement(Lp *lp)
{
    scale_terms(lp);
    lp_fall_back_to(lp, READY_FACTORED);
}
