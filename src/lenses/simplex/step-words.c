#include "lenses/simplex/step-words.h"

#include "lenses/simplex/practice-words.h"
#include "model/discrete.h"

static const char *phase_name(const Walk *walk, Phase phase)
{
    switch (phase) {
    case PHASE_ONE:
        return _("Phase I");
    case PHASE_BIG_M:
        return _("Big M");
    case PHASE_DUAL:
        return _("Dual simplex");
    case PHASE_DUAL_ONE:
        return _("Dual phase I");
    default:
        return walk_step(walk, 0)->phase == PHASE_TWO ? "" : _("Phase II");
    }
}

const char *words_step_title(Typeset *set, const Walk *walk, int step)
{
    const int pivots = walk_pivots_before(walk, step);
    const char *place =
        pivots == 0
            ? _("Start")
            : typeset_printf(set, ngettext("After %d pivot", "After %d pivots", pivots), pivots);
    return typeset_join(set, phase_name(walk, walk_step(walk, step)->phase), " · ", place);
}

static const char *column_name(Typeset *set, const Tableau *tableau, int column)
{
    return typeset_column(set, tableau->basis->form, column);
}

static const char *goal_of(Typeset *set, const Tableau *tableau)
{
    return words_goal(set, tableau->step.phase, 1);
}

static const char *entering_words(Typeset *set, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    const char *entering = column_name(set, tableau, step->entering);
    const char *goal = goal_of(set, tableau);
    const char *rate = words_rate(set, tableau, step->entering, 1);
    if (step->move == MOVE_TIE)
        return typeset_printf(set,
                              _("This point is optimal, but %s can enter with no change in %s."),
                              entering, goal);
    switch (step->rule) {
    case RULE_BLAND:
        return typeset_printf(set,
                              _("%s enters, as the first column that raises %s (by %s a unit)."),
                              entering, goal, rate);
    case RULE_GREATEST:
        return typeset_printf(set, _("%s enters, since its whole edge raises %s the most."),
                              entering, goal);
    case RULE_STEEPEST:
        return typeset_printf(set, _("%s enters, since its edge raises %s most steeply."), entering,
                              goal);
    default:
        return typeset_printf(set, _("%s enters, since it raises %s fastest (by %s a unit)."),
                              entering, goal, rate);
    }
}

static bool ratio_is_tied(const Tableau *tableau, mpq_srcptr least)
{
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    for (int row = 0; row < tableau_n_rows(tableau); row++)
        if (row != tableau->step.row &&
            tableau_ratio(ratio, tableau, row, tableau->step.entering) && mpq_equal(ratio, least))
            return true;
    return false;
}

static const char *leaving_words(Typeset *set, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    const char *leaving = column_name(set, tableau, step->leaving);
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    tableau_ratio(ratio, tableau, step->row, step->entering);
    if (rational_is_zero(ratio))
        return typeset_printf(set,
                              _("%s leaves at once, being 0 already: the basis changes, but the "
                                "point does not move."),
                              leaving);
    const char *stop = typeset_equals(set, column_name(set, tableau, step->entering), ratio);
    return typeset_printf(
        set,
        ratio_is_tied(tableau, ratio)
            ? _("%s leaves, as the lowest of the columns that reach 0 together at %s.")
            : _("%s leaves, since it reaches 0 first, at %s."),
        leaving, stop);
}

static const char *dual_leaving_words(Typeset *set, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    const char *leaving = typeset_equals(set, column_name(set, tableau, step->leaving),
                                         tableau_value(tableau, step->row));
    switch (step->rule) {
    case RULE_BLAND:
        return typeset_printf(set, _("%s leaves, as the lowest column that is negative."), leaving);
    case RULE_GREATEST:
        return typeset_printf(set, _("%s leaves, since mending it lowers the bound the most."),
                              leaving);
    case RULE_STEEPEST:
        return typeset_printf(set, _("%s leaves, since mending it lowers the bound most steeply."),
                              leaving);
    default:
        return typeset_printf(set, _("%s leaves, being the most negative."), leaving);
    }
}

static const char *pivot_words(Typeset *set, const Tableau *tableau, Beat beat)
{
    const bool is_dual = marks_of(tableau, BEAT_WHOLE).has_dual_ratios;
    const char *choice = is_dual ? dual_leaving_words(set, tableau) : entering_words(set, tableau);
    const char *ratios = is_dual ? typeset_printf(set,
                                                  _("%s enters, since its ratio is the smallest, "
                                                    "so that no reduced cost changes sign."),
                                                  column_name(set, tableau, tableau->step.entering))
                                 : leaving_words(set, tableau);
    return typeset_join(set, beat == BEAT_RATIOS ? "" : choice, " ",
                        beat == BEAT_CHOICE ? "" : ratios);
}

static const char *done_words(Typeset *set, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    return typeset_printf(set,
                          rational_is_zero(tableau_value(tableau, step->row))
                              ? _("The pivot on %s has put %s in the place of %s. It is the same "
                                  "point, under another basis.")
                              : _("The pivot on %s has put %s in the place of %s."),
                          typeset_number(set, tableau_entry(tableau, step->row, step->entering)),
                          column_name(set, tableau, step->entering),
                          column_name(set, tableau, step->leaving));
}

static const char *drive_out_words(Typeset *set, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    return typeset_printf(
        set,
        phase_is_dual(step->phase)
            ? _("An equation has no slack to start from, so its stand-in %s gives way to %s.")
            : _("The artificial variable %s is 0 but still basic, so %s takes its place. The point "
                "does not move."),
        column_name(set, tableau, step->leaving), column_name(set, tableau, step->entering));
}

static const char *next_phase_words(Typeset *set, const Tableau *tableau)
{
    const Basis *basis = tableau->basis;
    if (tableau->step.phase == PHASE_DUAL_ONE)
        return _("No value is negative, so the point is feasible. Primal pivots take up the real "
                 "objective from here.");
    if (tableau->step.phase == PHASE_DUAL)
        return typeset_printf(
            set,
            basis_is_feasible(basis)
                ? _("This basis is not dual feasible, since %s raises %s. But it is feasible, so "
                    "primal pivots go on from it.")
                : _("This basis is not dual feasible, since %s raises %s. The way on: give every "
                    "nonbasic column the stand-in cost −1, find a feasible basis by dual pivots, "
                    "and finish with primal ones."),
            column_name(set, tableau, tableau->step.entering), goal_of(set, tableau));
    for (int row = 0; row < tableau_n_rows(tableau); row++)
        if (equality_form_is_artificial(basis->form, basis->basic[row]))
            return _("Every artificial variable is 0, so the point is feasible. A row that still "
                     "has one reads 0 = 0: it is redundant, and phase II drops it.");
    return _("Every artificial variable is 0, so the point is feasible. Phase II takes up the real "
             "objective from here.");
}

static const char *optimal_words(Typeset *set, const Tableau *tableau)
{
    const Problem *problem = set->problem;
    if (problem->sense == SENSE_NONE)
        return _("The point is feasible, and there is no objective to improve.");
    g_auto(mpq_t) value = RATIONAL_ZERO;
    rational_set_signed(value, problem_sense_sign(problem), tableau->objective.value);
    const char *optimum = typeset_equals(set, typeset_objective_name(set), value);
    const bool is_dual = phase_is_dual(tableau->step.phase);
    if (problem_is_discrete(problem))
        return is_dual
                   ? typeset_printf(set,
                                    _("No value is negative, so %s is optimal for the relaxation."),
                                    optimum)
                   : typeset_printf(
                         set,
                         _("No column raises %s any further, so %s is optimal for the relaxation."),
                         goal_of(set, tableau), optimum);
    if (is_dual)
        return typeset_printf(
            set, _("No value is negative, so the point is feasible at last, and %s is optimal."),
            optimum);
    return typeset_printf(set, _("No column raises %s any further, so %s is optimal."),
                          goal_of(set, tableau), optimum);
}

static const char *infeasible_words(Typeset *set, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    if (step->phase == PHASE_BIG_M)
        return _("No column lowers the artificial variables any further, and they are not all 0: "
                 "the problem is infeasible.");
    if (!phase_is_dual(step->phase))
        return typeset_printf(set,
                              _("No column raises %s beyond %s, so the artificial variables cannot "
                                "all be 0: the problem is infeasible."),
                              goal_of(set, tableau), words_rate(set, tableau, NONE, 1));
    const int column = tableau->basis->basic[step->row];
    if (equality_form_is_artificial(tableau->basis->form, column))
        return typeset_printf(set,
                              _("The marked row reads 0 = %s, so the equations contradict each "
                                "other: the problem is infeasible."),
                              typeset_number(set, tableau_value(tableau, step->row)));
    return typeset_printf(
        set, _("%s, and no column can raise it: the problem is infeasible."),
        typeset_equals(set, column_name(set, tableau, column), tableau_value(tableau, step->row)));
}

static const char *move_words(Typeset *set, const Walk *walk, const Tableau *tableau, Beat beat)
{
    const Step *step = &tableau->step;
    switch (step->move) {
    case MOVE_PIVOT:
    case MOVE_TIE:
        return step->is_chosen ? words_pivot_verdict(set, tableau, step->row, step->entering)
                               : pivot_words(set, tableau, beat);
    case MOVE_DRIVE_OUT:
        return drive_out_words(set, tableau);
    case MOVE_NEXT_PHASE:
        return next_phase_words(set, tableau);
    case MOVE_OPTIMAL:
        return optimal_words(set, tableau);
    case MOVE_UNBOUNDED:
        return typeset_printf(set,
                              _("%s raises %s, and no row limits it, so the problem is unbounded."),
                              column_name(set, tableau, step->entering), goal_of(set, tableau));
    case MOVE_INFEASIBLE:
        return infeasible_words(set, tableau);
    case MOVE_CYCLED:
        return typeset_printf(
            set, _("This is the basis of “%s” again, so the rule would go round for ever."),
            words_step_title(set, walk, step->repeats));
    case MOVE_TOO_LONG:
        return _("The walk stops here, at the limit of 20,000 steps. Another rule may be quicker.");
    default:
        if (step->repeats == NONE)
            return "";
        return typeset_printf(set,
                              _("This is the basis of “%s” again: you have gone round in a cycle."),
                              words_step_title(set, walk, step->repeats));
    }
}

const char *words_step_heading(Typeset *set, const Walk *walk, const Tableau *tableau, int step)
{
    g_autoptr(Vector) point = basis_point(tableau->basis);
    return typeset_join(set, words_step_title(set, walk, step), ": ",
                        typeset_assignment(set, point, 12));
}

const char *words_step_reason(Typeset *set, const Walk *walk, const Tableau *tableau, Beat beat)
{
    const Step *step = &tableau->step;
    if (beat == BEAT_DONE)
        return done_words(set, tableau);
    const bool escapes = step->repeats != NONE && step->move < MOVE_CYCLED;
    return typeset_join(
        set, escapes ? _("This basis has come round again, so Bland’s rule takes over.") : "", " ",
        move_words(set, walk, tableau, beat));
}

const char *words_cycle(Typeset *set, const Walk *walk)
{
    const int first =
        walk_ending(walk)->move == MOVE_CYCLED ? walk_ending(walk)->repeats : walk_length(walk);
    const char *lines = "";
    for (int k = first; k < walk_length(walk); k++) {
        g_autofree int *basic = walk_basic_at(walk, k);
        g_autoptr(GArray) columns = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(int)),
                                                        basic, (guint)walk->form->n_equations);
        const char *arrow = k == first ? "╭▸" : k == walk_length(walk) - 1 ? "╰─" : "│ ";
        lines = typeset_join(set, lines, "\n",
                             typeset_printf(set, "%s %d: %s", arrow, walk_pivots_before(walk, k),
                                            typeset_columns(set, walk->form, columns)));
    }
    return lines;
}

const char *words_rule(Rule rule)
{
    static const char *const names[N_RULES] = {[RULE_DANTZIG] = N_("Dantzig"),
                                               [RULE_BLAND] = N_("Bland"),
                                               [RULE_GREATEST] = N_("Greatest gain"),
                                               [RULE_STEEPEST] = N_("Steepest edge")};
    return _(names[rule]);
}

Table *table_of_rules(const SimplexRun *simplex)
{
    static const char *const endings[] = {
        [MOVE_OPTIMAL] = N_("optimal"),       [MOVE_UNBOUNDED] = N_("unbounded"),
        [MOVE_INFEASIBLE] = N_("infeasible"), [MOVE_CYCLED] = N_("cycles"),
        [MOVE_TOO_LONG] = N_("too long"),     [MOVE_OPEN] = N_("not finished")};
    Table *table = table_new(3);
    table_add_headings(table, _("Rule"), _("Pivots"), _("Ending"), NULL);
    table_cell(table, 0, 2)->style |= CELL_LEFT;
    for (Rule rule = 0; rule < N_RULES; rule++) {
        const Walk *walk = simplex->by_rule[rule].walk;
        g_autofree char *count = g_strdup_printf("%d", walk_pivots_before(walk, walk_length(walk)));
        table_add_row(table, (int)rule);
        table_put(table, 0, words_rule(rule), CELL_LEFT);
        table_put(table, 1, count, 0);
        table_put(table, 2, _(endings[walk_ending(walk)->move]), CELL_LEFT);
    }
    table_style_row(table, 1, CELL_RULE_ABOVE);
    return table;
}
