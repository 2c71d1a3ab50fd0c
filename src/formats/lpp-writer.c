#include "formats/lpp-writer.h"

#include "formats/lpp-style.h"
#include "model/discrete.h"

static void write_title(GString *out, const char *title)
{
    g_auto(GStrv) lines = g_strsplit(title ? title : "", "\n", 0);
    for (char **line = lines; *line; line++)
        g_string_append_printf(out, "# %s\n", *line);
}

static bool goes_with_binary(const Problem *problem, const Constraint *bound)
{
    return bound->kind == CONSTRAINT_BOUND && bound->relation == RELATION_AT_MOST &&
           rational_equals_int(bound->rhs, 1) &&
           problem_variable(problem, bound->terms->entries[0].index)->domain == DOMAIN_BINARY;
}

/* A row that has the name it would get anyway needs no label, unless it looks like a sign. */
static void write_constraints(GString *out, Style *style, ConstraintKind kind)
{
    for (int i = 0, position = 1; i < problem_n_constraints(style->problem); i++) {
        const Constraint *constraint = problem_constraint(style->problem, i);
        if (constraint->kind != kind || goes_with_binary(style->problem, constraint))
            continue;
        g_autofree char *usual = g_strdup_printf("c%d", position++);
        const bool looks_like_sign =
            constraint->terms->length == 1 && rational_is_zero(constraint->rhs);
        g_string_append(out, "  ");
        if (constraint->name && (looks_like_sign || !g_str_equal(constraint->name, usual)))
            g_string_append_printf(out, "%s: ", constraint->name);
        style->prefers_fractions = !constraint->source.has_decimals;
        style_append_constraint(out, style, constraint);
        g_string_append_c(out, '\n');
    }
}

typedef enum {
    LIST_NONNEGATIVE,
    LIST_NONPOSITIVE,
    LIST_FREE,
    LIST_INTEGER,
    LIST_BINARY,
    N_LISTS,
} List;

static bool has_sign(const Problem *problem, int bound)
{
    return bound != NONE && problem_constraint(problem, bound)->kind == CONSTRAINT_SIGN;
}

static bool is_on_list(const Problem *problem, const Variable *variable, List list)
{
    switch (list) {
    case LIST_NONNEGATIVE:
        return has_sign(problem, variable->lower) && variable->domain != DOMAIN_BINARY;
    case LIST_NONPOSITIVE:
        return has_sign(problem, variable->upper);
    case LIST_FREE:
        return variable->lower == NONE && variable->upper == NONE;
    default:
        return variable->domain == (list == LIST_INTEGER ? DOMAIN_INTEGER : DOMAIN_BINARY);
    }
}

static void write_list(GString *out, const Problem *problem, List list)
{
    static const char *const endings[N_LISTS] = {">= 0", "<= 0", "free", "integer", "binary"};
    int count = 0;
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (is_on_list(problem, problem_variable(problem, j), list))
            g_string_append_printf(out, "%s%s", count++ > 0 ? ", " : "  ",
                                   problem_variable(problem, j)->name);
    if (count > 0)
        g_string_append_printf(out, " %s\n", endings[list]);
}

char *lpp_write(const Problem *problem)
{
    Style style = style_of(NULL, problem);
    GString *out = g_string_new(NULL);
    write_title(out, problem->title);
    if (problem->sense != SENSE_NONE) {
        style.prefers_fractions = !problem->objective_has_decimals;
        g_string_append(out, problem->sense == SENSE_MAXIMIZE ? "maximize " : "minimize ");
        if (!g_str_equal(problem->objective_name, "z"))
            g_string_append_printf(out, "%s = ", problem->objective_name);
        style_append_sum(out, &style, problem->costs, false);
        style_append_constant(out, &style, problem->constant);
        g_string_append(out, "\nsubject to\n");
    }
    write_constraints(out, &style, CONSTRAINT_ROW);
    for (List list = 0; list < N_LISTS; list++)
        write_list(out, problem, list);

    g_autoptr(GString) bounds = g_string_new(NULL);
    write_constraints(bounds, &style, CONSTRAINT_BOUND);
    if (bounds->len > 0)
        g_string_append_printf(out, "bounds\n%s", bounds->str);
    return g_string_free(out, FALSE);
}
