/* From starting the process to the first picture on screen. It starts itself, to be the program. */
#include "app/cp-application.h"
#include "app/window/cp-window.h"

enum {
    N_RUNS = 7
};

static void report_picture(CpWindow *window)
{
    if (!cp_plot_get_scene(cp_window_get_plot(window)))
        return;
    gdk_display_sync(gdk_display_get_default());
    g_print("%" G_GINT64_FORMAT "\n", g_get_monotonic_time());
    g_application_quit(g_application_get_default());
}

static void watch_window(GtkApplication *application)
{
    GtkWindow *window = gtk_application_get_windows(application)->data;
    g_signal_connect_data(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint",
                          G_CALLBACK(report_picture), window, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

int main(int argc, char **argv)
{
    if (argc > 1) {
        g_autoptr(CpApplication) application = cp_application_new();
        g_signal_connect_after(application, "activate", G_CALLBACK(watch_window), NULL);
        return g_application_run(G_APPLICATION(application), 1, argv);
    }
    const double target = 0.5;
    double fastest = INFINITY;
    double slowest = 0;
    for (int run = 0; run < N_RUNS; run++) {
        g_autofree char *answer = NULL;
        const gint64 start = g_get_monotonic_time();
        g_autoptr(GSubprocess) program =
            g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, argv[0], "program", NULL);
        if (!program || !g_subprocess_communicate_utf8(program, NULL, NULL, &answer, NULL, NULL) ||
            !*answer)
            g_error("The program did not show a picture.");
        const double seconds =
            (double)(g_ascii_strtoll(answer, NULL, 10) - start) / G_TIME_SPAN_SECOND;
        fastest = fmin(fastest, seconds);
        slowest = fmax(slowest, seconds);
    }
    g_print("First picture, in %d starts: fastest %.2f s, slowest %.2f s\n", N_RUNS, fastest,
            slowest);
    return slowest <= target ? EXIT_SUCCESS : EXIT_FAILURE;
}
