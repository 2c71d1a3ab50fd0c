/* Small helpers that several widgets share. */
#pragma once

#include "draw/scene.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

#define RESOURCE_PATH "/org/cornerpoint/Cornerpoint"

#define USE_TEMPLATE(class, name)                                                                  \
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),                           \
                                                RESOURCE_PATH "/" name ".ui")
/* Binds the template child of the same name as a member of the instance. */
#define BIND_CHILD(class, Type, member)                                                            \
    gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), Type, member)
#define BIND_CALLBACK(class, function)                                                             \
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), function)

/* Calls function(self) on the signal, for as long as self lives. */
#define CONNECT(source, signal, function, self)                                                    \
    g_signal_connect_object(source, signal, G_CALLBACK(function), self, G_CONNECT_SWAPPED)

/* Its function is called with its owner, and may also take its parameter and the GAction. */
typedef struct {
    const char *name;
    GCallback activate;
    const char *parameter_type;
} Action;

/* The list ends with one that has no name. */
void actions_add(void *map, const Action *actions, void *owner);

/* A signal with no arguments, for the class being initialized. */
guint signal_new_plain(void *class, const char *name);

#define POINTER_PROPERTY(name)                                                                     \
    g_param_spec_pointer(name, NULL, NULL, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS)
#define BOOLEAN_PROPERTY(name, usual, flags)                                                       \
    g_param_spec_boolean(name, NULL, NULL, usual,                                                  \
                         (flags) | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS)

/* Sets plain text, which never breaks at a relation, and hides the label while there is none. If
 * the text is unchanged, nothing is laid out again. */
void label_show_text(GtkLabel *label, const char *text);
GtkWidget *label_new_wrapping(void);
/* For a screen reader. A NULL name changes nothing. */
void widget_set_spoken_name(GtkWidget *widget, const char *name);
/* The first widget of that type that is on screen inside this one, or NULL. */
GtkWidget *widget_find_shown(GtkWidget *widget, GType type);
void widget_set_css_class(GtkWidget *widget, const char *name, bool is_set);
/* For the key, when nothing inside the widget has taken it. */
void widget_add_shortcut(GtkWidget *widget, guint key, GdkModifierType modifiers,
                         GtkShortcutFunc function);
/* False if the system is set to reduce motion. */
bool widget_may_animate(GtkWidget *widget);
/* Makes it the parent's dialog, of that size if there is room. */
void window_fit_over(GtkWindow *window, GtkWindow *parent, Point size);
/* Makes it a Play button, or while something plays, a Pause button. */
void button_show_playing(GtkButton *button, bool is_playing);
/* The seconds since the last frame, whose time is kept for the next; 0 if that time is 0. */
double frame_clock_advance(GdkFrameClock *clock, gint64 *last_frame);
/* The size of the widget's type, in pixels. */
double widget_em(GtkWidget *widget);
/* At least a pixel each way. */
Point widget_size(GtkWidget *widget);
/* In the widget's own typeface. */
Fonts *widget_new_fonts(GtkWidget *widget);

GdkRGBA colour_to_rgba(Colour colour);
void snapshot_fill(GtkSnapshot *snapshot, Colour colour, double x, double y, double width,
                   double height);
void snapshot_fill_rounded(GtkSnapshot *snapshot, Colour colour, graphene_rect_t bounds,
                           double radius);

/* With its paper, at so many pixels to one of the scene's. */
GdkTexture *texture_of_scene(const Scene *scene, Fonts *fonts, double scale);
