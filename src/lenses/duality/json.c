#include "lenses/duality/json.h"

#include "text/json.h"

char *json_of_bound(const Duality *duality, const Vector *y)
{
    const Dual *dual = duality->dual;
    const Solution *solution = duality->primal->solution;
    Json *json = json_start();
    g_autoptr(Constraint) combined = dual_combine(dual, y);
    g_autoptr(Vector) terms = sparse_to_vector(combined->terms, problem_n_variables(dual->primal));
    const bool is_feasible = problem_is_feasible_at(dual->problem, y);
    json_add_by_variable(json, "terms", dual->primal, terms);
    json_add_number(json, "rhs", combined->rhs);
    json_add_boolean(json, "dual_feasible", is_feasible);

    g_auto(mpq_t) number = RATIONAL_ZERO;
    problem_objective_at(number, dual->problem, y);
    if (is_feasible)
        json_add_number(json, "bound", number);
    mpq_sub(number, number, solution->objective);
    mpq_abs(number, number);
    if (is_feasible && solution->status == STATUS_OPTIMAL)
        json_add_number(json, "gap", number);
    return json_finish(json, dual->primal);
}

char *json_of_slackness(const SlacknessCheck *check)
{
    const Dual *dual = check->duality->dual;
    Json *json = json_start();
    json_add_boolean(json, "feasible", check->kind != SLACKNESS_INFEASIBLE);
    json_add_boolean(json, "optimal", check->kind == SLACKNESS_OPTIMAL);
    if (check->y)
        json_add_by_variable(json, "y", dual->problem, check->y);
    if (check->direction)
        json_add_by_variable(json, "direction", dual->primal, check->direction);
    if (check->better)
        json_add_by_variable(json, "better_point", dual->primal, check->better);
    return json_finish(json, dual->primal);
}

char *json_of_pairing(const Duality *duality)
{
    Json *json = json_start();
    json_add_status(json, "primal", duality->primal->solution->status);
    json_add_status(json, "dual", duality->status);
    if (duality->optimum) {
        json_add_number(json, "objective", duality->primal->solution->objective);
        json_add_by_variable(json, "y", duality->dual->problem, duality->optimum);
    }
    return json_finish(json, duality->dual->primal);
}
