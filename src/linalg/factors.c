#include "linalg/factors.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

/* The strict part of a triangular factor, kept both ways so that every solve can skip zeros. */
typedef struct {
    Matrix rows;
    Matrix columns;
} Triangle;

struct Factors {
    int size;
    Matrix basis;
    Peeling *peeling; /* its nucleus is in the order of the pivots that GSL chose */
    Triangle lower;
    Triangle upper;
    double *diagonal;
    Matrix etas; /* each update's B⁻¹a, with the pivot first */
    double *given;
    double *nucleus;
};

Factors *factors_new(int size)
{
    g_assert(size >= 0);
    Factors *factors = g_new(Factors, 1);
    *factors = (Factors){size, .diagonal = g_new0(double, size + 1),
                         .given = g_new0(double, size + 1), .nucleus = g_new0(double, size + 1)};
    return factors;
}

void factors_free(Factors *factors)
{
    Matrix *matrices[] = {&factors->basis,      &factors->lower.rows,    &factors->lower.columns,
                          &factors->upper.rows, &factors->upper.columns, &factors->etas};
    for (size_t k = 0; k < G_N_ELEMENTS(matrices); k++)
        matrix_clear(matrices[k]);
    g_clear_pointer(&factors->peeling, peeling_free);
    g_free(factors->diagonal);
    g_free(factors->given);
    g_free(factors->nucleus);
    g_free(factors);
}

static Pivot *nucleus_of(const Factors *factors)
{
    return factors->peeling->pivots + factors->peeling->nucleus_start;
}

static gsl_matrix *gather_nucleus(const Factors *factors, size_t size)
{
    const Matrix *basis = &factors->basis;
    gsl_matrix *dense = gsl_matrix_calloc(size, size);
    for (size_t j = 0; j < size; j++) {
        const int position = nucleus_of(factors)[j].position;
        for (int k = basis->start[position]; k < basis->start[position + 1]; k++) {
            const int i = factors->peeling->nucleus_row[basis->index[k]];
            if (i != NONE)
                gsl_matrix_set(dense, (size_t)i, j, basis->value[k]);
        }
    }
    return dense;
}

static void keep_triangles(Factors *factors, const gsl_matrix *lu)
{
    const int size = (int)lu->size1;
    matrix_reset(&factors->lower.rows);
    matrix_reset(&factors->upper.rows);
    for (int i = 0; i < size; i++) {
        const double *row = gsl_matrix_const_ptr(lu, (size_t)i, 0);
        for (int j = 0; j < size; j++)
            if (row[j] != 0 && j != i)
                matrix_append(j < i ? &factors->lower.rows : &factors->upper.rows, j, row[j]);
        factors->diagonal[i] = row[i];
        matrix_end_line(&factors->lower.rows);
        matrix_end_line(&factors->upper.rows);
    }
    matrix_transpose(&factors->lower.columns, &factors->lower.rows, size);
    matrix_transpose(&factors->upper.columns, &factors->upper.rows, size);
}

static void factor_nucleus(Factors *factors, size_t size)
{
    Pivot *nucleus = nucleus_of(factors);
    g_autofree Pivot *unpermuted = g_memdup2(nucleus, size * sizeof *nucleus);
    gsl_matrix *lu = gather_nucleus(factors, size);
    gsl_permutation *permutation = gsl_permutation_alloc(size);
    int sign = 0;
    gsl_linalg_LU_decomp(lu, permutation, &sign);
    keep_triangles(factors, lu);
    for (size_t k = 0; k < size; k++)
        nucleus[k].row = unpermuted[gsl_permutation_get(permutation, k)].row;
    gsl_permutation_free(permutation);
    gsl_matrix_free(lu);
}

bool factors_compute(Factors *factors, const Matrix *columns, const int *basic, double least,
                     Pivot *flaw)
{
    g_assert(least >= 0);
    matrix_reset(&factors->etas);
    matrix_reset(&factors->basis);
    for (int p = 0; p < factors->size; p++) {
        g_assert(basic[p] >= 0 && basic[p] < columns->n_lines);
        for (int k = columns->start[basic[p]]; k < columns->start[basic[p] + 1]; k++)
            matrix_append(&factors->basis, columns->index[k], columns->value[k]);
        matrix_end_line(&factors->basis);
    }
    g_clear_pointer(&factors->peeling, peeling_free);
    factors->peeling = peeling_new(factors->size, factors->basis.start, factors->basis.index);
    const int size = peeling_nucleus_size(factors->peeling);
    if (size > 0)
        factor_nucleus(factors, (size_t)size);
    /* GSL reports success on a singular matrix, so look at the pivots. */
    for (int k = 0; k < size; k++) {
        *flaw = nucleus_of(factors)[k];
        if (!isfinite(factors->diagonal[k]) || fabs(factors->diagonal[k]) <= least)
            return false;
    }
    return true;
}

void factors_update(Factors *factors, int position, const double *solved)
{
    g_assert(position >= 0 && position < factors->size);
    const double negligible = 1e-14;
    matrix_append(&factors->etas, position, solved[position]);
    for (int p = 0; p < factors->size; p++)
        if (p != position && fabs(solved[p]) > negligible)
            matrix_append(&factors->etas, p, solved[p]);
    matrix_end_line(&factors->etas);
}

int factors_count_updates(const Factors *factors)
{
    return factors->etas.n_lines;
}

bool factors_are_worn(const Factors *factors)
{
    g_assert(factors->peeling);
    return factors->etas.n_lines >= 40 + peeling_nucleus_size(factors->peeling) / 3;
}

/* Solves with L, or Uᵀ, and then with U, or Lᵀ. */
static void solve_nucleus(Factors *factors, bool is_transposed)
{
    const int size = peeling_nucleus_size(factors->peeling);
    double *v = factors->nucleus;
    for (int k = 0; k < size; k++) {
        v[k] /= is_transposed ? factors->diagonal[k] : 1;
        matrix_add_to(v, -v[k], is_transposed ? &factors->upper.rows : &factors->lower.columns, k);
    }
    for (int k = size - 1; k >= 0; k--) {
        v[k] /= is_transposed ? 1 : factors->diagonal[k];
        matrix_add_to(v, -v[k], is_transposed ? &factors->lower.rows : &factors->upper.columns, k);
    }
}

static double value_of(const Factors *factors, Pivot pivot)
{
    return factors->basis.value[factors->basis.start[pivot.position] + pivot.entry];
}

void factors_solve(Factors *factors, double *v)
{
    g_assert(factors->peeling);
    const Peeling *peeling = factors->peeling;
    double *rest = memcpy(factors->given, v, (size_t)factors->size * sizeof *v);
    for (int p = 0; p < factors->size; p++) {
        const Pivot pivot = peeling->pivots[p];
        if (p == peeling->nucleus_start) {
            for (int k = 0; k < peeling_nucleus_size(peeling); k++)
                factors->nucleus[k] = rest[nucleus_of(factors)[k].row];
            solve_nucleus(factors, false);
        }
        v[pivot.position] = pivot.entry == NONE ? factors->nucleus[p - peeling->nucleus_start]
                                                : rest[pivot.row] / value_of(factors, pivot);
        matrix_add_to(rest, -v[pivot.position], &factors->basis, pivot.position);
    }
    const Matrix *etas = &factors->etas;
    for (int e = 0; e < etas->n_lines; e++) {
        const int position = etas->index[etas->start[e]];
        const double value = v[position] / etas->value[etas->start[e]];
        matrix_add_to(v, -value, etas, e);
        v[position] = value;
    }
}

void factors_solve_transposed(Factors *factors, double *v)
{
    g_assert(factors->peeling);
    const Matrix *etas = &factors->etas;
    for (int e = etas->n_lines - 1; e >= 0; e--) {
        const int position = etas->index[etas->start[e]];
        const double value = v[position];
        v[position] = 0;
        v[position] = (value - matrix_dot(etas, e, v)) / etas->value[etas->start[e]];
    }
    const Peeling *peeling = factors->peeling;
    const double *given = memcpy(factors->given, v, (size_t)factors->size * sizeof *v);
    memset(v, 0, (size_t)factors->size * sizeof *v);
    for (int p = factors->size - 1; p >= 0; p--) {
        const Pivot pivot = peeling->pivots[p];
        const double rest = given[pivot.position] - matrix_dot(&factors->basis, pivot.position, v);
        if (pivot.entry != NONE) {
            v[pivot.row] = rest / value_of(factors, pivot);
            continue;
        }
        factors->nucleus[p - peeling->nucleus_start] = rest;
        if (p == peeling->nucleus_start) {
            solve_nucleus(factors, true);
            for (int k = 0; k < peeling_nucleus_size(peeling); k++)
                v[nucleus_of(factors)[k].row] = factors->nucleus[k];
        }
    }
}
