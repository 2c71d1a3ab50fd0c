/* What a change means, said as one would say it to a manager. All of it is read off the curve, and
 * not off one basis, so it is true at a degenerate optimum too. */
#include "lenses/sensitivity/range-words.h"
#include "lenses/sensitivity/what-if-words.h"

enum {
    MOST_TERMS = 6
};

static const char *then(Typeset *set, const char *first, const char *second)
{
    return typeset_join(set, first, " ", second);
}

static const char *spans_with(Typeset *set, const Sweep *sweep, Status status)
{
    const char *spans = "";
    g_autoptr(Range) run = NULL;
    for (int k = 0; k <= (int)sweep->stretches->len; k++) {
        const Stretch *stretch = k < (int)sweep->stretches->len ? sweep_stretch(sweep, k) : NULL;
        if (stretch && stretch->typical->status == status) {
            run = run ? run : range_copy(stretch->span);
            limit_copy(&run->ends[END_HIGH], &stretch->span->ends[END_HIGH]);
        } else if (run) {
            spans = typeset_join(set, spans, "; ", words_range(set, run));
            g_clear_pointer(&run, range_free);
        }
    }
    return spans;
}

static const char *no_cure_words(const WhatIf *what_if)
{
    const Change *change = what_if->change;
    if (what_if->study->solution->status == STATUS_UNBOUNDED)
        return change_is_of_rhs(change)
                   ? _("No θ gives it an optimum: a right-hand side moves a boundary, but cannot "
                       "turn it to cut off the ray.")
                   : _("No θ gives it an optimum.");
    return change_is_of_costs(change)
               ? _("No θ makes it feasible: costs have no say in that.")
               : _("No θ makes it feasible: a conflict remains whatever θ is.");
}

/* For a problem that has no optimum as it is written. */
static const char *cure_words(Typeset *set, const WhatIf *what_if)
{
    const bool is_infeasible = what_if->study->solution->status == STATUS_INFEASIBLE;
    const char *optimal = spans_with(set, what_if->sweep, STATUS_OPTIMAL);
    const char *unbounded = spans_with(set, what_if->sweep, STATUS_UNBOUNDED);
    const char *words = is_infeasible
                            ? _("As written the problem is infeasible, so it has no prices.")
                            : _("As written the problem is unbounded, so it has no prices.");
    if (*optimal)
        words = then(set, words, typeset_printf(set, _("It has an optimum for %s."), optimal));
    if (is_infeasible && *unbounded)
        return then(set, words,
                    typeset_printf(set, _("It is feasible but unbounded for %s."), unbounded));
    return *optimal ? words : then(set, words, no_cure_words(what_if));
}

static const Stretch *stretch_beside_zero(const WhatIf *what_if, End end)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    return sweep_find_stretch(what_if->sweep, (Beside){zero, end_sign(end)});
}

static const char *unit_format(End end, bool raises)
{
    if (end == END_HIGH)
        return raises ? _("Each unit more raises %s by %s, for %s.")
                      : _("Each unit more lowers %s by %s, for %s.");
    return raises ? _("Each unit less raises %s by %s, for %s.")
                  : _("Each unit less lowers %s by %s, for %s.");
}

static const char *unit_words(Typeset *set, const WhatIf *what_if, End end)
{
    const Stretch *stretch = stretch_beside_zero(what_if, end);
    if (stretch->typical->status == STATUS_INFEASIBLE)
        return end == END_HIGH ? _("Any more makes the problem infeasible.")
                               : _("Any less makes the problem infeasible.");
    if (stretch->typical->status == STATUS_UNBOUNDED)
        return end == END_HIGH ? _("Any more makes the problem unbounded.")
                               : _("Any less makes the problem unbounded.");
    g_auto(mpq_t) size = RATIONAL_ZERO;
    g_autoptr(Range) span = range_copy(stretch->span);
    limit_place(&span->ends[end_opposite(end)], size, false);
    mpq_srcptr slope = stretch->typical->objective.above.slope;
    if (rational_is_zero(slope))
        return typeset_printf(set,
                              end == END_HIGH ? _("More leaves %s as it is, for %s.")
                                              : _("Less leaves %s as it is, for %s."),
                              typeset_objective_name(set), words_range(set, span));
    mpq_abs(size, slope);
    return typeset_printf(set, unit_format(end, rational_sign(slope) == end_sign(end)),
                          typeset_objective_name(set), typeset_number(set, size),
                          words_range(set, span));
}

/* Where the basis's range is not the range of its price. */
static const char *degeneracy_words(Typeset *set, const WhatIf *what_if)
{
    g_auto(Fraction) own = FRACTION_UNSET;
    theta_tableau_objective(&own, what_if->home);
    const Range *held = what_if->range;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Stretch *stretch = stretch_beside_zero(what_if, end);
        if (stretch->typical->status == STATUS_OPTIMAL &&
            fraction_equal(&stretch->typical->objective, &own))
            held = stretch->span;
    }
    const bool is_rhs = change_is_of_rhs(what_if->change);
    const char *words = "";
    if (stretch_beside_zero(what_if, END_LOW) != stretch_beside_zero(what_if, END_HIGH))
        words = is_rhs ? _("The optimum is degenerate, so no one price serves for both ways.")
                       : _("The optimum is tied, so no one rate serves for both ways.");
    if (range_equal(held, what_if->range))
        return words;
    return then(
        set, words,
        typeset_printf(set,
                       is_rhs ? _("The basis holds only for %s, but its price of %s holds for %s.")
                              : _("The basis holds only for %s, but its rate of %s holds for %s."),
                       words_range(set, what_if->range), typeset_number(set, own.above.slope),
                       words_range(set, held)));
}

static const char *role_words(Typeset *set, const WhatIf *what_if)
{
    const Change *change = what_if->change;
    const Solution *solution = what_if->study->solution;
    if (!change_is_single(change, NULL))
        return "";
    if (change_is_of_costs(change)) {
        const int variable = change_variable(change);
        const char *name = typeset_variable(set, variable);
        const char *value = typeset_equals(set, name, solution->certificate->point->at[variable]);
        return rational_is_zero(solution->reduced_costs->at[variable])
                   ? typeset_printf(set, _("θ is added to the cost of %s, and the optimum has %s."),
                                    name, value)
                   : typeset_printf(set, _("The optimum holds %s, with a reduced cost of %s."),
                                    value,
                                    typeset_number(set, solution->reduced_costs->at[variable]));
    }
    const Constraint *row = problem_constraint(change->problem, change_row(change));
    if (row->relation == RELATION_EQUAL)
        return "";
    g_auto(mpq_t) slack = RATIONAL_ZERO;
    constraint_slack(slack, row, solution->certificate->point);
    if (!rational_is_zero(slack))
        return typeset_printf(set, _("%s has %s to spare."), row->name, typeset_number(set, slack));
    return typeset_printf(set,
                          row->relation == RELATION_AT_MOST
                              ? _("%s is binding, and more on its right side loosens it.")
                              : _("%s is binding, and more on its right side tightens it."),
                          row->name);
}

static const char *entry_words(Typeset *set, const WhatIf *what_if)
{
    const Change *change = what_if->change;
    const Certificate *proof = what_if->study->solution->certificate;
    const char *name = typeset_variable(set, change_variable(change));
    g_auto(mpq_t) slope = RATIONAL_ZERO;
    g_auto(mpq_t) root = RATIONAL_ZERO;
    mpq_srcptr price = proof->multipliers->at[change_row(change)];
    mpq_srcptr value = proof->point->at[change_variable(change)];
    mpq_mul(slope, price, value);
    mpq_neg(slope, slope);
    const char *rate = typeset_printf(
        set, _("In this basis %s sets out with the slope −(price × %s) = −%s·%s = %s."),
        typeset_objective_name(set), name, typeset_factor(set, price), typeset_factor(set, value),
        typeset_number(set, slope));
    if (!linear_root(root, &what_if->home->determinant))
        return then(set, _("The determinant of the basis does not change."), rate);
    return then(
        set,
        typeset_printf(set,
                       _("%s is basic, so the basis itself changes: every number is divided "
                         "by %s, and at %s the basis is singular."),
                       name,
                       typeset_linear(set, what_if->home->determinant.constant,
                                      what_if->home->determinant.slope, "θ"),
                       typeset_equals(set, "θ", root)),
        rate);
}

/* "8/5·2 + 11/5·1", and its value. */
static const char *priced_column(Typeset *set, const WhatIf *what_if, mpq_ptr worth)
{
    const Vector *prices = what_if->study->solution->certificate->multipliers;
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    const char *sum = "";
    int count = 0;
    for (int i = 0; i < prices->length; i++) {
        sparse_get(entry, problem_constraint(set->problem, i)->terms,
                   change_variable(what_if->change));
        rational_add_product(worth, prices->at[i], entry);
        if (!rational_is_zero(entry) && count++ < MOST_TERMS)
            sum = typeset_join(set, sum, " + ",
                               typeset_join(set, typeset_factor(set, prices->at[i]), "·",
                                            typeset_factor(set, entry)));
    }
    return typeset_join(set, sum, " + ", count > MOST_TERMS ? "…" : "");
}

static const char *pricing_words(Typeset *set, const WhatIf *what_if)
{
    const char *name = typeset_variable(set, change_variable(what_if->change));
    const bool is_maximum = problem_sense_sign(set->problem) > 0;
    g_auto(mpq_t) worth = RATIONAL_ZERO;
    const char *sum = priced_column(set, what_if, worth);
    const char *words =
        typeset_printf(set, _("At the shadow prices, a unit of %s takes up yᵀa = %s."), name,
                       typeset_join(set, sum, " = ", typeset_number(set, worth)));

    const Sweep *sweep = what_if->sweep;
    const Stretch *idle = sweep_stretch(sweep, is_maximum ? 0 : (int)sweep->stretches->len - 1);
    const Limit *even = &idle->span->ends[is_maximum ? END_HIGH : END_LOW];
    if (!limit_is_finite(even))
        return then(set, words, _("But the rows leave it no room, whatever θ is."));
    if (!mpq_equal(even->theta, worth))
        words =
            then(set, words, _("But the optimum is degenerate, and other prices ask more of it."));
    return then(set, words,
                typeset_printf(set,
                               is_maximum
                                   ? _("It breaks even at a profit of %s, and pays above that.")
                                   : _("It breaks even at a cost of %s, and pays below that."),
                               typeset_equals(set, "θ", even->theta)));
}

static const char *cutting_words(Typeset *set, const WhatIf *what_if)
{
    const Constraint *row = problem_constraint(set->problem, change_row(what_if->change));
    const Solution *solution = what_if->study->solution;
    g_auto(mpq_t) left = RATIONAL_ZERO;
    sparse_dot(left, row->terms, solution->certificate->point);
    return typeset_printf(
        set,
        constraint_holds(row, solution->certificate->point)
            ? _("At the optimum its left side is %s, so as typed it changes nothing.")
            : _("At the optimum its left side is %s, so as typed it cuts that point off. The basis "
                "is still dual feasible, so the dual simplex method goes on from it."),
        typeset_number(set, left));
}

const char *words_meaning(Typeset *set, const WhatIf *what_if)
{
    if (!what_if->home)
        return cure_words(set, what_if);
    if (what_if->change->kind == CHANGE_ENTRY)
        return change_is_single(what_if->change, NULL) ? entry_words(set, what_if) : "";
    if (what_if->change->kind == CHANGE_NEW_VARIABLE)
        return pricing_words(set, what_if);
    if (what_if->change->kind == CHANGE_NEW_ROW)
        return cutting_words(set, what_if);
    const char *units =
        then(set, unit_words(set, what_if, END_HIGH), unit_words(set, what_if, END_LOW));
    return then(set, then(set, role_words(set, what_if), units), degeneracy_words(set, what_if));
}
