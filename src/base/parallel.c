#include "base/parallel.h"

#include <glib.h>

enum {
    MOST_THREADS = 4 /* since each needs memory of its own */
};

typedef struct {
    void (*work)(int thread, void *data);
    void *data;
    int number;
    GThread *thread;
} Helper;

static void *help(void *data)
{
    const Helper *helper = data;
    helper->work(helper->number, helper->data);
    return NULL;
}

void parallel_run(int most_threads, void (*work)(int thread, void *data), void *data)
{
    g_return_if_fail(most_threads > 0);
    const int count =
        most_threads == 1 ? 1 : MIN(MIN(most_threads, MOST_THREADS), (int)g_get_num_processors());
    Helper helpers[MOST_THREADS];
    for (int k = 1; k < count; k++) {
        helpers[k] = (Helper){work, data, k};
        helpers[k].thread = g_thread_new("helper", help, &helpers[k]);
    }
    work(0, data);
    for (int k = 1; k < count; k++)
        g_thread_join(helpers[k].thread);
}
