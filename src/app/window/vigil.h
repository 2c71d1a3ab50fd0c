/* Keeps the screen from blanking. */
#pragma once

#include <gtk/gtk.h>

typedef struct Vigil Vigil;

Vigil *vigil_begin(GtkWindow *window);
void vigil_end(Vigil *vigil);
