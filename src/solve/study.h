/* Everything that follows from one problem. A study is made in one go, on any thread, and never
 * changes afterwards, so views can share it freely. */
#pragma once

#include "solve/picture.h"

typedef struct Study {
    Problem *problem;
    Solution *solution;

    Picture *picture;        /* NULL unless the problem can be drawn */
    struct Study *projected; /* if there is no picture, and one was wanted: of its two variables */
    Axes projected_axes;
} Study;

Study *study_new(const Problem *problem, Axes axes, Progress *progress, GError **error);
/* With no picture. */
Study *study_new_undrawn(const Problem *problem, Progress *progress, GError **error);

bool study_can_be_projected(const Study *study);
Study *study_ref(const Study *study);
void study_unref(Study *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Study, study_unref)
