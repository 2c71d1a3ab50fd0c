/* A picture as a list of marks in pixels, and the things in it that can be pointed at. The
 * screen and every kind of file are painted from it. */
#pragma once

#include "draw/fonts.h"
#include "draw/theme.h"

/* Marks are painted by depth, and within a depth in the order they were added. */
typedef enum {
    DEPTH_REGION,
    DEPTH_GRID,
    DEPTH_SHADING,
    DEPTH_LINES,
    DEPTH_EDGES,
    DEPTH_LABELS,
    DEPTH_ARROWS,
    DEPTH_POINTS,
    DEPTH_OVERLAY,
    N_DEPTHS,
} Depth;

extern const char *const depth_names[N_DEPTHS];

typedef struct {
    Colour colour;
    double width; /* 0 for no outline */
    double dash;  /* the length of a dash, or 0 for a solid line */
} Pen;

typedef enum {
    MARK_LINE,
    MARK_POLYGON,
    MARK_DISC,
    MARK_DOTS, /* a small disc at each point */
    MARK_TEXT,
} MarkKind;

typedef enum {
    FADE_NONE,
    FADE_ONE_WAY,   /* from full at fade.from to faint at fade.to */
    FADE_BOTH_WAYS, /* and likewise in the opposite direction */
} FadeKind;

typedef struct {
    MarkKind kind;
    guint first; /* in the scene's points; a disc or a text has one, its centre */
    guint count;
    Pen pen;
    Colour fill; /* of a text: the plate behind it */
    FadeKind fade_kind;
    Segment fade;
    double radius;
    const char *text;
    Font font;
    Colour text_colour;
    Point size; /* of the plate */
    double angle;
} Mark;

/* In rising order of precedence under the pointer. */
typedef enum {
    TARGET_NONE,
    TARGET_ISO_LINE, /* or plane, whose level is then pivot.x */
    TARGET_LINE,     /* or a face; index: its constraint */
    TARGET_EDGE,     /* of a solid; index and other: two constraints that hold it */
    TARGET_ARROW,    /* turns about the pivot */
    TARGET_CORNER,   /* index and other: two constraints that cross there, feasibly or not */
    TARGET_VERTEX,   /* the same in a solid, with a third */
    TARGET_HANDLE,   /* index: the constraint that turns about the pivot */
    TARGET_NODE,     /* index: its number in a tree */
} TargetKind;

typedef struct {
    TargetKind kind;
    int index;
    int other;
    Point pivot;
    int third;
} Target;

/* The constraints that cross at a corner or a vertex, as an array of three. */
#define TARGET_CROSSING(target)                                                                    \
    ((const int[]){(target).index, (target).other,                                                 \
                   (target).kind == TARGET_VERTEX ? (target).third : NONE})

static inline bool target_is_corner(Target target)
{
    return target.kind == TARGET_CORNER || target.kind == TARGET_VERTEX;
}

static inline bool target_equal(Target a, Target b)
{
    return a.kind == b.kind && a.index == b.index && a.other == b.other && a.third == b.third;
}

/* Whether the target is the constraint's line, or an edge, a corner or a handle on it. */
static inline bool target_involves(Target target, int constraint)
{
    if (target_is_corner(target) || target.kind == TARGET_EDGE)
        return target.index == constraint || target.other == constraint ||
               (target.kind == TARGET_VERTEX && target.third == constraint);
    return (target.kind == TARGET_LINE || target.kind == TARGET_HANDLE) &&
           target.index == constraint;
}

/* Where a label went, for the next frame of a drag to put it there again. */
typedef struct {
    guint text_hash;
    Segment anchor; /* the line or the point that it labels */
    guint mark;     /* among the labels */
} Seat;

typedef struct {
    Point size;
    Colour paper;
    GArray *marks[N_DEPTHS]; /* of Mark */
    GArray *points;
    GArray *spots;
    GArray *seats;
    GStringChunk *strings;
} Scene;

Scene *scene_new(Point size, Colour paper);
void scene_free(Scene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scene, scene_free)

static inline const Point *scene_points(const Scene *scene, const Mark *mark)
{
    g_assert(mark->first + mark->count <= scene->points->len);
    return &g_array_index(scene->points, Point, mark->first);
}

/* Each returns the new mark, which may be adjusted until the next is added. */
Mark *scene_line(Scene *scene, Depth depth, Segment segment, Pen pen);
Mark *scene_polygon(Scene *scene, Depth depth, const GArray *polygon, Colour fill);
Mark *scene_disc(Scene *scene, Depth depth, Point centre, double radius, Colour fill, Pen pen);
void scene_dots(Scene *scene, Depth depth, const GArray *centres, double radius, Colour fill);
Mark *scene_text(Scene *scene, Depth depth, Point centre, const char *text, Font font,
                 Colour colour);
void scene_arrow_head(Scene *scene, Depth depth, Point tip, Point direction, double length,
                      Colour colour);
void scene_arrow(Scene *scene, Depth depth, Segment segment, Pen pen);
/* The sector from one angle, clockwise on screen, through another. */
Mark *scene_sector(Scene *scene, Depth depth, Point centre, double radius, double start,
                   double sweep, Colour fill);

/* Whatever lies within reach of the segment points at the target. */
void scene_add_target(Scene *scene, Target target, Segment segment, double reach);
/* So does the inside of the convex polygon, where no segment is in reach. One in front comes first.
 */
void scene_add_area(Scene *scene, Target target, const GArray *polygon, bool is_in_front);
/* With everything reaching that much further. */
Target scene_target_near(const Scene *scene, Point pointer, double slack);

static inline Target scene_target_at(const Scene *scene, Point pointer)
{
    return scene_target_near(scene, pointer, 0);
}
/* A point at which the target is hit. Returns false if there is none. */
bool scene_locate(const Scene *scene, Target target, Point *point);
