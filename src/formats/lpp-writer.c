#include "formats/lpp-writer.h"

#include "formats/lpp-style.h"

static void write_title(GString *out, const char *title)
{
    g_auto(GStrv) lines = g_strsplit(title ? title : "", "\n", 0);
    for (char **line = lines; *line; line++)
        g_string_append_printf(out, "# %s\n", *line);
}

/* A row that has the name it would get anyway needs no label, unless it looks like a sign. */
static void write_constraints(GString *out, Style *style, ConstraintKind kind)
{
    for (int i = 0, position = 1; i < problem_n_constraints(style->problem); i++) {
        const Constraint *constraint = problem_constraint(style->problem, i);
        if (constraint->kind != kind)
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

static bool has_sign(const Problem *problem, int bound)
{
    return bound != NONE && problem_constraint(problem, bound)->kind == CONSTRAINT_SIGN;
}

/* The variables with a sign on that side, or with RELATION_EQUAL, with no limit on either. */
static void write_list(GString *out, const Problem *problem, Relation side, const char *ending)
{
    int count = 0;
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const Variable *variable = problem_variable(problem, j);
        if (side == RELATION_EQUAL
                ? variable->lower == NONE && variable->upper == NONE
                : has_sign(problem, side == RELATION_AT_LEAST ? variable->lower : variable->upper))
            g_string_append_printf(out, "%s%s", count++ > 0 ? ", " : "  ", variable->name);
    }
    if (count > 0)
        g_string_append_printf(out, " %s\n", ending);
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
    write_list(out, problem, RELATION_AT_LEAST, ">= 0");
    write_list(out, problem, RELATION_AT_MOST, "<= 0");
    write_list(out, problem, RELATION_EQUAL, "free");

    g_autoptr(GString) bounds = g_string_new(NULL);
    write_constraints(bounds, &style, CONSTRAINT_BOUND);
    if (bounds->len > 0)
        g_string_append_printf(out, "bounds\n%s", bounds->str);
    return g_string_free(out, FALSE);
}
