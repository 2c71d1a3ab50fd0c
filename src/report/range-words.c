#include "report/range-words.h"

#include "report/solution-words.h"

#include <glib/gi18n.h>

enum {
    MOST_TERMS = 8
};

static const char *plus_theta(Typeset *set, Parameter parameter)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_auto(mpq_t) one = RATIONAL_ZERO;
    parameter_value(value, set->problem, parameter);
    mpq_set_ui(one, 1, 1);
    return typeset_linear(set, value, one, "θ");
}

static const char *changed_objective(Typeset *set, int variable)
{
    const Problem *problem = set->problem;
    const char *term =
        typeset_printf(set, "(%s)%s", plus_theta(set, (Parameter){PARAMETER_COST, variable}),
                       typeset_variable(set, variable));
    if (problem_n_variables(problem) > MOST_TERMS)
        return typeset_printf(set, "… + %s + …", term);
    g_autoptr(Vector) costs = sparse_to_vector(problem->costs, problem_n_variables(problem));
    GString *sum = g_string_new(NULL);
    for (int j = 0; j < costs->length; j++) {
        if (j == variable)
            g_string_append_printf(sum, "%s%s", sum->len > 0 ? " + " : "", term);
        else
            typeset_append_term(set, sum, costs->at[j], typeset_variable(set, j));
    }
    typeset_append_term(set, sum, problem->constant, NULL);
    return typeset_take_sum(set, sum);
}

const char *words_parameter(Typeset *set, Parameter parameter)
{
    if (parameter.kind == PARAMETER_COST)
        return typeset_join(set, typeset_objective_name(set), " = ",
                            changed_objective(set, parameter.index));
    const Constraint *row = problem_constraint(set->problem, parameter.index);
    return typeset_printf(set, "%s: %s %s %s", row->name,
                          row->terms->length > MOST_TERMS ? "…"
                                                          : typeset_sum(set, row->terms, NULL),
                          typeset_relation(row->relation), plus_theta(set, parameter));
}

const char *words_objective_formula(Typeset *set, const Solution *changed, Parameter parameter,
                                    mpq_srcptr theta)
{
    mpq_srcptr slope = parameter_slope(changed, parameter);
    g_auto(mpq_t) intercept = RATIONAL_ZERO;
    mpq_set(intercept, changed->objective);
    rational_subtract_product(intercept, slope, theta);
    return typeset_printf(set, "%s(θ) = %s", typeset_objective_name(set),
                          typeset_linear(set, intercept, slope, "θ"));
}

const char *words_theta_range(Typeset *set, const Range *range)
{
    const Limit *low = &range->ends[END_LOW];
    const Limit *high = &range->ends[END_HIGH];
    const char *from = words_limit(set, range, END_LOW, NULL);
    const char *to = words_limit(set, range, END_HIGH, NULL);
    if (!limit_is_finite(low) && !limit_is_finite(high))
        return "−∞ < θ < ∞";
    if (!limit_is_finite(low) || !limit_is_finite(high))
        return limit_is_finite(low) ? typeset_printf(set, "θ ≥ %s", from)
                                    : typeset_printf(set, "θ ≤ %s", to);
    return mpq_equal(low->theta, high->theta) ? "θ = 0"
                                              : typeset_printf(set, "%s ≤ θ ≤ %s", from, to);
}

static const char *swap_words(Typeset *set, const Study *study, Parameter parameter, End end)
{
    const EqualityForm *form = study->solution->basis->form;
    const Range *range = ranges_get(study->ranges, parameter);
    const Swap swap = range_swap(study->solution, parameter, range, end);
    const char *limit = typeset_equals(set, "θ", range->ends[end].theta);
    if (swap.leaving == NONE)
        return typeset_printf(
            set, _("Past %s, %s enters and nothing limits it: the problem turns unbounded."), limit,
            typeset_column(set, form, swap.entering));
    if (equality_form_is_artificial(form, swap.leaving))
        return typeset_printf(
            set, _("Past %s, this equation contradicts the others: the problem turns infeasible."),
            limit);
    const char *leaving = typeset_column(set, form, swap.leaving);
    if (swap.entering == NONE)
        return typeset_printf(set,
                              _("Past %s, %s would be negative and nothing can replace it: the "
                                "problem turns infeasible."),
                              limit, leaving);
    return typeset_printf(set, _("Past %s, %s enters the basis and %s leaves."), limit,
                          typeset_column(set, form, swap.entering), leaving);
}

/* What has happened since the first swap, if anything. */
static const char *later_words(Typeset *set, const Study *original, const Solution *changed,
                               Parameter parameter, End end)
{
    const Basis *before = original->solution->basis;
    const Swap swap =
        range_swap(original->solution, parameter, ranges_get(original->ranges, parameter), end);
    if (swap.entering == NONE || swap.leaving == NONE)
        return "";
    if (changed->status != STATUS_OPTIMAL)
        return changed->status == STATUS_INFEASIBLE
                   ? _("This far out, the problem has turned infeasible.")
                   : _("This far out, the problem has turned unbounded.");
    const EqualityForm *form = before->form;
    const char *entered = "";
    const char *left = "";
    bool is_first_swap = true;
    for (int j = 0; j < form->n_real; j++) {
        const bool is_basic = changed->basis->row_of[j] != NONE;
        if (equality_form_is_free(form, j) || is_basic == (before->row_of[j] != NONE))
            continue;
        const char **list = is_basic ? &entered : &left;
        *list = typeset_join(set, *list, ", ", typeset_column(set, form, j));
        is_first_swap = is_first_swap && (j == swap.entering || j == swap.leaving);
    }
    if (is_first_swap || !*entered || !*left)
        return "";
    return typeset_printf(set, _("This far out, the basis has %s in place of %s."), entered, left);
}

const char *words_theta_outcome(Typeset *set, const Study *original, const Solution *changed,
                                Parameter parameter, mpq_srcptr theta)
{
    const Range *range = ranges_get(original->ranges, parameter);
    for (End end = END_LOW; end <= END_HIGH; end++) {
        if (range_is_passed(range, end, theta))
            return typeset_join(set, swap_words(set, original, parameter, end), " ",
                                later_words(set, original, changed, parameter, end));
    }
    const End end = rational_sign(theta) < 0 ? END_LOW : END_HIGH;
    if (limit_is_finite(&range->ends[end]) && !rational_is_zero(theta) &&
        mpq_equal(theta, range->ends[end].theta))
        return typeset_join(set, _("This is the end of the range."), " ",
                            swap_words(set, original, parameter, end));
    return parameter.kind == PARAMETER_RHS
               ? _("Within the range the basis stays optimal, and the shadow price holds.")
               : _("Within the range the same point stays optimal.");
}

const char *words_theta_result(Typeset *set, const Solution *changed, Parameter parameter,
                               mpq_srcptr theta, bool is_beyond)
{
    const char *place = typeset_equals(set, "θ", theta);
    if (changed->status != STATUS_OPTIMAL)
        return typeset_printf(set,
                              changed->status == STATUS_INFEASIBLE
                                  ? _("With %s, the problem is infeasible.")
                                  : _("With %s, the problem is unbounded."),
                              place);
    const char *value = typeset_equals(set, typeset_objective_name(set), changed->objective);
    const char *result =
        typeset_printf(set, _("With %s, %s at %s."), place, value,
                       typeset_assignment(set, changed->certificate->point, MOST_TERMS));
    if (!is_beyond)
        return result;
    return typeset_join(set, result, " ",
                        typeset_printf(set, _("Here %s."),
                                       words_objective_formula(set, changed, parameter, theta)));
}
