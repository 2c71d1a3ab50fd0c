/* Parametric pivots: the simplex method at θ + ε, where every sign is that of a linear function.
 *
 * Where a value turns negative this makes the textbook's dual pivot, and where a reduced cost turns
 * positive its primal pivot. Bland's rule sees it through however degenerate the breakpoint is. In
 * a large problem that can take thousands of pivots, so if one is not enough, it looks ahead. */
#pragma once

#include "lenses/sensitivity/range.h"
#include "lenses/sensitivity/theta-tableau.h"
#include "model/status.h"
#include "solve/certificate.h"

/* What a tableau proves. */
typedef struct {
    Status status;
    int row;    /* infeasible: it cannot be met */
    int column; /* unbounded: nothing limits it */
} Verdict;

#define VERDICT_OPTIMAL ((Verdict){STATUS_OPTIMAL, NONE, NONE})

/* Pivots, replacing the tableau, until it proves something there. The side must not be 0. If the
 * work is cancelled, the tableau ends as NULL. */
Verdict parametric_settle(ThetaTableau **tableau, Beside place, Progress *progress);

/* The interval in which the tableau proves the verdict. The place picks the side of a singular θ.
 */
Range *parametric_range(const ThetaTableau *tableau, Verdict verdict, Beside place);
