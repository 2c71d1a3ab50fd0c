/* A slider whose value is exact: a round number, or one of the stops at which it catches.
 *
 * Signal:  "slid"  the value has changed, other than by cp_exact_scale_show(). */
#pragma once

#include "app/state/cp-appearance.h"
#include "lens/control.h"

#define CP_TYPE_EXACT_SCALE (cp_exact_scale_get_type())
G_DECLARE_FINAL_TYPE(CpExactScale, cp_exact_scale, CP, EXACT_SCALE, GtkScale)

/* The entry shows the value, and takes a typed one. */
void cp_exact_scale_attach(CpExactScale *self, CpAppearance *appearance, GtkEditable *entry);
/* Takes on a slider's value, track, stops and band. Returns whether any but the value are new. */
bool cp_exact_scale_show(CpExactScale *self, const Control *control);
/* Lengthened to hold any value that has been set. */
Interval cp_exact_scale_get_track(CpExactScale *self);
/* Where the ends of the track are, across another widget. */
Interval cp_exact_scale_get_pixels(CpExactScale *self, GtkWidget *other);

mpq_srcptr cp_exact_scale_get_value(CpExactScale *self);
/* As the user would. */
void cp_exact_scale_slide_to(CpExactScale *self, mpq_srcptr value);
/* The first stop beyond the value in that direction, or NULL. */
mpq_srcptr cp_exact_scale_next_stop(CpExactScale *self, int direction);
