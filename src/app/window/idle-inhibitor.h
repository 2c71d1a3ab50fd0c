/* Keeps the screen from blanking. */
#pragma once

#include <gtk/gtk.h>

typedef struct IdleInhibitor IdleInhibitor;

IdleInhibitor *idle_inhibitor_new(GtkWindow *window);
void idle_inhibitor_free(IdleInhibitor *inhibitor);
