/* The optimum of a problem with integer variables or unions, by branch and cut.
 *
 * Doubles do the searching, but decide nothing. A node is closed only by a bound that allows for
 * every rounding, or by a proof in rationals. Every point and every cut is exact. */
#pragma once

#include "solve/integer/standing.h"
#include "solve/solution.h"

enum {
    LIMIT_NODES = 2000000 /* unless another is asked for */
};

/* If it is cancelled, the standing is the one it had reached. */
Standing *optimum_find(const Problem *problem, int node_limit, Progress *progress);
/* The same for a problem whose relaxation is solved, and then whether the optimum is the only one.
 * That gets half as much work as the search took, and a few hundredths of a second. */
Standing *optimum_find_with_tie(const Solution *relaxed, int node_limit, Progress *progress);
