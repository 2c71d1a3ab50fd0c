#include "simplex/solution.h"

#include <glib/gi18n.h>

enum {
    MOST_CONFLICTS_TO_THIN = 30,
};

static Walk *solve_walk(const Problem *problem, Progress *progress)
{
    g_autoptr(EqualityForm) form = equality_form_new(problem);
    const bool is_small =
        form->n_equations <= MOST_CAREFUL_EQUATIONS || problem_n_variables(problem) <= 3;
    const WalkOptions options = {.arithmetic = is_small ? ARITHMETIC_CAREFUL : ARITHMETIC_ROUNDED,
                                 .must_finish = true};
    return simplex_walk(form, &options, progress);
}

/* The walk may end with a free variable nonbasic at 0, in the middle of an optimal edge. This
 * moves on to a corner, and returns false if there is a whole line of optima instead. */
static bool make_free_variables_basic(Engine *engine)
{
    const EqualityForm *form = engine_form(engine);
    bool is_pointed = true;
    for (int j = 0; j < form->n_real; j++) {
        const int twin = form->columns[j].twin;
        if (twin < j || engine_is_basic(engine, j) || engine_is_basic(engine, twin))
            continue;
        int entering = j;
        int row = ratio_test(engine, entering, 1, true);
        if (row == NONE) {
            entering = twin;
            row = ratio_test(engine, entering, 1, true);
        }
        if (row == NONE)
            is_pointed = false;
        else
            engine_pivot(engine, row, entering);
    }
    return is_pointed;
}

/* Other optima raise some nonbasic column whose reduced cost is 0. So maximize the sum of those
 * columns over the optimal face, by Bland's rule, until the point moves or provably cannot. */
static bool can_leave_corner(Engine *engine, const Basis *basis, const Progress *progress)
{
    const EqualityForm *form = basis->form;
    g_autoptr(Vector) reduced_costs = basis_reduced_costs(basis, form->costs);
    g_autoptr(Vector) tied = vector_new(form->n_columns);
    for (int j = 0; j < form->n_real; j++)
        if (basis->row_of[j] == NONE && rational_is_zero(reduced_costs->at[j]) &&
            !equality_form_is_free(form, j))
            mpq_set_ui(tied->at[j], 1, 1);
    if (vector_is_zero(tied))
        return false;

    engine_set_costs(engine, tied, NULL);
    int entering = 0;
    while (entering < form->n_real && !progress_is_cancelled(progress)) {
        if (!rational_is_zero(reduced_costs->at[entering]) || !column_improves(engine, entering)) {
            entering++;
            continue;
        }
        const int row = ratio_test(engine, entering, 1, true);
        if (row == NONE || engine_sign_of(engine, atom_value(row)) != 0)
            return true;
        engine_pivot(engine, row, entering);
        entering = 0;
    }
    return false;
}

Basis *walk_last_corner(const Walk *walk, Progress *progress)
{
    g_autofree int *basic = walk_basic_at(walk, walk_length(walk) - 1);
    g_autoptr(Engine) engine = engine_new(walk->form, basic, progress);
    engine_set_arithmetic(engine, ARITHMETIC_EXACT);
    make_free_variables_basic(engine);
    return basis_new(walk->form, engine_basic(engine), progress);
}

bool basis_is_only_optimum(const Basis *basis, Progress *progress)
{
    g_autoptr(Engine) engine = engine_new(basis->form, basis->basic, progress);
    engine_set_arithmetic(engine, ARITHMETIC_EXACT);
    if (!make_free_variables_basic(engine))
        return false;
    if (engine_has_basis(engine, basis->basic))
        return !can_leave_corner(engine, basis, progress);
    g_autoptr(Basis) corner = basis_new(basis->form, engine_basic(engine), progress);
    return corner && !can_leave_corner(engine, corner, progress);
}

static void conclude_optimal(Solution *solution, Progress *progress)
{
    const Problem *problem = solution->problem;
    solution->basis = walk_last_corner(solution->walk, progress);
    if (!solution->basis)
        return;
    solution->is_unique = basis_is_only_optimum(solution->basis, progress);
    g_autoptr(Vector) prices = basis_prices(solution->basis, solution->walk->form->costs);
    solution->certificate = certificate_new_optimal(solution->basis, prices);
    problem_objective_at(solution->objective, problem, solution->certificate->point);

    g_auto(mpq_t) one = RATIONAL_ZERO;
    solution->reduced_costs =
        combine_constraints(problem, solution->certificate->multipliers, true, one);
    vector_negate(solution->reduced_costs);
    mpq_set_ui(one, 1, 1);
    sparse_add_to(solution->reduced_costs, one, problem->costs);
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
    g_autoptr(Walk) walk = solve_walk(part, progress);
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
    solution->certificate = walk_certificate(solution->walk);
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
    if (ending->move == MOVE_OPTIMAL) {
        conclude_optimal(solution, progress);
    } else if (ending->move == MOVE_INFEASIBLE) {
        conclude_infeasible(solution, progress);
    } else if (ending->move == MOVE_UNBOUNDED) {
        solution->certificate = walk_certificate(walk);
        vector_make_primitive(solution->certificate->ray);
    }
}

Solution *solution_new(const Problem *problem, Progress *progress, GError **error)
{
    g_autoptr(Solution) solution = g_new0(Solution, 1);
    mpq_init(solution->objective);
    solution->problem = problem_ref(problem);
    solution->walk = solve_walk(problem, progress);
    if (solution->walk)
        conclude(solution, progress);

    if (!progress_check(progress, error))
        return NULL;
    if (!solution->certificate || !certificate_holds(solution->certificate, problem)) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED,
                            _("The result failed its exact check, so it is withheld. This is a "
                              "fault in Cornerpoint."));
        return NULL;
    }
    solution->status = solution->certificate->status;
    return g_steal_pointer(&solution);
}

void solution_free(Solution *solution)
{
    g_clear_pointer(&solution->certificate, certificate_free);
    g_clear_pointer(&solution->basis, basis_free);
    g_clear_pointer(&solution->walk, walk_unref);
    vector_free(solution->reduced_costs);
    mpq_clear(solution->objective);
    problem_unref(solution->problem);
    g_free(solution);
}
