/* Looks for an incumbent by rounding one variable after another, and solving again each time. It
 * proves nothing, so it can believe the doubles. */
#include "simplex/bounded/proof.h"
#include "solve/branch-and-cut/solver.h"

#include <string.h>

typedef enum {
    DIVE_UP, /* the largest fraction, which suits rows that choose one of several */
    DIVE_NEAREST,
    DIVE_GUIDED, /* toward the incumbent */
    N_DIVE_RULES,
} DiveRule;

static BoundSide side_for(const Tree *tree, Division division, DiveRule rule)
{
    const Vector *incumbent = tree->solver->standing->point;
    double goal = division.value;
    if (rule == DIVE_GUIDED && incumbent && division.variable < tree->model->n_real)
        goal = rational_to_drawable(
            incumbent->at[reduction_origin(tree->reduction, division.variable)]);
    return rule == DIVE_UP || goal >= division.below + 0.5 ? SIDE_LOWER : SIDE_UPPER;
}

static Division choose_nearest(const Tree *tree, DiveRule rule)
{
    Division best = {NONE};
    double least = INFINITY;
    for (guint k = 0; k < tree->divisions->len; k++) {
        const Division division = g_array_index(tree->divisions, Division, k);
        const double distance =
            fabs(division_bound(division, side_for(tree, division, rule)) - division.value);
        if (distance < least) {
            least = distance;
            best = division;
        }
    }
    return best;
}

static bool try_side(Tree *tree, Division division, BoundSide side)
{
    propagator_tighten(tree->propagator, division.variable, side, division_bound(division, side));
    return propagator_run(tree->propagator) && solver_may_solve_aside(tree->solver) &&
           tree_solve(tree, true) == LP_OPTIMAL && tree->estimate < tree_threshold(tree);
}

static void offer(Tree *tree)
{
    if (tree_is_pure(tree)) {
        tree_offer_rounded(tree);
        return;
    }
    g_autoptr(LpProof) proof = lp_prove(tree->lp);
    g_autoptr(Vector) point = proof ? lp_proof_point(proof, tree->model->n_real) : NULL;
    if (point)
        tree_offer(tree, point);
}

void tree_dive(Tree *tree, int turn)
{
    const DiveRule rule = (DiveRule)(turn % N_DIVE_RULES);
    const double work_before = tree_work(tree);
    const size_t size = (size_t)tree->model->n_variables * sizeof(Interval);
    Interval *bounds = tree->propagator->bounds;
    g_autofree Interval *at_start = g_memdup2(bounds, size);
    g_autofree Interval *before = g_memdup2(bounds, size);
    g_autoptr(GBytes) basis = lp_save_basis(tree->lp);
    bool goes_on = true;
    for (int depth = 0; goes_on && tree->divisions->len > 0; depth++) {
        const Division division = choose_nearest(tree, rule);
        const BoundSide side = side_for(tree, division, rule);
        goes_on =
            depth < 20 + 2 * tree->model->n_variables && fabs(division.below) < MODEL_EXACT_LIMIT;
        memcpy(before, bounds, size);
        if (!goes_on || try_side(tree, division, side))
            continue;
        memcpy(bounds, before, size);
        goes_on = try_side(tree, division, !side);
    }
    if (goes_on)
        offer(tree);
    memcpy(bounds, at_start, size);
    lp_load_basis(tree->lp, basis);
    tree->dive_work += tree_work(tree) - work_before;
}
