/* Usage: bench-large FILE...
 * The longest that the window goes without answering, while a file is opened each lens works, and
 * the text is edited.
 */
#include "lenses/registry.h"
#include "support/desktop.h"

enum {
    MOST_MILLISECONDS = 100,
    SECONDS_IN_A_LENS = 6,
};

static gboolean keep_awake(void *data G_GNUC_UNUSED)
{
    return G_SOURCE_CONTINUE;
}

/* In milliseconds, counted from a time when the main loop last ran. */
static int longest_stall(gint64 last)
{
    const guint waker = g_timeout_add(5, keep_awake, NULL);
    gint64 longest = 0;
    for (const gint64 end = last + SECONDS_IN_A_LENS * G_TIME_SPAN_SECOND; last < end;) {
        const gint64 before = last;
        last = g_get_monotonic_time();
        longest = MAX(longest, last - before);
        g_main_context_iteration(NULL, TRUE);
    }
    g_source_remove(waker);
    return (int)(longest / G_TIME_SPAN_MILLISECOND);
}

int main(int argc, char **argv)
{
    int worst = 0;
    desktop_start();
    for (int k = 1; k < argc; k++) {
        g_autoptr(GFile) file = g_file_new_for_commandline_arg(argv[k]);
        g_autofree char *name = g_file_get_basename(file);
        CpWindow *window = desktop_open("max x\nx <= 1", 1920, 1080);
        g_print("%-20s", name);
        for (const Lens *const *entry = all_lenses(); *entry; entry++) {

            const gint64 start = g_get_monotonic_time();
            if (entry == all_lenses())
                cp_window_open_file(window, file);
            gtk_widget_activate_action(GTK_WIDGET(window), "win.lens", "s", (*entry)->id);
            const int stall = longest_stall(start);
            g_print("  %s %d ms", (*entry)->id, stall);
            worst = MAX(worst, stall);
        }
        const gint64 start = g_get_monotonic_time();
        gtk_text_buffer_insert_at_cursor(GTK_TEXT_BUFFER(cp_window_get_document(window)), "\n", 1);
        const int stall = longest_stall(start);
        g_print("  an edit %d ms\n", stall);
        worst = MAX(worst, stall);
        gtk_window_destroy(GTK_WINDOW(window));
    }
    return worst <= MOST_MILLISECONDS ? EXIT_SUCCESS : EXIT_FAILURE;
}
