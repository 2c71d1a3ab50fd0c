/* Puts a window's parts together, and has its title and its simplest actions. */
#pragma once

#include "app/window/cp-exports.h"
#include "app/window/cp-recovery.h"

#include <adwaita.h>

#define CP_TYPE_WINDOW (cp_window_get_type())
G_DECLARE_FINAL_TYPE(CpWindow, cp_window, CP, WINDOW, AdwApplicationWindow)

CpWindow *cp_window_new(GtkApplication *application, GSettings *settings);
CpWindow *cp_window_new_beside(CpWindow *self);
/* Tells the user if it fails, and leaves the document as it was. */
bool cp_window_open_file(CpWindow *self, GFile *file);
void cp_window_open_first_example(CpWindow *self);

/* NULL once it is closed. */
CpDocument *cp_window_get_document(CpWindow *self);
CpLensState *cp_window_get_lens_state(CpWindow *self);
CpPlot *cp_window_get_plot(CpWindow *self);
CpRecovery *cp_window_get_recovery(CpWindow *self);
CpExports *cp_window_get_exports(CpWindow *self);
