#include "model/discrete.h"

bool problem_has_integers(const Problem *problem)
{
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (problem_is_integer(problem, j))
            return true;
    return false;
}

bool problem_is_discrete(const Problem *problem)
{
    return problem->unions->len > 0 || problem_has_integers(problem);
}

void problem_make_binary(Problem *problem, int variable)
{
    Constraint *upper = constraint_new_sign(variable);
    upper->kind = CONSTRAINT_BOUND;
    upper->relation = RELATION_AT_MOST;
    mpq_set_ui(upper->rhs, 1, 1);
    problem_variable(problem, variable)->domain = DOMAIN_BINARY;
    problem_add_constraint(problem, constraint_new_sign(variable));
    problem_add_constraint(problem, upper);
}

GPtrArray *problem_add_union(Problem *problem)
{
    GPtrArray *branches = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_ptr_array_add(problem->unions, branches);
    return branches;
}

void problem_add_rows(Problem *problem, const GPtrArray *constraints)
{
    for (guint k = 0; k < constraints->len; k++) {
        Constraint *row = constraint_copy(constraints->pdata[k]);
        row->kind = CONSTRAINT_ROW;
        problem_add_constraint(problem, row);
    }
}

Problem *problem_aim(const Problem *problem, const Vector *direction)
{
    g_assert(direction->length == problem_n_variables(problem));
    Problem *aimed = problem_copy(problem);
    aimed->sense = SENSE_MAXIMIZE;
    sparse_free(aimed->costs);
    aimed->costs = sparse_new_from_vector(direction);
    mpq_set_ui(aimed->constant, 0, 1);
    for (guint u = 0; u < problem->unions->len; u++)
        g_ptr_array_add(aimed->unions, g_ptr_array_ref(problem->unions->pdata[u]));
    return aimed;
}

int problem_n_written(const Problem *problem)
{
    int count = problem_n_constraints(problem);
    for (int u = 0; u < (int)problem->unions->len; u++)
        for (int b = 0; b < problem_n_branches(problem, u); b++)
            count += (int)problem_branch(problem, u, b)->len;
    return count;
}

Constraint *problem_written(const Problem *problem, int index)
{
    g_assert(index >= 0);
    const GPtrArray *list = problem->constraints;
    for (int u = 0, b = 0; index >= (int)list->len;) {
        index -= (int)list->len;
        list = problem_branch(problem, u, b);
        b = (b + 1) % problem_n_branches(problem, u);
        u += b == 0;
    }
    return list->pdata[index];
}

bool problem_is_integral_at(const Problem *problem, const Vector *point)
{
    for (int j = 0; j < point->length; j++)
        if (problem_is_integer(problem, j) && !rational_is_integer(point->at[j]))
            return false;
    return true;
}

bool problem_union_holds(const Problem *problem, int union_index, const Vector *point)
{
    for (int b = 0; b < problem_n_branches(problem, union_index); b++) {
        const GPtrArray *rows = problem_branch(problem, union_index, b);
        guint k = 0;
        while (k < rows->len && constraint_holds(rows->pdata[k], point))
            k++;
        if (k == rows->len)
            return true;
    }
    return false;
}

bool problem_accepts(const Problem *problem, const Vector *point)
{
    for (int u = 0; u < (int)problem->unions->len; u++)
        if (!problem_union_holds(problem, u, point))
            return false;
    return problem_is_integral_at(problem, point) && problem_is_feasible_at(problem, point);
}

Vector *problem_round_point(const Problem *problem, const Vector *point)
{
    g_auto(mpq_t) one = RATIONAL_ZERO;
    mpq_set_ui(one, 1, 1);
    Vector *rounded = vector_copy(point);
    for (int j = 0; j < point->length; j++)
        if (problem_is_integer(problem, j))
            rational_round(rounded->at[j], point->at[j], one);
    return rounded;
}

bool *problem_held_variables(const Problem *problem, const Vector *point, int side)
{
    g_assert(point->length == problem_n_variables(problem));
    g_assert(side == 1 || side == -1);
    bool *is_held = g_new0(bool, point->length);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        const Entry *term = constraint->terms->entries;
        if (constraint->terms->length == 1 &&
            constraint->relation * rational_sign(term->value) != -side &&
            constraint_is_tight(constraint, point))
            is_held[term->index] = true;
    }
    return is_held;
}

GPtrArray *problem_pieces(const Problem *problem)
{
    int count = 1;
    for (int u = 0; u < (int)problem->unions->len && count <= LIMIT_PIECES; u++)
        count *= problem_n_branches(problem, u);
    if (count > LIMIT_PIECES)
        return NULL;
    GPtrArray *pieces = g_ptr_array_new_with_free_func((GDestroyNotify)problem_unref);
    for (int k = 0; k < count; k++) {
        Problem *piece = problem_copy(problem);
        for (int u = 0, rest = k; u < (int)problem->unions->len;
             rest /= problem_n_branches(problem, u++))
            problem_add_rows(piece,
                             problem_branch(problem, u, rest % problem_n_branches(problem, u)));
        g_ptr_array_add(pieces, piece);
    }
    return pieces;
}
