/* The link between a long computation and the thread that waits for it. NULL means nobody waits. */
#pragma once

#include "base/failure.h"
#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    atomic_bool cancelled;
    atomic_int pivots;
    atomic_int nodes; /* of branch and bound */
} Progress;

static inline bool progress_is_cancelled(const Progress *progress)
{
    return progress && progress->cancelled;
}

static inline void progress_count_pivot(Progress *progress)
{
    if (progress)
        progress->pivots++;
}

static inline void progress_count_node(Progress *progress)
{
    if (progress)
        progress->nodes++;
}

/* Returns false, with a FAILURE_CANCELLED, if the work has been cancelled. */
bool progress_check(const Progress *progress, GError **error);
