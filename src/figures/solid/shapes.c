#include "figures/solid/solid.h"

Point solid_offset(const Plot *plot, Triple direction)
{
    const Point flat = camera_flatten(&plot->view.camera, direction);
    return (Point){flat.x, -flat.y};
}

Mesh *solid_frame(const Plot *plot)
{
    return mesh_new(triple_move(plot->view.camera.reach, (Triple){{1, 1, 1}}, 0.06));
}

Mesh *solid_mesh(const Plot *plot, const Region *region, const bool *is_left_out)
{
    const double out_of_sight = 30;
    Mesh *mesh = region_is_bounded(region)
                     ? mesh_new((Triple){{out_of_sight, out_of_sight, out_of_sight}})
                     : solid_frame(plot);
    if (region->dimension < 0)
        mesh_cut(mesh, (HalfSpace){triple_axis(0), -2 * out_of_sight}, NONE);
    else
        mesh_cut_by(mesh, &plot->view.camera, region->problem, is_left_out);
    return mesh;
}

bool solid_faces_eye(const Plot *plot, const Facet *facet)
{
    return triple_dot(facet->side.normal, plot->view.camera.eye) > 1e-9;
}

bool solid_is_behind(const Plot *plot, Triple model)
{
    const Facet *nearest = NULL;
    double least = INFINITY;
    for (guint k = 0; k < as_solid(plot)->mesh->facets->len; k++) {
        const Facet *facet = mesh_facet(as_solid(plot)->mesh, k);
        const double distance = -half_space_excess(facet->side, model) /
                                triple_dot(facet->side.normal, plot->view.camera.eye);
        if (solid_faces_eye(plot, facet) && distance < least) {
            least = distance;
            nearest = facet;
        }
    }
    return nearest && nearest->constraint != NONE && least > 1e-5;
}

/* A seam of a face that is seen edge on is part of the silhouette. */
static bool solid_hides(const Plot *plot, const Mesh *mesh, const Seam *seam)
{
    for (int k = 0; k < 2; k++)
        if (seam->facets[k] == NONE ||
            triple_dot(mesh_facet(mesh, (guint)seam->facets[k])->side.normal,
                       plot->view.camera.eye) > -1e-9)
            return false;
    return true;
}

bool solid_edge_ends(const Plot *plot, const SolidEdge *edge, Triple ends[2])
{
    const Region *region = plot->picture->region;
    const Camera *camera = &plot->view.camera;
    ends[0] = ends[1] = camera_model(camera, triple_of(region_point(region, edge->from)->at));
    g_autoptr(Mesh) frame = region_is_bounded(region) ? NULL : solid_frame(plot);
    if (!edge->direction)
        ends[1] = camera_model(camera, triple_of(region_point(region, edge->to)->at));
    const Triple heading = edge->direction ? camera_direction(camera, edge->direction)
                                           : triple_move(ends[1], ends[0], -1);
    return !frame || mesh_clip_line(frame, ends[0], heading, region->lines->len > 0 ? -INFINITY : 0,
                                    edge->direction ? INFINITY : 1, ends);
}

bool solid_place_edge(const Plot *plot, const SolidEdge *edge, Segment *line)
{
    Triple ends[2];
    return solid_edge_ends(plot, edge, ends) &&
           box_clip_segment(
               plot->box, (Segment){solid_pixel(plot, ends[0]), solid_pixel(plot, ends[1])}, line);
}

GArray *solid_flatten(const Plot *plot, const GArray *outline)
{
    GArray *polygon = polygon_new();
    for (guint k = 0; k < outline->len; k++) {
        const Point pixel = solid_pixel(plot, g_array_index(outline, Triple, k));
        g_array_append_val(polygon, pixel);
    }
    const Box box = box_grow(plot->box, plot->em);
    if (polygon->len == 2) {
        Point *ends = &g_array_index(polygon, Point, 0);
        Segment part = {0};
        const bool is_seen = box_clip_segment(box, (Segment){ends[0], ends[1]}, &part);
        ends[0] = part.from;
        ends[1] = part.to;
        return g_array_set_size(polygon, is_seen ? 2 : 0);
    }
    for (int k = 0; k < 4; k++)
        polygon_clip(polygon,
                     half_plane_through(k < 2 ? box.max : box.min,
                                        point_scale((Point){k % 2, 1 - k % 2}, k < 2 ? 1 : -1)));
    return polygon;
}

void solid_draw_outline(Plot *plot, Depth depth, const GArray *outline, Colour fill, Pen pen)
{
    g_autoptr(GArray) polygon = solid_flatten(plot, outline);
    if (polygon->len > 2)
        scene_polygon(plot->scene, depth, polygon, fill)->pen = pen;
}

static void draw_line(Plot *plot, Depth depth, const Triple ends[2], Pen pen)
{
    Segment line;
    if (pen.width > 0 &&
        box_clip_segment(plot->box,
                         (Segment){solid_pixel(plot, ends[0]), solid_pixel(plot, ends[1])}, &line))
        scene_line(plot->scene, depth, line, pen);
}

void solid_draw_mesh(Plot *plot, Mesh *mesh, Colour fill, Pen pen)
{
    mesh_stitch(mesh);
    for (guint k = 0; k < mesh->facets->len && fill.alpha > 0; k++) {
        const Facet *facet = mesh_facet(mesh, k);
        if (solid_faces_eye(plot, facet))
            solid_draw_outline(
                plot, DEPTH_SHADING, facet->outline,
                colour_fade(fill, 0.8 - 0.2 * triple_dot(facet->side.normal, plot->view.camera.up)),
                (Pen){0});
    }
    for (guint k = 0; k < mesh->seams->len; k++) {
        const Seam *seam = &g_array_index(mesh->seams, Seam, k);
        const bool is_hidden = solid_hides(plot, mesh, seam);
        draw_line(plot, is_hidden ? DEPTH_SHADING : DEPTH_LINES, seam->ends,
                  is_hidden ? (Pen){colour_fade(pen.colour, 0.5), pen.width / 2, 0.3 * plot->em}
                            : pen);
    }
}

void solid_draw_region(Plot *plot, const Region *region, Colour fill, Pen pen)
{
    g_autoptr(Mesh) mesh = solid_mesh(plot, region, NULL);
    if (region->dimension > 1)
        solid_draw_mesh(plot, mesh, fill, pen);
    if (region->dimension == 0 &&
        box_contains(plot->box, view_place(&plot->view, region_point(region, 0)->at)))
        scene_disc(plot->scene, DEPTH_SHADING, view_place(&plot->view, region_point(region, 0)->at),
                   0.75 * plot->em, fill, pen);
    if (region->dimension != 1)
        return;
    const Camera *camera = &plot->view.camera;
    const Triple from = camera_model(camera, triple_of(region_point(region, 0)->at));
    g_autoptr(GPtrArray) directions = region_directions(region);
    const Triple heading =
        directions->len > 0
            ? camera_direction(camera, directions->pdata[0])
            : triple_unit(triple_move(camera_model(camera, triple_of(region_point(region, 1)->at)),
                                      from, -1));
    Triple ends[2];
    if (mesh_clip_line(mesh, from, heading, -INFINITY, INFINITY, ends)) {
        draw_line(plot, DEPTH_SHADING, ends, plot_pen(plot, fill, 14));
        draw_line(plot, DEPTH_LINES, ends, pen);
    }
}

void solid_label_outline(Plot *plot, const GArray *outline, Label label)
{
    g_autoptr(GArray) polygon = solid_flatten(plot, outline);
    if (polygon->len < 2)
        return;
    const Point middle = solid_pixel(plot, outline_middle(outline));
    Segment best = {middle, middle};
    double merit = 0;
    for (guint k = 0; k < polygon->len; k++) {
        const Segment side = {g_array_index(polygon, Point, k),
                              g_array_index(polygon, Point, (k + 1) % polygon->len)};
        const Point half_way = point_between(side.from, side.to, 0.5);
        const double own = fmin(point_distance(side.from, side.to), 14 * plot->em) *
                           (plot->em + point_distance(half_way, solid_pixel(plot, (Triple){0})));
        if (label.target.kind != TARGET_NONE)
            scene_add_target(plot->scene, label.target, side, 0.4 * plot->em);
        labels_avoid_line(plot->labels, side, 0.15);
        best = own > merit ? side : best;
        merit = fmax(merit, own);
    }
    const Point near = point_between(best.from, best.to, 0.5);
    const Point across = point_turn(segment_direction(best));
    if (label.text && merit > 0)
        labels_add_along(
            plot->labels, label, best,
            point_scale(across, point_dot(across, point_subtract(near, middle)) < 0 ? -1 : 1),
            near);
}

void solid_draw_plane(Plot *plot, HalfSpace plane, Colour fill, Pen pen, Label label)
{
    g_autoptr(Mesh) frame = solid_frame(plot);
    g_autoptr(GArray) outline = mesh_section(frame, plane);
    solid_draw_outline(plot, DEPTH_SHADING, outline, fill, pen);
    solid_label_outline(plot, outline, label);
}

bool solid_side_of(const Plot *plot, const Constraint *constraint, HalfSpace *side)
{
    g_auto(mpq_t) level = RATIONAL_ZERO;
    g_autoptr(Vector) covector = projection_of_side(plot->picture->projection, constraint, level);
    if (!vector_is_zero(covector))
        *side = camera_half_space(&plot->view.camera, covector, level);
    return !vector_is_zero(covector);
}
