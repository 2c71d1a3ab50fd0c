/* Play, pause, step and scrub through a list of steps. The position glides between whole numbers.
 *
 * Signal:  "moved"  the position has changed. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define CP_TYPE_TRANSPORT (cp_transport_get_type())
G_DECLARE_FINAL_TYPE(CpTransport, cp_transport, CP, TRANSPORT, GtkBox)

void cp_transport_set_length(CpTransport *self, int n_steps);
double cp_transport_get_position(CpTransport *self);
void cp_transport_jump(CpTransport *self, int step);
/* Returns false if it was at that end already. */
bool cp_transport_step(CpTransport *self, int direction);
