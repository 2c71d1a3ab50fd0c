#include "solve/branch-and-cut/mir.h"

#include "solve/integer/tighten.h"

/* An equation Σ aₖxₖ = 0 over the variables and the rows' sums, and the cut that it becomes. */
typedef struct {
    const Model *model;
    const Interval *bounds;
    const double *values;
    double *terms;
    double size; /* no number on the way was larger */
} Rounding;

/* x = origin + sign × x′, with x′ ≥ 0. The sign is 0 if x is fixed. */
typedef struct {
    double origin;
    double sign;
    bool is_integer;
} Shift;

static Shift shift_of(const Rounding *work, int column)
{
    const Model *model = work->model;
    const ModelRow *row = column < model->n_real ? NULL : &model->rows[column - model->n_real];
    const Interval bounds = row ? row->sides : work->bounds[column];
    const double lower = floor(bounds.at[SIDE_LOWER]);
    const double upper = ceil(bounds.at[SIDE_UPPER]);
    const bool is_integer = row ? row->is_over_integers : model->is_integer[column];
    if (work->values[column] - lower <= upper - work->values[column])
        return (Shift){lower, lower < upper, is_integer};
    return (Shift){upper, lower < upper ? -1 : 0, is_integer};
}

static void add_product(Rounding *work, double *sum, double a, double b)
{
    *sum += a * b;
    const double size = fabs(a * b) + fabs(*sum);
    work->size = isnan(size) ? INFINITY : MAX(work->size, size);
}

static void add_row(Rounding *work, int row, double multiple)
{
    const Matrix *rows = &work->model->by_row;
    for (int k = rows->start[row]; k < rows->start[row + 1]; k++)
        add_product(work, &work->terms[rows->index[k]], multiple, rows->value[k]);
    add_product(work, &work->terms[work->model->n_real + row], multiple, -1);
}

static double remainder_of(double number, double divisor)
{
    const double rest = fmod(number, divisor);
    return rest < 0 ? rest + divisor : rest;
}

/* With b = q⌊b/q⌋ + r, an integer variable's a becomes (q − r)⌊a/q⌋ + max(0, a mod q − r). */
static double round_down(Rounding *work, double number, double divisor, double rest_of_rhs)
{
    const double rest = remainder_of(number, divisor);
    double rounded = fmax(0, rest - rest_of_rhs);
    add_product(work, &rounded, (number - rest) / divisor, divisor - rest_of_rhs);
    return rounded;
}

/* Returns false if the right-hand side is too near to a multiple of the divisor. */
static bool round_equation(Rounding *work, double divisor, double *cut_rhs)
{
    const double least_fraction = 0.005;
    const int n_columns = work->model->n_real + work->model->n_rows;
    double rhs = 0;
    for (int k = 0; k < n_columns; k++)
        if (work->terms[k] != 0)
            add_product(work, &rhs, -work->terms[k], shift_of(work, k).origin);
    const double rest = remainder_of(rhs, divisor);
    if (!(fmin(rest, divisor - rest) > least_fraction * divisor))
        return false;
    *cut_rhs = round_down(work, rhs, divisor, rest);
    for (int k = 0; k < n_columns; k++) {
        if (work->terms[k] == 0)
            continue;
        const Shift shift = shift_of(work, k);
        const double term = shift.sign * work->terms[k];
        work->terms[k] =
            shift.sign * (shift.is_integer ? round_down(work, term, divisor, rest) : fmin(term, 0));
        add_product(work, cut_rhs, work->terms[k], shift.origin);
    }
    return true;
}

/* Returns whether its numbers are near enough to one another for the simplex method. */
static bool measure(RoundedCut *cut, const double *values, int n_variables)
{
    const double most_spread = 1e6;
    double least = INFINITY;
    double excess = -cut->rhs;
    for (int j = 0; j < n_variables; j++) {
        if (cut->terms[j] == 0)
            continue;
        least = fmin(least, fabs(cut->terms[j]));
        excess += cut->terms[j] * values[j];
        cut->norm += cut->terms[j] * cut->terms[j];
        cut->length++;
    }
    cut->norm = sqrt(cut->norm);
    cut->efficacy = excess / cut->norm;
    return cut->length > 0 && cut->norm < most_spread * least;
}

RoundedCut *mir_cut(const Model *model, const Interval *bounds, const double *values,
                    const double *multipliers, double divisor)
{
    g_assert(model->is_whole && divisor >= 1 && divisor == rint(divisor));
    const double exact_limit = 0x1p52;
    g_autofree double *terms = g_new0(double, model->n_real + model->n_rows + 1);
    Rounding work = {model, bounds, values, terms, divisor};
    RoundedCut cut = {terms};
    for (int i = 0; i < model->n_rows; i++) {
        if (multipliers[i] != 0 && !model_row_holds(&model->rows[i], bounds))
            return NULL;
        if (multipliers[i] != 0)
            add_row(&work, i, multipliers[i]);
    }
    if (!round_equation(&work, divisor, &cut.rhs))
        return NULL;
    for (int i = 0; i < model->n_rows; i++)
        if (terms[model->n_real + i] != 0)
            add_row(&work, i, terms[model->n_real + i]);
    if (work.size >= exact_limit || !measure(&cut, values, model->n_real))
        return NULL;
    cut.terms = g_steal_pointer(&terms);
    return g_memdup2(&cut, sizeof cut);
}

void rounded_cut_free(RoundedCut *cut)
{
    g_free(cut->terms);
    g_free(cut);
}

Constraint *rounded_cut_constraint(const RoundedCut *cut, int n_variables)
{
    Sparse *terms = sparse_new();
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    for (int j = 0; j < n_variables; j++)
        if (cut->terms[j] != 0)
            mpq_set_d(sparse_append(terms, j), cut->terms[j]);
    mpq_set_d(rhs, cut->rhs);
    Constraint *constraint = constraint_new(CONSTRAINT_ROW, terms, RELATION_AT_MOST, rhs);
    constraint_make_primitive(constraint);
    return constraint;
}
