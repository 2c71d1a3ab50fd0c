#include "linalg/sparse-lu.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

/* The rows, or the columns, that are yet to be eliminated. */
typedef struct {
    int *count;    /* of each one's entries */
    int *crossing; /* line i's entries are in the lines listed from crossing[i × size] on */
    int *active;
} Lines;

struct SparseLu {
    int size;
    int capacity;
    int n_active; /* in the end, the size of the dense block */
    double *cells;
    Lines rows;
    Lines columns;
    double work;

    /* For each sparse pivot in turn: */
    Pivot *pivots;
    double *diagonal;
    Matrix lower; /* the multiples of its row that other rows lost */
    Matrix upper; /* the rest of its row */

    Matrix upper_columns; /* the same by column, with the row of each entry */
    double *dense;        /* GSL's factors of the active rows and columns */
    double *part;         /* the part of a vector that they solve */
};

SparseLu *sparse_lu_new(void)
{
    return g_new0(SparseLu, 1);
}

static void free_arrays(SparseLu *lu)
{
    void *arrays[] = {lu->cells,    lu->rows.count, lu->columns.count, lu->pivots,
                      lu->diagonal, lu->dense,      lu->part};
    for (size_t k = 0; k < G_N_ELEMENTS(arrays); k++)
        g_free(arrays[k]);
}

void sparse_lu_free(SparseLu *lu)
{
    free_arrays(lu);
    matrix_clear(&lu->lower);
    matrix_clear(&lu->upper);
    matrix_clear(&lu->upper_columns);
    g_free(lu);
}

static Lines lines_new(size_t capacity)
{
    int *block = g_new0(int, capacity *(capacity + 2));
    return (Lines){block, block + 2 * capacity, block + capacity};
}

static void reserve(SparseLu *lu, int size)
{
    if (size <= lu->capacity)
        return;
    free_arrays(lu);
    lu->capacity = size + size / 4;
    const size_t capacity = (size_t)lu->capacity;
    lu->cells = g_new0(double, capacity *capacity);
    lu->dense = g_new0(double, capacity *capacity);
    lu->rows = lines_new(capacity);
    lu->columns = lines_new(capacity);
    lu->pivots = g_new0(Pivot, capacity);
    lu->diagonal = g_new0(double, capacity);
    lu->part = g_new0(double, capacity);
}

/* It is 0 unless its row and column list each other. */
static double *cell(const SparseLu *lu, int row, int column)
{
    return &lu->cells[(size_t)row * (size_t)lu->size + (size_t)column];
}

static double take_cell(SparseLu *lu, int row, int column)
{
    const double value = *cell(lu, row, column);
    *cell(lu, row, column) = 0;
    return value;
}

static int *crossing_of(const SparseLu *lu, const Lines *lines, int line)
{
    return lines->crossing + (size_t)line * (size_t)lu->size;
}

static void add_to_cell(SparseLu *lu, int row, int column, double term)
{
    double *value = cell(lu, row, column);
    if (*value == 0) {
        crossing_of(lu, &lu->rows, row)[lu->rows.count[row]++] = column;
        crossing_of(lu, &lu->columns, column)[lu->columns.count[column]++] = row;
    }
    *value += term;
    if (*value == 0)
        *value = DBL_MIN;
}

static void take_from_list(int *list, int length, int item)
{
    int place = 0;
    while (list[place] != item)
        place++;
    list[place] = list[length - 1];
}

static int shortest_of(const SparseLu *lu, const Lines *lines)
{
    int best = lines->active[0];
    int least = lines->count[best];
    for (int k = 1; k < lu->n_active && least > 1; k++) {
        if (lines->count[lines->active[k]] < least) {
            best = lines->active[k];
            least = lines->count[best];
        }
    }
    return best;
}

/* In that column, the entry of the shortest row among those that are not far below the largest. */
static Pivot choose_in_column(const SparseLu *lu, int column, double least)
{
    const double threshold = 0.1;
    const int *rows = crossing_of(lu, &lu->columns, column);
    double largest = 0;
    for (int k = 0; k < lu->columns.count[column]; k++)
        largest = MAX(largest, fabs(*cell(lu, rows[k], column)));
    Pivot best = {NONE, column, NONE};
    for (int k = 0; k < lu->columns.count[column] && largest > least; k++)
        if (fabs(*cell(lu, rows[k], column)) >= threshold * largest &&
            (best.row == NONE || lu->rows.count[rows[k]] < lu->rows.count[best.row]))
            best.row = rows[k];
    return best;
}

static int most_fill(const SparseLu *lu, Pivot pivot)
{
    return (lu->rows.count[pivot.row] - 1) * (lu->columns.count[pivot.position] - 1);
}

/* Tries the shortest column, and a few of those that cross the shortest row. */
static Pivot choose_pivot(const SparseLu *lu, int shortest, double least)
{
    const int most_tries = 4;
    const int row = shortest_of(lu, &lu->rows);
    Pivot best = choose_in_column(lu, shortest, least);
    for (int k = 0; k < MIN(lu->rows.count[row], most_tries) && best.row != NONE; k++) {
        const Pivot other = choose_in_column(lu, crossing_of(lu, &lu->rows, row)[k], least);
        if (other.row != NONE && most_fill(lu, other) < most_fill(lu, best))
            best = other;
    }
    return best;
}

static void eliminate(SparseLu *lu, Pivot pivot)
{
    const double negligible = 1e-100;
    const int step = lu->size - lu->n_active;
    lu->pivots[step] = pivot;
    lu->diagonal[step] = take_cell(lu, pivot.row, pivot.position);
    for (int k = 0; k < lu->rows.count[pivot.row]; k++) {
        const int j = crossing_of(lu, &lu->rows, pivot.row)[k];
        const double value = take_cell(lu, pivot.row, j);
        take_from_list(crossing_of(lu, &lu->columns, j), lu->columns.count[j]--, pivot.row);
        if (fabs(value) > negligible)
            matrix_append(&lu->upper, j, value);
    }
    matrix_end_line(&lu->upper);
    for (int k = 0; k < lu->columns.count[pivot.position]; k++) {
        const int i = crossing_of(lu, &lu->columns, pivot.position)[k];
        const double value = take_cell(lu, i, pivot.position);
        take_from_list(crossing_of(lu, &lu->rows, i), lu->rows.count[i]--, pivot.position);
        if (fabs(value) <= negligible)
            continue;
        const double multiple = value / lu->diagonal[step];
        matrix_append(&lu->lower, i, multiple);
        for (int e = lu->upper.start[step]; e < lu->upper.n_entries; e++)
            add_to_cell(lu, i, lu->upper.index[e], -multiple * lu->upper.value[e]);
    }
    matrix_end_line(&lu->lower);
    lu->work += 2.0 * most_fill(lu, pivot) + 2 * lu->n_active + 100;
    take_from_list(lu->rows.active, lu->n_active, pivot.row);
    take_from_list(lu->columns.active, lu->n_active--, pivot.position);
}

static gsl_matrix_view dense_block(const SparseLu *lu)
{
    return gsl_matrix_view_array(lu->dense, (size_t)lu->n_active, (size_t)lu->n_active);
}

/* Leaves the active rows in the order of GSL's pivots, and every cell at 0. */
static void factor_dense_block(SparseLu *lu)
{
    const size_t size = (size_t)lu->n_active;
    g_autofree int *rows = g_memdup2(lu->rows.active, size * sizeof *rows);
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++)
            lu->dense[i * size + j] = take_cell(lu, rows[i], lu->columns.active[j]);
    gsl_matrix_view block = dense_block(lu);
    gsl_permutation *permutation = gsl_permutation_alloc(size);
    int sign = 0;
    gsl_linalg_LU_decomp(&block.matrix, permutation, &sign);
    for (size_t i = 0; i < size; i++)
        lu->rows.active[i] = rows[gsl_permutation_get(permutation, i)];
    gsl_permutation_free(permutation);
    lu->work += pow((double)size, 3) / 3;
}

static void load(SparseLu *lu, const Matrix *columns)
{
    reserve(lu, columns->n_lines);
    lu->size = lu->n_active = columns->n_lines;
    lu->work = 0;
    matrix_truncate(&lu->lower, 0);
    matrix_truncate(&lu->upper, 0);
    for (int i = 0; i < lu->size; i++) {
        lu->rows.count[i] = lu->columns.count[i] = 0;
        lu->rows.active[i] = lu->columns.active[i] = i;
    }
    for (int j = 0; j < lu->size; j++)
        for (int k = columns->start[j]; k < columns->start[j + 1]; k++)
            add_to_cell(lu, columns->index[k], j, columns->value[k]);
}

bool sparse_lu_compute(SparseLu *lu, const Matrix *columns, double least, Pivot *flaw)
{
    g_assert(columns->n_lines > 0);
    load(lu, columns);
    /* The last column is always dense, or else too small. */
    for (;;) {
        const int shortest = shortest_of(lu, &lu->columns);
        if (3 * lu->columns.count[shortest] > 2 * lu->n_active)
            break;
        const Pivot pivot = choose_pivot(lu, shortest, least);
        if (pivot.row == NONE) {
            *flaw = (Pivot){lu->rows.active[0], shortest, NONE};
            memset(lu->cells, 0, (size_t)lu->size * (size_t)lu->size * sizeof *lu->cells);
            return false;
        }
        eliminate(lu, pivot);
    }
    factor_dense_block(lu);
    matrix_transpose(&lu->upper_columns, &lu->upper, lu->size);
    for (int k = 0; k < lu->upper_columns.n_entries; k++)
        lu->upper_columns.index[k] = lu->pivots[lu->upper_columns.index[k]].row;
    /* GSL reports success on a singular matrix, so look at the pivots. */
    for (int k = 0; k < lu->n_active; k++) {
        const double pivot = lu->dense[(size_t)k * ((size_t)lu->n_active + 1)];
        *flaw = (Pivot){lu->rows.active[k], lu->columns.active[k], NONE};
        if (!isfinite(pivot) || fabs(pivot) <= least)
            return false;
    }
    return true;
}

double sparse_lu_work(const SparseLu *lu)
{
    return lu->work;
}

static void solve_dense_block(SparseLu *lu, bool is_transposed, const double *rhs, double *solution)
{
    const int *from = is_transposed ? lu->columns.active : lu->rows.active;
    const int *to = is_transposed ? lu->rows.active : lu->columns.active;
    bool is_zero = true;
    for (int k = 0; k < lu->n_active; k++) {
        lu->part[k] = rhs[from[k]];
        is_zero = is_zero && lu->part[k] == 0;
    }
    const gsl_matrix_view block = dense_block(lu);
    gsl_vector_view part = gsl_vector_view_array(lu->part, (size_t)lu->n_active);
    if (!is_zero && is_transposed) {
        gsl_blas_dtrsv(CblasUpper, CblasTrans, CblasNonUnit, &block.matrix, &part.vector);
        gsl_blas_dtrsv(CblasLower, CblasTrans, CblasUnit, &block.matrix, &part.vector);
    } else if (!is_zero) {
        gsl_blas_dtrsv(CblasLower, CblasNoTrans, CblasUnit, &block.matrix, &part.vector);
        gsl_blas_dtrsv(CblasUpper, CblasNoTrans, CblasNonUnit, &block.matrix, &part.vector);
    }
    for (int k = 0; k < lu->n_active; k++)
        solution[to[k]] = lu->part[k];
}

void sparse_lu_solve(SparseLu *lu, double *rhs, double *solution)
{
    const int n_sparse = lu->size - lu->n_active;
    for (int k = 0; k < n_sparse; k++)
        matrix_add_to(rhs, -rhs[lu->pivots[k].row], &lu->lower, k);
    solve_dense_block(lu, false, rhs, solution);
    for (int k = 0; k < lu->n_active; k++)
        matrix_add_to(rhs, -lu->part[k], &lu->upper_columns, lu->columns.active[k]);
    for (int k = n_sparse - 1; k >= 0; k--) {
        const Pivot pivot = lu->pivots[k];
        solution[pivot.position] = rhs[pivot.row] == 0 ? 0 : rhs[pivot.row] / lu->diagonal[k];
        matrix_add_to(rhs, -solution[pivot.position], &lu->upper_columns, pivot.position);
    }
}

void sparse_lu_solve_transposed(SparseLu *lu, double *rhs, double *solution)
{
    const int n_sparse = lu->size - lu->n_active;
    for (int k = 0; k < n_sparse; k++) {
        const Pivot pivot = lu->pivots[k];
        solution[pivot.row] = rhs[pivot.position] == 0 ? 0 : rhs[pivot.position] / lu->diagonal[k];
        matrix_add_to(rhs, -solution[pivot.row], &lu->upper, k);
    }
    solve_dense_block(lu, true, rhs, solution);
    for (int k = n_sparse - 1; k >= 0; k--)
        solution[lu->pivots[k].row] -= matrix_dot(&lu->lower, k, solution);
}
