/* A slider for θ, with the allowable range marked on its track. Its value is exact: a round
 * number, or an end of the range, where it catches.
 *
 * Signal:  "slid"  the user has changed θ. */
#pragma once

#include "app/cp-session.h"

#define CP_TYPE_THETA_SCALE (cp_theta_scale_get_type())
G_DECLARE_FINAL_TYPE(CpThetaScale, cp_theta_scale, CP, THETA_SCALE, GtkScale)

/* Lays the track out for a range, and sets θ to 0. The parameter's value gives the track its
 * length where the range has no end. */
void cp_theta_scale_set_range(CpThetaScale *self, const Range *range, mpq_srcptr value);
void cp_theta_scale_set_look(CpThetaScale *self, const Theme *theme, const char *low,
                             const char *high);
mpq_srcptr cp_theta_scale_get_theta(CpThetaScale *self);
/* Lengthens the track if θ is beyond it. Emits "slid". */
void cp_theta_scale_set_theta(CpThetaScale *self, mpq_srcptr theta);
/* Moves to the next of the track's ends, the range's ends and 0. */
void cp_theta_scale_step(CpThetaScale *self, int direction);
