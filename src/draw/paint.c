#include "draw/paint.h"

void paint_use_colour(cairo_t *cr, Colour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

Fade fade_of(const Mark *mark)
{
    const Segment axis = mark->fade;
    if (mark->fade_kind == FADE_BOTH_WAYS)
        return (Fade){{point_between(axis.to, axis.from, 2), axis.to},
                      {colour_fade(mark->fill, 0.1), mark->fill, colour_fade(mark->fill, 0.1)}};
    return (Fade){axis, {mark->fill, colour_fade(mark->fill, 0.62), colour_fade(mark->fill, 0.1)}};
}

static void use_fade(cairo_t *cr, const Mark *mark)
{
    const Fade fade = fade_of(mark);
    cairo_pattern_t *pattern = cairo_pattern_create_linear(fade.axis.from.x, fade.axis.from.y,
                                                           fade.axis.to.x, fade.axis.to.y);
    for (int k = 0; k < N_FADE_STOPS; k++)
        cairo_pattern_add_color_stop_rgba(pattern, k / (N_FADE_STOPS - 1.0), fade.stops[k].red,
                                          fade.stops[k].green, fade.stops[k].blue,
                                          fade.stops[k].alpha);
    cairo_set_source(cr, pattern);
    cairo_pattern_destroy(pattern);
}

static void fill_and_stroke(cairo_t *cr, const Mark *mark)
{
    if (mark->fill.alpha > 0) {
        if (mark->fade_kind == FADE_NONE)
            paint_use_colour(cr, mark->fill);
        else
            use_fade(cr, mark);
        cairo_fill_preserve(cr);
    }
    if (mark->pen.width > 0) {
        const double dashes[] = {mark->pen.dash, pen_gap(mark->pen)};
        paint_use_colour(cr, mark->pen.colour);
        cairo_set_line_width(cr, mark->pen.width);
        cairo_set_dash(cr, dashes, mark->pen.dash > 0 ? 2 : 0, 0);
        cairo_stroke_preserve(cr);
    }
    cairo_new_path(cr);
}

double plate_radius(Point size)
{
    return fmin(5, size.y / 2);
}

static void trace_plate(cairo_t *cr, Point size)
{
    const double radius = plate_radius(size);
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
    paint_use_colour(cr, mark->text_colour);
    cairo_move_to(cr, -size.x / 2, -size.y / 2);
    pango_cairo_show_layout(cr, fonts_layout(fonts, mark->text, mark->font));
    cairo_new_path(cr);
    cairo_restore(cr);
}

static void paint_dots(cairo_t *cr, const Mark *mark, const Point *centres)
{
    Box clip;
    cairo_clip_extents(cr, &clip.min.x, &clip.min.y, &clip.max.x, &clip.max.y);
    clip = box_grow(clip, mark->radius + 1);
    for (guint k = 0; k < mark->count; k++) {
        if (!box_contains(clip, centres[k]))
            continue;
        cairo_new_sub_path(cr);
        cairo_arc(cr, centres[k].x, centres[k].y, mark->radius, 0, 2 * G_PI);
    }
    fill_and_stroke(cr, mark);
}

void paint_mark(cairo_t *cr, Fonts *fonts, const Mark *mark, const Point *points)
{
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_tolerance(cr, 0.2);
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
    paint_use_colour(cr, scene->paper);
    cairo_paint(cr);
    for (Depth depth = 0; depth < N_DEPTHS; depth++) {
        for (guint k = 0; k < scene->marks[depth]->len; k++) {
            const Mark *mark = &g_array_index(scene->marks[depth], Mark, k);
            paint_mark(cr, fonts, mark, scene_points(scene, mark));
        }
    }
}
