/* The slider of one multiplier, with its name in its row's colour and an entry for its value.
 *
 * Signal:  "slid"  the user has changed the value. */
#pragma once

#include "app/lenses/cp-exact-scale.h"
#include "lenses/duality/duality.h"

#define CP_TYPE_MULTIPLIER (cp_multiplier_get_type())
G_DECLARE_FINAL_TYPE(CpMultiplier, cp_multiplier, CP, MULTIPLIER, GtkBox)

/* The names of all the multipliers share one width. */
CpMultiplier *cp_multiplier_new(CpSession *session, GtkSizeGroup *names);
/* The track keeps to the dual variable's sign, and catches at its shadow price. */
void cp_multiplier_show(CpMultiplier *self, const Duality *duality, int variable, mpq_srcptr value);
mpq_srcptr cp_multiplier_get_value(CpMultiplier *self);
