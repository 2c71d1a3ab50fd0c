#include "app/panel/cp-exact-scale.h"

#include "app/widgets/widgets.h"
#include "draw/snap.h"
#include "language/reader.h"

static const double CATCH_PIXELS = 6;
static const double STEP_PIXELS = 4;

struct _CpExactScale {
    GtkScale parent_instance;
    CpAppearance *appearance;
    GtkEditable *entry;
    mpq_t value;
    Vector *stops;
    Interval asked; /* the track, before it was lengthened */
    Interval band;
    bool is_being_set; /* so that the track and the entry do not answer back */
};

G_DEFINE_FINAL_TYPE(CpExactScale, cp_exact_scale, GTK_TYPE_SCALE)

static guint slid_signal;

static GtkAdjustment *adjustment_of(CpExactScale *self)
{
    return gtk_range_get_adjustment(GTK_RANGE(self));
}

Interval cp_exact_scale_get_track(CpExactScale *self)
{
    return (Interval){gtk_adjustment_get_lower(adjustment_of(self)),
                      gtk_adjustment_get_upper(adjustment_of(self))};
}

Interval cp_exact_scale_get_pixels(CpExactScale *self, GtkWidget *other)
{
    GdkRectangle trough;
    Point start = {0, 0};
    gtk_range_get_range_rect(GTK_RANGE(self), &trough);
    gtk_widget_translate_coordinates(GTK_WIDGET(self), other, trough.x, 0, &start.x, &start.y);
    return (Interval){start.x, start.x + trough.width};
}

static void lay_track(CpExactScale *self, Interval track)
{
    const double value = rational_to_drawable(self->value);
    const double room = 0.1 * (fmax(track.high, value) - fmin(track.low, value));
    const double slack = 0.02 * (track.high - track.low); /* for a value rounded past an end */
    track = (Interval){value < track.low - slack ? value - room : track.low,
                       value > track.high + slack ? value + room : track.high};
    g_auto(mpq_t) step = RATIONAL_ZERO;
    snap_step(step, (track.high - track.low) / 70);
    self->is_being_set = true;
    gtk_adjustment_configure(adjustment_of(self), value, track.low, track.high, mpq_get_d(step),
                             5 * mpq_get_d(step), 0);
    self->is_being_set = false;
}

static void show_value(CpExactScale *self)
{
    g_autoptr(Typeset) set = typeset_new(NULL, cp_appearance_get_numbers(self->appearance));
    const char *text = typeset_number(set, self->value);
    self->is_being_set = true;
    if (!g_str_equal(gtk_editable_get_text(self->entry), text))
        gtk_editable_set_text(self->entry, text);
    self->is_being_set = false;
}

mpq_srcptr cp_exact_scale_get_value(CpExactScale *self)
{
    return self->value;
}

static void set_value(CpExactScale *self, mpq_srcptr value)
{
    mpq_set(self->value, value);
    lay_track(self, cp_exact_scale_get_track(self));
    show_value(self);
}

bool cp_exact_scale_show(CpExactScale *self, const Control *control)
{
    g_autoptr(Vector) stops = control->stops ? vector_copy(control->stops) : vector_new(0);
    const Interval track = control->stops ? control->track : (Interval){-1, 1};
    const bool is_new =
        track.low != self->asked.low || track.high != self->asked.high ||
        control->band.low != self->band.low || control->band.high != self->band.high ||
        stops->length != self->stops->length || vector_compare(stops, self->stops) != 0;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (control->value)
        lpp_read_constant(value, control->value);
    if (!mpq_equal(value, self->value))
        set_value(self, value);
    if (!is_new)
        return false;
    vector_free(self->stops);
    self->stops = g_steal_pointer(&stops);
    self->asked = track;
    self->band = control->band;
    lay_track(self, track);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return true;
}

void cp_exact_scale_slide_to(CpExactScale *self, mpq_srcptr value)
{
    if (mpq_equal(value, self->value))
        return;
    set_value(self, value);
    g_signal_emit(self, slid_signal, 0);
}

mpq_srcptr cp_exact_scale_next_stop(CpExactScale *self, int direction)
{
    for (int k = 0; k < self->stops->length; k++) {
        mpq_srcptr stop = self->stops->at[direction > 0 ? k : self->stops->length - 1 - k];
        if (rational_compare(stop, self->value) == direction)
            return stop;
    }
    return NULL;
}

static void cp_exact_scale_value_changed(GtkRange *range)
{
    CpExactScale *self = CP_EXACT_SCALE(range);
    const Interval track = cp_exact_scale_get_track(self);
    const Interval pixels = cp_exact_scale_get_pixels(self, GTK_WIDGET(self));
    const double per_pixel = (track.high - track.low) / fmax(pixels.high - pixels.low, 200);
    const double place = gtk_range_get_value(range);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (self->is_being_set || !snap_value(value, place, STEP_PIXELS * per_pixel))
        return;
    double nearest = fmin(CATCH_PIXELS * per_pixel,
                          0.9 * gtk_adjustment_get_step_increment(adjustment_of(self)));
    for (int k = 0; k < self->stops->length; k++) {
        const double distance = fabs(rational_to_drawable(self->stops->at[k]) - place);
        if (distance < nearest) {
            nearest = distance;
            mpq_set(value, self->stops->at[k]);
        }
    }
    if (mpq_equal(value, self->value))
        return;
    mpq_swap(self->value, value);
    show_value(self);
    g_signal_emit(self, slid_signal, 0);
}

/* What is being typed is left as it is. */
static void on_typed(CpExactScale *self)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    const bool is_number =
        self->is_being_set || lpp_read_constant(value, gtk_editable_get_text(self->entry));
    widget_set_css_class(GTK_WIDGET(self->entry), "error", !is_number);
    if (self->is_being_set || !is_number)
        return;
    mpq_swap(self->value, value);
    lay_track(self, cp_exact_scale_get_track(self));
    g_signal_emit(self, slid_signal, 0);
}

void cp_exact_scale_attach(CpExactScale *self, CpAppearance *appearance, GtkEditable *entry)
{
    self->appearance = g_object_ref(appearance);
    CONNECT(appearance, "notify::numbers", show_value, self);
    self->entry = entry;
    CONNECT(entry, "changed", on_typed, self);
    show_value(self);
}

static void cp_exact_scale_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpExactScale *self = CP_EXACT_SCALE(widget);
    const Theme *theme = cp_appearance_get_theme(self->appearance);
    const Interval track = cp_exact_scale_get_track(self);
    GdkRectangle trough;
    gtk_range_get_range_rect(GTK_RANGE(self), &trough);
    const double middle = trough.y + trough.height / 2.0;
    const double scale = track.high > track.low ? trough.width / (track.high - track.low) : 0;
    const Interval band = {fmax(self->band.low, track.low), fmin(self->band.high, track.high)};
    if (band.low < band.high)
        snapshot_fill(snapshot, colour_fade(theme->highlight, 0.8),
                      round(trough.x + scale * (band.low - track.low)), middle - 5,
                      round(scale * (band.high - band.low)), 10);
    for (int k = 0; k < self->stops->length; k++) {
        const double stop = rational_to_drawable(self->stops->at[k]);
        if (stop >= track.low && stop <= track.high)
            snapshot_fill(snapshot,
                          rational_is_zero(self->stops->at[k]) ? theme->faint : theme->ink,
                          round(trough.x + scale * (stop - track.low)) - 1, middle - 8, 2, 16);
    }
    GTK_WIDGET_CLASS(cp_exact_scale_parent_class)->snapshot(widget, snapshot);
}

static void cp_exact_scale_finalize(GObject *object)
{
    CpExactScale *self = CP_EXACT_SCALE(object);
    mpq_clear(self->value);
    vector_free(self->stops);
    g_clear_object(&self->appearance);
    G_OBJECT_CLASS(cp_exact_scale_parent_class)->finalize(object);
}

static void cp_exact_scale_class_init(CpExactScaleClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_exact_scale_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = cp_exact_scale_snapshot;
    GTK_RANGE_CLASS(class)->value_changed = cp_exact_scale_value_changed;
    slid_signal = signal_new_plain(class, "slid");
}

static void cp_exact_scale_init(CpExactScale *self)
{
    mpq_init(self->value);
    self->stops = vector_new(0);
    gtk_scale_set_has_origin(GTK_SCALE(self), FALSE);
    gtk_range_set_round_digits(GTK_RANGE(self), -1);
}
