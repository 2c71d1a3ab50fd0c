/* The runner's jobs wait at a gate, so that the test decides in which order they end. */
#include "base/runner.h"

typedef struct {
    int input;
    int output;
} Job;

static atomic_int open_gates; /* a bit for each input */
static atomic_int n_runs;
static atomic_int n_freed;

static void run(void *data, Progress *progress G_GNUC_UNUSED)
{
    Job *job = data;
    n_runs++;
    while (!(open_gates & 1 << job->input))
        g_usleep(200);
    job->output = 10 * job->input;
}

static void free_job(void *job)
{
    g_free(job);
    n_freed++;
}

static gboolean has_equal_inputs(const void *a, const void *b)
{
    return ((const Job *)a)->input == ((const Job *)b)->input;
}

static void deliver(void *slot, void *job)
{
    *(int *)slot = ((Job *)job)->output;
}

static const Task cached = {run, free_job, .has_equal_inputs = has_equal_inputs};
static const Task delivered = {run, free_job, deliver};

static void count(void *calls)
{
    ++*(int *)calls;
}

static void start(Runner *runner, void *slot, const Task *task, int input)
{
    runner_start(runner, slot, task, g_memdup2(&(Job){input}, sizeof(Job)));
}

#define RUN_UNTIL(condition)                                                                       \
    while (!(condition))                                                                           \
    g_main_context_iteration(NULL, TRUE)

static void reset(int gates)
{
    open_gates = gates;
    n_runs = n_freed = 0;
}

static void test_stale_answer_is_dropped(void)
{
    int calls = 0;
    int answer = 0;
    g_autoptr(Runner) runner = runner_new(count, &calls);
    reset(1 << 2);
    start(runner, &answer, &delivered, 1);
    start(runner, &answer, &delivered, 2);
    RUN_UNTIL(n_freed == 1);
    g_assert_cmpint(answer, ==, 20);
    open_gates = ~0;
    RUN_UNTIL(n_freed == 2);
    g_assert_cmpint(answer, ==, 20);
    g_assert_cmpint(runner_state(runner, &answer), ==, WORK_IDLE);
}

static void test_cache(void)
{
    int calls = 0;
    g_autoptr(Runner) runner = runner_new(count, &calls);
    reset(0);
    start(runner, &calls, &cached, 1);
    g_assert_null(runner_await(runner, &calls));
    start(runner, &calls, &cached, 1);
    open_gates = 1 << 1;
    RUN_UNTIL(calls == 1);
    start(runner, &calls, &cached, 1);
    g_assert_cmpint(runner_state(runner, &calls), ==, WORK_IDLE);
    g_assert_cmpint(n_runs, ==, 1);

    /* While another is on its way, and when the first is asked for again, that is the answer. */
    start(runner, &calls, &cached, 2);
    g_assert_cmpint(((Job *)runner_await(runner, &calls))->output, ==, 10);
    start(runner, &calls, &cached, 1);
    open_gates = ~0;
    RUN_UNTIL(n_freed == 4);
    g_assert_cmpint(((Job *)runner_await(runner, &calls))->output, ==, 10);
    g_assert_cmpint(calls, ==, 1);
}

static void test_cancel_and_resume(void)
{
    int calls = 0;
    g_autoptr(Runner) runner = runner_new(count, &calls);
    reset(0);
    start(runner, &calls, &cached, 3);
    runner_cancel(runner, &calls);
    g_assert_true(runner_progress(runner, &calls)->cancelled);
    open_gates = ~0;
    start(runner, &calls, &cached, 3);
    g_assert_cmpint(runner_state(runner, &calls), ==, WORK_CANCELLED);
    g_assert_null(runner_await(runner, &calls));
    runner_resume(runner, &calls);
    g_assert_cmpint(calls, ==, 2);
    start(runner, &calls, &cached, 3);
    RUN_UNTIL(runner_await(runner, &calls));
    g_assert_cmpint(((Job *)runner_await(runner, &calls))->output, ==, 30);
    runner_clear_cache(runner);
    g_assert_null(runner_await(runner, &calls));
    RUN_UNTIL(n_freed == 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/runner/stale", test_stale_answer_is_dropped);
    g_test_add_func("/runner/cache", test_cache);
    g_test_add_func("/runner/cancel", test_cancel_and_resume);
    return g_test_run();
}
