/* A problem as it is drawn: in the plane, on a number line, or as a solid. */
#pragma once

#include "geometry/plane.h"
#include "geometry/projection.h"
#include "geometry/solid.h"
#include "solve/solution.h"

typedef struct {
    Projection *projection;
    Problem
        *plane; /* in two variables or three, with the original's constraints at the same indices */
    /* On a number line the region's own problem has one constraint more, the last, which holds
     * the second coordinate at 0. So there too, a corner is where two constraints cross. */
    Region *region;
    Solid *solid;       /* NULL unless there are three */
    bool *is_redundant; /* by constraint */
    Vector *point;      /* the optimum, or where the improving ray starts; else NULL */
    Vector *ray;
    GPtrArray *path;          /* of Vector: where the solver went, which should be in view */
    GPtrArray *pieces;        /* of a discrete problem, as problem_pieces() gives them; else NULL */
    GPtrArray *piece_regions; /* of Region: those in the plane, if there are unions */
} Picture;

/* NULL if the problem has no picture, or the work is cancelled. */
Picture *picture_new(const Solution *solution, Axes wanted, const Progress *progress);
void picture_free(Picture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Picture, picture_free)

static inline bool picture_is_line(const Picture *picture)
{
    return projection_is_line(picture->projection);
}

GPtrArray *picture_project_all(const Picture *picture, const GPtrArray *points);

/* Moves the level c · x to that of the next corner, better or worse; with no level yet, to the
 * worst. Returns false if there is none. */
bool picture_next_level(const Picture *picture, mpq_ptr level, bool has_level, int direction);

/* Of another problem in the same variables. */
Region *picture_region_of(const Picture *picture, const Problem *problem);

/* Where two constraints cross, or in a solid three; NULL unless that is one point. */
Vector *picture_crossing(const Picture *picture, const int constraints[3]);
