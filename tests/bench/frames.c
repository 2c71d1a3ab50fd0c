#include "frames.h"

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

bool measure_frames(CpWindow *window, const char *name, FrameAction action, void *data)
{
    const double target = 16;
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    Timing timing = {window, action, data, 0, 0, times};
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    g_signal_connect_swapped(clock, "before-paint", G_CALLBACK(begin_frame), &timing);
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(end_frame), &timing);
    gdk_frame_clock_begin_updating(clock);
    while (times->len < TIMED_FRAMES)
        g_main_context_iteration(NULL, TRUE);
    gdk_frame_clock_end_updating(clock);
    g_signal_handlers_disconnect_by_data(clock, &timing);

    g_array_sort(times, compare_times);
    const double high = g_array_index(times, double, times->len * 95 / 100);
    g_print("%-44s median %5.1f ms   95th percentile %5.1f ms%s\n", name,
            g_array_index(times, double, times->len / 2), high,
            high <= target ? "" : "   OVER 16 ms");
    return high <= target;
}
