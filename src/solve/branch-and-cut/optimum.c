/* The search as a whole: presolve and restarts, the incumbent, and the verdict. */
#include "solve/branch-and-cut/optimum.h"

#include "solve/branch-and-cut/solver.h"
#include "solve/integer/search.h"
#include "solve/integer/tighten.h"

enum {
    MOST_PLAIN_NODES = 50000
};

bool solver_is_done(const Solver *solver, double more_work)
{
    const Standing *standing = solver->standing;
    return standing->n_nodes >= standing->node_limit || standing->ray ||
           standing->tie == TIE_FOUND || solver->needs_plain_search ||
           solver->work + more_work > solver->work_limit || progress_is_cancelled(solver->progress);
}

bool solver_may_solve_aside(Solver *solver)
{
    if (solver->n_side_solves >= solver->standing->node_limit - 1 ||
        progress_is_cancelled(solver->progress))
        return false;
    solver->n_side_solves++;
    return true;
}

static void cost_at(mpq_ptr cost, const Solver *solver, const Vector *point)
{
    sparse_dot(cost, solver->standing->problem->costs, point);
    mpq_mul(cost, cost, solver->scale);
}

static void set_ceiling(Solver *solver)
{
    cost_at(solver->ceiling, solver, solver->standing->point);
    if (!solver->seeks_tie && solver->has_whole_costs)
        mpz_sub_ui(mpq_numref(solver->ceiling), mpq_numref(solver->ceiling), 1);
}

static bool differs_from_incumbent(const Standing *standing, const Vector *point)
{
    const int n_own = problem_n_own_variables(standing->problem);
    for (int j = 0; j < n_own; j++)
        if (!mpq_equal(point->at[j], standing->point->at[j]))
            return true;
    return false;
}

bool solver_offer(Solver *solver, const Vector *point)
{
    Standing *standing = solver->standing;
    if (!problem_accepts(standing->problem, point))
        return false;
    g_auto(mpq_t) objective = RATIONAL_ZERO;
    problem_objective_at(objective, standing->problem, point);
    const int gain = standing->point ? problem_sense_sign(standing->problem) *
                                           rational_compare(objective, standing->objective.number)
                                     : 1;
    g_assert(gain <= 0 || !solver->seeks_tie);
    if (gain > 0) {
        standing_set_point(standing, point, NULL);
        set_ceiling(solver);
        progress_report_incumbent(solver->progress, rational_to_drawable(objective));
    } else if (gain == 0 && solver->seeks_tie && differs_from_incumbent(standing, point)) {
        standing->tie = TIE_FOUND;
    }
    return gain >= 0;
}

/* Rounds the cost to a whole number if every point has such a cost, and otherwise to six digits. */
static void round_floor(mpq_ptr cost, const Solver *solver)
{
    g_auto(mpq_t) step = RATIONAL_ZERO;
    const double size = fabs(rational_to_drawable(cost));
    rational_set_power_of_ten(
        step, solver->has_whole_costs || size == 0 ? 0 : MIN(0, lrint(floor(log10(size))) - 5));
    if (solver->has_whole_costs)
        mpq_neg(step, step);
    mpq_div(cost, cost, step);
    rational_floor(cost, cost);
    mpq_mul(cost, cost, step);
}

void solver_raise_floor(Solver *solver, double least, mpq_srcptr constant)
{
    Standing *standing = solver->standing;
    const int sense = problem_sense_sign(standing->problem);
    solver->is_complete = least == INFINITY;
    if (!isfinite(least) || solver->seeks_tie)
        return;
    g_auto(mpq_t) bound = RATIONAL_ZERO;
    mpq_set_d(bound, least);
    mpq_add(bound, bound, constant);
    round_floor(bound, solver);
    mpq_div(bound, bound, solver->scale);
    mpq_add(bound, bound, standing->problem->constant);
    if (standing->bound.status != STATUS_OPTIMAL ||
        rational_compare(standing->bound.number, bound) == sense)
        level_set(&standing->bound, STATUS_OPTIMAL, bound);
    progress_report_bound(solver->progress, rational_to_drawable(standing->bound.number));
}

static Problem *piece_new(const Problem *problem, const Interval *choices)
{
    Problem *piece = problem_copy(problem);
    for (int u = 0; u < (int)problem->unions->len; u++) {
        g_assert(interval_is_point(choices[u]));
        problem_add_rows(piece, problem_branch(problem, u, (int)choices[u].at[SIDE_LOWER]));
    }
    return piece;
}

/* With rational numbers, one integer point and a ray of the relaxation make a whole ray of them. */
NodeResult solver_settle_unbounded(Solver *solver, const Interval *choices)
{
    Standing *standing = solver->standing;
    g_autoptr(Problem) piece = piece_new(standing->problem, choices);
    g_autoptr(Vector) zero = vector_new(problem_n_variables(piece));
    g_autoptr(Problem) aimless = problem_aim(piece, zero);
    const int nodes_left = standing->node_limit - standing->n_nodes;
    g_autoptr(Standing) any =
        optimum_find(aimless, CLAMP(nodes_left, 1, MOST_NODES_IN_VAIN), solver->progress);
    standing->n_nodes += any->n_nodes - (any->finding != FINDING_LIMIT);
    solver->needs_plain_search = any->finding == FINDING_LIMIT && nodes_left > MOST_NODES_IN_VAIN;
    g_autoptr(Solution) relaxed = any->point ? solution_new(piece, solver->progress, NULL) : NULL;
    g_assert(!relaxed || relaxed->status == STATUS_UNBOUNDED);
    if (relaxed)
        standing_set_point(standing, any->point, relaxed->certificate->ray);
    return any->finding == FINDING_INFEASIBLE ? NODE_CLOSED : NODE_STOPPED;
}

void solver_seek_continuous_tie(Solver *solver, const Interval *choices)
{
    Standing *standing = solver->standing;
    g_autoptr(Problem) piece = piece_new(standing->problem, choices);
    int n_fixed = 0;
    for (int j = 0; j < standing->point->length; j++) {
        if (problem_is_integer(piece, j)) {
            problem_add_constraint(piece, constraint_new(CONSTRAINT_BOUND, sparse_new_unit(j),
                                                         RELATION_EQUAL, standing->point->at[j]));
            n_fixed++;
        }
    }
    g_autoptr(Solution) rest =
        n_fixed < standing->point->length ? solution_new(piece, solver->progress, NULL) : NULL;
    if (rest && rest->status == STATUS_OPTIMAL &&
        mpq_equal(rest->objective, standing->objective.number) && !rest->is_unique)
        standing->tie = TIE_FOUND;
}

static bool has_empty_range(const Model *model)
{
    for (int j = 0; j < model->n_variables; j++)
        if (model->bounds[j].at[SIDE_LOWER] > model->bounds[j].at[SIDE_UPPER])
            return true;
    return false;
}

/* Returns NULL if propagation leaves no point. */
static Reduction *presolve(const Reduction *reduction)
{
    g_autoptr(Model) model = model_new(reduction->problem, NULL);
    g_autoptr(Propagator) propagator = propagator_new(model);
    return !has_empty_range(model) && propagator_run(propagator)
               ? reduction_reduce(reduction, model, propagator->bounds)
               : NULL;
}

/* Returns whether every point that matters has been seen. */
static bool search(Solver *solver, const Reduction *first)
{
    g_autoptr(Reduction) reduction = presolve(first);
    solver->is_complete = !reduction;
    while (reduction) {
        g_autoptr(Reduction) last = g_steal_pointer(&reduction);
        g_autoptr(Tree) tree = tree_new(solver, last);
        if (tree_enumerate(tree) && !solver_is_done(solver, tree_work(tree)))
            reduction = reduction_reduce(last, tree->model, tree->global);
    }
    return solver->is_complete && !progress_is_cancelled(solver->progress);
}

static void conclude(Standing *standing, bool is_complete)
{
    const bool has_met_bound =
        standing->point && standing->bound.status == STATUS_OPTIMAL &&
        rational_compare(standing->bound.number, standing->objective.number) !=
            problem_sense_sign(standing->problem);
    standing->n_nodes = MAX(standing->n_nodes, 1);
    if (is_complete || has_met_bound || standing->ray) {
        standing->finding = (Finding)standing->objective.status;
        level_set(&standing->bound, standing->objective.status, standing->objective.number);
    }
}

static void seek_tie(Solver *solver, const Reduction *first)
{
    const double least_work = 5e7;
    solver->work_limit = solver->work + solver->work / 2 + least_work;
    solver->seeks_tie = true;
    set_ceiling(solver);
    if (search(solver, first) && solver->standing->tie != TIE_FOUND)
        solver->standing->tie = TIE_NONE;
}

static bool suits_doubles(const Problem *problem)
{
    bool is_moderate = sparse_is_moderate(problem->costs);
    for (int i = 0; i < problem_n_written(problem) && is_moderate; i++)
        is_moderate = sparse_is_moderate(problem_written(problem, i)->terms) &&
                      rational_is_moderate(problem_written(problem, i)->rhs);
    return is_moderate;
}

/* Returns false if the plain search is to take over. */
static bool branch_and_cut(Standing *standing, const Problem *tight, bool seeks_tie,
                           Progress *progress)
{
    g_autofree Pseudocost *pseudocosts =
        g_new0(Pseudocost, problem_n_variables(tight) + (int)tight->unions->len + 1);
    Solver solver = {standing,
                     progress,
                     RATIONAL_ZERO,
                     .ceiling = RATIONAL_ZERO,
                     .pseudocosts = pseudocosts,
                     .work_limit = INFINITY};
    g_autoptr(Reduction) first = reduction_new(tight, solver.scale);
    g_auto(mpq_t) grain = RATIONAL_ZERO;
    objective_grain(grain, first->problem);
    solver.has_whole_costs = rational_equals_int(grain, 1) || first->problem->costs->length == 0;
    solver.needs_plain_search = !suits_doubles(first->problem);
    if (!solver.needs_plain_search && standing->finding == FINDING_LIMIT)
        conclude(standing, search(&solver, first));
    if (!solver.needs_plain_search && seeks_tie && standing->finding == FINDING_OPTIMAL)
        seek_tie(&solver, first);
    mpq_clears(solver.scale, solver.ceiling, NULL);
    return !solver.needs_plain_search;
}

/* Takes the standing so far, and returns the last. */
static Standing *finish(Standing *standing, bool seeks_tie, Progress *progress)
{
    g_assert(standing->node_limit > 0);
    g_autoptr(Problem) tight = problem_tighten(standing->problem, progress);
    if (tight && !branch_and_cut(standing, tight, seeks_tie, progress)) {
        const SearchOptions options = {
            ORDER_BEST_BOUND, MIN(standing->node_limit, MOST_PLAIN_NODES), .seeks_tie = seeks_tie};
        g_autoptr(Search) plain = search_new(tight, &options, progress);
        if (plain && (plain->finding != FINDING_LIMIT || standing->finding == FINDING_LIMIT)) {
            g_autoptr(Standing) earlier = standing;
            standing = search_standing(plain, earlier->problem);
        }
    }
    return standing;
}

Standing *optimum_find(const Problem *problem, int node_limit, Progress *progress)
{
    return finish(standing_new(problem, node_limit), false, progress);
}

Standing *optimum_find_with_tie(const Solution *relaxed, int node_limit, Progress *progress)
{
    Standing *standing = standing_new(relaxed->problem, node_limit);
    level_set(&standing->bound, relaxed->status, relaxed->objective);
    if (relaxed->status == STATUS_OPTIMAL &&
        problem_accepts(relaxed->problem, relaxed->certificate->point)) {
        standing_set_point(standing, relaxed->certificate->point, NULL);
        standing->tie = relaxed->is_unique ? TIE_NONE : TIE_UNKNOWN;
    }
    if (standing->point || relaxed->status == STATUS_INFEASIBLE)
        conclude(standing, true);
    return standing->tie == TIE_NONE || relaxed->status == STATUS_INFEASIBLE
               ? standing
               : finish(standing, true, progress);
}
