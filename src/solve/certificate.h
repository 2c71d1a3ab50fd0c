/* The proof of a verdict, in the terms of the problem as it was written. */
#pragma once

#include "model/status.h"
#include "simplex/textbook/walk.h"

/* There is one multiplier for each constraint, bounds and signs included.
 *
 *   optimal     the point is feasible, and the multipliers combine the constraints into the
 *               objective, with the point's value on the right;
 *   infeasible  the multipliers combine the constraints into 0 ≤ a negative number;
 *   unbounded   the point is feasible, and stays so along the ray while the objective improves. */
typedef struct {
    Status status;
    Vector *point;
    Vector *multipliers;
    Vector *ray;
} Certificate;

/* The walk must end in a verdict. */
Status walk_status(const Walk *walk);

/* From an optimal basis and its prices, by equation. */
Certificate *certificate_new_optimal(const Basis *basis, const Vector *prices);
/* The proof that the last tableau gives, or NULL if the walk ends with no verdict. */
Certificate *walk_certificate(const Walk *walk);
void certificate_free(Certificate *certificate);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Certificate, certificate_free)

/* Checks the proof against the problem alone, trusting nothing that led to it. */
bool certificate_holds(const Certificate *certificate, const Problem *problem);
