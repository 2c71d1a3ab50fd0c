/* The plot's layers for a solid. Those in plot.h and the lenses' headers turn to these. */
#pragma once

#include "figures/plot/plot.h"

/* solid-shapes.c: what the others draw with. */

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

/* In the order in which plot_new() draws them. */
void layer_solid_axes(Plot *plot);
void layer_solid_faces(Plot *plot);
void layer_solid_corners(Plot *plot);
void layer_solid_objective(Plot *plot);

/* Fades its faces and edges, so that what is drawn inside it stands out. */
void solid_veil(Plot *plot);

/* layer-solid-objective.c */

/* The plane on which c · x is at this level, and its cross-section. */
void layer_iso_plane(Plot *plot, mpq_srcptr level, const char *caption, bool can_be_dragged);
void layer_solid_cone(Plot *plot, Point apex, const GArray *tight, bool shows_ascent);
/* The cone where the selection or the optimum is; with all cones asked for, at every corner. */
void layer_solid_focus(Plot *plot);

/* layer-solid-lattice.c */
void layer_solid_lattice(Plot *plot);
