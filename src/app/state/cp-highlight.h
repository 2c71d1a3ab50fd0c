/* What is pointed at in a window. It is lit in the text, the plot and the tables alike.
 *
 * Properties: "hovered" and "selected". */
#pragma once

#include "draw/scene.h"

#include <adwaita.h>

#define CP_TYPE_HIGHLIGHT (cp_highlight_get_type())
G_DECLARE_FINAL_TYPE(CpHighlight, cp_highlight, CP, HIGHLIGHT, GObject)

Target cp_highlight_get_hovered(CpHighlight *self);
Target cp_highlight_get_selected(CpHighlight *self);
void cp_highlight_hover(CpHighlight *self, Target target);
/* NONE points at nothing. */
void cp_highlight_hover_constraint(CpHighlight *self, int constraint);
void cp_highlight_select(CpHighlight *self, Target target);
void cp_highlight_clear(CpHighlight *self);
/* Whether the constraint is pointed at, itself or through a corner. */
bool cp_highlight_is_lit(CpHighlight *self, int constraint);
