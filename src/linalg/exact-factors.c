#include "linalg/exact-factors.h"

#include "linalg/exact-lu.h"
#include "linalg/lifting.h"
#include "linalg/peeling.h"

enum {
    LARGEST_SMALL_NUCLEUS = 16
};

struct ExactFactors {
    GPtrArray *columns;
    Peeling *peeling;
    ExactLu *lu; /* one of these two, for the nucleus */
    Lifting *lifting;
};

static const Sparse *column_at(const ExactFactors *factors, int position)
{
    return factors->columns->pdata[position];
}

static Peeling *peel(const ExactFactors *factors)
{
    const int size = (int)factors->columns->len;
    g_autofree int *start = g_new0(int, size + 1);
    for (int p = 0; p < size; p++)
        start[p + 1] = start[p] + column_at(factors, p)->length;
    g_autofree int *rows = g_new(int, start[size] + 1);
    for (int p = 0; p < size; p++)
        for (int k = 0; k < column_at(factors, p)->length; k++)
            rows[start[p] + k] = column_at(factors, p)->entries[k].index;
    return peeling_new(size, start, rows);
}

static GPtrArray *nucleus_rows(const ExactFactors *factors)
{
    const Peeling *peeling = factors->peeling;
    const int size = peeling_nucleus_size(peeling);
    GPtrArray *rows = sparse_list_new();
    for (int i = 0; i < size; i++)
        g_ptr_array_add(rows, sparse_new());
    for (int j = 0; j < size; j++) {
        const Sparse *column =
            column_at(factors, peeling->pivots[peeling->nucleus_start + j].position);
        for (int k = 0; k < column->length; k++) {
            const int i = peeling->nucleus_row[column->entries[k].index];
            if (i != NONE)
                mpq_set(sparse_append(rows->pdata[i], j), column->entries[k].value);
        }
    }
    return rows;
}

ExactFactors *exact_factors_new(GPtrArray *columns, const Progress *progress)
{
    ExactFactors *factors = g_new0(ExactFactors, 1);
    factors->columns = g_ptr_array_ref(columns);
    factors->peeling = peel(factors);
    g_autoptr(GPtrArray) rows = nucleus_rows(factors);
    factors->lifting = rows->len > LARGEST_SMALL_NUCLEUS ? lifting_new(rows) : NULL;
    factors->lu = factors->lifting ? NULL : exact_lu_new(rows, progress);
    if (!factors->lifting && !factors->lu)
        g_clear_pointer(&factors, exact_factors_free);
    return factors;
}

void exact_factors_free(ExactFactors *factors)
{
    g_clear_pointer(&factors->lifting, lifting_free);
    g_clear_pointer(&factors->lu, exact_lu_free);
    peeling_free(factors->peeling);
    g_ptr_array_unref(factors->columns);
    g_free(factors);
}

/* A solve under way. What is given and what is found share the denominator. */
typedef struct {
    const ExactFactors *factors;
    bool is_transposed;
    Vector *given;
    Vector *found;
    mpq_ptr denominator;
} Solve;

/* Takes what is known so far from the pivot's equation, and returns the rest of it. */
static mpq_ptr rest_of(const Solve *solve, Pivot pivot)
{
    if (!solve->is_transposed)
        return solve->given->at[pivot.row];
    const Sparse *column = column_at(solve->factors, pivot.position);
    for (const Entry *entry = column->entries; entry < column->entries + column->length; entry++)
        if (!rational_is_zero(solve->found->at[entry->index]))
            rational_subtract_product(solve->given->at[pivot.position], entry->value,
                                      solve->found->at[entry->index]);
    return solve->given->at[pivot.position];
}

static mpq_ptr unknown_of(const Solve *solve, Pivot pivot)
{
    return solve->found->at[solve->is_transposed ? pivot.row : pivot.position];
}

static void solve_nucleus(const Solve *solve)
{
    const ExactFactors *factors = solve->factors;
    const Pivot *nucleus = factors->peeling->pivots + factors->peeling->nucleus_start;
    g_autoptr(Vector) rhs = vector_new(peeling_nucleus_size(factors->peeling));
    g_auto(mpq_t) denominator = RATIONAL_ZERO;
    for (int k = 0; k < rhs->length; k++)
        mpq_swap(rhs->at[k], rest_of(solve, nucleus[k]));
    mpq_set_ui(denominator, 1, 1);
    g_autoptr(Vector) solution =
        factors->lifting
            ? lifting_solve(factors->lifting, solve->is_transposed, rhs, mpq_numref(denominator))
            : (solve->is_transposed ? exact_lu_solve_transposed : exact_lu_solve)(factors->lu, rhs);
    vector_scale(solve->given, denominator);
    vector_scale(solve->found, denominator);
    mpq_mul(solve->denominator, solve->denominator, denominator);
    for (int k = 0; k < rhs->length; k++)
        mpq_swap(unknown_of(solve, nucleus[k]), solution->at[k]);
}

Vector *exact_factors_solve(const ExactFactors *factors, bool is_transposed, const Vector *v,
                            mpq_ptr denominator)
{
    const Peeling *peeling = factors->peeling;
    g_assert(v->length == peeling->size);
    g_assert(rational_is_integer(denominator) && rational_sign(denominator) > 0);
    g_autoptr(Vector) given = vector_copy(v);
    vector_scale(given, denominator);
    const Solve solve = {factors, is_transposed, given, vector_new(peeling->size), denominator};
    for (int step = 0; step < peeling->size; step++) {
        const int k = is_transposed ? peeling->size - 1 - step : step;
        const Pivot pivot = peeling->pivots[k];
        const Sparse *column = column_at(factors, pivot.position);
        mpq_ptr unknown = unknown_of(&solve, pivot);
        mpq_srcptr rest = pivot.entry != NONE ? rest_of(&solve, pivot) : NULL;
        if (rest && !rational_is_zero(rest))
            mpq_div(unknown, rest, column->entries[pivot.entry].value);
        else if (!rest && k == peeling->nucleus_start)
            solve_nucleus(&solve);
        for (int e = 0; !is_transposed && e < column->length && !rational_is_zero(unknown); e++)
            if (e != pivot.entry &&
                (pivot.entry != NONE || peeling->nucleus_row[column->entries[e].index] == NONE))
                rational_subtract_product(given->at[column->entries[e].index], unknown,
                                          column->entries[e].value);
    }
    return solve.found;
}
