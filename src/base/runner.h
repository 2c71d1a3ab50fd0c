/* Runs jobs off the main thread. Each job has a slot, named by any address, and in a slot only the
 * newest counts: starting one cancels the one before, whose answer is then never seen.
 *
 * A job that is done within a frame or two is there as soon as runner_await() returns, so a drag
 * sees no delay. A longer one arrives from the main loop. */
#pragma once

#include "base/progress.h"

typedef struct {
    void (*run)(void *job, Progress *progress); /* on another thread */
    GDestroyNotify free;
    /* A task has one of these two. Either its job is handed to the owner of the slot and freed; or
     * it is cached, and one with equal inputs is not run again. */
    void (*deliver)(void *slot, void *job);
    GEqualFunc has_equal_inputs;
    bool is_plain_data; /* so that any thread may free it */
} Task;

typedef enum {
    WORK_IDLE,
    WORK_BUSY,
    WORK_CANCELLED,
} WorkState;

typedef struct Runner Runner;

/* It calls back when a cached job has arrived from the main loop, or is cancelled or resumed. */
Runner *runner_new(void (*changed)(void *data), void *data);
/* One that needs no main loop: each job is done in place, with this progress. */
Runner *runner_new_in_place(Progress *progress);
void runner_free(Runner *runner);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Runner, runner_free)

/* Takes the job. */
void runner_start(Runner *runner, const void *address, const Task *task, void *job);
/* The last cached job that was finished, or NULL. */
void *runner_peek(const Runner *runner, const void *address);
/* The same after a brief wait, once for each job. */
void *runner_await(Runner *runner, const void *address);
WorkState runner_state(const Runner *runner, const void *address);
/* Of the job that is running; otherwise all zeros. */
const Progress *runner_progress(const Runner *runner, const void *address);

/* A cached job stays cancelled until other inputs are asked for, or it is resumed. */
void runner_cancel(Runner *runner, const void *address);
void runner_resume(Runner *runner, const void *address);
/* Cancels and forgets every cached job, without calling back. */
void runner_clear_cache(Runner *runner);
