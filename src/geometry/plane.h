/* What is particular to two variables: the region's shape, crossings, and cones of normals. */
#pragma once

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
GArray *plane_tight_along(const Region *region, int constraint);

/* A direction written in at most two outward normals: Σ weights[k] × normal of constraints[k]. */
typedef struct {
    bool is_inside;  /* the cone that the normals span */
    bool is_in_span; /* if not, there are no terms */
    int count;
    int constraints[2];
    mpq_t weights[2]; /* when outside, one of an inequality's weights is negative */
} ConeTest;

ConeTest *cone_test_new(const Problem *problem, const GArray *tight, const Vector *direction);
void cone_test_free(ConeTest *test);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ConeTest, cone_test_free)
