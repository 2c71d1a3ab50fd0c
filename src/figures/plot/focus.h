/* What a target in the plot stands for, and the place whose cone is shown in full. */
#pragma once

#include "draw/scene.h"
#include "solve/study.h"

Target picture_corner_target(const Picture *picture, int corner);
/* Two lines or three planes that cross at the point, feasibly or not; else TARGET_NONE. */
Target picture_crossing_target(const Picture *picture, const Vector *point);
Target picture_edge_target(const Picture *picture, const SolidEdge *edge);
/* The edge or the face of a solid that a target stands for, or NULL. */
const SolidEdge *picture_edge_of(const Picture *picture, Target target);
const SolidFace *picture_face_of(const Picture *picture, Target target);
/* The point of a corner target, or NULL if its constraints no longer cross. */
Vector *plot_corner_point(const Picture *picture, Target target);

typedef struct {
    GArray *tight;  /* of int */
    Vector *corner; /* NULL for an edge or a face */
    int dimension;
} Focus;

/* The selected corner, edge or face, or else the optimum if that will do. NULL when there is no
 * such place. */
Focus *focus_new(const Study *study, Target selected, bool takes_optimum);
void focus_free(Focus *focus);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Focus, focus_free)
