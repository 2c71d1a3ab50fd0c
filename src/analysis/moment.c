#include "analysis/moment.h"

static Study *study_like(const Study *original, const Problem *problem, Progress *progress)
{
    if (!original->picture)
        return study_new_undrawn(problem, progress, NULL);
    return study_new(problem, original->picture->projection->axes, progress, NULL);
}

/* The original problem, with what the new variable takes from each row and adds to the objective.
 */
static Study *study_slice(const Moment *moment, Progress *progress)
{
    const Study *original = moment->what_if->study;
    const Solution *solution = moment->changed->solution;
    const int added = change_variable(moment->what_if->change);
    if (solution->status != STATUS_OPTIMAL || !original->picture)
        return study_ref(original);
    mpq_srcptr amount = solution->certificate->point->at[added];
    g_autoptr(Problem) slice = problem_copy(original->problem);
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    for (int i = 0; i < problem_n_constraints(slice); i++) {
        sparse_get(entry, problem_constraint(solution->problem, i)->terms, added);
        rational_subtract_product(problem_constraint(slice, i)->rhs, entry, amount);
    }
    rational_add_product(slice->constant, moment->theta, amount);
    return study_like(original, slice, progress);
}

static Route find_repair(const Moment *moment, Progress *progress)
{
    const Basis *before = moment->what_if->study->solution->basis;
    const EqualityForm *form = moment->changed->solution->walk->form;
    g_autofree int *start = basis_carry(before, form);
    const WalkOptions options = {.method = METHOD_DUAL, .escapes_cycles = true, .start = start};
    return route_follow(moment->changed, &options, progress);
}

Moment *moment_new(const WhatIf *what_if, mpq_srcptr theta, Progress *progress)
{
    const Change *change = what_if->change;
    g_autoptr(Moment) moment = g_new(Moment, 1);
    *moment = (Moment){.what_if = what_if_ref(what_if), .theta = RATIONAL_ZERO};
    mpq_set(moment->theta, theta);
    if (rational_is_zero(theta) && change->problem == what_if->study->problem) {
        moment->changed = study_ref(what_if->study);
    } else {
        g_autoptr(Problem) problem = change_apply(change, theta);
        moment->changed = study_like(what_if->study, problem, progress);
    }
    if (!moment->changed)
        return NULL;

    moment->shown = change->kind == CHANGE_NEW_VARIABLE ? study_slice(moment, progress)
                                                        : study_ref(moment->changed);
    const Sweep *sweep = what_if->sweep;
    const int *basic = what_if_is_home(what_if, theta)
                           ? what_if->home->basis->basic
                           : sweep_piece(sweep, sweep_find_piece(sweep, (Beside){theta, 0}))->basic;
    if (basic)
        moment->tableau = theta_tableau_new(what_if->family, basic, progress);
    if (change->kind == CHANGE_NEW_ROW && what_if->home)
        moment->repair = find_repair(moment, progress);
    return moment->shown && !progress_is_cancelled(progress) ? g_steal_pointer(&moment) : NULL;
}

void moment_free(Moment *moment)
{
    route_clear(&moment->repair);
    g_clear_pointer(&moment->tableau, theta_tableau_free);
    g_clear_pointer(&moment->shown, study_unref);
    g_clear_pointer(&moment->changed, study_unref);
    mpq_clear(moment->theta);
    what_if_unref(moment->what_if);
    g_free(moment);
}

bool moment_can_be_drawn(const Moment *moment)
{
    const Picture *written = moment->what_if->study->picture;
    return written && moment->shown->picture &&
           axes_equal(written->projection->axes, moment->shown->picture->projection->axes);
}
