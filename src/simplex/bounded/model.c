/* From the problem's exact numbers to the bounded method's scaled doubles. */
#include "simplex/bounded/bounded.h"

#include <math.h>

enum {
    SCALING_PASSES = 6
};

static void gather_rows(Bounded *bounded)
{
    const Problem *problem = bounded->problem;
    for (int j = 0; j < bounded->n_variables; j++)
        bounded->origins[j] =
            (Origin){problem_variable(problem, j)->lower, problem_variable(problem, j)->upper, 1};
    for (int c = 0; c < problem_n_constraints(problem); c++) {
        const Constraint *row = problem_constraint(problem, c);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        for (int k = 0; k < row->terms->length; k++)
            matrix_append(&bounded->rows, row->terms->entries[k].index,
                          mpq_get_d(row->terms->entries[k].value));
        const int own = bounded->n_variables + bounded->n_rows++;
        bounded->origins[own] = (Origin){row->relation == RELATION_AT_LEAST ? NONE : c,
                                         row->relation == RELATION_AT_MOST ? NONE : c, 1};
        matrix_append(&bounded->rows, own, 1);
        matrix_end_line(&bounded->rows);
    }
    bounded->n_columns = bounded->n_variables + bounded->n_rows;
}

/* The power of two that is nearest to the geometric mean of the line's extreme entries. */
static double typical_size(const Matrix *matrix, int line, int end, const double *factors)
{
    double least = INFINITY;
    double most = 0;
    for (int k = matrix->start[line]; k < end; k++) {
        least = fmin(least, fabs(matrix->value[k]) * factors[matrix->index[k]]);
        most = fmax(most, fabs(matrix->value[k]) * factors[matrix->index[k]]);
    }
    return most > 0 ? exp2(round(log2(least * most) / 2)) : 1;
}

static void scale(Bounded *bounded)
{
    g_autofree double *row_factors = g_new0(double, bounded->n_rows + 1);
    g_autofree double *units = g_new0(double, bounded->n_columns);
    Matrix *rows = &bounded->rows;
    g_auto(Matrix) columns = {0};
    matrix_transpose(&columns, rows, bounded->n_columns);
    for (int j = 0; j < bounded->n_variables; j++)
        units[j] = 1;
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
        for (int j = 0; j < bounded->n_variables && pass > 0; j++)
            units[j] = 1 / typical_size(&columns, j, columns.start[j + 1], row_factors);
        for (int i = 0; i < rows->n_lines; i++) {
            units[bounded->n_variables + i] = typical_size(rows, i, rows->start[i + 1] - 1, units);
            row_factors[i] = 1 / units[bounded->n_variables + i];
        }
    }
    for (int i = 0; i < rows->n_lines; i++)
        for (int k = rows->start[i]; k < rows->start[i + 1]; k++)
            rows->value[k] *= row_factors[i] * units[rows->index[k]];
    for (int j = 0; j < bounded->n_columns; j++)
        bounded->origins[j].unit = units[j];
    matrix_transpose(&bounded->columns, rows, bounded->n_columns);
}

static double distance_to(const Bounded *bounded, int column, int constraint, const Vector *point)
{
    g_auto(mpq_t) distance = RATIONAL_ZERO;
    const Constraint *bound = problem_constraint(bounded->problem, constraint);
    sparse_dot(distance, bound->terms, point);
    mpq_sub(distance, bound->rhs, distance);
    return (column < bounded->n_variables ? 1 : -1) * rational_to_drawable(distance) /
           bounded->origins[column].unit;
}

/* The bounds as seen from the point, and the costs less the multiples of the rows. */
static void measure(Bounded *bounded, const Vector *point, const Vector *multipliers)
{
    g_auto(mpq_t) number = RATIONAL_ZERO;
    g_autoptr(Vector) excess = combine_constraints(bounded->problem, multipliers, true, number);
    mpq_set_si(number, -1, 1);
    sparse_add_to(excess, number, bounded->problem->costs);
    for (int j = 0; j < bounded->n_columns; j++) {
        Origin *origin = &bounded->origins[j];
        const bool is_variable = j < bounded->n_variables;
        mpq_srcptr gain =
            is_variable ? excess->at[j] : multipliers->at[MAX(origin->lower, origin->upper)];
        origin->centre = is_variable ? rational_to_drawable(point->at[j]) / origin->unit : 0;
        origin->truth = (Terms){
            problem_sense_sign(bounded->problem) * rational_to_drawable(gain) * origin->unit,
            origin->lower == NONE ? -INFINITY : distance_to(bounded, j, origin->lower, point),
            origin->upper == NONE ? INFINITY : distance_to(bounded, j, origin->upper, point)};
    }
}

static void zoom(Bounded *bounded)
{
    for (int j = 0; j < bounded->n_columns; j++) {
        Terms *truth = &bounded->origins[j].truth;
        *truth = (Terms){truth->cost * bounded->cost_zoom, truth->lower * bounded->value_zoom,
                         truth->upper * bounded->value_zoom};
        bounded->terms[j] = *truth;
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

/* The tolerances suit costs and bounds of about 1. */
static void start_at_zero(Bounded *bounded)
{
    g_autoptr(Vector) point = vector_new(bounded->n_variables);
    g_autoptr(Vector) multipliers = vector_new(problem_n_constraints(bounded->problem));
    Mean costs = {0};
    Mean bounds = {0};
    measure(bounded, point, multipliers);
    for (int j = 0; j < bounded->n_columns; j++) {
        mean_add(&costs, bounded->origins[j].truth.cost);
        mean_add(&bounds, bounded->origins[j].truth.lower);
        mean_add(&bounds, bounded->origins[j].truth.upper);
    }
    bounded->cost_zoom = exp2(-round(costs.logarithms / MAX(costs.count, 1)));
    bounded->value_zoom = exp2(-round(bounds.logarithms / MAX(bounds.count, 1)));
    zoom(bounded);
}

static double zoom_for(double fault, double before)
{
    const double greatest_leap = 1e15;
    return fault > 0 ? CLAMP(1 / fault, before, before * greatest_leap) : before;
}

void bounded_refine(Bounded *bounded, const Vector *point, const Vector *multipliers)
{
    g_assert(point->length == bounded->n_variables);
    double outside = 0;
    double wrong_rate = 0;
    measure(bounded, point, multipliers);
    for (int j = 0; j < bounded->n_columns; j++) {
        const Terms truth = bounded->origins[j].truth;
        outside = fmax(outside, fmax(truth.lower, -truth.upper));
        if (!bounded_is_equation(bounded, j))
            wrong_rate = fmax(wrong_rate, bounded->places[j] == PLACE_FREE
                                              ? fabs(truth.cost)
                                              : -bounded->places[j] * truth.cost);
    }
    bounded->value_zoom = zoom_for(outside, bounded->value_zoom);
    bounded->cost_zoom = zoom_for(wrong_rate, bounded->cost_zoom);
    zoom(bounded);
}

Bounded *bounded_new(const Problem *problem, Progress *progress)
{
    Bounded *bounded = g_new(Bounded, 1);
    *bounded = (Bounded){problem, progress, g_rand_new_with_seed(1),
                         .n_variables = problem_n_variables(problem)};
    bounded->origins = g_new0(Origin, bounded->n_variables + problem_n_constraints(problem));
    gather_rows(bounded);
    scale(bounded);

    double **arrays[] = {&bounded->values,  &bounded->reduced_costs, &bounded->pivot_row,
                         &bounded->weights, &bounded->pivot_column,  &bounded->inverse_row,
                         &bounded->spare};
    double *block = g_new0(double, G_N_ELEMENTS(arrays) * (size_t)bounded->n_columns);
    for (size_t k = 0; k < G_N_ELEMENTS(arrays); k++)
        *arrays[k] = block + k * (size_t)bounded->n_columns;
    bounded->terms = g_new0(Terms, bounded->n_columns);
    bounded->places = g_new0(Place, bounded->n_columns);
    bounded->basic = g_new0(int, bounded->n_rows + 1);
    bounded->factors = factors_new(bounded->n_rows);
    start_at_zero(bounded);
    for (int j = 0; j < bounded->n_variables; j++)
        bounded_place(bounded, j, PLACE_LOWER);
    for (int i = 0; i < bounded->n_rows; i++)
        bounded->basic[i] = bounded->n_variables + i;
    return bounded;
}

void bounded_free(Bounded *bounded)
{
    g_rand_free(bounded->random);
    matrix_clear(&bounded->columns);
    matrix_clear(&bounded->rows);
    factors_free(bounded->factors);
    g_free(bounded->origins);
    g_free(bounded->terms);
    g_free(bounded->places);
    g_free(bounded->values);
    g_free(bounded->basic);
    g_free(bounded);
}
