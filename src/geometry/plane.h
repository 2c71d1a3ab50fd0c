/* What is particular to two variables: the region's shape, its edges and its crossings. */
#pragma once

#include "geometry/cone.h"
#include "geometry/region.h"

typedef enum {
    SHAPE_EMPTY,
    SHAPE_POINT,
    SHAPE_SEGMENT,
    SHAPE_RAY,
    SHAPE_LINE,
    SHAPE_POLYGON,
    SHAPE_ENDLESS, /* with at least one corner */
    SHAPE_STRIP,
    SHAPE_HALF_PLANE,
    SHAPE_PLANE,
} Shape;

Shape plane_shape(const Region *region);

/* a₁b₂ − a₂b₁ */
void plane_cross(mpq_ptr result, const Vector *a, const Vector *b);
/* Where two boundaries meet, or NULL if they are parallel. */
Vector *plane_crossing(const Constraint *a, const Constraint *b);
/* Whether the constraint's boundary holds an edge of the region, or the whole of a flat one. */
bool plane_has_edge(const Region *region, int constraint);

/* A point, segment, ray or line of the region. The vectors are the region's own. */
typedef struct {
    const Vector *from; /* NULL when there is nothing */
    const Vector *to;
    const Vector *direction;
    bool runs_both_ways;
} Face;

/* The part of the region on a constraint's boundary. With NONE, the whole of a flat region. */
Face plane_face_on(const Region *region, int constraint);
/* The points that are as good as an optimal one. The objective must not be constant. */
Face plane_optimal_face(const Region *region, const Vector *optimum);

/* Two of the constraints tight at a corner that determine it: equations first, edges next. */
void plane_corner_pair(const Region *region, const Generator *corner, int pair[2]);

/* The constraints that are tight at a point, or along the whole edge on a constraint. Of int. */
GArray *plane_tight_at(const Problem *problem, const Vector *point);
GArray *plane_tight_at_corner(const Region *region, int corner);
GArray *plane_tight_along(const Region *region, int constraint);
