/* Shows the lens's figure, whatever that is, and lets it be zoomed and dragged. */
#pragma once

#include "app/state/cp-lens-state.h"
#include "draw/viewport.h"

#define CP_TYPE_PLOT (cp_plot_get_type())
G_DECLARE_FINAL_TYPE(CpPlot, cp_plot, CP, PLOT, GtkWidget)

void cp_plot_attach(CpPlot *self, CpLensState *state);

/* Zooms about the middle. */
void cp_plot_zoom(CpPlot *self, double factor);
/* Frames the picture, and keeps it framed as the text changes, until the next zoom or pan. */
void cp_plot_fit(CpPlot *self);
/* For keeping it in a lesson, and taking it from one. */
Viewport *cp_plot_get_viewport(CpPlot *self);
/* What was last painted, or NULL. */
const Scene *cp_plot_get_scene(CpPlot *self);

/* The picture as it stands, without the pointer's doings. NULL if there is none. */
Scene *cp_plot_draw_still(CpPlot *self, const Theme *theme, Fonts *fonts);

/* The pointer's buttons and keys end up here. A press with `draws` starts a new constraint. */
void cp_plot_press(CpPlot *self, Point point, bool draws);
void cp_plot_drag_to(CpPlot *self, Point point, bool is_fine);
void cp_plot_release(CpPlot *self, bool keep);
/* Takes back whatever the first finger had begun. */
void cp_plot_begin_pinch(CpPlot *self, Point centre);
void cp_plot_pinch(CpPlot *self, Point centre, double scale);

/* The toggle that is on while the next drag would draw a constraint. */
GtkToggleButton *cp_plot_get_pencil(CpPlot *self);
