#include "geometry/cone.h"

int cone_test_culprit(const ConeTest *test, const Problem *problem)
{
    for (int k = 0; k < test->count; k++)
        if (rational_sign(test->weights[k]) < 0 &&
            problem_constraint(problem, test->constraints[k])->relation != RELATION_EQUAL)
            return k;
    return NONE;
}

typedef struct {
    const Problem *problem;
    const GArray *tight;
    const Vector *direction;
    ConeTest *check;
    ConeTest *best;
} Search;

static bool find_weights(const Search *search)
{
    ConeTest *check = search->check;
    g_autoptr(GPtrArray) rows = vector_list_new();
    for (int j = 0; j < search->direction->length; j++) {
        Vector *row = vector_new(check->count + 1);
        for (int k = 0; k < check->count; k++) {
            const Constraint *constraint =
                problem_constraint(search->problem, check->constraints[k]);
            sparse_get(row->at[k], constraint->terms, j);
            rational_set_signed(row->at[k], constraint->relation == RELATION_AT_LEAST ? -1 : 1,
                                row->at[k]);
        }
        mpq_set(row->at[check->count], search->direction->at[j]);
        g_ptr_array_add(rows, row);
    }
    const int last = check->count - 1;
    if (vector_list_reduce(rows) != check->count ||
        rational_is_zero(((Vector *)rows->pdata[last])->at[last]))
        return false;
    for (int k = 0; k < check->count; k++)
        mpq_set(check->weights[k], ((Vector *)rows->pdata[k])->at[check->count]);
    return true;
}

/* By Carathéodory's theorem, independent normals are enough. Tries each set of that many. */
static void try_sets(const Search *search, int n_chosen, guint first)
{
    ConeTest *check = search->check;
    ConeTest *best = search->best;
    for (guint k = first; n_chosen < check->count && k < search->tight->len && !best->is_inside;
         k++) {
        check->constraints[n_chosen] = g_array_index(search->tight, int, k);
        try_sets(search, n_chosen + 1, k + 1);
    }
    if (n_chosen < check->count || !find_weights(search))
        return;
    best->is_inside = cone_test_culprit(check, search->problem) == NONE;
    if (best->is_in_span && !best->is_inside)
        return;
    best->is_in_span = true;
    best->count = check->count;
    for (int k = 0; k < check->count; k++) {
        best->constraints[k] = check->constraints[k];
        mpq_set(best->weights[k], check->weights[k]);
    }
}

static ConeTest *cone_test_new_blank(void)
{
    return g_memdup2(&(ConeTest){.weights = {RATIONAL_ZERO, RATIONAL_ZERO, RATIONAL_ZERO}},
                     sizeof(ConeTest));
}

ConeTest *cone_test_new(const Problem *problem, const GArray *tight, const Vector *direction)
{
    g_assert(direction->length == problem_n_variables(problem));
    g_assert(direction->length <= 3);
    g_autoptr(ConeTest) check = cone_test_new_blank();
    ConeTest *best = cone_test_new_blank();
    best->is_inside = best->is_in_span = vector_is_zero(direction);
    for (check->count = 1; check->count <= direction->length; check->count++)
        try_sets(&(Search){problem, tight, direction, check, best}, 0, 0);
    return best;
}

void cone_test_free(ConeTest *test)
{
    mpq_clears(test->weights[0], test->weights[1], test->weights[2], NULL);
    g_free(test);
}
