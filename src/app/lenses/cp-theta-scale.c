#include "app/lenses/cp-theta-scale.h"

#include "app/widgets.h"
#include "scene/snap.h"

static const double CATCH_PIXELS = 6;
static const double STEP_PIXELS = 5;

/* The places where the slider catches. */
enum {
    STOP_LOW,
    STOP_ZERO,
    STOP_HIGH,
    N_STOPS,
};

struct _CpThetaScale {
    GtkScale parent_instance;
    mpq_t theta;
    Vector *stops;
    bool has_stop[N_STOPS];
    char *captions[N_STOPS];
    Theme theme;
    bool is_being_set;
};

G_DEFINE_FINAL_TYPE(CpThetaScale, cp_theta_scale, GTK_TYPE_SCALE)

static guint slid_signal;

static GtkAdjustment *track_of(CpThetaScale *self)
{
    return gtk_range_get_adjustment(GTK_RANGE(self));
}

static double per_pixel(CpThetaScale *self)
{
    GdkRectangle trough;
    gtk_range_get_range_rect(GTK_RANGE(self), &trough);
    return (gtk_adjustment_get_upper(track_of(self)) - gtk_adjustment_get_lower(track_of(self))) /
           MAX(trough.width, 200);
}

static double moderate(mpq_srcptr number)
{
    return CLAMP(mpq_get_d(number), -1e200, 1e200);
}

static void set_track(CpThetaScale *self, double lower, double upper)
{
    g_auto(mpq_t) step = RATIONAL_ZERO;
    snap_step(step, (upper - lower) / 70);
    self->is_being_set = true;
    gtk_adjustment_configure(track_of(self), moderate(self->theta), lower, upper, mpq_get_d(step),
                             5 * mpq_get_d(step), 0);
    self->is_being_set = false;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cp_theta_scale_set_range(CpThetaScale *self, const Range *range, mpq_srcptr value)
{
    mpq_set_ui(self->theta, 0, 1);
    double sizes[2];
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const int stop = end == END_LOW ? STOP_LOW : STOP_HIGH;
        self->has_stop[stop] = limit_is_finite(&range->ends[end]);
        mpq_set(self->stops->at[stop], range->ends[end].theta);
        sizes[end] = fabs(moderate(range->ends[end].theta));
    }
    double reach = sizes[END_LOW] + sizes[END_HIGH];
    if (!self->has_stop[STOP_LOW] || !self->has_stop[STOP_HIGH] || reach < 1e-200)
        reach = fmax(reach, fabs(moderate(value)));
    reach = reach < 1e-200 ? 2 : reach;
    set_track(self, -sizes[END_LOW] - (self->has_stop[STOP_LOW] ? 0.45 : 1) * reach,
              sizes[END_HIGH] + (self->has_stop[STOP_HIGH] ? 0.45 : 1) * reach);
}

void cp_theta_scale_set_look(CpThetaScale *self, const Theme *theme, const char *low,
                             const char *high)
{

    self->theme = *theme;
    g_free(self->captions[STOP_LOW]);
    g_free(self->captions[STOP_HIGH]);
    self->captions[STOP_LOW] = g_strdup(low);
    self->captions[STOP_HIGH] = g_strdup(high);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

mpq_srcptr cp_theta_scale_get_theta(CpThetaScale *self)
{
    return self->theta;
}

void cp_theta_scale_set_theta(CpThetaScale *self, mpq_srcptr theta)
{
    mpq_set(self->theta, theta);
    set_track(self, fmin(gtk_adjustment_get_lower(track_of(self)), moderate(theta)),
              fmax(gtk_adjustment_get_upper(track_of(self)), moderate(theta)));
    g_signal_emit(self, slid_signal, 0);
}

void cp_theta_scale_step(CpThetaScale *self, int direction)
{
    for (int k = 0; k < N_STOPS; k++) {
        const int stop = direction > 0 ? k : N_STOPS - 1 - k;
        if (self->has_stop[stop] &&
            rational_compare(self->stops->at[stop], self->theta) == direction) {
            cp_theta_scale_set_theta(self, self->stops->at[stop]);
            return;
        }
    }
    gtk_range_set_value(GTK_RANGE(self), direction > 0 ? gtk_adjustment_get_upper(track_of(self))
                                                       : gtk_adjustment_get_lower(track_of(self)));
}

static void cp_theta_scale_value_changed(GtkRange *range)
{
    CpThetaScale *self = CP_THETA_SCALE(range);
    const double value = gtk_range_get_value(range);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    if (self->is_being_set || !snap_value(theta, value, STEP_PIXELS * per_pixel(self)))
        return;
    double nearest = fmin(CATCH_PIXELS * per_pixel(self),
                          0.9 * gtk_adjustment_get_step_increment(track_of(self)));
    for (int stop = 0; stop < N_STOPS; stop++) {
        const double distance = fabs(moderate(self->stops->at[stop]) - value);
        if (self->has_stop[stop] && distance < nearest) {
            nearest = distance;
            mpq_set(theta, self->stops->at[stop]);
        }
    }
    if (mpq_equal(theta, self->theta))
        return;
    mpq_swap(self->theta, theta);
    g_signal_emit(self, slid_signal, 0);
}

/* A caption leans away from the middle (−1 or 1), or is centred (0). Returns the room it took. */
static Segment draw_caption(CpThetaScale *self, GtkSnapshot *snapshot, const char *text, Point at,
                            int lean)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
    int width = 0;
    pango_layout_get_pixel_size(layout, &width, NULL);
    const double x = fmax(0, fmin(at.x - width / 2.0 + lean * (width / 2.0 - 3),
                                  gtk_widget_get_width(GTK_WIDGET(self)) - width));
    const GdkRGBA colour = colour_to_rgba(self->theme.ink);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &(graphene_point_t){(float)round(x), (float)at.y});
    gtk_snapshot_append_layout(snapshot, layout, &colour);
    gtk_snapshot_restore(snapshot);
    return (Segment){{x, at.y}, {x + width, at.y}};
}

static void cp_theta_scale_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpThetaScale *self = CP_THETA_SCALE(widget);
    GdkRectangle trough;
    gtk_range_get_range_rect(GTK_RANGE(self), &trough);
    const double middle = trough.y + trough.height / 2.0;
    const double lower = gtk_adjustment_get_lower(track_of(self));
    const double length = gtk_adjustment_get_upper(track_of(self)) - lower;
    double x[N_STOPS] = {trough.x, 0, trough.x + trough.width};
    for (int stop = 0; stop < N_STOPS && length > 0; stop++)
        if (self->has_stop[stop])
            x[stop] =
                round(trough.x + trough.width * (moderate(self->stops->at[stop]) - lower) / length);

    snapshot_fill(snapshot, colour_fade(self->theme.highlight, 0.8), x[STOP_LOW], middle - 5,
                  x[STOP_HIGH] - x[STOP_LOW], 10);
    for (int stop = 0; stop < N_STOPS; stop++)
        if (self->has_stop[stop])
            snapshot_fill(snapshot, stop == STOP_ZERO ? self->theme.faint : self->theme.ink,
                          x[stop] - 1, middle - 9, 2, 20);
    if (self->captions[STOP_LOW]) {
        const double y = round(middle + 11);
        const bool is_tight = x[STOP_HIGH] - x[STOP_LOW] < 6 * widget_em(widget);
        const Segment low = draw_caption(self, snapshot, self->captions[STOP_LOW],
                                         (Point){x[STOP_LOW] - 5 * is_tight, y}, -is_tight);
        const Segment high = draw_caption(self, snapshot, self->captions[STOP_HIGH],
                                          (Point){x[STOP_HIGH] + 5 * is_tight, y}, is_tight);
        if (x[STOP_ZERO] > low.to.x + 10 && x[STOP_ZERO] < high.from.x - 10)
            draw_caption(self, snapshot, "0", (Point){x[STOP_ZERO], y}, 0);
    }
    GTK_WIDGET_CLASS(cp_theta_scale_parent_class)->snapshot(widget, snapshot);
}

static void cp_theta_scale_finalize(GObject *object)
{
    CpThetaScale *self = CP_THETA_SCALE(object);
    mpq_clear(self->theta);
    vector_free(self->stops);
    g_free(self->captions[STOP_LOW]);
    g_free(self->captions[STOP_HIGH]);
    G_OBJECT_CLASS(cp_theta_scale_parent_class)->finalize(object);
}

static void cp_theta_scale_class_init(CpThetaScaleClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_theta_scale_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = cp_theta_scale_snapshot;
    GTK_RANGE_CLASS(class)->value_changed = cp_theta_scale_value_changed;
    slid_signal = signal_new_plain(class, "slid");
}

static void cp_theta_scale_init(CpThetaScale *self)
{
    mpq_init(self->theta);
    self->stops = vector_new(N_STOPS);
    self->has_stop[STOP_ZERO] = true;
    gtk_scale_set_has_origin(GTK_SCALE(self), FALSE);
    gtk_range_set_round_digits(GTK_RANGE(self), -1);
    gtk_widget_add_css_class(GTK_WIDGET(self), "theta");
}
