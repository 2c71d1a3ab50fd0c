#include "lenses/integer/integer-words.h"

#include "lenses/integer/hull.h"
#include "solve/integer/tighten.h"
#include "text/solution-words.h"

const char *words_finding(Typeset *set, const Standing *standing)
{
    const int count = MIN(standing->n_nodes, standing->node_limit);
    if (standing->finding != FINDING_LIMIT)
        return words_status(set, (Status)standing->finding,
                            standing->point ? standing->objective.number : NULL);
    return typeset_printf(set,
                          count < standing->node_limit
                              ? ngettext("Stopped after %d node", "Stopped after %d nodes", count)
                              : ngettext("Stopped at the limit of %d node",
                                         "Stopped at the limit of %d nodes", count),
                          count);
}

const char *words_level(Typeset *set, Status status, mpq_srcptr number)
{
    if (status == STATUS_OPTIMAL)
        return typeset_number(set, number);
    return status == STATUS_INFEASIBLE            ? _("none")
           : problem_sense_sign(set->problem) > 0 ? "∞"
                                                  : "−∞";
}

const char *words_finding_detail(Typeset *set, const Standing *standing)
{
    const char *point =
        standing->point ? typeset_assignment(set, standing->point, MOST_VALUES) : NULL;
    if (standing->finding == FINDING_INFEASIBLE)
        return standing->problem->unions->len > 0
                   ? _("No choice of pieces leaves a feasible point.")
                   : _("No integer point meets the constraints.");
    if (standing->ray)
        return typeset_printf(set, _("from %s in steps of %s"), point,
                              words_direction(set, standing->ray));
    if (standing->finding == FINDING_OPTIMAL)
        return typeset_printf(
            set, standing->tie == TIE_FOUND ? _("at %s, and at other points too") : _("at %s"),
            point);
    return typeset_join(
        set,
        typeset_printf(set, _("Incumbent: %s.  Best bound: %s."),
                       words_level(set, standing->objective.status, standing->objective.number),
                       words_level(set, standing->bound.status, standing->bound.number)),
        "\n",
        point ? typeset_printf(set, _("The best point so far, not proved optimal, is %s."), point)
              : NULL);
}

static void add_point(Typeset *set, Table *table, const char *name, const Vector *point,
                      bool is_feasible)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, set->problem, point);
    table_add_row(table, NONE);
    table_put(table, 0, name, CELL_LEFT);
    table_put(table, 1, is_feasible ? typeset_number(set, value) : C_("a point", "infeasible"), 0);
    table_put(table, 2, words_direction(set, point), CELL_LEFT);
}

Table *table_of_optima(Typeset *set, const Solution *relaxed, const Standing *standing)
{
    if (relaxed->status != STATUS_OPTIMAL || set->problem->sense == SENSE_NONE)
        return NULL;
    const Vector *point = relaxed->certificate->point;
    Table *table = table_new(3);
    table_add_headings(table, "", typeset_objective_name(set), _("At"), NULL);
    table_cell(table, 0, 2)->style |= CELL_LEFT;
    add_point(set, table, _("Relaxation"), point, true);
    table_style_row(table, 1, CELL_RULE_ABOVE);
    if (standing && standing->point) {
        add_point(set, table,
                  standing->finding == FINDING_OPTIMAL ? _("Optimum") : _("Best so far"),
                  standing->point, true);
        table_style_row(table, 2, CELL_STRONG);
    }
    g_autoptr(Vector) rounded = problem_round_point(set->problem, point);
    if (vector_compare(rounded, point) != 0)
        add_point(set, table, _("Rounded"), rounded, problem_accepts(set->problem, rounded));
    return table;
}

static const char *rounding_words(Typeset *set, const Vector *point, const Standing *optimum)
{
    g_autoptr(Vector) rounded = problem_round_point(set->problem, point);
    const int broken = problem_first_broken(set->problem, rounded);
    if (vector_compare(rounded, point) == 0)
        return "";
    if (broken != NONE)
        return typeset_printf(set, _("Rounding to the nearest breaks %s."),
                              typeset_constraint_name(set, broken));
    if (!problem_accepts(set->problem, rounded))
        return _("Rounding to the nearest lands in no piece.");
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, set->problem, rounded);
    if (!optimum)
        return _("Rounding to the nearest is feasible.");
    return mpq_equal(value, optimum->objective.number)
               ? _("Here rounding to the nearest happens to be optimal.")
               : _("Rounding to the nearest is feasible, but not optimal.");
}

const char *words_gap(Typeset *set, const Solution *relaxed, const Standing *standing)
{
    if (relaxed->status == STATUS_INFEASIBLE)
        return _("Even the relaxation is infeasible.");
    if (relaxed->status == STATUS_UNBOUNDED)
        return _("The relaxation is unbounded, so it gives no bound and nothing to round.");
    if (set->problem->sense == SENSE_NONE)
        return "";
    const Standing *optimum = standing && standing->finding == FINDING_OPTIMAL ? standing : NULL;
    const char *words = "";
    g_auto(mpq_t) gap = RATIONAL_ZERO;
    if (optimum) {
        mpq_sub(gap, relaxed->objective, optimum->objective.number);
        mpq_abs(gap, gap);
        words =
            rational_is_zero(gap)
                ? _("There is no gap: the relaxation does no better.")
                : typeset_printf(set, _("The gap to the relaxation’s %s is %s."),
                                 typeset_number(set, relaxed->objective), typeset_number(set, gap));
    } else if (standing && standing->finding == FINDING_INFEASIBLE) {
        words = _("The relaxation has an optimum, but none of its points will do.");
    }
    return typeset_join(set, words, " ", rounding_words(set, relaxed->certificate->point, optimum));
}

const char *words_hull(Typeset *set, const Region *hull, const Region *relaxation)
{
    if (!hull)
        return _("The hull is past the limits of 16 variables, 500 facets and 20,000 nodes.");
    if (hull->dimension < 0)
        return _("With no feasible point, the hull is empty.");
    if (hull_is_whole(hull, relaxation))
        return set->problem->unions->len > 0
                   ? _("The hull is the whole of the relaxation.")
                   : _("The polyhedron is already integral: it is its own hull, so the relaxation "
                       "is exact for every objective.");
    const int corners = region_n_corners(hull);
    if (corners == 0)
        return _("The hull holds whole lines, so it has no corners.");
    return typeset_printf(set,
                          ngettext("The hull has %d corner. Over it, a linear program would reach "
                                   "the true optimum for every objective.",
                                   "The hull has %d corners. Over it, a linear program would reach "
                                   "the true optimum for every objective.",
                                   corners),
                          corners);
}

static Constraint *in_lowest_terms(const Constraint *constraint)
{
    Constraint *plain = constraint_copy(constraint);
    const bool starts_negative =
        plain->terms->length > 0 && rational_sign(plain->terms->entries[0].value) < 0;
    constraint_make_primitive(plain);
    if (starts_negative)
        constraint_turn_round(plain);
    return plain;
}

static int find_same(const Problem *problem, const Constraint *facet)
{
    g_autoptr(Constraint) wanted = in_lowest_terms(facet);
    for (int i = 0; i < problem_n_written(problem); i++) {
        g_autoptr(Constraint) own = in_lowest_terms(problem_written(problem, i));
        if (constraint_says_the_same(own, wanted))
            return i;
    }
    return NONE;
}

Table *table_of_hull(Typeset *set, const Region *hull)
{
    if (!hull || hull->dimension < 0 || problem_n_constraints(hull->problem) == 0)
        return NULL;
    Table *table = table_new(2);
    table_add_headings(table, _("Inequality"), C_("where an inequality comes from", "From"), NULL);
    table_cell(table, 0, 1)->style |= CELL_LEFT;
    for (int i = 0; i < problem_n_constraints(hull->problem); i++) {
        const Constraint *facet = problem_constraint(hull->problem, i);
        const int same = find_same(set->problem, facet);
        const char *name = same == NONE ? _("new") : problem_written(set->problem, same)->name;
        table_add_row(table, NONE);
        table_put(table, 0, typeset_constraint(set, facet),
                  CELL_LEFT | (same == NONE ? CELL_STRONG : 0))
            ->constraint = same;
        table_put(table, 1, name ? name : _("as written"), CELL_LEFT)->constraint = same;
    }
    table_style_row(table, 1, CELL_RULE_ABOVE);
    return table;
}

static bool cuts_optimum(const CutCheck *check, const Solution *relaxed)
{
    return relaxed->status == STATUS_OPTIMAL &&
           !constraint_holds(check->cut, relaxed->certificate->point);
}

const char *words_cut_check_verdict(const CutCheck *check, const Solution *relaxed)
{
    if (check->validity != CUT_VALID)
        return check->validity == CUT_INVALID ? _("Not valid") : _("Undecided");
    return cuts_optimum(check, relaxed) ? _("A valid cut") : _("Valid, but no cut");
}

const char *words_cut_check(Typeset *set, const CutCheck *check, const Solution *relaxed)
{
    const char *witness = check->witness ? words_direction(set, check->witness) : NULL;
    const char *validity = _("There is no feasible point for it to remove.");
    if (check->validity == CUT_INVALID)
        validity = typeset_printf(set, _("It removes %s, which is feasible."), witness);
    else if (check->validity == CUT_UNDECIDED)
        validity = typeset_printf(
            set, _("Within the limit of %d nodes, no feasible point was found that it removes."),
            LIMIT_CHECK_NODES);
    else if (witness)
        validity = typeset_printf(
            set,
            constraint_is_tight(check->cut, check->witness)
                ? _("It keeps every feasible point, and can go no further: it touches %s.")
                : _("It keeps every feasible point, and could be moved in as far as %s."),
            witness);
    if (relaxed->status != STATUS_OPTIMAL)
        return typeset_join(set, validity, " ", _("The relaxation has no optimum to cut off."));
    return typeset_join(set, validity, " ",
                        typeset_printf(set,
                                       cuts_optimum(check, relaxed)
                                           ? _("It cuts off the relaxation’s optimum, %s.")
                                           : _("It does not cut off the relaxation’s optimum, %s."),
                                       words_direction(set, relaxed->certificate->point)));
}

const char *words_formulation(Typeset *set, const Formulation *formulation)
{
    if (formulation->problem)
        return _(
            "Each piece gets a binary, and exactly one of those is 1. While a piece’s binary is 0, "
            "its rows give way by just as much as the other pieces need.");
    const char *left = typeset_sum(set, formulation->unlimited->terms, NULL);
    return typeset_printf(
        set,
        formulation->is_above
            ? _("A bound is missing. To switch %s off, a formulation needs an upper limit on %s in "
                "the other pieces, and there is none. Add one outside the “either”.")
            : _("A bound is missing. To switch %s off, a formulation needs a lower limit on %s in "
                "the other pieces, and there is none. Add one outside the “either”."),
        typeset_constraint(set, formulation->unlimited), left);
}

Table *table_of_formulation(const Typeset *set, const Formulation *formulation)
{
    const Problem *mixed = formulation->problem;
    if (!mixed)
        return NULL;
    g_autoptr(Typeset) own = typeset_new(mixed, set->options);
    Table *table = table_new(2);
    table->n_heading_rows = 0;
    table->is_tight = true;
    for (int i = problem_n_constraints(set->problem); i < problem_n_constraints(mixed); i++) {
        const Constraint *row = problem_constraint(mixed, i);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        int origin = problem_n_written(set->problem) - 1;
        while (origin != NONE && (row->colour == NONE ||
                                  problem_written(set->problem, origin)->colour != row->colour))
            origin--;
        table_add_row(table, NONE);
        table_put(table, 0, row->name, CELL_LEFT)->constraint = origin;
        table_put(table, 1, typeset_constraint(own, row), CELL_LEFT)->constraint = origin;
    }
    return table;
}
