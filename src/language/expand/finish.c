/* What can be settled only when the whole text has been read. */
#include "language/expand/expansion.h"
#include "language/names.h"
#include "language/reader.h"

#include <string.h>

static bool name_rows(Expansion *expansion, GPtrArray *constraints)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < constraints->len; i++) {
        Constraint *row = constraints->pdata[i];
        if (row->name && !g_hash_table_add(taken, row->name))
            return findings_fail(&expansion->findings, row->source.statement,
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

static bool check_free_variables(Expansion *expansion)
{
    for (guint i = 0; i < expansion->waiting->len; i++) {
        const Constraint *sign = expansion->waiting->pdata[i];
        if (sign->kind != CONSTRAINT_SIGN)
            continue;
        const Variable *variable =
            problem_variable(expansion->problem, sign->terms->entries[0].index);
        if (variable->is_declared_free)
            return findings_fail(&expansion->findings, sign->source.statement,
                                 _("“%s” is given a sign here, but is also declared free."),
                                 variable->name);
    }
    return true;
}

static int find_folded(const Expansion *expansion, const char *name)
{
    g_autofree char *folded = g_utf8_casefold(name, -1);
    return GPOINTER_TO_INT(g_hash_table_lookup(expansion->folded, folded)) - 1;
}

static bool check_exponents(Expansion *expansion)
{
    GHashTableIter iter;
    void *name = NULL;
    void *span = NULL;
    g_hash_table_iter_init(&iter, expansion->exponents);
    while (g_hash_table_iter_next(&iter, &name, &span)) {
        const int variable = find_folded(expansion, name);
        g_autofree char *number = span_excerpt(expansion->syntax->text, *(const Span *)span);
        if (variable != NONE)
            return findings_fail(
                &expansion->findings, *(const Span *)span,
                _("“%s” could be one number with an exponent, or hold the variable "
                  "%s. Put a space before the variable, or write the number out."),
                number, problem_variable(expansion->problem, variable)->name);
    }
    return true;
}

/* Books call the objective z and have a variable z too, which then has a cost or a sign. */
static bool check_objective_name(Expansion *expansion)
{
    const int index = expansion->names_objective
                          ? find_folded(expansion, expansion->problem->objective_name)
                          : NONE;
    if (index == NONE || expansion_has_cost(expansion, index) ||
        problem_variable(expansion->problem, index)->is_declared_free)
        return true;
    for (guint i = 0; i < expansion->waiting->len; i++) {
        const Constraint *sign = expansion->waiting->pdata[i];
        if (sign->kind == CONSTRAINT_SIGN && sign->terms->entries[0].index == index)
            return true;
    }
    return expansion_fail(expansion, problem_variable(expansion->problem, index)->first_use,
                          _("“%s” names the objective, which a row cannot refer to. Write its "
                            "terms out, or rename it."));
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

static void notice_unsigned_variables(Expansion *expansion)
{
    enum {
        MOST_NAMED = 6
    };
    g_autoptr(GArray) variables = lpp_unsigned_variables(expansion->problem);
    if (variables->len == 0)
        return;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint k = 0; k < MIN(variables->len, MOST_NAMED); k++)
        g_string_append_printf(
            names, "%s%s", k > 0 ? ", " : "",
            problem_variable(expansion->problem, g_array_index(variables, int, k))->name);
    if (variables->len > MOST_NAMED)
        g_string_append(names, ", …");
    char *message = g_strdup_printf(
        ngettext("%s has no sign restriction, so it is free and may be negative.",
                 "%s have no sign restriction, so they are free and may be negative.",
                 variables->len),
        names->str);
    const Span first =
        problem_variable(expansion->problem, g_array_index(variables, int, 0))->first_use;
    g_ptr_array_add(
        expansion->findings.notices,
        diagnostic_new(NOTICE_UNSIGNED_VARIABLES, expansion->syntax->text, first, message));
}

/* x3 beside a vector x of two entries is likelier a slip than one more variable. */
static bool check_lengths(Expansion *expansion)
{
    for (int j = 0; g_hash_table_size(expansion->known->lengths) > 0 &&
                    j < problem_n_variables(expansion->problem);
         j++) {
        const Variable *variable = problem_variable(expansion->problem, j);
        const size_t end = strcspn(variable->name, G_CSET_DIGITS "_");
        g_autofree char *stem = g_strndup(variable->name, end);
        const int length = variable->name[end] ? knowledge_length(expansion->known, stem) : NONE;
        char *rest = NULL;
        const guint64 number =
            g_ascii_strtoull(variable->name + end + (variable->name[end] == '_'), &rest, 10);
        if (length > 0 && (*rest ? expansion_usage(expansion, j)->is_member ||
                                       expansion_find_family(expansion, variable->name)
                                 : number > (guint64)length))
            return findings_fail(
                &expansion->findings, variable->first_use,
                _("The sizes do not fit: the vector “%s” has size %d, so “%s” is not in it."), stem,
                length, variable->name);
    }
    return true;
}

/* Ax and c'x are products, if only A and c had values. */
static bool check_product(Expansion *expansion, const Variable *variable)
{
    g_autofree char *name = g_strndup(variable->name, strcspn(variable->name, G_CSET_DIGITS));
    const bool is_vector = knowledge_length(expansion->known, name) > 0;
    if (!g_ascii_isalpha(name[0]) || !name[1] || (!is_vector && !g_str_equal(name, variable->name)))
        return true;
    const char *second = name + 1 + (name[1] == '\'');
    if (!g_ascii_isalpha(second[0]) || second[1])
        return true;
    if (knowledge_length(expansion->known, second) > 0 ||
        (is_vector && g_ascii_isupper(name[0]) && g_ascii_islower(*second)))
        return expansion_fail(
            expansion, (Span){variable->first_use.start, variable->first_use.start + 1},
            _("“%s” has no value. Give it one, as in c = (2, 5) or A = [1 4; 1 1]."));
    if (name[1] == '\'' ||
        (g_str_equal(name, "Ax") &&
         !expansion_has_cost(expansion, expansion_find_variable(expansion, name))))
        findings_notice(&expansion->findings, NOTICE_OWN_VARIABLE, variable->first_use,
                        _("“%s” is read as one variable. For a product, give the matrix its value, "
                          "as in A = [1 4; 1 1]."));
    return true;
}

static bool check_names(Expansion *expansion)
{
    for (int j = 0; j < problem_n_variables(expansion->problem); j++) {
        const Variable *variable = problem_variable(expansion->problem, j);
        const Usage *usage = expansion_usage(expansion, j);
        const Family *family = usage->is_bare && !usage->is_in_objective
                                   ? expansion_find_family(expansion, variable->name)
                                   : NULL;
        if (usage->has_free_index || (family && family->is_certain && strchr(variable->name, '_')))
            return expansion_fail(expansion, variable->first_use,
                                  _("The subscript of “%s” has no value. Give it some, as in “for "
                                    "t in 1..4”; or put brackets round all the terms of its sum."));
        if ((usage->is_bare || usage->is_member) && !check_product(expansion, variable))
            return false;
        if (family)
            findings_notice(
                &expansion->findings, NOTICE_OWN_VARIABLE, variable->first_use,
                _("“%s” is read as a variable of its own, since it stands beside others. "
                  "For a row for each member of its family, write x[i] and “for i in 1..4”."));
    }
    return true;
}

static void note_definitions(Expansion *expansion)
{
    for (guint k = 0; k < expansion->definitions->len; k++) {
        const Definition *definition = expansion->definitions->pdata[k];
        const Node *name = definition->statement->kind == NODE_ROWS
                               ? definition->statement->first->first
                               : definition->statement->first;
        /* A set of words may serve just to give them their places in a table. */
        const bool has_words = definition->members && definition->members->len > 0 &&
                               g_array_index(definition->members, Index, 0).word;
        if (!definition->is_used && !definition->has_variables && !has_words)
            findings_notice(&expansion->findings, NOTICE_UNUSED, name->span,
                            _("“%s” is given a value, but nothing uses it."));
        if (expansion->trace)
            g_array_append_vals(expansion->trace->definitions,
                                &(DefinitionSite){definition->statement->span, definition->is_used},
                                1);
    }
}

/* t1, t2, …, or under another letter if the text has that one. Their rows are t1_1, t1_2, …. */
static void name_auxiliaries(Expansion *expansion)
{
    Problem *problem = expansion->problem;
    g_autoptr(GString) letters = g_string_new("tuvwτ");
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (!problem_variable(problem, j)->stands_for &&
            name_letter_length(problem_variable(problem, j)->name) == 1)
            g_string_replace(
                letters, (const char[]){g_ascii_tolower(*problem_variable(problem, j)->name), '\0'},
                "", 1);
    g_string_truncate(letters, (gsize)(g_utf8_next_char(letters->str) - letters->str));
    for (int j = 0, count = 0; j < problem_n_variables(problem); j++) {
        Variable *variable = problem_variable(problem, j);
        while (variable->stands_for) {
            g_free(variable->name);
            variable->name = g_strdup_printf("%s%d", letters->str, ++count);
            if (find_folded(expansion, variable->name) == NONE)
                break;
        }
    }
}

static void add_defining_rows(Expansion *expansion)
{
    g_autofree int *counts = g_new0(int, problem_n_variables(expansion->problem));
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < expansion->written->len; i++)
        if (((Constraint *)expansion->written->pdata[i])->name)
            g_hash_table_add(taken, ((Constraint *)expansion->written->pdata[i])->name);
    for (guint i = 0; i < expansion->defining->len; i++) {
        Constraint *row = expansion->defining->pdata[i];
        const Entry *term = row->terms->entries;
        while (!problem_variable(expansion->problem, term->index)->stands_for)
            term++;
        while (row->kind == CONSTRAINT_ROW &&
               (!row->name || g_hash_table_contains(taken, row->name))) {
            g_free(row->name);
            row->name =
                g_strdup_printf("%s_%d", problem_variable(expansion->problem, term->index)->name,
                                ++counts[term->index]);
        }
        row->colour = row->kind == CONSTRAINT_ROW ? expansion->n_colours++ : NONE;
        g_ptr_array_add(expansion->written, row);
    }
    g_ptr_array_extend_and_steal(expansion->waiting, expansion->defining);
    expansion->defining = constraint_list_new();
}

/* With no title line, a comment on the first line is the title. */
static void find_title(Problem *problem, const char *text)
{
    if (problem->title || *text != '#' || g_str_has_prefix(text, LPP_OFF_MARKER))
        return;
    text += strspn(text, "#");
    problem->title = g_strstrip(g_strndup(text, strcspn(text, "\n")));
}

bool expansion_finish(Expansion *expansion)
{
    Problem *problem = expansion->problem;
    if (problem_n_variables(problem) == 0)
        return expansion_fail(
            expansion, (Span){0, 0},
            _("There are no variables yet. A problem starts like “maximize 3 x + 2 y”."));
    if (!name_rows(expansion, expansion->written) || !check_free_variables(expansion) ||
        !check_exponents(expansion) || !check_objective_name(expansion) ||
        !check_lengths(expansion) || !check_names(expansion))
        return false;
    expansion_notice_slips(expansion);
    note_definitions(expansion);
    find_title(problem, expansion->syntax->text);
    problem->has_matrices = expansion->multiplies_matrices;
    if (expansion->defining->len > 0) {
        name_auxiliaries(expansion);
        add_defining_rows(expansion);
    }
    lpp_settle_problem(problem, expansion->waiting, expansion->written);
    notice_unsigned_variables(expansion);
    return true;
}
