/* Puts a widget's scenes on screen, and keeps the tiles of the last for as long as they look the
 * same. GTK then repaints only the part of the window that has new ones. */
#pragma once

#include "draw/scene.h"

#include <gtk/gtk.h>

typedef struct TileCache TileCache;

TileCache *tile_cache_new(void);
void tile_cache_free(TileCache *cache);
/* The fonts must be the same each time. */
void tile_cache_snapshot(TileCache *cache, GtkSnapshot *snapshot, const Scene *scene, Fonts *fonts,
                         int scale);
