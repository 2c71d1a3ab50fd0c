#include "lenses/simplex/practice-words.h"

static const char *name_of(Typeset *set, const Tableau *tableau, int column)
{
    return typeset_column(set, tableau->basis->form, column);
}

static const char *goal_of(Typeset *set, const Tableau *tableau)
{
    return words_goal(set, tableau->step.phase, 1);
}

static const char *leaving_region_words(Typeset *set, const Tableau *tableau, int row, int column,
                                        int culprit)
{
    g_auto(mpq_t) length = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    mpq_div(length, tableau_value(tableau, row), tableau_entry(tableau, row, column));
    const char *reached = typeset_equals(set, name_of(set, tableau, column), length);
    if (culprit == column)
        return typeset_printf(
            set,
            _("That pivot is negative, so it goes backwards to %s, out of the region. Only a row "
              "that the entering variable uses up can stop it."),
            reached);
    const int culprit_row = tableau->basis->row_of[culprit];
    mpq_set(value, tableau_value(tableau, culprit_row));
    rational_subtract_product(value, length, tableau_entry(tableau, culprit_row, column));
    return typeset_printf(set,
                          _("Going as far as %s makes %s, so the point has left the region. The "
                            "row with the smallest ratio must leave."),
                          reached, typeset_equals(set, name_of(set, tableau, culprit), value));
}

static const char *legal_words(Typeset *set, const Tableau *tableau, PivotKind kind, int row,
                               int column)
{
    const char *entering = name_of(set, tableau, column);
    const char *leaving = name_of(set, tableau, tableau->basis->basic[row]);
    const char *goal = goal_of(set, tableau);
    if (kind == PIVOT_STALLS)
        return typeset_printf(
            set, _("Legal: %s replaces %s. That was 0 already, so the point does not move."),
            entering, leaving);
    if (kind == PIVOT_IS_LEVEL)
        return typeset_printf(set,
                              _("Legal: %s replaces %s. Its reduced cost is 0, so the point moves "
                                "but %s stays as it is."),
                              entering, leaving, goal);
    return typeset_printf(set,
                          phase_is_dual(tableau->step.phase)
                              ? _("Good: %s replaces %s, and the bound on %s comes down.")
                              : _("Good: %s replaces %s, and %s rises."),
                          entering, leaving, goal);
}

const char *words_pivot_verdict(Typeset *set, const Tableau *tableau, int row, int column)
{
    const PivotVerdict verdict = check_pivot(tableau, row, column);
    const char *entering = name_of(set, tableau, column);
    const char *leaving = name_of(set, tableau, tableau->basis->basic[row]);
    switch (verdict.kind) {
    case PIVOT_ON_BASIC:
        return typeset_printf(set, _("%s is in the basis already. Choose a column that is not."),
                              entering);
    case PIVOT_ON_ZERO:
        return typeset_printf(
            set, _("That entry is 0: %s does not depend on %s, so they cannot change places."),
            leaving, entering);
    case PIVOT_LEAVES_REGION:
        return leaving_region_words(set, tableau, row, column, verdict.culprit);
    case PIVOT_SPOILS_OPTIMALITY:
        return typeset_printf(
            set,
            _("Now %s would raise %s, so the basis is no longer dual feasible. The column with the "
              "smallest ratio, among the negative entries, must enter."),
            name_of(set, tableau, verdict.culprit), goal_of(set, tableau));
    case PIVOT_LOSES:
        if (phase_is_dual(tableau->step.phase))
            return typeset_printf(
                set, _("%s was not negative, so this goes backwards: the bound on %s rises."),
                leaving, goal_of(set, tableau));
        return typeset_printf(
            set,
            _("The point is still feasible, but %s has fallen: each unit of %s changes it by %s."),
            goal_of(set, tableau), entering, words_rate(set, tableau, column, 1));
    default:
        return legal_words(set, tableau, verdict.kind, row, column);
    }
}

const char *words_call_verdict(Typeset *set, const Tableau *tableau, Move call)
{
    const CallVerdict verdict = check_call(tableau, call);
    switch (verdict.kind) {
    case CALL_CAN_IMPROVE:
        return typeset_printf(set, _("Not yet: %s would still raise %s."),
                              name_of(set, tableau, verdict.culprit), goal_of(set, tableau));
    case CALL_NOT_FEASIBLE:
        return typeset_printf(
            set, _("Not from this tableau: with %s, its point is not even feasible."),
            typeset_equals(set, name_of(set, tableau, verdict.culprit),
                           tableau_value(tableau, tableau->basis->row_of[verdict.culprit])));
    case CALL_IS_FEASIBLE:
        return _("No: this very point is feasible.");
    case CALL_IS_BOUNDED:
        return typeset_printf(
            set,
            _("Not from this tableau: that needs a column that raises %s, and that no row limits."),
            goal_of(set, tableau));
    case CALL_CAN_MEND:
        return _("Not from this tableau: every negative value has a column that can raise it.");
    default:
        return _("Right.");
    }
}

static const char *ending_hint(const Step *step, int level)
{
    if (level < 2)
        return _("Before you pivot, ask whether this tableau already tells how it ends.");
    if (step->move == MOVE_OPTIMAL)
        return step->phase == PHASE_ONE || step->phase == PHASE_DUAL_ONE
                   ? _("The point is feasible, so the first phase is done.")
                   : _("The point is feasible and no column improves it, so it is optimal.");
    return step->move == MOVE_UNBOUNDED
               ? _("The marked column improves the objective, and no row limits it.")
               : _("The point is not feasible, and no column can bring it nearer.");
}

const char *words_hint(Typeset *set, const Tableau *tableau, Rule rule, int level, Marks *marks)
{
    Tableau suggested = *tableau;
    const Step *step = &suggested.step;
    suggested.step = suggest_step(tableau, rule);
    *marks = marks_of(&suggested, level < 2 ? BEAT_DONE : level == 2 ? BEAT_CHOICE : BEAT_WHOLE);
    if (step->move != MOVE_PIVOT)
        return ending_hint(step, level);
    const bool is_dual = phase_is_dual(step->phase);
    const char *entering = name_of(set, tableau, step->entering);
    const char *leaving = name_of(set, tableau, tableau->basis->basic[step->row]);
    if (level < 2)
        return is_dual ? _("Look for a basic variable whose value is negative.")
                       : typeset_printf(set, _("Look for a nonbasic variable that would raise %s."),
                                        goal_of(set, tableau));
    if (level == 2)
        return is_dual
                   ? typeset_printf(set,
                                    _("Let %s leave. Of the columns that can raise it, which costs "
                                      "least for each unit?"),
                                    leaving)
                   : typeset_printf(
                         set, _("Let %s enter. As it grows, which basic variable reaches 0 first?"),
                         entering);
    return typeset_printf(set, _("The smallest ratio says: %s enters, and %s leaves."), entering,
                          leaving);
}
