/* The closed convex hull of the feasible points of a problem with integer variables or unions. */
#pragma once

#include "geometry/region.h"
#include "model/discrete.h"

enum {
    LIMIT_HULL_VARIABLES = 16,
    LIMIT_HULL_NODES = 20000, /* over all its searches */
    LIMIT_HULL_FACETS = 500,
};

/* The hull's problem has its inequalities. NULL if cancelled, or past one of the limits. */
Region *hull_new(const Region *relaxation, Progress *progress);
/* Whether the relaxation was its own hull already. */
bool hull_is_whole(const Region *hull, const Region *relaxation);
