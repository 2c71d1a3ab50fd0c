#include "lenses/duality/slackness-check.h"

static bool is_slack(const SlacknessCheck *check, int constraint)
{
    return constraint == NONE ||
           !constraint_is_tight(problem_constraint(check->duality->dual->primal, constraint),
                                check->point);
}

bool slackness_forces_zero(const SlacknessCheck *check, int dual_variable)
{
    g_assert(dual_variable >= 0 &&
             dual_variable < problem_n_variables(check->duality->dual->problem));
    return is_slack(check, check->duality->dual->constraint_of[dual_variable]);
}

bool slackness_forces_equation(const SlacknessCheck *check, int variable)
{
    g_assert(variable >= 0 && variable < check->point->length);
    return is_slack(check, check->duality->dual->sign_of[variable]);
}

/* The equations, each with its right-hand side last, in the dual variables that are listed. */
static GPtrArray *slackness_equations(const SlacknessCheck *check, const GArray *unknowns)
{
    const Dual *dual = check->duality->dual;
    GPtrArray *equations = vector_list_new();
    for (int j = 0; j < check->point->length; j++) {
        if (!slackness_forces_equation(check, j))
            continue;
        const Constraint *row = problem_constraint(dual->problem, j);
        Vector *equation = vector_new((int)unknowns->len + 1);
        for (guint k = 0; k < unknowns->len; k++)
            sparse_get(equation->at[k], row->terms, g_array_index(unknowns, int, k));
        mpq_set(equation->at[unknowns->len], row->rhs);
        g_ptr_array_add(equations, equation);
    }
    return equations;
}

/* Sets y to a solution of the equations, if they have one. */
static void solve_for_prices(SlacknessCheck *check)
{
    g_autoptr(Vector) y = vector_new(problem_n_variables(check->duality->dual->problem));
    g_autoptr(GArray) unknowns = g_array_new(FALSE, FALSE, sizeof(int));
    for (int k = 0; k < y->length; k++)
        if (!slackness_forces_zero(check, k))
            g_array_append_val(unknowns, k);
    g_autoptr(GPtrArray) equations = slackness_equations(check, unknowns);
    const int rank = equations->len > 0 ? vector_list_reduce(equations) : 0;
    for (int r = 0; r < rank; r++) {
        const Vector *equation = equations->pdata[r];
        guint leading = 0;
        while (rational_is_zero(equation->at[leading]))
            leading++;
        if (leading == unknowns->len)
            return;
        mpq_set(y->at[g_array_index(unknowns, int, leading)], equation->at[unknowns->len]);
    }
    check->y = g_steal_pointer(&y);
    check->is_only_y = rank == (int)unknowns->len;
}

/* The problem as it looks from close by: only the tight constraints, which then form a cone. Its
 * optimum is the point itself, or else it has an improving ray. */
static Solution *solve_nearby(const SlacknessCheck *check, Progress *progress)
{
    const Problem *primal = check->duality->dual->primal;
    g_autoptr(Problem) cone = problem_copy_unconstrained(primal);
    for (int i = 0; i < problem_n_constraints(primal); i++)
        if (!is_slack(check, i))
            problem_add_constraint(cone, constraint_copy(problem_constraint(primal, i)));
    return solution_new(cone, progress, NULL);
}

static Vector *go_until_stopped(const Problem *problem, const Vector *from, const Vector *direction)
{
    g_auto(mpq_t) least = RATIONAL_ZERO;
    g_auto(mpq_t) length = RATIONAL_ZERO;
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        if (constraint_allows_direction(constraint, direction))
            continue;
        constraint_slack(length, constraint, from);
        sparse_dot(rate, constraint->terms, direction);
        mpq_abs(rate, rate);
        mpq_div(length, length, rate);
        g_assert(rational_sign(length) > 0);
        if (rational_is_zero(least) || rational_compare(length, least) < 0)
            mpq_swap(least, length);
    }
    if (rational_is_zero(least))
        return NULL;
    Vector *stop = vector_copy(from);
    vector_add_multiple(stop, least, direction);
    return stop;
}

static bool is_optimal(const SlacknessCheck *check)
{
    const Solution *solution = check->duality->primal->solution;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, solution->problem, check->point);
    return solution->status == STATUS_OPTIMAL && mpq_equal(value, solution->objective);
}

SlacknessCheck *slackness_check_new(const Duality *duality, const Vector *point, Progress *progress)
{
    g_assert(point->length == problem_n_variables(duality->dual->primal));
    const Dual *dual = duality->dual;
    g_autoptr(SlacknessCheck) check = g_new(SlacknessCheck, 1);
    *check = (SlacknessCheck){.duality = duality,
                              .point = vector_copy(point),
                              .kind = SLACKNESS_INFEASIBLE,
                              .broken = problem_first_broken(dual->primal, point)};
    if (check->broken != NONE)
        return g_steal_pointer(&check);
    if (is_optimal(check)) {
        check->kind = SLACKNESS_OPTIMAL;
        check->y = vector_copy(duality->optimum);
        return g_steal_pointer(&check);
    }

    g_autoptr(Solution) nearby = solve_nearby(check, progress);
    if (!nearby)
        return NULL;
    g_assert(nearby->status == STATUS_UNBOUNDED);
    check->direction = vector_copy(nearby->certificate->ray);
    check->better = go_until_stopped(dual->primal, point, check->direction);
    solve_for_prices(check);
    check->kind = check->y ? SLACKNESS_BAD_PRICES : SLACKNESS_NO_PRICES;
    if (check->y)
        check->broken = problem_first_broken(dual->problem, check->y);
    g_assert(!check->y || check->broken != NONE);
    return g_steal_pointer(&check);
}

void slackness_check_free(SlacknessCheck *check)
{
    vector_free(check->point);
    vector_free(check->y);
    vector_free(check->direction);
    vector_free(check->better);
    g_free(check);
}
