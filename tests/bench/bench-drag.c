/* Usage: bench-drag [ROWS [LENS]]
 * Dragging one of 20 constraints, and one of 200, in a 1920×1080 window, in each lens. Rounds of
 * the drag take turns with rounds of a bare drawing area, so that both meet the same machine. */
#include "bench/frames.h"
#include "bench/ring.h"
#include "lenses/registry.h"
#include "support/desktop.h"

enum {
    N_ROUNDS = 3,
    FRAMES_IN_A_ROUND = 160,
    FEW_ROWS = 20,
    MANY_ROWS = 200,
};

static bool measure(CpWindow *window, int n_rows, const Lens *const *lens)
{
    FrameTimes drag = {0, 0};
    double bare = 0;
    for (int round = 0; round < N_ROUNDS; round++) {
        Point grip = ring_grip(window, n_rows, (*lens)->id);
        const FrameTimes times = time_frames(window, FRAMES_IN_A_ROUND, ring_pull, &grip);
        cp_plot_release(cp_window_get_plot(window), false);
        /* Not first: until a drag has been painted, Cairo maps fresh shared memory for each frame.
         */
        bare += time_bare_frames(FRAMES_IN_A_ROUND / 2).median / N_ROUNDS;
        drag =
            (FrameTimes){drag.median + times.median / N_ROUNDS, drag.high + times.high / N_ROUNDS};
    }
    const bool is_fast = n_rows <= FEW_ROWS ? drag.median <= 1.4 * bare : drag.median <= 33;
    g_print("%3d rows, %-12s median %5.1f ms   95th percentile %5.1f ms   bare %4.1f ms   ratio "
            "%.2f%s\n",
            n_rows, (*lens)->id, drag.median, drag.high, bare, drag.median / bare,
            is_fast ? "" : "   TOO SLOW");
    return is_fast;
}

int main(int argc, char **argv)
{
    desktop_start();
    CpWindow *window = desktop_open("", 1920, 1080);
    const int sizes[] = {argc > 1 ? (int)g_ascii_strtoll(argv[1], NULL, 10) : FEW_ROWS, MANY_ROWS};
    bool is_fast = true;
    for (int k = 0; k < (argc > 1 ? 1 : 2); k++)
        for (const Lens *const *lens = all_lenses(); *lens; lens++)
            if (argc < 3 || g_str_equal(argv[2], (*lens)->id))
                is_fast &= measure(window, MAX(sizes[k], 2), lens);
    gtk_window_destroy(GTK_WINDOW(window));
    return is_fast ? EXIT_SUCCESS : EXIT_FAILURE;
}
