/* A tile as pixels, for the screen. Straight lines and dots are most of a plot, and are drawn here
 * from their distances, several times faster than Cairo scans them. The rest is left to Cairo. */
#pragma once

#include "scene/tiles.h"

/* An opaque image, with so many pixels to one of the scene's, which is its device scale. */
cairo_surface_t *raster_of_tile(const Scene *scene, const Tile *tile, Fonts *fonts, int scale);
