/* One step in the chosen notation, with its reason; at the last, the proof and the ways on.
 *
 * Signal:  "cell-activated"  as the table view has it. */
#pragma once

#include "app/lenses/simplex/cp-walker.h"

#include <adwaita.h>

#define CP_TYPE_STEP_VIEW (cp_step_view_get_type())
G_DECLARE_FINAL_TYPE(CpStepView, cp_step_view, CP, STEP_VIEW, AdwBin)

void cp_step_view_attach(CpStepView *self, CpWalker *walker);
/* Puts an answer to the student before the reason, for as long as they practise. */
void cp_step_view_say(CpStepView *self, const char *feedback, bool is_mistake);
