/* A slider whose value is exact: a round number, or one of the stops at which it catches.
 *
 * Signal:  "slid"  the value has changed, other than by cp_exact_scale_set_value(). */
#pragma once

#include "app/cp-session.h"
#include "lenses/sensitivity/layers.h"

#define CP_TYPE_EXACT_SCALE (cp_exact_scale_get_type())
G_DECLARE_FINAL_TYPE(CpExactScale, cp_exact_scale, CP, EXACT_SCALE, GtkScale)

/* The entry shows the value, and takes a typed one. */
void cp_exact_scale_attach(CpExactScale *self, CpSession *session, GtkEditable *entry);
/* Takes the stops, which are in rising order. The band is marked on the track. */
void cp_exact_scale_set_track(CpExactScale *self, Interval track, Vector *stops, Interval band);
/* Lengthened to hold any value that has been set. */
Interval cp_exact_scale_get_track(CpExactScale *self);
/* Where the ends of the track are, across another widget. */
Interval cp_exact_scale_get_pixels(CpExactScale *self, GtkWidget *other);

mpq_srcptr cp_exact_scale_get_value(CpExactScale *self);
void cp_exact_scale_set_value(CpExactScale *self, mpq_srcptr value);
/* As the user would. */
void cp_exact_scale_slide_to(CpExactScale *self, mpq_srcptr value);
/* The first stop beyond the value in that direction, or NULL. */
mpq_srcptr cp_exact_scale_next_stop(CpExactScale *self, int direction);
/* Moves to that stop, or else to the end of the track. */
void cp_exact_scale_step(CpExactScale *self, int direction);
