/* What can be seen of a convex solid: its planes, cut to a box, as polygons in model units. */
#pragma once

#include "draw/camera.h"

typedef struct {
    HalfSpace side;
    int constraint;  /* NONE for a side of the box */
    GArray *outline; /* of Triple; empty if it has no area */
} Facet;

typedef struct {
    Triple ends[2];
    int facets[2]; /* the second may be NONE */
} Seam;

typedef struct {
    GArray *facets;
    GArray *seams; /* once it has been stitched */
} Mesh;

/* The box alone, which reaches that far from the middle. */
Mesh *mesh_new(Triple reach);
/* The same planes, not yet stitched. */
Mesh *mesh_copy(const Mesh *mesh);
void mesh_free(Mesh *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Mesh, mesh_free)

void mesh_cut(Mesh *mesh, HalfSpace side, int constraint);
/* By each constraint that is not left out. That list may be NULL. */
void mesh_cut_by(Mesh *mesh, const Camera *camera, const Problem *problem, const bool *is_left_out);
/* Finds the outlines and the seams. */
void mesh_stitch(Mesh *mesh);

static inline const Facet *mesh_facet(const Mesh *mesh, guint index)
{
    return &g_array_index(mesh->facets, Facet, index);
}

bool mesh_contains(const Mesh *mesh, Triple point);
/* The cross-section on the boundary of the half-space, as an array of Triple. */
GArray *mesh_section(const Mesh *mesh, HalfSpace plane);
/* The part of a line inside it, from + t × direction for t from low to high. False if none is. */
bool mesh_clip_line(const Mesh *mesh, Triple from, Triple direction, double low, double high,
                    Triple ends[2]);

/* The mean of its corners. It must have some. */
Triple outline_middle(const GArray *outline);
