/* What a target in the plot stands for, and the place whose cone is shown in full. */
#pragma once

#include "analysis/study.h"
#include "scene/scene.h"
#include "scene/view.h"

Target picture_corner_target(const Picture *picture, int corner);
/* Two lines that cross at the point, feasibly or not; TARGET_NONE if no two do. */
Target picture_crossing_target(const Picture *picture, const Vector *point);
/* The point of a corner target, or NULL if its constraints no longer cross. */
Vector *plot_corner_point(const Picture *picture, Target target);

/* The point that a click at the pixel means: the corner there, a round point on the line there, or
 * a round point; in the problem's own variables. NULL if the view is too wild for one. */
Vector *picture_clicked_point(const Picture *picture, const View *view, Target target, Point pixel);

typedef struct {
    GArray *tight;  /* of int */
    Vector *corner; /* NULL for an edge */
} Focus;

/* The selected corner or edge, or else the optimum. NULL when there is no such place. */
Focus *focus_new(const Study *study, Target selected);
void focus_free(Focus *focus);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Focus, focus_free)
