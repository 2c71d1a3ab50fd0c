#include "scene/paint.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

static void use_colour(cairo_t *cr, Colour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

static void use_fade(cairo_t *cr, const Mark *mark)
{
    const Colour colour = mark->fill;
    const Segment fade = mark->fade;
    const bool is_symmetric = mark->fade_kind == FADE_BOTH_WAYS;
    const Point start = is_symmetric ? point_between(fade.to, fade.from, 2) : fade.from;
    cairo_pattern_t *pattern = cairo_pattern_create_linear(start.x, start.y, fade.to.x, fade.to.y);
    const double alphas[] = {is_symmetric ? 0.1 : 1, is_symmetric ? 1 : 0.62, 0.1};
    for (int k = 0; k < 3; k++)
        cairo_pattern_add_color_stop_rgba(pattern, k / 2.0, colour.red, colour.green, colour.blue,
                                          colour.alpha * alphas[k]);
    cairo_set_source(cr, pattern);
    cairo_pattern_destroy(pattern);
}

static void fill_and_stroke(cairo_t *cr, const Mark *mark)
{
    if (mark->fill.alpha > 0) {
        if (mark->fade_kind == FADE_NONE)
            use_colour(cr, mark->fill);
        else
            use_fade(cr, mark);
        cairo_fill_preserve(cr);
    }
    if (mark->pen.width > 0) {
        const double dashes[] = {mark->pen.dash, 0.7 * mark->pen.dash};
        use_colour(cr, mark->pen.colour);
        cairo_set_line_width(cr, mark->pen.width);
        cairo_set_dash(cr, dashes, mark->pen.dash > 0 ? 2 : 0, 0);
        cairo_stroke_preserve(cr);
    }
    cairo_new_path(cr);
}

static void trace_plate(cairo_t *cr, Point size)
{
    const double radius = fmin(5, size.y / 2);
    const Point inner = {size.x / 2 - radius, size.y / 2 - radius};
    cairo_arc(cr, inner.x, inner.y, radius, 0, G_PI_2);
    cairo_arc(cr, -inner.x, inner.y, radius, G_PI_2, G_PI);
    cairo_arc(cr, -inner.x, -inner.y, radius, G_PI, 3 * G_PI_2);
    cairo_arc(cr, inner.x, -inner.y, radius, 3 * G_PI_2, 2 * G_PI);
    cairo_close_path(cr);
}

static void paint_text(cairo_t *cr, Fonts *fonts, const Mark *mark, Point centre)
{
    cairo_save(cr);
    cairo_translate(cr, centre.x, centre.y);
    cairo_rotate(cr, mark->angle);
    if (mark->fill.alpha > 0) {
        trace_plate(cr, mark->size);
        fill_and_stroke(cr, mark);
    }
    const Point size = fonts_measure(fonts, mark->text, mark->font);
    use_colour(cr, mark->text_colour);
    cairo_move_to(cr, -size.x / 2, -size.y / 2);
    pango_cairo_show_layout(cr, fonts_layout(fonts, mark->text, mark->font));
    cairo_new_path(cr);
    cairo_restore(cr);
}

/* The smallest are squares on whole pixels, which look the same and cost far less. */
static void paint_dots(cairo_t *cr, const Mark *mark, const Point *centres)
{
    const double side = round(2 * mark->radius);
    for (guint k = 0; k < mark->count; k++) {
        cairo_new_sub_path(cr);
        if (side <= 4)
            cairo_rectangle(cr, round(centres[k].x - side / 2), round(centres[k].y - side / 2),
                            side, side);
        else
            cairo_arc(cr, centres[k].x, centres[k].y, mark->radius, 0, 2 * G_PI);
    }
    fill_and_stroke(cr, mark);
}

static void paint_mark(cairo_t *cr, Fonts *fonts, const Mark *mark, const Point *points)
{
    if (mark->kind == MARK_TEXT) {
        paint_text(cr, fonts, mark, points[0]);
        return;
    }
    if (mark->kind == MARK_DOTS) {
        paint_dots(cr, mark, points);
        return;
    }
    if (mark->kind == MARK_DISC)
        cairo_arc(cr, points[0].x, points[0].y, mark->radius, 0, 2 * G_PI);
    for (guint k = 0; mark->kind != MARK_DISC && k < mark->count; k++)
        cairo_line_to(cr, points[k].x, points[k].y);
    if (mark->kind != MARK_LINE)
        cairo_close_path(cr);
    fill_and_stroke(cr, mark);
}

void scene_paint(const Scene *scene, Fonts *fonts, cairo_t *cr)
{
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_tolerance(cr, 0.2);
    for (Depth depth = 0; depth < N_DEPTHS; depth++) {
        for (guint k = 0; k < scene->marks[depth]->len; k++) {
            const Mark *mark = &g_array_index(scene->marks[depth], Mark, k);
            paint_mark(cr, fonts, mark, scene_points(scene, mark));
        }
    }
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_surface(ImageFormat format, Point size, GByteArray *bytes)
{
    if (format == IMAGE_SVG)
        return cairo_svg_surface_create_for_stream(append_bytes, bytes, size.x, size.y);
    if (format == IMAGE_PDF)
        return cairo_pdf_surface_create_for_stream(append_bytes, bytes, size.x, size.y);
    return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
}

GBytes *scene_render(const Scene *scene, Fonts *fonts, ImageFormat format)
{
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_t *surface = create_surface(format, scene->size, bytes);
    cairo_t *cr = cairo_create(surface);
    use_colour(cr, scene->paper);
    cairo_paint(cr);
    scene_paint(scene, fonts, cr);
    cairo_destroy(cr);
    if (format == IMAGE_PNG)
        cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return g_byte_array_free_to_bytes(bytes);
}
