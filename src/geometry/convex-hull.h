/* From points and directions back to inequalities. */
#pragma once

#include "geometry/region.h"

/* A problem with the model's variables and objective, whose rows are the equations and the facets
 * of conv(points) + cone(rays), in coprime integers. With no points it is 0 ≤ −1. NULL if
 * cancelled, or past the limits of a region. */
Problem *convex_hull_new(const Problem *model, const GPtrArray *points, const GPtrArray *rays,
                         const Progress *progress);
