#include "bench/stopwatch.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static Timing time_once(const char *const *argv)
{
    Timing timing = {.status = -1};
    const gint64 start = g_get_monotonic_time();
    GPid child = 0;
    int out = -1;
    if (!g_spawn_async_with_pipes(NULL, (char **)argv, NULL,
                                  G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                      G_SPAWN_STDERR_TO_DEV_NULL,
                                  NULL, NULL, &child, NULL, &out, NULL, NULL))
        return timing;
    GString *text = g_string_new(NULL);
    char block[4096];
    for (ssize_t count = 0; (count = read(out, block, sizeof block)) > 0;)
        g_string_append_len(text, block, count);
    close(out);
    int status = 0;
    struct rusage usage;
    wait4(child, &status, 0, &usage);
    return (Timing){(double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC,
                    (double)usage.ru_maxrss / 1024, g_string_free(text, FALSE),
                    WIFEXITED(status) ? WEXITSTATUS(status) : -1};
}

Timing time_program(const char *const *argv, int n_runs)
{
    Timing best = time_once(argv);
    for (int run = 1; run < n_runs; run++) {
        g_auto(Timing) again = time_once(argv);
        best.seconds = MIN(best.seconds, again.seconds);
    }
    return best;
}

void timing_clear(Timing *timing)
{
    g_clear_pointer(&timing->out, g_free);
}
