/* A figure draws itself into a scene, and turns what the hand does in that scene into edits. Those
 * who show one know nothing else of it. It borrows what it draws, and is freed with g_free(). */
#pragma once

#include "draw/scene.h"
#include "draw/view.h"
#include "language/lesson.h"
#include "text/typeset.h"

/* What can be hidden from a class, in the order in which it is revealed. */
typedef enum {
    LAYER_ROWS,
    LAYER_REGION,
    LAYER_CORNERS,
    LAYER_ISO_LINES,
    LAYER_OPTIMUM,
    N_LAYERS,
} Layer;

/* As lessons and actions know them. Ends with NULL. */
extern const char *const layer_names[N_LAYERS + 1];

/* "#@ hide:", which sets whether each layer is hidden. */
void layers_keep(const bool hides[N_LAYERS], Lesson *lesson);
void layers_recall(bool hides[N_LAYERS], Lesson *lesson);

/* How a figure is to look, and what the pointer is doing. */
typedef struct {
    Theme theme;
    Fonts *fonts;
    TypesetOptions numbers;
    bool hides_answer; /* while a student practises */
    bool hides[N_LAYERS];
    Target hovered;
    Target selected;
    bool is_dragging; /* what is hovered */
    bool offers_handles;
    Point pointer;
    Box covered;         /* by the window's own buttons */
    const Scene *before; /* the last frame of a drag, whose labels stay if they can; or NULL */
    /* Under a slider, a chart shows these values across these pixels. Otherwise both are zero. */
    Interval track;
    Interval track_pixels;
} FigureState;

typedef struct {
    Point pointer;
    bool is_fine; /* small steps, and no catching */
} Motion;

/* A drag by an arrow key. */
typedef struct {
    Point direction; /* on screen */
    bool turns;      /* a line, instead of shifting it; right and down are clockwise */
    bool is_fine;
} Nudge;

/* What a drag has come to. Any of the pointers may be NULL. */
typedef struct {
    Target held;
    char *text;      /* the problem's */
    Vector *value;   /* of something that is no part of the text, such as an iso-line's level */
    Constraint *row; /* the line that is being drawn */
} Edit;

void edit_clear(Edit *edit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Edit, edit_clear)

/* Each edit starts from the text as it was when the drag began. So a drag has no history, and is
 * undone by dropping it. It outlives its figure. */
typedef struct Drag Drag;
struct Drag {
    Edit (*move)(const Drag *drag, Motion motion);
    void (*free)(Drag *drag);
};

static inline void drag_free(Drag *drag)
{
    drag->free(drag);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drag, drag_free)

typedef struct Figure Figure;

/* Only draw is required. The others come in groups. TARGET_NONE stands for drawing a new line. */
typedef struct {
    Scene *(*draw)(const Figure *figure, const View *view, const FigureState *state);
    /* The figure's own coordinates of what a click means, or NULL. */
    Vector *(*point_at)(const Figure *figure, const View *view, Target target, Point pixel);
    /* In words, for a screen reader. */
    char *(*describe)(const Figure *figure, const FigureState *state);

    /* For one that can be zoomed: chooses the view's frame, fits that to the view's size, and says
     * whether an older frame will still do. */
    void (*frame)(const Figure *figure, View *view);
    void (*fit)(const Figure *figure, View *view);
    bool (*is_framed)(const Figure *figure, const View *view);
    bool turns; /* a drag on its background turns it, and it has nothing to show beyond its frame */

    bool (*can_drag)(const Figure *figure, Target target);
    Drag *(*drag)(const Figure *figure, const char *text, const View *view, Target target,
                  Point start);
    Edit (*nudge)(const Figure *figure, const char *text, const View *view, Target target,
                  Nudge nudge);
    /* Of Target: all that the keyboard can choose of one kind, in order. */
    GArray *(*list_targets)(const Figure *figure, const FigureState *state, TargetKind kind);
} FigureKind;

struct Figure {
    const FigureKind *kind;
    guint axes; /* tells coordinate systems apart: a view is kept while this and the kind stay */
};

static inline bool figure_can_drag(const Figure *figure, Target target)
{
    return figure && figure->kind->can_drag && figure->kind->can_drag(figure, target);
}

static inline Vector *figure_point_at(const Figure *figure, const View *view, Target target,
                                      Point pixel)
{
    return figure && figure->kind->point_at ? figure->kind->point_at(figure, view, target, pixel)
                                            : NULL;
}
