/* An allowable range in the plot, with a ghost of the problem as it is written. */
#include "figures/plot/solid-layers.h"
#include "lenses/sensitivity/layers.h"

#include <glib/gi18n.h>

static Label limit_label(Plot *plot, const Limit *limit)
{
    return (Label){RANK_LINE,
                   typeset_equals(plot->set, "θ", limit->theta),
                   NULL,
                   plot_font(plot, 0.92, false),
                   plot->theme.ink,
                   {0}};
}

static void draw_ghost_lines(Plot *plot, const Picture *original)
{
    Segment line;
    for (int i = 0; i < problem_n_constraints(original->plane); i++) {
        const Constraint *ghost = problem_constraint(original->plane, i);
        const Constraint *now = problem_constraint(plot->plane, i);
        const bool has_moved =
            !mpq_equal(ghost->rhs, now->rhs) || !sparse_equal(ghost->terms, now->terms);
        if (has_moved && ghost->terms->length > 0 &&
            box_clip_boundary(plot->box, view_constraint(&plot->view, ghost), &line))
            scene_line(plot->scene, DEPTH_LINES, line,
                       plot_dashed_pen(plot, colour_fade(plot_colour_of(plot, i), 0.75), 1.6));
    }
}

/* The side where the changed row's left is below its right, at one end of the range. Towards an
 * infinite end only the part with θ counts. With no line, that side is everywhere or nowhere. */
static HalfPlane side_at(const Plot *plot, const WhatIf *what_if, End end)
{
    const Change *change = what_if->change;
    const Limit *limit = &what_if->range->ends[end];

    g_auto(mpq_t) number = RATIONAL_ZERO;
    mpq_set_si(number, end_sign(end), 1);
    g_autoptr(Constraint) row =
        change_apply_to(change, change_row(change), limit_is_finite(limit) ? limit->theta : number);
    if (!limit_is_finite(limit)) {
        const Constraint *written = problem_constraint(change->problem, change_row(change));
        mpq_set_si(number, -1, 1);
        sparse_add_multiple(row->terms, number, written->terms);
        mpq_sub(row->rhs, row->rhs, written->rhs);
    }
    HalfPlane side;
    row->relation = RELATION_AT_MOST;
    plot_side_of(plot, row, &side);
    return side;
}

/* The line passes over the points that are on different sides of it at the two ends. */
static void draw_swept(Plot *plot, const WhatIf *what_if)
{
    const int index = change_row(what_if->change);
    if (index >= problem_n_constraints(plot->plane) || !plot_has_line(plot, index))
        return;
    const HalfPlane sides[] = {side_at(plot, what_if, END_LOW), side_at(plot, what_if, END_HIGH)};
    for (End end = END_LOW; end <= END_HIGH; end++) {
        g_autoptr(GArray) part = polygon_new_from_box(plot->box);
        polygon_clip(part, sides[end]);
        polygon_clip(part, half_plane_opposite(sides[end_opposite(end)]));
        scene_polygon(plot->scene, DEPTH_REGION, part, colour_fade(plot->theme.highlight, 0.14));

        Segment line;
        const Limit *limit = &what_if->range->ends[end];
        if (!limit_is_finite(limit) || !box_clip_boundary(plot->box, sides[end], &line))
            continue;
        scene_line(plot->scene, DEPTH_LINES, line,
                   plot_pen(plot, colour_fade(plot_colour_of(plot, index), 0.6), 1));
        labels_avoid_line(plot->labels, line, 0.5);
        labels_add_along(plot->labels, limit_label(plot, limit), line,
                         point_scale(sides[end].normal, -end_sign(end)),
                         point_between(line.from, line.to, line.from.y < line.to.y ? 0.15 : 0.85));
    }
    const Point hinge = half_plane_crossing(sides[END_LOW], sides[END_HIGH]);
    if (what_if->change->kind == CHANGE_ENTRY && box_contains(plot->box, hinge))
        scene_disc(plot->scene, DEPTH_POINTS, hinge, 0.36 * plot->em, plot->theme.paper,
                   plot_pen(plot, plot_colour_of(plot, index), 2.4));
}

/* The part of the region as it is written that the new constraint removes. */
static void draw_removed(Plot *plot, const Picture *original, int index)
{
    if (index >= problem_n_constraints(plot->plane) || !plot_has_line(plot, index) ||
        original->region->dimension < 2)
        return;
    g_autoptr(GArray) part = polygon_new_from_box(plot->box);
    for (int i = 0; i < index; i++)
        if (plot_has_line(plot, i))
            polygon_clip(part, plot->sides[i]);
    if (problem_constraint(plot->plane, index)->relation != RELATION_EQUAL)
        polygon_clip(part, half_plane_opposite(plot->sides[index]));
    scene_polygon(plot->scene, DEPTH_REGION, part, colour_fade(plot_colour_of(plot, index), 0.2));
}

/* Where c points at one end of the range. At an infinite end it has swung round to ±d. */
static Point ascent_at(const Plot *plot, const WhatIf *what_if, End end)
{
    const Problem *problem = what_if->change->problem;
    const Limit *limit = &what_if->range->ends[end];
    g_auto(mpq_t) amount = RATIONAL_ZERO;
    g_autoptr(Vector) ascent =
        limit_is_finite(limit) ? problem_ascent(problem) : vector_new(problem_n_variables(problem));
    mpq_set_si(amount, end_sign(end), 1);
    rational_set_signed(amount, problem_sense_sign(problem),
                        limit_is_finite(limit) ? limit->theta : amount);
    sparse_add_to(ascent, amount, what_if->change->variables);
    g_autoptr(Vector) projected =
        projection_of_covector(what_if->study->picture->projection, ascent);
    return view_covector(&plot->view, projected);
}

static void draw_fan(Plot *plot, const WhatIf *what_if)
{
    const Picture *original = what_if->study->picture;
    const Point apex = view_place(&plot->view, original->point);
    g_autoptr(Vector) ascent = problem_ascent(original->plane);
    const Point before = view_covector(&plot->view, ascent);
    const double radius = 6.5 * plot->em;
    if (!box_contains(plot->box, apex))
        return;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Point edge = ascent_at(plot, what_if, end);
        if (point_dot(edge, edge) == 0)
            continue;
        const double turn = atan2(point_dot(point_turn(before), edge), point_dot(before, edge));
        scene_sector(plot->scene, DEPTH_SHADING, apex, radius, point_angle(before) + fmin(turn, 0),
                     fabs(turn), colour_fade(plot->theme.highlight, 0.38));
        if (!limit_is_finite(&what_if->range->ends[end]))
            continue;
        const Segment spoke = {apex, point_move(apex, edge, radius)};
        scene_line(plot->scene, DEPTH_LINES, spoke, plot_pen(plot, plot->theme.faint, 1.2));
        labels_add_near(plot->labels, limit_label(plot, &what_if->range->ends[end]), spoke.to, edge,
                        0.2 * plot->em);
    }
    Segment line;
    const Pen ghost = plot_dashed_pen(plot, colour_fade(plot->theme.ink, 0.4), 1.6);
    if (!vector_is_zero(ascent) && !plot->mesh &&
        box_clip_boundary(plot->box, half_plane_through(apex, before), &line))
        scene_line(plot->scene, DEPTH_LINES, line, ghost);
    if (point_dot(before, before) > 0)
        plot_arrow(plot, apex, before, 0.85 * radius, ghost);
    if (plot_has_objective(plot))
        plot_arrow(plot, apex, plot_ascent(plot), 0.85 * radius,
                   plot_pen(plot, plot->theme.ink, 2.4));
}

static void draw_ghost_solid(Plot *plot, const WhatIf *what_if)
{
    const bool is_cut = what_if->change->kind == CHANGE_NEW_ROW;
    if (plot->study != what_if->study && what_if->change->kind != CHANGE_COST)
        solid_draw_region(plot, what_if->study->picture->region,
                          colour_fade(plot->theme.alarm, is_cut ? 0.08 : 0),
                          plot_dashed_pen(plot, colour_fade(plot->theme.ink, 0.4), 1.3));
}

/* Where the row's plane is at each end of the range. */
static void draw_end_planes(Plot *plot, const WhatIf *what_if)
{
    const int index = change_row(what_if->change);
    for (End end = END_LOW; end <= END_HIGH && index < problem_n_constraints(plot->plane); end++) {
        const Limit *limit = &what_if->range->ends[end];
        g_autoptr(Constraint) row =
            limit_is_finite(limit) ? change_apply_to(what_if->change, index, limit->theta) : NULL;
        const Colour colour = plot_colour_of(plot, index);
        HalfSpace side;
        if (row && what_if->change->kind != CHANGE_NEW_VARIABLE && solid_side_of(plot, row, &side))
            solid_draw_plane(plot, side, colour_fade(colour, 0.06),
                             plot_dashed_pen(plot, colour, 1.3), limit_label(plot, limit));
    }
}

void layer_range(Plot *plot, const WhatIf *what_if)
{
    const Change *change = what_if->change;
    const Study *original = what_if->study;
    if (plot->mesh)
        draw_ghost_solid(plot, what_if);
    else
        draw_ghost_lines(plot, original->picture);
    if (change->kind == CHANGE_NEW_ROW && !plot->mesh)
        draw_removed(plot, original->picture, change_row(change));
    if (!what_if->home)
        return;
    if (change->kind == CHANGE_COST)
        draw_fan(plot, what_if);
    else if (change->rows->length == 1 && change->kind != CHANGE_NEW_ROW)
        (plot->mesh ? draw_end_planes : draw_swept)(plot, what_if);

    const Point before = view_place(&plot->view, original->picture->point);
    if (plot->study != original && box_contains(plot->box, before))
        scene_disc(plot->scene, DEPTH_EDGES, before, 0.5 * plot->em,
                   colour_fade(plot->theme.highlight, 0.3),
                   plot_pen(plot, colour_fade(plot->theme.ink, 0.5), 1.4));
}

void layer_slice(Plot *plot, const AtTheta *at_theta)
{
    const Solution *changed = at_theta->changed->solution;
    if (at_theta->what_if->change->kind != CHANGE_NEW_VARIABLE)
        return;
    const int added = change_variable(at_theta->what_if->change);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    const char *name = typeset_name(plot->set, problem_variable(changed->problem, added)->name);
    const char *place = typeset_equals(
        plot->set, name,
        changed->status == STATUS_OPTIMAL ? changed->certificate->point->at[added] : zero);
    layer_title(plot, typeset_printf(plot->set, _("The slice where %s"), place));
}
