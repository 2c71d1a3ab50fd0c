#include "language/named.h"

#include "base/failure.h"
#include "language/expand.h"
#include "language/patch.h"
#include "model/discrete.h"

/* Where the value of that name is written: after "let", or in "b = (8, 4)". */
static const Node *find_value(const Syntax *syntax, const char *name)
{
    const Symbol *symbol = syntax_find(syntax, name);
    for (const Node *statement = syntax->root->first; symbol && statement;
         statement = statement->next)
        if (statement->kind == NODE_DEFINITION && statement->first->symbol == symbol)
            return statement->first->next;
    g_autoptr(Trace) trace = symbol ? trace_statement(syntax->text, NONE) : NULL;
    for (guint k = 0; trace && k < trace->definitions->len; k++) {
        const DefinitionSite *site = &g_array_index(trace->definitions, DefinitionSite, k);
        for (const Node *statement = syntax->root->first; statement; statement = statement->next)
            if (statement->kind == NODE_ROWS && statement->span.start == site->span.start &&
                statement->first->first->first->kind == NODE_NAME &&
                statement->first->first->first->symbol == symbol)
                return node_last(statement->first);
    }
    return NULL;
}

/* A value is what "let" would take, and nothing more. */
static bool is_value(const char *value)
{
    g_autofree char *text = g_strconcat("let a = ", value, "\nmax x", NULL);
    g_auto(Findings) findings = findings_start(text);
    g_autoptr(Syntax) syntax = strpbrk(value, "\n#") ? NULL : syntax_parse(&findings);
    g_autoptr(Problem) problem = syntax ? expand_problem(syntax, &findings, NULL) : NULL;
    return problem && problem_n_variables(problem) == 1 && node_count(syntax->root) == 2 &&
           syntax->root->first->kind == NODE_DEFINITION && node_count(syntax->root->first) == 2;
}

static char *set_one(const char *text, const char *setting, GError **error)
{
    g_auto(GStrv) sides = g_strsplit(setting, "=", 2);
    if (g_strv_length(sides) != 2)
        return refuse_option(error, _("--set takes a name and its value, as in price=35."));
    g_auto(Findings) findings = findings_start(text);
    g_autoptr(Syntax) syntax = syntax_parse(&findings);
    if (!syntax)
        return g_strdup(text);
    const Node *value = find_value(syntax, g_strstrip(sides[0]));
    if (!value)
        return refuse_option(
            error, _("There is no named number “%s”. One is written “let price = 30”."), sides[0]);
    if (!is_value(g_strstrip(sides[1])))
        return refuse_option(error, _("“%s” is not a number, nor a list like (10, 20, 30)."),
                             sides[1]);
    /* The lines after it keep their numbers. */
    g_autoptr(Patch) patch = patch_new(text);
    GString *out = g_string_append(patch_replace(patch, value->span), sides[1]);
    for (int k = value->span.start; k < value->span.end; k++)
        if (text[k] == '\n')
            g_string_append_c(out, '\n');
    return patch_apply(patch);
}

char *lpp_set_named(const char *text, const char *settings, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(settings, -1);
    g_auto(GStrv) each = g_regex_split_simple("[,;](?=\\s*\\pL\\w*\\s*=)", valid, 0, 0);
    char *edited = each[0] ? g_strdup(text) : set_one(text, "", error);
    for (char **setting = each; edited && *setting; setting++) {
        g_autofree char *before = edited;
        edited = set_one(before, *setting, error);
    }
    return edited;
}

/* The rates of each constraint, and last of the objective, by variable, with the constant's last.
 */
static GPtrArray *tabulate_rates(const Trace *trace, bool *is_in_union)
{
    const Problem *problem = trace->problem;
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    GPtrArray *table = sparse_list_new();
    for (int i = 0; i <= problem_n_constraints(problem); i++) {
        g_ptr_array_add(table, sparse_new());
        g_hash_table_insert(
            places, i < problem_n_constraints(problem) ? problem_constraint(problem, i) : NULL,
            table->pdata[i]);
    }
    for (int j = 0; j < problem_n_variables(problem); j++)
        g_hash_table_insert(places, problem_variable(problem, j), GINT_TO_POINTER(j));
    for (guint k = 0; k < trace->rates->len; k++) {
        const Rate *rate = &g_array_index(trace->rates, Rate, k);
        Sparse *row = g_hash_table_lookup(places, rate->row);
        *is_in_union |= row == NULL;
        if (row)
            mpq_set(sparse_append(row, rate->variable ? GPOINTER_TO_INT(g_hash_table_lookup(
                                                            places, rate->variable))
                                                      : problem_n_variables(problem)),
                    rate->rate);
    }
    for (guint i = 0; i < table->len; i++)
        sparse_tidy(table->pdata[i], 0);
    return table;
}

/* Writes the table as u vᵀ, with v's first entry 1, if it has rank one. */
static bool factor(const GPtrArray *table, Sparse *u, Sparse *v)
{
    g_auto(mpq_t) inverse = RATIONAL_ZERO;
    for (int i = 0; i < (int)table->len; i++) {
        Sparse *row = table->pdata[i];
        if (row->length == 0)
            continue;
        mpq_set(sparse_append(u, i), row->entries[0].value);
        mpq_inv(inverse, row->entries[0].value);
        sparse_scale(row, inverse);
        if (u->length == 1)
            sparse_append_all(v, row);
        if (!sparse_equal(v, row))
            return false;
    }
    return true;
}

Change *lpp_change_named(const char *text, const Problem *problem, const char *name, GError **error)
{
    g_autoptr(Trace) trace = trace_name(text, name);
    if (!trace || trace->literals->len == 0)
        return refuse_option(error, _("“%s” does not name one number, as “let price = 30” would."),
                             name);
    bool is_in_union = false;
    g_autoptr(GPtrArray) table = tabulate_rates(trace, &is_in_union);
    g_autoptr(Sparse) u = sparse_new();
    g_autoptr(Sparse) v = sparse_new();
    if (trace->is_curved)
        return refuse_option(
            error,
            _("The problem does not depend on “%s” linearly, so there is no exact curve. "
              "Try values with --set."),
            name);
    const bool has_rank_one = factor(table, u, v);
    const bool is_in_objective =
        u->length > 0 && u->entries[u->length - 1].index == problem_n_constraints(problem);
    if (!has_rank_one || (is_in_objective && u->length > 1))
        return refuse_option(
            error,
            _("“%s” stands in several places that do not change together, such as a cost and a "
              "right-hand side, so there is no exact curve. Try values with --set."),
            name);
    if (u->length == 0)
        return refuse_option(error,
                             is_in_union
                                 ? _("“%s” stands only inside “either”, which a sweep leaves out.")
                                 : _("Nothing in the problem changes with “%s”."),
                             name);
    return change_new_named(problem, name, g_array_index(trace->literals, Literal, 0).value, u, v);
}
