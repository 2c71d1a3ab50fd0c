/* The control of θ: the slider with the curve of z(θ) under it, the entry, Play and Apply. */
#pragma once

#include "app/lenses/sensitivity/cp-inquiry.h"

#define CP_TYPE_THETA_BAR (cp_theta_bar_get_type())
G_DECLARE_FINAL_TYPE(CpThetaBar, cp_theta_bar, CP, THETA_BAR, GtkBox)

void cp_theta_bar_attach(CpThetaBar *self, CpInquiry *inquiry);
/* To the next breakpoint. */
bool cp_theta_bar_step(CpThetaBar *self, int direction);
