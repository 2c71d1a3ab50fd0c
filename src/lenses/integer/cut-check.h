/* Whether somebody's inequality is a cut: it must keep every feasible point, and should remove the
 * relaxation's optimum. */
#pragma once

#include "solve/branch-and-cut/optimum.h"

enum {
    LIMIT_CHECK_NODES = 50000
};

typedef enum {
    CUT_VALID,
    CUT_INVALID,
    CUT_UNDECIDED, /* within the limit of nodes */
} Validity;

typedef struct {
    Constraint *cut;
    Validity validity;
    Vector *witness; /* a feasible point that it removes; or if it is valid, the nearest, if any */
} CutCheck;

/* NULL if cancelled. */
CutCheck *cut_check_new(const Problem *problem, const Constraint *cut, Progress *progress);
void cut_check_free(CutCheck *check);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CutCheck, cut_check_free)
