#include "solve/integer/tighten.h"

#include "solve/integer/plane-hull.h"

#include <stdlib.h>

bool constraint_is_over_integers(const Constraint *constraint, const Problem *problem)
{
    for (int k = 0; k < constraint->terms->length; k++)
        if (!problem_is_integer(problem, constraint->terms->entries[k].index))
            return false;
    return true;
}

/* By the greatest common divisor of the terms and of what the divisor holds already. */
static void divide_through(Constraint *constraint, mpq_ptr divisor)
{
    for (int k = 0; k < constraint->terms->length; k++)
        rational_gcd(divisor, divisor, constraint->terms->entries[k].value);
    if (rational_is_zero(divisor))
        return;
    mpq_inv(divisor, divisor);
    sparse_scale(constraint->terms, divisor);
    mpq_mul(constraint->rhs, constraint->rhs, divisor);
}

void constraint_make_primitive(Constraint *constraint)
{
    g_auto(mpq_t) divisor = RATIONAL_ZERO;
    mpq_abs(divisor, constraint->rhs);
    divide_through(constraint, divisor);
}

void constraint_round_inward(Constraint *constraint)
{
    g_auto(mpq_t) divisor = RATIONAL_ZERO;
    divide_through(constraint, divisor);
    if (rational_is_integer(constraint->rhs))
        return;
    if (constraint->relation != RELATION_EQUAL) {
        rational_set_signed(constraint->rhs, constraint->relation, constraint->rhs);
        rational_floor(constraint->rhs, constraint->rhs);
        rational_set_signed(constraint->rhs, constraint->relation, constraint->rhs);
        return;
    }
    constraint->kind = CONSTRAINT_ROW;
    sparse_truncate(constraint->terms, 0);
    mpq_set_ui(constraint->rhs, 1, 1);
}

static int compare_entries(const void *a, const void *b)
{
    return mpq_cmp(((const Entry *)a)->value, ((const Entry *)b)->value);
}

static bool is_knapsack(const Constraint *row, const Problem *problem)
{
    for (int k = 0; k < row->terms->length; k++)
        if (problem_variable(problem, row->terms->entries[k].index)->domain != DOMAIN_BINARY ||
            rational_sign(row->terms->entries[k].value) < 0)
            return false;
    return row->relation == RELATION_AT_MOST && row->terms->length > 2;
}

/* No more items fit than do when the lightest go first. Where profits follow weights, the bounds
 * are very weak without this. NULL if it would say nothing new. */
static Constraint *count_limit(const Constraint *knapsack)
{
    g_assert(knapsack->relation == RELATION_AT_MOST);
    g_autoptr(Constraint) limit = constraint_copy(knapsack);
    Entry *items = limit->terms->entries;
    const int n_items = limit->terms->length;
    qsort(items, (size_t)n_items, sizeof *items, compare_entries);
    int count = 0;
    for (; count < n_items && mpq_cmp(items[count].value, limit->rhs) <= 0; count++)
        mpq_sub(limit->rhs, limit->rhs, items[count].value);
    if (count == n_items || rational_is_zero(limit->rhs))
        return NULL;
    for (int k = 0; k < n_items; k++)
        mpq_set_ui(items[k].value, 1, 1);
    sparse_tidy(limit->terms, 0);
    mpq_set_si(limit->rhs, count, 1);
    return g_steal_pointer(&limit);
}

static Constraint *tightened(const Constraint *constraint, const Problem *problem)
{
    Constraint *copy = constraint_copy(constraint);
    if (constraint_is_over_integers(copy, problem))
        constraint_round_inward(copy);
    return copy;
}

Problem *problem_tighten(const Problem *problem, const Progress *progress)
{
    g_autoptr(Problem) tight = problem_copy_unconstrained(problem);
    for (int i = 0; i < problem_n_constraints(problem); i++)
        problem_add_constraint(tight, tightened(problem_constraint(problem, i), problem));
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(tight, i);
        Constraint *limit = is_knapsack(row, problem) ? count_limit(row) : NULL;
        if (limit)
            problem_add_constraint(tight, limit);
    }
    if (plane_hull_suits(problem)) {
        g_autoptr(Region) hull = plane_hull_new(tight, progress);
        if (!hull)
            return NULL;
        problem_unref(tight);
        tight = problem_copy(hull->problem);
    }
    for (int u = 0; u < (int)problem->unions->len; u++) {
        GPtrArray *branches = problem_add_union(tight);
        for (int b = 0; b < problem_n_branches(problem, u); b++) {
            const GPtrArray *rows = problem_branch(problem, u, b);
            g_ptr_array_add(branches, constraint_list_new());
            for (guint k = 0; k < rows->len; k++)
                g_ptr_array_add(branches->pdata[b], tightened(rows->pdata[k], problem));
        }
    }
    return g_steal_pointer(&tight);
}
