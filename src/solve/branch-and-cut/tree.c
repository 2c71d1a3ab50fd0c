/* Keeps the Lp, the model and the ceiling in step with one another. */
#include "simplex/bounded/proof.h"
#include "solve/branch-and-cut/solver.h"

#include <string.h>

static Interval *copy_bounds(const Model *model)
{
    return g_memdup2(model->bounds, ((size_t)model->n_variables + 1) * sizeof(Interval));
}

static void apply_row(Tree *tree, int i)
{
    const ModelRow *row = &tree->model->rows[i];
    const bool holds = model_row_holds(row, tree->applied);
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++)
        lp_set_bound(tree->lp, tree->model->n_real + i, side,
                     holds && isfinite(row->sides.at[side]) ? row->constraint->rhs : NULL);
}

Tree *tree_new(Solver *solver, const Reduction *reduction)
{
    const Problem *problem = reduction->problem;
    Tree *tree = g_new(Tree, 1);
    *tree = (Tree){solver,
                   reduction,
                   constraint_list_new(),
                   .lp = lp_new(problem, solver->progress),
                   .constant = rational_to_drawable(problem->constant),
                   .ceiling = RATIONAL_ZERO,
                   .bound = {.rates = g_new0(double, problem_n_variables(problem) + 1),
                             .errors = g_new0(double, problem_n_variables(problem) + 1)},
                   .divisions = g_array_new(FALSE, FALSE, sizeof(Division))};
    tree_take_cuts(tree);
    tree->global = copy_bounds(tree->model);
    tree->applied = copy_bounds(tree->model);
    for (int i = lp_n_rows(tree->lp); i < tree->model->n_rows; i++) {
        lp_add_row(tree->lp, tree->model->rows[i].constraint);
        apply_row(tree, i);
    }
    return tree;
}

void tree_free(Tree *tree)
{
    tree->solver->work += tree_work(tree);
    lp_free(tree->lp);
    propagator_free(tree->propagator);
    model_free(tree->model);
    g_ptr_array_unref(tree->cuts);
    g_array_unref(tree->divisions);
    mpq_clear(tree->ceiling);
    void *arrays[] = {tree->global, tree->applied,     tree->values,
                      tree->prices, tree->bound.rates, tree->bound.errors};
    for (size_t k = 0; k < G_N_ELEMENTS(arrays); k++)
        g_free(arrays[k]);
    g_free(tree);
}

static void take_ceiling(Tree *tree)
{
    tree->cutoff = INFINITY;
    if (!tree->solver->standing->point)
        return;
    mpq_sub(tree->ceiling, tree->solver->ceiling, tree->reduction->problem->constant);
    tree->cutoff = round_outward(tree->ceiling, SIDE_UPPER);
    tree->model->rows[tree->model->n_rows].sides.at[SIDE_UPPER] =
        ceil(tree->cutoff / MODEL_GRID) * MODEL_GRID;
}

void tree_take_cuts(Tree *tree)
{
    g_autoptr(Model) old_model = tree->model;
    g_autoptr(Propagator) old = tree->propagator;
    const Model *model = tree->model = model_new(tree->reduction->problem, tree->cuts);
    tree->propagator = propagator_new(model);
    if (old) {
        memcpy(tree->propagator->bounds, old->bounds,
               (size_t)old_model->n_variables * sizeof(Interval));
        tree->propagator->work = old->work;
    }
    tree->values = g_renew(double, tree->values, model->n_real + model->n_rows + 1);
    tree->prices = g_renew(double, tree->prices, model->n_rows + 1);
    take_ceiling(tree);
}

double tree_work(const Tree *tree)
{
    return lp_work(tree->lp) + tree->propagator->work;
}

double tree_threshold(const Tree *tree)
{
    const double tolerance = 1e-9 * (1 + fabs(tree->cutoff));
    return isinf(tree->cutoff)
               ? INFINITY
               : tree->cutoff + (solver_is_strict(tree->solver) ? -tolerance : tolerance);
}

/* A bound that has not moved is the problem's own, which a double may not hold. */
static void apply_bound(Tree *tree, int j, BoundSide side, mpq_ptr scratch)
{
    const double bound = tree->applied[j].at[side];
    const int own = lp_constraint(tree->lp, j, side);
    if (bound == tree->model->bounds[j].at[side]) {
        lp_set_bound(tree->lp, j, side,
                     own == NONE ? NULL : problem_constraint(tree->model->problem, own)->rhs);
    } else {
        mpz_set_d(mpq_numref(scratch), bound);
        lp_set_bound(tree->lp, j, side, scratch);
    }
}

/* What is deduced about continuous variables would only make the Lp more degenerate. */
static void apply_bounds(Tree *tree)
{
    const Model *model = tree->model;
    const Interval *bounds = tree->propagator->bounds;
    g_auto(mpq_t) scratch = RATIONAL_ZERO;
    bool has_new_choice = false;
    for (int j = 0; j < model->n_variables; j++) {
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
            if (bounds[j].at[side] == tree->applied[j].at[side] || !model->is_integer[j])
                continue;
            tree->applied[j].at[side] = bounds[j].at[side];
            has_new_choice = j >= model->n_real;
            if (!has_new_choice)
                apply_bound(tree, j, side, scratch);
        }
    }
    for (int i = 0; i < model->n_rows && has_new_choice; i++)
        if (model->rows[i].choice != NONE)
            apply_row(tree, i);
}

/* Divides the first union of which the point breaks every branch that is left. */
static void list_broken_union(Tree *tree)
{
    const Model *model = tree->model;
    const Interval *bounds = tree->propagator->bounds;
    for (int j = model->n_real, i = 0; j < model->n_variables; j++) {
        const double *range = bounds[j].at;
        int n_broken = 0;
        for (int last_broken = NONE; i < model->n_rows && model->rows[i].choice <= j; i++) {
            const ModelRow *row = &model->rows[i];
            const double value = tree->values[model->n_real + i];
            const double excess =
                fmax(row->sides.at[SIDE_LOWER] - value, value - row->sides.at[SIDE_UPPER]);
            if (row->choice == j && row->branch != last_broken &&
                row->branch >= range[SIDE_LOWER] && row->branch <= range[SIDE_UPPER] &&
                excess > 1e-7 * (1 + fabs(value))) {
                last_broken = row->branch;
                n_broken++;
            }
        }
        const Division division = tree_union_division(tree, j);
        if (n_broken > 1 && n_broken > range[SIDE_UPPER] - range[SIDE_LOWER])
            g_array_append_val(tree->divisions, division);
    }
}

static void list_divisions(Tree *tree)
{
    const double tolerance = 1e-6;
    const Model *model = tree->model;
    for (int j = 0; j < model->n_real; j++) {
        const double value = tree->values[j];
        const double *bounds = tree->applied[j].at;
        if (model->is_integer[j] && value > bounds[SIDE_LOWER] && value < bounds[SIDE_UPPER] &&
            fabs(value - rint(value)) > tolerance)
            g_array_append_vals(tree->divisions, &(Division){j, floor(value), value}, 1);
    }
    list_broken_union(tree);
}

LpOutcome tree_solve(Tree *tree, bool heeds_cutoff)
{
    const bool is_first = lp_work(tree->lp) == 0;
    apply_bounds(tree);
    const double margin = 1e-6 * (1 + fabs(tree->cutoff));
    const LpOutcome outcome =
        is_first ? lp_solve(tree->lp)
                 : lp_resolve(tree->lp, heeds_cutoff ? tree->cutoff + margin : INFINITY);
    g_array_set_size(tree->divisions, 0);
    tree->propagator->work += 500 + 20.0 * tree->model->n_variables + tree->model->by_row.n_entries;
    if (outcome != LP_OPTIMAL && outcome != LP_CUT_OFF)
        return outcome;
    lp_values(tree->lp, tree->values);
    tree->estimate = lp_objective(tree->lp);
    if (outcome == LP_OPTIMAL)
        list_divisions(tree);
    return outcome;
}

bool tree_offer(Tree *tree, const Vector *point)
{
    g_autoptr(Vector) restored = reduction_restore(tree->reduction, point);
    const Vector *before = tree->solver->standing->point;
    const double cutoff = tree->cutoff;
    const bool is_taken = solver_offer(tree->solver, restored);
    tree->propagator->work += 100.0 * tree->model->by_row.n_entries;
    take_ceiling(tree);
    tree->has_new_incumbent =
        tree->has_new_incumbent || (is_taken && (!before || tree->cutoff < cutoff));
    return is_taken;
}

bool tree_offer_rounded(Tree *tree)
{
    g_autoptr(Vector) point = vector_new(tree->model->n_real);
    for (int j = 0; j < point->length; j++)
        if (isfinite(tree->values[j]))
            mpz_set_d(mpq_numref(point->at[j]), rint(tree->values[j]));
    return tree_offer(tree, point);
}
