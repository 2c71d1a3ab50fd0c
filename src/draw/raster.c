#include "draw/raster.h"

#include "draw/paint.h"
#include "draw/pixels.h"

enum {
    POINTS_IN_A_CORNER = 4
};

static void fill_plate(const Pixels *image, const Mark *mark, Point centre)
{
    static const Point arc[POINTS_IN_A_CORNER] = {{1, 0}, {0.88, 0.52}, {0.52, 0.88}, {0, 1}};
    const double radius = plate_radius(mark->size);
    Point outline[4 * POINTS_IN_A_CORNER];
    Point along = point_at_angle(mark->angle);
    Point inner = {mark->size.x / 2 - radius, mark->size.y / 2 - radius};
    for (int corner = 0; corner < 4; corner++) {
        for (int k = 0; k < POINTS_IN_A_CORNER; k++) {
            const Point offset = point_move(inner, arc[k], radius);
            outline[corner * POINTS_IN_A_CORNER + k] =
                point_move(point_move(centre, along, offset.x), point_turn(along), offset.y);
        }
        along = point_turn(along);
        inner = (Point){inner.y, inner.x};
    }
    pixels_fill_polygon(image, outline, G_N_ELEMENTS(outline), mark->fill);
}

static void draw_discs(const Pixels *image, const Mark *mark, const Point *centres)
{
    const double half = mark->pen.width / 2;
    const Point middle =
        point_move(image->corner, (Point){image->width, image->height}, 0.5 / image->scale);
    const double reach =
        MAX(image->width, image->height) / (2 * image->scale) + mark->radius + half + 1;
    for (guint k = 0; k < mark->count; k++) {
        if (!(fabs(centres[k].x - middle.x) < reach && fabs(centres[k].y - middle.y) < reach))
            continue;
        if (mark->fill.alpha > 0)
            pixels_fill_ring(image, centres[k], 0, mark->radius, mark->fill);
        if (half > 0)
            pixels_fill_ring(image, centres[k], mark->radius - half, mark->radius + half,
                             mark->pen.colour);
    }
}

/* Draws what is simple about the mark, and returns the rest, which is left to Cairo. */
static Mark draw_simply(const Pixels *image, const Mark *mark, const Point *points)
{
    const double largest_radius = 40;
    const double longest_line = 10000;
    const bool is_plain = mark->fill.alpha > 0 && mark->fade_kind == FADE_NONE;
    Mark rest = *mark;
    if (mark->kind == MARK_LINE && mark->count == 2 && mark->pen.width > 0 &&
        point_distance(points[0], points[1]) < longest_line) {
        pixels_draw_line(image, (Segment){points[0], points[1]}, mark->pen);
        rest.pen.width = 0;
    } else if ((mark->kind == MARK_DISC || mark->kind == MARK_DOTS) && mark->pen.dash == 0 &&
               mark->radius < largest_radius) {
        draw_discs(image, mark, points);
        rest.pen.width = rest.fill.alpha = 0;
    } else if (mark->kind == MARK_POLYGON && is_plain) {
        pixels_fill_polygon(image, points, mark->count, mark->fill);
        rest.fill.alpha = 0;
    } else if (mark->kind == MARK_TEXT && is_plain && mark->pen.width == 0) {
        fill_plate(image, mark, points[0]);
        rest.fill.alpha = 0;
    }
    return rest;
}

cairo_surface_t *raster_of_tile(const Scene *scene, const Tile *tile, Fonts *fonts, int scale)
{
    const int width = scale * (int)box_size(tile->box).x;
    const int height = scale * (int)box_size(tile->box).y;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    g_autofree float *cells = g_new0(float, (gsize)(width + 1) * (gsize)height);
    const Pixels image = {(guint32 *)(void *)cairo_image_surface_get_data(surface),
                          width,
                          height,
                          tile->box.min,
                          scale,
                          cells};
    cairo_surface_set_device_scale(surface, scale, scale);
    cairo_t *cr = cairo_create(surface);
    cairo_translate(cr, -tile->box.min.x, -tile->box.min.y);
    paint_use_colour(cr, scene->paper);
    cairo_paint(cr);
    for (guint k = 0; k < tile->marks->len; k++) {
        const Mark *mark = tile->marks->pdata[k];
        cairo_surface_flush(surface);
        const Mark rest = draw_simply(&image, mark, scene_points(scene, mark));
        cairo_surface_mark_dirty(surface);
        if (rest.kind == MARK_TEXT || rest.fill.alpha > 0 || rest.pen.width > 0)
            paint_mark(cr, fonts, &rest, scene_points(scene, mark));
    }
    cairo_destroy(cr);
    return surface;
}
