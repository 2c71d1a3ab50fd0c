/* Bound propagation: what the other terms of a row leave for each variable. */
#pragma once

#include "solve/branch-and-cut/model.h"

/* The bounds at one node, and the rows that may have more to say about them. */
typedef struct {
    const Model *model;
    Interval *bounds;
    int *queue; /* a ring */
    bool *is_queued;
    int first;
    int n_queued;
    double work; /* in the units of lp_work() */
} Propagator;

/* With the model's own bounds, and every row to be looked at. */
Propagator *propagator_new(const Model *model);
void propagator_free(Propagator *propagator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Propagator, propagator_free)

/* The bound must be no looser than the present one. */
void propagator_tighten(Propagator *propagator, int variable, BoundSide side, double bound);
/* For the objective, that is the model's number of rows. */
void propagator_queue_row(Propagator *propagator, int row);
/* Returns false if no integer point is left. Either way, no row is queued afterwards. */
bool propagator_run(Propagator *propagator);
