/* A problem beside its dual. Like a study, it is made in one go on any thread, and never changes.
 */
#pragma once

#include "lenses/simplex/run.h"
#include "model/dual.h"

typedef struct {
    Study *primal;
    Dual *dual;
    Status status;   /* the dual's */
    Vector *optimum; /* of the dual, if it has one */

    Route route; /* the primal's walk, if either problem has a picture */
    /* Only when the dual has at most two variables, and so a picture: */
    Study *drawn;
    GPtrArray *solutions; /* of Vector, by step */
} Duality;

/* NULL if cancelled. */
Duality *duality_new(const Study *primal, Progress *progress);
void duality_free(Duality *duality);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Duality, duality_free)

/* Σ yᵢ × row i, facing the way that bounds the objective: ≤ for a maximum. It follows from the
 * rows only if every yᵢ has its sign. */
Constraint *dual_combine(const Dual *dual, const Vector *y);
/* The first dual variable that has the wrong sign, or NONE. */
int dual_first_wrong_sign(const Dual *dual, const Vector *y);

/* The dual basic solution c_BᵀB⁻¹ at a step of the route. */
Vector *duality_solution_at(const Duality *duality, int step);
