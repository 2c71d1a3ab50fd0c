/* Usage: bench-large [FILE...]
 * The longest that the window goes without answering, while a file is opened each lens works, and
 * the text is edited. With no file, it makes a model of the largest size.
 */
#include "lenses/registry.h"
#include "support/desktop.h"

#include <glib/gstdio.h>

enum {
    MOST_MILLISECONDS = 100,
    N_ROWS = 1000,
    N_VARIABLES = 20000,
    SECONDS_IN_A_LENS = 8,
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

static int longest_stall_with(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(path);
    g_autofree char *name = g_file_get_basename(file);
    CpWindow *window = desktop_open("max x\nx <= 1", 1920, 1080);
    int worst = 0;
    g_print("%-20s", name);
    for (const Lens *const *entry = all_lenses();; entry++) {
        const gint64 start = g_get_monotonic_time();
        if (entry == all_lenses())
            cp_window_open_file(window, file);
        if (*entry)
            gtk_widget_activate_action(GTK_WIDGET(window), "win.lens", "s", (*entry)->id);
        else
            gtk_text_buffer_insert_at_cursor(GTK_TEXT_BUFFER(cp_window_get_document(window)), "\n",
                                             1);
        const int stall = longest_stall(start);
        g_print("  %s %d ms", *entry ? (*entry)->id : "an edit", stall);
        worst = MAX(worst, stall);
        if (!*entry)
            break;
    }
    g_print("\n");
    gtk_window_destroy(GTK_WINDOW(window));
    return worst;
}

/* Each row limits sixty of the variables, or so. Returns the path of the file. */
static char *write_largest_model(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GString) text = g_string_new("Maximize\n z:");
    for (int j = 0; j < N_VARIABLES; j++)
        g_string_append_printf(text, " + %d x%d\n", g_rand_int_range(random, 1, 100), j);
    g_string_append(text, "Subject To\n");
    for (int i = 0; i < N_ROWS; i++) {
        for (int j = 0; j < N_VARIABLES; j++)
            if (j % N_ROWS == i || g_rand_int_range(random, 0, N_ROWS) < 2)
                g_string_append_printf(text, " + %d x%d", g_rand_int_range(random, 1, 10), j);
        g_string_append_printf(text, " <= %d\n", g_rand_int_range(random, 100, 900));
    }
    char *path = NULL;
    g_close(g_file_open_tmp("large-XXXXXX.lp", &path, NULL), NULL);
    g_file_set_contents(path, g_string_append(text, "End\n")->str, -1, NULL);
    return path;
}

int main(int argc, char **argv)
{
    desktop_start();
    g_autofree char *own = argc > 1 ? NULL : write_largest_model();
    int worst = own ? longest_stall_with(own) : 0;
    for (int k = 1; k < argc; k++) {
        const int stall = longest_stall_with(argv[k]);
        worst = MAX(worst, stall);
    }
    if (own)
        g_remove(own);
    return worst <= MOST_MILLISECONDS ? EXIT_SUCCESS : EXIT_FAILURE;
}
