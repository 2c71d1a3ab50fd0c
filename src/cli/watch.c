#include "cli/watch.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum {
    QUIET_MILLISECONDS = 500,
    TICK_MILLISECONDS = 200,
};

static struct {
    Progress progress;
    volatile sig_atomic_t is_interrupted;
    void (*old_handler)(int);
    gint64 deadline;
    GThread *thread;
    GAsyncQueue *stop;
} watch;

static void interrupt(int number)
{
    watch.is_interrupted = true;
    watch.progress.cancelled = true;
    (void)signal(number, SIG_DFL);
}

static void show(const char *line)
{
    g_printerr("\r%s\033[K", line);
}

static void *keep_watch(void *data G_GNUC_UNUSED)
{
    const bool is_terminal = isatty(STDERR_FILENO);
    bool has_shown = false;
    for (gint64 wait = QUIET_MILLISECONDS * G_TIME_SPAN_MILLISECOND;;
         wait = TICK_MILLISECONDS * G_TIME_SPAN_MILLISECOND) {
        const gint64 left =
            watch.progress.cancelled ? wait : watch.deadline - g_get_monotonic_time();
        if (g_async_queue_timeout_pop(watch.stop, (guint64)CLAMP(left, 0, wait)))
            break;
        if (left < wait) {
            watch.progress.cancelled = true;
        } else if (is_terminal) {
            g_autofree char *line = progress_describe(&watch.progress, "   ");
            show(line);
            has_shown = true;
        }
    }
    if (has_shown)
        show("");
    return NULL;
}

Progress *watch_start(double seconds)
{
    g_return_val_if_fail(seconds > 0 && !watch.thread, NULL);
    const double most_seconds = 1e9;
    watch.deadline =
        g_get_monotonic_time() + (gint64)(fmin(seconds, most_seconds) * G_USEC_PER_SEC);
    watch.old_handler = signal(SIGINT, interrupt);
    if (watch.old_handler == SIG_IGN)
        (void)signal(SIGINT, SIG_IGN);
    if (isfinite(seconds) || isatty(STDERR_FILENO)) {
        watch.stop = g_async_queue_new();
        watch.thread = g_thread_new("watch", keep_watch, NULL);
    }
    return &watch.progress;
}

void watch_stop(void)
{
    (void)signal(SIGINT, watch.old_handler);
    if (!watch.thread)
        return;
    g_async_queue_push(watch.stop, &watch);
    g_thread_join(g_steal_pointer(&watch.thread));
    g_async_queue_unref(watch.stop);
}

void watch_pass_on_interrupt(void)
{
    if (watch.is_interrupted)
        (void)raise(SIGINT);
}
