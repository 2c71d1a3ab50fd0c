/* Mends what GTK 4.8's own widgets tell a screen reader. */
#pragma once

#include <gtk/gtk.h>

/* For the widget and all that is in it. */
void speech_mend(GtkWidget *widget);
