/* From the problem's exact numbers to the scout's scaled doubles. */
#include "scout/scout.h"

#include <math.h>

enum {
    SCALING_PASSES = 6
};

static void gather_rows(Scout *scout)
{
    const Problem *problem = scout->problem;
    for (int j = 0; j < scout->n_variables; j++)
        scout->origins[j] =
            (Origin){problem_variable(problem, j)->lower, problem_variable(problem, j)->upper, 1};
    for (int c = 0; c < problem_n_constraints(problem); c++) {
        const Constraint *row = problem_constraint(problem, c);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        for (int k = 0; k < row->terms->length; k++)
            matrix_append(&scout->rows, row->terms->entries[k].index,
                          mpq_get_d(row->terms->entries[k].value));
        const int own = scout->n_variables + scout->n_rows++;
        scout->origins[own] = (Origin){row->relation == RELATION_AT_LEAST ? NONE : c,
                                       row->relation == RELATION_AT_MOST ? NONE : c, 1};
        matrix_append(&scout->rows, own, 1);
        matrix_end_line(&scout->rows);
    }
    scout->n_columns = scout->n_variables + scout->n_rows;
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

static void scale(Scout *scout)
{
    g_autofree double *row_factors = g_new0(double, scout->n_rows + 1);
    g_autofree double *units = g_new0(double, scout->n_columns);
    Matrix *rows = &scout->rows;
    g_auto(Matrix) columns = {0};
    matrix_transpose(&columns, rows, scout->n_columns);
    for (int j = 0; j < scout->n_variables; j++)
        units[j] = 1;
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
        for (int j = 0; j < scout->n_variables && pass > 0; j++)
            units[j] = 1 / typical_size(&columns, j, columns.start[j + 1], row_factors);
        for (int i = 0; i < rows->n_lines; i++) {
            units[scout->n_variables + i] = typical_size(rows, i, rows->start[i + 1] - 1, units);
            row_factors[i] = 1 / units[scout->n_variables + i];
        }
    }
    for (int i = 0; i < rows->n_lines; i++)
        for (int k = rows->start[i]; k < rows->start[i + 1]; k++)
            rows->value[k] *= row_factors[i] * units[rows->index[k]];
    for (int j = 0; j < scout->n_columns; j++)
        scout->origins[j].unit = units[j];
    matrix_transpose(&scout->columns, rows, scout->n_columns);
}

static double distance_to(const Scout *scout, int column, int constraint, const Vector *point)
{
    g_auto(mpq_t) distance = RATIONAL_ZERO;
    const Constraint *bound = problem_constraint(scout->problem, constraint);
    sparse_dot(distance, bound->terms, point);
    mpq_sub(distance, bound->rhs, distance);
    return (column < scout->n_variables ? 1 : -1) * rational_to_drawable(distance) /
           scout->origins[column].unit;
}

/* The bounds as seen from the point, and the costs less the multiples of the rows. */
static void measure(Scout *scout, const Vector *point, const Vector *multipliers)
{
    g_auto(mpq_t) number = RATIONAL_ZERO;
    g_autoptr(Vector) excess = combine_constraints(scout->problem, multipliers, true, number);
    mpq_set_si(number, -1, 1);
    sparse_add_to(excess, number, scout->problem->costs);
    for (int j = 0; j < scout->n_columns; j++) {
        Origin *origin = &scout->origins[j];
        const bool is_variable = j < scout->n_variables;
        mpq_srcptr gain =
            is_variable ? excess->at[j] : multipliers->at[MAX(origin->lower, origin->upper)];
        origin->centre = is_variable ? rational_to_drawable(point->at[j]) / origin->unit : 0;
        origin->truth =
            (Terms){problem_sense_sign(scout->problem) * rational_to_drawable(gain) * origin->unit,
                    origin->lower == NONE ? -INFINITY : distance_to(scout, j, origin->lower, point),
                    origin->upper == NONE ? INFINITY : distance_to(scout, j, origin->upper, point)};
    }
}

static void zoom(Scout *scout)
{
    for (int j = 0; j < scout->n_columns; j++) {
        Terms *truth = &scout->origins[j].truth;
        *truth = (Terms){truth->cost * scout->cost_zoom, truth->lower * scout->value_zoom,
                         truth->upper * scout->value_zoom};
        scout->terms[j] = *truth;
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
static void start_at_zero(Scout *scout)
{
    g_autoptr(Vector) point = vector_new(scout->n_variables);
    g_autoptr(Vector) multipliers = vector_new(problem_n_constraints(scout->problem));
    Mean costs = {0};
    Mean bounds = {0};
    measure(scout, point, multipliers);
    for (int j = 0; j < scout->n_columns; j++) {
        mean_add(&costs, scout->origins[j].truth.cost);
        mean_add(&bounds, scout->origins[j].truth.lower);
        mean_add(&bounds, scout->origins[j].truth.upper);
    }
    scout->cost_zoom = exp2(-round(costs.logarithms / MAX(costs.count, 1)));
    scout->value_zoom = exp2(-round(bounds.logarithms / MAX(bounds.count, 1)));
    zoom(scout);
}

static double zoom_for(double fault, double before)
{
    const double greatest_leap = 1e15;
    return fault > 0 ? CLAMP(1 / fault, before, before * greatest_leap) : before;
}

void scout_refine(Scout *scout, const Vector *point, const Vector *multipliers)
{
    double outside = 0;
    double wrong_rate = 0;
    measure(scout, point, multipliers);
    for (int j = 0; j < scout->n_columns; j++) {
        const Terms truth = scout->origins[j].truth;
        outside = fmax(outside, fmax(truth.lower, -truth.upper));
        if (!scout_is_equation(scout, j))
            wrong_rate =
                fmax(wrong_rate, scout->places[j] == PLACE_FREE ? fabs(truth.cost)
                                                                : -scout->places[j] * truth.cost);
    }
    scout->value_zoom = zoom_for(outside, scout->value_zoom);
    scout->cost_zoom = zoom_for(wrong_rate, scout->cost_zoom);
    zoom(scout);
}

Scout *scout_new(const Problem *problem, Progress *progress)
{
    Scout *scout = g_new(Scout, 1);
    *scout = (Scout){problem, progress, g_rand_new_with_seed(1),
                     .n_variables = problem_n_variables(problem)};
    scout->origins = g_new0(Origin, scout->n_variables + problem_n_constraints(problem));
    gather_rows(scout);
    scale(scout);

    double **arrays[] = {&scout->values,  &scout->reduced_costs, &scout->pivot_row,
                         &scout->weights, &scout->pivot_column,  &scout->inverse_row,
                         &scout->spare};
    double *block = g_new0(double, G_N_ELEMENTS(arrays) * (size_t)scout->n_columns);
    for (size_t k = 0; k < G_N_ELEMENTS(arrays); k++)
        *arrays[k] = block + k * (size_t)scout->n_columns;
    scout->terms = g_new0(Terms, scout->n_columns);
    scout->places = g_new0(Place, scout->n_columns);
    scout->basic = g_new0(int, scout->n_rows + 1);
    scout->factors = factors_new(scout->n_rows);
    start_at_zero(scout);
    for (int j = 0; j < scout->n_variables; j++)
        scout_place(scout, j, PLACE_LOWER);
    for (int i = 0; i < scout->n_rows; i++)
        scout->basic[i] = scout->n_variables + i;
    return scout;
}

void scout_free(Scout *scout)
{
    g_rand_free(scout->random);
    matrix_clear(&scout->columns);
    matrix_clear(&scout->rows);
    factors_free(scout->factors);
    g_free(scout->origins);
    g_free(scout->terms);
    g_free(scout->places);
    g_free(scout->values);
    g_free(scout->basic);
    g_free(scout);
}
