#include "figures/plane/plane.h"

#include "draw/snap.h"
#include "figures/plane/framing.h"

bool plane_side_of(const Plot *plot, const Constraint *constraint, HalfPlane *side)
{
    const Projection *projection = plot->picture->projection;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    g_autoptr(Vector) covector = projection_of_side(projection, constraint, level);
    const bool has_line = !vector_is_zero(covector);
    *side = has_line ? view_half_plane(&plot->view, covector, level)
                     : (HalfPlane){{1, 0},
                                   constraint_holds(constraint, projection->origin) ? 1e9 : -1e9};
    return has_line;
}

bool plane_clip_face(const Plot *plot, Face face, Segment *part)
{
    if (!face.from)
        return false;
    const Point from = view_place(&plot->view, face.from);
    if (face.direction)
        return box_clip_line(plot->box, from, view_direction(&plot->view, face.direction),
                             face.runs_both_ways ? -INFINITY : 0, INFINITY, part);
    return face.to &&
           box_clip_segment(plot->box, (Segment){from, view_place(&plot->view, face.to)}, part);
}

static void measure_region(Plot *plot)
{
    const bool has_area = plot->picture->region->dimension == 2;
    const Problem *lines = plot->picture->region->problem;
    as_plane(plot)->sides = g_new0(HalfPlane, problem_n_constraints(lines) + 1);
    as_plane(plot)->outline = has_area ? polygon_new_from_box(plot->box) : polygon_new();
    for (int i = 0; i < problem_n_constraints(lines); i++) {
        if (problem_constraint(lines, i)->terms->length == 0)
            continue;
        as_plane(plot)->sides[i] = view_constraint(&plot->view, problem_constraint(lines, i));
        if (!plot->picture->is_redundant[i])
            polygon_clip(as_plane(plot)->outline, as_plane(plot)->sides[i]);
    }
}

/* The middle of the region if it has room, and otherwise a quiet place away from it. */
static Vector *choose_anchor(const Plot *plot)
{
    const Box inner =
        box_grow(plot->box, -fmin(6 * plot->em, 0.4 * fmin(plot->view.size.x, plot->view.size.y)));
    Point middle = {0.72 * plot->view.size.x, 0.36 * plot->view.size.y};
    Segment flat;
    if (picture_is_line(plot->picture) &&
        plane_clip_face(plot, plane_face_on(plot->picture->region, NONE), &flat))
        middle = point_add(point_between(flat.from, flat.to, 0.5), (Point){0, -5 * plot->em});
    polygon_measure(as_plane(plot)->outline, &middle);
    middle = (Point){CLAMP(middle.x, inner.min.x, inner.max.x),
                     CLAMP(middle.y, inner.min.y, inner.max.y)};
    Vector *anchor = snap_point(&plot->view, middle, 2 * plot->em);
    return anchor ? anchor : vector_new(2);
}

static void begin(Plot *plot)
{
    measure_region(plot);
    plot->anchor = choose_anchor(plot);
    plane_axes(plot);
    if (plot_shows(plot, LAYER_REGION))
        plane_region(plot);
    plane_constraints(plot);
    if (plot_shows(plot, LAYER_CORNERS))
        plane_corners(plot);
    plane_objective(plot);
}

static void end(Plot *plot)
{
    g_free(as_plane(plot)->sides);
    g_array_unref(as_plane(plot)->outline);
}

static void frame(const Figure *figure, View *view)
{
    view->is_solid = false;
    view->frame = picture_frame(plot_framed_picture(figure));
}

static void fit(const Figure *figure, View *view)
{
    const PlotFigure *plot = as_plot_figure(figure);
    const View fitted = view_framing_also(
        view->frame, plot->wanted ? plot->wanted(plot->data) : box_empty(), view->size, view->em);
    view->centre = fitted.centre;
    view->scale = fitted.scale;
}

static bool is_framed(const Figure *figure, const View *view)
{
    return view_suits(view, picture_frame(plot_framed_picture(figure)));
}

/* Keeps the coordinate along which the line runs most on screen, and solves for the other. */
static void move_onto(Vector *point, const Constraint *line, const View *view)
{
    g_autoptr(Vector) terms = sparse_to_vector(line->terms, 2);
    const Point normal = view_covector(view, terms);
    const int solved = fabs(normal.x) > fabs(normal.y) ? 0 : 1;
    if (rational_is_zero(terms->at[solved]))
        return;
    mpq_set(point->at[solved], line->rhs);
    rational_subtract_product(point->at[solved], terms->at[1 - solved], point->at[1 - solved]);
    mpq_div(point->at[solved], point->at[solved], terms->at[solved]);
}

/* The corner there, a round point on the line there, or a round point. */
static Vector *point_at(const Figure *figure, const View *view, Target target, Point pixel)
{
    const Picture *picture = as_plot_figure(figure)->study->picture;
    g_autoptr(Vector) point = plot_corner_point(picture, target);
    if (!point) {
        point = snap_point(view, pixel, 5);
        if (point && target.kind == TARGET_LINE &&
            target.index < problem_n_constraints(picture->plane))
            move_onto(point, problem_constraint(picture->plane, target.index), view);
    }
    return point && !as_plot_figure(figure)->is_inert ? projection_lift(picture->projection, point)
                                                      : NULL;
}

/* A line grabbed beside itself, or by its label, keeps that distance from the pointer. */
static Aim aim(const PlotDrag *drag, const Vector *covector, mpq_srcptr level, Point pointer)
{
    const HalfPlane side = level ? view_half_plane(&drag->view, covector, level) : (HalfPlane){0};
    const double grip = half_plane_excess(side, drag->start);
    return aim_through(&drag->view, covector,
                       fabs(grip) < 2.5 * drag->view.em ? point_move(pointer, side.normal, -grip)
                                                        : pointer);
}

static Edit edit(const PlotDrag *drag, Motion motion)
{
    const Target held = drag->target;
    if (held.kind == TARGET_HANDLE)
        return (Edit){held, drag_turn(drag, motion)};
    if (held.kind != TARGET_NONE)
        return (Edit){held,
                      (held.kind == TARGET_CORNER ? drag_corner : drag_objective)(drag, motion)};
    Edit drawn = {{TARGET_LINE}, .row = drag_drawn_row(drag, motion)};
    drawn.text = drag_draw(drag, motion, &drawn.held.index);
    return drawn;
}

const PlotKind plane_kind = {
    .figure = {.draw = plot_draw,
               .point_at = point_at,
               .describe = plot_describe,
               .frame = frame,
               .fit = fit,
               .is_framed = is_framed,
               .can_drag = plot_can_drag,
               .drag = plot_drag_new,
               .nudge = plot_nudge,
               .list_targets = plot_list_targets},
    .dimension = 2,
    .underlay = DEPTH_SHADING,
    .size = sizeof(PlanePlot),
    .begin = begin,
    .end = end,
    .card = plane_card,
    .iso_line = plane_iso_line,
    .cone = plane_cone,
    .focus = plane_focus,
    .shape = plane_other_region,
    .fade = plane_fade,
    .ghost = plane_ghost,
    .boundary = plane_boundary,
    .cut = plane_cut,
    .lattice = plane_lattice,
    .band = plane_band,
    .union_rows = plane_union_rows,
    .heading = view_covector,
    .aim = aim,
    .edit = edit,
};
