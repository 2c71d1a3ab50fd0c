#include "simplex/textbook/rounded-basis.h"

#include "linalg/factors.h"

#include <string.h>

struct RoundedBasis {
    int size;
    Matrix columns;
    double *rhs;
    double *weights;

    const int *basic;
    Factors *factors;
    bool is_singular;

    double *given; /* scratch, each of the basis's size */
    double *found;
    double *noise;
    double *error;
};

bool rounded_basis_can_hold(const EqualityForm *form)
{
    for (int i = 0; i < form->n_equations; i++)
        if (!rational_is_moderate(form->rhs->at[i]))
            return false;
    for (int j = 0; j < form->n_columns; j++) {
        if (!rational_is_moderate(form->costs->at[j]) ||
            !sparse_is_moderate(form->columns[j].entries))
            return false;
    }
    return true;
}

static void copy_columns(Matrix *columns, const EqualityForm *form)
{
    for (int j = 0; j < form->n_columns; j++) {
        const Sparse *column = form->columns[j].entries;
        for (int k = 0; k < column->length; k++)
            matrix_append(columns, column->entries[k].index, mpq_get_d(column->entries[k].value));
        matrix_end_line(columns);
    }
}

RoundedBasis *rounded_basis_new(const EqualityForm *form)
{
    RoundedBasis *basis = g_new0(RoundedBasis, 1);

    basis->size = form->n_equations;
    basis->factors = factors_new(basis->size);
    copy_columns(&basis->columns, form);

    double **arrays[] = {&basis->rhs,   &basis->weights, &basis->given,
                         &basis->found, &basis->noise,   &basis->error};
    double *block = g_new0(double, G_N_ELEMENTS(arrays) * ((size_t)basis->size + 1));
    for (size_t k = 0; k < G_N_ELEMENTS(arrays); k++)
        *arrays[k] = block + k * ((size_t)basis->size + 1);
    for (int i = 0; i < basis->size; i++) {
        basis->rhs[i] = mpq_get_d(form->rhs->at[i]);
        /* Irregular sizes and signs, so that no pattern in the data cancels them. */
        const double wave = sin(1.0 + (double)i * i);
        basis->weights[i] = wave + copysign(1, wave);
    }
    return basis;
}

void rounded_basis_free(RoundedBasis *basis)
{
    factors_free(basis->factors);
    matrix_clear(&basis->columns);
    g_free(basis->rhs);
    g_free(basis);
}

void rounded_basis_factor(RoundedBasis *basis, const int *basic)
{
    Pivot flaw;
    basis->basic = basic;
    basis->is_singular = !factors_compute(basis->factors, &basis->columns, basic, DBL_MIN, &flaw);
}

static void solve(RoundedBasis *basis, bool transposed, const double *given, double *found)
{
    memcpy(found, given, (size_t)basis->size * sizeof *given);
    (transposed ? factors_solve_transposed : factors_solve)(basis->factors, found);
}

/* How much each equation may be off: its residual, and the rounding of its terms. */
static void measure_noise(RoundedBasis *basis, bool transposed)
{
    double *residual = basis->error;
    for (int i = 0; i < basis->size; i++) {
        residual[i] = basis->given[i];
        basis->noise[i] = fabs(basis->given[i]);
    }
    for (int p = 0; p < basis->size; p++) {
        const int column = basis->basic[p];
        for (int k = basis->columns.start[column]; k < basis->columns.start[column + 1]; k++) {
            const int equation = transposed ? p : basis->columns.index[k];
            const double term =
                basis->columns.value[k] * basis->found[transposed ? basis->columns.index[k] : p];
            residual[equation] -= term;
            basis->noise[equation] += fabs(term);
        }
    }
    for (int i = 0; i < basis->size; i++)
        basis->noise[i] =
            basis->weights[i] * ROUNDING * (basis->noise[i] + fabs(residual[i]) / DBL_EPSILON);
}

/* Solves for what is given, and again for the noise: what the noise becomes is the doubt. This is
 * the forward error bound |B⁻¹|(|r| + ε(|B||x| + |b|)), sampled once instead of maximized.
 * The second solve rounds too, so no number that was worked out is surer than that rounding. */
static void estimate(RoundedBasis *basis, bool transposed, Estimate *result)
{
    g_assert(basis->basic);
    if (!basis->is_singular) {
        solve(basis, transposed, basis->given, basis->found);
        measure_noise(basis, transposed);
        solve(basis, transposed, basis->noise, basis->error);
    }
    double least_doubt = 0;
    for (int i = 0; i < basis->size; i++)
        least_doubt = MAX(least_doubt, DBL_EPSILON * fabs(basis->error[i]));
    for (int i = 0; i < basis->size; i++) {
        result[i] = estimate_of(basis->found[i]);
        result[i].doubt += basis->found[i] != 0 ? least_doubt : 0;
        result[i].doubt += basis->is_singular ? INFINITY : fabs(basis->error[i]);
    }
}

void rounded_basis_values(RoundedBasis *basis, Estimate *x)
{
    memcpy(basis->given, basis->rhs, (size_t)basis->size * sizeof(double));
    estimate(basis, false, x);
}

void rounded_basis_column(RoundedBasis *basis, int column, Estimate *x)
{
    g_assert(column >= 0 && column < basis->columns.n_lines);
    memset(basis->given, 0, (size_t)basis->size * sizeof(double));
    matrix_add_to(basis->given, 1, &basis->columns, column);
    estimate(basis, false, x);
}

void rounded_basis_solve_transposed(RoundedBasis *basis, const double *c, Estimate *y)
{
    memcpy(basis->given, c, (size_t)basis->size * sizeof(double));
    estimate(basis, true, y);
}

Estimate rounded_basis_dot(const RoundedBasis *basis, const Estimate *y, int column)
{
    Estimate sum = {0, 0};
    for (int k = basis->columns.start[column]; k < basis->columns.start[column + 1]; k++) {
        sum.value += y[basis->columns.index[k]].value * basis->columns.value[k];
        sum.doubt += y[basis->columns.index[k]].doubt * fabs(basis->columns.value[k]);
    }
    return sum;
}
