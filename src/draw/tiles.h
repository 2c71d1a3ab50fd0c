/* A scene cut into squares, so that only those that a drag changes need be painted again. */
#pragma once

#include "draw/scene.h"

typedef struct {
    const Mark *mark;
    guint64 signature; /* of as much of it as is in the tile */
} TileMark;

typedef struct {
    /* On whole pixels. It runs on a little under the tiles to its right and below it. So where the
     * screen's scale puts their edges between its pixels, no seam shows. */
    Box box;
    GArray *marks;     /* of TileMark: those that may reach into it, in the order of painting */
    guint64 signature; /* a hash of all that decides how it looks */
} Tile;

/* Of Tile, row by row, which is the order to show them in. */
GArray *tiles_of_scene(const Scene *scene, Fonts *fonts);

static inline guint64 signature_add(guint64 signature, guint64 word)
{
    signature = (signature ^ word) * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15);
    return signature ^ signature >> 29;
}
