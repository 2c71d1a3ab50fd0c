/* The pointer in the plot: hovering, clicking, dragging, panning and zooming. */
#include "app/plot/cp-plot-private.h"

#include "app/widgets.h"

static const double CLICK_DISTANCE = 3;
static const double FINGER_SLACK = 9; /* how much further a finger may miss, or slip in a tap */
static const double ZOOM_PER_NOTCH = 1.18;

static Target target_at(CpPlot *self, Point point)
{
    return self->scene ? scene_target_near(self->scene, point, self->slack) : (Target){TARGET_NONE};
}

static bool can_drag(CpPlot *self, Target target)
{
    const Study *study = cp_session_get_study(self->session);
    return study && study->picture &&
           (target.kind == TARGET_ISO_LINE ||
            (drag_can_edit(study, target) &&
             !cp_session_get_plot_state(self->session).hides_answer));
}

static const char *cursor_for(CpPlot *self, Target target)
{
    if (gtk_toggle_button_get_active(self->pencil) ||
        (self->hand == HAND_DRAGGING && self->press_draws))
        return "crosshair";
    if (self->hand == HAND_DRAGGING || self->hand == HAND_PANNING || self->hand == HAND_TURNING)
        return "grabbing";
    if (target.kind != TARGET_NONE && can_drag(self, target))
        return target.kind == TARGET_CORNER ? "move" : "grab";
    return target.kind == TARGET_NONE ? NULL : "pointer";
}

static void hover(CpPlot *self)
{
    const Target target = gtk_toggle_button_get_active(self->pencil)
                              ? (Target){TARGET_NONE}
                              : target_at(self, self->pointer);
    if (self->hand == HAND_IDLE)
        cp_session_hover(self->session, target);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), cursor_for(self, target));
}

void cp_plot_press(CpPlot *self, Point point, bool draws)
{
    if (!self->scene || self->hand != HAND_IDLE)
        return;
    self->hand = HAND_PRESSED;
    self->pointer = self->press = point;
    self->press_draws = draws && !self->view.is_solid;
    /* In a solid, the key for drawing turns it from anywhere. */
    self->pressed = draws ? (Target){TARGET_NONE} : target_at(self, point);
    self->view_at_press = self->view;
}

static void start_dragging(CpPlot *self)
{
    CpDocument *document = cp_session_get_document(self->session);
    if ((self->pressed.kind == TARGET_NONE && !self->press_draws) ||
        !can_drag(self, self->pressed)) {
        self->hand = self->view.is_solid ? HAND_TURNING : HAND_PANNING;
        return;
    }
    if (!cp_session_can_edit(self->session)) {
        self->hand = HAND_SPENT;
        return;
    }
    mpq_srcptr level = cp_session_get_iso_level(self->session);
    self->iso_before = level ? vector_new(1) : NULL;
    if (level)
        mpq_set(self->iso_before->at[0], level);
    self->hand = HAND_DRAGGING;
    self->drag =
        drag_new(cp_document_get_studied_text(document), cp_session_get_study(self->session),
                 &self->view, self->pressed, self->press);
    cp_document_begin_gesture(document);
}

static void follow_pointer(CpPlot *self, Motion motion)
{
    Target held = self->pressed;
    g_autoptr(Constraint) drawn = self->press_draws ? drag_drawn_row(self->drag, motion) : NULL;
    if (self->press_draws && cp_lens_sketch(self->lens, drawn))
        return;
    if (held.kind == TARGET_ISO_LINE) {
        g_auto(mpq_t) level = RATIONAL_ZERO;
        if (drag_iso_level(level, self->drag, motion))
            cp_session_set_iso_level(self->session, level);
    } else {
        g_autofree char *text = drag_edit(self->drag, motion, &held);
        if (!text)
            return;
        cp_document_edit(cp_session_get_document(self->session), text);
    }
    cp_session_hover(self->session, held);
    if (held.kind == TARGET_HANDLE)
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
        const Point turn =
            point_scale(point_subtract(point, self->press),
                        (is_fine ? 0.5 : 4) / fmin(self->view.size.x, self->view.size.y));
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
    const Study *shown = cp_lens_get_shown_study(self->lens);
    g_autoptr(Vector) point =
        shown && shown->picture ? picture_clicked_point(shown->picture, &self->view, target, pixel)
                                : NULL;
    return cp_lens_pick(self->lens, target, point);
}

static void click(CpPlot *self)
{
    Target target = self->pressed;
    if (target.kind == TARGET_HANDLE)
        target = (Target){.kind = TARGET_LINE, .index = target.index};
    if (cp_plot_pick(self, target, self->press))
        return;
    const bool was_selected =
        target_equal(cp_session_get_plot_state(self->session).selected, target);
    const bool is_selectable =
        target.kind == TARGET_LINE || target.kind == TARGET_EDGE || target_is_corner(target);
    cp_session_select(self->session,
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
        cp_document_end_gesture(cp_session_get_document(self->session), keep);
        cp_session_catch_up(self->session);
        if (!keep)
            cp_session_set_iso_level(self->session,
                                     self->iso_before ? self->iso_before->at[0] : NULL);
        gtk_toggle_button_set_active(self->pencil, FALSE);
        cp_plot_reframe_solid(self);
    }
    g_clear_pointer(&self->drag, drag_free);
    g_clear_pointer(&self->iso_before, vector_free);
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
        cp_session_hover(self->session, (Target){TARGET_NONE});
}

static void zoom_at(CpPlot *self, double factor, Point point)
{
    View view = self->view;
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
    self->view_at_pinch = self->view;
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
