/* A scene cut into squares, so that only those that a drag changes need be painted again. */
#pragma once

#include "draw/scene.h"

typedef struct {
    Box box;           /* on whole pixels */
    GPtrArray *marks;  /* the scene's that may reach into it, in the order of painting */
    guint64 signature; /* a hash of all that decides how it looks */
} Tile;

/* Of Tile, row by row. */
GArray *tiles_of_scene(const Scene *scene, Fonts *fonts);
