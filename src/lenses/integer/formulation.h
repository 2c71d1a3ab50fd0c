/* Unions as a mixed-integer program, with a binary for each piece. A row a · x ≤ b of a piece
 * becomes
 *
 *     a · x ≤ b + M (1 − piece),
 *
 * with M as small as it can be: the most by which a · x exceeds b in the other pieces. */
#pragma once

#include "base/progress.h"
#include "model/discrete.h"

typedef struct {
    Problem *problem; /* NULL when a bound is missing */
    /* Then: this row of a piece, in the problem that was given, is broken without limit in another.
     */
    const Constraint *unlimited;
    bool is_above; /* its left side has no limit above, rather than below */
} Formulation;

/* NULL if cancelled. */
Formulation *formulation_new(const Problem *problem, Progress *progress);
void formulation_free(Formulation *formulation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Formulation, formulation_free)
