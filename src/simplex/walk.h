/* The record of a run of the simplex method: a list of steps, one for each tableau. */
#pragma once

#include "simplex/rules.h"

typedef enum {
    PHASE_ONE, /* drives the artificial variables to 0 */
    PHASE_TWO,
} Phase;

/* What happens at a step. Those from MOVE_OPTIMAL on end the walk. */
typedef enum {
    MOVE_PIVOT,
    MOVE_DRIVE_OUT,  /* a pivot that removes an artificial variable left in the basis at 0 */
    MOVE_NEXT_PHASE, /* the same basis, with the next objective */
    MOVE_OPTIMAL,
    MOVE_UNBOUNDED, /* along the entering column */
    MOVE_INFEASIBLE,
    MOVE_CYCLED,
    MOVE_TOO_LONG,
} Move;

typedef struct {
    Phase phase;
    Move move;
    Rule rule;
    int entering; /* columns, or NONE */
    int leaving;
    int row;
    int repeats; /* the earlier step that had the same basis, or NONE */
} Step;

typedef struct {
    EqualityForm *form;
    int *first_basis;
    GArray *steps;
} Walk;

Walk *walk_new(const EqualityForm *form, const int *first_basis);
Walk *walk_ref(const Walk *walk);
void walk_unref(Walk *walk);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Walk, walk_unref)

static inline int walk_length(const Walk *walk)
{
    return (int)walk->steps->len;
}

static inline const Step *walk_step(const Walk *walk, int index)
{
    return &g_array_index(walk->steps, Step, index);
}

static inline const Step *walk_ending(const Walk *walk)
{
    return walk_step(walk, walk_length(walk) - 1);
}

static inline bool step_is_pivot(const Step *step)
{
    return step->move == MOVE_PIVOT || step->move == MOVE_DRIVE_OUT;
}

/* How many pivots come before the step. */
int walk_pivots_before(const Walk *walk, int index);
/* The basic column of each row at a step. */
int *walk_basic_at(const Walk *walk, int index);
Basis *walk_basis_at(const Walk *walk, int index);
/* The basic solution of every step, in the user's variables. NULL if cancelled. */
GPtrArray *walk_points(const Walk *walk, const Progress *progress);
