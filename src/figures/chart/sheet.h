/* Graph paper for a chart of the objective: what every such chart has. */
#pragma once

#include "draw/labels.h"
#include "text/typeset.h"

typedef struct {
    Scene *scene;
    Labels *labels;
    Typeset *set;
    Theme theme;
    double em;
    Box area;  /* in pixels */
    Box world; /* what that shows */
} Sheet;

Point sheet_place(const Sheet *sheet, double x, double value);
/* Adds this part of the values' spread above and below them, and some room if they have none. */
void sheet_add_margin(Sheet *sheet, double part);

/* Faint text on that side of a point, if there is room. */
void sheet_caption(const Sheet *sheet, const char *text, Point at, Point side);
/* The levels of the objective, and the base line. */
void sheet_draw_levels(const Sheet *sheet);
