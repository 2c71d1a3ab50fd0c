/* Whether somebody's inequality is a cut: it must keep every feasible point, and should remove the
 * relaxation's optimum. */
#pragma once

#include "integer/search.h"

typedef enum {
    CUT_VALID,
    CUT_INVALID,
    CUT_UNDECIDED, /* within the limit of nodes */
} Validity;

typedef struct {
    Constraint *cut;
    Validity validity;
    Vector *witness; /* a feasible point that it removes; or if it is valid, the nearest, if any */
} Judgement;

/* NULL if cancelled. */
Judgement *judgement_new(const Problem *problem, const Constraint *cut, Progress *progress);
void judgement_free(Judgement *judgement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Judgement, judgement_free)
