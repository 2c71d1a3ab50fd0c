#include "lenses/sensitivity/what-if.h"

#include "lenses/sensitivity/ranges.h"

/* Adds each entry's part of its own allowable change, for θ = ±1, and sets the limit at 100%. */
static void find_safe_limit(Limit *safe, const Study *study, const Change *change, End end)
{
    const bool is_rhs = change_is_of_rhs(change);
    const Sparse *direction = is_rhs ? change->rows : change->variables;
    g_auto(mpq_t) sum = RATIONAL_ZERO;
    g_auto(mpq_t) part = RATIONAL_ZERO;
    for (int k = 0; k < direction->length; k++) {
        const Entry *entry = &direction->entries[k];
        g_autoptr(Range) own = range_of_parameter(
            study->solution, (Parameter){is_rhs ? PARAMETER_RHS : PARAMETER_COST, entry->index});
        const Limit *allowed =
            &own->ends[rational_sign(entry->value) > 0 ? end : end_opposite(end)];
        if (!limit_is_finite(allowed))
            continue;
        if (rational_is_zero(allowed->theta)) {
            limit_place(safe, allowed->theta, false);
            return;
        }
        mpq_div(part, entry->value, allowed->theta);
        mpq_add(sum, sum, part);
    }
    if (!rational_is_zero(sum)) {
        mpq_inv(sum, sum);
        limit_place(safe, sum, false);
    }
}

static bool find_home(WhatIf *what_if, const int *basic, Progress *progress)
{
    const Change *change = what_if->change;
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    what_if->home = theta_tableau_new(what_if->family, basic, progress);
    if (!what_if->home)
        return false;
    what_if->range = parametric_range(what_if->home, VERDICT_OPTIMAL, (Beside){zero, 0});
    if (!change_is_single(change, NULL) && change->kind != CHANGE_ENTRY) {
        what_if->safe = range_new();
        for (End end = END_LOW; end <= END_HIGH; end++)
            find_safe_limit(&what_if->safe->ends[end], what_if->study, change, end);
    }
    return true;
}

WhatIf *what_if_new(const Study *study, Change *change, Progress *progress)
{
    const Solution *solution = study->solution;
    const Walk *walk = solution->walk;
    g_autoptr(EqualityForm) form = change->problem == study->problem
                                       ? equality_form_ref(walk->form)
                                       : equality_form_new_with_artificials(change->problem);
    g_autoptr(WhatIf) what_if = g_new0(WhatIf, 1);
    *what_if =
        (WhatIf){.study = study_ref(study), .change = change, .family = family_new(change, form)};

    g_autofree int *last = solution->basis ? NULL : walk_basic_at(walk, walk_length(walk) - 1);
    g_autofree int *basic = equality_form_carry_basis(
        form, walk->form, solution->basis ? solution->basis->basic : last);
    if (solution->basis && !find_home(what_if, basic, progress))
        return NULL;

    /* Setting out from within its range makes the home basis one of the pieces. */
    g_auto(mpq_t) start = RATIONAL_ZERO;
    for (End end = END_LOW; what_if->range && end <= END_HIGH; end++)
        if (range_is_passed(what_if->range, end, (Beside){start, 0}))
            mpq_set(start, what_if->range->ends[end].theta);
    what_if->sweep =
        sweep_new(change, what_if->family, basic, start,
                  study->picture ? study->picture->projection->axes : ANY_AXES, progress);
    return what_if->sweep && !progress_is_cancelled(progress) ? g_steal_pointer(&what_if) : NULL;
}

void what_if_free(WhatIf *what_if)
{
    range_free(what_if->safe);
    range_free(what_if->range);
    g_clear_pointer(&what_if->home, theta_tableau_free);
    g_clear_pointer(&what_if->sweep, sweep_free);
    family_free(what_if->family);
    change_free(what_if->change);
    study_unref(what_if->study);
    g_free(what_if);
}

bool what_if_share(mpq_ptr share, const WhatIf *what_if, mpq_srcptr theta)
{
    const Limit *limit = &what_if->safe->ends[rational_sign(theta) < 0 ? END_LOW : END_HIGH];
    mpq_set_ui(share, 0, 1);
    if (rational_is_zero(theta) || !limit_is_finite(limit))
        return true;
    if (rational_is_zero(limit->theta))
        return false;
    mpq_div(share, theta, limit->theta);
    return true;
}

bool what_if_promise(mpq_ptr value, const WhatIf *what_if, mpq_srcptr theta)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    if (!what_if_is_home(what_if, zero) || what_if->change->problem != what_if->study->problem)
        return false;
    g_auto(Fraction) objective = FRACTION_UNSET;
    theta_tableau_objective(&objective, what_if->home);
    fraction_slope(value, &objective, zero);
    mpq_mul(value, value, theta);
    mpq_add(value, value, what_if->study->solution->objective);
    return true;
}
