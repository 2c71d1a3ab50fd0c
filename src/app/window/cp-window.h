#pragma once

#include "app/plot/cp-plot.h"

#include <adwaita.h>

#define CP_TYPE_WINDOW (cp_window_get_type())
G_DECLARE_FINAL_TYPE(CpWindow, cp_window, CP, WINDOW, AdwApplicationWindow)

CpWindow *cp_window_new(GtkApplication *application, GSettings *settings);

/* Tells the user if it fails, and leaves the document as it was. */
bool cp_window_open_file(CpWindow *self, GFile *file);
void cp_window_open_first_example(CpWindow *self);
/* Asks about any unsaved text that a crash has left behind. */
void cp_window_offer_backups(CpWindow *self);

CpSession *cp_window_get_session(CpWindow *self);
CpPlot *cp_window_get_plot(CpWindow *self);
