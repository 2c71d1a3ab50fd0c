/* Memory over 10,000 frames of dragging in a 1920×1080 window, and stillness at rest. */
#include "bench/frames.h"
#include "bench/ring.h"
#include "lenses/registry.h"
#include "support/desktop.h"

#include <sys/resource.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
    FRAMES_IN_A_LENS = 2000,
    WARM_UP_FRAMES = 400,
    IDLE_SECONDS = 10,
};

static double resident_megabytes(void)
{
    g_autofree char *status = NULL;
    g_file_get_contents("/proc/self/status", &status, NULL, NULL);
    const char *line = status ? strstr(status, "VmRSS:") : NULL;
    return line ? g_ascii_strtod(line + strlen("VmRSS:"), NULL) * 1024 / 1e6 : NAN;
}

/* What is resident also holds the gaps between allocations. */
static double allocated_megabytes(void)
{
#ifdef __GLIBC__
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / 1e6;
#else
    return resident_megabytes();
#endif
}

static void drag_in_each_lens(CpWindow *window, int n_frames)
{
    for (const Lens *const *lens = all_lenses(); *lens; lens++) {
        Point grip = ring_grip(window, 20, (*lens)->id);
        time_frames(window, n_frames, ring_pull, &grip);
        cp_plot_release(cp_window_get_plot(window), false);
        g_print("after %4d frames in %-12s %5.1f MB resident, %4.1f MB allocated\n", n_frames,
                (*lens)->id, resident_megabytes(), allocated_megabytes());
    }
}

static void end_rest(void *loop)
{
    g_main_loop_quit(loop);
}

/* How often any thread was woken, but for the timer that ends the rest. */
static long rest(guint seconds)
{
    g_autoptr(GMainLoop) loop = g_main_loop_new(NULL, FALSE);
    struct rusage before;
    struct rusage after;
    g_timeout_add_once(1000 * seconds, end_rest, loop);
    getrusage(RUSAGE_SELF, &before);
    g_main_loop_run(loop);
    getrusage(RUSAGE_SELF, &after);
    return after.ru_nvcsw - before.ru_nvcsw - 1;
}

int main(void)
{
    desktop_start();
    CpWindow *window = desktop_open("", 1920, 1080);
    drag_in_each_lens(window, WARM_UP_FRAMES);
    rest(2); /* until the images that tiles keep during a drag are freed */
    const double warm = allocated_megabytes();
    const double warm_resident = resident_megabytes();
    drag_in_each_lens(window, FRAMES_IN_A_LENS);
    rest(2);
    const double growth = allocated_megabytes() - warm;
    const double resident = resident_megabytes();
    rest(3 * IDLE_SECONDS); /* scroll bars fade, and idle threads end */
    const long n_wakings = rest(IDLE_SECONDS);
    g_print("%.1f MB resident; allocations grew by %.1f MB; woken %ld times in %d s at rest\n",
            resident, growth, n_wakings, IDLE_SECONDS);
    gtk_window_destroy(GTK_WINDOW(window));
    const bool is_steady = growth < 1 && resident - warm_resident < 2;
    return resident < 200 && is_steady && n_wakings == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
