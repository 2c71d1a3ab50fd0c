/* The optimum as a function of θ, from −∞ to ∞. */
#pragma once

#include "geometry/projection.h"
#include "lenses/sensitivity/parametric.h"

/* Where one basis proves the verdict. */
typedef struct {
    Status status;
    Range *span;
    Fraction objective; /* if optimal */
    GArray *columns;    /* of int: the basic ones in rising order, without artificials */
    /* By row. NULL for a lone θ that neither neighbour's basis reaches, as where both are singular.
     */
    int *basic;
    Fraction coordinates[3]; /* of the optimum along the sweep's axes, if there is a basis */
} Piece;

/* A run of pieces with one verdict and one formula. */
typedef struct {
    Range *span;
    const Piece *typical; /* which has them */
    int first;
    int last;
} Stretch;

/* Both arrays are in rising order of θ. Neighbours share an end, which at least one includes. */
typedef struct {
    GPtrArray *pieces;
    GPtrArray *stretches;
    Axes axes;
} Sweep;

/* Pivots outward in both directions, from any basis at any θ. NULL if cancelled. */
Sweep *sweep_new(const Change *change, const Family *family, const int *basic, mpq_srcptr start,
                 Axes axes, Progress *progress);
void sweep_free(Sweep *sweep);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sweep, sweep_free)

static inline const Piece *sweep_piece(const Sweep *sweep, int index)
{
    return sweep->pieces->pdata[index];
}

static inline const Stretch *sweep_stretch(const Sweep *sweep, int index)
{
    return sweep->stretches->pdata[index];
}

/* Where two include the place, both give the first. */
int sweep_find_piece(const Sweep *sweep, Beside place);
const Stretch *sweep_find_stretch(const Sweep *sweep, Beside place);

/* The values at which the verdict or the optimal basis changes, in rising order. */
Vector *sweep_breakpoints(const Sweep *sweep);
