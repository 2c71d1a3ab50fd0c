/* Label placement. Layers ask for labels and say what is in the way; once all have spoken, each
 * label in order of rank takes its best place that is inside the plot and off every other. */
#pragma once

#include "draw/scene.h"

/* In the order in which they choose. */
typedef enum {
    RANK_AXIS,
    RANK_FOCUS,
    RANK_OBJECTIVE,
    RANK_CORNER,
    RANK_LINE,
    RANK_ISO_LINE,
    RANK_TICK,
    RANK_MINOR,
    N_RANKS,
} Rank;

typedef struct {
    Rank rank;
    const char *text;       /* borrowed until labels_place() */
    const char *short_text; /* for when the text finds no room; may be NULL */
    Font font;
    Colour colour;
    Target target; /* what pointing at the label points at */
} Label;

typedef struct Labels Labels;

Labels *labels_new(Scene *scene, Fonts *fonts);
void labels_free(Labels *labels);

/* No label may cover a box. A label crosses a line only for want of a better place. */
void labels_avoid_box(Labels *labels, Box box);
void labels_avoid_disc(Labels *labels, Point centre, double radius);
void labels_avoid_line(Labels *labels, Segment segment, double cost);
/* Puts a plate behind each, and not only behind those that a line crosses. */
void labels_back_all(Labels *labels);
/* A label of something that has not moved keeps the place that it has in that scene, if it is free,
 * so that labels do not flit about during a drag. The scene may be NULL. */
void labels_stay_as_in(Labels *labels, const Scene *before);

/* Level, at this distance from the point, and as nearly in this direction as can be. */
void labels_add_near(Labels *labels, Label label, Point point, Point direction, double distance);
/* Level, in that direction exactly, or nowhere. */
void labels_add_beside(Labels *labels, Label label, Point point, Point direction, double distance);
/* Turned to lie along the segment, by preference on that side and near that point. */
void labels_add_along(Labels *labels, Label label, Segment segment, Point side, Point near);

void labels_place(Labels *labels);
