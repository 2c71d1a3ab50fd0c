/* The order of the search. It follows one child after another while they look good, since the Lp
 * then has its factors at hand, and otherwise takes the open node with the best estimate. */
#include "solve/branch-and-cut/solver.h"

#include <string.h>

enum {
    MANY_OPEN_BYTES = 100 << 20, /* beyond this, the nodes that will soonest be closed go first */
    MOST_OPEN_BYTES = 160 << 20,
    N_ROOT_DIVES = 2,
};

typedef struct {
    int variable;
    BoundSide side;
    double bound;
} BoundChange;

/* A child that is yet to be solved. */
typedef struct {
    Division division;
    BoundSide side;
    double estimate;  /* its parent's */
    double safe_cost; /* no point of it costs less */
    int age;
    size_t size;
    GBytes *basis;
    int n_changes;
    BoundChange changes[]; /* from the global bounds, to its parent's */
} OpenNode;

typedef struct {
    Tree *tree;
    GSequence *open;
    size_t open_bytes;
    bool is_endless;  /* some integer variable lacks a bound */
    double safe_cost; /* of the node at hand */
    int n_dives;

    SafeBound root_bound;
    Interval *root_bounds;
} Enumeration;

/* In an endless region ties go to the oldest node, so that none is overlooked for ever. */
static int compare_turns(const void *first, const void *second, void *data)
{
    const OpenNode *a = first;
    const OpenNode *b = second;
    const Enumeration *search = data;
    if (a->estimate != b->estimate)
        return a->estimate < b->estimate ? -1 : 1;
    return search->is_endless ? a->age - b->age : b->age - a->age;
}

static int list_changes(const Tree *tree, BoundChange *changes)
{
    int count = 0;
    for (int j = 0; j < tree->model->n_variables; j++) {
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
            const double bound = tree->propagator->bounds[j].at[side];
            if (bound != tree->global[j].at[side] && changes)
                changes[count] = (BoundChange){j, side, bound};
            count += bound != tree->global[j].at[side];
        }
    }
    return count;
}

static void keep_open(Enumeration *search, Division division, BoundSide side)
{
    const Tree *tree = search->tree;
    const int n_changes = list_changes(tree, NULL);
    const size_t size = sizeof(OpenNode) + (size_t)n_changes * sizeof(BoundChange);
    const size_t overhead = 150;
    GBytes *basis = lp_save_basis(tree->lp);
    OpenNode *node = g_malloc(size);
    *node = (OpenNode){division,
                       side,
                       tree->estimate,
                       search->safe_cost,
                       tree->solver->standing->n_nodes,
                       size + g_bytes_get_size(basis) + overhead,
                       basis,
                       n_changes};
    list_changes(tree, node->changes);
    search->open_bytes += node->size;
    g_sequence_insert_sorted(search->open, node, compare_turns, search);
}

static void open_node_free(void *data)
{
    g_bytes_unref(((OpenNode *)data)->basis);
    g_free(data);
}

static void load_global_bounds(Tree *tree)
{
    memcpy(tree->propagator->bounds, tree->global,
           (size_t)tree->model->n_variables * sizeof(Interval));
}

/* Returns false if that leaves the variable no value. */
static bool narrow(Tree *tree, BoundChange change, bool is_news)
{
    double *bounds = tree->propagator->bounds[change.variable].at;
    const double sign = change.side == SIDE_LOWER ? 1 : -1;
    if (sign * change.bound > sign * bounds[!change.side])
        return false;
    if (sign * change.bound > sign * bounds[change.side] && is_news)
        propagator_tighten(tree->propagator, change.variable, change.side, change.bound);
    else if (sign * change.bound > sign * bounds[change.side])
        bounds[change.side] = change.bound;
    return true;
}

/* From the bounds of its parent. */
static NodeResult examine_child(Enumeration *search, Division division, BoundSide side,
                                double estimate)
{
    Tree *tree = search->tree;
    tree->solver->standing->n_nodes++;
    progress_count_node(tree->solver->progress);
    if (!narrow(tree, (BoundChange){division.variable, side, division_bound(division, side)}, true))
        return NODE_CLOSED;
    tree->estimate = INFINITY;
    const NodeResult result = tree_examine(tree);
    tree_record_gain(tree, division, side, fmin(tree->estimate, tree->cutoff + 1) - estimate);
    return result;
}

static NodeResult examine_open(Enumeration *search, const OpenNode *node)
{
    Tree *tree = search->tree;
    search->safe_cost = node->safe_cost;
    if (node->safe_cost > tree->cutoff)
        return NODE_CLOSED;
    load_global_bounds(tree);
    for (int k = 0; k < node->n_changes; k++)
        if (!narrow(tree, node->changes[k], false))
            return NODE_CLOSED;
    lp_load_basis(tree->lp, node->basis);
    return examine_child(search, node->division, node->side, node->estimate);
}

static NodeResult examine_next_open(Enumeration *search)
{
    GSequenceIter *place = search->open_bytes < MANY_OPEN_BYTES
                               ? g_sequence_get_begin_iter(search->open)
                               : g_sequence_iter_prev(g_sequence_get_end_iter(search->open));
    const OpenNode *node = g_sequence_get(place);
    const NodeResult result = examine_open(search, node);
    search->open_bytes -= node->size;
    g_sequence_remove(place);
    return result;
}

static double best_open_estimate(const Enumeration *search)
{
    return g_sequence_is_empty(search->open)
               ? INFINITY
               : ((const OpenNode *)g_sequence_get(g_sequence_get_begin_iter(search->open)))
                     ->estimate;
}

static bool is_worth_following(const Enumeration *search, int depth)
{
    const Tree *tree = search->tree;
    const double best = fmin(best_open_estimate(search), tree->estimate);
    return (!search->is_endless || depth < 20 + 2 * tree->model->n_variables) &&
           (isinf(tree->cutoff) || tree->solver->seeks_tie ||
            search->open_bytes >= MANY_OPEN_BYTES || tree->estimate <= (best + tree->cutoff) / 2);
}

static bool must_stop(const Enumeration *search)
{
    Solver *solver = search->tree->solver;
    const Standing *standing = solver->standing;
    if (solver_is_done(solver, tree_work(search->tree)) || search->open_bytes > MOST_OPEN_BYTES)
        return true;
    solver->needs_plain_search =
        search->is_endless && !standing->point && standing->n_nodes >= MOST_NODES_IN_VAIN;
    return solver->needs_plain_search;
}

/* Dives get a tenth of the work. */
static NodeResult dive_if_due(Enumeration *search)
{
    Tree *tree = search->tree;
    if (tree->solver->seeks_tie || tree->dive_work > tree_work(tree) / 10)
        return NODE_DIVISIBLE;
    tree_dive(tree, search->n_dives++);
    return tree_examine(tree);
}

/* Divides the node at hand, and then a child of it, and so on. */
static NodeResult follow_children(Enumeration *search)
{
    Tree *tree = search->tree;
    NodeResult result = dive_if_due(search);
    for (int depth = 0; result == NODE_DIVISIBLE; depth++) {
        search->safe_cost = fmax(search->safe_cost, tree_safe_cost(tree));
        if (must_stop(search))
            return NODE_STOPPED;
        const Division division = tree_choose_division(tree);
        tree->solver->needs_plain_search = fabs(division.below) >= MODEL_EXACT_LIMIT;
        if (tree->solver->needs_plain_search)
            return NODE_STOPPED;
        const BoundSide side = division.value - division.below > 0.3 ? SIDE_LOWER : SIDE_UPPER;
        if (!tree_fix_by_rates(tree, &tree->bound, tree->propagator->bounds))
            return NODE_CLOSED;
        keep_open(search, division, !side);
        if (!is_worth_following(search, depth)) {
            keep_open(search, division, side);
            return NODE_CLOSED;
        }
        result = examine_child(search, division, side, tree->estimate);
    }
    return result;
}

/* With the root's reduced costs and the present ceiling. Returns false if no point is left. */
static bool tighten_globally(Enumeration *search)
{
    Tree *tree = search->tree;
    tree->has_new_incumbent = false;
    load_global_bounds(tree);
    propagator_queue_row(tree->propagator, tree->model->n_rows);
    const bool is_possible = tree_fix_by_rates(tree, &search->root_bound, search->root_bounds);
    if (!propagator_run(tree->propagator) || !is_possible)
        return false;
    memcpy(tree->global, tree->propagator->bounds,
           (size_t)tree->model->n_variables * sizeof(Interval));
    return true;
}

/* Whether that share of the variables have been fixed, or have first got both bounds. */
static bool has_shrunk(const Tree *tree, double share)
{
    int count = 0;
    for (int j = 0; j < tree->model->n_real; j++) {
        const double *before = tree->model->bounds[j].at;
        const double *now = tree->global[j].at;
        count +=
            interval_is_point(tree->global[j]) || (isinf(before[SIDE_UPPER] - before[SIDE_LOWER]) &&
                                                   isfinite(now[SIDE_UPPER] - now[SIDE_LOWER]));
    }
    return count > share * tree->model->n_real + 2;
}

static NodeResult examine_root(Enumeration *search)
{
    Tree *tree = search->tree;
    Standing *standing = tree->solver->standing;
    if (standing->n_nodes == 0) {
        standing->n_nodes++;
        progress_count_node(tree->solver->progress);
    }
    NodeResult result = tree_examine(tree);
    for (int stage = 0; stage <= N_ROOT_DIVES && result == NODE_DIVISIBLE && tree->bound.weight > 0;
         stage++) {
        search->safe_cost = fmax(search->safe_cost, tree_safe_cost(tree));
        if (stage == 1)
            tree_add_cuts(tree);
        else if (!tree->solver->seeks_tie || stage == 0)
            tree_dive(tree, search->n_dives++);
        result = tree_examine(tree);
    }
    const size_t n_variables = (size_t)tree->model->n_variables;
    const size_t size = (size_t)tree->model->n_real * sizeof(double);
    memcpy(tree->global, tree->propagator->bounds, n_variables * sizeof(Interval));
    search->root_bounds = g_memdup2(tree->global, n_variables * sizeof(Interval));
    search->root_bound =
        (SafeBound){tree->bound.weight, tree->bound.least, g_memdup2(tree->bound.rates, size),
                    g_memdup2(tree->bound.errors, size)};
    for (int j = 0; j < tree->model->n_real; j++)
        search->is_endless = search->is_endless ||
                             (tree->model->is_integer[j] && isinf(tree->global[j].at[SIDE_UPPER] -
                                                                  tree->global[j].at[SIDE_LOWER]));
    if (result != NODE_DIVISIBLE)
        return result;
    search->safe_cost = fmax(search->safe_cost, tree_safe_cost(tree));
    return tighten_globally(search) ? tree_examine(tree) : NODE_CLOSED;
}

static void report_floor(const Enumeration *search, bool has_node_at_hand)
{
    const Tree *tree = search->tree;
    double least = has_node_at_hand ? search->safe_cost : INFINITY;
    for (GSequenceIter *place = g_sequence_get_begin_iter(search->open);
         !g_sequence_iter_is_end(place); place = g_sequence_iter_next(place))
        least = fmin(least, ((const OpenNode *)g_sequence_get(place))->safe_cost);
    solver_raise_floor(tree->solver, least, tree->reduction->problem->constant);
}

bool tree_enumerate(Tree *tree)
{
    const double least_shrinking = 0.25;
    const double report_interval = 3e7;
    g_autoptr(GSequence) open = g_sequence_new(open_node_free);
    Enumeration search = {tree, open, .safe_cost = -INFINITY};
    NodeResult result = examine_root(&search);
    bool restarts = result == NODE_DIVISIBLE && has_shrunk(tree, least_shrinking);
    for (double next_report = 0; !restarts && result != NODE_STOPPED;) {
        if (tree_work(tree) >= next_report) {
            report_floor(&search, result == NODE_DIVISIBLE);
            next_report = tree_work(tree) + report_interval;
        }
        if (result == NODE_DIVISIBLE)
            result = follow_children(&search);
        else if (g_sequence_is_empty(open) || must_stop(&search))
            break;
        else if (!tree->has_new_incumbent)
            result = examine_next_open(&search);
        else if (tighten_globally(&search))
            restarts = has_shrunk(tree, 2 * least_shrinking);
        else
            g_sequence_remove_range(g_sequence_get_begin_iter(open), g_sequence_get_end_iter(open));
    }
    report_floor(&search, result != NODE_CLOSED);
    g_free(search.root_bounds);
    g_free(search.root_bound.rates);
    g_free(search.root_bound.errors);
    return restarts;
}
