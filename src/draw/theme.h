/* Colours. The rows' are from Okabe and Ito's and from Paul Tol's palettes for colour-blind
 * readers, made darker or lighter until they can be read as text. */
#pragma once

#include "draw/screen.h"
#include "model/problem.h"

typedef struct {
    double red;
    double green;
    double blue;
    double alpha;
} Colour;

enum {
    N_ROW_COLOURS = 8
};

typedef struct {
    Colour paper;
    Colour ink;
    Colour faint;
    double grid_alpha; /* of the ink */
    Colour region;
    Colour highlight; /* the optimum, cones and ranges */
    Colour alarm;
    Colour rows[N_ROW_COLOURS];
    double boldness;      /* of lines */
    double magnification; /* of type */
} Theme;

Theme theme_get(bool is_dark, bool is_high_contrast);
/* Black, white and greys. Lines are told apart by their labels. */
Theme theme_for_print(void);
/* The size of type in a picture: larger in a larger one. */
double theme_em(const Theme *theme, Point size);
/* Sign restrictions have no colour of their own, and get the faint one. */
Colour theme_row_colour(const Theme *theme, int colour);

static inline Colour colour_fade(Colour colour, double alpha)
{
    colour.alpha *= alpha;
    return colour;
}

/* An opaque colour that part of the way from a to b. */
Colour colour_mix(Colour a, Colour b, double part);

/* 0xRRGGBB */
unsigned colour_to_hex(Colour colour);
