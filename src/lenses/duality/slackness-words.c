/* Complementary slackness: in each pair, one of the two is 0. */
#include "lenses/duality/dual-words.h"
#include "text/solution-words.h"

enum {
    MOST_VALUES = 8
};

typedef struct {
    const char *name;
    int constraint;
    mpq_srcptr own; /* a slack, or a variable's value */
    const char *partner;
    mpq_srcptr partners_value; /* NULL if there is no y */
    bool must_be_zero;
    bool is_broken;
} Pair;

static void add_pair(Typeset *set, Table *table, Pair pair)
{
    table_add_row(table, NONE);
    table_put(table, 0, pair.name, CELL_LEFT)->constraint = pair.constraint;
    table_put(table, 1, typeset_number(set, pair.own),
              rational_is_zero(pair.own) ? CELL_STRONG : 0);
    table_put(table, 2, pair.partner, CELL_LEFT | CELL_RULE_LEFT)->constraint = pair.constraint;
    if (pair.partners_value) {
        table_put(table, 3, typeset_number(set, pair.partners_value),
                  rational_is_zero(pair.partners_value) ? CELL_STRONG : 0);
        table_put(table, 4, pair.is_broken ? "✗" : "✓", 0);
    } else {
        table_put(table, 3, pair.must_be_zero ? _("must be 0") : "?", CELL_FAINT);
    }
    table_style_row(table, table->n_rows - 1, pair.is_broken ? CELL_MARKED : 0);
}

static void add_pair_headings(Table *table, const char *name, const char *own, const char *partner)
{
    table_add_headings(table, name, own, partner, _("Value"), NULL);
    table_cell(table, table->n_rows - 1, 2)->style |= CELL_LEFT | CELL_RULE_LEFT;
}

Table *table_of_pairs(Typeset *set, const SlacknessCheck *check)
{
    const Dual *dual = check->duality->dual;
    g_autoptr(Typeset) dual_set = typeset_new_for_dual(set, dual);
    g_auto(mpq_t) slack = RATIONAL_ZERO;
    Table *table = table_new(5);
    table->n_heading_rows = 0;
    add_pair_headings(table, _("Row"), _("Slack"), _("Price"));
    for (int k = 0; k < problem_n_variables(dual->problem) && dual->constraint_of[k] != NONE; k++) {
        const int index = dual->constraint_of[k];
        const Constraint *priced = problem_constraint(dual->primal, index);
        mpq_srcptr price = check->y ? check->y->at[k] : NULL;
        constraint_slack(slack, priced, check->point);
        add_pair(set, table,
                 (Pair){typeset_constraint_name(set, index), index, slack,
                        typeset_variable(dual_set, k), price, slackness_forces_zero(check, k),
                        price ? dual_variable_sign(dual, k) * rational_sign(price) < 0
                              : !constraint_holds(priced, check->point)});
    }
    add_pair_headings(table, _("Variable"), _("Value"), _("Dual row"));
    table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE);
    for (int j = 0; j < check->point->length; j++) {
        const int sign = dual->sign_of[j];
        const Constraint *row = problem_constraint(dual->problem, j);
        if (check->y)
            constraint_slack(slack, row, check->y);
        add_pair(set, table,
                 (Pair){typeset_variable(set, j), NONE, check->point->at[j], _("its slack"),
                        check->y ? slack : NULL, slackness_forces_equation(check, j),
                        check->y ? !constraint_holds(row, check->y)
                                 : sign != NONE &&
                                       !constraint_holds(problem_constraint(dual->primal, sign),
                                                         check->point)});
    }
    return table;
}

const char *words_slackness_verdict(Typeset *set, const SlacknessCheck *check)
{
    return typeset_printf(set,
                          check->kind == SLACKNESS_OPTIMAL      ? _("Yes: %s is optimal.")
                          : check->kind == SLACKNESS_INFEASIBLE ? _("No: %s is not feasible.")
                                                                : _("No: %s is not optimal."),
                          words_direction(set, check->point));
}

/* "y₃ = 0, 3y₁ + y₂ + y₃ = 7" */
static const char *demands(Typeset *dual_set, const SlacknessCheck *check)
{
    const Problem *dual = dual_set->problem;
    const char *list = "";
    int count = 0;
    for (int k = 0; k < problem_n_variables(dual); k++)
        if (slackness_forces_zero(check, k) && count++ < MOST_VALUES)
            list = typeset_join(dual_set, list, ", ",
                                typeset_join(dual_set, typeset_variable(dual_set, k), " = ", "0"));
    for (int j = 0; j < check->point->length; j++) {
        if (!slackness_forces_equation(check, j) || count++ >= MOST_VALUES)
            continue;
        g_autoptr(Constraint) equation = constraint_copy(problem_constraint(dual, j));
        equation->relation = RELATION_EQUAL;
        list = typeset_join(dual_set, list, ", ", typeset_constraint(dual_set, equation));
    }
    return typeset_join(dual_set, list, ", ", count > MOST_VALUES ? "…" : "");
}

const char *words_slackness_reason(Typeset *set, const SlacknessCheck *check)
{
    const Dual *dual = check->duality->dual;
    if (check->kind == SLACKNESS_INFEASIBLE) {
        const Constraint *broken = problem_constraint(dual->primal, check->broken);
        g_auto(mpq_t) left = RATIONAL_ZERO;
        sparse_dot(left, broken->terms, check->point);
        return typeset_printf(
            set, _("It breaks %s: the left side is %s."),
            typeset_join(set, broken->name, ", ", typeset_constraint(set, broken)),
            typeset_number(set, left));
    }
    g_autoptr(Typeset) dual_set = typeset_new_for_dual(set, dual);
    const char *asked = demands(dual_set, check);
    asked = *asked ? typeset_printf(set, _("Complementary slackness asks for %s."), asked)
                   : _("Complementary slackness asks for nothing here.");
    if (check->kind == SLACKNESS_NO_PRICES)
        return typeset_join(set, asked, " ", _("No prices meet all of that."));
    const char *y = typeset_assignment(dual_set, check->y, MOST_VALUES);
    if (check->kind == SLACKNESS_OPTIMAL)
        return typeset_join(
            set, asked, " ",
            typeset_printf(
                set, _("The prices %s do that and are feasible in the dual, which proves it."), y));
    return typeset_join(
        set, asked, " ",
        typeset_printf(
            set,
            check->is_only_y ? _("That gives %s, which breaks %s in the dual.")
                             : _("One solution is %s, which breaks %s in the dual, and every other "
                                 "breaks something too."),
            y, typeset_constraint(dual_set, problem_constraint(dual->problem, check->broken))));
}

const char *words_slackness_advice(Typeset *set, const SlacknessCheck *check)
{
    if (!check->direction)
        return "";
    const Problem *primal = check->duality->dual->primal;
    const char *name = typeset_objective_name(set);
    const char *direction = words_direction(set, check->direction);
    if (!check->better)
        return typeset_printf(set, _("In the direction %s, %s improves without end."), direction,
                              name);
    g_auto(mpq_t) before = RATIONAL_ZERO;
    g_auto(mpq_t) after = RATIONAL_ZERO;
    problem_objective_at(before, primal, check->point);
    problem_objective_at(after, primal, check->better);
    return typeset_printf(
        set, _("A better direction is %s. It leads to %s, and takes %s from %s to %s."), direction,
        words_direction(set, check->better), name, typeset_number(set, before),
        typeset_number(set, after));
}
