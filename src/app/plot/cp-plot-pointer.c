/* The pointer in the plot: hovering, clicking, dragging, panning and zooming. */
#include "app/plot/cp-plot-private.h"
#include "app/widgets/widgets.h"

static const double CLICK_DISTANCE = 3;
static const double FINGER_SLACK = 9; /* how much further a finger may miss, or slip in a tap */
static const double ZOOM_PER_NOTCH = 1.18;

static Target target_at(CpPlot *self, Point point)
{
    return self->scene ? scene_target_near(self->scene, point, self->slack) : (Target){TARGET_NONE};
}

static const char *cursor_for(CpPlot *self, Target target)
{
    if (gtk_toggle_button_get_active(self->pencil) ||
        (self->hand == HAND_DRAGGING && self->press_draws))
        return "crosshair";
    if (self->hand == HAND_DRAGGING || self->hand == HAND_PANNING || self->hand == HAND_TURNING)
        return "grabbing";
    if (target.kind != TARGET_NONE && cp_plot_can_drag(self, target))
        return target.kind == TARGET_CORNER ? "move" : "grab";
    return target.kind == TARGET_NONE ? NULL : "pointer";
}

static void hover(CpPlot *self)
{
    const Target target = gtk_toggle_button_get_active(self->pencil)
                              ? (Target){TARGET_NONE}
                              : target_at(self, self->pointer);
    if (self->hand == HAND_IDLE)
        cp_highlight_hover(self->highlight, target);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), cursor_for(self, target));
}

void cp_plot_press(CpPlot *self, Point point, bool draws)
{
    if (!self->scene || self->hand != HAND_IDLE)
        return;
    self->hand = HAND_PRESSED;
    self->pointer = self->press = point;
    self->press_draws = draws && !viewport_turns(&self->viewport);
    /* In a figure that turns, the key for drawing turns it from anywhere. */
    self->pressed = draws ? (Target){TARGET_NONE} : target_at(self, point);
    self->view_at_press = self->viewport.view;
}

static void start_dragging(CpPlot *self)
{
    if ((self->pressed.kind == TARGET_NONE && !self->press_draws) ||
        !cp_plot_can_drag(self, self->pressed)) {
        self->hand = viewport_turns(&self->viewport) ? HAND_TURNING : HAND_PANNING;
        return;
    }
    if (!cp_document_can_edit(self->document)) {
        self->hand = HAND_SPENT;
        return;
    }
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    self->hand = HAND_DRAGGING;
    self->choices_before = choices_copy(context.choices, NULL);
    self->drag =
        figure->kind->drag(figure, context.text, &self->viewport.view, self->pressed, self->press);
    cp_document_begin_gesture(self->document);
}

static void follow_pointer(CpPlot *self, Motion motion)
{
    g_auto(Edit) edit = self->drag->move(self->drag, motion);
    cp_plot_apply(self, &edit);
    if (edit.held.kind == TARGET_HANDLE)
        gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cp_plot_drag_to(CpPlot *self, Point point, bool is_fine)
{
    self->pointer = point;
    if (self->hand == HAND_PRESSED &&
        point_distance(point, self->press) > CLICK_DISTANCE + self->slack) {
        start_dragging(self);
        hover(self);
    }
    if (self->hand == HAND_DRAGGING) {
        follow_pointer(self, (Motion){point, is_fine});
    } else if (self->hand == HAND_TURNING) {
        const Point turn = point_scale(
            point_subtract(point, self->press),
            (is_fine ? 0.5 : 4) / fmin(self->viewport.view.size.x, self->viewport.view.size.y));
        const Attitude before = self->view_at_press.camera.attitude;
        cp_plot_turn_to(self, (Attitude){before.azimuth - turn.x, before.elevation + turn.y});
    } else if (self->hand == HAND_PANNING) {
        View view = self->view_at_press;
        view_pan(&view, point_subtract(point, self->press));
        cp_plot_set_view(self, &view);
    }
}

bool cp_plot_pick(CpPlot *self, Target target, Point pixel)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    g_autoptr(Vector) point = figure_point_at(figure, &self->viewport.view, target, pixel);
    return cp_lens_state_send(self->state, cp_lens_state_get_page(self->state)->click,
                              (Event){.target = target, .point = point});
}

static void click(CpPlot *self)
{
    Target target = self->pressed;
    if (target.kind == TARGET_HANDLE)
        target = (Target){.kind = TARGET_LINE, .index = target.index};
    if (cp_plot_pick(self, target, self->press))
        return;
    const bool was_selected = target_equal(cp_highlight_get_selected(self->highlight), target);
    const bool is_selectable =
        target.kind == TARGET_LINE || target.kind == TARGET_EDGE || target_is_corner(target);
    cp_highlight_select(self->highlight,
                        is_selectable && !was_selected ? target : (Target){TARGET_NONE});
}

void cp_plot_release(CpPlot *self, bool keep)
{
    if (self->hand == HAND_PRESSED && keep && !self->press_draws)
        click(self);
    if (self->hand == HAND_TURNING && !keep)
        cp_plot_turn_to(self, self->view_at_press.camera.attitude);
    if (self->hand == HAND_PANNING && !keep)
        cp_plot_set_view(self, &self->view_at_press);
    if (self->hand == HAND_DRAGGING) {
        cp_document_end_gesture(self->document, keep);
        if (!keep)
            cp_lens_state_set(self->state, cp_lens_state_get_lens(self->state),
                              g_steal_pointer(&self->choices_before));
        cp_lens_state_catch_up(self->state);
        gtk_toggle_button_set_active(self->pencil, FALSE);
        self->viewport.has_changed |= viewport_turns(&self->viewport);
    }
    g_clear_pointer(&self->drag, drag_free);
    g_clear_pointer(&self->choices_before, g_hash_table_unref);
    self->hand = HAND_IDLE;
    self->slack = 0;
    cp_plot_describe(self);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    cursor_for(self, target_at(self, self->pointer)));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static bool is_held(GtkGesture *gesture, GdkModifierType modifier)
{
    return gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) & modifier;
}

/* A press that is not for the plot is ignored rather than denied: a denied gesture misses the
 * release that one of the plot's buttons takes, and then the next press as well. */
static void on_drag_begin(CpPlot *self, double x, double y, GtkGesture *gesture)
{
    const guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture));
    if (button == GDK_BUTTON_SECONDARY ||
        gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET(self))
        return;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->slack =
        gtk_gesture_single_get_current_sequence(GTK_GESTURE_SINGLE(gesture)) ? FINGER_SLACK : 0;
    cp_plot_press(self, (Point){x, y},
                  gtk_toggle_button_get_active(self->pencil) || is_held(gesture, GDK_CONTROL_MASK));
    if (button == GDK_BUTTON_MIDDLE && self->hand == HAND_PRESSED)
        self->hand = HAND_PANNING;
}

static void on_drag_update(CpPlot *self, double dx, double dy, GtkGesture *gesture)
{
    cp_plot_drag_to(self, point_add(self->press, (Point){dx, dy}),
                    is_held(gesture, GDK_SHIFT_MASK));
}

static void on_drag_end(CpPlot *self)
{
    cp_plot_release(self, true);
}

static void on_drag_cancel(CpPlot *self)
{
    cp_plot_release(self, false);
}

static void on_motion(CpPlot *self, double x, double y)
{
    /* GTK reports a pointer at rest after each layout, which would take over from the keys. */
    const bool rests = self->keys_have_chosen && point_distance(self->pointer, (Point){x, y}) < 1;
    if (rests || self->hand != HAND_IDLE || gtk_widget_get_visible(GTK_WIDGET(self->menu)))
        return;
    self->keys_have_chosen = false;
    self->pointer = (Point){x, y};
    hover(self);
}

static void on_leave(CpPlot *self)
{
    if (self->hand == HAND_IDLE && !gtk_widget_get_visible(GTK_WIDGET(self->menu)))
        cp_highlight_hover(self->highlight, (Target){TARGET_NONE});
}

static void zoom_at(CpPlot *self, double factor, Point point)
{
    View view = self->viewport.view;
    if (!self->scene || self->hand == HAND_DRAGGING || self->hand == HAND_PANNING)
        return;
    view_zoom(&view, factor, point);
    cp_plot_set_view(self, &view);
}

static gboolean on_scroll(CpPlot *self, double dx G_GNUC_UNUSED, double dy,
                          GtkEventControllerScroll *scroll)
{
    const double pixels_per_notch = 25;
    const double notches = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL
                               ? dy
                               : dy / pixels_per_notch;
    zoom_at(self, pow(ZOOM_PER_NOTCH, -notches), self->pointer);
    return TRUE;
}

void cp_plot_begin_pinch(CpPlot *self, Point centre)
{
    cp_plot_release(self, false);
    self->view_at_pinch = self->viewport.view;
    self->pinch_centre = centre;
}

/* What was between the fingers stays between them. */
void cp_plot_pinch(CpPlot *self, Point centre, double scale)
{
    View view = self->view_at_pinch;
    view_zoom(&view, scale, self->pinch_centre);
    view_pan(&view, point_subtract(centre, self->pinch_centre));
    if (self->hand == HAND_IDLE)
        cp_plot_set_view(self, &view);
}

/* A touchpad's fingers have no place in the plot, so the pointer stands for them. */
static Point centre_of(CpPlot *self, GtkGesture *pinch)
{
    Point centre = self->pointer;
    gtk_gesture_get_bounding_box_center(pinch, &centre.x, &centre.y);
    return centre;
}

static void on_pinch_begin(CpPlot *self, GdkEventSequence *sequence G_GNUC_UNUSED,
                           GtkGesture *gesture)
{
    cp_plot_begin_pinch(self, centre_of(self, gesture));
}

static void on_pinch(CpPlot *self, double scale, GtkGesture *gesture)
{
    cp_plot_pinch(self, centre_of(self, gesture), scale);
}

static void on_long_press(CpPlot *self, double x, double y)
{
    if (self->hand != HAND_PRESSED)
        return;
    cp_plot_release(self, false);
    cp_plot_show_menu(self, self->pressed, (Point){x, y});
}

/* While something is held, other keys are swallowed: they would change the text under the drag. */
static gboolean on_key(CpPlot *self, guint key)
{
    const bool is_holding = self->hand != HAND_IDLE;
    if (key != GDK_KEY_Escape || (!is_holding && !gtk_toggle_button_get_active(self->pencil)))
        return self->hand == HAND_DRAGGING;
    cp_plot_release(self, false);
    gtk_toggle_button_set_active(self->pencil, FALSE);
    self->hand = is_holding ? HAND_SPENT : HAND_IDLE;
    return TRUE;
}

void cp_plot_watch_keys(CpPlot *self, GtkWidget *window)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    CONNECT(keys, "key-pressed", on_key, self);
    gtk_widget_add_controller(window, keys);
}

void cp_plot_class_init_pointer(CpPlotClass *class)
{
    BIND_CALLBACK(class, hover);
    BIND_CALLBACK(class, on_drag_begin);
    BIND_CALLBACK(class, on_drag_update);
    BIND_CALLBACK(class, on_drag_end);
    BIND_CALLBACK(class, on_drag_cancel);
    BIND_CALLBACK(class, on_motion);
    BIND_CALLBACK(class, on_leave);
    BIND_CALLBACK(class, on_scroll);
    BIND_CALLBACK(class, on_pinch_begin);
    BIND_CALLBACK(class, on_pinch);
    BIND_CALLBACK(class, on_long_press);
}

GtkToggleButton *cp_plot_get_pencil(CpPlot *self)
{
    return self->pencil;
}
