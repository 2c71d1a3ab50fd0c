/* The objective in space: its plane, where it is best, and the cones that say why. */
#include "figures/solid/solid.h"
#include "text/region-words.h"

static Triple ascent_of(const Plot *plot)
{
    g_autoptr(Vector) ascent = problem_ascent(plot->plane);
    return camera_normal(&plot->view.camera, ascent);
}

/* Of its true length as seen from here. Returns its tip. */
static Point draw_arrow(Plot *plot, Point from, Triple direction, double length, Pen pen)
{
    const Point offset = solid_offset(plot, direction);
    const double seen = length * hypot(offset.x, offset.y);
    return seen < 2 ? from : plot_arrow(plot, from, point_unit(offset), seen, pen);
}

static void draw_ascent(Plot *plot, Point from, double length, const char *text, bool is_bold)
{
    const Point tip =
        draw_arrow(plot, from, ascent_of(plot), length, plot_pen(plot, plot->theme.ink, 2.6));
    const Point heading = point_unit(point_add(point_subtract(tip, from), (Point){0, -1e-3}));
    labels_add_near(plot->labels,
                    (Label){RANK_OBJECTIVE, text, words_ascent(plot->set, plot->plane),
                            plot_font(plot, 1, is_bold), plot->theme.ink},
                    tip, heading, 0.2 * plot->em);
    scene_add_target(plot->scene, (Target){TARGET_ARROW},
                     (Segment){point_between(from, tip, 0.6), tip}, 0.5 * plot->em);
}

/* Marks the whole of what is optimal: a corner, an edge or a face. */
static void draw_optimum(Plot *plot)
{
    const Picture *picture = plot->picture;
    g_autoptr(Vector) costs = sparse_to_vector(plot->plane->costs, 3);
    g_auto(mpq_t) best = RATIONAL_ZERO;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    vector_dot(best, costs, picture->point);
    if (!plot->study->solution->is_unique) {
        g_autoptr(GArray) outline =
            mesh_section(as_solid(plot)->mesh, camera_half_space(&plot->view.camera, costs, best));
        g_autoptr(GArray) polygon = solid_flatten(plot, outline);
        const Colour colour = colour_fade(plot->theme.highlight, 0.8);
        /* Where a face is cut off, a rim would pass for an edge. */
        const double rim = region_is_bounded(picture->region) ? 5 : 0;
        if (polygon->len > 1)
            scene_polygon(plot->scene, DEPTH_LINES, polygon, colour_fade(colour, 0.45))->pen =
                plot_pen(plot, colour, polygon->len > 2 ? rim : 11);
    }
    for (int k = 0; k < region_n_corners(picture->region); k++) {
        vector_dot(level, costs, region_point(picture->region, k)->at);
        if (mpq_equal(level, best))
            plot_mark_optimum(plot, region_point(picture->region, k)->at);
    }
}

void solid_objective(Plot *plot)
{
    if (!plot_has_objective(plot) || !plot_shows(plot, LAYER_OPTIMUM) || !plot->picture->point)
        return;
    const Camera *camera = &plot->view.camera;
    g_autoptr(Mesh) frame = solid_frame(plot);
    Triple ends[2];
    if (!plot->picture->ray)
        draw_optimum(plot);
    else if (mesh_clip_line(frame, camera_model(camera, triple_of(plot->picture->point)),
                            camera_direction(camera, plot->picture->ray), 0, INFINITY, ends))
        plot_improving_ray(plot,
                           point_distance(solid_pixel(plot, ends[0]), solid_pixel(plot, ends[1])) +
                               1.5 * plot->em);
}

void solid_iso_plane(Plot *plot, mpq_srcptr level, const char *caption, bool can_be_dragged)
{
    g_autoptr(Vector) costs = sparse_to_vector(plot->plane->costs, 3);
    const HalfSpace plane = camera_half_space(&plot->view.camera, costs, level);
    const Target target = {can_be_dragged ? TARGET_ISO_LINE : TARGET_NONE,
                           .pivot = {mpq_get_d(level), 0}};
    const bool is_held = can_be_dragged && plot->state.hovered.kind == TARGET_ISO_LINE;
    Label label = {RANK_OBJECTIVE,           caption,         NULL,
                   plot_font(plot, 1, true), plot->theme.ink, target};
    g_autoptr(GArray) section = mesh_section(as_solid(plot)->mesh, plane);
    g_autoptr(GArray) polygon = solid_flatten(plot, section);
    if (polygon->len > 1) {
        scene_polygon(plot->scene, DEPTH_SHADING, polygon,
                      colour_fade(plot->theme.highlight, is_held ? 0.45 : 0.16));
        scene_polygon(plot->scene, DEPTH_LINES, polygon, (Colour){0})->pen =
            plot_pen(plot, colour_mix(plot->theme.highlight, plot->theme.ink, 0.25), 2.6);
    }
    if (section->len > 2) {
        solid_label_outline(plot, section, label);
        label = (Label){0};
    }
    /* Beside a cross-section, the rim of the whole plane would be taken for hidden edges. */
    if (is_held || section->len <= 2)
        solid_draw_plane(
            plot, plane, colour_fade(plot->theme.ink, 0.05),
            plot_dashed_pen(plot, colour_fade(plot->theme.ink, is_held ? 0.9 : 0.5), 1.2), label);
}

/* Two normals bound a side of the cone unless others lie on both sides of their plane. */
static bool bound_a_side(const GArray *normals, guint a, guint b)
{
    const Triple across =
        triple_cross(g_array_index(normals, Triple, a), g_array_index(normals, Triple, b));
    bool has_other[2] = {false, false};
    for (guint k = 0; k < normals->len; k++) {
        const double side = triple_dot(across, g_array_index(normals, Triple, k));
        has_other[side > 0] |= fabs(side) > 1e-9;
    }
    return triple_length(across) > 1e-9 && !(has_other[0] && has_other[1]);
}

static void draw_side(Plot *plot, Point apex, Triple from, Triple to, double radius)
{
    const int n_chords = 12;
    g_autoptr(GArray) fan = g_array_append_val(polygon_new(), apex);
    for (int k = 0; k <= n_chords; k++) {
        const Point rim = point_move(
            apex, solid_offset(plot, triple_unit(triple_between(from, to, (double)k / n_chords))),
            radius);
        g_array_append_val(fan, rim);
    }
    scene_polygon(plot->scene, DEPTH_EDGES, fan, colour_fade(plot->theme.highlight, 0.36))->pen =
        plot_pen(plot, colour_mix(plot->theme.highlight, plot->theme.ink, 0.25), 0.8);
}

static void draw_cone(Plot *plot, Point apex, const GArray *tight, double radius)
{
    const guint most_normals = 24;
    g_autoptr(GArray) normals = g_array_new(FALSE, FALSE, sizeof(Triple));
    for (guint k = 0; k < MIN(tight->len, most_normals); k++) {
        const int index = g_array_index(tight, int, k);
        for (int sign = 1;
             sign >= (problem_constraint(plot->plane, index)->relation == RELATION_EQUAL ? -1 : 1);
             sign -= 2) {
            const Triple normal = triple_scale(as_solid(plot)->planes[index].normal, sign);
            g_array_append_val(normals, normal);
            draw_arrow(plot, apex, normal, radius,
                       plot_pen(plot, plot_colour_of(plot, index), radius / plot->em / 2.4));
        }
    }
    for (guint a = 0; a < normals->len; a++)
        for (guint b = a + 1; b < normals->len; b++)
            if (bound_a_side(normals, a, b))
                draw_side(plot, apex, g_array_index(normals, Triple, a),
                          g_array_index(normals, Triple, b), 0.78 * radius);
}

/* One view cannot show whether c is inside, so its label says so. */
void solid_cone(Plot *plot, Point apex, const GArray *tight)
{
    const double radius = 5.4 * plot->em;
    draw_cone(plot, apex, tight, radius);
    if (!plot_has_objective(plot))
        return;
    g_autoptr(Vector) ascent = problem_ascent(plot->plane);
    g_autoptr(ConeTest) test = cone_test_new(plot->plane, tight, ascent);
    draw_ascent(plot, apex, 1.2 * radius,
                typeset_printf(plot->set, test->is_inside ? _("%s, inside") : _("%s, outside"),
                               words_ascent(plot->set, plot->plane)),
                true);
}

void solid_focus(Plot *plot)
{
    const Region *region = plot->picture->region;
    for (int k = 0; plot->figure->shows_all_cones && plot_shows(plot, LAYER_OPTIMUM) &&
                    k < region_n_corners(region);
         k++) {
        g_autoptr(GArray) tight = plane_tight_at_corner(region, k);
        if (box_contains(plot->box, view_place(&plot->view, region_point(region, k)->at)))
            draw_cone(plot, view_place(&plot->view, region_point(region, k)->at), tight,
                      2.6 * plot->em);
    }
    g_autoptr(Focus) focus = plot_focus_new(plot);
    const SolidEdge *edge = picture_edge_of(plot->picture, plot->state.selected);
    Point apex = view_place(&plot->view, focus && focus->corner ? focus->corner : plot->anchor);
    Segment line;
    if (edge && solid_place_edge(plot, edge, &line))
        apex = point_between(line.from, line.to, 0.5);
    g_autoptr(GArray) face =
        focus && focus->dimension == 2
            ? mesh_section(as_solid(plot)->mesh,
                           as_solid(plot)->planes[g_array_index(focus->tight, int, 0)])
            : NULL;
    if (face && face->len > 0)
        apex = solid_pixel(plot, outline_middle(face));
    if (focus)
        layer_cone(plot, apex, focus->tight);
    else if (plot_has_objective(plot) && plot_shows(plot, LAYER_ISO_LINES) &&
             box_contains(plot->box, apex) && region->dimension >= 0)
        draw_ascent(plot, apex, 5 * plot->em, words_ascent(plot->set, plot->plane), true);
}
