/* Reliability branching, after Achterberg, Koch and Martin (2005). A variable is judged by what
 * dividing it has gained before; until that has happened a few times, by a few pivots each way. */
#include "solve/branch-and-cut/solver.h"

#include <stdlib.h>

enum {
    RELIABLE_COUNT = 4,
    MOST_TRIALS_IN_VAIN = 4,
    TRIAL_PIVOTS = 20,
};

typedef struct {
    Division division;
    double score;
} Candidate;

static Pseudocost *pseudocost_of(const Tree *tree, int variable)
{
    const int n_real = tree->model->n_real;
    return &tree->solver->pseudocosts[variable < n_real
                                          ? reduction_origin(tree->reduction, variable)
                                          : tree->reduction->fixed->length + variable - n_real];
}

static double distance_to(Division division, BoundSide side)
{
    return fabs(division_bound(division, side) - division.value);
}

void tree_record_gain(Tree *tree, Division division, BoundSide side, double gain)
{
    const double least_distance = 1e-4;
    if (!isfinite(gain) || distance_to(division, side) < least_distance)
        return;
    Pseudocost *records[] = {pseudocost_of(tree, division.variable), &tree->solver->average};
    for (size_t k = 0; k < G_N_ELEMENTS(records); k++) {
        records[k]->sum[side] += fmax(gain, 0) / distance_to(division, side);
        records[k]->count[side]++;
    }
}

/* The product favours a division that gains on both sides. */
static double score_of(const double *gains)
{
    const double least = 1e-6;
    return MAX(gains[SIDE_LOWER], least) * MAX(gains[SIDE_UPPER], least);
}

static double expected_score(const Tree *tree, Division division)
{
    double gains[2];
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
        const Pseudocost *own = pseudocost_of(tree, division.variable);
        const Pseudocost *record = own->count[side] > 0 ? own : &tree->solver->average;
        gains[side] = distance_to(division, side) *
                      (record->count[side] > 0 ? record->sum[side] / record->count[side] : 1);
    }
    return score_of(gains);
}

static bool needs_trial(const Tree *tree, Division division)
{
    const int *counts = pseudocost_of(tree, division.variable)->count;
    return division.variable < tree->model->n_real &&
           MIN(counts[SIDE_LOWER], counts[SIDE_UPPER]) < RELIABLE_COUNT &&
           lp_places(tree->lp)[division.variable] == PLACE_BASIC;
}

/* INFINITY if a child looks sure to be closed. */
static double tried_score(Tree *tree, Division division)
{
    double gains[2];
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
        const double cost =
            lp_try_bound(tree->lp, division.variable, side, division_bound(division, side),
                         tree_threshold(tree), TRIAL_PIVOTS);
        gains[side] = cost - tree->estimate;
        tree_record_gain(tree, division, side, gains[side]);
        if (cost >= tree_threshold(tree))
            return INFINITY;
    }
    return score_of(gains);
}

static int compare_scores(const void *first, const void *second)
{
    const Candidate *a = first;
    const Candidate *b = second;
    return a->score != b->score ? (a->score < b->score) - (a->score > b->score)
                                : a->division.variable - b->division.variable;
}

Division tree_choose_division(Tree *tree)
{
    const int count = (int)tree->divisions->len;
    g_assert(count > 0);
    g_autofree Candidate *candidates = g_new0(Candidate, count);
    for (int k = 0; k < count; k++) {
        const Division division = g_array_index(tree->divisions, Division, k);
        candidates[k] = (Candidate){division, expected_score(tree, division)};
    }
    qsort(candidates, (size_t)count, sizeof *candidates, compare_scores);
    Candidate best = {candidates[0].division, -1};
    for (int k = 0, n_in_vain = 0;
         k < count && count > 1 && n_in_vain < MOST_TRIALS_IN_VAIN && best.score < INFINITY; k++) {
        if (needs_trial(tree, candidates[k].division) && solver_may_solve_aside(tree->solver))
            candidates[k].score = tried_score(tree, candidates[k].division);
        n_in_vain = candidates[k].score > best.score ? 0 : n_in_vain + 1;
        if (n_in_vain == 0)
            best = candidates[k];
    }
    return best.division;
}
