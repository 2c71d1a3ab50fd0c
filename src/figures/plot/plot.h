/* Draws a study into a scene. plot_new() adds the layers that every lens shares, a lens adds its
 * own, and plot_finish() places the labels. */
#pragma once

#include "draw/labels.h"
#include "draw/view.h"
#include "figures/plot/focus.h"
#include "figures/plot/mesh.h"
#include "model/discrete.h"
#include "model/status.h"
#include "solve/study.h"
#include "text/typeset.h"

/* What can be hidden from a class, in the order in which it is revealed. */
typedef enum {
    LAYER_ROWS,
    LAYER_REGION,
    LAYER_CORNERS,
    LAYER_ISO_LINES,
    LAYER_OPTIMUM,
    N_LAYERS,
} Layer;

/* As lessons and actions know them. Ends with NULL. */
extern const char *const layer_names[N_LAYERS + 1];

/* What the reader has chosen, and what the pointer is doing. */
typedef struct {
    TypesetOptions numbers;
    bool shows_basic_solutions;
    bool shows_all_cones;
    bool shows_letters; /* of the corners, as their table has them */
    bool hides_answer;  /* while a student practises */
    bool hides[N_LAYERS];
    bool is_dual; /* whose costs are the primal's b */
    Target hovered;
    Target selected;  /* a corner or a line */
    bool is_dragging; /* what is hovered */
    bool offers_handles;
    Point pointer;
    Box wanted;          /* what a lens would like to have in view, in the problem's coordinates */
    Box covered;         /* by the window's own buttons */
    const Scene *before; /* the last frame of a drag, whose labels stay if they can; or NULL */
} PlotState;

typedef struct {
    const Study *study;
    const Picture *picture;
    const Problem *plane;
    View view;
    Box box;
    double em;
    Theme theme;
    PlotState state;

    Scene *scene;
    Fonts *fonts;
    Labels *labels;
    Typeset *set;
    HalfPlane *sides; /* by constraint; of no use for one that has no terms */
    GArray *outline;  /* the part of the region that is in view, if it has an area */
    Vector *anchor;   /* a round point in the middle of things, where c is drawn */
                      /* For a solid, whose sides are of no use and whose outline is empty: */
    HalfSpace *planes;
    Mesh *mesh;
    bool is_veiled;
} Plot;

/* The study must have a picture. */
Plot *plot_new(const Study *study, const View *view, const Theme *theme, const PlotState *state,
               Fonts *fonts);
/* Frees the plot. */
Scene *plot_finish(Plot *plot);

/* For layers */

static inline bool plot_shows(const Plot *plot, Layer layer)
{
    return !plot->state.hides[layer] && !(layer == LAYER_OPTIMUM && plot->state.hides_answer);
}

/* Why the region is empty, if it is. */
static inline bool plot_shows_conflict(const Plot *plot)
{
    return plot->study->solution->status == STATUS_INFEASIBLE && plot_shows(plot, LAYER_REGION) &&
           !plot->state.hides_answer;
}

static inline bool plot_is_pointing_at(const Plot *plot, Target target)
{
    return target_equal(plot->state.hovered, target) || target_equal(plot->state.selected, target);
}

static inline Pen plot_pen(const Plot *plot, Colour colour, double width)
{
    return (Pen){colour, width * plot->theme.boldness * plot->em / 15, 0};
}

static inline Pen plot_dashed_pen(const Plot *plot, Colour colour, double width)
{
    Pen pen = plot_pen(plot, colour, width);
    pen.dash = 0.5 * plot->em;
    return pen;
}

static inline Font plot_font(const Plot *plot, double size, bool is_bold)
{
    return (Font){round(size * plot->em), is_bold};
}

Colour plot_colour_of(const Plot *plot, int constraint);
bool plot_has_line(const Plot *plot, int constraint);
/* The feasible side of any constraint in the problem's own variables; for an equation, the ≤ side.
 * Returns false if it has no line here, and the side is then everywhere or nowhere. */
bool plot_side_of(const Plot *plot, const Constraint *constraint, HalfPlane *side);
/* Whether there is an objective with a direction. */
bool plot_has_objective(const Plot *plot);
/* The direction on screen in which the objective improves. */
Point plot_ascent(const Plot *plot);
/* The part of a segment, ray or line that is in view. Returns false for a point. */
bool plot_clip_face(const Plot *plot, Face face, Segment *part);

/* An arrow from a point in view, which labels keep clear of. Returns its tip. */
Point plot_arrow(Plot *plot, Point from, Point direction, double length, Pen pen);

/* The selected corner, edge or face, or else the optimum if it is shown. May be NULL. */
Focus *plot_focus_new(const Plot *plot);

/* A point that can be pointed at. */
void plot_point(Plot *plot, Target target, Point at, double radius, Colour fill, Pen pen);
void plot_mark_optimum(Plot *plot, const Vector *point);
/* No longer than that, in pixels. */
void plot_improving_ray(Plot *plot, double length);
/* A constraint as its label has it. */
const char *plot_statement_of(Plot *plot, int index);

/* The shared layers, in the order in which plot_new() draws them. */
void layer_axes(Plot *plot);
void layer_region(Plot *plot);
void layer_constraints(Plot *plot);
void layer_corners(Plot *plot);
void layer_objective(Plot *plot);
/* Drawn last of all: what there is to say about the corner, or the part of a solid, under the
 * pointer. */
void layer_corner_card(Plot *plot);

/* For the lenses */

/* The lines of the unions, like those of the other constraints. */
void layer_union_rows(Plot *plot);
/* Says what the plot is of, in a corner. */
void layer_title(Plot *plot, const char *title);
/* The iso-line on which c · x has this value, with the objective's value written along it. */
void layer_iso_line(Plot *plot, mpq_srcptr level, bool can_be_dragged);
/* The one through the optimum, if there is an optimum. */
void layer_best_iso_line(Plot *plot);
/* The one through a pixel, with the value rounded. */
void layer_iso_line_through(Plot *plot, Point pixel);
/* In a solid: the one at a level between two, with the value rounded. */
void layer_iso_plane_between(Plot *plot, mpq_srcptr from, mpq_srcptr to, double part);
/* The cone of the constraints' outward normals, an array of int, with c inside it or outside. */
void layer_cone(Plot *plot, Point apex, const GArray *tight, bool shows_ascent);

/* The Geometry lens. The level is that of the iso-line, or NULL to leave it at the anchor. */
void layer_geometry(Plot *plot, mpq_srcptr level);

/* The lattice, with its feasible points standing out; for a mixed problem, its feasible segments.
 */
void layer_lattice(Plot *plot);
