#include "lenses/integer/formulation.h"

#include "solve/branch-and-cut/optimum.h"

typedef struct {
    Formulation *result;
    const Problem *given;
    Progress *progress;
    int union_index;
    int branch;
    int binary;
} Place;

/* Maximizes along the normal over the other pieces, with no variable held to integers. */
static Standing *search_others(const Place *place, const Vector *normal)
{
    g_autoptr(Problem) aimed = problem_aim(place->given, normal);
    for (int j = 0; j < problem_n_variables(aimed); j++)
        problem_variable(aimed, j)->domain = DOMAIN_REAL;
    GPtrArray *all = aimed->unions->pdata[place->union_index];
    GPtrArray *others = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (int b = 0; b < (int)all->len; b++)
        if (b != place->branch)
            g_ptr_array_add(others, g_ptr_array_ref(all->pdata[b]));
    aimed->unions->pdata[place->union_index] = others;
    g_ptr_array_unref(all);
    return optimum_find(aimed, LIMIT_NODES, place->progress);
}

/* Returns false if the bound is missing. */
static bool add_side(const Place *place, const Constraint *row, Relation side)
{
    g_assert(side != RELATION_EQUAL);
    g_autoptr(Constraint) relaxed = constraint_copy(row);
    relaxed->kind = CONSTRAINT_ROW;
    relaxed->relation = side;
    g_autoptr(Vector) normal =
        constraint_outward_normal(relaxed, problem_n_variables(place->given));
    g_autoptr(Standing) furthest = search_others(place, normal);
    if (furthest->finding == FINDING_UNBOUNDED || furthest->finding == FINDING_LIMIT) {
        place->result->unlimited = row;
        place->result->is_above = side == RELATION_AT_MOST;
        return false;
    }
    if (furthest->point && !constraint_holds(relaxed, furthest->point)) {
        sparse_dot(relaxed->rhs, row->terms, furthest->point);
        mpq_sub(sparse_append(relaxed->terms, place->binary), relaxed->rhs, row->rhs);
    }
    g_autofree char *name =
        row->name
            ? g_strdup(row->name)
            : g_strdup_printf("%s_%s",
                              problem_variable(place->result->problem, place->binary)->name,
                              problem_variable(place->given, row->terms->entries[0].index)->name);
    g_free(relaxed->name);
    relaxed->name = problem_unused_name(place->result->problem, name);
    problem_add_constraint(place->result->problem, g_steal_pointer(&relaxed));
    return true;
}

static bool add_union(Place *place, int *n_pieces)
{
    Problem *mixed = place->result->problem;
    g_auto(mpq_t) one = RATIONAL_ZERO;
    mpq_set_ui(one, 1, 1);
    g_autoptr(Constraint) choice =
        constraint_new(CONSTRAINT_ROW, sparse_new(), RELATION_EQUAL, one);
    for (place->branch = 0; place->branch < problem_n_branches(place->given, place->union_index);
         place->branch++) {
        g_autofree char *stem = g_strdup_printf("piece%d", ++*n_pieces);
        g_autofree char *name = problem_unused_name(mixed, stem);
        place->binary = problem_n_variables(mixed);
        problem_add_variable(mixed, name);
        problem_make_binary(mixed, place->binary);
        mpq_set(sparse_append(choice->terms, place->binary), one);
        const GPtrArray *rows = problem_branch(place->given, place->union_index, place->branch);
        for (guint k = 0; k < rows->len; k++) {
            const Constraint *row = rows->pdata[k];
            if ((row->relation != RELATION_AT_LEAST && !add_side(place, row, RELATION_AT_MOST)) ||
                (row->relation != RELATION_AT_MOST && !add_side(place, row, RELATION_AT_LEAST)))
                return false;
        }
    }
    choice->name = problem_unused_name(mixed, "choose");
    problem_add_constraint(mixed, g_steal_pointer(&choice));
    return true;
}

Formulation *formulation_new(const Problem *problem, Progress *progress)
{
    g_autoptr(Formulation) formulation = g_new0(Formulation, 1);
    formulation->problem = problem_copy(problem);
    Place place = {formulation, problem, progress};
    for (int n_pieces = 0; place.union_index < (int)problem->unions->len && formulation->problem;
         place.union_index++)
        if (!add_union(&place, &n_pieces))
            g_clear_pointer(&formulation->problem, problem_unref);
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&formulation);
}

void formulation_free(Formulation *formulation)
{
    g_clear_pointer(&formulation->problem, problem_unref);
    g_free(formulation);
}
