/* The region in all its shapes, and the reason when there is none. */
#include "figures/plane/plane.h"
#include "text/solution-words.h"

/* From the last corner to the rim of the view, along the mean of the region's directions. */
static void fade_out(const Plot *plot, Mark *fill)
{
    const Region *region = plot->picture->region;
    Point heading = {0, 0};
    for (int k = 0; k < (int)region->rays->len; k++)
        heading = point_add(heading, view_direction(&plot->view, region_ray(region, k)->at));
    const Shape shape = plane_shape(region);
    if (shape == SHAPE_STRIP)
        heading = view_direction(&plot->view, region->lines->pdata[0]);
    if (shape == SHAPE_HALF_PLANE)
        for (int i = 0; i < problem_n_constraints(plot->plane); i++)
            if (!plot->picture->is_redundant[i])
                heading = point_scale(as_plane(plot)->sides[i].normal, -1);
    heading = point_unit(heading);

    double near = INFINITY;
    double far = -INFINITY;
    for (guint k = 0; k < as_plane(plot)->outline->len; k++) {
        near = fmin(near, point_dot(heading, g_array_index(as_plane(plot)->outline, Point, k)));
        far = fmax(far, point_dot(heading, g_array_index(as_plane(plot)->outline, Point, k)));
    }
    double start = shape == SHAPE_STRIP ? (near + far) / 2 : near + 0.2 * (far - near);
    for (int k = 0; k < region_n_corners(region); k++)
        start =
            fmax(start, point_dot(heading, view_place(&plot->view, region_point(region, k)->at)));
    if (!(far - start > plot->em))
        return;
    fill->fade_kind = shape == SHAPE_STRIP ? FADE_BOTH_WAYS : FADE_ONE_WAY;
    fill->fade = (Segment){point_scale(heading, start), point_scale(heading, far)};
}

/* Each direction is an arrow near where the region leaves the view that way. */
static void draw_directions(Plot *plot)
{
    const Region *region = plot->picture->region;
    const double length = 2.4 * plot->em;
    Point inside = view_place(&plot->view, plot->anchor);
    Segment flat;
    if (region->dimension == 1 && plane_clip_face(plot, plane_face_on(region, NONE), &flat))
        inside = point_move(point_between(flat.from, flat.to, 0.5),
                            point_turn(segment_direction(flat)), plot->em);
    else if (polygon_measure(as_plane(plot)->outline, &inside) == 0)
        return;

    g_autoptr(GPtrArray) directions = region_directions(region);
    for (guint k = 0; k < directions->len; k++) {
        const Point heading = view_direction(&plot->view, directions->pdata[k]);
        Segment way;
        if (!box_clip_line(box_grow(plot->box, -2.2 * plot->em), inside, heading, 0, INFINITY,
                           &way) ||
            point_distance(way.from, way.to) < length)
            continue;
        const Point tail = point_move(way.to, heading, -length);
        plot_arrow(plot, tail, heading, length, plot_pen(plot, plot->theme.faint, 1.4));
        const Label label = {RANK_MINOR,
                             typeset_tuple(plot->set, directions->pdata[k]),
                             NULL,
                             plot_font(plot, 0.85, false),
                             plot->theme.faint,
                             {0}};
        labels_add_near(plot->labels, label, tail, point_scale(heading, -1), 0.3 * plot->em);
    }
}

/* Each conflicting constraint shades its own side, so that it is seen that no place has them all.
 */
static void draw_conflict(Plot *plot)
{
    const Certificate *proof = plot->study->solution->certificate;
    for (int i = 0; i < problem_n_constraints(plot->plane); i++) {
        if (rational_is_zero(proof->multipliers->at[i]) || !plot_has_line(plot, i) ||
            problem_constraint(plot->plane, i)->relation == RELATION_EQUAL)
            continue;
        for (int band = 1; band <= 4; band++) {
            g_autoptr(GArray) shade = polygon_new_from_box(plot->box);
            HalfPlane beyond = as_plane(plot)->sides[i];
            beyond.offset -= band * 0.9 * plot->em;
            polygon_clip(shade, as_plane(plot)->sides[i]);
            polygon_clip(shade, half_plane_opposite(beyond));
            scene_polygon(plot->scene, DEPTH_REGION, shade,
                          colour_fade(plot_colour_of(plot, i), 0.07));
        }
    }
    const char *words = words_proof(plot->set, plot->study->problem, proof);
    GString *folded = g_string_new(words);
    g_string_replace(folded, ") ", ")\n", 0);
    const Label label = {RANK_FOCUS,
                         words,
                         typeset_take(plot->set, g_string_free(folded, FALSE)),
                         plot_font(plot, 1, false),
                         plot->theme.alarm,
                         {0}};
    const Point top = {plot->view.size.x / 2, fmax(plot->state.covered.max.y, 1.6 * plot->em)};
    labels_add_near(plot->labels, label, top, (Point){0, 1}, 0.4 * plot->em);
}

void plane_region(Plot *plot)
{
    const Region *region = plot->picture->region;
    Segment flat;
    if (region->dimension < 0) {
        if (plot_shows_conflict(plot))
            draw_conflict(plot);
    } else if (region->dimension == 0) {
        const Point point = view_place(&plot->view, region_point(region, 0)->at);
        if (box_contains(plot->box, point))
            scene_disc(plot->scene, DEPTH_REGION, point, 1.3 * plot->em, plot->theme.region,
                       (Pen){0});
    } else if (region->dimension == 1) {
        if (plane_clip_face(plot, plane_face_on(region, NONE), &flat))
            scene_line(plot->scene, DEPTH_REGION, flat, plot_pen(plot, plot->theme.region, 18));
    } else if (as_plane(plot)->outline->len > 2) {
        Mark *fill =
            scene_polygon(plot->scene, DEPTH_REGION, as_plane(plot)->outline, plot->theme.region);
        if (!region_is_bounded(region))
            fade_out(plot, fill);
    }
    if (!region_is_bounded(region))
        draw_directions(plot);
}
