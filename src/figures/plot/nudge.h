/* Drags by the keyboard. Each is the shortest drag that way which changes anything, so keys and
 * pointer snap and catch alike. */
#pragma once

#include "figures/plot/drag.h"

typedef struct {
    Point direction; /* of the arrow key, on screen */
    bool turns;      /* a line, instead of shifting it; right and down are clockwise */
    bool is_fine;
} Nudge;

/* The text after a line, a corner or the objective's arrow is nudged; NULL if it cannot be. */
char *nudge_edit(const char *text, const Study *study, const View *view, Target target,
                 Nudge nudge);
/* Moves the iso-line's level. */
void nudge_iso_level(mpq_ptr level, const Study *study, const View *view, Nudge nudge);
/* The text with a new row across the region's best corner, or else through the view's middle. */
char *nudge_draw(const char *text, const Study *study, const View *view, int *index);
