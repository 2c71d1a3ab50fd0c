/* Names for the columns that the equality form adds. */
#include "text/typeset.h"

#include <string.h>

struct ColumnNames {
    const char *slack;
    const char *artificial;
    const char *auxiliary;
    const char *prime;
    const char *continued; /* the letter under which slacks continue the variables */
    int last_index;        /* that the variables take up under it */
};

static bool has_stem(const char *name, const char *stem)
{
    return name_letter_length(name) == strlen(stem) &&
           g_ascii_strncasecmp(name, stem, strlen(stem)) == 0;
}

/* The highest index of a name built on the stem, 0 for the stem alone, or NONE. */
static int last_index_of(const Problem *problem, const char *stem)
{
    int last = NONE;
    for (int j = NONE; j < problem_n_variables(problem); j++) {
        const char *name = j == NONE ? problem->objective_name : problem_variable(problem, j)->name;
        const guint64 index =
            has_stem(name, stem) ? g_ascii_strtoull(name + strlen(stem), NULL, 10) : G_MAXUINT64;
        if (index < G_MAXINT / 2)
            last = MAX(last, (int)index);
    }
    return last;
}

/* The first of the stems that no name is built on. The last has an accent, and so is nobody's. */
static const char *unused_stem(const Problem *problem, const char *const *stems)
{
    while (stems[1] && last_index_of(problem, *stems) != NONE)
        stems++;
    return *stems;
}

static const struct ColumnNames *column_names(Typeset *set)
{
    static const char *const slack[] = {"s", "t", "u", "σ", "s\u0331", NULL};
    static const char *const artificial[] = {"a", "r", "v", "α", "a\u0331", NULL};
    static const char *const auxiliary[] = {"w", "ω", "w\u0331", NULL};
    if (set->column_names)
        return set->column_names;
    const Problem *problem = set->problem;
    struct ColumnNames names = {unused_stem(problem, slack),
                                unused_stem(problem, artificial),
                                unused_stem(problem, auxiliary),
                                "′",
                                "x",
                                0};
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (g_str_has_suffix(problem_variable(problem, j)->name, "'"))
            names.prime = "°";
    const char *first = problem_variable(problem, 0)->name;
    const size_t letter = name_letter_length(first);
    if (letter > 0 && first[letter])
        names.continued = typeset_take(set, g_strndup(first, letter));
    const int last = last_index_of(problem, names.continued);
    names.last_index = MAX(last, problem_n_variables(problem));
    set->column_names = g_memdup2(&names, sizeof names);
    return set->column_names;
}

const char *typeset_column(Typeset *set, const EqualityForm *form, int column)
{
    const struct ColumnNames *names = column_names(set);
    const Column *named = &form->columns[column];
    if (named->kind == COLUMN_SLACK && set->options.slacks_continue)
        return typeset_indexed(set, names->continued,
                               names->last_index + 1 + column - form->n_structural);
    if (named->kind != COLUMN_VARIABLE)
        return typeset_indexed(set, named->kind == COLUMN_SLACK ? names->slack : names->artificial,
                               named->equation + 1);

    const char *variable = typeset_variable(set, named->variable);
    if (named->twin != NONE)
        return typeset_join(set, variable, "", named->sign > 0 ? "⁺" : "⁻");
    return equality_form_keeps_variable(form, column)
               ? variable
               : typeset_join(set, variable, "", names->prime);
}

const char *typeset_columns(Typeset *set, const EqualityForm *form, const GArray *columns)
{
    const guint most = 12;
    const char *names = columns->len > 0 ? "" : "∅";
    for (guint k = 0; k < MIN(columns->len, most); k++)
        names = typeset_join(set, names, ", ",
                             typeset_column(set, form, g_array_index(columns, int, k)));
    return columns->len > most ? typeset_join(set, names, ", ", "…") : names;
}

const char *typeset_column_as_typed(Typeset *set, const EqualityForm *form, int column)
{
    static const char *const spellings[][2] = {
        {"⁺", "_plus"}, {"⁻", "_minus"}, {"′", "'"}, {"°", "_0"}};
    g_autoptr(GString) name = g_string_new(typeset_column(set, form, column));
    for (size_t k = 0; k < G_N_ELEMENTS(spellings); k++)
        g_string_replace(name, spellings[k][0], spellings[k][1], 0);
    return typeset_take(set, g_utf8_normalize(name->str, -1, G_NORMALIZE_NFKC));
}

const char *typeset_auxiliary_name(Typeset *set)
{
    return column_names(set)->auxiliary;
}
