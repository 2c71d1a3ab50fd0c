/* A slider on a line, with its name in a row's colour and an entry for its value. */
#pragma once

#include "app/panel/cp-exact-scale.h"

#include <adwaita.h>

#define CP_TYPE_SLIDER (cp_slider_get_type())
G_DECLARE_FINAL_TYPE(CpSlider, cp_slider, CP, SLIDER, GtkBox)

/* The names in the group share one width. Sets the part whose signal is to be listened to. */
CpSlider *cp_slider_new(CpAppearance *appearance, GtkSizeGroup *names, CpExactScale **scale);
void cp_slider_show(CpSlider *self, const char *name, Colour colour, const Control *control);
