/* Weak duality by hand: multipliers combine the rows into one inequality, which may bound z. */
#include "lenses/duality/dual-words.h"

enum {
    MOST_TERMS = 8
};

const char *words_combination(Typeset *set, const Dual *dual, const Vector *y)
{
    if (vector_is_zero(y))
        return _("No row is used yet. Raise a multiplier to add one in.");
    GString *sum = g_string_new(NULL);
    int count = 0;
    for (int k = 0; k < y->length && dual->constraint_of[k] != NONE; k++)
        if (!rational_is_zero(y->at[k]) && count++ < MOST_TERMS)
            typeset_append_term(
                set, sum, y->at[k],
                typeset_printf(set, "(%s)", typeset_constraint_name(set, dual->constraint_of[k])));
    g_string_append(sum, count > MOST_TERMS ? " + …" : "");
    g_autoptr(Constraint) combined = dual_combine(dual, y);
    const char *left =
        combined->terms->length > MOST_TERMS ? "yᵀAx" : typeset_sum(set, combined->terms, NULL);
    return typeset_printf(set, "%s:\n%s %s %s", typeset_take_sum(set, sum), left,
                          typeset_relation(combined->relation), typeset_number(set, combined->rhs));
}

Table *table_of_comparison(Typeset *set, const Dual *dual, const Vector *y)
{
    Table *table = table_new(4);
    table_add_headings(table, _("Variable"), _("Combined"), _("Must be"), NULL);
    g_auto(mpq_t) combined = RATIONAL_ZERO;
    for (int j = 0; j < problem_n_variables(dual->primal); j++) {
        const Constraint *row = problem_constraint(dual->problem, j);
        const bool holds = constraint_holds(row, y);
        sparse_dot(combined, row->terms, y);
        table_add_row(table, NONE);
        table_put(table, 0, typeset_variable(set, j), CELL_LEFT);
        table_put(table, 1, typeset_number(set, combined), 0);
        table_put(
            table, 2,
            typeset_join(set, typeset_relation(row->relation), " ", typeset_number(set, row->rhs)),
            CELL_TERM);
        table_put(table, 3, holds ? "✓" : "✗", 0);
        table_style_row(table, table->n_rows - 1,
                        (holds ? 0 : CELL_MARKED) | (j == 0 ? CELL_RULE_ABOVE : 0));
    }
    return table;
}

static const char *no_bound_words(Typeset *set, const Duality *duality, int variable)
{
    const char *words = typeset_printf(
        set,
        duality->dual->sign_of[variable] == NONE
            ? _("This proves no bound: %s may have either sign, so its coefficient must equal the "
                "objective’s.")
            : _("This proves no bound: its coefficient of %s does not cover the objective’s."),
        typeset_variable(set, variable));
    return typeset_join(set, words, " ",
                        duality->status == STATUS_INFEASIBLE
                            ? _("No multipliers can, since the dual is infeasible.")
                            : "");
}

static const char *gap_words(Typeset *set, const Solution *solution, mpq_srcptr bound)
{
    if (solution->status != STATUS_OPTIMAL)
        return _(
            "No point is feasible, so other multipliers prove ever tighter bounds, without end.");
    g_auto(mpq_t) gap = RATIONAL_ZERO;
    mpq_sub(gap, bound, solution->objective);
    mpq_abs(gap, gap);
    if (rational_is_zero(gap))
        return _("The optimum reaches that bound, so no gap is left: these multipliers are optimal "
                 "in the dual.");
    return typeset_printf(set, _("The optimum is %s, so a gap of %s is left."),
                          typeset_number(set, solution->objective), typeset_number(set, gap));
}

const char *words_bound(Typeset *set, const Duality *duality, const Vector *y)
{
    const Dual *dual = duality->dual;
    const int wrong = dual_first_wrong_sign(dual, y);
    if (wrong != NONE)
        return typeset_printf(set,
                              _("The multiplier of %s has the wrong sign. It turns that inequality "
                                "round, so the sum proves nothing."),
                              typeset_constraint_name(set, dual->constraint_of[wrong]));
    const int broken = problem_first_broken(dual->problem, y);
    if (broken != NONE)
        return no_bound_words(set, duality, broken);

    g_auto(mpq_t) bound = RATIONAL_ZERO;
    problem_objective_at(bound, dual->problem, y);
    const char *proved = typeset_printf(
        set, _("Every coefficient covers the objective’s, so %s %s %s at every feasible point."),
        typeset_objective_name(set), typeset_relation((Relation)problem_sense_sign(dual->primal)),
        typeset_number(set, bound));
    return typeset_join(set, proved, " ", gap_words(set, duality->primal->solution, bound));
}
