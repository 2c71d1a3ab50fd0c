/* One example in the gallery. The widget's name is the example's. */
#pragma once

#include "draw/theme.h"

#include <gtk/gtk.h>

#define CP_TYPE_CARD (cp_card_get_type())
G_DECLARE_FINAL_TYPE(CpCard, cp_card, CP, CARD, GtkFlowBoxChild)

/* The scale is that of the screen. */
GtkWidget *cp_card_new(const char *name, const Theme *theme, int scale);
