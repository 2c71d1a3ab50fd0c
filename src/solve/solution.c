#include "solve/solution.h"

#include "model/discrete.h"
#include "solve/bounded-proof.h"

enum {
    MOST_CONFLICTS_TO_THIN = 30,
    MOST_VARIABLES_TO_PUSH = 30,
};

/* The bounded method's walk comes with its certificate. */
static Walk *solve_walk(const Problem *problem, Certificate **proof, Progress *progress)
{
    g_autoptr(EqualityForm) form = equality_form_new(problem);
    return bounded_is_needed(form)
               ? bounded_walk(form, proof, progress)
               : simplex_walk(form, &(WalkOptions){.must_finish = true}, progress);
}

/* An auxiliary variable may have room to move, and yet the problem's own variables have none. So
 * each of them is pushed both ways over the optimal face. */
static bool are_own_variables_fixed(const Solution *solution, Progress *progress)
{
    const Problem *problem = solution->problem;
    const int n_own = problem_n_own_variables(problem);
    if (n_own == problem_n_variables(problem) || n_own > MOST_VARIABLES_TO_PUSH)
        return false;
    g_autoptr(Problem) face = problem_copy(problem);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    mpq_sub(level, solution->objective, problem->constant);
    problem_add_constraint(
        face, constraint_new(CONSTRAINT_ROW, sparse_copy(problem->costs), RELATION_EQUAL, level));
    for (int k = 0; k < 2 * n_own; k++) {
        g_autoptr(Vector) direction = vector_new(problem_n_variables(problem));
        mpq_set_si(direction->at[k / 2], k % 2 ? 1 : -1, 1);
        g_autoptr(Problem) aimed = problem_aim(face, direction);
        g_autoptr(Walk) walk = solve_walk(aimed, NULL, progress);
        g_autoptr(Vector) point =
            walk && walk_status(walk) == STATUS_OPTIMAL ? basis_point(walk->last_basis) : NULL;
        if (!point || !mpq_equal(point->at[k / 2], solution->certificate->point->at[k / 2]))
            return false;
    }
    return true;
}

static void conclude_optimal(Solution *solution, Progress *progress)
{
    const Problem *problem = solution->problem;
    solution->basis = walk_last_corner(solution->walk, progress);
    if (!solution->basis)
        return;
    solution->is_unique = basis_is_only_optimum(solution->basis, progress);
    if (!solution->certificate || solution->basis != solution->walk->last_basis) {
        g_autoptr(Vector) prices = basis_prices(solution->basis, solution->walk->form->costs);
        g_clear_pointer(&solution->certificate, certificate_free);
        solution->certificate = certificate_new_optimal(solution->basis, prices);
    }
    problem_objective_at(solution->objective, problem, solution->certificate->point);
    solution->is_unique = solution->is_unique || are_own_variables_fixed(solution, progress);

    /* What the rows leave of a cost is made up by the variable's bounds. */
    solution->reduced_costs = vector_new(problem_n_variables(problem));
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->kind != CONSTRAINT_ROW)
            sparse_add_to(solution->reduced_costs, solution->certificate->multipliers->at[i],
                          problem_constraint(problem, i)->terms);
}

/* If the constraints in the conflict still conflict without one of them, takes that proof. */
static void try_without(Vector *multipliers, const Problem *problem, int left_out,
                        Progress *progress)
{
    g_autoptr(Problem) part = problem_copy_unconstrained(problem);
    sparse_truncate(part->costs, 0);
    for (int i = 0; i < multipliers->length; i++)
        if (i != left_out && !rational_is_zero(multipliers->at[i]))
            problem_add_constraint(part, constraint_copy(problem_constraint(problem, i)));
    g_autoptr(Walk) walk = solve_walk(part, NULL, progress);
    if (!walk || walk_ending(walk)->move != MOVE_INFEASIBLE)
        return;

    g_autoptr(Certificate) smaller = walk_certificate(walk);
    mpq_set_ui(multipliers->at[left_out], 0, 1);
    for (int i = 0, k = 0; i < multipliers->length; i++)
        if (!rational_is_zero(multipliers->at[i]))
            mpq_set(multipliers->at[i], smaller->multipliers->at[k++]);
}

/* Phase I blames every row that it could not satisfy. A reader wants the few that conflict. */
static void conclude_infeasible(Solution *solution, Progress *progress)
{
    Vector *multipliers = solution->certificate->multipliers;
    int count = 0;
    for (int i = 0; i < multipliers->length; i++)
        count += !rational_is_zero(multipliers->at[i]);
    for (int i = multipliers->length - 1; i >= 0 && count <= MOST_CONFLICTS_TO_THIN; i--)
        if (!rational_is_zero(multipliers->at[i]))
            try_without(multipliers, solution->problem, i, progress);
    vector_make_primitive(multipliers);
}

static void conclude(Solution *solution, Progress *progress)
{
    const Walk *walk = solution->walk;
    const Step *ending = walk_ending(walk);
    if (ending->move != MOVE_OPTIMAL && !solution->certificate)
        solution->certificate = walk_certificate(walk);
    if (ending->move == MOVE_OPTIMAL)
        conclude_optimal(solution, progress);
    else if (ending->move == MOVE_INFEASIBLE)
        conclude_infeasible(solution, progress);
    else if (ending->move == MOVE_UNBOUNDED)
        vector_make_primitive(solution->certificate->ray);
}

static bool check_certificate(const Solution *solution, GError **error)
{
    Violation violation;
    if (solution->certificate &&
        certificate_holds(solution->certificate, solution->problem, &violation))
        return true;
    g_autofree char *detail =
        solution->certificate ? violation_describe(violation) : g_strdup("no certificate");
    g_set_error(error, FAILURE, FAILURE_REFUSED, "%s (%s)",
                _("The result failed its exact check, so it is withheld. This is a "
                  "fault in Cornerpoint."),
                detail);
    return false;
}

Solution *solution_new(const Problem *problem, Progress *progress, GError **error)
{
    g_autoptr(Solution) solution = g_new0(Solution, 1);
    mpq_init(solution->objective);
    solution->problem = problem_ref(problem);
    solution->walk = solve_walk(problem, &solution->certificate, progress);
    if (solution->walk)
        conclude(solution, progress);

    if (!progress_check(progress, error))
        return NULL;
    if (!check_certificate(solution, error))
        return NULL;
    solution->status = solution->certificate->status;
    return g_steal_pointer(&solution);
}

void solution_free(Solution *solution)
{
    g_clear_pointer(&solution->certificate, certificate_free);
    g_clear_pointer(&solution->basis, basis_unref);
    g_clear_pointer(&solution->walk, walk_unref);
    vector_free(solution->reduced_costs);
    mpq_clear(solution->objective);
    problem_unref(solution->problem);
    g_free(solution);
}
