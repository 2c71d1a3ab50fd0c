/* Anti-aliased shapes, blended straight into an opaque ARGB image. On a small image, this takes a
 * fraction of the time that Cairo needs to get started. Places and lengths are the scene's. */
#pragma once

#include "draw/scene.h"

typedef struct {
    guint32 *pixels;
    int width;
    int height;
    Point corner; /* in the scene */
    double scale;
    float *cells; /* room for filling: zeros, in rows that are one longer than the image's */
} Pixels;

void pixels_draw_line(const Pixels *image, Segment line, Pen pen);
/* What lies between two circles. */
void pixels_fill_ring(const Pixels *image, Point centre, double inner, double outer, Colour colour);
void pixels_fill_polygon(const Pixels *image, const Point *corners, guint count, Colour colour);
