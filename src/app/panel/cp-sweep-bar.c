#include "app/panel/cp-sweep-bar.h"

#include "app/panel/cp-canvas.h"
#include "app/widgets/widgets.h"
#include "draw/snap.h"

static const double CROSSING_SECONDS = 9;
static const double REST_SECONDS = 0.8; /* at each breakpoint */

struct _CpSweepBar {
    GtkBox parent_instance;
    bool is_awaited; /* the answer for the value that it has */

    guint tick;
    gint64 last_frame;
    double played; /* the value, before it is rounded */
    double rest;   /* seconds left */
    bool is_moving_itself;

    CpExactScale *scale;
    CpCanvas *curve;
    GtkEditable *entry;
    GtkButton *play;
    GtkWidget *apply;
};

G_DEFINE_FINAL_TYPE(CpSweepBar, cp_sweep_bar, GTK_TYPE_BOX)

static void stop_playing(CpSweepBar *self)
{
    if (!self->tick)
        return;
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = 0;
    button_show_playing(self->play, false);
}

static void play_on(CpSweepBar *self, double seconds)
{
    const Interval track = cp_exact_scale_get_track(self->scale);
    mpq_srcptr stop = cp_exact_scale_next_stop(self->scale, 1);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    self->played =
        fmin(self->played + seconds * (track.high - track.low) / CROSSING_SECONDS, track.high);
    snap_value(value, self->played, (track.high - track.low) / 200);
    if (stop && rational_compare(value, stop) >= 0) {
        mpq_set(value, stop);
        self->played = rational_to_drawable(stop);
        self->rest = REST_SECONDS;
    }
    self->is_moving_itself = true;
    if (rational_compare(value, cp_exact_scale_get_value(self->scale)) > 0)
        cp_exact_scale_slide_to(self->scale, value);
    self->is_moving_itself = false;
    if (self->played >= track.high)
        stop_playing(self);
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, void *data G_GNUC_UNUSED)
{
    CpSweepBar *self = CP_SWEEP_BAR(widget);
    const double seconds = frame_clock_advance(clock, &self->last_frame);
    self->rest -= seconds;
    if (self->rest > 0 || self->is_awaited)
        return G_SOURCE_CONTINUE;
    /* With reduced motion, it goes all the way to the next breakpoint, and rests for longer. */
    play_on(self, widget_may_animate(widget) ? seconds : CROSSING_SECONDS);
    self->rest *= widget_may_animate(widget) ? 1 : 2;
    return G_SOURCE_CONTINUE;
}

/* From where the value is, unless that is 0 or past the last breakpoint: then from the start. */
static void on_play(CpSweepBar *self)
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

static void on_slid(CpSweepBar *self)
{
    if (!self->is_moving_itself)
        stop_playing(self);
}

CpSweepBar *cp_sweep_bar_new(CpLensState *state, CpExactScale **scale, GtkWidget **apply)
{
    CpSweepBar *self = g_object_new(CP_TYPE_SWEEP_BAR, NULL);
    cp_exact_scale_attach(self->scale, cp_lens_state_get_appearance(state), self->entry);
    cp_canvas_attach(self->curve, state, self->scale);
    *scale = self->scale;
    *apply = self->apply;
    return self;
}

void cp_sweep_bar_show(CpSweepBar *self, const Control *control, bool is_awaited)
{
    if (cp_exact_scale_show(self->scale, control))
        stop_playing(self);
    self->is_awaited = is_awaited;
    gtk_widget_set_sensitive(self->apply, control->act != NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self->curve));
}

static void cp_sweep_bar_class_init(CpSweepBarClass *class)
{
    g_type_ensure(CP_TYPE_CANVAS);
    g_type_ensure(CP_TYPE_EXACT_SCALE);
    USE_TEMPLATE(class, "cp-sweep-bar");
    BIND_CHILD(class, CpSweepBar, scale);
    BIND_CHILD(class, CpSweepBar, curve);
    BIND_CHILD(class, CpSweepBar, entry);
    BIND_CHILD(class, CpSweepBar, play);
    BIND_CHILD(class, CpSweepBar, apply);
    BIND_CALLBACK(class, on_slid);
    BIND_CALLBACK(class, on_play);
    BIND_CALLBACK(class, stop_playing);
}

static void cp_sweep_bar_init(CpSweepBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    button_show_playing(self->play, false);
}
