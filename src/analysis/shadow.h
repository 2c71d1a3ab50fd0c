/* The shadow of a region on two of its variables: the values that they take together. */
#pragma once

#include "geometry/projection.h"
#include "model/progress.h"

/* As a problem in those two variables, with no objective. NULL if cancelled. */
Problem *shadow_new(const Problem *problem, Axes axes, Progress *progress);
Vector *shadow_of_vector(Axes axes, const Vector *vector);
