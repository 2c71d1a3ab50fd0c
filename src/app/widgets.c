#include "app/widgets.h"

void label_show_text(GtkLabel *label, const char *text)
{
    text = text ? text : "";
    if (!g_str_equal(gtk_label_get_text(label), text))
        gtk_label_set_text(label, text);
    gtk_widget_set_visible(GTK_WIDGET(label), *text != '\0');
}

void widget_set_css_class(GtkWidget *widget, const char *name, bool is_set)
{
    if (is_set != (bool)gtk_widget_has_css_class(widget, name))
        (is_set ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, name);
}

double widget_em(GtkWidget *widget)
{
    PangoContext *context = gtk_widget_get_pango_context(widget);
    const PangoFontDescription *font = pango_context_get_font_description(context);
    const double size = pango_units_to_double(pango_font_description_get_size(font));
    return pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72;
}

GdkRGBA colour_to_rgba(Colour colour)
{
    return (GdkRGBA){(float)colour.red, (float)colour.green, (float)colour.blue,
                     (float)colour.alpha};
}

void snapshot_fill(GtkSnapshot *snapshot, Colour colour, double x, double y, double width,
                   double height)
{
    const GdkRGBA rgba = colour_to_rgba(colour);
    const graphene_rect_t bounds = {{(float)x, (float)y}, {(float)width, (float)height}};
    gtk_snapshot_append_color(snapshot, &rgba, &bounds);
}

void snapshot_fill_rounded(GtkSnapshot *snapshot, Colour colour, graphene_rect_t bounds,
                           double radius)
{
    const GdkRGBA rgba = colour_to_rgba(colour);
    GskRoundedRect outline;
    gtk_snapshot_push_rounded_clip(
        snapshot, gsk_rounded_rect_init_from_rect(&outline, &bounds, (float)radius));
    gtk_snapshot_append_color(snapshot, &rgba, &bounds);
    gtk_snapshot_pop(snapshot);
}
