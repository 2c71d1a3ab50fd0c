#include "language/writer.h"

#include "language/matrix-form.h"
#include "language/names.h"
#include "language/reader.h"
#include "language/style.h"
#include "model/discrete.h"

#include <string.h>

enum {
    LINE_LENGTH = 84,
    MOST_VARIABLES_TO_ORDER = 12,
};

/* Breaks what has been written since the start, before its signs. */
static void wrap(GString *out, gsize start)
{
    if (out->len - start <= LINE_LENGTH)
        return;
    g_autofree char *line = g_strdup(out->str + start);
    g_string_truncate(out, start);
    for (const char *term = line, *end = line; *term; term = end) {
        do
            end += 1 + strcspn(end + 1, " ");
        while (*end && !g_str_has_prefix(end, " + ") && !g_str_has_prefix(end, " - "));
        if (term > line && out->len - start + (gsize)(end - term) > LINE_LENGTH) {
            start = out->len + 1;
            g_string_append(out, "\n     ");
        }
        g_string_append_len(out, term, end - term);
    }
}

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

static void write_constraint(GString *out, Style *style, const Constraint *constraint,
                             bool is_labelled)
{
    g_string_append(out, "  ");
    if (is_labelled)
        g_string_append_printf(out, "%s: ", constraint->name);
    const gsize start = out->len;
    style->prefers_fractions = !constraint->source.has_decimals;
    style_append_constraint(out, style, constraint);
    wrap(out, start);
    g_string_append_c(out, '\n');
}

static void write_unions(GString *out, Style *style)
{
    for (int u = 0; u < (int)style->problem->unions->len; u++) {
        for (int b = 0; b < problem_n_branches(style->problem, u); b++) {
            const GPtrArray *branch = problem_branch(style->problem, u, b);
            g_string_append(out, b == 0 ? "  either {\n" : "  } or {\n");
            for (guint i = 0; i < branch->len; i++)
                write_constraint(g_string_append(out, "  "), style, branch->pdata[i],
                                 ((const Constraint *)branch->pdata[i])->name != NULL);
        }
        g_string_append(out, "  }\n");
    }
}

/* A row that has the name it would get anyway needs no label, unless it looks like a sign. */
static void write_rows(GString *out, Style *style)
{
    for (int i = 0, position = 1; i < problem_n_constraints(style->problem); i++) {
        const Constraint *row = problem_constraint(style->problem, i);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        g_autofree char *usual = g_strdup_printf("c%d", position++);
        const bool looks_like_sign = row->terms->length <= 1 && rational_is_zero(row->rhs);
        write_constraint(out, style, row, looks_like_sign || !g_str_equal(row->name, usual));
    }
}

static bool is_written_bound(const Problem *problem, int index)
{
    return index < problem_n_constraints(problem) &&
           problem_constraint(problem, index)->kind == CONSTRAINT_BOUND &&
           !goes_with_binary(problem, problem_constraint(problem, index));
}

/* A lower bound and the upper one after it share a line. */
static void write_bounds(GString *out, Style *style)
{
    const Problem *problem = style->problem;
    for (int i = 0, count = 0; i < problem_n_constraints(problem); i++) {
        if (!is_written_bound(problem, i))
            continue;
        const Constraint *bound = problem_constraint(problem, i);
        const Constraint *next =
            is_written_bound(problem, i + 1) ? problem_constraint(problem, i + 1) : bound;
        g_string_append(out, count++ == 0 ? "bounds\n  " : "  ");
        style->prefers_fractions = !bound->source.has_decimals;
        if (bound->relation == RELATION_AT_LEAST && next->relation == RELATION_AT_MOST &&
            sparse_equal(bound->terms, next->terms)) {
            style_append_term(g_string_append(out, rational_sign(bound->rhs) < 0 ? "-" : ""), style,
                              bound->rhs, NONE);
            g_string_append(out, " <= ");
            bound = problem_constraint(problem, ++i);
        }
        style_append_constraint(out, style, bound);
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

/* With the name of the vector of all variables, a list of them all is just that name. */
static void write_list(GString *out, const Problem *problem, List list, const char *vector)
{
    static const char *const endings[N_LISTS] = {">= 0", "<= 0", "free", "integer", "binary"};
    for (int j = 0; vector && j < problem_n_variables(problem); j++)
        vector = is_on_list(problem, problem_variable(problem, j), list) ? vector : NULL;
    if (vector) {
        g_string_append_printf(out, "  %s %s\n", vector, endings[list]);
        return;
    }
    g_autoptr(GString) line = g_string_new(NULL);
    for (int j = 0; j < problem_n_variables(problem); j++) {
        if (is_on_list(problem, problem_variable(problem, j), list))
            g_string_append_printf(line, "%s%s", line->len > 0 ? ", " : "  ",
                                   problem_variable(problem, j)->name);
        if (line->len > (j + 1 < problem_n_variables(problem) ? LINE_LENGTH - 8 : 0)) {
            g_string_append_printf(out, "%s %s\n", line->str, endings[list]);
            g_string_truncate(line, 0);
        }
    }
}

/* Whether the variables would be read back in another order, were those with no cost left out. */
static bool needs_zero_costs(const Problem *problem)
{
    if (lpp_orders_naturally(problem) || problem_n_variables(problem) > MOST_VARIABLES_TO_ORDER)
        return false;
    int n_seen = 0;
    for (int i = NONE; i < problem_n_constraints(problem); i++) {
        const Sparse *terms = i == NONE ? problem->costs : problem_constraint(problem, i)->terms;
        for (int k = 0; k < terms->length; k++) {
            if (terms->entries[k].index > n_seen)
                return true;
            n_seen += terms->entries[k].index == n_seen;
        }
    }
    return false;
}

/* Standing only by itself, an x beside x1 and x2 would be read as both of them. A row that limits
 * nothing keeps it a variable of its own. */
static void write_neighbours(GString *out, const Problem *problem)
{
    g_autofree bool *has_neighbour = g_new0(bool, problem_n_variables(problem) + 1);
    for (int i = NONE; i < problem_n_written(problem); i++) {
        const Sparse *terms = i == NONE ? problem->costs : problem_written(problem, i)->terms;
        for (int k = 0; k < terms->length && (i == NONE || terms->length > 1); k++)
            has_neighbour[terms->entries[k].index] = true;
    }
    bool may_be_misread = false;
    for (int j = 0; j < problem_n_variables(problem); j++)
        may_be_misread |=
            !has_neighbour[j] && !strpbrk(problem_variable(problem, j)->name, G_CSET_DIGITS);
    g_autoptr(Problem) read = may_be_misread ? lpp_read(out->str, NULL, NULL) : NULL;
    if (!may_be_misread || (read && problem_n_variables(read) == problem_n_variables(problem)))
        return;
    const gsize start = out->len;
    for (int j = 0; j < problem_n_variables(problem); j++)
        g_string_append_printf(out, j == 0 ? "  0 %s" : " + 0 %s",
                               problem_variable(problem, j)->name);
    wrap(out, start);
    g_string_append(out, " <= inf\n");
}

static void write_sense(GString *out, const Problem *problem)
{
    g_string_append(out, problem->sense == SENSE_MAXIMIZE ? "maximize " : "minimize ");
    if (!g_str_equal(problem->objective_name, "z"))
        g_string_append_printf(out, "%s = ", problem->objective_name);
}

static void write_after_rows(GString *out, Style *style, const char *vector)
{
    write_unions(out, style);
    for (List list = 0; list < N_LISTS; list++)
        write_list(out, style->problem, list, vector);
    write_bounds(out, style);
}

char *lpp_write(const Problem *problem)
{
    Style style = style_of(NULL, problem);
    GString *out = g_string_new(NULL);
    write_title(out, problem->title);
    if (problem->sense != SENSE_NONE) {
        const gsize start = out->len;
        style.prefers_fractions = !problem->objective_has_decimals;
        write_sense(out, problem);
        style_append_sum(out, &style, problem->costs, needs_zero_costs(problem));
        style_append_constant(out, &style, problem->constant);
        wrap(out, start);
        g_string_append(out, "\nsubject to\n");
    }
    write_rows(out, &style);
    write_after_rows(out, &style, NULL);
    write_neighbours(out, problem);
    return g_string_free(out, FALSE);
}

char *lpp_write_matrices(const Problem *problem)
{
    Style style = style_of(NULL, problem);
    g_autoptr(MatrixForm) form = matrix_form_new(problem);
    GString *out = g_string_new(NULL);
    write_title(out, problem->title);
    matrix_form_append_data(out, form);
    if (problem->sense != SENSE_NONE) {
        style.prefers_fractions = !problem->objective_has_decimals;
        write_sense(out, problem);
        g_string_append_printf(out, "%s'%s", form->costs, form->variables);
        style_append_constant(out, &style, problem->constant);
        g_string_append(out, "\nsubject to\n");
    }
    matrix_form_append_rows(out, form);
    write_after_rows(out, &style, form->variables);
    return g_string_free(out, FALSE);
}
