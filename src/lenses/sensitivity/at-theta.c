#include "lenses/sensitivity/at-theta.h"

static Study *study_like(const Study *original, const Problem *problem, Progress *progress)
{
    if (!original->picture)
        return study_new_undrawn(problem, progress, NULL);
    return study_new(problem, original->picture->projection->axes, progress, NULL);
}

/* The original problem, with what the new variable takes from each row and adds to the objective.
 */
static Study *study_slice(const AtTheta *at_theta, Progress *progress)
{
    const Study *original = at_theta->what_if->study;
    const Solution *solution = at_theta->changed->solution;
    const int added = change_variable(at_theta->what_if->change);
    if (solution->status != STATUS_OPTIMAL || !original->picture)
        return study_ref(original);
    mpq_srcptr amount = solution->certificate->point->at[added];
    g_autoptr(Problem) slice = problem_copy(original->problem);
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    for (int i = 0; i < problem_n_constraints(slice); i++) {
        sparse_get(entry, problem_constraint(solution->problem, i)->terms, added);
        rational_subtract_product(problem_constraint(slice, i)->rhs, entry, amount);
    }
    rational_add_product(slice->constant, at_theta->theta, amount);
    return study_like(original, slice, progress);
}

static Route find_repair(const AtTheta *at_theta, Progress *progress)
{
    const Basis *before = at_theta->what_if->study->solution->basis;
    const EqualityForm *form = at_theta->changed->solution->walk->form;
    g_autofree int *start = basis_carry(before, form);
    const WalkOptions options = {.method = METHOD_DUAL, .escapes_cycles = true, .start = start};
    return route_follow(at_theta->changed, &options, progress);
}

AtTheta *at_theta_new(const WhatIf *what_if, mpq_srcptr theta, Progress *progress)
{
    const Change *change = what_if->change;
    g_autoptr(AtTheta) at_theta = g_new(AtTheta, 1);
    *at_theta = (AtTheta){.what_if = what_if, .theta = RATIONAL_ZERO};
    mpq_set(at_theta->theta, theta);
    if (rational_is_zero(theta) && change->problem == what_if->study->problem) {
        at_theta->changed = study_ref(what_if->study);
    } else {
        g_autoptr(Problem) problem = change_apply(change, theta);
        at_theta->changed = study_like(what_if->study, problem, progress);
    }
    if (!at_theta->changed)
        return NULL;

    at_theta->shown = change->kind == CHANGE_NEW_VARIABLE ? study_slice(at_theta, progress)
                                                          : study_ref(at_theta->changed);
    const Sweep *sweep = what_if->sweep;
    const int *basic = what_if_is_home(what_if, theta)
                           ? what_if->home->basis->basic
                           : sweep_piece(sweep, sweep_find_piece(sweep, (Beside){theta, 0}))->basic;
    if (basic)
        at_theta->tableau = theta_tableau_new(what_if->family, basic, progress);
    if (change->kind == CHANGE_NEW_ROW && what_if->home)
        at_theta->repair = find_repair(at_theta, progress);
    return at_theta->shown && !progress_is_cancelled(progress) ? g_steal_pointer(&at_theta) : NULL;
}

void at_theta_free(AtTheta *at_theta)
{
    route_clear(&at_theta->repair);
    g_clear_pointer(&at_theta->tableau, theta_tableau_free);
    g_clear_pointer(&at_theta->shown, study_unref);
    g_clear_pointer(&at_theta->changed, study_unref);
    mpq_clear(at_theta->theta);
    g_free(at_theta);
}

bool at_theta_can_be_drawn(const AtTheta *at_theta)
{
    const Picture *written = at_theta->what_if->study->picture;
    return written && at_theta->shown->picture &&
           axes_equal(written->projection->axes, at_theta->shown->picture->projection->axes);
}
