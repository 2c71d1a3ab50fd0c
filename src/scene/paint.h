/* Paints a scene with Cairo: on screen, or into an SVG, PDF or PNG file. */
#pragma once

#include "scene/scene.h"

/* Paints the marks, but not the paper. */
void scene_paint(const Scene *scene, Fonts *fonts, cairo_t *cr);

typedef enum {
    IMAGE_SVG,
    IMAGE_PDF,
    IMAGE_PNG,
} ImageFormat;

GBytes *scene_render(const Scene *scene, Fonts *fonts, ImageFormat format);
