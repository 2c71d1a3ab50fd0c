#include "app/worker.h"

#include <gio/gio.h>

static const gint64 PATIENCE = 30 * G_TIME_SPAN_MILLISECOND;

typedef struct {
    const WorkerFunctions *functions;
    Worker *worker; /* NULL once the job is delivered or no longer wanted */
    void *job;
    Progress progress;
    gint64 deadline; /* past which nobody waits for it */
    GMutex mutex;
    GCond finished;
    bool is_done;
} Errand;

struct Worker {
    const WorkerFunctions *functions;
    void *owner;
    Errand *current; /* owned by its task */
};

Worker *worker_new(const WorkerFunctions *functions, void *owner)
{
    Worker *worker = g_new(Worker, 1);
    *worker = (Worker){functions, owner, NULL};
    return worker;
}

void worker_free(Worker *worker)
{
    worker_cancel(worker);
    g_free(worker);
}

static void errand_free(void *data)
{
    Errand *errand = data;
    errand->functions->free_job(errand->job);
    g_mutex_clear(&errand->mutex);
    g_cond_clear(&errand->finished);
    g_free(errand);
}

static void run_errand(GTask *task, void *source G_GNUC_UNUSED, void *data,
                       GCancellable *cancellable G_GNUC_UNUSED)
{
    Errand *errand = data;
    errand->functions->run(errand->job, &errand->progress);
    g_mutex_lock(&errand->mutex);
    errand->is_done = true;
    g_cond_signal(&errand->finished);
    g_mutex_unlock(&errand->mutex);
    g_task_return_boolean(task, TRUE);
}

static void deliver(Errand *errand)
{
    Worker *worker = g_steal_pointer(&errand->worker);
    if (!worker)
        return;
    worker->current = NULL;
    worker->functions->deliver(worker->owner, errand->job);
}

static void on_finished(GObject *source G_GNUC_UNUSED, GAsyncResult *result,
                        void *data G_GNUC_UNUSED)
{
    deliver(g_task_get_task_data(G_TASK(result)));
}

static bool wait_briefly(Errand *errand)
{
    g_mutex_lock(&errand->mutex);
    bool has_time = true;
    while (!errand->is_done && has_time)
        has_time = g_cond_wait_until(&errand->finished, &errand->mutex, errand->deadline);
    const bool is_done = errand->is_done;
    g_mutex_unlock(&errand->mutex);
    return is_done;
}

void worker_start(Worker *worker, void *job)
{
    worker_cancel(worker);
    Errand *errand = g_new0(Errand, 1);
    errand->functions = worker->functions;
    errand->worker = worker;
    errand->job = job;
    errand->deadline = g_get_monotonic_time() + PATIENCE;
    g_mutex_init(&errand->mutex);
    g_cond_init(&errand->finished);
    worker->current = errand;

    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_finished, NULL);
    g_task_set_task_data(task, errand, errand_free);
    g_task_run_in_thread(task, run_errand);
}

void worker_await(Worker *worker)
{
    if (worker->current && wait_briefly(worker->current))
        deliver(worker->current);
}

void worker_submit(Worker *worker, void *job)
{
    worker_start(worker, job);
    worker_await(worker);
}

void worker_cancel(Worker *worker)
{
    Errand *errand = g_steal_pointer(&worker->current);
    if (!errand)
        return;
    errand->worker = NULL;
    errand->progress.cancelled = true;
}

bool worker_is_busy(const Worker *worker)
{
    return worker->current != NULL;
}

int worker_count_pivots(const Worker *worker)
{
    return worker->current ? worker->current->progress.pivots : 0;
}

int worker_count_nodes(const Worker *worker)
{
    return worker->current ? worker->current->progress.nodes : 0;
}
