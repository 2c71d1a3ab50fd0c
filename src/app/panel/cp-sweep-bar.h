/* The control of θ: the slider with the lens's second figure under it, the entry, Play and Apply.
 */
#pragma once

#include "app/panel/cp-exact-scale.h"
#include "app/state/cp-lens-state.h"

#include <adwaita.h>

#define CP_TYPE_SWEEP_BAR (cp_sweep_bar_get_type())
G_DECLARE_FINAL_TYPE(CpSweepBar, cp_sweep_bar, CP, SWEEP_BAR, GtkBox)

/* Sets the two parts whose signals are to be listened to. */
CpSweepBar *cp_sweep_bar_new(CpLensState *state, CpExactScale **scale, GtkWidget **apply);
/* While the answer is awaited, playing waits too. */
void cp_sweep_bar_show(CpSweepBar *self, const Control *control, bool is_awaited);
