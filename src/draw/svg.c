#include "draw/image.h"

#include "draw/paint.h"

static void append_attribute(GString *out, const char *name, double value)
{
    g_string_append_printf(out, " %s=\"", name);
    image_append_number(out, value, 2);
    g_string_append_c(out, '"');
}

static void append_colour(GString *out, const char *name, const char *opacity, Colour colour)
{
    g_string_append_printf(out, " %s=\"#%06x\"", name, colour_to_hex(colour));
    if (colour.alpha < 1)
        append_attribute(out, opacity, colour.alpha);
}

static void append_gradient(GString *out, const Mark *mark)
{
    const Fade fade = fade_of(mark);
    g_string_append_printf(out, "<linearGradient id=\"fade%u\" gradientUnits=\"userSpaceOnUse\"",
                           mark->first);
    append_attribute(out, "x1", fade.axis.from.x);
    append_attribute(out, "y1", fade.axis.from.y);
    append_attribute(out, "x2", fade.axis.to.x);
    append_attribute(out, "y2", fade.axis.to.y);
    g_string_append_c(out, '>');
    for (int k = 0; k < N_FADE_STOPS; k++) {
        append_attribute(g_string_append(out, "<stop"), "offset", k / (N_FADE_STOPS - 1.0));
        append_colour(out, "stop-color", "stop-opacity", fade.stops[k]);
        g_string_append(out, "/>");
    }
    g_string_append(out, "</linearGradient>\n");
}

static void end_shape(GString *out, const Mark *mark)
{
    if (mark->fade_kind != FADE_NONE)
        g_string_append_printf(out, " fill=\"url(#fade%u)\"", mark->first);
    else if (mark->fill.alpha > 0)
        append_colour(out, "fill", "fill-opacity", mark->fill);
    if (mark->pen.width > 0) {
        append_colour(out, "stroke", "stroke-opacity", mark->pen.colour);
        append_attribute(out, "stroke-width", mark->pen.width);
    }
    if (mark->pen.width > 0 && mark->pen.dash > 0) {
        image_append_number(g_string_append(out, " stroke-dasharray=\""), mark->pen.dash, 2);
        image_append_number(g_string_append_c(out, ' '), pen_gap(mark->pen), 2);
        g_string_append_c(out, '"');
    }
    g_string_append(out, "/>\n");
}

static void append_text(GString *out, const Mark *mark, Point centre)
{
    const double drop = 0.35; /* from the middle of a line of type to its baseline */
    image_append_number(g_string_append(out, "<g transform=\"translate("), centre.x, 2);
    image_append_number(g_string_append_c(out, ' '), centre.y, 2);
    if (mark->angle != 0)
        image_append_number(g_string_append(out, ") rotate("), mark->angle * 180 / G_PI, 2);
    g_string_append(out, ")\">");
    if (mark->fill.alpha > 0) {
        append_attribute(g_string_append(out, "<rect"), "rx", plate_radius(mark->size));
        append_attribute(out, "x", -mark->size.x / 2);
        append_attribute(out, "y", -mark->size.y / 2);
        append_attribute(out, "width", mark->size.x);
        append_attribute(out, "height", mark->size.y);
        end_shape(out, mark);
    }
    g_auto(GStrv) lines = g_strsplit(mark->text, "\n", 0);
    const int count = (int)g_strv_length(lines);
    for (int k = 0; k < count; k++) {
        g_autofree char *escaped = g_markup_escape_text(lines[k], -1);
        append_attribute(g_string_append(out, "<text"), "y",
                         mark->font.size * (drop + 1.2 * (k - (count - 1) / 2.0)));
        append_attribute(out, "font-size", mark->font.size);
        append_colour(out, "fill", "fill-opacity", mark->text_colour);
        g_string_append_printf(out, "%s>%s</text>",
                               mark->font.is_bold ? " font-weight=\"bold\"" : "", escaped);
    }
    g_string_append(out, "</g>\n");
}

static void append_mark(GString *out, const Mark *mark, const Point *points)
{
    if (mark->fade_kind != FADE_NONE)
        append_gradient(out, mark);
    if (mark->kind == MARK_TEXT) {
        append_text(out, mark, points[0]);
    } else if (mark->kind == MARK_DISC || mark->kind == MARK_DOTS) {
        for (guint k = 0; k < mark->count; k++) {
            append_attribute(g_string_append(out, "<circle"), "cx", points[k].x);
            append_attribute(out, "cy", points[k].y);
            append_attribute(out, "r", mark->radius);
            end_shape(out, mark);
        }
    } else {
        g_string_append(out,
                        mark->kind == MARK_LINE ? "<polyline points=\"" : "<polygon points=\"");
        for (guint k = 0; k < mark->count; k++) {
            image_append_number(g_string_append(out, k > 0 ? " " : ""), points[k].x, 2);
            image_append_number(g_string_append_c(out, ','), points[k].y, 2);
        }
        end_shape(g_string_append_c(out, '"'), mark);
    }
}

char *svg_of_scene(const Scene *scene, const char *font_family)
{
    const int width = (int)scene->size.x;
    const int height = (int)scene->size.y;
    g_autofree char *head = g_markup_printf_escaped(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
        "%d\"\n"
        "     fill=\"none\" stroke-linejoin=\"round\" text-anchor=\"middle\" font-family=\"%s, "
        "sans-serif\">\n"
        "<rect width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n",
        width, height, width, height, font_family, width, height, colour_to_hex(scene->paper));
    GString *out = g_string_new(head);
    for (Depth depth = 0; depth < N_DEPTHS; depth++) {
        g_string_append_printf(out, "<g id=\"%s\">\n", depth_names[depth]);
        for (guint k = 0; k < scene->marks[depth]->len; k++) {
            const Mark *mark = &g_array_index(scene->marks[depth], Mark, k);
            append_mark(out, mark, scene_points(scene, mark));
        }
        g_string_append(out, "</g>\n");
    }
    return g_string_free(g_string_append(out, "</svg>\n"), FALSE);
}
