#include "lenses/simplex/bases.h"

static void listed_basis_free(void *data)
{
    ListedBasis *listed = data;
    g_array_unref(listed->columns);
    start_free(listed->start);
    g_free(listed);
}

static bool are_too_many(int n, int k)
{
    double count = 1;
    for (int i = 0; i < MIN(k, n - k) && count <= LIMIT_BASES; i++)
        count = count * (n - i) / (i + 1);
    return count > LIMIT_BASES;
}

static bool next_choice(GArray *columns, int n_columns)
{
    int *column = (int *)(void *)columns->data;
    const int size = (int)columns->len;
    int k = size - 1;
    while (k >= 0 && column[k] == n_columns - size + k)
        k--;
    if (k < 0)
        return false;
    for (column[k++]++; k < size; k++)
        column[k] = column[k - 1] + 1;
    return true;
}

static bool is_optimal(const Solution *solution, const Start *start)
{
    if (start->kind != START_FEASIBLE || solution->status != STATUS_OPTIMAL ||
        solution->problem->sense == SENSE_NONE)
        return false;
    g_autoptr(Vector) point = basis_point(start->basis);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, solution->problem, point);
    return mpq_equal(value, solution->objective);
}

GPtrArray *list_bases(const Solution *solution, const Progress *progress)
{
    const int most_equations = 50;
    const EqualityForm *form = solution->walk->form;
    const int rank = form->n_equations <= most_equations ? equality_form_rank(form) : NONE;
    if (rank == NONE || are_too_many(form->n_real, rank))
        return NULL;

    g_assert(rank <= form->n_real);
    g_autoptr(GPtrArray) bases = g_ptr_array_new_with_free_func(listed_basis_free);
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(int));
    for (int j = 0; j < rank; j++)
        g_array_append_val(columns, j);
    do {
        ListedBasis listed = {g_array_copy(columns), start_new(form, columns, false), false};
        listed.is_optimal = is_optimal(solution, listed.start);
        g_ptr_array_add(bases, g_memdup2(&listed, sizeof listed));
    } while (next_choice(columns, form->n_real) && !progress_is_cancelled(progress));
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&bases);
}
