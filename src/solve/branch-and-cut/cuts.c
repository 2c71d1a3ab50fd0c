/* Rounds of cuts at the root, from the rows of the tableau and from single rows of the problem. */
#include "solve/branch-and-cut/mir.h"
#include "solve/branch-and-cut/solver.h"

#include <gsl/gsl_cblas.h>
#include <string.h>

enum {
    MOST_ROUNDS = 20,
    MOST_CUTS_IN_A_ROUND = 40,
    MOST_SOURCES = 100,
    MOST_DIVISORS = 4, /* for one row */
};

/* A long cut slows every later pivot. */
static void consider(GPtrArray *found, const Tree *tree, double divisor)
{
    const double least_efficacy = 1e-3;
    RoundedCut *cut =
        mir_cut(tree->model, tree->propagator->bounds, tree->values, tree->prices, divisor);
    tree->propagator->work += 30.0 * (tree->model->n_real + tree->model->n_rows);
    if (cut && cut->efficacy > least_efficacy && cut->length <= 30 + tree->model->n_real / 5)
        g_ptr_array_add(found, cut);
    else if (cut)
        rounded_cut_free(cut);
}

static void find_gomory_cuts(GPtrArray *found, const Tree *tree)
{
    for (guint k = 0; k < MIN(tree->divisions->len, MOST_SOURCES); k++) {
        const int variable = g_array_index(tree->divisions, Division, k).variable;
        if (variable >= tree->model->n_real || lp_places(tree->lp)[variable] != PLACE_BASIC)
            continue;
        lp_inverse_row(tree->lp, variable, tree->prices);
        const double divisor = clear_denominators(tree->prices, tree->model->n_rows);
        if (divisor > 1)
            consider(found, tree, divisor);
    }
}

/* Divides each tight row by the coefficients of its fractional variables. */
static void find_row_cuts(GPtrArray *found, const Tree *tree)
{
    const Model *model = tree->model;
    const Matrix *rows = &model->by_row;
    memset(tree->prices, 0, (size_t)model->n_rows * sizeof *tree->prices);
    for (int i = 0, n_sources = 0;
         i < model->n_rows - (int)tree->cuts->len && n_sources < MOST_SOURCES; i++) {
        int n_divisors = 0;
        tree->prices[i] = 1;
        for (int k = rows->start[i]; k < rows->start[i + 1] && n_divisors < MOST_DIVISORS; k++) {
            const double value = tree->values[rows->index[k]];
            if (lp_places(tree->lp)[model->n_real + i] != PLACE_BASIC &&
                model->is_integer[rows->index[k]] && fabs(rows->value[k]) > 1 &&
                fabs(value - rint(value)) > 1e-3) {
                consider(found, tree, fabs(rows->value[k]));
                n_divisors++;
            }
        }
        tree->prices[i] = 0;
        n_sources += n_divisors > 0;
    }
}

static int compare_efficacies(const void *first, const void *second)
{
    const RoundedCut *a = *(const RoundedCut *const *)first;
    const RoundedCut *b = *(const RoundedCut *const *)second;
    return (a->efficacy < b->efficacy) - (a->efficacy > b->efficacy);
}

/* The deepest, but none that is nearly parallel to a deeper one. */
static GPtrArray *find_cuts(const Tree *tree)
{
    const double most_cosine = 0.9;
    GPtrArray *found = g_ptr_array_new_with_free_func((GDestroyNotify)rounded_cut_free);
    find_gomory_cuts(found, tree);
    find_row_cuts(found, tree);
    g_ptr_array_sort(found, compare_efficacies);
    for (guint k = 0; k < found->len && k < MOST_CUTS_IN_A_ROUND; k++) {
        const RoundedCut *deeper = found->pdata[k];
        for (guint other = found->len - 1; other > k; other--) {
            const RoundedCut *cut = found->pdata[other];
            if (cblas_ddot(tree->model->n_real, deeper->terms, 1, cut->terms, 1) >
                most_cosine * deeper->norm * cut->norm)
                g_ptr_array_remove_index(found, other);
        }
    }
    g_ptr_array_set_size(found, (int)MIN(found->len, MOST_CUTS_IN_A_ROUND));
    return found;
}

/* Drops those whose columns are basic. */
static void drop_slack_cuts(Tree *tree)
{
    const int n_rows = lp_n_rows(tree->lp);
    const int first = n_rows - (int)tree->cuts->len;
    g_autofree bool *is_dropped = g_new0(bool, n_rows + 1);
    for (int i = n_rows - 1; i >= first; i--) {
        is_dropped[i] = lp_places(tree->lp)[tree->model->n_real + i] == PLACE_BASIC;
        if (is_dropped[i])
            g_ptr_array_remove_index(tree->cuts, (guint)(i - first));
    }
    lp_drop_rows(tree->lp, is_dropped);
}

/* Returns whether there were any, and the Lp has an optimum with them. */
static bool add_round(Tree *tree)
{
    g_autoptr(GPtrArray) found = find_cuts(tree);
    if (found->len == 0)
        return false;
    drop_slack_cuts(tree);
    for (guint k = 0; k < found->len; k++) {
        Constraint *cut = rounded_cut_constraint(found->pdata[k], tree->model->n_real);
        g_ptr_array_add(tree->cuts, cut);
        lp_add_row(tree->lp, cut);
    }
    tree_take_cuts(tree);
    return tree_solve(tree, false) == LP_OPTIMAL;
}

/* The share of the gap to the incumbent that the cuts have closed. */
static double gain_since(const Tree *tree, double start)
{
    const double gap =
        isfinite(tree->cutoff) ? tree->cutoff - start : fabs(start + tree->constant) / 10;
    return (tree->estimate - start) / fmax(gap, 1e-6);
}

void tree_add_cuts(Tree *tree)
{
    g_assert(tree->cuts->len == 0);
    const double least_gain = 0.1;
    const double least_gain_of_round = 0.01;
    const double start = tree->estimate;
    const int n_columns = lp_n_columns(tree->lp);
    g_autofree Place *places = g_memdup2(lp_places(tree->lp), (size_t)n_columns * sizeof *places);
    bool is_worth_more = tree->model->is_whole;
    for (int round = 0; round < MOST_ROUNDS && is_worth_more; round++) {
        const double gain = gain_since(tree, start);
        is_worth_more = solver_may_solve_aside(tree->solver) && add_round(tree) &&
                        tree->estimate < tree_threshold(tree) &&
                        gain_since(tree, start) > gain + least_gain_of_round;
    }
    if (tree->cuts->len == 0)
        return;
    if (gain_since(tree, start) < least_gain) {
        places = g_renew(Place, places, lp_n_columns(tree->lp));
        for (int j = n_columns; j < lp_n_columns(tree->lp); j++)
            places[j] = PLACE_BASIC;
        lp_set_places(tree->lp, places);
    }
    drop_slack_cuts(tree);
    tree_take_cuts(tree);
}
