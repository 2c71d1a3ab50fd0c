#include "report/step-words.h"

#include <glib/gi18n.h>

const char *words_goal(Typeset *set, Phase phase)
{
    if (phase == PHASE_ONE)
        return typeset_auxiliary_name(set);
    return typeset_join(set, set->problem->sense == SENSE_MINIMIZE ? "−" : "", "",
                        typeset_objective_name(set));
}

const char *words_step_title(Typeset *set, const Walk *walk, int step)
{
    const int pivots = walk_pivots_before(walk, step);
    const char *place =
        pivots == 0
            ? _("Start")
            : typeset_printf(set, ngettext("After %d pivot", "After %d pivots", pivots), pivots);
    if (walk_step(walk, 0)->phase != PHASE_ONE)
        return place;
    return typeset_join(set,
                        walk_step(walk, step)->phase == PHASE_ONE ? _("Phase I") : _("Phase II"),
                        " · ", place);
}

static const char *column_name(Typeset *set, const Tableau *tableau, int column)
{
    return typeset_column(set, tableau->basis->form, column);
}

static const char *entering_words(Typeset *set, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    const char *entering = column_name(set, tableau, step->entering);
    const char *goal = words_goal(set, step->phase);
    const char *rate = typeset_number(set, tableau->reduced_costs->at[step->entering]);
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
    for (int row = 0; row < tableau->basis->values->length; row++)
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

static const char *next_phase_words(const Tableau *tableau)
{
    const Basis *basis = tableau->basis;
    for (int row = 0; row < basis->values->length; row++)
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
    rational_set_signed(value, problem_sense_sign(problem), tableau->objective);
    return typeset_printf(set, _("No column raises %s any further, so %s is optimal."),
                          words_goal(set, tableau->step.phase),
                          typeset_equals(set, typeset_objective_name(set), value));
}

static const char *move_words(Typeset *set, const Walk *walk, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    const char *goal = words_goal(set, step->phase);
    switch (step->move) {
    case MOVE_PIVOT:
        return typeset_join(set, entering_words(set, tableau), " ", leaving_words(set, tableau));
    case MOVE_DRIVE_OUT:
        return typeset_printf(set,
                              _("The artificial variable %s is 0 but still basic, so %s takes its "
                                "place. The point does not move."),
                              column_name(set, tableau, step->leaving),
                              column_name(set, tableau, step->entering));
    case MOVE_NEXT_PHASE:
        return next_phase_words(tableau);
    case MOVE_OPTIMAL:
        return optimal_words(set, tableau);
    case MOVE_UNBOUNDED:
        return typeset_printf(set,
                              _("%s raises %s, and no row limits it, so the problem is unbounded."),
                              column_name(set, tableau, step->entering), goal);
    case MOVE_INFEASIBLE:
        return typeset_printf(set,
                              _("No column raises %s beyond %s, so the artificial variables cannot "
                                "all be 0: the problem is infeasible."),
                              goal, typeset_number(set, tableau->objective));
    case MOVE_CYCLED:
        return typeset_printf(
            set, _("This is the basis of “%s” again, so the rule would go round for ever."),
            words_step_title(set, walk, step->repeats));
    default:
        return _("The walk stops here, at the limit of 20,000 steps. Another rule may be quicker.");
    }
}

const char *words_step_reason(Typeset *set, const Walk *walk, const Tableau *tableau)
{
    const Step *step = &tableau->step;
    const char *preface = "";
    if (step->repeats != NONE && step->move != MOVE_CYCLED)
        preface = _("This basis has come round again, so Bland’s rule takes over.");
    return typeset_join(set, preface, " ", move_words(set, walk, tableau));
}

const char *words_tableau_too_large(void)
{
    return _("The tableau is not shown, since it is past the limit of 100,000 entries.");
}
