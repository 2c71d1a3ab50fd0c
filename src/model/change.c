#include "model/change.h"

static Change *change_new(ChangeKind kind, const Problem *problem, Sparse *rows, Sparse *variables)
{
    g_assert(sparse_is_tidy(rows) && sparse_fits(rows, problem_n_constraints(problem)));
    g_assert(sparse_is_tidy(variables) && sparse_fits(variables, problem_n_variables(problem)));
    Change *change = g_new(Change, 1);
    *change =
        (Change){kind, problem_ref(problem), rows, variables, RATIONAL_ZERO, NULL, RATIONAL_ZERO};
    if (change_is_of_rhs(change))
        mpq_set_si(change->constant, -1, 1);
    return change;
}

Change *change_new_rhs(const Problem *problem, Sparse *direction)
{
    g_assert(direction->length > 0);
    return change_new(CHANGE_RHS, problem, direction, sparse_new());
}

Change *change_new_cost(const Problem *problem, Sparse *direction)
{
    g_assert(direction->length > 0);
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
    g_assert(sparse_is_tidy(column));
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

static Problem *with_bounds_as_rows(const Problem *problem, const Sparse *changing)
{
    Problem *copy = problem_copy_unconstrained(problem);
    bool has_bound = false;
    for (int i = 0, k = 0; i < problem_n_constraints(problem); i++) {
        Constraint *constraint = constraint_copy(problem_constraint(problem, i));
        const bool changes = k < changing->length && changing->entries[k].index == i;
        k += changes;
        if (changes && constraint->kind != CONSTRAINT_ROW) {
            g_autofree char *name = g_strdup_printf("bound%d", k);
            constraint->kind = CONSTRAINT_ROW;
            constraint->name = problem_unused_name(problem, name);
            has_bound = true;
        }
        problem_add_constraint(copy, constraint);
    }
    if (has_bound)
        return copy;
    problem_unref(copy);
    return problem_ref(problem);
}

Change *change_new_named(const Problem *problem, const char *name, mpq_srcptr value,
                         const Sparse *u, const Sparse *v)
{
    g_assert(u->length > 0 && v->length > 0);
    const bool is_of_costs = u->entries[0].index == problem_n_constraints(problem);
    g_assert(!is_of_costs || u->length == 1);
    Sparse *rows = is_of_costs ? sparse_new() : sparse_copy(u);
    Sparse *variables = sparse_copy(v);
    g_auto(mpq_t) constant = RATIONAL_ZERO;
    if (is_of_costs)
        sparse_scale(variables, u->entries[0].value);
    sparse_get(constant, variables, problem_n_variables(problem));
    sparse_truncate(variables, variables->length - !rational_is_zero(constant));
    const ChangeKind kind = is_of_costs             ? CHANGE_COST
                            : variables->length > 0 ? CHANGE_ENTRY
                                                    : CHANGE_RHS;
    g_autoptr(Problem) changing = with_bounds_as_rows(problem, rows);
    Change *change = change_new(kind, changing, rows, variables);
    if (kind == CHANGE_RHS) {
        mpq_neg(constant, constant);
        sparse_scale(rows, constant);
    } else {
        mpq_set(change->constant, constant);
    }
    change->name = g_strdup(name);
    mpq_set(change->value, value);
    return change;
}

void change_free(Change *change)
{
    g_free(change->name);
    mpq_clears(change->constant, change->value, NULL);
    problem_unref(change->problem);
    sparse_free(change->rows);
    sparse_free(change->variables);
    g_free(change);
}

bool change_is_single(const Change *change, mpq_ptr value)
{
    const Sparse *direction = change_is_of_costs(change) ? change->variables : change->rows;
    if (direction->length != 1 || !rational_equals_int(direction->entries[0].value, 1) ||
        change->variables->length > 1 ||
        (!change_is_of_rhs(change) && !rational_is_zero(change->constant)))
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

void change_base(mpq_ptr value, const Change *change)
{
    mpq_set(value, change->value);
    if (!change->name)
        change_is_single(change, value);
}

static void change_constraint(const Change *change, Constraint *row, int index, mpq_srcptr theta)
{
    g_auto(mpq_t) amount = RATIONAL_ZERO;
    sparse_get(amount, change->rows, index);
    mpq_mul(amount, amount, theta);
    rational_subtract_product(row->rhs, amount, change->constant);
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
    if (change_is_of_costs(change)) {
        sparse_add_multiple(changed->costs, theta, change->variables);
        rational_add_product(changed->constant, theta, change->constant);
    }
    for (int k = 0; k < change->rows->length; k++) {
        const int index = change->rows->entries[k].index;
        change_constraint(change, problem_constraint(changed, index), index, theta);
    }
    return changed;
}
