/* Cones of tight constraints: one in full, all of them small, and the dial that gathers them. */
#include "figures/plane/plane.h"
#include "text/region-words.h"

/* The directions from one angle, clockwise on screen. */
typedef struct {
    double start;
    double sweep;
} Arc;

static int compare_angles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int n_normals(const Plot *plot, int constraint)
{
    return problem_constraint(plot->plane, constraint)->relation == RELATION_EQUAL ? 2 : 1;
}

static Point normal_of(const Plot *plot, int constraint, int which)
{
    return point_scale(as_plane(plot)->sides[constraint].normal, which == 0 ? 1 : -1);
}

/* The cone is what the widest gap between its normals leaves, if that gap is half a turn or more.
 * Two such gaps leave only a line, and none leaves the whole plane. */
static Arc arc_of(const Plot *plot, const GArray *tight)
{
    g_autoptr(GArray) angles = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint k = 0; k < tight->len; k++) {
        for (int which = 0; which < n_normals(plot, g_array_index(tight, int, k)); which++) {
            const double angle = point_angle(normal_of(plot, g_array_index(tight, int, k), which));
            g_array_append_val(angles, angle);
        }
    }
    g_array_sort(angles, compare_angles);
    Arc arc = {0, 2 * G_PI};
    int n_gaps = 0;
    for (guint k = 0; k < angles->len; k++) {
        const double angle = g_array_index(angles, double, k);
        const double before = k > 0 ? g_array_index(angles, double, k - 1)
                                    : g_array_index(angles, double, angles->len - 1) - 2 * G_PI;
        if (angle - before > G_PI - 1e-9)
            arc = (Arc){angle, n_gaps++ > 0 ? 0 : 2 * G_PI - (angle - before)};
    }
    return arc;
}

static bool holds_ascent(const Plot *plot, const GArray *tight)
{
    g_autoptr(Vector) ascent = problem_ascent(plot->plane);
    g_autoptr(ConeTest) test = cone_test_new(plot->plane, tight, ascent);
    return plot_has_objective(plot) && test->is_inside;
}

static Colour cone_colour(const Plot *plot, bool holds)
{
    return holds ? colour_fade(plot->theme.highlight, 0.42) : colour_fade(plot->theme.ink, 0.13);
}

static void draw_cone(Plot *plot, Point apex, const GArray *tight, double radius, double width)
{
    const Arc arc = arc_of(plot, tight);
    scene_sector(plot->scene, DEPTH_SHADING, apex, 0.86 * radius, arc.start, arc.sweep,
                 cone_colour(plot, holds_ascent(plot, tight)));
    labels_avoid_line(
        plot->labels,
        (Segment){apex, point_move(apex, point_at_angle(arc.start + arc.sweep / 2), 0.86 * radius)},
        1);
    for (guint k = 0; k < tight->len; k++) {
        const int constraint = g_array_index(tight, int, k);
        for (int which = 0; which < n_normals(plot, constraint); which++)
            plot_arrow(plot, apex, normal_of(plot, constraint, which), radius,
                       plot_pen(plot, plot_colour_of(plot, constraint), width));
    }
}

void plane_cone(Plot *plot, Point apex, const GArray *tight)
{
    const double radius = 5 * plot->em;
    draw_cone(plot, apex, tight, radius, 2.2);
    if (!plot_has_objective(plot))
        return;
    const Point heading = plot_ascent(plot);
    const Point tip =
        plot_arrow(plot, apex, heading, 1.15 * radius, plot_pen(plot, plot->theme.ink, 2.2));
    labels_add_near(plot->labels,
                    (Label){RANK_OBJECTIVE,
                            words_ascent(plot->set, plot->plane),
                            NULL,
                            plot_font(plot, 1, true),
                            plot->theme.ink,
                            {0}},
                    tip, heading, 0.15 * plot->em);
}

static void draw_dial_sector(Plot *plot, Point centre, double radius, int corner,
                             const GArray *tight)
{
    const Arc arc = arc_of(plot, tight);
    const bool holds = holds_ascent(plot, tight);
    scene_sector(plot->scene, DEPTH_OVERLAY, centre, radius, arc.start, arc.sweep,
                 cone_colour(plot, holds));
    for (guint k = 0; k < tight->len; k++) {
        const int constraint = g_array_index(tight, int, k);
        for (int which = 0; which < n_normals(plot, constraint); which++)
            scene_line(
                plot->scene, DEPTH_OVERLAY,
                (Segment){centre, point_move(centre, normal_of(plot, constraint, which), radius)},
                plot_pen(plot, plot_colour_of(plot, constraint), 2));
    }
    const double place = radius + 0.75 * plot->em;
    if (arc.sweep * place > 0.9 * plot->em || holds)
        scene_text(plot->scene, DEPTH_OVERLAY,
                   point_move(centre, point_at_angle(arc.start + arc.sweep / 2), place),
                   words_corner_letter(plot->set, corner), plot_font(plot, 0.9, holds),
                   plot->theme.ink);
}

/* Of the plot's corners, the dial takes the one furthest from the region. */
static Point place_dial(const Plot *plot, double reach)
{
    const Point size = plot->view.size;
    const double top = plot->state.covered.max.y + reach;
    const Point places[] = {{size.x - reach, top},
                            {size.x - reach, size.y - reach},
                            {reach, reach},
                            {reach, size.y - reach}};
    Point best = places[0];
    double most_room = -1;
    for (size_t k = 0; k < G_N_ELEMENTS(places); k++) {
        double room = 1.5 * reach;
        for (int c = 0; c < region_n_corners(plot->picture->region); c++)
            room =
                fmin(room, point_distance(places[k],
                                          view_place(&plot->view,
                                                     region_point(plot->picture->region, c)->at)));
        if (room > most_room) {
            most_room = room;
            best = places[k];
        }
    }
    return best;
}

static void draw_all_cones(Plot *plot)
{
    const Region *region = plot->picture->region;
    const double radius = 3.4 * plot->em;
    const double rim = radius + 1.5 * plot->em;
    const Point centre = place_dial(plot, rim + 0.6 * plot->em);
    scene_disc(plot->scene, DEPTH_OVERLAY, centre, rim, plot->theme.paper,
               (Pen){colour_fade(plot->theme.ink, 0.3), 1, 0});
    labels_avoid_disc(plot->labels, centre, 1.2 * rim);
    for (int k = 0; k < region_n_corners(region); k++) {
        g_autoptr(GArray) tight = plane_tight_at(plot->plane, region_point(region, k)->at);
        const Point apex = view_place(&plot->view, region_point(region, k)->at);
        if (box_contains(plot->box, apex))
            draw_cone(plot, apex, tight, 2.5 * plot->em, 1.4);
        draw_dial_sector(plot, centre, radius, k, tight);
    }
    if (!plot_has_objective(plot))
        return;
    const Target target = {TARGET_ARROW, 1, 0, centre};
    const double width = target_equal(plot->state.hovered, target) ? 3.6 : 2.6;
    scene_arrow(plot->scene, DEPTH_OVERLAY,
                (Segment){centre, point_move(centre, plot_ascent(plot), radius)},
                plot_pen(plot, plot->theme.ink, width));
    scene_add_target(plot->scene, target, (Segment){centre, centre}, rim);
}

void plane_focus(Plot *plot)
{
    if (plot->figure->shows_all_cones && plot_shows(plot, LAYER_OPTIMUM) &&
        region_n_corners(plot->picture->region) > 0)
        draw_all_cones(plot);
    g_autoptr(Focus) focus = plot_focus_new(plot);
    Segment edge;
    if (focus && focus->corner)
        layer_cone(plot, view_place(&plot->view, focus->corner), focus->tight);
    else if (focus &&
             plane_clip_face(
                 plot, plane_face_on(plot->picture->region, g_array_index(focus->tight, int, 0)),
                 &edge))
        layer_cone(plot, point_between(edge.from, edge.to, 0.28), focus->tight);
}
