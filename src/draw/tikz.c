/* A command a line, in centimetres, under a comment for each layer and with the colours named. */
#include "draw/image.h"

#include "draw/paint.h"
#include "text/latex.h"

/* A pixel of the scene is half a point on paper. */
#define POINTS_PER_PIXEL 0.5
#define CENTIMETRES_PER_PIXEL (POINTS_PER_PIXEL * 2.54 / 72)

typedef struct {
    const Scene *scene;
    GString *out;
    GArray *palette; /* of guint */
} Writer;

static void append_colour(const Writer *writer, const char *key, Colour colour)
{
    const guint hex = colour_to_hex(colour);
    guint index = 0;
    while (index < writer->palette->len && g_array_index(writer->palette, guint, index) != hex)
        index++;
    if (index == writer->palette->len)
        g_array_append_val(writer->palette, hex);
    g_string_append_printf(writer->out, "%s%s=cp%u",
                           g_str_has_suffix(writer->out->str, "[") ? "" : ", ", key, index + 1);
    if (colour.alpha < 1) {
        g_string_append_printf(writer->out, ", %s opacity=", key);
        image_append_number(writer->out, colour.alpha, 2);
    }
}

static void append_length(GString *out, const char *before, double pixels)
{
    image_append_number(g_string_append(out, before), pixels * POINTS_PER_PIXEL, 2);
    g_string_append(out, "pt");
}

/* TeX's lengths end at about 575 cm. */
static void append_point(const Writer *writer, const char *before, Point point)
{
    const Point place =
        point_scale((Point){point.x, writer->scene->size.y - point.y}, CENTIMETRES_PER_PIXEL);
    g_string_append_printf(writer->out, "%s(", before);
    image_append_number(writer->out, CLAMP(place.x, -250, 250), 2);
    image_append_number(g_string_append(writer->out, ", "), CLAMP(place.y, -250, 250), 2);
    g_string_append_c(writer->out, ')');
}

/* A shading cannot be translucent, so its colours are mixed with the paper's. */
static void append_shading(const Writer *writer, const Mark *mark)
{
    static const int order[N_FADE_STOPS] = {0, 2, 1};
    static const char *const keys[N_FADE_STOPS] = {"bottom color", "middle color", "top color"};
    const Fade fade = fade_of(mark);
    for (int k = 0; k < N_FADE_STOPS; k++)
        append_colour(
            writer, keys[order[k]],
            colour_mix(writer->scene->paper, fade.stops[order[k]], fade.stops[order[k]].alpha));
    image_append_number(
        g_string_append(writer->out, ", shading angle="),
        atan2(fade.axis.from.x - fade.axis.to.x, fade.axis.from.y - fade.axis.to.y) * 180 / G_PI,
        0);
}

static void append_style(const Writer *writer, const Mark *mark)
{
    if (mark->fade_kind != FADE_NONE)
        append_shading(writer, mark);
    else if (mark->fill.alpha > 0)
        append_colour(writer, "fill", mark->fill);
    if (mark->pen.width <= 0)
        return;
    append_colour(writer, "draw", mark->pen.colour);
    append_length(writer->out, ", line width=", mark->pen.width);
    if (mark->pen.dash > 0) {
        append_length(writer->out, ", dash pattern=on ", mark->pen.dash);
        append_length(writer->out, " off ", pen_gap(mark->pen));
    }
}

static void append_node(const Writer *writer, const Mark *mark, Point centre)
{
    const int points = CLAMP((int)(mark->font.size * POINTS_PER_PIXEL), 5, 12);
    GString *out = g_string_append(writer->out, "  \\node[");
    append_colour(writer, "text", mark->text_colour);
    if (mark->fill.alpha > 0) {
        append_style(writer, mark);
        g_string_append(
            out, mark->fill.alpha < 1 && mark->text_colour.alpha == 1 ? ", text opacity=1" : "");
    }
    if (mark->angle != 0)
        image_append_number(g_string_append(out, ", rotate="), -mark->angle * 180 / G_PI, 1);
    g_string_append_printf(out, ", font=\\fontsize{%d}{%d}\\selectfont%s]", points, points + 1,
                           mark->font.is_bold ? "\\bfseries\\boldmath" : "");
    append_point(writer, " at ", centre);
    g_auto(GStrv) lines = g_strsplit(mark->text, "\n", 0);
    g_string_append(out, " {");
    for (char **line = lines; *line; line++)
        latex_append_text(g_string_append(out, line > lines ? "\\\\" : ""), *line);
    g_string_append(out, "};\n");
}

static void append_path(const Writer *writer, const Mark *mark, const Point *points)
{
    const guint points_per_line = 5;
    const bool is_round = mark->kind == MARK_DISC || mark->kind == MARK_DOTS;
    GString *out = g_string_append(writer->out, "  \\path[");
    append_style(writer, mark);
    if (is_round)
        append_length(out, ", radius=", mark->radius);
    g_string_append_c(out, ']');
    for (guint k = 0; k < mark->count; k++) {
        g_string_append(out, k > 0 && k % points_per_line == 0 ? "\n   " : "");
        append_point(writer, k > 0 && !is_round ? " -- " : " ", points[k]);
        g_string_append(out, is_round ? " circle[]" : "");
    }
    g_string_append(out, mark->kind == MARK_POLYGON ? " -- cycle;\n" : ";\n");
}

static void append_layers(const Writer *writer)
{
    const Scene *scene = writer->scene;
    for (Depth depth = 0; depth < N_DEPTHS; depth++) {
        if (scene->marks[depth]->len > 0)
            g_string_append_printf(writer->out, "\n  %% %s\n", depth_names[depth]);
        for (guint k = 0; k < scene->marks[depth]->len; k++) {
            const Mark *mark = &g_array_index(scene->marks[depth], Mark, k);
            if (mark->kind == MARK_TEXT)
                append_node(writer, mark, *scene_points(scene, mark));
            else if (mark->count > 0 && (mark->fill.alpha > 0 || mark->pen.width > 0))
                append_path(writer, mark, scene_points(scene, mark));
        }
    }
}

void tikz_append_picture(GString *out, const Scene *scene)
{
    g_autoptr(GString) body = g_string_new("  \\clip (0, 0)");
    g_autoptr(GArray) palette = g_array_new(FALSE, FALSE, sizeof(guint));
    const Writer writer = {scene, body, palette};
    append_point(&writer, " rectangle ", (Point){scene->size.x, 0});
    g_string_append(body, ";\n  \\path[");
    append_colour(&writer, "fill", scene->paper);
    append_point(&writer, "] (0, 0) rectangle ", (Point){scene->size.x, 0});
    g_string_append(body, ";\n");
    append_layers(&writer);

    g_string_append(
        out, "\\begin{tikzpicture}[line join=round,\n    every node/.style={inner "
             "sep=1.2pt, rounded corners=2pt, align=center}]\n"
             "  \\thickmuskip=2mu \\medmuskip=1mu % so that formulas keep to the room they had\n");
    for (guint k = 0; k < palette->len; k++)
        g_string_append_printf(out, "  \\definecolor{cp%u}{HTML}{%06X}\n", k + 1,
                               g_array_index(palette, guint, k));
    g_string_append_printf(out, "%s\\end{tikzpicture}", body->str);
}

char *tikz_of_scene(const Scene *scene)
{
    GString *out = g_string_new(NULL);
    g_string_printf(
        out,
        "%% Compile this file by itself, or \\input it after \\usepackage{tikz,amsmath,amssymb}.\n"
        "\\ifdefined\\tikzpicture\\def\\cpend{}\\else\n"
        "  \\documentclass{article}\n"
        "  \\usepackage{tikz,amsmath,amssymb}\n"
        "  \\usepackage[papersize={%dbp,%dbp},margin=0pt]{geometry}\n"
        "  \\def\\cpend{\\end{document}}\n"
        "  \\begin{document}\\noindent\n"
        "\\fi\n",
        (int)ceil(scene->size.x * POINTS_PER_PIXEL) + 1,
        (int)ceil(scene->size.y * POINTS_PER_PIXEL) + 1);
    tikz_append_picture(out, scene);
    return g_string_free(g_string_append(out, "%\n\\cpend\n"), FALSE);
}
