/* In front of a class: the full screen with this bar on top, and the clicker. */
#pragma once

#include "app/window/cp-panes.h"

#include <adwaita.h>

#define CP_TYPE_STAGE (cp_stage_get_type())
G_DECLARE_FINAL_TYPE(CpStage, cp_stage, CP, STAGE, GtkBox)

/* The panes must outlive it. */
void cp_stage_attach(CpStage *self, GtkWindow *window, CpLensState *state, CpPanes *panes);
