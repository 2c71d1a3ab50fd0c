/* Which layers of the plot are held back while a class guesses.
 *
 * Properties: one by the name of each layer, which is true while that is shown. */
#pragma once

#include "draw/figure.h"

#include <adwaita.h>

#define CP_TYPE_LAYERS (cp_layers_get_type())
G_DECLARE_FINAL_TYPE(CpLayers, cp_layers, CP, LAYERS, GObject)

bool cp_layers_hides(CpLayers *self, Layer layer);
void cp_layers_hide(CpLayers *self, Layer layer, bool is_hidden);
void cp_layers_hide_all(CpLayers *self, bool are_hidden);
