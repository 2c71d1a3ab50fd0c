/* A scene as a file. */
#pragma once

#include "draw/scene.h"

typedef enum {
    IMAGE_SVG,
    IMAGE_PDF,
    IMAGE_PNG,
    IMAGE_TIKZ,
    N_IMAGE_FORMATS,
} ImageFormat;

/* ".svg" and so on. Ends with NULL. */
extern const char *const image_endings[N_IMAGE_FORMATS + 1];

/* The zoom is a PNG's number of pixels to each of the scene's. */
GBytes *image_of_scene(const Scene *scene, Fonts *fonts, ImageFormat format, double zoom);

/* What Cairo writes to such a stream is added to the GByteArray. */
cairo_status_t image_append_bytes(void *bytes, const unsigned char *data, unsigned length);
/* With that many places at most, and a point in every locale. */
void image_append_number(GString *out, double number, int places);

/* svg.c: with text as text, so that it can be searched and edited. */
char *svg_of_scene(const Scene *scene, const char *font_family);

/* tikz.c */

/* One tikzpicture. */
void tikz_append_picture(GString *out, const Scene *scene);
/* A file that compiles by itself, and that a document which has loaded TikZ can \input. */
char *tikz_of_scene(const Scene *scene);
