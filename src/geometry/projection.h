/* A problem in the plane of two of its variables, which its equations leave free to choose.
 *
 * Every other variable is then a linear function of those two, so nothing is lost: each constraint
 * becomes a line, and each equation becomes 0 = 0. Where only one variable is free, the second
 * coordinate is a stand-in that stays 0. */
#pragma once

#include "model/problem.h"

/* The horizontal and the vertical variable. */
typedef struct {
    int of[2];
} Axes;

#define ANY_AXES ((Axes){{NONE, NONE}})

static inline bool axes_equal(Axes a, Axes b)
{
    return a.of[0] == b.of[0] && a.of[1] == b.of[1];
}

typedef struct {
    Axes axes; /* the second is NONE on a number line */
    bool is_identity;
    Vector *origin; /* the problem's point is origin + Σ coordinate × direction */
    Vector *directions[2];
} Projection;

/* Takes the wanted axes as far as they are free. NULL unless one or two variables are. A problem
 * in two variables is always its own projection, equations or no. */
Projection *projection_new(const Problem *problem, Axes wanted);
void projection_free(Projection *projection);

static inline bool projection_is_line(const Projection *projection)
{
    return projection->axes.of[1] == NONE;
}

/* The problem in the two coordinates, with its constraints at the same indices. */
Problem *projection_of_problem(const Projection *projection, const Problem *problem);
/* A point or a direction. */
Vector *projection_of_vector(const Projection *projection, const Vector *vector);
Vector *projection_of_covector(const Projection *projection, const Vector *covector);
Vector *projection_lift(const Projection *projection, const Vector *point);
