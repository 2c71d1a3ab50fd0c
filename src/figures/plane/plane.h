/* The plot of a region in the plane, or on a number line. */
#pragma once

#include "figures/plot/drag.h"

extern const PlotKind plane_kind;

/* The rest is for this folder's files. */

typedef struct {
    Plot plot;
    HalfPlane *sides; /* by constraint; of no use for one that has no terms */
    GArray *outline;  /* the part of the region that is in view, if it has an area */
} PlanePlot;

static inline PlanePlot *as_plane(const Plot *plot)
{
    g_assert(plot->kind == &plane_kind);
    return (PlanePlot *)plot;
}

/* The feasible side of any constraint in the problem's own variables; for an equation, the ≤ side.
 * Returns false if it has no line here, and the side is then everywhere or nowhere. */
bool plane_side_of(const Plot *plot, const Constraint *constraint, HalfPlane *side);
/* The part of a segment, ray or line that is in view. Returns false for a point. */
bool plane_clip_face(const Plot *plot, Face face, Segment *part);

/* The layers that every lens shares, in the order in which they are drawn. */
void plane_axes(Plot *plot);
void plane_region(Plot *plot);
void plane_constraints(Plot *plot);
void plane_corners(Plot *plot);
void plane_objective(Plot *plot);

/* As PlotKind has them. */
Card plane_card(Plot *plot, Target target);
void plane_iso_line(Plot *plot, mpq_srcptr level, const char *caption, bool can_be_dragged);
void plane_cone(Plot *plot, Point apex, const GArray *tight);
void plane_focus(Plot *plot);
void plane_other_region(Plot *plot, const Region *region, Colour fill, Pen pen);
void plane_fade(Plot *plot);
void plane_ghost(Plot *plot, const Picture *before);
void plane_boundary(Plot *plot, const Constraint *constraint, Boundary style);
void plane_cut(Plot *plot, const Constraint *cut, Label label, bool is_newest);
void plane_lattice(Plot *plot);
Point plane_band(Plot *plot, const Constraint *a, const Constraint *b, Depth depth, Colour fill);
void plane_union_rows(Plot *plot);

/* The drags that only the plane has. */
char *drag_turn(const PlotDrag *drag, Motion motion);
/* The line being drawn, or NULL while it is too short. */
Constraint *drag_drawn_row(const PlotDrag *drag, Motion motion);
char *drag_draw(const PlotDrag *drag, Motion motion, int *index);
char *drag_corner(const PlotDrag *drag, Motion motion);
char *drag_objective(const PlotDrag *drag, Motion motion);

/* Of the line through the pixel. */
Aim aim_through(const View *view, const Vector *covector, Point pixel);
/* A covector of small whole numbers that points nearly this way on screen. One of the favourites,
 * an array of Vector, catches it first, and is then copied as it is. */
Vector *snap_covector(const View *view, Point direction, const GPtrArray *favourites,
                      Motion motion);
