/* A figure on graph paper: the objective against a step, or against θ. */
#pragma once

#include "draw/figure.h"
#include "draw/labels.h"

/* A chart while it is being drawn. */
typedef struct {
    Scene *scene;
    Labels *labels;
    Typeset *set;
    Fonts *fonts;
    Theme theme;
    double em;
    Box area;  /* in pixels */
    Box world; /* what that shows */
} Chart;

typedef struct {
    const Problem *problem; /* whose names it uses */
    /* Sets the area, which starts as the whole view, and the world. The state may be NULL. */
    void (*lay_out)(Chart *chart, const FigureState *state, const void *data);
    void (*draw)(Chart *chart, const void *data);
    const void *data;
} ChartContents;

/* A click in it means the place along its first axis. */
Figure *chart_figure_new(ChartContents contents);

Point chart_place(const Chart *chart, double x, double value);
/* Adds this part of the values' spread above and below them, and some room if they have none. */
void chart_add_margin(Chart *chart, double part);
/* Faint text on that side of a point, if there is room. */
void chart_caption(const Chart *chart, const char *text, Point at, Point side);
/* The levels of the objective, and the base line. */
void chart_draw_levels(const Chart *chart);
