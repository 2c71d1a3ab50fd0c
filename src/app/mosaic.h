/* Puts a widget's scenes on screen, and keeps the tiles of the last for as long as they look the
 * same. GTK then repaints only the part of the window that has new ones. */
#pragma once

#include "scene/scene.h"

#include <gtk/gtk.h>

typedef struct Mosaic Mosaic;

Mosaic *mosaic_new(void);
void mosaic_free(Mosaic *mosaic);
/* The fonts must be the same each time. */
void mosaic_snapshot(Mosaic *mosaic, GtkSnapshot *snapshot, const Scene *scene, Fonts *fonts,
                     int scale);
