#include "app/widgets/widgets.h"

#include "draw/paint.h"
#include "text/typeset.h"

guint signal_new_plain(void *class, const char *name)
{
    return g_signal_new(name, G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                        G_TYPE_NONE, 0);
}

void actions_add(void *map, const Action *actions, void *owner)
{
    for (const Action *each = actions; each->name; each++) {
        g_autoptr(GSimpleAction) action =
            g_simple_action_new(each->name, (const GVariantType *)each->parameter_type);
        g_signal_connect_swapped(action, "activate", each->activate, owner);
        g_action_map_add_action(G_ACTION_MAP(map), G_ACTION(action));
    }
}

void label_show_text(GtkLabel *label, const char *text)
{
    g_autofree char *kept = typeset_bind_relations(text ? text : "");
    if (!g_str_equal(gtk_label_get_text(label), kept))
        gtk_label_set_text(label, kept);
    gtk_widget_set_visible(GTK_WIDGET(label), *kept != '\0');
}

GtkWidget *widget_find_shown(GtkWidget *widget, GType type)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = G_TYPE_CHECK_INSTANCE_TYPE(widget, type) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = widget_find_shown(child, type);
    return found;
}

void widget_set_css_class(GtkWidget *widget, const char *name, bool is_set)
{
    if (is_set != (bool)gtk_widget_has_css_class(widget, name))
        (is_set ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, name);
}

void widget_add_shortcut(GtkWidget *widget, guint key, GdkModifierType modifiers,
                         GtkShortcutFunc function)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(key, modifiers),
                         gtk_callback_action_new(function, NULL, NULL)));
    gtk_widget_add_controller(widget, keys);
}

bool widget_may_animate(GtkWidget *widget)
{
    gboolean is_enabled = TRUE;
    g_object_get(gtk_widget_get_settings(widget), "gtk-enable-animations", &is_enabled, NULL);
    return is_enabled;
}

void window_fit_over(GtkWindow *window, GtkWindow *parent, Point size)
{
    const Point room = point_subtract(widget_size(GTK_WIDGET(parent)), (Point){40, 60});
    gtk_window_set_transient_for(window, parent);
    gtk_window_set_destroy_with_parent(window, TRUE);
    gtk_window_set_default_size(window, (int)CLAMP(room.x, 400, size.x),
                                (int)CLAMP(room.y, 300, size.y));
}

void button_show_playing(GtkButton *button, bool is_playing)
{
    const char *name = is_playing ? _("Pause") : _("Play");
    gtk_button_set_icon_name(button, is_playing ? "media-playback-pause-symbolic"
                                                : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(button), name);
    widget_set_spoken_name(GTK_WIDGET(button), name);
}

double frame_clock_advance(GdkFrameClock *clock, gint64 *last_frame)
{
    const gint64 before = *last_frame;
    *last_frame = gdk_frame_clock_get_frame_time(clock);
    return before ? (double)(*last_frame - before) / G_USEC_PER_SEC : 0;
}

double widget_em(GtkWidget *widget)
{
    PangoContext *context = gtk_widget_get_pango_context(widget);
    const PangoFontDescription *font = pango_context_get_font_description(context);
    const double size = pango_units_to_double(pango_font_description_get_size(font));
    return pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72;
}

Point widget_size(GtkWidget *widget)
{
    return (Point){MAX(gtk_widget_get_width(widget), 1), MAX(gtk_widget_get_height(widget), 1)};
}

Fonts *widget_new_fonts(GtkWidget *widget)
{
    PangoContext *context = gtk_widget_get_pango_context(widget);
    return fonts_new(
        pango_font_description_get_family(pango_context_get_font_description(context)));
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

GdkTexture *texture_of_scene(const Scene *scene, Fonts *fonts, double scale)
{
    const int width = (int)ceil(scale * scene->size.x);
    const int height = (int)ceil(scale * scene->size.y);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    scene_paint(scene, fonts, cr);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    const gsize stride = (gsize)cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), stride * (gsize)height,
                                   (GDestroyNotify)cairo_surface_destroy, image);
    return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, pixels, stride);
}

GtkWidget *label_new_wrapping(void)
{
    return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "width-chars", 14, NULL);
}

void widget_set_spoken_name(GtkWidget *widget, const char *name)
{
    if (name)
        gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                       -1);
}
