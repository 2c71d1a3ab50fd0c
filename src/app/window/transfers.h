/* Problems that arrive by a drop or a paste. */
#pragma once

#include "app/window/cp-window.h"

void transfers_attach(CpWindow *self, GtkWidget *editor);
