#include "draw/screen.h"

Point point_unit(Point a)
{
    const double length = hypot(a.x, a.y);
    return length > 0 ? (Point){a.x / length, a.y / length} : a;
}

double segment_distance(Segment segment, Point point)
{
    const Point along = point_subtract(segment.to, segment.from);
    const double squared = point_dot(along, along);
    const double part =
        squared > 0 ? point_dot(point_subtract(point, segment.from), along) / squared : 0;
    return point_distance(point, point_move(segment.from, along, CLAMP(part, 0, 1)));
}

Box box_empty(void)
{
    return (Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

void box_include(Box *box, Point point)
{
    if (!point_is_finite(point))
        return;
    box->min = (Point){fmin(box->min.x, point.x), fmin(box->min.y, point.y)};
    box->max = (Point){fmax(box->max.x, point.x), fmax(box->max.y, point.y)};
}

bool box_contains(Box box, Point point)
{
    return point.x >= box.min.x && point.x <= box.max.x && point.y >= box.min.y &&
           point.y <= box.max.y;
}

Box box_grow(Box box, double margin)
{
    return (Box){{box.min.x - margin, box.min.y - margin},
                 {box.max.x + margin, box.max.y + margin}};
}

/* Narrows [low, high] to the t for which from + t × rate lies between min and max. */
static bool clip_axis(double from, double rate, double min, double max, double *low, double *high)
{
    if (rate == 0)
        return from >= min && from <= max;
    const double first = (min - from) / rate;
    const double second = (max - from) / rate;
    *low = fmax(*low, fmin(first, second));
    *high = fmin(*high, fmax(first, second));
    return *low <= *high;
}

bool box_clip_line(Box box, Point from, Point direction, double low, double high, Segment *part)
{
    if (!point_is_finite(from) || !point_is_finite(direction) ||
        !clip_axis(from.x, direction.x, box.min.x, box.max.x, &low, &high) ||
        !clip_axis(from.y, direction.y, box.min.y, box.max.y, &low, &high))
        return false;
    *part = (Segment){point_move(from, direction, low), point_move(from, direction, high)};
    /* From very far away, rounding can land anywhere. */
    return box_contains(box_grow(box, 1), part->from) && box_contains(box_grow(box, 1), part->to);
}

bool box_clip_segment(Box box, Segment segment, Segment *part)
{
    return box_clip_line(box, segment.from, point_subtract(segment.to, segment.from), 0, 1, part);
}

bool box_clip_boundary(Box box, HalfPlane half, Segment *part)
{
    return box_clip_line(box, half_plane_project(half, box_centre(box)), point_turn(half.normal),
                         -INFINITY, INFINITY, part);
}

Point half_plane_crossing(HalfPlane a, HalfPlane b)
{
    const double determinant = a.normal.x * b.normal.y - a.normal.y * b.normal.x;
    if (fabs(determinant) < 1e-12)
        return (Point){INFINITY, INFINITY};
    return (Point){(a.offset * b.normal.y - b.offset * a.normal.y) / determinant,
                   (b.offset * a.normal.x - a.offset * b.normal.x) / determinant};
}

GArray *polygon_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Point));
}

GArray *polygon_new_from_box(Box box)
{
    const Point corners[] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    return g_array_append_vals(polygon_new(), corners, G_N_ELEMENTS(corners));
}

void polygon_clip(GArray *polygon, HalfPlane half)
{
    const guint count = polygon->len;
    for (guint k = 0; k < count; k++) {
        const Point from = g_array_index(polygon, Point, k);
        const Point to = g_array_index(polygon, Point, (k + 1) % count);
        const double before = half_plane_excess(half, from);
        const double after = half_plane_excess(half, to);
        if (before <= 0)
            g_array_append_val(polygon, from);
        if ((before < 0 && after > 0) || (before > 0 && after < 0)) {
            const Point crossing = point_between(from, to, before / (before - after));
            g_array_append_val(polygon, crossing);
        }
    }
    g_array_remove_range(polygon, 0, count);
}

double polygon_measure(const GArray *polygon, Point *centroid)
{
    double twice_area = 0;
    Point sum = {0, 0};
    for (guint k = 0; k < polygon->len; k++) {
        const Point a = g_array_index(polygon, Point, k);
        const Point b = g_array_index(polygon, Point, (k + 1) % polygon->len);
        const double cross = a.x * b.y - a.y * b.x;
        twice_area += cross;
        sum = point_move(sum, point_add(a, b), cross);
    }
    if (!(fabs(twice_area) > 1))
        return 0;
    *centroid = point_scale(sum, 1 / (3 * twice_area));
    return fabs(twice_area) / 2;
}
