#include "lenses/sensitivity/what-if-words.h"

#include "lenses/sensitivity/range-words.h"

enum {
    MOST_VALUES = 8
};

static const EqualityForm *form_of(const WhatIf *what_if)
{
    return what_if->family->forms[0];
}

const char *words_home_formula(Typeset *set, const WhatIf *what_if)
{
    if (!what_if->home)
        return "";
    g_auto(Fraction) objective = FRACTION_UNSET;
    theta_tableau_objective(&objective, what_if->home);
    return words_formula(set, &objective);
}

const char *words_home_range(Typeset *set, const WhatIf *what_if)
{
    return what_if->range ? typeset_printf(set, _("for %s"), words_range(set, what_if->range)) : "";
}

/* Either half of a free variable stands for it. */
static bool has_column(const GArray *columns, const EqualityForm *form, int column)
{
    for (guint k = 0; k < columns->len; k++)
        if (g_array_index(columns, int, k) == column ||
            g_array_index(columns, int, k) == form->columns[column].twin)
            return true;
    return false;
}

/* Who has entered and who has left on the way from the home basis to these columns. */
static const char *exchange_words(Typeset *set, const WhatIf *what_if, const GArray *columns)
{
    const EqualityForm *form = form_of(what_if);
    g_autoptr(GArray) home = basis_columns(what_if->home->basis);
    g_autoptr(GArray) entered = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) left = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint k = 0; k < columns->len; k++)
        if (!has_column(home, form, g_array_index(columns, int, k)))
            g_array_append_val(entered, g_array_index(columns, int, k));
    for (guint k = 0; k < home->len; k++)
        if (!has_column(columns, form, g_array_index(home, int, k)))
            g_array_append_val(left, g_array_index(home, int, k));
    if (left->len == 0)
        return entered->len == 0
                   ? _("The same basis is optimal again.")
                   : typeset_printf(set, _("The basis gains %s."), words_basis(set, form, entered));
    return typeset_printf(set,
                          ngettext("%s enters the basis and %s leaves.",
                                   "%s enter the basis and %s leave.", left->len),
                          words_basis(set, form, entered), words_basis(set, form, left));
}

static const char *cause_words(Typeset *set, const WhatIf *what_if, End end)
{
    const EqualityForm *form = form_of(what_if);
    const Limit *limit = &what_if->range->ends[end];
    const char *place = typeset_equals(set, "θ", limit->theta);
    if (limit->cause == CAUSE_SINGULAR)
        return typeset_printf(set, _("At %s the basis is singular: its determinant is 0."), place);
    const Column *column = &form->columns[limit->column];
    const char *name = typeset_column(set, form, limit->column);
    const char *side = typeset_printf(set, end == END_LOW ? _("Below %s") : _("Above %s"), place);
    const bool is_plain =
        column->kind == COLUMN_VARIABLE &&
        (column->constraint == NONE || equality_form_keeps_variable(form, limit->column));
    if (is_plain)
        return typeset_printf(set,
                              limit->cause == CAUSE_VALUE ? _("%s, %s would be negative.")
                                                          : _("%s, it pays to raise %s."),
                              side, name);
    const char *constraint = typeset_constraint_name(set, column->constraint);
    if (column->kind == COLUMN_ARTIFICIAL)
        return typeset_printf(set, _("%s, the stand-in %s is not 0, which breaks %s."), side, name,
                              constraint);
    return typeset_printf(set,
                          limit->cause == CAUSE_VALUE
                              ? _("%s, %s would be negative, which breaks %s.")
                              : _("%s, it pays to raise %s and leave %s."),
                          side, name, constraint);
}

const char *words_end(Typeset *set, const WhatIf *what_if, End end)
{
    if (!what_if->range)
        return "";
    const Limit *limit = &what_if->range->ends[end];
    if (!limit_is_finite(limit))
        return end == END_LOW ? _("Nothing limits θ from below.")
                              : _("Nothing limits θ from above.");
    const Piece *beyond = sweep_piece(
        what_if->sweep, sweep_find_piece(what_if->sweep, (Beside){limit->theta, end_sign(end)}));
    const char *then = beyond->status == STATUS_INFEASIBLE ? _("The problem turns infeasible.")
                       : beyond->status == STATUS_UNBOUNDED
                           ? _("The problem turns unbounded.")
                           : exchange_words(set, what_if, beyond->columns);
    return typeset_join(set, cause_words(set, what_if, end), " ", then);
}

const char *words_safe_range(Typeset *set, const WhatIf *what_if)
{
    if (!what_if->safe)
        return "";
    return typeset_printf(set,
                          range_equal(what_if->safe, what_if->range)
                              ? _("The 100%% rule guarantees %s, which is the whole range.")
                              : _("The 100%% rule guarantees only %s."),
                          words_range(set, what_if->safe));
}

const char *words_result(Typeset *set, const AtTheta *at_theta)
{
    const Solution *changed = at_theta->changed->solution;
    const char *place = typeset_equals(set, "θ", at_theta->theta);
    if (changed->status != STATUS_OPTIMAL)
        return typeset_printf(set,
                              changed->status == STATUS_INFEASIBLE
                                  ? _("With %s, the problem is infeasible.")
                                  : _("With %s, the problem is unbounded."),
                              place);
    return typeset_printf(set, _("With %s, %s at %s."), place,
                          typeset_equals(set, typeset_objective_name(set), changed->objective),
                          typeset_assignment(set, changed->certificate->point, MOST_VALUES));
}

static const char *promise_words(Typeset *set, const AtTheta *at_theta)
{
    const Solution *changed = at_theta->changed->solution;
    g_auto(mpq_t) promised = RATIONAL_ZERO;
    g_auto(mpq_t) error = RATIONAL_ZERO;
    if (changed->status != STATUS_OPTIMAL || at_theta->what_if->change->kind == CHANGE_ENTRY ||
        !what_if_promise(promised, at_theta->what_if, at_theta->theta))
        return "";
    mpq_sub(error, promised, changed->objective);
    mpq_abs(error, error);
    const bool is_rhs = change_is_of_rhs(at_theta->what_if->change);
    if (rational_is_zero(error))
        return is_rhs ? _("The shadow price still holds.") : _("The same point is still optimal.");
    return typeset_printf(set,
                          is_rhs ? _("The old basis’s prices promise %s, which is %s too good.")
                                 : _("The old point would give %s, which is %s worse."),
                          typeset_number(set, promised), typeset_number(set, error));
}

static const char *holding_words(const Change *change)
{
    switch (change->kind) {
    case CHANGE_RHS:
        return _("Within the range the basis stays optimal, and its shadow prices hold.");
    case CHANGE_ENTRY:
        return _("Within the range the basis stays optimal.");
    case CHANGE_NEW_VARIABLE:
        return _("At this θ the new variable is not worth using.");
    case CHANGE_NEW_ROW:
        return _("At this θ the optimum meets the new constraint, and stays.");
    default:
        return _("Within the range the same point stays optimal.");
    }
}

static const char *beyond_words(Typeset *set, const AtTheta *at_theta)
{
    const WhatIf *what_if = at_theta->what_if;
    const Beside place = {at_theta->theta, 0};
    const Piece *piece = sweep_piece(what_if->sweep, sweep_find_piece(what_if->sweep, place));
    const Stretch *stretch = sweep_find_stretch(what_if->sweep, place);
    const char *span = words_range(set, stretch->span);
    if (piece->status != STATUS_OPTIMAL)
        return typeset_printf(set,
                              piece->status == STATUS_INFEASIBLE ? _("It is infeasible for %s.")
                                                                 : _("It is unbounded for %s."),
                              span);
    const char *words = typeset_printf(set, _("Here %s, for %s."),
                                       words_formula(set, &stretch->typical->objective), span);
    /* At a tie, the basis must be the one whose point is told. */
    g_autoptr(GArray) columns = basis_columns(at_theta->changed->solution->basis);
    if (what_if->home)
        words = typeset_join(set, exchange_words(set, what_if, columns), " ", words);
    return typeset_join(set, words, " ", promise_words(set, at_theta));
}

const char *words_outcome(Typeset *set, const AtTheta *at_theta)
{
    const WhatIf *what_if = at_theta->what_if;
    for (End end = END_LOW; what_if->range && end <= END_HIGH; end++) {
        const Limit *limit = &what_if->range->ends[end];
        if (!limit_is_finite(limit) || !mpq_equal(limit->theta, at_theta->theta))
            continue;
        if (limit->is_open)
            return typeset_join(set, cause_words(set, what_if, end), " ",
                                beyond_words(set, at_theta));
        return typeset_join(set, _("This is an end of the range."), " ",
                            words_end(set, what_if, end));
    }
    return what_if_is_home(what_if, at_theta->theta) ? holding_words(what_if->change)
                                                     : beyond_words(set, at_theta);
}

const char *words_share(Typeset *set, const AtTheta *at_theta)
{
    const WhatIf *what_if = at_theta->what_if;
    g_auto(mpq_t) share = RATIONAL_ZERO;
    if (!what_if->safe || rational_is_zero(at_theta->theta))
        return "";
    const char *truth = what_if_is_home(what_if, at_theta->theta)
                            ? _("In fact the basis still holds.")
                            : _("In fact the basis has changed.");
    if (!what_if_share(share, what_if, at_theta->theta))
        return typeset_join(set,
                            _("One of these may not change this way at all, so the 100% rule says "
                              "nothing."),
                            " ", truth);
    mpz_mul_ui(mpq_numref(share), mpq_numref(share), 100);
    mpq_canonicalize(share);
    const TypesetOptions options = set->options;
    set->options.decimals = true;
    const char *percent = typeset_number(set, share);
    set->options = options;
    if (range_has(what_if->safe, at_theta->theta))
        return typeset_printf(
            set,
            _("The changes use %s%% of what is allowable, so by the 100%% rule the basis holds."),
            percent);
    return typeset_join(
        set,
        typeset_printf(
            set, _("The changes use %s%% of what is allowable, so the 100%% rule says nothing."),
            percent),
        " ", truth);
}
