/* Sliding θ among 20 constraints in a 1920×1080 window. */
#include "bench/frames.h"
#include "bench/ring.h"
#include "model/change.h"
#include "support/desktop.h"

/* Across the whole curve, further each frame than the slider's finest step. */
static void slide(CpWindow *window G_GNUC_UNUSED, int frame, void *scale)
{
    GtkAdjustment *track = gtk_range_get_adjustment(scale);
    const double low = gtk_adjustment_get_lower(track);
    gtk_range_set_value(scale,
                        low + (gtk_adjustment_get_upper(track) - low) * ABS(frame % 160 - 80) / 80);
}

static bool measure_sliding(CpWindow *window, const char *name, guint question)
{
    activate(window, "win.lens::sensitivity");
    gtk_drop_down_set_selected(GTK_DROP_DOWN(find_widget(window, "Kind of Change")), question);
    settle(window);
    return measure_frames(window, name, slide, find_widget(window, "scale"));
}

int main(void)
{
    desktop_start();
    g_autofree char *text = ring_of(20, false);
    CpWindow *window = desktop_open(text, 1920, 1080);
    bool is_fast = measure_sliding(window, "Sliding a right-hand side", 0);
    is_fast &= measure_sliding(window, "Sliding several costs", 1 + CHANGE_COST);
    is_fast &= measure_sliding(window, "Sliding an entry", 1 + CHANGE_ENTRY);
    gtk_window_destroy(GTK_WINDOW(window));
    return is_fast ? EXIT_SUCCESS : EXIT_FAILURE;
}
