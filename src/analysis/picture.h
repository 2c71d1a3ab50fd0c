/* A problem as it is drawn in the plane. */
#pragma once

#include "geometry/plane.h"
#include "simplex/solution.h"

typedef struct {
    Problem *plane; /* in two variables, with the original's constraints at the same indices */
    Region *region;
    bool *is_redundant; /* by constraint */
    Vector *point;      /* the optimum, or where the improving ray starts; else NULL */
    Vector *ray;
    GPtrArray *path; /* of Vector: the point of each step of the walk */
} Picture;

/* NULL if the problem has no picture, or the work is cancelled. */
Picture *picture_new(const Solution *solution, const Walk *walk, const Progress *progress);
void picture_free(Picture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Picture, picture_free)
