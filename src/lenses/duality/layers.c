#include "lenses/duality/layers.h"

#include "figures/plane/framing.h"
#include "lenses/simplex/layers.h"

static void mark_point(Plot *plot, const Vector *point, const char *caption, bool is_good)
{
    const Point at = plot_pixel(plot, point);
    const Colour colour = is_good ? plot->theme.ink : plot->theme.alarm;
    if (!box_contains(plot->box, at))
        return;
    scene_disc(plot->scene, DEPTH_POINTS, at, 0.85 * plot->em, (Colour){0},
               plot_pen(plot, colour, 2.6));
    scene_disc(plot->scene, DEPTH_POINTS, at, 0.22 * plot->em, colour, (Pen){0});
    labels_avoid_disc(plot->labels, at, 0.95 * plot->em);
    labels_add_near(plot->labels,
                    (Label){RANK_FOCUS, caption, NULL, plot_font(plot, 0.95, true), colour, {0}},
                    at, (Point){-0.7, 0.7}, plot->em);
}

void layer_prices(Plot *plot, const Vector *y)
{
    const bool is_feasible = problem_is_feasible_at(plot->study->problem, y);
    mark_point(plot, y, is_feasible ? _("feasible") : _("infeasible"), is_feasible);
}

void layer_combination(Plot *plot, const Dual *dual, const Vector *y)
{
    g_autoptr(Constraint) combined = dual_combine(dual, y);
    const bool follows = dual_first_wrong_sign(dual, y) == NONE;
    const Colour colour = follows
                              ? theme_row_colour(&plot->theme, problem_next_colour(dual->problem))
                              : plot->theme.alarm;
    const Label label = {RANK_FOCUS, typeset_constraint(plot->set, combined), NULL,
                         plot_font(plot, 1, true), colour};
    plot->kind->boundary(
        plot, combined,
        (Boundary){DEPTH_EDGES, plot_pen(plot, colour, 4), label, 0.25, colour_fade(colour, 0.1)});
    if (!plot_has_objective(plot) || !problem_is_feasible_at(dual->problem, y))
        return;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    problem_objective_at(level, dual->problem, y);
    mpq_sub(level, level, plot->plane->constant);
    layer_iso_line(plot, level, false);
}

void layer_slackness(Plot *plot, const SlacknessCheck *check)
{
    const Projection *projection = plot->picture->projection;
    mark_point(plot, check->point,
               check->kind == SLACKNESS_OPTIMAL      ? _("optimal")
               : check->kind == SLACKNESS_INFEASIBLE ? _("infeasible")
                                                     : _("not optimal"),
               check->kind == SLACKNESS_OPTIMAL);
    g_autoptr(Vector) point = projection_of_vector(projection, check->point);
    const Point at = view_place(&plot->view, point);
    if (check->kind == SLACKNESS_INFEASIBLE || !box_contains(plot->box, at))
        return;
    g_autoptr(GArray) tight = plane_tight_at(plot->plane, point);
    layer_cone(plot, at, tight);
    if (!check->direction)
        return;

    g_autoptr(Vector) direction = projection_of_vector(projection, check->direction);
    g_autoptr(Vector) better =
        check->better ? projection_of_vector(projection, check->better) : NULL;
    const Point heading = view_direction(&plot->view, direction);
    const double length = better ? point_distance(at, view_place(&plot->view, better)) : INFINITY;
    Segment way;
    if (point_dot(heading, heading) == 0 ||
        !box_clip_line(box_grow(plot->box, -2), at, heading, 0, length, &way))
        return;
    plot_arrow(plot, way.from, heading, point_distance(way.from, way.to),
               plot_pen(plot, plot->theme.ink, 4));
    labels_add_along(
        plot->labels,
        (Label){RANK_FOCUS, _("better"), NULL, plot_font(plot, 0.95, true), plot->theme.ink, {0}},
        way, point_turn(heading), point_between(way.from, way.to, 0.5));
}

Box duality_frame(const Duality *duality)
{
    const Picture *picture = duality->drawn->picture;
    g_autoptr(GPtrArray) path = picture_project_all(picture, duality->solutions);
    return frame_widened(picture_frame(picture), path);
}

void layer_dual_solutions(Plot *plot, const Duality *duality, double position)
{
    g_autoptr(GPtrArray) path = picture_project_all(plot->picture, duality->solutions);
    layer_steps(plot, &(Route){duality->route.walk, duality->solutions, path}, position);
}
