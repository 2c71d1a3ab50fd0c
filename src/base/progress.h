/* The link between a long computation and the thread that waits for it. NULL means nobody waits. */
#pragma once

#include "base/failure.h"
#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    atomic_bool cancelled;
    atomic_int pivots;

    /* Of branch and bound: */
    atomic_int nodes;
    atomic_bool has_incumbent;
    atomic_bool has_bound;
    _Atomic double incumbent;
    _Atomic double bound;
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

static inline void progress_report_incumbent(Progress *progress, double objective)
{
    if (progress) {
        progress->incumbent = objective;
        progress->has_incumbent = true;
    }
}

static inline void progress_report_bound(Progress *progress, double objective)
{
    if (progress) {
        progress->bound = objective;
        progress->has_bound = true;
    }
}

/* The count of pivots; or of nodes, with the incumbent, the bound and the gap. */
char *progress_describe(const Progress *progress, const char *separator);
/* Returns false, with a FAILURE_CANCELLED, if the work has been cancelled. */
bool progress_check(const Progress *progress, GError **error);
