/* A problem in two or three of its variables, which its equations leave free to choose.
 *
 * Every other variable is then a linear function of those, so nothing is lost: each constraint
 * becomes a line or a plane, and each equation becomes 0 = 0. Where only one variable is free, the
 * second coordinate is a stand-in that stays 0. */
#pragma once

#include "model/problem.h"

/* The horizontal and the vertical variable; or a solid's three, of which the last points up. */
typedef struct {
    int of[3];
    bool wants_projection; /* on the first two, if there can be no picture */
} Axes;

#define ANY_AXES ((Axes){{NONE, NONE, NONE}})

static inline bool axes_are_two(Axes axes)
{
    return axes.of[1] != NONE && axes.of[2] == NONE;
}

static inline bool axes_equal(Axes a, Axes b)
{
    return a.of[0] == b.of[0] && a.of[1] == b.of[1] && a.of[2] == b.of[2];
}

typedef struct {
    Axes axes; /* the second is NONE on a number line, and the third in the plane */
    int n_coordinates;
    bool is_identity;
    Vector *origin; /* the problem's point is origin + Σ coordinate × direction */
    Vector *directions[3];
} Projection;

/* Takes the wanted axes as far as they are free. NULL unless one, two or three variables are. A
 * problem in two variables is always its own projection, equations or no; and so is one in three,
 * if three axes are wanted. */
Projection *projection_new(const Problem *problem, Axes wanted);
void projection_free(Projection *projection);

static inline bool projection_is_line(const Projection *projection)
{
    return projection->axes.of[1] == NONE;
}

/* The problem in those coordinates, with its constraints at the same indices. */
Problem *projection_of_problem(const Projection *projection, const Problem *problem);
/* A point or a direction. */
Vector *projection_of_vector(const Projection *projection, const Vector *vector);
Vector *projection_of_covector(const Projection *projection, const Vector *covector);
/* A constraint's feasible side, or an equation's ≤ side, as covector · point ≤ level. */
Vector *projection_of_side(const Projection *projection, const Constraint *constraint,
                           mpq_ptr level);
Vector *projection_lift(const Projection *projection, const Vector *point);
