/* The canvas: paints the active lens's scene, and keeps the view. */
#pragma once

#include "app/lenses/cp-lens.h"

#define CP_TYPE_PLOT (cp_plot_get_type())
G_DECLARE_FINAL_TYPE(CpPlot, cp_plot, CP, PLOT, GtkWidget)

void cp_plot_attach(CpPlot *self, CpSession *session);
void cp_plot_set_lens(CpPlot *self, CpLens *lens);

/* Zooms about the middle. */
void cp_plot_zoom(CpPlot *self, double factor);
/* Frames the picture, and keeps it framed as the text changes, until the next zoom or pan. */
void cp_plot_fit(CpPlot *self);
/* The view, as the lines of a lesson. There must be a study. */
void cp_plot_keep(CpPlot *self, Lesson *lesson);
void cp_plot_recall(CpPlot *self, Lesson *lesson);
/* What was last painted, or NULL. */
const Scene *cp_plot_get_scene(CpPlot *self);

/* The picture as it stands, without the pointer's doings. NULL if there is none. */
Scene *cp_plot_draw_still(CpPlot *self, Fonts *fonts);

/* The pointer's buttons and keys end up here. A press with `draws` starts a new constraint. */
void cp_plot_press(CpPlot *self, Point point, bool draws);
void cp_plot_drag_to(CpPlot *self, Point point, bool is_fine);
void cp_plot_release(CpPlot *self, bool keep);
/* Takes back whatever the first finger had begun. */
void cp_plot_begin_pinch(CpPlot *self, Point centre);
void cp_plot_pinch(CpPlot *self, Point centre, double scale);

/* The toggle that is on while the next drag would draw a constraint. */
GtkToggleButton *cp_plot_get_pencil(CpPlot *self);
