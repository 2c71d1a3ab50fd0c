#include "lenses/duality/duality.h"

Vector *duality_solution_at(const Duality *duality, int step)
{
    const Walk *walk = duality->route.walk;
    g_autoptr(Basis) basis = walk_basis_at(walk, step);
    g_autoptr(Vector) prices = basis_prices(basis, walk->form->costs);
    g_autoptr(Certificate) claim = certificate_new_optimal(basis, prices);
    return dual_point(duality->dual, claim->multipliers);
}

static GPtrArray *find_path(const Duality *duality, const Progress *progress)
{
    GPtrArray *solutions = vector_list_new();
    for (int k = 0; k < walk_length(duality->route.walk) && !progress_is_cancelled(progress); k++)
        g_ptr_array_add(solutions, duality_solution_at(duality, k));
    return solutions;
}

/* An optimum or an improving ray settles the dual's verdict. Only infeasibility leaves it open. */
static bool find_status(Duality *duality, Progress *progress)
{
    const Solution *solution = duality->primal->solution;
    duality->status = solution->status == STATUS_OPTIMAL ? STATUS_OPTIMAL : STATUS_INFEASIBLE;
    if (solution->status == STATUS_OPTIMAL)
        duality->optimum = dual_point(duality->dual, solution->certificate->multipliers);
    if (solution->status != STATUS_INFEASIBLE)
        return true;
    g_autoptr(Solution) of_dual = solution_new(duality->dual->problem, progress, NULL);
    if (of_dual)
        duality->status = of_dual->status;
    return of_dual != NULL;
}

Duality *duality_new(const Study *primal, Progress *progress)
{
    g_autoptr(Duality) duality = g_new0(Duality, 1);
    duality->primal = study_ref(primal);
    duality->dual = dual_new(primal->problem);
    if (!find_status(duality, progress))
        return NULL;

    const Problem *dual = duality->dual->problem;
    if (problem_n_variables(dual) <= 2 && duality->dual->constraint_of[0] != NONE &&
        problem_n_constraints(dual) <= MOST_CAREFUL_EQUATIONS)
        duality->drawn = study_new(dual, ANY_AXES, progress, NULL);
    if (duality->drawn && !duality->drawn->picture)
        g_clear_pointer(&duality->drawn, study_unref);
    if (duality->drawn || primal->picture)
        duality->route = route_follow(primal, &(WalkOptions){.escapes_cycles = true}, progress);
    if (duality->drawn && duality->route.walk)
        duality->solutions = find_path(duality, progress);
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&duality);
}

void duality_free(Duality *duality)
{
    g_clear_pointer(&duality->solutions, g_ptr_array_unref);
    route_clear(&duality->route);
    g_clear_pointer(&duality->drawn, study_unref);
    vector_free(duality->optimum);
    dual_free(duality->dual);
    study_unref(duality->primal);
    g_free(duality);
}

Constraint *dual_combine(const Dual *dual, const Vector *y)
{
    const Problem *problem = dual->problem;
    g_autoptr(Vector) terms = vector_new(problem_n_variables(dual->primal));
    for (int j = 0; j < terms->length; j++)
        sparse_dot(terms->at[j], problem_constraint(problem, j)->terms, y);
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    sparse_dot(rhs, problem->costs, y);
    return constraint_new(CONSTRAINT_ROW, sparse_new_from_vector(terms),
                          (Relation)problem_sense_sign(dual->primal), rhs);
}

int dual_first_wrong_sign(const Dual *dual, const Vector *y)
{
    for (int k = 0; k < y->length; k++)
        if (dual_variable_sign(dual, k) * rational_sign(y->at[k]) < 0)
            return k;
    return NONE;
}
