#include "draw/scene.h"

typedef struct {
    Target target;
    Segment segment;
    double reach;
    guint first; /* an area's corners among the points */
    guint count;
    bool is_in_front;
} Spot;

const char *const depth_names[N_DEPTHS] = {"region", "grid",   "shading", "lines",  "edges",
                                           "labels", "arrows", "points",  "overlay"};

Scene *scene_new(Point size, Colour paper)
{
    Scene *scene = g_new(Scene, 1);
    *scene = (Scene){.size = size,
                     .paper = paper,
                     .points = polygon_new(),
                     .spots = g_array_new(FALSE, FALSE, sizeof(Spot)),
                     .seats = g_array_new(FALSE, FALSE, sizeof(Seat)),
                     .strings = g_string_chunk_new(1024)};
    for (Depth depth = 0; depth < N_DEPTHS; depth++)
        scene->marks[depth] = g_array_new(FALSE, FALSE, sizeof(Mark));
    return scene;
}

void scene_free(Scene *scene)
{
    for (Depth depth = 0; depth < N_DEPTHS; depth++)
        g_array_unref(scene->marks[depth]);
    g_array_unref(scene->points);
    g_array_unref(scene->spots);
    g_array_unref(scene->seats);
    g_string_chunk_free(scene->strings);
    g_free(scene);
}

static Mark *add_mark(Scene *scene, Depth depth, Mark mark, const void *points, guint count)
{
    g_assert(depth < N_DEPTHS);
    mark.first = scene->points->len;
    mark.count = count;
    g_array_append_vals(scene->points, points, count);
    GArray *marks = g_array_append_val(scene->marks[depth], mark);
    return &g_array_index(marks, Mark, marks->len - 1);
}

Mark *scene_line(Scene *scene, Depth depth, Segment segment, Pen pen)
{
    const Point ends[] = {segment.from, segment.to};
    return add_mark(scene, depth, (Mark){.kind = MARK_LINE, .pen = pen}, ends, 2);
}

Mark *scene_polygon(Scene *scene, Depth depth, const GArray *polygon, Colour fill)
{
    return add_mark(scene, depth, (Mark){.kind = MARK_POLYGON, .fill = fill}, polygon->data,
                    polygon->len);
}

Mark *scene_disc(Scene *scene, Depth depth, Point centre, double radius, Colour fill, Pen pen)
{
    return add_mark(scene, depth,
                    (Mark){.kind = MARK_DISC, .pen = pen, .fill = fill, .radius = radius}, &centre,
                    1);
}

void scene_dots(Scene *scene, Depth depth, const GArray *centres, double radius, Colour fill)
{
    if (centres->len > 0)
        add_mark(scene, depth, (Mark){.kind = MARK_DOTS, .fill = fill, .radius = radius},
                 centres->data, centres->len);
}

Mark *scene_text(Scene *scene, Depth depth, Point centre, const char *text, Font font,
                 Colour colour)
{
    g_assert(text);
    const Mark mark = {.kind = MARK_TEXT,
                       .text = g_string_chunk_insert(scene->strings, text),
                       .font = font,
                       .text_colour = colour};
    return add_mark(scene, depth, mark, &centre, 1);
}

void scene_arrow_head(Scene *scene, Depth depth, Point tip, Point direction, double length,
                      Colour colour)
{
    const Point base = point_move(tip, direction, -length);
    const Point corners[] = {tip, point_move(base, point_turn(direction), 0.42 * length),
                             point_move(base, point_turn(direction), -0.42 * length)};
    add_mark(scene, depth, (Mark){.kind = MARK_POLYGON, .fill = colour}, corners,
             G_N_ELEMENTS(corners));
}

void scene_arrow(Scene *scene, Depth depth, Segment segment, Pen pen)
{
    const Point direction = segment_direction(segment);
    const double head = fmin(5 + 3 * pen.width, point_distance(segment.from, segment.to));
    scene_line(scene, depth,
               (Segment){segment.from, point_move(segment.to, direction, -0.9 * head)}, pen);
    scene_arrow_head(scene, depth, segment.to, direction, head, pen.colour);
}

Mark *scene_sector(Scene *scene, Depth depth, Point centre, double radius, double start,
                   double sweep, Colour fill)
{
    const int chords = 1 + (int)(sweep / 0.08);
    g_autoptr(GArray) outline = g_array_append_val(polygon_new(), centre);
    for (int k = 0; k <= chords; k++) {
        const Point rim = point_move(centre, point_at_angle(start + sweep * k / chords), radius);
        g_array_append_val(outline, rim);
    }
    return scene_polygon(scene, depth, outline, fill);
}

void scene_add_target(Scene *scene, Target target, Segment segment, double reach)
{
    const Spot spot = {target, segment, reach};
    g_array_append_val(scene->spots, spot);
}

void scene_add_area(Scene *scene, Target target, const GArray *polygon, bool is_in_front)
{
    Point middle;
    if (polygon_measure(polygon, &middle) == 0)
        return;
    g_array_append_vals(
        scene->spots,
        &(Spot){target, {middle, middle}, -INFINITY, scene->points->len, polygon->len, is_in_front},
        1);
    g_array_append_vals(scene->points, polygon->data, polygon->len);
}

static bool covers(const Scene *scene, const Spot *spot, Point pointer)
{
    bool has_side[2] = {false, false};
    for (guint k = 0; k < spot->count; k++) {
        const Point from = g_array_index(scene->points, Point, spot->first + k);
        const Point to = g_array_index(scene->points, Point, spot->first + (k + 1) % spot->count);
        const double side =
            point_dot(point_turn(point_subtract(to, from)), point_subtract(pointer, from));
        has_side[side > 0] |= fabs(side) > 1e-9;
    }
    return has_side[0] != has_side[1];
}

static Target area_at(const Scene *scene, Point pointer)
{
    Target found = {TARGET_NONE};
    for (guint k = 0; k < scene->spots->len; k++) {
        const Spot *spot = &g_array_index(scene->spots, Spot, k);
        if ((spot->is_in_front || found.kind == TARGET_NONE) && covers(scene, spot, pointer))
            found = spot->target;
    }
    return found;
}

Target scene_target_near(const Scene *scene, Point pointer, double slack)
{
    Target best = {TARGET_NONE};
    double least = INFINITY;
    for (guint k = 0; k < scene->spots->len; k++) {
        const Spot *spot = &g_array_index(scene->spots, Spot, k);
        const double distance = segment_distance(spot->segment, pointer);
        if (distance <= spot->reach + slack &&
            (spot->target.kind > best.kind ||
             (spot->target.kind == best.kind && distance < least))) {
            best = spot->target;
            least = distance;
        }
    }
    return best.kind == TARGET_NONE ? area_at(scene, pointer) : best;
}

bool scene_locate(const Scene *scene, Target target, Point *point)
{
    static const double parts[] = {0.5, 0.4, 0.6, 0.3, 0.7, 0.1, 0.9};
    for (guint k = 0; k < scene->spots->len; k++) {
        const Spot *spot = &g_array_index(scene->spots, Spot, k);
        for (size_t p = 0; p < G_N_ELEMENTS(parts) && target_equal(spot->target, target); p++) {
            *point = point_between(spot->segment.from, spot->segment.to, parts[p]);
            if (target_equal(scene_target_at(scene, *point), target))
                return true;
        }
    }
    return false;
}
