#include "linalg/factors.h"

#include "linalg/sparse-lu.h"

#include <math.h>
#include <string.h>

struct Factors {
    int size;
    Matrix basis;
    Peeling *peeling;
    double *diagonal; /* by singleton pivot */

    /* B is split into its singleton pivots, its nucleus, and the border: all other entries. */
    Matrix nucleus;
    SparseLu *lu;
    Matrix border_columns; /* by position */
    Matrix border_rows;

    Matrix etas; /* each update's B⁻¹a, with the pivot first */
    double work;

    double *given;
    double *nucleus_rhs;
    double *nucleus_solution;
};

Factors *factors_new(int size)
{
    g_assert(size >= 0);
    Factors *factors = g_new(Factors, 1);
    *factors = (Factors){size,
                         .diagonal = g_new0(double, size + 1),
                         .lu = sparse_lu_new(),
                         .given = g_new0(double, size + 1),
                         .nucleus_rhs = g_new0(double, size + 1),
                         .nucleus_solution = g_new0(double, size + 1)};
    return factors;
}

void factors_free(Factors *factors)
{
    Matrix *matrices[] = {&factors->basis, &factors->nucleus, &factors->border_columns,
                          &factors->border_rows, &factors->etas};
    for (size_t k = 0; k < G_N_ELEMENTS(matrices); k++)
        matrix_clear(matrices[k]);
    g_clear_pointer(&factors->peeling, peeling_free);
    sparse_lu_free(factors->lu);
    g_free(factors->diagonal);
    g_free(factors->given);
    g_free(factors->nucleus_rhs);
    g_free(factors->nucleus_solution);
    g_free(factors);
}

static const Pivot *nucleus_of(const Factors *factors)
{
    return factors->peeling->pivots + factors->peeling->nucleus_start;
}

static void split_basis(Factors *factors)
{
    const Peeling *peeling = factors->peeling;
    const Matrix *basis = &factors->basis;
    g_autofree int *turn = g_new0(int, factors->size + 1);
    for (int k = 0; k < factors->size; k++)
        turn[peeling->pivots[k].position] = k;
    matrix_truncate(&factors->nucleus, 0);
    matrix_truncate(&factors->border_columns, 0);
    for (int p = 0; p < factors->size; p++) {
        const Pivot pivot = peeling->pivots[turn[p]];
        for (int k = basis->start[p]; k < basis->start[p + 1]; k++) {
            const int row = basis->index[k];
            if (pivot.entry == NONE && peeling->nucleus_row[row] != NONE)
                matrix_append(&factors->nucleus, peeling->nucleus_row[row], basis->value[k]);
            else if (pivot.entry != NONE && row == pivot.row)
                factors->diagonal[turn[p]] = basis->value[k];
            else
                matrix_append(&factors->border_columns, row, basis->value[k]);
        }
        matrix_end_line(&factors->border_columns);
        if (pivot.entry == NONE)
            matrix_end_line(&factors->nucleus);
    }
    matrix_transpose(&factors->border_rows, &factors->border_columns, factors->size);
}

bool factors_compute(Factors *factors, const Matrix *columns, const int *basic, double least,
                     Pivot *flaw)
{
    g_assert(least >= 0);
    matrix_truncate(&factors->etas, 0);
    matrix_truncate(&factors->basis, 0);
    for (int p = 0; p < factors->size; p++) {
        g_assert(basic[p] >= 0 && basic[p] < columns->n_lines);
        for (int k = columns->start[basic[p]]; k < columns->start[basic[p] + 1]; k++)
            matrix_append(&factors->basis, columns->index[k], columns->value[k]);
        matrix_end_line(&factors->basis);
    }
    g_clear_pointer(&factors->peeling, peeling_free);
    factors->peeling = peeling_new(factors->size, factors->basis.start, factors->basis.index);
    split_basis(factors);
    /* Whoever factors afresh also works through the whole matrix again. */
    factors->work = 1000 + 30.0 * factors->basis.n_entries + 2.0 * columns->n_entries;
    if (factors->nucleus.n_lines == 0)
        return true;
    const bool is_regular = sparse_lu_compute(factors->lu, &factors->nucleus, least, flaw);
    factors->work += sparse_lu_work(factors->lu);
    if (!is_regular)
        *flaw = (Pivot){nucleus_of(factors)[flaw->row].row,
                        nucleus_of(factors)[flaw->position].position, NONE};
    return is_regular;
}

void factors_update(Factors *factors, int position, const double *solved)
{
    g_assert(position >= 0 && position < factors->size);
    const double negligible = 1e-14;
    matrix_append(&factors->etas, position, solved[position]);
    for (int p = 0; p < factors->size; p++)
        if (fabs(solved[p]) > negligible && p != position)
            matrix_append(&factors->etas, p, solved[p]);
    matrix_end_line(&factors->etas);
}

int factors_count_updates(const Factors *factors)
{
    return factors->etas.n_lines;
}

void factors_undo_updates(Factors *factors, int n_kept)
{
    matrix_truncate(&factors->etas, n_kept);
}

double factors_work(const Factors *factors)
{
    return factors->work;
}

bool factors_are_worn(const Factors *factors)
{
    g_assert(factors->peeling);
    const int most_updates = 100;
    const Matrix *etas = &factors->etas;
    return etas->n_lines >= most_updates || (double)etas->n_lines * etas->n_entries > factors->work;
}

/* Takes the singletons from `first` up to `end`. */
static void solve_singletons(const Factors *factors, int first, int end, double *rest, double *x)
{
    for (int k = first; k < end; k++) {
        const Pivot pivot = factors->peeling->pivots[k];
        x[pivot.position] = rest[pivot.row] == 0 ? 0 : rest[pivot.row] / factors->diagonal[k];
        matrix_add_to(rest, -x[pivot.position], &factors->border_columns, pivot.position);
    }
}

static void solve_nucleus(Factors *factors, double *rest, double *x)
{
    const Pivot *nucleus = nucleus_of(factors);
    for (int k = 0; k < factors->nucleus.n_lines; k++)
        factors->nucleus_rhs[k] = rest[nucleus[k].row];
    sparse_lu_solve(factors->lu, factors->nucleus_rhs, factors->nucleus_solution);
    for (int k = 0; k < factors->nucleus.n_lines; k++) {
        x[nucleus[k].position] = factors->nucleus_solution[k];
        matrix_add_to(rest, -x[nucleus[k].position], &factors->border_columns, nucleus[k].position);
    }
}

void factors_solve(Factors *factors, double *v)
{
    g_assert(factors->peeling);
    double *rest = memcpy(factors->given, v, (size_t)factors->size * sizeof *v);
    solve_singletons(factors, 0, factors->peeling->nucleus_start, rest, v);
    if (factors->nucleus.n_lines > 0)
        solve_nucleus(factors, rest, v);
    solve_singletons(factors, factors->peeling->nucleus_end, factors->size, rest, v);
    const Matrix *etas = &factors->etas;
    for (int e = 0; e < etas->n_lines; e++) {
        const int position = etas->index[etas->start[e]];
        if (v[position] == 0)
            continue;
        const double value = v[position] / etas->value[etas->start[e]];
        matrix_add_to(v, -value, etas, e);
        v[position] = value;
    }
}

static void solve_singletons_transposed(const Factors *factors, int first, int end, double *rest,
                                        double *y)
{
    for (int k = end - 1; k >= first; k--) {
        const Pivot pivot = factors->peeling->pivots[k];
        y[pivot.row] = rest[pivot.position] == 0 ? 0 : rest[pivot.position] / factors->diagonal[k];
        matrix_add_to(rest, -y[pivot.row], &factors->border_rows, pivot.row);
    }
}

static void solve_nucleus_transposed(Factors *factors, double *rest, double *y)
{
    const Pivot *nucleus = nucleus_of(factors);
    for (int k = 0; k < factors->nucleus.n_lines; k++)
        factors->nucleus_rhs[k] = rest[nucleus[k].position];
    sparse_lu_solve_transposed(factors->lu, factors->nucleus_rhs, factors->nucleus_solution);
    for (int k = 0; k < factors->nucleus.n_lines; k++) {
        y[nucleus[k].row] = factors->nucleus_solution[k];
        matrix_add_to(rest, -y[nucleus[k].row], &factors->border_rows, nucleus[k].row);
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
    double *rest = memcpy(factors->given, v, (size_t)factors->size * sizeof *v);
    solve_singletons_transposed(factors, factors->peeling->nucleus_end, factors->size, rest, v);
    if (factors->nucleus.n_lines > 0)
        solve_nucleus_transposed(factors, rest, v);
    solve_singletons_transposed(factors, 0, factors->peeling->nucleus_start, rest, v);
}
