#include "lenses/duality/dual-words.h"

#include "text/statement.h"

#include "base/translation.h"
#include "language/writer.h"
#include "simplex/textbook/tableau.h"
#include "text/solution-words.h"

Typeset *typeset_new_for_dual(const Typeset *set, const Dual *dual)
{
    return typeset_new(dual->problem, set->options);
}

static const char *sign_words(Typeset *set, const char *name, int sign)
{
    if (sign == 0)
        return typeset_printf(set, _("%s free"), name);
    return typeset_printf(set, "%s %s 0", name, typeset_relation((Relation)-sign));
}

static int primal_sign(const Dual *dual, int variable)
{
    const int sign = dual->sign_of[variable];
    return sign == NONE ? 0 : -problem_constraint(dual->primal, sign)->relation;
}

static void add_rule(Table *table, const char *primal, const char *result, const char *rule,
                     int constraint)
{
    table_add_row(table, NONE);
    table_put(table, 0, primal, CELL_LEFT)->constraint = constraint;
    table_put(table, 1, result, CELL_LEFT)->constraint = constraint;
    table_put(table, 2, rule, CELL_LEFT | CELL_FAINT);
}

/* The rules go by whether a sign is the one that the textbook problem has. */
static const char *row_rule(int sign)
{
    return sign > 0 ? _("usual") : sign < 0 ? _("reversed") : _("equation");
}

static const char *variable_rule(int sign)
{
    return sign > 0 ? _("usual") : sign < 0 ? _("reversed") : _("free");
}

Table *table_of_sign_rules(Typeset *set, const Dual *dual)
{
    g_autoptr(Typeset) dual_set = typeset_new_for_dual(set, dual);
    Table *table = table_new(3);
    table_add_headings(table, _("Primal"), _("Dual"), _("Rule"), NULL);
    table_style_row(table, 0, CELL_LEFT);
    for (int k = 0; k < problem_n_variables(dual->problem) && dual->constraint_of[k] != NONE; k++) {
        const int index = dual->constraint_of[k];
        const Constraint *priced = problem_constraint(dual->primal, index);
        const int sign = dual_variable_sign(dual, k);
        add_rule(table,
                 priced->name ? typeset_printf(set, _("%s is %s"), priced->name,
                                               typeset_relation(priced->relation))
                              : typeset_constraint(set, priced),
                 sign_words(set, typeset_variable(dual_set, k), sign), row_rule(sign), index);
    }
    for (int j = 0; j < problem_n_variables(dual->primal); j++) {
        const char *name = typeset_variable(set, j);
        add_rule(table, sign_words(set, name, primal_sign(dual, j)),
                 typeset_printf(set, _("row %s is %s"), name,
                                typeset_relation(problem_constraint(dual->problem, j)->relation)),
                 variable_rule(primal_sign(dual, j)), NONE);
        table_style_row(table, table->n_rows - 1, j == 0 ? CELL_RULE_ABOVE : 0);
    }
    table_style_row(table, 1, CELL_RULE_ABOVE);
    return table;
}

const char *words_sign_rules(const Dual *dual)
{
    return problem_sense_sign(dual->primal) > 0
               ? _("For a maximum, the usual ≤ row gets a variable ≥ 0, and the usual variable ≥ 0 "
                   "gets a ≥ row. Reversing one reverses its partner. An equation pairs with a "
                   "free variable.")
               : _("For a minimum, the usual ≥ row gets a variable ≥ 0, and the usual variable ≥ 0 "
                   "gets a ≤ row. Reversing one reverses its partner. An equation pairs with a "
                   "free variable.");
}

static bool has_words_for_names(const Problem *problem)
{
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (name_letter_length(problem_variable(problem, j)->name) == 0)
            return true;
    return false;
}

/* Zeros too, since such variables are read in the order in which they appear. */
static void write_every_cost(Problem *problem)
{
    g_autoptr(Vector) costs = sparse_to_vector(problem->costs, problem_n_variables(problem));
    sparse_truncate(problem->costs, 0);
    for (int j = 0; j < costs->length; j++)
        mpq_set(sparse_append(problem->costs, j), costs->at[j]);
}

char *dual_as_text(Typeset *set, const Dual *dual, bool explains)
{
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    g_autoptr(Problem) problem = problem_copy(dual->problem);
    if (has_words_for_names(problem))
        write_every_cost(problem);
    GString *title = g_string_new(_("The dual"));
    for (int k = 0; k < problem_n_variables(problem) && dual->constraint_of[k] != NONE; k++) {
        const char *name = problem_variable(problem, k)->name;
        const char *priced = typeset_constraint_name(set, dual->constraint_of[k]);
        if (!g_str_equal(name, priced))
            g_string_append_printf(g_string_append_c(title, '\n'), _("%s prices %s"), name, priced);
    }
    if (explains) {
        g_autoptr(Table) rules = table_of_sign_rules(set, dual);
        g_string_append_printf(title, "\n\n%s\n", words_sign_rules(dual));
        table_print(rules, title);
    }
    problem->title = g_strchomp(g_string_free(title, FALSE));
    return lpp_write(problem);
}

Table *table_of_dual(Typeset *set, const Dual *dual)
{
    const Problem *problem = dual->problem;
    const int width = problem_n_variables(problem);
    const int height = problem_n_variables(dual->primal);
    if ((long)width * height > LIMIT_TABLEAU_ENTRIES)
        return NULL;
    g_autoptr(Typeset) dual_set = typeset_new_for_dual(set, dual);
    dual_set->keeps_decimals = problem_constraint(problem, 0)->source.has_decimals;
    Table *table = table_new_statement(dual_set);
    for (int j = 0; j < height; j++)
        table_add_constraint(dual_set, table, typeset_variable(set, j),
                             problem_constraint(problem, j));
    table_add_row(table, NONE);
    for (int k = 0; k < width; k++) {
        table_put(table, 1 + k,
                  sign_words(set, typeset_variable(dual_set, k), dual_variable_sign(dual, k)),
                  CELL_TERM);
        for (int row = 0; row < table->n_rows; row++)
            table_cell(table, row, 1 + k)->constraint = dual->constraint_of[k];
    }
    return table;
}

const char *words_dual_solution(Typeset *set, const Duality *duality, int step)
{
    const Problem *dual = duality->dual->problem;
    g_autoptr(Vector) y = duality_solution_at(duality, step);
    g_autoptr(Typeset) dual_set = typeset_new_for_dual(set, duality->dual);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, dual, y);
    const Walk *walk = duality->route.walk;
    const char *place =
        typeset_printf(set, _("The basis at %s has the prices %s, with %s."),
                       words_direction(set, duality->route.points->pdata[step]),
                       typeset_assignment(dual_set, y, 6),
                       typeset_equals(set, typeset_objective_name(dual_set), value));
    const int broken = problem_first_broken(dual, y);
    if (broken != NONE)
        return typeset_join(
            set, place, " ",
            typeset_printf(set, _("They break %s in the dual, so this basis proves nothing yet."),
                           typeset_constraint(dual_set, problem_constraint(dual, broken))));
    return typeset_join(
        set, place, " ",
        problem_is_feasible_at(walk->form->problem, duality->route.points->pdata[step])
            ? _("They are feasible in the dual, so both points are optimal.")
            : _("They are feasible in the dual, but the point is not feasible in the primal."));
}
