#include "app/panel/cp-transport.h"

#include "app/widgets/widgets.h"

#include <math.h>

static const double SPEEDS[] = {0.25, 0.5, 1, 2, 4, 16}; /* as the template lists them */
static const double GLIDE_SECONDS = 0.8;
static const double REST_SECONDS = 0.9;
enum {
    MOST_MARKS = 40
};

struct _CpTransport {
    GtkBox parent_instance;
    int last;
    double position;
    int goal;        /* the step being glided to */
    double progress; /* of the glide, from 0 to 1; below 0 while resting before it */
    double start;
    bool is_playing;
    guint tick;
    gint64 last_frame;

    GtkButton *play;
    GtkScale *scrubber;
    GtkDropDown *speed;
};

G_DEFINE_FINAL_TYPE(CpTransport, cp_transport, GTK_TYPE_BOX)

static guint moved_signal;

static void move_to(CpTransport *self, double position)
{
    if (position == self->position)
        return;
    self->position = position;
    gtk_range_set_value(GTK_RANGE(self->scrubber), position);
    g_signal_emit(self, moved_signal, 0);
}

static void stop(CpTransport *self)
{
    if (self->tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = 0;
    if (self->is_playing) {
        self->is_playing = false;
        button_show_playing(self->play, self->is_playing);
    }
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, void *data G_GNUC_UNUSED)
{
    CpTransport *self = CP_TRANSPORT(widget);
    const double seconds = frame_clock_advance(clock, &self->last_frame);
    self->progress += seconds * SPEEDS[gtk_drop_down_get_selected(self->speed)] / GLIDE_SECONDS;
    if (self->progress < 1) {
        const double t = widget_may_animate(GTK_WIDGET(self)) ? fmax(self->progress, 0) : 0;
        move_to(self, self->start + (self->goal - self->start) * t * t * (3 - 2 * t));
        return G_SOURCE_CONTINUE;
    }
    move_to(self, self->goal);
    if (self->is_playing && self->goal < self->last) {
        self->start = self->goal++;
        self->progress = -REST_SECONDS / GLIDE_SECONDS;
        return G_SOURCE_CONTINUE;
    }
    self->tick = 0;
    stop(self);
    return G_SOURCE_REMOVE;
}

static void glide_to(CpTransport *self, int step)
{
    self->start = self->position;
    self->goal = CLAMP(step, 0, self->last);
    self->progress = 0;
    self->last_frame = 0;
    if (!self->tick)
        self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
}

void cp_transport_jump(CpTransport *self, int step)
{
    stop(self);
    self->goal = CLAMP(step, 0, self->last);
    move_to(self, self->goal);
}

/* A second press before the glide is over finishes it at once, so that presses are never lost. */
bool cp_transport_step(CpTransport *self, int direction)
{
    const bool was_stepping = self->tick && !self->is_playing;
    stop(self);
    if (was_stepping)
        move_to(self, self->goal);
    const int step = (int)(direction > 0 ? floor(self->position) + 1 : ceil(self->position) - 1);
    if (widget_may_animate(GTK_WIDGET(self)) && gtk_widget_get_mapped(GTK_WIDGET(self)))
        glide_to(self, step);
    else
        cp_transport_jump(self, step);
    return step >= 0 && step <= self->last;
}

void cp_transport_set_length(CpTransport *self, int n_steps)
{
    g_return_if_fail(n_steps >= 0);
    const int last = n_steps - 1;
    if (last == self->last)
        return;
    self->last = last;
    self->goal = MIN(self->goal, last);
    self->start = fmin(self->start, last);
    self->position = fmin(self->position, last);
    gtk_range_set_value(GTK_RANGE(self->scrubber), self->position);
    gtk_range_set_range(GTK_RANGE(self->scrubber), 0, MAX(last, 1));
    gtk_widget_set_sensitive(GTK_WIDGET(self), last > 0);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

double cp_transport_get_position(CpTransport *self)
{
    return self->position;
}

static void on_play(CpTransport *self)
{
    if (self->is_playing) {
        stop(self);
        glide_to(self, (int)ceil(self->position));
        return;
    }
    const bool starts_over = self->position >= self->last;
    if (starts_over)
        cp_transport_jump(self, 0);
    self->is_playing = true;
    button_show_playing(self->play, self->is_playing);
    glide_to(self, (int)floor(self->position) + 1);
    self->progress = starts_over ? -REST_SECONDS / GLIDE_SECONDS : 0;
}

static void on_first(CpTransport *self)
{
    cp_transport_jump(self, 0);
}

static void on_back(CpTransport *self)
{
    cp_transport_step(self, -1);
}

static void on_forward(CpTransport *self)
{
    cp_transport_step(self, 1);
}

static void on_last(CpTransport *self)
{
    cp_transport_jump(self, self->last);
}

/* Scrubbing catches at each step, and in a long walk goes by whole steps. */
static void on_scrubbed(CpTransport *self)
{
    const double value = fmin(gtk_range_get_value(GTK_RANGE(self->scrubber)), self->last);
    if (value == self->position)
        return;
    stop(self);
    self->goal = (int)round(value);
    self->position =
        fabs(value - self->goal) < 0.12 || self->last > MOST_MARKS ? self->goal : value;
    g_signal_emit(self, moved_signal, 0);
}

/* A tick under the scrubber for each step. GtkScale's own marks are too slow to remake in a drag.
 */
static void cp_transport_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpTransport *self = CP_TRANSPORT(widget);
    GdkRectangle trough;
    Point start;
    GdkRGBA ink;
    gtk_range_get_range_rect(GTK_RANGE(self->scrubber), &trough);
    gtk_widget_translate_coordinates(GTK_WIDGET(self->scrubber), widget, trough.x,
                                     trough.y + trough.height, &start.x, &start.y);
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
    for (int step = 0; self->last > 0 && self->last <= MOST_MARKS && step <= self->last; step++)
        snapshot_fill(snapshot, (Colour){ink.red, ink.green, ink.blue, 0.45},
                      round(start.x + (trough.width - 1.0) * step / self->last), start.y + 5, 1, 6);
    GTK_WIDGET_CLASS(cp_transport_parent_class)->snapshot(widget, snapshot);
}

static void cp_transport_unmap(GtkWidget *widget)
{
    CpTransport *self = CP_TRANSPORT(widget);
    if (self->tick)
        cp_transport_jump(self, (int)round(self->position));
    GTK_WIDGET_CLASS(cp_transport_parent_class)->unmap(widget);
}

static void cp_transport_class_init(CpTransportClass *class)
{
    GTK_WIDGET_CLASS(class)->snapshot = cp_transport_snapshot;
    GTK_WIDGET_CLASS(class)->unmap = cp_transport_unmap;
    moved_signal = signal_new_plain(class, "moved");
    USE_TEMPLATE(class, "cp-transport");
    BIND_CHILD(class, CpTransport, play);
    BIND_CHILD(class, CpTransport, scrubber);
    BIND_CHILD(class, CpTransport, speed);
    BIND_CALLBACK(class, on_play);
    BIND_CALLBACK(class, on_first);
    BIND_CALLBACK(class, on_back);
    BIND_CALLBACK(class, on_forward);
    BIND_CALLBACK(class, on_last);
    BIND_CALLBACK(class, on_scrubbed);
}

static void cp_transport_init(CpTransport *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_sensitive(GTK_WIDGET(self), FALSE);
    button_show_playing(self->play, self->is_playing);
}
