#include "lenses/sensitivity/questions.h"

#include <math.h>

enum {
    MOST_LISTED = 6 /* in order; more are asked for by name */
};

int suggest_row(const Solution *solution)
{
    const Vector *multipliers = solution->certificate->multipliers;
    int first = NONE;
    for (int i = 0; i < problem_n_constraints(solution->problem); i++) {
        if (problem_constraint(solution->problem, i)->kind != CONSTRAINT_ROW)
            continue;
        if (multipliers && !rational_is_zero(multipliers->at[i]))
            return i;
        first = first == NONE ? i : first;
    }
    return first;
}

int suggest_variable(const Solution *solution)
{
    const Certificate *proof = solution->certificate;
    const Vector *telling = proof->ray ? proof->ray : proof->point;
    for (int j = 0; telling && j < telling->length; j++)
        if (!rational_is_zero(telling->at[j]))
            return j;
    return 0;
}

Parameter suggest_parameter(const Solution *solution)
{
    return solution->status == STATUS_UNBOUNDED || suggest_row(solution) == NONE
               ? (Parameter){PARAMETER_COST, suggest_variable(solution)}
               : (Parameter){PARAMETER_RHS, suggest_row(solution)};
}

static GPtrArray *names_for(Typeset *set, ChangeKind kind)
{
    const Problem *problem = set->problem;
    GPtrArray *names = g_ptr_array_new();
    for (int j = 0; kind == CHANGE_COST && j < problem_n_variables(problem); j++)
        g_ptr_array_add(names, (char *)typeset_variable(set, j));
    for (int i = 0; kind != CHANGE_COST && i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->name)
            g_ptr_array_add(names, problem_constraint(problem, i)->name);
    return names;
}

/* A limit on the sum of the variables in use, round, that the solver's point just breaks. */
static const char *suggest_cut(Typeset *set, const Solution *solution)
{
    const Vector *point = solution->certificate->point;
    g_autoptr(Sparse) terms = sparse_new();
    g_auto(mpq_t) level = RATIONAL_ZERO;
    for (int j = 0; point && j < point->length && terms->length < 2; j++) {
        if (rational_is_zero(point->at[j]))
            continue;
        mpq_set_ui(sparse_append(terms, j), 1, 1);
        mpq_add(level, level, point->at[j]);
    }
    const bool is_maximum = problem_sense_sign(set->problem) > 0;
    g_auto(mpq_t) step = RATIONAL_ZERO;
    rational_set_power_of_ten(step,
                              (long)floor(log10(fmax(fabs(rational_to_drawable(level)) / 2, 1))));
    rational_round(level, level, step);
    (is_maximum ? mpq_sub : mpq_add)(level, level, step);
    g_autofree char *rhs = rational_to_string(level);
    return typeset_printf(set, "%s %s %s",
                          terms->length > 0 ? typeset_sum(set, terms, NULL)
                                            : typeset_variable(set, 0),
                          is_maximum ? "≤" : "≥", rhs);
}

const char *suggest_change(Typeset *set, const Solution *solution, ChangeKind kind)
{
    if (kind == CHANGE_NEW_ROW)
        return suggest_cut(set, solution);
    g_autoptr(GPtrArray) names = names_for(set, kind);
    const bool is_by_name = names->len > MOST_LISTED;
    const char *list = "";
    for (guint k = 0; k < (is_by_name ? 2 : names->len); k++) {
        const char *value = kind == CHANGE_NEW_VARIABLE || k == 0 ? "1" : k == 1 ? "2" : "0";
        list = typeset_join(set, list, ", ",
                            typeset_join(set, is_by_name ? names->pdata[k] : NULL, " = ", value));
    }
    return list;
}

const char *words_prompt(Typeset *set, ChangeKind kind)
{
    if (kind == CHANGE_ENTRY)
        return _("Choose the entry that θ is added to.");
    if (kind == CHANGE_NEW_ROW)
        return _("The constraint, with θ added to its right side:");
    g_autoptr(GPtrArray) names = names_for(set, kind);
    const char *list = names->len > MOST_LISTED ? _("those you name") : "";
    for (guint k = 0; names->len <= MOST_LISTED && k < names->len; k++)
        list = typeset_join(set, list, ", ", names->pdata[k]);
    return typeset_printf(set,
                          kind == CHANGE_RHS    ? _("The direction d in b + θd, for %s:")
                          : kind == CHANGE_COST ? _("The direction d in c + θd, for %s:")
                                                : _("θ is its profit or cost. Its column, for %s:"),
                          list);
}
