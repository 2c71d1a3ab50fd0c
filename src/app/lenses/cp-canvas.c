#include "app/lenses/cp-canvas.h"

#include "app/tile-cache.h"
#include "app/widgets.h"

struct _CpCanvas {
    GtkWidget parent_instance;
    CanvasDraw draw;
    CanvasTouch touch;
    void *owner;
    Fonts *fonts;
    Scene *scene;
    TileCache *cache;
};

G_DEFINE_FINAL_TYPE(CpCanvas, cp_canvas, GTK_TYPE_WIDGET)

Scene *cp_canvas_draw(CpCanvas *self, Fonts *fonts)
{
    return self->draw(self->owner, widget_size(GTK_WIDGET(self)), fonts);
}

static void cp_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpCanvas *self = CP_CANVAS(widget);
    if (!self->fonts)
        self->fonts = widget_new_fonts(widget);
    g_clear_pointer(&self->scene, scene_free);
    self->scene = cp_canvas_draw(self, self->fonts);
    if (self->scene)
        tile_cache_snapshot(self->cache, snapshot, self->scene, self->fonts,
                            gtk_widget_get_scale_factor(widget));
}

Target cp_canvas_target_at(CpCanvas *self, Point point)
{
    return self->scene ? scene_target_at(self->scene, point) : (Target){TARGET_NONE};
}

static void on_dragged(CpCanvas *self, double dx G_GNUC_UNUSED, double dy G_GNUC_UNUSED,
                       GtkGesture *gesture)
{
    Point point;
    if (self->touch &&
        gtk_gesture_get_point(gesture, gtk_gesture_get_last_updated_sequence(gesture), &point.x,
                              &point.y))
        self->touch(self->owner, point);
}

void cp_canvas_attach(CpCanvas *self, CanvasDraw draw, CanvasTouch touch, void *owner)
{
    self->draw = draw;
    self->touch = touch;
    self->owner = owner;
}

static void cp_canvas_finalize(GObject *object)
{
    g_clear_pointer(&CP_CANVAS(object)->scene, scene_free);
    g_clear_pointer(&CP_CANVAS(object)->fonts, fonts_free);
    tile_cache_free(CP_CANVAS(object)->cache);
    G_OBJECT_CLASS(cp_canvas_parent_class)->finalize(object);
}

static void cp_canvas_class_init(CpCanvasClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_canvas_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = cp_canvas_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void cp_canvas_init(CpCanvas *self)
{
    self->cache = tile_cache_new();
    GtkGesture *drag = gtk_gesture_drag_new();
    CONNECT(drag, "drag-begin", on_dragged, self);
    CONNECT(drag, "drag-update", on_dragged, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}
