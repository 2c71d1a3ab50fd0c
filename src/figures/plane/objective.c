/* The objective: its arrow, its iso-lines, and where it is best or has no best. */
#include "draw/snap.h"
#include "figures/plane/plane.h"
#include "text/region-words.h"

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

static void draw_optimum(Plot *plot)
{
    const Region *region = plot->picture->region;
    const Face face = plane_optimal_face(region, plot->picture->point);
    Segment edge;
    if (plane_clip_face(plot, face, &edge)) {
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

void plane_objective(Plot *plot)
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

void plane_iso_line(Plot *plot, mpq_srcptr level, const char *caption, bool can_be_dragged)
{
    g_autoptr(Vector) costs = sparse_to_vector(plot->plane->costs, 2);
    const Target target = {can_be_dragged ? TARGET_ISO_LINE : TARGET_NONE};
    Segment line;
    if (!box_clip_boundary(plot->box, view_half_plane(&plot->view, costs, level), &line))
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
