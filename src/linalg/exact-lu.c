#include "linalg/exact-lu.h"

/* Step k eliminates column[k] with row[k]. In those orders, the multipliers of L stand below the
 * diagonal, and U on and above it. */
struct ExactLu {
    int size;
    GPtrArray *rows;
    int *row;
    int *column;
};

static mpq_ptr at(const ExactLu *lu, int i, int j)
{
    return ((Vector *)lu->rows->pdata[lu->row[i]])->at[lu->column[j]];
}

static void swap(int *order, int a, int b)
{
    const int kept = order[a];
    order[a] = order[b];
    order[b] = kept;
}

/* Markowitz's rule: the entry whose row and column hold the fewest others causes least fill. */
static bool choose_pivot(ExactLu *lu, int step)
{
    g_autofree int *in_row = g_new0(int, lu->size);
    g_autofree int *in_column = g_new0(int, lu->size);
    for (int i = step; i < lu->size; i++) {
        for (int j = step; j < lu->size; j++) {
            in_row[i] += !rational_is_zero(at(lu, i, j));
            in_column[j] += !rational_is_zero(at(lu, i, j));
        }
    }
    int best_row = NONE;
    int best_column = NONE;
    long least_fill = G_MAXLONG;
    for (int i = step; i < lu->size; i++) {
        for (int j = step; j < lu->size; j++) {
            const long fill = (long)(in_row[i] - 1) * (in_column[j] - 1);
            if (fill < least_fill && !rational_is_zero(at(lu, i, j))) {
                least_fill = fill;
                best_row = i;
                best_column = j;
            }
        }
    }
    if (best_row == NONE)
        return false;
    swap(lu->row, step, best_row);
    swap(lu->column, step, best_column);
    return true;
}

static void eliminate(ExactLu *lu, int step)
{
    g_assert(!rational_is_zero(at(lu, step, step)));
    for (int i = step + 1; i < lu->size; i++) {
        mpq_ptr multiplier = at(lu, i, step);
        if (rational_is_zero(multiplier))
            continue;
        mpq_div(multiplier, multiplier, at(lu, step, step));
        for (int j = step + 1; j < lu->size; j++)
            rational_subtract_product(at(lu, i, j), multiplier, at(lu, step, j));
    }
}

ExactLu *exact_lu_new(const GPtrArray *rows, const Progress *progress)
{
    const int size = (int)rows->len;
    ExactLu *lu = g_new(ExactLu, 1);
    *lu = (ExactLu){size, vector_list_new(), g_new(int, size + 1), g_new(int, size + 1)};
    for (int k = 0; k < size; k++) {
        g_ptr_array_add(lu->rows, sparse_to_vector(rows->pdata[k], size));
        lu->row[k] = lu->column[k] = k;
    }
    for (int step = 0; step < size; step++) {
        if (progress_is_cancelled(progress) || !choose_pivot(lu, step)) {
            exact_lu_free(lu);
            return NULL;
        }
        eliminate(lu, step);
    }
    return lu;
}

void exact_lu_free(ExactLu *lu)
{
    g_ptr_array_unref(lu->rows);
    g_free(lu->row);
    g_free(lu->column);
    g_free(lu);
}

Vector *exact_lu_solve(const ExactLu *lu, Vector *rhs)
{
    g_assert(rhs->length == lu->size);
    for (int i = 0; i < lu->size; i++)
        for (int j = 0; j < i; j++)
            rational_subtract_product(rhs->at[lu->row[i]], at(lu, i, j), rhs->at[lu->row[j]]);
    Vector *x = vector_new(lu->size);
    for (int i = lu->size - 1; i >= 0; i--) {
        mpq_ptr rest = rhs->at[lu->row[i]];
        for (int j = i + 1; j < lu->size; j++)
            rational_subtract_product(rest, at(lu, i, j), x->at[lu->column[j]]);
        mpq_div(x->at[lu->column[i]], rest, at(lu, i, i));
    }
    return x;
}

Vector *exact_lu_solve_transposed(const ExactLu *lu, Vector *rhs)
{
    g_assert(rhs->length == lu->size);
    Vector *y = vector_new(lu->size);
    for (int j = 0; j < lu->size; j++) {
        mpq_ptr rest = rhs->at[lu->column[j]];
        for (int i = 0; i < j; i++)
            rational_subtract_product(rest, at(lu, i, j), y->at[lu->row[i]]);
        mpq_div(y->at[lu->row[j]], rest, at(lu, j, j));
    }
    for (int j = lu->size - 1; j >= 0; j--)
        for (int i = j + 1; i < lu->size; i++)
            rational_subtract_product(y->at[lu->row[j]], at(lu, i, j), y->at[lu->row[i]]);
    return y;
}
