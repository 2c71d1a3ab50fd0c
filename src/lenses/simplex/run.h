/* A walk as somebody has asked to see it, with all that its views need. Like a study, it is made
 * in one go on any thread, and never changes. */
#pragma once

#include "lenses/simplex/bases.h"
#include "solve/study.h"

typedef struct {
    WalkOptions walk; /* its start and choices are filled in from the two arrays here */
    GArray *start;    /* of int: the columns to start from; NULL for the method's own start */
    GArray *choices;
    bool compares_rules;
} RunRequest;

typedef struct {
    Walk *walk;
    GPtrArray *points;      /* of Vector, by step; NULL for a problem too large to follow so */
    GPtrArray *path;        /* the same in the picture, if there is one */
    const Problem *problem; /* in which its points are feasible or not; NULL for the plot's own */
} Route;

/* Its walk is NULL if the work is cancelled. */
Route route_follow(const Study *study, const WalkOptions *options, Progress *progress);
void route_clear(Route *route);

typedef struct {
    Study *study;
    Route route;
    Route by_rule[N_RULES]; /* their walks are NULL unless rules are compared */
    GArray *start_columns;
    Start *start; /* if one was asked for; the walk uses it only if it can */
    bool uses_start;
    Certificate *proof; /* of the ending, checked; NULL when that is no verdict */
} SimplexRun;

/* NULL if cancelled. */
SimplexRun *simplex_run_new(const Study *study, const RunRequest *request, Progress *progress);
void simplex_run_free(SimplexRun *simplex);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SimplexRun, simplex_run_free)
