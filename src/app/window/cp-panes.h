/* The text, the plot and the lens: which are shown, how wide they are, and how large their type is.
 *
 * Properties: "shows-problem" and "shows-lens". */
#pragma once

#include "app/editor/cp-editor.h"
#include "app/editor/cp-verdict.h"
#include "app/plot/cp-plot.h"

#include <adwaita.h>

#define CP_TYPE_PANES (cp_panes_get_type())
G_DECLARE_FINAL_TYPE(CpPanes, cp_panes, CP, PANES, GtkWidget)

/* The width is the one that the window is expected to have. */
void cp_panes_attach(CpPanes *self, CpLensState *state, int width);
CpEditor *cp_panes_get_editor(CpPanes *self);
CpVerdict *cp_panes_get_verdict(CpPanes *self);
CpPlot *cp_panes_get_plot(CpPanes *self);
AdwToastOverlay *cp_panes_get_toasts(CpPanes *self);
/* Page Down or Page Up, in the lens. Returns false at the end. */
bool cp_panes_step(CpPanes *self, int direction);
/* The last widget has its turn after the panes. */
void cp_panes_focus_next(CpPanes *self, GtkWidget *last);
