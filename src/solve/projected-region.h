/* The projection of a region on two of its variables: the values that they take together. */
#pragma once

#include "base/progress.h"
#include "geometry/projection.h"

/* As a problem in those two variables, with no objective. NULL if cancelled. */
Problem *projected_region_new(const Problem *problem, Axes axes, Progress *progress);
Vector *vector_on_axes(Axes axes, const Vector *vector);
