/* A plot is the figure of a problem's region. There are two kinds, the plane and the solid. This is
 * what they share, and all that a lens needs to lay its own layers over either. */
#pragma once

#include "draw/figure.h"
#include "draw/labels.h"
#include "figures/plot/focus.h"

typedef struct Plot Plot;

typedef struct {
    Figure figure;
    const Study *study; /* which has a picture */
    /* The document's, for which the view is framed and which drags edit. It may differ from the one
     * shown, as at some θ. NULL if that is another problem altogether. */
    const Study *written;
    /* The lens's layers, what it would like to have in view, and the level of its iso-line if that
     * has been dragged. Any may be NULL. */
    void (*layers)(Plot *plot, const void *data);
    Box (*wanted)(const void *data);
    bool (*level)(mpq_ptr level, const void *data);
    const void *data;
    bool shows_basic_solutions;
    bool shows_all_cones;
    bool shows_letters; /* of the corners, as their table has them */
    bool hides_optimum;
    bool is_dual;  /* whose costs are the primal's b */
    bool is_inert; /* nothing in it can be pointed at */
} PlotFigure;

/* The line or the plane of a constraint that is not the problem's own. */
typedef struct {
    Depth depth;
    Pen pen;
    Label label;   /* on its feasible side; the text may be NULL */
    double place;  /* of the label, from 0 at the left to 1 */
    Colour beyond; /* the shade of what it excludes, where that can be shown */
} Boundary;

/* What there is to say of the thing under the pointer. */
typedef struct {
    const char *text; /* NULL if nothing */
    Point at;
    Point outward; /* the side to keep clear */
} Card;

typedef struct PlotDrag PlotDrag;

/* Where the pointer would put a line or a plane of some covector. */
typedef struct {
    double level;
    double per_pixel;
} Aim;

/* Constraints are given in the problem's own variables, and regions in the picture's. */
typedef struct {
    FigureKind figure;
    int dimension;
    Depth underlay; /* for a broad mark that must show, and yet hide no edge */
    size_t size;    /* of the struct that starts with its Plot */
    /* Sets the anchor, and draws the layers that every lens shares. */
    void (*begin)(Plot *plot);
    void (*end)(Plot *plot);
    Card (*card)(Plot *plot, Target target);

    void (*iso_line)(Plot *plot, mpq_srcptr level, const char *caption, bool can_be_dragged);
    void (*cone)(Plot *plot, Point apex, const GArray *tight);
    /* The cone where the selection or the optimum is; and if asked for, those of all corners. */
    void (*focus)(Plot *plot);
    /* Another region, however flat it is. */
    void (*shape)(Plot *plot, const Region *region, Colour fill, Pen pen);
    /* Fades the problem's own, so that what is drawn on it stands out. */
    void (*fade)(Plot *plot);
    /* The region as it was before a change. */
    void (*ghost)(Plot *plot, const Picture *before);
    void (*boundary)(Plot *plot, const Constraint *constraint, Boundary style);
    /* With the sliver that it takes from what earlier cuts have left. */
    void (*cut)(Plot *plot, const Constraint *cut, Label label, bool is_newest);
    /* With the feasible points standing out; for a mixed problem, the feasible segments. */
    void (*lattice)(Plot *plot);
    /* These two would hide a solid, and are NULL there. A band is what lies on different sides of
     * two lines. Its result is where they cross, which need not be finite. */
    Point (*band)(Plot *plot, const Constraint *a, const Constraint *b, Depth depth, Colour fill);
    void (*union_rows)(Plot *plot);

    /* The way on screen in which a line or a plane goes as its level rises. */
    Point (*heading)(const View *view, const Vector *covector);
    /* For one that was at that level when it was taken hold of; or with NULL, the iso-line. */
    Aim (*aim)(const PlotDrag *drag, const Vector *covector, mpq_srcptr level, Point pointer);
    /* For whatever else it lets be dragged. NULL if that is nothing. */
    Edit (*edit)(const PlotDrag *drag, Motion motion);
} PlotKind;

/* A plot while it is being drawn. */
struct Plot {
    const PlotKind *kind;
    const PlotFigure *figure;
    const Study *study;
    const Picture *picture;
    const Problem *plane;
    View view;
    Box box;
    double em;
    Theme theme;
    FigureState state;
    Scene *scene;
    Fonts *fonts;
    Labels *labels;
    Typeset *set;
    Vector *anchor; /* a round point in the middle of things, where c is drawn */
};

static inline const PlotFigure *as_plot_figure(const Figure *figure)
{
    return (const PlotFigure *)figure;
}

static inline const PlotKind *plot_kind_of(const Figure *figure)
{
    return (const PlotKind *)figure->kind;
}

/* The picture for which its view is framed. */
static inline const Picture *plot_framed_picture(const Figure *figure)
{
    const PlotFigure *plot = as_plot_figure(figure);
    return (plot->written ? plot->written : plot->study)->picture;
}

static inline bool plot_level(mpq_ptr level, const Figure *figure)
{
    const PlotFigure *plot = as_plot_figure(figure);
    return plot->level && plot->level(level, plot->data);
}

/* For either kind's FigureKind. */
Scene *plot_draw(const Figure *base, const View *view, const FigureState *state);
char *plot_describe(const Figure *base, const FigureState *state);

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
/* Whether there is an objective with a direction. */
bool plot_has_objective(const Plot *plot);
/* The direction on screen in which the objective improves. */
Point plot_ascent(const Plot *plot);
/* Of a point in the problem's own variables. */
Point plot_pixel(const Plot *plot, const Vector *point);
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

/* Says what the plot is of, in a corner. */
void layer_title(Plot *plot, const char *title);
/* The iso-line on which c · x has this value, with the objective's value written along it. */
void layer_iso_line(Plot *plot, mpq_srcptr level, bool can_be_dragged);
/* The one through the optimum, if there is an optimum. */
void layer_best_iso_line(Plot *plot);
/* The one at a level between two, with the value rounded. */
void layer_iso_line_between(Plot *plot, mpq_srcptr from, mpq_srcptr to, double part);
/* The cone of the constraints' outward normals, an array of int, with c inside it or outside. */
void layer_cone(Plot *plot, Point apex, const GArray *tight);
/* The iso-line that can be dragged, at the figure's level or else at the anchor; and the cones. */
void layer_geometry(Plot *plot);
