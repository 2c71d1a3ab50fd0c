/* The editor's gutter: each row's colour beside its line, to be clicked off and on. */
#pragma once

#include "app/document/cp-document.h"
#include "app/state/cp-appearance.h"

#define CP_TYPE_SWATCHES (cp_swatches_get_type())
G_DECLARE_FINAL_TYPE(CpSwatches, cp_swatches, CP, SWATCHES, GtkSourceGutterRenderer)

CpSwatches *cp_swatches_new(CpDocument *document, CpAppearance *appearance);

/* The first constraint that starts on a line of the text, or NONE. */
int cp_swatches_constraint_on(CpSwatches *self, int line);
void cp_swatches_toggle(CpSwatches *self, int line);
