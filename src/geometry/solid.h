/* The edges and faces of a region of at most three dimensions, from what is tight where. */
#pragma once

#include "geometry/region.h"

/* Ends index the region's points. An edge that runs on for ever has a direction for a second end.
 * In a region with no corners, it runs both ways through its one point. */
typedef struct {
    int from;
    int to;                  /* or NONE */
    const Vector *direction; /* the region's own, or NULL */
    GArray *tight;           /* of int */
} SolidEdge;

typedef struct {
    GArray *corners; /* of int, in order round the face */
    GArray *tight;
    bool is_bounded;
} SolidFace;

typedef struct {
    GArray *edges;
    GArray *faces; /* a flat region is its own one face */
} Solid;

/* NULL for a region of more dimensions. */
Solid *solid_new(const Region *region);
void solid_free(Solid *solid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solid, solid_free)

static inline const SolidEdge *solid_edge(const Solid *solid, guint index)
{
    g_assert(index < solid->edges->len);
    return &g_array_index(solid->edges, SolidEdge, index);
}

static inline const SolidFace *solid_face(const Solid *solid, guint index)
{
    g_assert(index < solid->faces->len);
    return &g_array_index(solid->faces, SolidFace, index);
}

/* The edge on both constraints, and the face on the one; or NULL. */
const SolidEdge *solid_find_edge(const Solid *solid, int first, int second);
const SolidFace *solid_find_face(const Solid *solid, int constraint);

/* For a problem in three variables: */

/* Where three boundaries meet, or NULL unless that is one point. */
Vector *solid_crossing(const Problem *problem, const int constraints[3]);
/* Picks as many independent ones as it can of these constraints, at most three: equations first,
 * and those that are redundant last. Returns how many. */
int solid_pick_independent(const Problem *problem, const bool *is_redundant, const GArray *tight,
                           int picked[3]);
