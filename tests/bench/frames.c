#include "bench/frames.h"

#include "support/desktop.h"

enum {
    WARM_UP_FRAMES = 20,
    TIMED_FRAMES = 300,
};

typedef struct {
    CpWindow *window;
    FrameAction action;
    void *data;
    int frame;
    gint64 start;
    GArray *times; /* of double, in milliseconds */
} Timing;

static void begin_frame(Timing *timing)
{
    timing->start = g_get_monotonic_time();
    timing->action(timing->window, timing->frame, timing->data);
}

static void end_frame(Timing *timing)
{

    const double time = (double)(g_get_monotonic_time() - timing->start) / G_TIME_SPAN_MILLISECOND;
    if (timing->frame++ >= WARM_UP_FRAMES)
        g_array_append_val(timing->times, time);
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static FrameTimes time_widget(GtkWidget *widget, Timing timing, int count)
{
    g_autoptr(GArray) times = timing.times = g_array_new(FALSE, FALSE, sizeof(double));
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    g_signal_connect_swapped(clock, "before-paint", G_CALLBACK(begin_frame), &timing);
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(end_frame), &timing);
    gdk_frame_clock_begin_updating(clock);
    while ((int)times->len < count)
        g_main_context_iteration(NULL, TRUE);
    gdk_frame_clock_end_updating(clock);
    g_signal_handlers_disconnect_by_data(clock, &timing);
    g_array_sort(times, compare_times);
    return (FrameTimes){g_array_index(times, double, times->len / 2),
                        g_array_index(times, double, times->len * 95 / 100)};
}

FrameTimes time_frames(CpWindow *window, int count, FrameAction action, void *data)
{
    return time_widget(GTK_WIDGET(window), (Timing){window, action, data}, count);
}

static void draw_bare(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                      void *data G_GNUC_UNUSED)
{
    const int n_lines = 20;
    const double shift =
        (double)(gdk_frame_clock_get_frame_counter(gtk_widget_get_frame_clock(GTK_WIDGET(area))) %
                 40);
    g_autoptr(PangoLayout) label =
        gtk_widget_create_pango_layout(GTK_WIDGET(area), "c1: 3x + 2y ≤ 24");
    for (int k = 0; k < n_lines; k++) {
        const double y = shift + (double)height * k / n_lines;
        cairo_set_source_rgb(cr, (double)k / n_lines, 0.3, 0.6);
        cairo_move_to(cr, 0, y);
        cairo_line_to(cr, width, height - y);
        cairo_stroke(cr);
        cairo_move_to(cr, 40, y);
        pango_cairo_show_layout(cr, label);
        cairo_new_path(cr);
    }
}

static void redraw(CpWindow *window G_GNUC_UNUSED, int frame G_GNUC_UNUSED, void *area)
{
    gtk_widget_queue_draw(area);
}

FrameTimes time_bare_frames(int count)
{
    GtkWidget *area = gtk_drawing_area_new();
    GtkWindow *window = g_object_new(GTK_TYPE_WINDOW, "child", area, "default-width", 1920,
                                     "default-height", 1080, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_bare, NULL, NULL);
    gtk_window_present(window);
    WAIT_UNTIL(gtk_widget_get_width(area) > 0);
    const FrameTimes times = time_widget(area, (Timing){NULL, redraw, area}, count);
    gtk_window_destroy(window);
    return times;
}

bool measure_frames(CpWindow *window, const char *name, FrameAction action, void *data)
{
    const double target = 16;
    const FrameTimes times = time_frames(window, TIMED_FRAMES, action, data);
    g_print("%-44s median %5.1f ms   95th percentile %5.1f ms%s\n", name, times.median, times.high,
            times.high <= target ? "" : "   OVER 16 ms");
    return times.high <= target;
}
