#include "model/problem.h"

#include "model/discrete.h"

#include <string.h>

Constraint *constraint_new(ConstraintKind kind, Sparse *terms, Relation relation, mpq_srcptr rhs)
{
    Constraint *constraint = g_new(Constraint, 1);
    *constraint = (Constraint){
        .kind = kind, .terms = terms, .relation = relation, .rhs = RATIONAL_ZERO, .colour = NONE};
    mpq_set(constraint->rhs, rhs);
    return constraint;
}

Constraint *constraint_new_sign(int variable)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    return constraint_new(CONSTRAINT_SIGN, sparse_new_unit(variable), RELATION_AT_LEAST, zero);
}

Constraint *constraint_copy(const Constraint *constraint)
{
    Constraint *copy = constraint_new(constraint->kind, sparse_copy(constraint->terms),
                                      constraint->relation, constraint->rhs);
    copy->name = g_strdup(constraint->name);
    copy->colour = constraint->colour;
    copy->source = constraint->source;
    copy->case_of = g_strdup(constraint->case_of);
    return copy;
}

void constraint_free(Constraint *constraint)
{
    g_free(constraint->name);
    g_free(constraint->case_of);
    sparse_free(constraint->terms);
    mpq_clear(constraint->rhs);
    g_free(constraint);
}

GPtrArray *constraint_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)constraint_free);
}

bool constraint_says_the_same(const Constraint *a, const Constraint *b)
{
    return a->relation == b->relation && mpq_equal(a->rhs, b->rhs) &&
           sparse_equal(a->terms, b->terms);
}

void constraint_turn_round(Constraint *constraint)
{
    sparse_negate(constraint->terms);
    mpq_neg(constraint->rhs, constraint->rhs);
    constraint->relation = -constraint->relation;
}

void constraint_slack(mpq_ptr slack, const Constraint *constraint, const Vector *point)
{
    sparse_dot(slack, constraint->terms, point);
    mpq_sub(slack, constraint->rhs, slack);
    if (constraint->relation == RELATION_AT_LEAST)
        mpq_neg(slack, slack);
}

static int slack_sign(const Constraint *constraint, const Vector *point)
{
    g_auto(mpq_t) slack = RATIONAL_ZERO;
    constraint_slack(slack, constraint, point);
    return rational_sign(slack);
}

bool constraint_holds(const Constraint *constraint, const Vector *point)
{
    const int sign = slack_sign(constraint, point);
    return constraint->relation == RELATION_EQUAL ? sign == 0 : sign >= 0;
}

bool constraint_is_tight(const Constraint *constraint, const Vector *point)
{
    return slack_sign(constraint, point) == 0;
}

bool constraint_allows_direction(const Constraint *constraint, const Vector *direction)
{
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    sparse_dot(rate, constraint->terms, direction);
    return rational_is_zero(rate) || rational_sign(rate) == -constraint->relation;
}

Vector *constraint_outward_normal(const Constraint *constraint, int n_variables)
{
    Vector *normal = sparse_to_vector(constraint->terms, n_variables);
    if (constraint->relation == RELATION_AT_LEAST)
        vector_negate(normal);
    return normal;
}

size_t name_letter_length(const char *name)
{
    const char *index = g_utf8_next_char(name);
    return index[strspn(index, "0123456789")] == '\0' ? (size_t)(index - name) : 0;
}

static void variable_free(void *data)
{
    Variable *variable = data;
    g_free(variable->name);
    g_free(variable->stands_for);
    g_free(variable);
}

Problem *problem_new(void)
{
    Problem *problem = g_atomic_rc_box_new0(Problem);
    problem->objective_name = g_strdup("z");
    problem->costs = sparse_new();
    mpq_init(problem->constant);
    problem->variables = g_ptr_array_new_with_free_func(variable_free);
    problem->constraints = constraint_list_new();
    problem->unions = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    problem->dormant_rows = g_array_new(FALSE, FALSE, sizeof(DormantRow));
    return problem;
}

Problem *problem_ref(const Problem *problem)
{
    return g_atomic_rc_box_acquire((Problem *)problem);
}

static void problem_clear(void *data)
{
    Problem *problem = data;
    g_free(problem->title);
    g_free(problem->objective_name);
    sparse_free(problem->costs);
    mpq_clear(problem->constant);
    g_ptr_array_unref(problem->variables);
    g_ptr_array_unref(problem->constraints);
    g_ptr_array_unref(problem->unions);
    g_array_unref(problem->dormant_rows);
}

void problem_unref(Problem *problem)
{
    g_atomic_rc_box_release_full(problem, problem_clear);
}

Problem *problem_copy_unconstrained(const Problem *problem)
{
    Problem *copy = problem_new();
    copy->title = g_strdup(problem->title);
    copy->sense = problem->sense;
    g_free(copy->objective_name);
    copy->objective_name = g_strdup(problem->objective_name);
    sparse_free(copy->costs);
    copy->costs = sparse_copy(problem->costs);
    mpq_set(copy->constant, problem->constant);
    copy->objective_source = problem->objective_source;
    copy->objective_has_decimals = problem->objective_has_decimals;
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const Variable *original = problem_variable(problem, j);
        Variable *variable = problem_add_variable(copy, original->name);
        variable->domain = original->domain;
        variable->is_declared_free = original->is_declared_free;
        variable->first_use = original->first_use;
        variable->stands_for = g_strdup(original->stands_for);
    }
    return copy;
}

Problem *problem_copy(const Problem *problem)
{
    Problem *copy = problem_copy_unconstrained(problem);
    for (int i = 0; i < problem_n_constraints(problem); i++)
        problem_add_constraint(copy, constraint_copy(problem_constraint(problem, i)));
    return copy;
}

Variable *problem_add_variable(Problem *problem, const char *name)
{
    Variable *variable = g_new(Variable, 1);
    *variable = (Variable){.name = g_strdup(name), .lower = NONE, .upper = NONE};
    g_ptr_array_add(problem->variables, variable);
    return variable;
}

int problem_n_own_variables(const Problem *problem)
{
    int count = problem_n_variables(problem);
    while (count > 0 && problem_variable(problem, count - 1)->stands_for)
        count--;
    return count;
}

/* Makes the bound the one that counts on its side (1 above, −1 below), if it is the tighter. */
static void tighten(const Problem *problem, int *current, int bound, int side)
{
    if (*current == NONE || rational_compare(problem_constraint(problem, *current)->rhs,
                                             problem_constraint(problem, bound)->rhs) == side)
        *current = bound;
}

void problem_add_constraint(Problem *problem, Constraint *constraint)
{
    g_assert(sparse_is_tidy(constraint->terms));
    g_assert(sparse_fits(constraint->terms, problem_n_variables(problem)));
    const int index = problem_n_constraints(problem);
    g_ptr_array_add(problem->constraints, constraint);
    if (constraint->kind == CONSTRAINT_ROW)
        return;
    g_assert(constraint->terms->length == 1);
    g_assert(rational_equals_int(constraint->terms->entries[0].value, 1));
    Variable *variable = problem_variable(problem, constraint->terms->entries[0].index);
    if (constraint->relation != RELATION_AT_MOST)
        tighten(problem, &variable->lower, index, -1);
    if (constraint->relation != RELATION_AT_LEAST)
        tighten(problem, &variable->upper, index, 1);
}

Vector *problem_ascent(const Problem *problem)
{
    Vector *ascent = sparse_to_vector(problem->costs, problem_n_variables(problem));
    if (problem->sense == SENSE_MINIMIZE)
        vector_negate(ascent);
    return ascent;
}

void problem_objective_at(mpq_ptr value, const Problem *problem, const Vector *point)
{
    sparse_dot(value, problem->costs, point);
    mpq_add(value, value, problem->constant);
}

int problem_first_broken(const Problem *problem, const Vector *point)
{
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (!constraint_holds(problem_constraint(problem, i), point))
            return i;
    return NONE;
}

bool problem_is_feasible_at(const Problem *problem, const Vector *point)
{
    return problem_first_broken(problem, point) == NONE;
}

int problem_next_colour(const Problem *problem)
{
    int last = NONE;
    for (int i = 0; i < problem_n_written(problem); i++)
        last = MAX(last, problem_written(problem, i)->colour);
    return last + 1;
}

bool problem_has_same_variables(const Problem *a, const Problem *b)
{
    if (problem_n_variables(a) != problem_n_variables(b))
        return false;
    for (int j = 0; j < problem_n_variables(a); j++)
        if (!g_str_equal(problem_variable(a, j)->name, problem_variable(b, j)->name))
            return false;
    return true;
}

static bool has_name(const Problem *problem, const char *name)
{
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (g_ascii_strcasecmp(problem_variable(problem, j)->name, name) == 0)
            return true;
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (g_strcmp0(problem_constraint(problem, i)->name, name) == 0)
            return true;
    return g_ascii_strcasecmp(problem->objective_name, name) == 0;
}

char *problem_unused_name(const Problem *problem, const char *name)
{
    char *unused = g_strdup(name);
    for (int number = 2; has_name(problem, unused); number++) {
        g_free(unused);
        unused = g_strdup_printf("%s_%d", name, number);
    }
    return unused;
}

bool problem_agrees_except(const Problem *before, const Problem *after, int index)
{
    if (!after || !problem_has_same_variables(before, after) ||
        problem_n_written(before) != problem_n_written(after))
        return false;
    for (int j = 0; j < problem_n_variables(before); j++)
        if (problem_variable(before, j)->domain != problem_variable(after, j)->domain)
            return false;
    for (int i = 0; i < problem_n_written(before); i++)
        if (i != index &&
            !constraint_says_the_same(problem_written(before, i), problem_written(after, i)))
            return false;
    return true;
}

Vector *combine_constraints(const Problem *problem, const Vector *multipliers, bool rows_only,
                            mpq_ptr rhs)
{
    g_assert(multipliers->length == problem_n_constraints(problem));
    Vector *terms = vector_new(problem_n_variables(problem));
    mpq_set_ui(rhs, 0, 1);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        if (rational_is_zero(multipliers->at[i]) ||
            (rows_only && constraint->kind != CONSTRAINT_ROW))
            continue;
        for (const Entry *term = constraint->terms->entries;
             term < constraint->terms->entries + constraint->terms->length; term++)
            rational_add_product_unreduced(terms->at[term->index], multipliers->at[i], term->value);
        rational_add_product_unreduced(rhs, multipliers->at[i], constraint->rhs);
    }
    for (int j = 0; j < terms->length; j++)
        rational_reduce(terms->at[j]);
    rational_reduce(rhs);
    return terms;
}
