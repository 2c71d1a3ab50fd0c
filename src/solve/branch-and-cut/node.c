/* Closes a node by the cheapest argument that is rigorous, or finds how it can be divided. */
#include "simplex/bounded/proof.h"
#include "solve/branch-and-cut/solver.h"

double tree_safe_cost(const Tree *tree)
{
    const SafeBound *bound = &tree->bound;
    return bound->weight == 0   ? -INFINITY
           : bound->weight == 1 ? bound->least
                                : nextafter(bound->least / bound->weight, -INFINITY);
}

static bool is_too_costly(const Tree *tree, mpq_srcptr cost)
{
    return tree->solver->standing->point &&
           rational_compare(cost, tree->ceiling) >= !solver_is_strict(tree->solver);
}

static bool bound_closes(const Tree *tree)
{
    const SafeBound *bound = &tree->bound;
    if (bound->weight == 0)
        return bound->least > 0;
    const double cost = tree_safe_cost(tree);
    if (cost > tree->cutoff || isinf(tree->cutoff) ||
        cost < tree->cutoff - 1e-12 * fabs(tree->cutoff) - DBL_MIN)
        return cost > tree->cutoff;
    g_auto(mpq_t) exact = RATIONAL_ZERO;
    mpq_set_d(exact, bound->least);
    mpz_mul_ui(mpq_denref(exact), mpq_denref(exact), (unsigned long)bound->weight);
    mpq_canonicalize(exact);
    return is_too_costly(tree, exact);
}

/* Prices are most often simple fractions. With those, a reduced cost of 0 comes out as exactly 0,
 * as it must for a variable with no bound, and so does a tie with the incumbent. */
static bool prices_close(Tree *tree, double weight, bool is_expected)
{
    const Interval *bounds = tree->propagator->bounds;
    tree->bound.weight = weight;
    safe_bound_compute(&tree->bound, tree->model, bounds, tree->prices, false);
    if (bound_closes(tree))
        return true;
    const double denominator = is_expected || tree->bound.least == -INFINITY
                                   ? clear_denominators(tree->prices, tree->model->n_rows)
                                   : 0;
    if (denominator == 0)
        return false;
    tree->bound.weight = weight * denominator;
    safe_bound_compute(&tree->bound, tree->model, bounds, tree->prices, true);
    return bound_closes(tree);
}

static bool is_closed_by_doubles(Tree *tree, LpOutcome outcome)
{
    if (outcome == LP_INFEASIBLE) {
        lp_farkas_prices(tree->lp, tree->prices);
        return prices_close(tree, 0, true);
    }
    if (outcome != LP_OPTIMAL && outcome != LP_CUT_OFF)
        return false;
    lp_prices(tree->lp, tree->prices);
    return prices_close(tree, 1, tree->estimate >= tree_threshold(tree));
}

bool tree_fix_by_rates(Tree *tree, const SafeBound *bound, const Interval *then)
{
    const double ceiling = bound->weight * tree->cutoff;
    const double gap =
        ceiling - bound->least + 4 * DBL_EPSILON * (fabs(ceiling) + fabs(bound->least));
    for (int j = 0; j < tree->model->n_real && bound->weight > 0 && isfinite(gap); j++) {
        const double rate = (fabs(bound->rates[j]) - bound->errors[j]) * (1 - 4 * DBL_EPSILON);
        const BoundSide side = bound->rates[j] > 0 ? SIDE_UPPER : SIDE_LOWER;
        const double *now = tree->propagator->bounds[j].at;
        if (!tree->model->is_integer[j] || rate <= 0 ||
            rate * (then[j].at[SIDE_UPPER] - then[j].at[SIDE_LOWER]) <= gap)
            continue;
        const double sign = copysign(1, bound->rates[j]);
        const double start = sign * then[j].at[!side];
        const double steps = floor(gap / rate);
        if (fabs(start) + fabs(steps) >= MODEL_EXACT_LIMIT || start + steps >= sign * now[side])
            continue;
        if (start + steps < sign * now[!side])
            return false;
        propagator_tighten(tree->propagator, j, side, sign * (start + steps));
    }
    return true;
}

static NodeResult divide(Tree *tree, Division division)
{
    g_array_append_val(tree->divisions, division);
    return NODE_DIVISIBLE;
}

/* The first integer variable or union from there on that is not yet fixed, or NONE. */
static int first_undecided(const Tree *tree, int start)
{
    for (int j = start; j < tree->model->n_variables; j++)
        if (tree->model->is_integer[j] && !interval_is_point(tree->propagator->bounds[j]))
            return j;
    return NONE;
}

/* For a node whose best point is the incumbent. A tie differs from it in some variable. */
static NodeResult seek_tie(Tree *tree)
{
    const int j = first_undecided(tree, 0);
    if (tree->solver->standing->tie == TIE_FOUND)
        return NODE_STOPPED;
    if (j == NONE) {
        solver_seek_continuous_tie(tree->solver, tree->propagator->bounds + tree->model->n_real);
        return NODE_CLOSED;
    }
    if (j >= tree->model->n_real)
        return divide(tree, tree_union_division(tree, j));
    const double *range = tree->propagator->bounds[j].at;
    const double value = CLAMP(rint(tree->values[j]), range[SIDE_LOWER], range[SIDE_UPPER]);
    return divide(tree, (Division){j, value - (value == range[SIDE_UPPER]), value});
}

static NodeResult divide_exactly(Tree *tree, const Vector *point)
{
    const Model *model = tree->model;
    g_auto(mpq_t) below = RATIONAL_ZERO;
    for (int j = 0; j < model->n_real; j++) {
        tree->values[j] = rational_to_drawable(point->at[j]);
        if (model->is_integer[j] && !rational_is_integer(point->at[j])) {
            rational_floor(below, point->at[j]);
            return divide(tree, (Division){j, rational_to_drawable(below), tree->values[j]});
        }
    }
    for (int j = model->n_real; j < model->n_variables; j++)
        if (!problem_union_holds(model->problem, j - model->n_real, point))
            return divide(tree, tree_union_division(tree, j));
    const bool is_taken = tree_offer(tree, point);
    g_assert(is_taken);
    return tree->solver->seeks_tie ? seek_tie(tree) : NODE_CLOSED;
}

static NodeResult examine_exactly(Tree *tree)
{
    const Model *model = tree->model;
    g_autoptr(LpProof) proof = lp_prove(tree->lp);
    g_array_set_size(tree->divisions, 0);
    tree->propagator->work += 300.0 * (model->by_row.n_entries + model->n_real + model->n_rows);
    tree->bound.weight = 0;
    if (!proof || proof->status == STATUS_INFEASIBLE)
        return proof ? NODE_CLOSED : NODE_STOPPED;
    if (proof->status == STATUS_UNBOUNDED) {
        const int j = first_undecided(tree, model->n_real);
        tree->estimate = -INFINITY;
        return j != NONE ? divide(tree, tree_union_division(tree, j))
                         : solver_settle_unbounded(tree->solver,
                                                   tree->propagator->bounds + model->n_real);
    }
    g_autoptr(Vector) point = lp_proof_point(proof, model->n_real);
    g_auto(mpq_t) cost = RATIONAL_ZERO;
    sparse_dot(cost, model->problem->costs, point);
    tree->estimate = rational_to_drawable(cost);
    return is_too_costly(tree, cost) ? NODE_CLOSED : divide_exactly(tree, point);
}

NodeResult tree_examine(Tree *tree)
{
    propagator_queue_row(tree->propagator, tree->model->n_rows);
    if (!propagator_run(tree->propagator))
        return NODE_CLOSED;
    LpOutcome outcome = tree_solve(tree, true);
    if (outcome == LP_CUT_OFF && is_closed_by_doubles(tree, outcome))
        return NODE_CLOSED;
    if (outcome == LP_CUT_OFF)
        outcome = tree_solve(tree, false);
    if (is_closed_by_doubles(tree, outcome))
        return NODE_CLOSED;
    if (outcome != LP_OPTIMAL || tree->estimate >= tree_threshold(tree))
        return examine_exactly(tree);
    if (tree->divisions->len > 0)
        return NODE_DIVISIBLE;
    if (!tree_is_pure(tree) || !tree_offer_rounded(tree))
        return examine_exactly(tree);
    if (tree->solver->seeks_tie)
        return seek_tie(tree);
    return is_closed_by_doubles(tree, outcome) ? NODE_CLOSED : examine_exactly(tree);
}
