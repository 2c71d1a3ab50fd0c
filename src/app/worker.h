/* Runs jobs off the main thread, of which only the newest counts.
 *
 * A job that is done within a frame or two is handed back before worker_submit() returns, so a
 * drag sees no delay. A longer one is handed back from the main loop, unless a newer job or
 * worker_cancel() has come first. */
#pragma once

#include "base/progress.h"

typedef struct {
    void (*run)(void *job, Progress *progress); /* on another thread */
    void (*deliver)(void *owner, void *job);
    GDestroyNotify free_job;
} WorkerFunctions;

typedef struct Worker Worker;

Worker *worker_new(const WorkerFunctions *functions, void *owner);
void worker_free(Worker *worker);

/* Takes the job. */
void worker_submit(Worker *worker, void *job);
/* The two halves of submitting, between which other work can be done. */
void worker_start(Worker *worker, void *job);
void worker_await(Worker *worker);
void worker_cancel(Worker *worker);
bool worker_is_busy(const Worker *worker);
int worker_count_pivots(const Worker *worker);
int worker_count_nodes(const Worker *worker);
