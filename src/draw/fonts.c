#include "draw/fonts.h"

enum {
    GENERATION_SIZE = 1000
};

/* When the recent layouts grow too many they become the old, and the old ones go. */
struct Fonts {
    PangoContext *context;
    PangoFontDescription *description;
    GHashTable *recent;
    GHashTable *old;
    GString *key;
};

static GHashTable *generation_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
}

Fonts *fonts_new(const char *family)
{
    g_return_val_if_fail(family, NULL);
    Fonts *fonts = g_new(Fonts, 1);
    *fonts = (Fonts){pango_font_map_create_context(pango_cairo_font_map_get_default()),
                     pango_font_description_new(), generation_new(), generation_new(),
                     g_string_new(NULL)};
    pango_font_description_set_family(fonts->description, family);

    /* Unhinted, text measures the same turned or level, on screen or on paper. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(fonts->context, options);
    pango_context_set_round_glyph_positions(fonts->context, FALSE);
    cairo_font_options_destroy(options);
    return fonts;
}

void fonts_free(Fonts *fonts)
{
    g_hash_table_unref(fonts->recent);
    g_hash_table_unref(fonts->old);
    g_string_free(fonts->key, TRUE);
    pango_font_description_free(fonts->description);
    g_object_unref(fonts->context);
    g_free(fonts);
}

PangoLayout *fonts_new_layout(Fonts *fonts, const char *text, Font font)
{
    PangoLayout *layout = pango_layout_new(fonts->context);
    pango_font_description_set_absolute_size(fonts->description, font.size * PANGO_SCALE);
    pango_font_description_set_weight(fonts->description,
                                      font.is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, fonts->description);
    pango_layout_set_text(layout, text, -1);
    return layout;
}

PangoLayout *fonts_layout(Fonts *fonts, const char *text, Font font)
{
    g_string_truncate(fonts->key, 0);
    g_string_append_c(fonts->key, (char)('0' + font.is_bold));
    g_string_append_unichar(fonts->key, (gunichar)(4 * font.size));
    g_string_append(fonts->key, text);
    PangoLayout *layout = g_hash_table_lookup(fonts->recent, fonts->key->str);
    if (layout)
        return layout;

    layout = g_hash_table_lookup(fonts->old, fonts->key->str);
    layout = layout ? g_object_ref(layout) : fonts_new_layout(fonts, text, font);
    if (g_hash_table_size(fonts->recent) >= GENERATION_SIZE) {
        g_hash_table_unref(fonts->old);
        fonts->old = fonts->recent;
        fonts->recent = generation_new();
    }
    g_hash_table_insert(fonts->recent, g_strdup(fonts->key->str), layout);
    return layout;
}

Point fonts_measure(Fonts *fonts, const char *text, Font font)
{
    int width = 0;
    int height = 0;
    pango_layout_get_size(fonts_layout(fonts, text, font), &width, &height);
    return (Point){pango_units_to_double(width), pango_units_to_double(height)};
}

const char *fonts_family(const Fonts *fonts)
{
    return pango_font_description_get_family(fonts->description);
}
