/* The record of a run of the simplex method: a list of steps, one for each tableau. */
#pragma once

#include "simplex/textbook/rules.h"

typedef enum {
    PHASE_ONE, /* drives the artificial variables to 0 */
    PHASE_TWO,
    PHASE_BIG_M,
    PHASE_DUAL,
    PHASE_DUAL_ONE, /* finds a feasible basis by dual pivots, under stand-in costs */
} Phase;

static inline bool phase_is_dual(Phase phase)
{
    return phase == PHASE_DUAL || phase == PHASE_DUAL_ONE;
}

/* What happens at a step. Those from MOVE_OPTIMAL on end the walk. */
typedef enum {
    MOVE_PIVOT,
    MOVE_DRIVE_OUT,  /* a pivot made only to remove an artificial variable */
    MOVE_TIE,        /* a pivot from one optimum to another */
    MOVE_NEXT_PHASE, /* the same basis, with the next objective */
    MOVE_OPTIMAL,
    MOVE_UNBOUNDED,  /* along the entering column */
    MOVE_INFEASIBLE, /* in the dual method, as the row shows */
    MOVE_CYCLED,
    MOVE_TOO_LONG,
    MOVE_OPEN, /* the student has yet to choose */
} Move;

typedef struct {
    Phase phase;
    Move move;
    Rule rule;
    int entering; /* columns, or NONE */
    int leaving;
    int row;
    int repeats;    /* the earlier step that had the same basis, or NONE */
    bool is_chosen; /* by the student, not by the rule */
} Step;

typedef struct {
    EqualityForm *form;
    int *first_basis;
    GArray *steps;
    Vector *stand_in_costs; /* if there is a PHASE_DUAL_ONE */
    Basis *last_basis;      /* once the walk has ended */
    bool has_tie;           /* one more pivot would reach another optimum */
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
    g_assert(index >= 0 && index < walk_length(walk));
    return &g_array_index(walk->steps, Step, index);
}

static inline const Step *walk_ending(const Walk *walk)
{
    return walk_step(walk, walk_length(walk) - 1);
}

static inline bool step_is_pivot(const Step *step)
{
    return step->move < MOVE_NEXT_PHASE;
}

/* The columns in play at a step with this basis: the artificials only while they have work to do.
 */
int step_n_columns(const Step *step, const Basis *basis);
/* What a phase maximizes. The big-M method adds M times the form's penalties. */
const Vector *walk_costs(const Walk *walk, Phase phase);
/* How many pivots come before the step. */
int walk_pivots_before(const Walk *walk, int index);
/* The basic column of each row at a step. */
int *walk_basic_at(const Walk *walk, int index);
/* NULL if it is singular, which only a basis in the midst of a walk that had to finish can be. */
Basis *walk_basis_at(const Walk *walk, int index);
/* The basic solutions of so many first steps, in the user's variables. NULL if cancelled, or if one
 * of their bases is singular. */
GPtrArray *walk_points(const Walk *walk, int n_steps, const Progress *progress);
