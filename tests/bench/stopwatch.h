/* Times whole programs. */
#pragma once

#include <glib.h>

typedef struct {
    double seconds;
    double megabytes; /* at its peak */
    char *out;
    int status; /* −1 if it could not be run, or did not exit */
} Timing;

/* The fastest of that many runs. */
Timing time_program(const char *const *argv, int n_runs);
void timing_clear(Timing *timing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Timing, timing_clear)
