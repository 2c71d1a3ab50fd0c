/* Each constraint's line, its feasible side, its label, and the handles that turn it. */
#include "figures/plane/plane.h"
#include "model/discrete.h"

enum {
    MOST_NAMED_LINES = 40
};

typedef enum {
    ROLE_PLAIN,
    ROLE_IDLE, /* redundant, or no part of the conflict */
    ROLE_CONFLICT,
} Role;

static bool is_in_union(const Plot *plot, int index)
{
    return index >= problem_n_constraints(plot->plane);
}

static HalfPlane side_of(const Plot *plot, int index)
{
    return is_in_union(plot, index)
               ? view_constraint(&plot->view, problem_written(plot->plane, index))
               : as_plane(plot)->sides[index];
}

static Role role_of(const Plot *plot, int index)
{
    if (is_in_union(plot, index) || !plot_shows(plot, LAYER_REGION))
        return ROLE_PLAIN;
    const Solution *solution = plot->study->solution;
    if (plot_shows_conflict(plot))
        return rational_is_zero(solution->certificate->multipliers->at[index]) ? ROLE_IDLE
                                                                               : ROLE_CONFLICT;
    return plot->picture->is_redundant[index] ? ROLE_IDLE : ROLE_PLAIN;
}

static bool is_line_of(Target target, int index)
{
    return target.kind != TARGET_CORNER && target_involves(target, index);
}

static bool is_lit(const Plot *plot, int index)
{
    return target_involves(plot->state.hovered, index);
}

/* Small arrowheads near both ends point into the feasible side. */
static void mark_side(Plot *plot, int index, Point at, Colour colour)
{
    const Point inward = point_scale(side_of(plot, index).normal, -1);
    const double size = 0.62 * plot->em;
    scene_arrow_head(plot->scene, DEPTH_LINES, point_move(at, inward, size), inward, size, colour);
    labels_avoid_line(plot->labels, (Segment){at, point_move(at, inward, size)}, 1);
}

static void add_handle(Plot *plot, int index, int which, Point at, Point pivot)
{
    const Target target = {TARGET_HANDLE, index, which, pivot};
    const Colour colour = plot_colour_of(plot, index);
    const bool is_hovered = target_equal(plot->state.hovered, target);
    scene_disc(plot->scene, DEPTH_POINTS, at, (is_hovered ? 0.55 : 0.45) * plot->em,
               is_hovered ? colour : plot->theme.paper, plot_pen(plot, colour, 2.2));
    scene_add_target(plot->scene, target, (Segment){at, at}, 0.9 * plot->em);
}

static void draw_handles(Plot *plot, int index, Segment line)
{
    const FigureState *state = &plot->state;
    if (state->is_dragging && state->hovered.kind == TARGET_HANDLE) {
        const HalfPlane side = side_of(plot, index);
        const Point pivot = half_plane_project(side, state->hovered.pivot);
        add_handle(plot, index, state->hovered.other, half_plane_project(side, state->pointer),
                   pivot);
        scene_disc(plot->scene, DEPTH_POINTS, pivot, 0.3 * plot->em, plot_colour_of(plot, index),
                   (Pen){0});
    } else if (!state->is_dragging) {
        const Point first = point_between(line.from, line.to, 0.2);
        const Point second = point_between(line.from, line.to, 0.8);
        add_handle(plot, index, 0, first, second);
        add_handle(plot, index, 1, second, first);
    }
}

static void ask_for_label(Plot *plot, int index, Segment line, Point near, Colour colour)
{
    const Constraint *constraint = problem_written(plot->plane, index);
    const char *statement = plot_statement_of(plot, index);
    const bool is_minor = constraint->kind == CONSTRAINT_SIGN || role_of(plot, index) == ROLE_IDLE;
    Label label = {is_minor ? RANK_MINOR : RANK_LINE,
                   typeset_join(plot->set, constraint->name, ": ", statement),
                   constraint->name,
                   plot_font(plot, is_minor ? 0.9 : 1, false),
                   colour,
                   {TARGET_LINE, index, 0, {0, 0}}};
    if (plot->state.is_dragging && is_lit(plot, index)) {
        label.rank = RANK_FOCUS;
        label.short_text = NULL;
    }
    Point side = side_of(plot, index).normal;
    if (constraint->kind == CONSTRAINT_SIGN) {
        /* The axis has its numbers below or to the left. */
        side = side.x - side.y > 0 ? side : point_scale(side, -1);
        const bool starts_nearer = point_distance(line.from, near) < point_distance(line.to, near);
        near = point_between(line.from, line.to, starts_nearer ? 0.78 : 0.22);
    }
    labels_add_along(plot->labels, label, line, side, near);
}

/* Among very many lines, labels and arrowheads for all would hide everything. */
static bool stands_out(const Plot *plot, int index, double edge_length)
{
    return problem_n_written(plot->plane) <= MOST_NAMED_LINES || edge_length > 2 * plot->em ||
           is_lit(plot, index) || target_involves(plot->state.selected, index) ||
           role_of(plot, index) == ROLE_CONFLICT;
}

static void draw_constraint(Plot *plot, int index, Segment line)
{
    const Constraint *constraint = problem_written(plot->plane, index);
    const bool is_sign = constraint->kind == CONSTRAINT_SIGN;
    const bool lit = is_lit(plot, index);
    const Role role = role_of(plot, index);
    const Colour full = plot_colour_of(plot, index);
    const bool is_faded = role == ROLE_IDLE && !lit;
    const Colour colour = is_faded ? colour_mix(full, plot->theme.paper, 0.55) : full;

    if (lit)
        scene_line(plot->scene, DEPTH_SHADING, line, plot_pen(plot, colour_fade(full, 0.22), 11));
    if (role == ROLE_CONFLICT || !is_sign || picture_is_line(plot->picture))
        scene_line(plot->scene, is_faded ? DEPTH_SHADING : DEPTH_LINES, line,
                   plot_pen(plot, colour, role == ROLE_CONFLICT ? 3.2 : 1.5));
    labels_avoid_line(plot->labels, line, is_faded ? 0.4 : 1);
    scene_add_target(plot->scene, (Target){TARGET_LINE, index, 0, {0, 0}}, line, 0.55 * plot->em);

    Segment edge = line;
    const bool has_edge = role == ROLE_PLAIN && !is_in_union(plot, index) &&
                          plot_shows(plot, LAYER_REGION) &&
                          plane_clip_face(plot, plane_face_on(plot->picture->region, index), &edge);
    if (has_edge)
        scene_line(plot->scene, DEPTH_EDGES, edge, plot_pen(plot, colour, is_sign ? 2.2 : 3.4));
    if (!stands_out(plot, index, has_edge ? point_distance(edge.from, edge.to) : 0))
        return;
    const double length = point_distance(line.from, line.to);
    if (constraint->relation != RELATION_EQUAL && length > 8 * plot->em) {
        mark_side(plot, index, point_between(line.from, line.to, 2.4 * plot->em / length), colour);
        mark_side(plot, index, point_between(line.to, line.from, 2.4 * plot->em / length), colour);
    }

    const Point near = is_sign ? view_to_screen(&plot->view, (Point){0, 0})
                               : point_between(edge.from, edge.to, 0.5);
    ask_for_label(plot, index, line, near,
                  is_faded ? colour_mix(full, plot->theme.paper, 0.3) : full);
    if (!is_sign && plot->state.offers_handles && plot->picture->projection->is_identity &&
        (is_line_of(plot->state.hovered, index) ||
         (is_line_of(plot->state.selected, index) && !plot->state.is_dragging)))
        draw_handles(plot, index, line);
}

static void draw_constraints(Plot *plot, int first, int end)
{
    for (int i = first; i < end && plot_shows(plot, LAYER_ROWS); i++) {
        Segment line;
        if (plot_has_line(plot, i) && box_clip_boundary(plot->box, side_of(plot, i), &line))
            draw_constraint(plot, i, line);
    }
}

void plane_constraints(Plot *plot)
{
    draw_constraints(plot, 0, problem_n_constraints(plot->plane));
}

void plane_union_rows(Plot *plot)
{
    draw_constraints(plot, problem_n_constraints(plot->plane), problem_n_written(plot->plane));
}
