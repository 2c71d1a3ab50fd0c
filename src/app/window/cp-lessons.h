/* Keeps a window's view in its text, and goes back to it. */
#pragma once

#include "app/plot/cp-plot.h"

#include <adwaita.h>

#define CP_TYPE_LESSONS (cp_lessons_get_type())
G_DECLARE_FINAL_TYPE(CpLessons, cp_lessons, CP, LESSONS, GObject)

/* The plot must outlive it. */
CpLessons *cp_lessons_new(GtkWindow *window, CpLensState *state, CpPlot *plot);
