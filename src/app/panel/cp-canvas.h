/* Shows the lens's second figure, which can be touched. */
#pragma once

#include "app/panel/cp-exact-scale.h"
#include "app/state/cp-lens-state.h"

#include <adwaita.h>

#define CP_TYPE_CANVAS (cp_canvas_get_type())
G_DECLARE_FINAL_TYPE(CpCanvas, cp_canvas, CP, CANVAS, GtkWidget)

/* Under a slider, it keeps to that one's track and moves it. The slider may be NULL. */
void cp_canvas_attach(CpCanvas *self, CpLensState *state, CpExactScale *slider);
/* Afresh, at its size. May be NULL. */
Scene *cp_canvas_draw(CpCanvas *self, const Theme *theme, Fonts *fonts);
