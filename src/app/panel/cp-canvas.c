#include "app/panel/cp-canvas.h"

#include "app/widgets/tile-cache.h"
#include "app/widgets/widgets.h"
#include "draw/viewport.h"

struct _CpCanvas {
    GtkWidget parent_instance;
    CpLensState *state;
    CpExactScale *slider;
    Viewport viewport;
    Fonts *fonts;
    Scene *scene;
    TileCache *cache;
};

G_DEFINE_FINAL_TYPE(CpCanvas, cp_canvas, GTK_TYPE_WIDGET)

/* In a drag, the view holds still for as long as it will do, so that the figure can be seen to
 * move. */
Scene *cp_canvas_draw(CpCanvas *self, const Theme *theme, Fonts *fonts)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, true);
    context.state.theme = *theme;
    context.state.fonts = fonts;
    if (self->slider) {
        context.state.track = cp_exact_scale_get_track(self->slider);
        context.state.track_pixels = cp_exact_scale_get_pixels(self->slider, GTK_WIDGET(self));
    }
    self->viewport.is_held = figure && figure->kind->frame &&
                             cp_document_is_in_gesture(cp_lens_state_get_document(self->state)) &&
                             figure->kind->is_framed(figure, &self->viewport.view);
    self->viewport.needs_frame |= !self->viewport.is_held;
    return viewport_draw(&self->viewport, figure, widget_size(GTK_WIDGET(self)), &context.state);
}

static void cp_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpCanvas *self = CP_CANVAS(widget);
    if (!self->fonts)
        self->fonts = widget_new_fonts(widget);
    g_clear_pointer(&self->scene, scene_free);
    self->scene = cp_canvas_draw(
        self, cp_appearance_get_theme(cp_lens_state_get_appearance(self->state)), self->fonts);
    if (self->scene)
        tile_cache_snapshot(self->cache, snapshot, self->scene, self->fonts,
                            gtk_widget_get_scale_factor(widget));
}

static void move_slider(CpCanvas *self, double x)
{
    const Interval track = cp_exact_scale_get_track(self->slider);
    const Interval pixels = cp_exact_scale_get_pixels(self->slider, GTK_WIDGET(self));
    gtk_range_set_value(GTK_RANGE(self->slider), track.low + (x - pixels.low) /
                                                                 fmax(pixels.high - pixels.low, 1) *
                                                                 (track.high - track.low));
}

static void click(CpCanvas *self, Point pixel)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, true);
    const Target target = scene_target_at(self->scene, pixel);
    g_autoptr(Vector) point = figure_point_at(figure, &self->viewport.view, target, pixel);
    cp_lens_state_send(self->state, cp_lens_state_get_page(self->state)->click,
                       (Event){.target = target, .point = point, .is_beside = true});
}

static void on_dragged(CpCanvas *self, double dx G_GNUC_UNUSED, double dy G_GNUC_UNUSED,
                       GtkGesture *gesture)
{
    Point point;
    if (!self->scene ||
        !gtk_gesture_get_point(gesture, gtk_gesture_get_last_updated_sequence(gesture), &point.x,
                               &point.y))
        return;
    if (self->slider)
        move_slider(self, point.x);
    else
        click(self, point);
}

void cp_canvas_attach(CpCanvas *self, CpLensState *state, CpExactScale *slider)
{
    self->state = g_object_ref(state);
    self->slider = slider;
    if (!slider)
        CONNECT(state, "moved", gtk_widget_queue_draw, self);
}

static void cp_canvas_dispose(GObject *object)
{
    CpCanvas *self = CP_CANVAS(object);
    g_clear_pointer(&self->scene, scene_free);
    g_clear_pointer(&self->fonts, fonts_free);
    g_clear_pointer(&self->cache, tile_cache_free);
    g_clear_object(&self->state);
    G_OBJECT_CLASS(cp_canvas_parent_class)->dispose(object);
}

static void cp_canvas_class_init(CpCanvasClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_canvas_dispose;
    GTK_WIDGET_CLASS(class)->snapshot = cp_canvas_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void cp_canvas_init(CpCanvas *self)
{
    self->cache = tile_cache_new();
    viewport_reset(&self->viewport);
    GtkGesture *drag = gtk_gesture_drag_new();
    CONNECT(drag, "drag-begin", on_dragged, self);
    CONNECT(drag, "drag-update", on_dragged, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}
