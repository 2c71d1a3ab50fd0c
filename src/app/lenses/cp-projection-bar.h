/* Offers the shadow of a problem that has no picture, on two variables of the reader's choice. The
 * study then holds it. */
#pragma once

#include "app/cp-session.h"

#define CP_TYPE_PROJECTION_BAR (cp_projection_bar_get_type())
G_DECLARE_FINAL_TYPE(CpProjectionBar, cp_projection_bar, CP, PROJECTION_BAR, GtkBox)

void cp_projection_bar_attach(CpProjectionBar *self, CpSession *session);
