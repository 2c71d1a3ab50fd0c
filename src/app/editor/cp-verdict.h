/* Under the editor: the verdict, or the mistake, or the progress of a long solve; and notices. */
#pragma once

#include "app/state/cp-lens-state.h"

#include <adwaita.h>

#define CP_TYPE_VERDICT (cp_verdict_get_type())
G_DECLARE_FINAL_TYPE(CpVerdict, cp_verdict, CP, VERDICT, AdwBin)

void cp_verdict_attach(CpVerdict *self, CpLensState *state);

GtkLabel *cp_verdict_get_headline(CpVerdict *self);
