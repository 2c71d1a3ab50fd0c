#include "model/change.h"

#include <string.h>

const char *const change_names[N_CHANGE_KINDS] = {"rhs", "cost", "entry", "new-variable",
                                                  "new-row"};

static Change *change_new(ChangeKind kind, const Problem *problem, Sparse *rows, Sparse *variables)
{
    Change *change = g_new(Change, 1);
    *change = (Change){kind, problem_ref(problem), rows, variables};
    return change;
}

Change *change_new_rhs(const Problem *problem, Sparse *direction)
{
    return change_new(CHANGE_RHS, problem, direction, sparse_new());
}

Change *change_new_cost(const Problem *problem, Sparse *direction)
{
    return change_new(CHANGE_COST, problem, sparse_new(), direction);
}

Change *change_new_entry(const Problem *problem, int constraint, int variable)
{
    return change_new(CHANGE_ENTRY, problem, sparse_new_unit(constraint),
                      sparse_new_unit(variable));
}

/* x₃ after x₁ and x₂; else a word, which comes last in any order. */
static char *name_new_variable(const Problem *problem)
{
    const char *last = problem_variable(problem, problem_n_variables(problem) - 1)->name;
    const int letter = (int)name_letter_length(last);
    if (letter == 0 || !last[letter])
        return problem_unused_name(problem, "newcomer");
    const guint64 index = g_ascii_strtoull(last + letter, NULL, 10);
    g_autofree char *next = g_strdup_printf("%.*s%" G_GUINT64_FORMAT, letter, last, index + 1);
    return problem_unused_name(problem, next);
}

Change *change_new_variable(const Problem *problem, Sparse *column)
{
    const int added = problem_n_variables(problem);
    g_autoptr(Problem) wider = problem_copy(problem);
    g_autofree char *name = name_new_variable(problem);
    problem_add_variable(wider, name);
    for (int k = 0; k < column->length; k++)
        mpq_set(sparse_append(problem_constraint(wider, column->entries[k].index)->terms, added),
                column->entries[k].value);
    sparse_free(column);
    problem_add_constraint(wider, constraint_new_sign(added));
    return change_new(CHANGE_NEW_VARIABLE, wider, sparse_new(), sparse_new_unit(added));
}

Change *change_new_row(const Problem *problem, Constraint *row)
{
    g_autoptr(Problem) longer = problem_copy(problem);
    row->kind = CONSTRAINT_ROW;
    row->source.is_labelled = true;
    row->colour = problem_next_colour(problem);
    g_autofree char *wanted = row->name;
    row->name = problem_unused_name(problem, wanted ? wanted : "new");
    problem_add_constraint(longer, row);
    return change_new(CHANGE_NEW_ROW, longer, sparse_new_unit(problem_n_constraints(problem)),
                      sparse_new());
}

void change_free(Change *change)
{
    problem_unref(change->problem);
    sparse_free(change->rows);
    sparse_free(change->variables);
    g_free(change);
}

bool change_is_single(const Change *change, mpq_ptr value)
{
    const Sparse *direction = change_is_of_costs(change) ? change->variables : change->rows;
    if (direction->length != 1 || !rational_equals_int(direction->entries[0].value, 1))
        return false;
    if (!value)
        return true;
    const Problem *problem = change->problem;
    if (change_is_of_costs(change))
        sparse_get(value, problem->costs, change_variable(change));
    else if (change_is_of_rhs(change))
        mpq_set(value, problem_constraint(problem, change_row(change))->rhs);
    else
        sparse_get(value, problem_constraint(problem, change_row(change))->terms,
                   change_variable(change));
    return true;
}

static void change_constraint(const Change *change, Constraint *row, int index, mpq_srcptr theta)
{
    g_auto(mpq_t) amount = RATIONAL_ZERO;
    sparse_get(amount, change->rows, index);
    mpq_mul(amount, amount, theta);
    if (change_is_of_rhs(change))
        mpq_add(row->rhs, row->rhs, amount);
    else
        sparse_add_multiple(row->terms, amount, change->variables);
}

Constraint *change_apply_to(const Change *change, int constraint, mpq_srcptr theta)
{
    Constraint *changed = constraint_copy(problem_constraint(change->problem, constraint));
    change_constraint(change, changed, constraint, theta);
    return changed;
}

Problem *change_apply(const Change *change, mpq_srcptr theta)
{
    Problem *changed = problem_copy(change->problem);
    if (change_is_of_costs(change))
        sparse_add_multiple(changed->costs, theta, change->variables);
    for (int k = 0; k < change->rows->length; k++) {
        const int index = change->rows->entries[k].index;
        change_constraint(change, problem_constraint(changed, index), index, theta);
    }
    return changed;
}
