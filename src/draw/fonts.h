/* Shaped text, remembered from frame to frame: most labels do not change during a drag. */
#pragma once

#include "draw/screen.h"

#include <pango/pangocairo.h>

typedef struct {
    double size; /* in pixels */
    bool is_bold;
} Font;

/* The typeface of pictures in files. What "Sans" stands for depends on the locale. */
#define FIGURE_FONT "Cantarell, DejaVu Sans, Sans"

typedef struct Fonts Fonts;

Fonts *fonts_new(const char *family);
void fonts_free(Fonts *fonts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fonts, fonts_free)

/* The text is plain, never markup. The layout is valid until the next call. */
PangoLayout *fonts_layout(Fonts *fonts, const char *text, Font font);
Point fonts_measure(Fonts *fonts, const char *text, Font font);

/* A layout that is the caller's own. */
PangoLayout *fonts_new_layout(Fonts *fonts, const char *text, Font font);
const char *fonts_family(const Fonts *fonts);
