/* Names for the columns that the equality form adds. */
#include "report/typeset.h"

#include <string.h>

struct ColumnNames {
    const char *slack;
    const char *artificial;
    const char *auxiliary;
    const char *prime;
};

static bool has_stem(const char *name, const char *stem)
{
    return name_letter_length(name) == strlen(stem) &&
           g_ascii_strncasecmp(name, stem, strlen(stem)) == 0;
}

/* The first of the stems that no name is built on. The last is too long to be anyone's stem. */
static const char *unused_stem(const Problem *problem, const char *const *stems)
{
    for (;; stems++) {
        bool is_used = has_stem(problem->objective_name, *stems);
        for (int j = 0; j < problem_n_variables(problem) && !is_used; j++)
            is_used = has_stem(problem_variable(problem, j)->name, *stems);
        if (!is_used)
            return *stems;
    }
}

static const struct ColumnNames *column_names(Typeset *set)
{
    static const char *const slack[] = {"s", "t", "u", "σ", "s\u0302"};
    static const char *const artificial[] = {"a", "r", "v", "α", "a\u0302"};
    static const char *const auxiliary[] = {"w", "ω", "w\u0302"};
    if (set->column_names)
        return set->column_names;
    const Problem *problem = set->problem;
    struct ColumnNames names = {unused_stem(problem, slack), unused_stem(problem, artificial),
                                unused_stem(problem, auxiliary), "′"};
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (g_str_has_suffix(problem_variable(problem, j)->name, "'"))
            names.prime = "°";
    set->column_names = g_memdup2(&names, sizeof names);
    return set->column_names;
}

const char *typeset_column(Typeset *set, const EqualityForm *form, int column)
{
    const struct ColumnNames *names = column_names(set);
    const Column *named = &form->columns[column];
    if (named->kind != COLUMN_VARIABLE)
        return typeset_indexed(set, named->kind == COLUMN_SLACK ? names->slack : names->artificial,
                               named->equation + 1);

    const char *variable = typeset_variable(set, named->variable);
    if (named->twin != NONE)
        return typeset_join(set, variable, "", named->sign > 0 ? "⁺" : "⁻");
    const bool is_itself = named->sign > 0 && rational_is_zero(form->origin->at[named->variable]);
    return is_itself ? variable : typeset_join(set, variable, "", names->prime);
}

const char *typeset_auxiliary_name(Typeset *set)
{
    return column_names(set)->auxiliary;
}
