/* A what-if at one θ: the changed problem, solved afresh, and what there is to show of it. */
#pragma once

#include "analysis/tour.h"
#include "analysis/what-if.h"

typedef struct {
    WhatIf *what_if;
    mpq_t theta;
    Study *changed;
    /* The one to plot: the same, or for a new variable, the slice at that variable's best value. */
    Study *shown;
    ThetaTableau *tableau; /* of the basis that gives the verdict; NULL at a lone θ */
    Route repair;          /* the dual pivots that a new row calls for; else its walk is NULL */
} Moment;

/* NULL if cancelled. */
Moment *moment_new(const WhatIf *what_if, mpq_srcptr theta, Progress *progress);
void moment_free(Moment *moment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Moment, moment_free)

/* Whether it has a picture on the axes of the problem as it is written. */
bool moment_can_be_drawn(const Moment *moment);
