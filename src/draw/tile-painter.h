/* Paints one tile with Cairo, frame after frame. A drag moves few of its marks, so each run of
 * marks that have stayed as they were is kept as a transparent image, and laid on in one step. */
#pragma once

#include "draw/tiles.h"

typedef struct TilePainter TilePainter;

/* With so many pixels to one of the scene's. */
TilePainter *tile_painter_new(Fonts *fonts, int scale);
void tile_painter_free(TilePainter *painter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TilePainter, tile_painter_free)

/* An opaque image, whose device scale is the painter's. */
cairo_surface_t *tile_painter_paint(TilePainter *painter, const Scene *scene, const Tile *tile);
/* Frees the kept images, for when the picture has come to rest. */
void tile_painter_rest(TilePainter *painter);
