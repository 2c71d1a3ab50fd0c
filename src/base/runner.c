#include "base/runner.h"

static const gint64 PATIENCE = 30 * G_TIME_SPAN_MILLISECOND;

typedef struct Slot Slot;

/* Shared by the slot and the thread. */
typedef struct {
    const Task *task;
    void *job;
    Slot *slot; /* NULL once it is finished or no longer wanted; for the main thread only */
    Progress progress;
    gint64 deadline; /* 0 once it has been waited for */
    GMutex mutex;
    GCond finished;
    bool is_done;
    bool was_slow;
} Work;

struct Slot {
    Runner *runner;
    void *address;
    Work *current; /* running, or cached and cancelled */
    Work *cached;
};

struct Runner {
    GHashTable *slots;
    void (*changed)(void *data); /* NULL if it works in place */
    void *data;
    Progress *progress;
};

static void *free_job(void *data)
{
    g_autofree Work *work = data;
    work->task->free(work->job);
    return NULL;
}

/* What was slow to make may be slow to free. */
static void work_clear(void *data)
{
    Work *work = data;
    if (work->was_slow && work->task->is_plain_data)
        g_thread_unref(g_thread_new("free", free_job, g_memdup2(work, sizeof *work)));
    else
        work->task->free(work->job);
    g_mutex_clear(&work->mutex);
    g_cond_clear(&work->finished);
}

static void work_unref(void *work)
{
    g_atomic_rc_box_release_full(work, work_clear);
}

static void drop_current(Slot *slot)
{
    Work *work = g_steal_pointer(&slot->current);
    if (!work)
        return;
    work->slot = NULL;
    work->progress.cancelled = true;
    work_unref(work);
}

static void slot_free(void *data)
{
    Slot *slot = data;
    drop_current(slot);
    g_clear_pointer(&slot->cached, work_unref);
    g_free(slot);
}

Runner *runner_new(void (*changed)(void *data), void *data)
{
    return g_memdup2(&(Runner){g_hash_table_new_full(NULL, NULL, NULL, slot_free), changed, data},
                     sizeof(Runner));
}

Runner *runner_new_in_place(Progress *progress)
{
    Runner *runner = runner_new(NULL, NULL);
    runner->progress = progress;
    return runner;
}

void runner_free(Runner *runner)
{
    g_hash_table_unref(runner->slots);
    g_free(runner);
}

static void finish(Slot *slot)
{
    Work *work = g_steal_pointer(&slot->current);
    work->slot = NULL;
    g_clear_pointer(&slot->cached, work_unref);
    if (work->task->deliver) {
        work->task->deliver(slot->address, work->job);
        work_unref(work);
    } else {
        slot->cached = work;
    }
}

static gboolean on_done(void *data)
{
    const Work *work = data;
    const Runner *told = work->slot && !work->task->deliver ? work->slot->runner : NULL;
    if (work->slot)
        finish(work->slot);
    if (told)
        told->changed(told->data);
    return G_SOURCE_REMOVE;
}

static void run_on_thread(void *data, void *pool_data G_GNUC_UNUSED)
{
    Work *work = data;
    const gint64 start = g_get_monotonic_time();
    work->task->run(work->job, &work->progress);
    g_mutex_lock(&work->mutex);
    work->was_slow = g_get_monotonic_time() - start > PATIENCE;
    work->is_done = true;
    g_cond_signal(&work->finished);
    g_mutex_unlock(&work->mutex);
    g_idle_add_full(G_PRIORITY_DEFAULT, on_done, work, work_unref);
}

static bool has_inputs(const Work *work, const Task *task, const void *job)
{
    return work && work->task == task && task->has_equal_inputs &&
           task->has_equal_inputs(work->job, job);
}

void runner_start(Runner *runner, const void *address, const Task *task, void *job)
{
    static GThreadPool *threads;
    g_assert(!task->deliver != !task->has_equal_inputs);
    if (!g_hash_table_contains(runner->slots, address))
        g_hash_table_insert(runner->slots, (void *)address,
                            g_memdup2(&(Slot){runner, (void *)address}, sizeof(Slot)));
    Slot *slot = g_hash_table_lookup(runner->slots, address);
    if (!has_inputs(slot->current, task, job))
        drop_current(slot);
    if (slot->current || has_inputs(slot->cached, task, job)) {
        task->free(job);
        return;
    }
    Work *work = slot->current = g_atomic_rc_box_new0(Work);
    work->task = task;
    work->job = job;
    work->slot = slot;
    work->deadline = g_get_monotonic_time() + PATIENCE;
    g_mutex_init(&work->mutex);
    g_cond_init(&work->finished);
    if (!runner->changed) {
        task->run(job, runner->progress);
        finish(slot);
        return;
    }
    if (!threads)
        threads = g_thread_pool_new(run_on_thread, NULL, -1, FALSE, NULL);
    g_thread_pool_push(threads, g_atomic_rc_box_acquire(work), NULL);
}

static bool wait_briefly(Work *work)
{
    g_mutex_lock(&work->mutex);
    bool has_time = true;
    while (!work->is_done && has_time)
        has_time = g_cond_wait_until(&work->finished, &work->mutex, work->deadline);
    const bool is_done = work->is_done;
    g_mutex_unlock(&work->mutex);
    work->deadline = 0;
    return is_done;
}

void *runner_peek(const Runner *runner, const void *address)
{
    const Slot *slot = g_hash_table_lookup(runner->slots, address);
    return slot && slot->cached ? slot->cached->job : NULL;
}

void *runner_await(Runner *runner, const void *address)
{
    Slot *slot = g_hash_table_lookup(runner->slots, address);
    if (runner_state(runner, address) == WORK_BUSY && slot->current->deadline &&
        wait_briefly(slot->current))
        finish(slot);
    return runner_peek(runner, address);
}

WorkState runner_state(const Runner *runner, const void *address)
{
    const Slot *slot = g_hash_table_lookup(runner->slots, address);
    return !slot || !slot->current ? WORK_IDLE : slot->current->slot ? WORK_BUSY : WORK_CANCELLED;
}

const Progress *runner_progress(const Runner *runner, const void *address)
{
    static const Progress none;
    const Slot *slot = g_hash_table_lookup(runner->slots, address);
    return slot && slot->current ? &slot->current->progress : &none;
}

void runner_cancel(Runner *runner, const void *address)
{
    if (runner_state(runner, address) != WORK_BUSY)
        return;
    Slot *slot = g_hash_table_lookup(runner->slots, address);
    slot->current->slot = NULL;
    slot->current->progress.cancelled = true;
    if (slot->current->task->deliver)
        drop_current(slot);
    else
        runner->changed(runner->data);
}

void runner_resume(Runner *runner, const void *address)
{
    if (runner_state(runner, address) != WORK_CANCELLED)
        return;
    drop_current(g_hash_table_lookup(runner->slots, address));
    runner->changed(runner->data);
}

static gboolean is_cache(void *address G_GNUC_UNUSED, void *value, void *data G_GNUC_UNUSED)
{
    const Slot *slot = value;
    return slot->cached || (slot->current && !slot->current->task->deliver);
}

void runner_clear_cache(Runner *runner)
{
    g_hash_table_foreach_remove(runner->slots, is_cache, NULL);
}
