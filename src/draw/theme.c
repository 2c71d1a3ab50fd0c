#include "draw/theme.h"

#include <math.h>

// clang-format off
#define RGB(hex) {((hex) >> 16) / 255.0, (((hex) >> 8) & 0xFF) / 255.0, ((hex) & 0xFF) / 255.0, 1}
// clang-format on

static const Theme light = {
    .paper = RGB(0xFFFFFF),
    .ink = RGB(0x1C1F26),
    .faint = RGB(0x626A78),
    .grid_alpha = 0.07,
    .region = RGB(0xCFE0F2),
    .highlight = RGB(0xF5B800),
    .alarm = RGB(0xC01C28),
    .rows = {RGB(0x0072B2), RGB(0xC85400), RGB(0x00855F), RGB(0xB0478F), RGB(0x9A6A00),
             RGB(0x5143B0), RGB(0x1786A0), RGB(0x882255)},
    .boldness = 1,
    .magnification = 1,
};

static const Theme dark = {
    .paper = RGB(0x1E1E1E),
    .ink = RGB(0xF2F3F5),
    .faint = RGB(0xA3A9B5),
    .grid_alpha = 0.07,
    .region = RGB(0x2E4259),
    .highlight = RGB(0xF5C211),
    .alarm = RGB(0xFF7B63),
    .rows = {RGB(0x56B4E9), RGB(0xFF9147), RGB(0x35CC9B), RGB(0xE893C6), RGB(0xDDCC77),
             RGB(0xA99CF5), RGB(0x7FDCE6), RGB(0xEE7788)},
    .boldness = 1,
    .magnification = 1,
};

Colour colour_mix(Colour a, Colour b, double part)
{
    return (Colour){a.red + (b.red - a.red) * part, a.green + (b.green - a.green) * part,
                    a.blue + (b.blue - a.blue) * part, 1};
}

Theme theme_get(bool is_dark, bool is_high_contrast)
{
    Theme theme = is_dark ? dark : light;
    if (!is_high_contrast)
        return theme;
    theme.faint = colour_mix(theme.faint, theme.ink, 0.6);
    theme.grid_alpha *= 2.5;
    theme.region = colour_mix(theme.region, theme.rows[0], 0.15);
    for (int k = 0; k < N_ROW_COLOURS; k++)
        theme.rows[k] = colour_mix(theme.rows[k], theme.ink, 0.25);
    theme.boldness = 1.4;
    return theme;
}

Theme theme_for_print(void)
{
    Theme theme = {.paper = RGB(0xFFFFFF),
                   .ink = RGB(0x000000),
                   .faint = RGB(0x505050),
                   .grid_alpha = 0.09,
                   .region = RGB(0xE0E0E0),
                   .highlight = RGB(0xA0A0A0),
                   .alarm = RGB(0x000000),
                   .boldness = 1,
                   .magnification = 1};
    for (int k = 0; k < N_ROW_COLOURS; k++)
        theme.rows[k] = (Colour)RGB(0x202020);
    return theme;
}

double theme_em(const Theme *theme, Point size)
{
    return round(theme->magnification * round(CLAMP(fmin(size.x, size.y) / 44, 13, 21)));
}

unsigned colour_to_hex(Colour colour)
{
    return (unsigned)(lround(255 * colour.red) << 16 | lround(255 * colour.green) << 8 |
                      lround(255 * colour.blue));
}

Colour theme_row_colour(const Theme *theme, int colour)
{
    return colour == NONE ? theme->faint : theme->rows[colour % N_ROW_COLOURS];
}
