/* Drags in a plot, by the pointer and by the keyboard. */
#pragma once

#include "figures/plot/plot.h"

struct PlotDrag {
    Drag drag;
    const PlotKind *kind;
    char *text;
    Study *study;
    View view;
    Target target;
    Point start;
    Region *others; /* the region without the lines that move; its corners catch them */
    Vector *level;  /* of the iso-line, where that catches too; or NULL */
};

/* For either kind's FigureKind. Sign restrictions stay put. Where the axes are not the problem's
 * own variables, constraints can only be shifted. */
bool plot_can_drag(const Figure *figure, Target target);
Drag *plot_drag_new(const Figure *figure, const char *text, const View *view, Target target,
                    Point start);
GArray *plot_list_targets(const Figure *figure, const FigureState *state, TargetKind kind);
/* The shortest drag that way which changes anything, so that keys and pointer snap and catch alike.
 * A new line goes across the region's best corner, or else through the view's middle. */
Edit plot_nudge(const Figure *figure, const char *text, const View *view, Target target,
                Nudge nudge);

/* shift.c */
char *drag_shift(const PlotDrag *drag, Motion motion);
/* The level c · x of the iso-line with the pointer there. It catches at every corner. */
bool drag_iso_level(mpq_ptr level, const PlotDrag *drag, Motion motion);

bool drag_can_move(const Problem *problem, int constraint);
/* The pixels between round values, and those within which something special catches. */
double motion_step(Motion motion);
double motion_catch(Motion motion);
/* The level of a corner of the region if one is near, else `usual` if given and near, else a round
 * number. False if there is none. */
bool snap_level(mpq_ptr level, Aim aim, const Vector *covector, const Region *region,
                mpq_srcptr usual, Motion motion);
