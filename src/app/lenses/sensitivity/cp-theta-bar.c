#include "app/lenses/sensitivity/cp-theta-bar.h"

#include "app/lenses/cp-canvas.h"
#include "app/lenses/cp-exact-scale.h"
#include "app/widgets.h"

#include "draw/snap.h"

#include <glib/gi18n.h>

static const double CROSSING_SECONDS = 9;
static const double REST_SECONDS = 0.8; /* at each breakpoint */

struct _CpThetaBar {
    GtkBox parent_instance;
    CpInquiry *inquiry;
    WhatIf *what_if; /* that the track was laid for */

    guint tick;
    gint64 last_frame;
    double played; /* θ, before it is rounded */
    double rest;   /* seconds left */
    bool is_moving_itself;

    CpExactScale *scale;
    CpCanvas *curve;
    GtkEditable *entry;
    GtkButton *play;
    GtkWidget *apply;
};

G_DEFINE_FINAL_TYPE(CpThetaBar, cp_theta_bar, GTK_TYPE_BOX)

static CpSession *session_of(CpThetaBar *self)
{
    return cp_inquiry_get_session(self->inquiry);
}

static void stop_playing(CpThetaBar *self)
{
    if (!self->tick)
        return;
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = 0;
    button_show_playing(self->play, false);
}

static void play_on(CpThetaBar *self, double seconds)
{
    const Interval track = cp_exact_scale_get_track(self->scale);
    mpq_srcptr stop = cp_exact_scale_next_stop(self->scale, 1);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    self->played =
        fmin(self->played + seconds * (track.high - track.low) / CROSSING_SECONDS, track.high);
    snap_value(theta, self->played, (track.high - track.low) / 200);
    if (stop && rational_compare(theta, stop) >= 0) {
        mpq_set(theta, stop);
        self->played = rational_to_drawable(stop);
        self->rest = REST_SECONDS;
    }
    self->is_moving_itself = true;
    if (rational_compare(theta, cp_exact_scale_get_value(self->scale)) > 0)
        cp_exact_scale_slide_to(self->scale, theta);
    self->is_moving_itself = false;
    if (self->played >= track.high)
        stop_playing(self);
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, void *data G_GNUC_UNUSED)
{
    CpThetaBar *self = CP_THETA_BAR(widget);
    const double seconds = frame_clock_advance(clock, &self->last_frame);
    self->rest -= seconds;
    if (self->rest > 0 || cp_inquiry_is_busy(self->inquiry))
        return G_SOURCE_CONTINUE;
    /* With reduced motion, it goes all the way to the next breakpoint, and rests for longer. */
    play_on(self, widget_may_animate(widget) ? seconds : CROSSING_SECONDS);
    self->rest *= widget_may_animate(widget) ? 1 : 2;
    return G_SOURCE_CONTINUE;
}

/* From where θ is, unless that is 0 or past the last breakpoint: then from the start. */
static void on_play(CpThetaBar *self)
{
    if (self->tick) {
        stop_playing(self);
        return;
    }
    if (rational_is_zero(cp_exact_scale_get_value(self->scale)) ||
        !cp_exact_scale_next_stop(self->scale, 1))
        gtk_range_set_value(GTK_RANGE(self->scale), cp_exact_scale_get_track(self->scale).low);
    self->played = rational_to_drawable(cp_exact_scale_get_value(self->scale));
    self->last_frame = 0;
    self->rest = widget_may_animate(GTK_WIDGET(self)) ? 0 : REST_SECONDS;
    self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    button_show_playing(self->play, true);
}

static void on_slid(CpThetaBar *self)
{
    if (!self->is_moving_itself)
        stop_playing(self);
    cp_inquiry_set_theta(self->inquiry, cp_exact_scale_get_value(self->scale));
}

bool cp_theta_bar_step(CpThetaBar *self, int direction)
{
    if (self->what_if)
        cp_exact_scale_step(self->scale, direction);
    return self->what_if != NULL;
}

static Scene *draw_curve(void *owner, Point size, Fonts *fonts)
{
    CpThetaBar *self = owner;
    if (!self->what_if)
        return NULL;
    return curve_draw(&(Curve){self->what_if, cp_inquiry_get_theta(self->inquiry),
                               cp_exact_scale_get_track(self->scale),
                               cp_exact_scale_get_pixels(self->scale, GTK_WIDGET(self->curve)),
                               size, widget_em(GTK_WIDGET(self->curve)),
                               *cp_session_get_theme(session_of(self)),
                               cp_session_get_plot_state(session_of(self)).numbers},
                      fonts);
}

static void on_curve_touched(void *owner, Point point)
{
    CpThetaBar *self = owner;
    const Interval track = cp_exact_scale_get_track(self->scale);
    const Interval pixels = cp_exact_scale_get_pixels(self->scale, GTK_WIDGET(self->curve));
    const double part = (point.x - pixels.low) / fmax(pixels.high - pixels.low, 1);
    gtk_range_set_value(GTK_RANGE(self->scale), track.low + part * (track.high - track.low));
}

static void on_apply(CpThetaBar *self)
{
    cp_inquiry_apply(self->inquiry);
}

static void on_moved(CpThetaBar *self)
{
    const WhatIf *what_if = self->what_if;
    gtk_widget_set_sensitive(self->apply,
                             what_if && (what_if->change->problem != what_if->study->problem ||
                                         !rational_is_zero(cp_inquiry_get_theta(self->inquiry))));
    gtk_widget_queue_draw(GTK_WIDGET(self->curve));
}

static Vector *stops_of(const WhatIf *what_if)
{
    g_autoptr(Vector) breakpoints = sweep_breakpoints(what_if->sweep);
    g_autoptr(Sparse) others = sparse_new_from_vector(breakpoints);
    Vector *stops = vector_new(others->length + 1);
    for (int k = 0; k < others->length; k++)
        mpq_set(stops->at[k + (rational_sign(others->entries[k].value) > 0)],
                others->entries[k].value);
    return stops;
}

static void on_answered(CpThetaBar *self)
{
    if (cp_session_is_hurried(session_of(self)))
        return;
    const AtTheta *at_theta = cp_inquiry_get_at_theta(self->inquiry);
    const WhatIf *what_if = at_theta ? at_theta->what_if : NULL;
    cp_exact_scale_set_value(self->scale, cp_inquiry_get_theta(self->inquiry));
    if (what_if != self->what_if) {
        stop_playing(self);
        g_clear_pointer(&self->what_if, what_if_unref);
        self->what_if = what_if ? what_if_ref(what_if) : NULL;
        const Interval everywhere = {-INFINITY, INFINITY};
        cp_exact_scale_set_track(self->scale, what_if ? what_if_extent(what_if) : (Interval){-1, 1},
                                 what_if ? stops_of(what_if) : vector_new(0),
                                 what_if && what_if->range
                                     ? interval_within(everywhere, what_if->range)
                                     : (Interval){0, 0});
    }
    gtk_widget_set_sensitive(GTK_WIDGET(self), what_if != NULL);
    on_moved(self);
}

void cp_theta_bar_attach(CpThetaBar *self, CpInquiry *inquiry)
{
    self->inquiry = g_object_ref(inquiry);
    cp_exact_scale_attach(self->scale, session_of(self), self->entry);
    cp_canvas_attach(self->curve, draw_curve, on_curve_touched, self);
    CONNECT(inquiry, "answered", on_answered, self);
    CONNECT(inquiry, "moved", on_moved, self);
}

static void cp_theta_bar_finalize(GObject *object)
{
    g_clear_pointer(&CP_THETA_BAR(object)->what_if, what_if_unref);
    g_clear_object(&CP_THETA_BAR(object)->inquiry);
    G_OBJECT_CLASS(cp_theta_bar_parent_class)->finalize(object);
}

static void cp_theta_bar_class_init(CpThetaBarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_theta_bar_finalize;
    g_type_ensure(CP_TYPE_CANVAS);
    g_type_ensure(CP_TYPE_EXACT_SCALE);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-theta-bar.ui");
    BIND_CHILD(class, CpThetaBar, scale);
    BIND_CHILD(class, CpThetaBar, curve);
    BIND_CHILD(class, CpThetaBar, entry);
    BIND_CHILD(class, CpThetaBar, play);
    BIND_CHILD(class, CpThetaBar, apply);
    BIND_CALLBACK(class, on_slid);
    BIND_CALLBACK(class, on_play);
    BIND_CALLBACK(class, on_apply);
    BIND_CALLBACK(class, stop_playing);
}

static void cp_theta_bar_init(CpThetaBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    button_show_playing(self->play, false);
}
