/* How the outcome of a problem pairs with that of its dual. */
#include "lenses/duality/dual-words.h"
#include "text/solution-words.h"

enum {
    N_STATUSES = 3,
    MOST_VALUES = 8,
};

const char *words_pairing(Typeset *set, const Duality *duality)
{
    const Solution *solution = duality->primal->solution;
    g_autoptr(Typeset) dual_set = typeset_new_for_dual(set, duality->dual);
    if (duality->dual->constraint_of[0] == NONE)
        return _("With no rows, the dual has nothing to choose, and its one variable is only a "
                 "placeholder. It is feasible just when the primal is bounded.");
    if (solution->status == STATUS_OPTIMAL)
        return typeset_printf(set,
                              _("Both have an optimum, and the two are equal: %s. The dual’s is at "
                                "the shadow prices, "
                                "%s."),
                              typeset_join(set, typeset_objective_name(set), " = ",
                                           typeset_equals(set, typeset_objective_name(dual_set),
                                                          solution->objective)),
                              typeset_assignment(dual_set, duality->optimum, MOST_VALUES));
    if (solution->status == STATUS_UNBOUNDED)
        return typeset_printf(
            set,
            _("The primal is unbounded, so the dual is infeasible: any feasible y would bound %s. "
              "The improving ray %s is the weights that combine the dual’s rows into a "
              "contradiction."),
            typeset_objective_name(set), words_direction(set, solution->certificate->ray));

    g_autoptr(Vector) ray = dual_point(duality->dual, solution->certificate->multipliers);
    if (problem_sense_sign(solution->problem) < 0)
        vector_negate(ray);
    return typeset_printf(
        set,
        duality->status == STATUS_UNBOUNDED
            ? _("The primal is infeasible, and the dual is unbounded. The weights %s, which "
                "combine "
                "the rows into a contradiction, are the dual’s improving ray.")
            : _("Both are infeasible. The weights %s combine the rows into a contradiction, and "
                "would be an improving ray of the dual, but it has no point to set out from."),
        words_direction(dual_set, ray));
}

static bool can_pair(Status primal, Status dual)
{
    if (primal == STATUS_OPTIMAL || dual == STATUS_OPTIMAL)
        return primal == dual;
    return primal == STATUS_INFEASIBLE || dual == STATUS_INFEASIBLE;
}

Table *table_of_pairings(const Duality *duality)
{
    const char *const names[N_STATUSES] = {[STATUS_OPTIMAL] = _("optimal"),
                                           [STATUS_INFEASIBLE] = _("infeasible"),
                                           [STATUS_UNBOUNDED] = _("unbounded")};
    Table *table = table_new(1 + N_STATUSES);
    table_add_headings(table, "", _("Dual"), NULL);
    table_add_headings(table, _("Primal"), names[0], names[1], names[2], NULL);
    table->n_heading_rows = 2;
    for (Status primal = 0; primal <= STATUS_UNBOUNDED; primal++) {
        table_add_row(table, NONE);
        table_put(table, 0, names[primal], CELL_HEADING | CELL_LEFT);
        for (Status dual = 0; dual <= STATUS_UNBOUNDED; dual++) {
            const bool is_this =
                primal == duality->primal->solution->status && dual == duality->status;
            if (can_pair(primal, dual))
                table_put(table, 1 + (int)dual, is_this ? _("this one") : _("possible"),
                          is_this ? CELL_PIVOT : 0);
            else
                table_put(table, 1 + (int)dual, _("never"), CELL_FAINT);
        }
    }
    table_style_row(table, 2, CELL_RULE_ABOVE);
    return table;
}

const char *words_pairings(void)
{
    return _("An optimum of either gives an optimum of the other, with the same value. A feasible "
             "point of either bounds the other, so if one is unbounded, the other is infeasible. "
             "If one is infeasible, the other is unbounded if it has a point at all; and if it has "
             "none, both are infeasible.");
}
