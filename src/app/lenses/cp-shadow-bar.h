/* Offers the shadow of a problem that has no picture, on two variables of the reader's choice. The
 * study then holds it. */
#pragma once

#include "app/cp-session.h"

#define CP_TYPE_SHADOW_BAR (cp_shadow_bar_get_type())
G_DECLARE_FINAL_TYPE(CpShadowBar, cp_shadow_bar, CP, SHADOW_BAR, GtkBox)

void cp_shadow_bar_attach(CpShadowBar *self, CpSession *session);
