#include "simplex/rounded-basis.h"

#include "simplex/peeling.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_linalg.h>
#include <gsl/gsl_permute_vector.h>
#include <string.h>

struct RoundedBasis {
    int size;
    const EqualityForm *form;
    int *start; /* column j's entries are those from start[j] up to start[j + 1] */
    int *rows;
    double *entries;
    double *rhs;
    double *weights;

    const int *basic;
    Peeling *peeling;
    gsl_matrix *lu; /* NULL when the nucleus is empty, which GSL does not allow */
    gsl_permutation *permutation;
    bool is_singular;

    double *given; /* scratch, each of the basis's size */
    double *found;
    double *noise;
    double *error;
    double *rest;
    double *nucleus;
};

static bool is_moderate(mpq_srcptr number)
{
    const double size = fabs(mpq_get_d(number));
    return rational_is_zero(number) || (size > 1e-40 && size < 1e40);
}

bool rounded_basis_can_hold(const EqualityForm *form)
{
    for (int i = 0; i < form->n_equations; i++)
        if (!is_moderate(form->rhs->at[i]))
            return false;
    for (int j = 0; j < form->n_columns; j++) {
        const Sparse *column = form->columns[j].entries;
        if (!is_moderate(form->costs->at[j]))
            return false;
        for (int k = 0; k < column->length; k++)
            if (!is_moderate(column->entries[k].value))
                return false;
    }
    return true;
}

static void copy_columns(RoundedBasis *basis)
{
    const EqualityForm *form = basis->form;
    basis->start = g_new0(int, form->n_columns + 1);
    for (int j = 0; j < form->n_columns; j++)
        basis->start[j + 1] = basis->start[j] + form->columns[j].entries->length;
    basis->rows = g_new(int, basis->start[form->n_columns] + 1);
    basis->entries = g_new(double, basis->start[form->n_columns] + 1);
    for (int j = 0; j < form->n_columns; j++) {
        const Sparse *column = form->columns[j].entries;
        for (int k = 0; k < column->length; k++) {
            basis->rows[basis->start[j] + k] = column->entries[k].index;
            basis->entries[basis->start[j] + k] = mpq_get_d(column->entries[k].value);
        }
    }
}

RoundedBasis *rounded_basis_new(const EqualityForm *form)
{
    RoundedBasis *basis = g_new0(RoundedBasis, 1);
    basis->form = form;
    basis->size = form->n_equations;
    copy_columns(basis);

    double **arrays[] = {&basis->rhs,   &basis->weights, &basis->given, &basis->found,
                         &basis->noise, &basis->error,   &basis->rest,  &basis->nucleus};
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

static void forget_factors(RoundedBasis *basis)
{
    g_clear_pointer(&basis->peeling, peeling_free);
    g_clear_pointer(&basis->lu, gsl_matrix_free);
    g_clear_pointer(&basis->permutation, gsl_permutation_free);
}

void rounded_basis_free(RoundedBasis *basis)
{
    forget_factors(basis);
    g_free(basis->start);
    g_free(basis->rows);
    g_free(basis->entries);
    g_free(basis->rhs);
    g_free(basis);
}

void rounded_basis_factor(RoundedBasis *basis, const int *basic)
{
    forget_factors(basis);
    basis->basic = basic;
    basis->peeling = peeling_new(basis->form, basic);
    basis->is_singular = false;
    const Peeling *peeling = basis->peeling;
    const size_t size = (size_t)peeling_nucleus_size(peeling);
    if (size == 0)
        return;

    basis->lu = gsl_matrix_calloc(size, size);
    basis->permutation = gsl_permutation_alloc(size);
    for (size_t j = 0; j < size; j++) {
        const int column = basic[peeling->pivots[(size_t)peeling->nucleus_start + j].position];
        for (int k = basis->start[column]; k < basis->start[column + 1]; k++)
            if (peeling->nucleus_row[basis->rows[k]] != NONE)
                gsl_matrix_set(basis->lu, (size_t)peeling->nucleus_row[basis->rows[k]], j,
                               basis->entries[k]);
    }
    int sign = 0;
    gsl_linalg_LU_decomp(basis->lu, basis->permutation, &sign);
    /* GSL reports success on a singular matrix, so look at the pivots. */
    for (size_t k = 0; k < size; k++)
        basis->is_singular |= !isnormal(gsl_matrix_get(basis->lu, k, k));
}

static void solve_nucleus(RoundedBasis *basis, CBLAS_TRANSPOSE_t transpose)
{
    gsl_vector view = gsl_vector_view_array(basis->nucleus, basis->lu->size1).vector;
    if (transpose == CblasNoTrans) {
        gsl_permute_vector(basis->permutation, &view);
        gsl_blas_dtrsv(CblasLower, CblasNoTrans, CblasUnit, basis->lu, &view);
        gsl_blas_dtrsv(CblasUpper, CblasNoTrans, CblasNonUnit, basis->lu, &view);
    } else {
        gsl_blas_dtrsv(CblasUpper, CblasTrans, CblasNonUnit, basis->lu, &view);
        gsl_blas_dtrsv(CblasLower, CblasTrans, CblasUnit, basis->lu, &view);
        gsl_permute_vector_inverse(basis->permutation, &view);
    }
}

static void solve(RoundedBasis *basis, const double *b, double *x)
{
    const Peeling *peeling = basis->peeling;
    const Pivot *nucleus = peeling->pivots + peeling->nucleus_start;
    memcpy(basis->rest, b, (size_t)basis->size * sizeof *b);
    for (int p = 0; p < basis->size; p++) {
        const Pivot pivot = peeling->pivots[p];
        const int column = basis->basic[pivot.position];
        if (p == peeling->nucleus_start && basis->lu) {
            for (int k = 0; k < peeling_nucleus_size(peeling); k++)
                basis->nucleus[k] = basis->rest[nucleus[k].row];
            solve_nucleus(basis, CblasNoTrans);
        }
        const double value =
            pivot.entry == NONE
                ? basis->nucleus[p - peeling->nucleus_start]
                : basis->rest[pivot.row] / basis->entries[basis->start[column] + pivot.entry];
        x[pivot.position] = value;
        for (int k = basis->start[column]; value != 0 && k < basis->start[column + 1]; k++)
            basis->rest[basis->rows[k]] -= value * basis->entries[k];
    }
}

static double dot(const RoundedBasis *basis, const double *y, int position)
{
    const int column = basis->basic[position];
    double sum = 0;
    for (int k = basis->start[column]; k < basis->start[column + 1]; k++)
        sum += y[basis->rows[k]] * basis->entries[k];
    return sum;
}

static void solve_transposed(RoundedBasis *basis, const double *c, double *y)
{
    const Peeling *peeling = basis->peeling;
    const Pivot *nucleus = peeling->pivots + peeling->nucleus_start;
    memset(y, 0, (size_t)basis->size * sizeof *y);
    for (int p = basis->size - 1; p >= 0; p--) {
        const Pivot pivot = peeling->pivots[p];
        const double rest = c[pivot.position] - dot(basis, y, pivot.position);
        if (pivot.entry != NONE) {
            const int column = basis->basic[pivot.position];
            y[pivot.row] = rest / basis->entries[basis->start[column] + pivot.entry];
            continue;
        }
        basis->nucleus[p - peeling->nucleus_start] = rest;
        if (p == peeling->nucleus_start) {
            solve_nucleus(basis, CblasTrans);
            for (int k = 0; k < peeling_nucleus_size(peeling); k++)
                y[nucleus[k].row] = basis->nucleus[k];
        }
    }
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
        for (int k = basis->start[column]; k < basis->start[column + 1]; k++) {
            const int equation = transposed ? p : basis->rows[k];
            const double term = basis->entries[k] * basis->found[transposed ? basis->rows[k] : p];
            residual[equation] -= term;
            basis->noise[equation] += fabs(term);
        }
    }
    for (int i = 0; i < basis->size; i++)
        basis->noise[i] =
            basis->weights[i] * ROUNDING * (basis->noise[i] + fabs(residual[i]) / DBL_EPSILON);
}

/* Solves for what is given, and again for the noise: what the noise becomes is the doubt. This is
 * the forward error bound |B⁻¹|(|r| + ε(|B||x| + |b|)), sampled once instead of maximized. */
static void estimate(RoundedBasis *basis, bool transposed, Estimate *result)
{
    void (*const solver)(RoundedBasis *, const double *, double *) =
        transposed ? solve_transposed : solve;
    if (!basis->is_singular) {
        solver(basis, basis->given, basis->found);
        measure_noise(basis, transposed);
        solver(basis, basis->noise, basis->error);
    }
    for (int i = 0; i < basis->size; i++) {
        result[i] = estimate_of(basis->found[i]);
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
    memset(basis->given, 0, (size_t)basis->size * sizeof(double));
    for (int k = basis->start[column]; k < basis->start[column + 1]; k++)
        basis->given[basis->rows[k]] = basis->entries[k];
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
    for (int k = basis->start[column]; k < basis->start[column + 1]; k++) {
        sum.value += y[basis->rows[k]].value * basis->entries[k];
        sum.doubt += y[basis->rows[k]].doubt * fabs(basis->entries[k]);
    }
    return sum;
}
