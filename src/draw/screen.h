/* Geometry in doubles, for drawing only. On screen, y runs down. */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
    double x;
    double y;
} Point;

typedef struct {
    Point min;
    Point max;
} Box;

typedef struct {
    Point from;
    Point to;
} Segment;

typedef struct {
    double low;
    double high;
} Interval;

/* The points p with normal · p ≤ offset, for a normal of length 1. */
typedef struct {
    Point normal;
    double offset;
} HalfPlane;

static inline Point point_add(Point a, Point b)
{
    return (Point){a.x + b.x, a.y + b.y};
}

static inline Point point_subtract(Point a, Point b)
{
    return (Point){a.x - b.x, a.y - b.y};
}

static inline Point point_scale(Point a, double factor)
{
    return (Point){a.x * factor, a.y * factor};
}

static inline Point point_move(Point from, Point direction, double distance)
{
    return point_add(from, point_scale(direction, distance));
}

static inline Point point_between(Point a, Point b, double part)
{
    return point_move(a, point_subtract(b, a), part);
}

static inline double point_dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double point_distance(Point a, Point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* A quarter turn, clockwise on screen. */
static inline Point point_turn(Point a)
{
    return (Point){-a.y, a.x};
}

static inline Point point_at_angle(double angle)
{
    return (Point){cos(angle), sin(angle)};
}

static inline double point_angle(Point a)
{
    return atan2(a.y, a.x);
}

static inline bool point_is_finite(Point a)
{
    return isfinite(a.x) && isfinite(a.y);
}

/* Zero stays zero. */
Point point_unit(Point a);

static inline Point segment_direction(Segment segment)
{
    return point_unit(point_subtract(segment.to, segment.from));
}

double segment_distance(Segment segment, Point point);

Box box_empty(void);
void box_include(Box *box, Point point);
bool box_contains(Box box, Point point);
Box box_grow(Box box, double margin);

static inline Point box_size(Box box)
{
    return point_subtract(box.max, box.min);
}

static inline Point box_centre(Box box)
{
    return point_between(box.min, box.max, 0.5);
}

/* The part of from + t × direction, for t from low to high, inside the box; false if none is. */
bool box_clip_line(Box box, Point from, Point direction, double low, double high, Segment *part);
bool box_clip_segment(Box box, Segment segment, Segment *part);
bool box_clip_boundary(Box box, HalfPlane half, Segment *part);

static inline HalfPlane half_plane_through(Point point, Point normal)
{
    return (HalfPlane){normal, point_dot(normal, point)};
}

static inline HalfPlane half_plane_opposite(HalfPlane half)
{
    return (HalfPlane){point_scale(half.normal, -1), -half.offset};
}

/* Positive outside. */
static inline double half_plane_excess(HalfPlane half, Point point)
{
    return point_dot(half.normal, point) - half.offset;
}

static inline Point half_plane_project(HalfPlane half, Point point)
{
    return point_move(point, half.normal, -half_plane_excess(half, point));
}

/* Not finite when the boundaries are parallel. */
Point half_plane_crossing(HalfPlane a, HalfPlane b);

/* Convex polygons, as arrays of Point. */
GArray *polygon_new(void);
GArray *polygon_new_from_box(Box box);
void polygon_clip(GArray *polygon, HalfPlane half);
/* Returns its area; or 0, with no centroid, if it has next to none. */
double polygon_measure(const GArray *polygon, Point *centroid);
