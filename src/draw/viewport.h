/* What is in view from one frame to the next: the whole figure, until the reader or a lesson
 * chooses something else. */
#pragma once

#include "draw/figure.h"

typedef struct {
    View view;
    Figure shown; /* its kind is NULL while there is nothing */
    bool needs_frame;
    bool has_changed; /* the figure, so that the frame may no longer do */
    bool is_held;     /* by a hand, which relies on the view keeping still */
    /* By a zoom, a pan or a lesson. This box stays in view whatever the size. */
    bool is_chosen;
    Box chosen;
    bool is_stretched;
} Viewport;

/* Frames the figure from the usual side, and keeps it framed until the next zoom or pan. A
 * viewport starts as zeros and this. */
void viewport_reset(Viewport *viewport);
/* Frames it afresh unless it has the last one's coordinates. The figure may be NULL. */
void viewport_follow(Viewport *viewport, const Figure *figure);
/* NULL for a NULL figure. */
Scene *viewport_draw(Viewport *viewport, const Figure *figure, Point size,
                     const FigureState *state);
/* The same, once, from the usual side. */
Scene *figure_draw(const Figure *figure, Point size, const FigureState *state);

void viewport_choose(Viewport *viewport, const View *view);
void viewport_turn_to(Viewport *viewport, Attitude attitude);

static inline bool viewport_turns(const Viewport *viewport)
{
    return viewport->shown.kind && viewport->shown.kind->turns;
}

/* As the lines of a lesson. */
void viewport_keep(const Viewport *viewport, Lesson *lesson);
void viewport_recall(Viewport *viewport, Lesson *lesson);
