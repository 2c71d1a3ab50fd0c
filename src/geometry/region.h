/* The feasible region, exactly, in any number of variables:
 *
 *     the convex hull of the points  +  the cone of the rays  +  the span of the lines.
 *
 * When there are no lines, the points are the extreme points and the rays the extreme rays. */
#pragma once

#include "base/progress.h"
#include "model/problem.h"

enum {
    LIMIT_CORNERS = 20000,
    LIMIT_REGION_VARIABLES = 200,
};

typedef struct {
    Vector *at;     /* a ray's direction is in coprime integers */
    guint64 *tight; /* a bit for each constraint whose boundary it lies in, or runs along */
} Generator;

typedef struct {
    Problem *problem;
    int dimension;     /* −1 when empty */
    GPtrArray *points; /* of Generator, sorted */
    GPtrArray *rays;   /* of Generator, sorted */
    GPtrArray *lines;  /* of Vector */
} Region;

/* Fails when cancelled, or past one of the limits above. */
Region *region_new(const Problem *problem, const Progress *progress, GError **error);
/* Sets the error for too many corners. */
void region_refuse_corners(GError **error);
void region_free(Region *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Region, region_free)

static inline bool generator_is_tight(const Generator *generator, int constraint)
{
    g_assert(constraint >= 0);
    return (generator->tight[constraint / 64] >> (constraint % 64)) & 1U;
}

static inline int region_n_corners(const Region *region)
{
    return region->lines->len > 0 ? 0 : (int)region->points->len;
}

static inline const Generator *region_point(const Region *region, int index)
{
    g_assert(index >= 0 && index < (int)region->points->len);
    return region->points->pdata[index];
}

static inline const Generator *region_ray(const Region *region, int index)
{
    g_assert(index >= 0 && index < (int)region->rays->len);
    return region->rays->pdata[index];
}

static inline bool region_is_bounded(const Region *region)
{
    return region->rays->len == 0 && region->lines->len == 0;
}

/* The index of the corner at this point, or NONE. */
int region_find_corner(const Region *region, const Vector *point);
/* The rays, and each line in both its directions: together they span the recession cone. */
GPtrArray *region_directions(const Region *region);

/* By constraint: whether it can be left out, all such together, with no change to the region. Of
 * two that say the same, the later is the redundant one. */
bool *region_find_redundant(const Region *region);

/* The region's problem without those. */
Problem *region_essential_problem(const Region *region);
