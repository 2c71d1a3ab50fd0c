/* Sets a page's blocks one under another, with Cairo and Pango. */
#pragma once

#include "export/document.h"

typedef struct Flow Flow;

struct Flow {
    const Page *page;
    Theme theme;
    Fonts *fonts;
    cairo_t *cr; /* NULL to measure only */
    Box box;
    double em;
    double y;
    void (*turn_page)(Flow *flow); /* NULL to run on past the box */
};

void flow_block(Flow *flow, const Block *block);
/* Turns the page unless there is this much room. */
void flow_make_room(Flow *flow, double height);
/* How far down the block would move the flow, on a page without end. */
double flow_measure(const Flow *flow, const Block *block);
/* As large as fits, in the middle. */
void flow_paint_figure(const Flow *flow, const Scene *scene, Box box);
