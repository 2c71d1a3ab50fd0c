/* Scrubbing a walk of 1,024 steps, and scrolling a tableau of 30 rows and 30 variables. */
#include "bench/frames.h"
#include "support/desktop.h"
#include "support/support.h"

static void scrub(CpWindow *window, int frame, void *data G_GNUC_UNUSED)
{
    gtk_range_set_value(GTK_RANGE(find_widget(window, "scrubber")), 3 * frame + 1);
}

static void scroll(CpWindow *window, int frame, void *data G_GNUC_UNUSED)
{
    GtkScrollable *table = GTK_SCROLLABLE(find_widget(window, "table"));
    gtk_adjustment_set_value(gtk_scrollable_get_hadjustment(table), 12 * ABS(frame % 160 - 80));
    gtk_adjustment_set_value(gtk_scrollable_get_vadjustment(table), 4 * ABS(frame % 60 - 30));
}

static char *dense_problem(int size)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    GString *text = g_string_new("maximize");
    for (int row = 0; row <= size; row++) {
        for (int j = 1; j <= size; j++)
            g_string_append_printf(text, " + %d x%d", g_rand_int_range(random, 1, 10), j);
        g_string_append(text, row > 0 ? " <= 100\n" : "\nsubject to\n");
    }
    g_string_append_printf(text, "x1, ..., x%d >= 0\n", size);
    return g_string_free(text, FALSE);
}

static bool measure(const char *text, const char *name, FrameAction action)
{
    CpWindow *window = desktop_open(text, 1920, 1080);
    activate(window, "win.lens::simplex");
    WAIT_UNTIL(is_shown(window, "table"));
    gtk_range_set_value(GTK_RANGE(find_widget(window, "scrubber")), 3);
    const bool is_fast = measure_frames(window, name, action, NULL);
    gtk_window_destroy(GTK_WINDOW(window));
    return is_fast;
}

int main(void)
{
    desktop_start();
    g_autofree char *cube = klee_minty_text(10);
    g_autofree char *dense = dense_problem(30);
    bool is_fast = measure(cube, "Scrubbing the Klee-Minty cube's 1,024 steps", scrub);
    is_fast &= measure(dense, "Scrolling a 30 x 30 problem's tableau", scroll);
    return is_fast ? EXIT_SUCCESS : EXIT_FAILURE;
}
