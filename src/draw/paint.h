/* Paints a scene with Cairo, and says what other painters need to paint it alike. */
#pragma once

#include "draw/scene.h"

/* The paper, as far as the clip allows, and then the marks. */
void scene_paint(const Scene *scene, Fonts *fonts, cairo_t *cr);
void paint_mark(cairo_t *cr, Fonts *fonts, const Mark *mark, const Point *points);
void paint_use_colour(cairo_t *cr, Colour colour);

enum {
    N_FADE_STOPS = 3
};

/* The stops are evenly spaced along the axis. */
typedef struct {
    Segment axis;
    Colour stops[N_FADE_STOPS];
} Fade;

Fade fade_of(const Mark *mark);

/* Between two dashes. */
static inline double pen_gap(Pen pen)
{
    return 0.7 * pen.dash;
}

/* Of the corners of the plate behind a text. */
double plate_radius(Point size);
