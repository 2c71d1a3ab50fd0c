/* The plot of a region in space. */
#pragma once

#include "figures/plot/drag.h"
#include "figures/solid/mesh.h"

extern const PlotKind solid_kind;

/* The rest is for this folder's files. */

typedef struct {
    Plot plot;
    HalfSpace *planes; /* by constraint; of no use for one that has no terms */
    Mesh *mesh;
    Mesh *uncut; /* what cuts have left of it; NULL before the first */
    bool is_faded;
} SolidPlot;

static inline SolidPlot *as_solid(const Plot *plot)
{
    g_assert(plot->kind == &solid_kind);
    return (SolidPlot *)plot;
}

/* shapes.c: what the others draw with. */

static inline Point solid_pixel(const Plot *plot, Triple model)
{
    return view_place_model(&plot->view, model);
}

/* How a model unit in that direction looks on screen. */
Point solid_offset(const Plot *plot, Triple direction);
/* The box in which planes without end are drawn. */
Mesh *solid_frame(const Plot *plot);
/* Of a region in the picture's coordinates, cut off at the frame if it is endless. Not stitched.
 * The list of constraints to leave out may be NULL. */
Mesh *solid_mesh(const Plot *plot, const Region *region, const bool *is_left_out);
bool solid_faces_eye(const Plot *plot, const Facet *facet);
/* Whether a face of the solid is between the point and the eye. Where it is cut off, it is open. */
bool solid_is_behind(const Plot *plot, Triple model);

/* The part of an edge that is in the frame, and the part of that which is in view. */
bool solid_edge_ends(const Plot *plot, const SolidEdge *edge, Triple ends[2]);
bool solid_place_edge(const Plot *plot, const SolidEdge *edge, Segment *line);
/* An outline, an array of Triple, as a polygon on screen. */
GArray *solid_flatten(const Plot *plot, const GArray *outline);
void solid_draw_outline(Plot *plot, Depth depth, const GArray *outline, Colour fill, Pen pen);
/* Stitches it, and draws it in one colour. */
void solid_draw_mesh(Plot *plot, Mesh *mesh, Colour fill, Pen pen);
/* However flat it is. */
void solid_draw_region(Plot *plot, const Region *region, Colour fill, Pen pen);
/* Along a long, outer side. The label's target becomes that of every side. */
void solid_label_outline(Plot *plot, const GArray *outline, Label label);
/* The boundary of a half-space, as far as it is in the frame. */
void solid_draw_plane(Plot *plot, HalfSpace plane, Colour fill, Pen pen, Label label);
/* The feasible side of a constraint in the problem's own variables. False if it has no plane. */
bool solid_side_of(const Plot *plot, const Constraint *constraint, HalfSpace *side);

/* The layers that every lens shares, in the order in which they are drawn. */
void solid_axes(Plot *plot);
void solid_faces(Plot *plot);
void solid_corners(Plot *plot);
void solid_objective(Plot *plot);

/* As PlotKind has them. */
void solid_iso_plane(Plot *plot, mpq_srcptr level, const char *caption, bool can_be_dragged);
void solid_cone(Plot *plot, Point apex, const GArray *tight);
void solid_focus(Plot *plot);
void solid_fade(Plot *plot);
void solid_lattice(Plot *plot);
