/* A tile as pixels, for the screen. Straight lines, dots and plain fills are most of a plot, and
 * are drawn by scene/pixels.h. The rest is left to Cairo. */
#pragma once

#include "draw/tiles.h"

/* An opaque image, with so many pixels to one of the scene's, which is its device scale. */
cairo_surface_t *raster_of_tile(const Scene *scene, const Tile *tile, Fonts *fonts, int scale);
