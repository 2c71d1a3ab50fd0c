/* The objective: its arrow, its iso-lines, and where it is best or has no best. */
#include "figures/plot/plot.h"

#include "draw/snap.h"
#include "figures/plot/solid-layers.h"
#include "model/discrete.h"
#include "text/region-words.h"

#include <glib/gi18n.h>

static void draw_family(Plot *plot, const Vector *costs)
{
    const double per_pixel = view_level_per_pixel(&plot->view, costs);
    g_auto(mpq_t) step = RATIONAL_ZERO;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    if (!isnormal(per_pixel))
        return;
    snap_step(step, 6 * plot->em * per_pixel);
    vector_dot(level, costs, plot->anchor);
    rational_round(level, level, step);

    const HalfPlane middle = view_half_plane(&plot->view, costs, level);
    const double spacing = mpq_get_d(step) / per_pixel;
    const int count = (int)(hypot(plot->view.size.x, plot->view.size.y) / spacing) + 1;
    for (int k = -count; k <= count; k++) {
        Segment line;
        if (box_clip_boundary(plot->box, (HalfPlane){middle.normal, middle.offset + k * spacing},
                              &line))
            scene_line(plot->scene, DEPTH_GRID, line,
                       (Pen){colour_fade(plot->theme.ink, 2.2 * plot->theme.grid_alpha), 1,
                             0.8 * plot->em});
    }
}

static void draw_arrow(Plot *plot)
{
    const Point from = view_place(&plot->view, plot->anchor);
    const Point heading = plot_ascent(plot);
    const Target target = {TARGET_ARROW, 0, 0, from};
    if (!box_contains(plot->box, from))
        return;
    const Point tip =
        plot_arrow(plot, from, heading, 4.6 * plot->em, plot_pen(plot, plot->theme.ink, 3));
    if (plot_is_pointing_at(plot, target))
        scene_disc(plot->scene, DEPTH_SHADING, point_move(tip, heading, -0.5 * plot->em),
                   1.1 * plot->em, colour_fade(plot->theme.ink, 0.16), (Pen){0});
    scene_add_target(plot->scene, target, (Segment){point_between(from, tip, 0.3), tip},
                     0.8 * plot->em);

    g_autoptr(Vector) ascent = problem_ascent(plot->plane);
    const char *name = words_ascent(plot->set, plot->plane);
    plot->set->keeps_decimals = plot->plane->objective_has_decimals;
    const char *entries = typeset_tuple(plot->set, ascent);
    plot->set->keeps_decimals = false;
    const Label label = {RANK_OBJECTIVE,
                         typeset_join(plot->set, name, " = ", entries),
                         name,
                         plot_font(plot, 1, false),
                         plot->theme.ink,
                         {0}};
    labels_add_near(plot->labels, label, tip, heading, 0.3 * plot->em);
}

void plot_mark_optimum(Plot *plot, const Vector *point)
{
    const Point at = view_place(&plot->view, point);
    if (!box_contains(plot->box, at))
        return;
    scene_disc(plot->scene, DEPTH_POINTS, at, 0.52 * plot->em, plot->theme.highlight,
               plot_pen(plot, plot->theme.ink, 2));
    labels_avoid_disc(plot->labels, at, 0.65 * plot->em);
}

static void draw_optimum(Plot *plot)
{
    const Region *region = plot->picture->region;
    const Face face = plane_optimal_face(region, plot->picture->point);
    Segment edge;
    if (plot_clip_face(plot, face, &edge)) {
        scene_line(plot->scene, DEPTH_SHADING, edge,
                   plot_pen(plot, colour_fade(plot->theme.highlight, 0.85), 12));
        const char *caption = face.to               ? _("optimal edge")
                              : face.runs_both_ways ? _("optimal line")
                                                    : _("optimal ray");
        labels_add_along(
            plot->labels,
            (Label){RANK_CORNER, caption, NULL, plot_font(plot, 0.92, true), plot->theme.ink, {0}},
            edge, point_scale(plot_ascent(plot), -1), point_between(edge.from, edge.to, 0.5));
    }
    if (region_n_corners(region) > 0)
        plot_mark_optimum(plot, face.from);
    if (face.to && region_n_corners(region) > 0)
        plot_mark_optimum(plot, face.to);
}

void plot_improving_ray(Plot *plot, double length)
{
    const Point from = view_place(&plot->view, plot->picture->point);
    const Point heading = view_direction(&plot->view, plot->picture->ray);
    Segment ray;
    if (point_dot(heading, heading) == 0 ||
        !box_clip_line(box_grow(plot->box, -0.8 * plot->em), from, heading, 0, length, &ray))
        return;
    scene_line(plot->scene, DEPTH_SHADING,
               (Segment){ray.from, point_move(ray.to, heading, -plot->em)},
               plot_pen(plot, colour_fade(plot->theme.highlight, 0.85), 12));
    plot_arrow(plot, ray.from, heading, point_distance(ray.from, ray.to),
               plot_pen(plot, plot->theme.ink, 2.4));
    const char *limit = typeset_join(plot->set, typeset_objective_name(plot->set), " → ",
                                     plot->plane->sense == SENSE_MINIMIZE ? "−∞" : "∞");
    const Label label = {RANK_FOCUS,
                         typeset_printf(plot->set,
                                        problem_is_discrete(plot->study->problem)
                                            ? _("relaxation: %s along %s")
                                            : _("%s along %s"),
                                        limit, typeset_tuple(plot->set, plot->picture->ray)),
                         limit,
                         plot_font(plot, 1, true),
                         plot->theme.ink,
                         {0}};
    labels_add_along(plot->labels, label, ray, point_scale(point_turn(heading), -1),
                     point_between(ray.from, ray.to, 0.7));
}

void layer_objective(Plot *plot)
{
    if (!plot_has_objective(plot))
        return;
    g_autoptr(Vector) costs = sparse_to_vector(plot->plane->costs, 2);
    if (plot_shows(plot, LAYER_ISO_LINES)) {
        if (plot->picture->point && !picture_is_line(plot->picture))
            draw_family(plot, costs);
        draw_arrow(plot);
    }
    if (!plot_shows(plot, LAYER_OPTIMUM))
        return;
    if (plot->picture->ray)
        plot_improving_ray(plot, INFINITY);
    else if (plot->picture->point)
        draw_optimum(plot);
}

static void draw_iso_line(Plot *plot, HalfPlane level, const char *caption, Target target)
{
    Segment line;
    if (!box_clip_boundary(plot->box, level, &line))
        return;
    if (target.kind != TARGET_NONE) {
        scene_add_target(plot->scene, target, line, 0.55 * plot->em);
        if (plot_is_pointing_at(plot, target))
            scene_line(plot->scene, DEPTH_SHADING, line,
                       plot_pen(plot, colour_fade(plot->theme.ink, 0.14), 11));
    }
    scene_line(plot->scene, DEPTH_EDGES, line, plot_dashed_pen(plot, plot->theme.ink, 1.9));
    labels_avoid_line(plot->labels, line, 1);
    const Label label = {plot->state.is_dragging ? RANK_OBJECTIVE : RANK_ISO_LINE,
                         caption,
                         NULL,
                         plot_font(plot, 1, true),
                         plot->theme.ink,
                         target};
    labels_add_along(plot->labels, label, line, plot_ascent(plot),
                     point_between(line.from, line.to, line.from.x < line.to.x ? 0.8 : 0.2));
}

void layer_iso_line(Plot *plot, mpq_srcptr level, bool can_be_dragged)
{
    if (!plot_shows(plot, LAYER_ISO_LINES))
        return;
    g_autoptr(Vector) costs =
        sparse_to_vector(plot->plane->costs, problem_n_variables(plot->plane));
    g_auto(mpq_t) value = RATIONAL_ZERO;
    mpq_add(value, level, plot->plane->constant);
    const char *caption = typeset_equals(plot->set, typeset_objective_name(plot->set), value);
    const Solution *solution = plot->study->solution;
    if (can_be_dragged && plot_shows(plot, LAYER_OPTIMUM) && solution->status == STATUS_OPTIMAL &&
        mpq_equal(value, solution->objective))
        caption = typeset_printf(plot->set, _("%s, the best"), caption);
    if (plot->mesh)
        layer_iso_plane(plot, level, caption, can_be_dragged);
    else
        draw_iso_line(plot, view_half_plane(&plot->view, costs, level), caption,
                      (Target){.kind = can_be_dragged ? TARGET_ISO_LINE : TARGET_NONE});
}

void layer_best_iso_line(Plot *plot)
{
    if (plot->study->solution->status != STATUS_OPTIMAL || !plot_has_objective(plot))
        return;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    sparse_dot(level, plot->plane->costs, plot->picture->point);
    layer_iso_line(plot, level, false);
}

/* NULL if the value is out of a double's range. */
static const char *rough_caption(Plot *plot, double level, double step)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (!snap_value(value, level + mpq_get_d(plot->plane->constant), step))
        return NULL;
    plot->set->keeps_decimals = true;
    const char *caption = typeset_join(plot->set, typeset_objective_name(plot->set), " ≈ ",
                                       typeset_number(plot->set, value));
    plot->set->keeps_decimals = false;
    return caption;
}

void layer_iso_line_through(Plot *plot, Point pixel)
{
    g_autoptr(Vector) costs = sparse_to_vector(plot->plane->costs, 2);
    const char *caption =
        rough_caption(plot, point_dot(world_point(costs), view_to_world(&plot->view, pixel)),
                      2 * view_level_per_pixel(&plot->view, costs));
    if (caption && plot_shows(plot, LAYER_ISO_LINES))
        draw_iso_line(plot, half_plane_through(pixel, plot_ascent(plot)), caption,
                      (Target){TARGET_NONE});
}

void layer_iso_plane_between(Plot *plot, mpq_srcptr from, mpq_srcptr to, double part)
{
    if (!plot_shows(plot, LAYER_ISO_LINES))
        return;
    g_autoptr(Vector) costs = sparse_to_vector(plot->plane->costs, 3);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    const double rough = rational_to_drawable(from) * (1 - part) + rational_to_drawable(to) * part;
    mpq_set_d(level, rough);
    layer_iso_plane(
        plot, level,
        rough_caption(plot, rough,
                      2 * camera_level_per_unit(&plot->view.camera, costs) / plot->view.scale.x),
        false);
}
