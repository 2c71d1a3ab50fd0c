/* Where a search for the best integer point has ended. */
#pragma once

#include "model/problem.h"
#include "model/status.h"

/* The first three are those of Status. */
typedef enum {
    FINDING_OPTIMAL = STATUS_OPTIMAL,
    FINDING_INFEASIBLE = STATUS_INFEASIBLE,
    FINDING_UNBOUNDED = STATUS_UNBOUNDED,
    FINDING_LIMIT,
    FINDING_OPEN, /* the student has yet to choose */
} Finding;

typedef enum {
    TIE_UNKNOWN,
    TIE_NONE,
    TIE_FOUND,
} Tie;

/* A value of the objective. It is a number only if it is STATUS_OPTIMAL. */
typedef struct {
    Status status;
    mpq_t number;
} Level;

typedef struct {
    Problem *problem;
    Finding finding;
    Tie tie;
    int n_nodes;
    int node_limit; /* time, memory or Ctrl+C may stop it sooner */

    Vector *point; /* the best that was found, or NULL */
    Vector *ray;   /* if whole steps along it from the point improve without end */
    Level objective;
    Level bound; /* the best that is still possible */
} Standing;

/* At its limit, with no point and no bound yet. */
Standing *standing_new(const Problem *problem, int node_limit);
void standing_free(Standing *standing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Standing, standing_free)

/* Copies the point, which must be feasible, and the ray, which may be NULL. */
void standing_set_point(Standing *standing, const Vector *point, const Vector *ray);
/* The number may be NULL unless the status is STATUS_OPTIMAL. */
void level_set(Level *level, Status status, mpq_srcptr number);
