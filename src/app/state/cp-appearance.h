/* How a window looks, from the settings and the system's style.
 *
 * Properties: "theme", which has the size of type in it; "numbers"; and "presenting". */
#pragma once

#include "draw/theme.h"
#include "text/typeset.h"

#include <adwaita.h>

#define CP_TYPE_APPEARANCE (cp_appearance_get_type())
G_DECLARE_FINAL_TYPE(CpAppearance, cp_appearance, CP, APPEARANCE, GObject)

CpAppearance *cp_appearance_new(GSettings *settings);
GSettings *cp_appearance_get_settings(CpAppearance *self);
const Theme *cp_appearance_get_theme(CpAppearance *self);
TypesetOptions cp_appearance_get_numbers(CpAppearance *self);
bool cp_appearance_has_high_contrast(CpAppearance *self);
bool cp_appearance_is_presenting(CpAppearance *self);
/* In per cent. Presenting has a size of its own. */
int cp_appearance_get_text_size(CpAppearance *self);
/* A direction of 0 goes back to the usual size. */
void cp_appearance_step_text_size(CpAppearance *self, int direction);
