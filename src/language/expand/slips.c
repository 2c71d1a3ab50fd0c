/* Notices of variables that were probably not meant to be variables. */
#include "language/expand/expansion.h"
#include "language/names.h"

#include <string.h>

/* A word that stands once in a row is more often a unit or a slip than a variable. */
static void notice_lone_variable(Expansion *expansion)
{
    const Problem *problem = expansion->problem;
    for (int j = 0; j < problem_n_variables(problem) && problem->sense != SENSE_NONE; j++) {
        const Variable *variable = problem_variable(problem, j);
        const Usage *usage = expansion_usage(expansion, j);
        /* "Maximize profit", with the objective on the next line, is not about a variable. */
        const bool is_heading = expansion_has_cost(expansion, j) && problem->costs->length == 1 &&
                                problem_n_variables(problem) > 1;
        if (usage->count > 1 || usage->is_member || variable->stands_for ||
            name_letter_length(variable->name) > 0 ||
            (!is_heading && (expansion_has_cost(expansion, j) ||
                             variable->first_use.start < problem->objective_source.end)))
            continue;
        findings_notice(
            &expansion->findings, NOTICE_LONE_VARIABLE, variable->first_use,
            _("“%s” stands only here, and is read as a variable. A remark goes after #."));
        return;
    }
}

static void notice_unit(Expansion *expansion)
{
    for (int j = 0; j < problem_n_variables(expansion->problem); j++) {
        const Usage *usage = expansion_usage(expansion, j);
        if (usage->is_bare && usage->n_as_unit == usage->count &&
            expansion->problem->sense != SENSE_NONE)
            findings_notice(
                &expansion->findings, NOTICE_LONE_VARIABLE,
                problem_variable(expansion->problem, j)->first_use,
                _("“%s” is read as a variable, and not as a unit. A remark goes after #."));
    }
}

/* The C of sum(i in I) w[i] x[i] <= C, or the s[i] that should have been a list. */
static void notice_missing_data(Expansion *expansion)
{
    for (int j = 0; expansion->syntax->has_indices && j < problem_n_variables(expansion->problem);
         j++) {
        const Usage *usage = expansion_usage(expansion, j);
        if (usage->n_as_side == usage->count && usage->count > 0)
            findings_notice(&expansion->findings, NOTICE_LONE_VARIABLE,
                            problem_variable(expansion->problem, j)->first_use,
                            _("“%s” is read as a variable. If it is a number, give it its value "
                              "with “let”."));
    }
}

static char *stem_of(const Variable *variable)
{
    return g_strndup(variable->name, strcspn(variable->name, G_CSET_DIGITS "_"));
}

/* The s[0] of an inventory that is given no value, or a subscript that is mistyped. */
static void notice_stray_member(Expansion *expansion)
{
    const Problem *problem = expansion->problem;
    g_autoptr(GHashTable) costed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (expansion_usage(expansion, j)->is_member &&
            expansion_usage(expansion, j)->is_in_objective && expansion->syntax->has_indices)
            g_hash_table_add(costed, stem_of(problem_variable(problem, j)));
    for (int j = 0; j < problem_n_variables(problem) && g_hash_table_size(costed) > 0; j++) {
        const Variable *variable = problem_variable(problem, j);
        const Usage *usage = expansion_usage(expansion, j);
        g_autofree char *stem = stem_of(variable);
        if (!usage->is_member || usage->is_in_objective ||
            usage->count - usage->n_with_family > 1 || !g_hash_table_contains(costed, stem))
            continue;
        g_autofree char *excerpt = span_excerpt(expansion->syntax->text, variable->first_use);
        g_ptr_array_add(
            expansion->findings.notices,
            diagnostic_new(
                NOTICE_SUBSCRIPT, expansion->syntax->text, variable->first_use,
                g_strdup_printf(_("“%s” makes the variable %s, which has no cost and stands in no "
                                  "other row. If it is known, give it a row such as “s[0] = 10”."),
                                excerpt, variable->name)));
        return;
    }
}

void expansion_notice_slips(Expansion *expansion)
{
    notice_missing_data(expansion);
    notice_lone_variable(expansion);
    notice_unit(expansion);
    notice_stray_member(expansion);
}
