/* Shows a lens's page. Every lens has one of these, and none needs a widget of its own. */
#pragma once

#include "app/state/cp-lens-state.h"

#include <adwaita.h>

#define CP_TYPE_PANEL (cp_panel_get_type())
G_DECLARE_FINAL_TYPE(CpPanel, cp_panel, CP, PANEL, AdwBin)

CpPanel *cp_panel_new(CpLensState *state);
/* The controls that go under the plot. It is hidden while there are none. */
GtkWidget *cp_panel_get_foot(CpPanel *self);
/* Describes the state's lens, which must be this panel's. With no plot, it has more room. */
void cp_panel_fill(CpPanel *self, bool has_plot);
/* Page Down or Page Up. Returns false at the end. */
bool cp_panel_step(CpPanel *self, int direction);
