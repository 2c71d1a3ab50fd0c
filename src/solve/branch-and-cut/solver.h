/* The state of branch and cut, for this folder alone.
 *
 * A Solver lasts for the whole search. Each time that presolve has made the problem smaller, it
 * starts a new Tree. Costs are in the scale of the reduction, and are minimized. */
#pragma once

#include "solve/branch-and-cut/optimum.h"
#include "solve/branch-and-cut/presolve.h"
#include "solve/branch-and-cut/propagate.h"
#include "solve/branch-and-cut/safe-bound.h"

enum {
    MOST_NODES_IN_VAIN = 50000 /* in an endless region, with no incumbent */
};

/* What a unit's change of a variable has cost so far, by the BoundSide that was moved. */
typedef struct {
    double sum[2];
    int count[2];
} Pseudocost;

typedef struct {
    Standing *standing;
    Progress *progress;
    mpq_t scale;
    bool has_whole_costs; /* at every integer point */
    bool seeks_tie;
    bool
        needs_plain_search; /* the numbers are beyond doubles, or it is lost in an endless region */

    /* Once there is an incumbent, only points that cost no more than this matter; or less. */
    mpq_t ceiling;
    bool is_complete; /* no node is open */

    Pseudocost *pseudocosts; /* by variable of the first problem, and then by union */
    Pseudocost average;
    int n_side_solves; /* for cuts, dives and trials of branches */
    double work;       /* of the trees before this one */
    double work_limit;
} Solver;

/* A variable's range is divided after `below`. */
typedef struct {
    int variable;
    double below;
    double value; /* at the node; between the two halves, unless it is only split to seek a tie */
} Division;

typedef struct {
    Solver *solver;
    const Reduction *reduction;
    GPtrArray *cuts;
    Model *model;
    Propagator *propagator;
    Lp *lp;
    Interval *global;  /* the bounds that hold throughout the tree */
    Interval *applied; /* those that the Lp has */
    double constant;   /* of the objective, which the rest of this struct leaves out */
    mpq_t ceiling;
    double cutoff; /* the ceiling rounded up, or INFINITY */
    bool has_new_incumbent;
    double dive_work;

    /* Of the last solve: */
    double estimate;
    double *values; /* by column */
    double *prices;
    SafeBound bound;
    GArray *divisions; /* of Division: those that cut its point off */
} Tree;

typedef enum {
    NODE_CLOSED,
    NODE_DIVISIBLE,
    NODE_STOPPED,
} NodeResult;

/* optimum.c */

/* Whether a point must cost less than the ceiling to matter. */
static inline bool solver_is_strict(const Solver *solver)
{
    return !solver->seeks_tie && !solver->has_whole_costs;
}

/* Whether to stop for good. */
bool solver_is_done(const Solver *solver, double more_work);
/* Counts one, unless the node limit allows no more. */
bool solver_may_solve_aside(Solver *solver);
/* For a point of the first problem. Returns whether it is feasible, and no worse than the
 * incumbent. */
bool solver_offer(Solver *solver, const Vector *point);
/* No point that matters costs less than the sum. With INFINITY, there is none. */
void solver_raise_floor(Solver *solver, double least, mpq_srcptr constant);
/* For the branches of the unions, as bounds that fix them, whose relaxation is unbounded. */
NodeResult solver_settle_unbounded(Solver *solver, const Interval *choices);
/* With those branches and the incumbent's integer values: sees whether others are as good. */
void solver_seek_continuous_tie(Solver *solver, const Interval *choices);

/* tree.c */

Tree *tree_new(Solver *solver, const Reduction *reduction);
void tree_free(Tree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tree, tree_free)

/* After the cuts have changed, in the tree's list and in its Lp. */
void tree_take_cuts(Tree *tree);
double tree_work(const Tree *tree);
/* Gives the Lp the propagator's bounds, solves it, and lists the divisions if it is optimal. */
LpOutcome tree_solve(Tree *tree, bool heeds_cutoff);
/* The cost above which doubles expect a node to be closed. */
double tree_threshold(const Tree *tree);
/* Both are as solver_offer(). The first rounds the last solve's point, in a problem that has only
 * integer variables. */
bool tree_offer_rounded(Tree *tree);
bool tree_offer(Tree *tree, const Vector *point);

/* Halves the branches that are left to it. */
static inline Division tree_union_division(const Tree *tree, int variable)
{
    const double *range = tree->propagator->bounds[variable].at;
    const double below = floor((range[SIDE_LOWER] + range[SIDE_UPPER]) / 2);
    return (Division){variable, below, below + 0.5};
}

static inline bool tree_is_pure(const Tree *tree)
{
    for (int j = 0; j < tree->model->n_real; j++)
        if (!tree->model->is_integer[j])
            return false;
    return true;
}

/* node.c */

/* For the propagator's bounds. */
NodeResult tree_examine(Tree *tree);
/* No more than the cost of any point of the node, as the last safe bound shows. */
double tree_safe_cost(const Tree *tree);
/* Tightens the propagator's bounds by the reduced costs of a bound that was computed for `then`. */
bool tree_fix_by_rates(Tree *tree, const SafeBound *bound, const Interval *then);

/* cuts.c and diving.c. Each starts from an examined node, and leaves it to be examined again. */

void tree_add_cuts(Tree *tree);
void tree_dive(Tree *tree, int turn);

/* branching.c */

Division tree_choose_division(Tree *tree);
/* The side is that of the bound that the child moved. */
void tree_record_gain(Tree *tree, Division division, BoundSide side, double gain);

static inline double division_bound(Division division, BoundSide side)
{
    return division.below + (side == SIDE_LOWER);
}

/* enumerate.c */

/* Returns true if so many variables are fixed that presolve should start afresh from the global
 * bounds. Otherwise the search is complete, or has met a limit. */
bool tree_enumerate(Tree *tree);
