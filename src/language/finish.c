/* What can be settled only when the whole text has been read. */
#include "language/names.h"
#include "language/parser.h"
#include "language/reader.h"

#include <glib/gi18n.h>
#include <string.h>

static int compare_places(const void *a, const void *b)
{
    return (*(Constraint *const *)a)->source.statement.start -
           (*(Constraint *const *)b)->source.statement.start;
}

/* Every constraint, those in unions included, in the order written. */
static GPtrArray *gather_constraints(const Parser *parser)
{
    GPtrArray *all = g_ptr_array_new();
    g_ptr_array_extend(all, parser->constraints, NULL, NULL);
    for (guint u = 0; u < parser->problem->unions->len; u++) {
        const GPtrArray *branches = parser->problem->unions->pdata[u];
        for (guint b = 0; b < branches->len; b++)
            g_ptr_array_extend(all, branches->pdata[b], NULL, NULL);
    }
    g_ptr_array_sort(all, compare_places);
    return all;
}

static bool name_rows(Parser *parser, GPtrArray *constraints)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < constraints->len; i++) {
        Constraint *row = constraints->pdata[i];
        if (row->name && !g_hash_table_add(taken, row->name))
            return parser_fail(parser, row->source.statement,
                               _("Another row is already called “%s”."), row->name);
    }
    int position = 0;
    for (guint i = 0; i < constraints->len; i++) {
        Constraint *row = constraints->pdata[i];
        position += row->kind == CONSTRAINT_ROW;
        if (row->kind != CONSTRAINT_ROW || row->name)
            continue;
        GString *name = g_string_new(NULL);
        g_string_printf(name, "c%d", position);
        while (g_hash_table_contains(taken, name->str))
            g_string_append_c(name, '\'');
        row->name = g_string_free(name, FALSE);
    }
    return true;
}

static bool check_free_variables(Parser *parser)
{
    for (guint i = 0; i < parser->constraints->len; i++) {
        const Constraint *sign = parser->constraints->pdata[i];
        if (sign->kind != CONSTRAINT_SIGN)
            continue;
        const Variable *variable = problem_variable(parser->problem, sign->terms->entries[0].index);
        if (variable->is_declared_free)
            return parser_fail(parser, sign->source.statement,
                               _("“%s” is given a sign here, but is also declared free."),
                               variable->name);
    }
    return true;
}

static int find_folded(const Parser *parser, const char *name)
{
    g_autofree char *folded = g_utf8_casefold(name, -1);
    return GPOINTER_TO_INT(g_hash_table_lookup(parser->folded, folded)) - 1;
}

static bool check_exponents(Parser *parser)
{
    GHashTableIter iter;
    void *name = NULL;
    void *span = NULL;
    g_hash_table_iter_init(&iter, parser->exponents);
    while (g_hash_table_iter_next(&iter, &name, &span)) {
        const int variable = find_folded(parser, name);
        g_autofree char *number = span_excerpt(parser->lexer.text, *(const Span *)span);
        if (variable != NONE)
            return parser_fail(parser, *(const Span *)span,
                               _("“%s” could be one number with an exponent, or hold the variable "
                                 "%s. Put a space before the variable, or write the number out."),
                               number, problem_variable(parser->problem, variable)->name);
    }
    return true;
}

static bool has_cost(const Problem *problem, int variable)
{
    g_auto(mpq_t) cost = RATIONAL_ZERO;
    sparse_get(cost, problem->costs, variable);
    return !rational_is_zero(cost);
}

/* Books call the objective z and have a variable z too, which then has a cost or a sign. */
static bool check_objective_name(Parser *parser)
{
    const int index =
        parser->names_objective ? find_folded(parser, parser->problem->objective_name) : NONE;
    if (index == NONE || has_cost(parser->problem, index) ||
        problem_variable(parser->problem, index)->is_declared_free)
        return true;
    for (guint i = 0; i < parser->constraints->len; i++) {
        const Constraint *sign = parser->constraints->pdata[i];
        if (sign->kind == CONSTRAINT_SIGN && sign->terms->entries[0].index == index)
            return true;
    }
    return parser_fail_quoting(parser, problem_variable(parser->problem, index)->first_use,
                               _("“%s” names the objective, which a row cannot refer to. Write its "
                                 "terms out, or rename it."));
}

/* A word that stands once in a row is more often a unit or a slip than a variable. */
static void notice_lone_variable(Parser *parser)
{
    const Problem *problem = parser->problem;
    for (int j = 0; j < problem_n_variables(problem) && problem->sense != SENSE_NONE; j++) {
        const Variable *variable = problem_variable(problem, j);
        if (g_array_index(parser->uses, int, j) > 1 || has_cost(problem, j) ||
            name_letter_length(variable->name) > 0 ||
            variable->first_use.start < problem->objective_source.end)
            continue;
        g_autofree char *message = g_strdup_printf(
            _("“%s” stands only here, and is read as a variable. A remark goes after #."),
            variable->name);
        parser_notice(parser, NOTICE_LONE_VARIABLE, variable->first_use, message);
        return;
    }
}

GArray *lpp_unsigned_variables(const Problem *problem)
{
    g_autofree bool *is_limited = g_new0(bool, problem_n_variables(problem) + 1);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Sparse *terms = problem_constraint(problem, i)->terms;
        if (terms->length == 1)
            is_limited[terms->entries[0].index] = true;
    }
    GArray *variables = g_array_new(FALSE, FALSE, sizeof(int));
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (!is_limited[j] && !problem_variable(problem, j)->is_declared_free)
            g_array_append_val(variables, j);
    return variables;
}

static void notice_unsigned_variables(Parser *parser)
{
    enum {
        MOST_NAMED = 6
    };
    g_autoptr(GArray) variables = lpp_unsigned_variables(parser->problem);
    if (variables->len == 0)
        return;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint k = 0; k < MIN(variables->len, MOST_NAMED); k++)
        g_string_append_printf(
            names, "%s%s", k > 0 ? ", " : "",
            problem_variable(parser->problem, g_array_index(variables, int, k))->name);
    if (variables->len > MOST_NAMED)
        g_string_append(names, ", …");
    g_autofree char *message = g_strdup_printf(
        ngettext("%s has no sign restriction, so it is free and may be negative.",
                 "%s have no sign restriction, so they are free and may be negative.",
                 variables->len),
        names->str);
    parser_notice(parser, NOTICE_UNSIGNED_VARIABLES,
                  problem_variable(parser->problem, g_array_index(variables, int, 0))->first_use,
                  message);
}

bool parser_finish(Parser *parser)
{
    Problem *problem = parser->problem;
    g_autoptr(GPtrArray) all = gather_constraints(parser);
    if (!name_rows(parser, all) || !check_free_variables(parser) || !check_exponents(parser) ||
        !check_objective_name(parser))
        return false;
    notice_lone_variable(parser);
    lpp_settle_problem(problem, parser->constraints, all);
    notice_unsigned_variables(parser);
    return true;
}
