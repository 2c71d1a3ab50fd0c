/* A what-if at one θ: the changed problem, solved afresh, and what there is to show of it. */
#pragma once

#include "lenses/sensitivity/what-if.h"
#include "lenses/simplex/run.h"

typedef struct {
    const WhatIf *what_if; /* which must outlive it */
    mpq_t theta;
    Study *changed;
    /* The one to plot: the same, or for a new variable, the slice at that variable's best value. */
    Study *shown;
    ThetaTableau *tableau; /* of the basis that gives the verdict; NULL at a lone θ */
    Route repair;          /* the dual pivots that a new row calls for; else its walk is NULL */
} AtTheta;

/* NULL if cancelled. */
AtTheta *at_theta_new(const WhatIf *what_if, mpq_srcptr theta, Progress *progress);
void at_theta_free(AtTheta *at_theta);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AtTheta, at_theta_free)

/* Whether it has a picture on the axes of the problem as it is written. */
bool at_theta_can_be_drawn(const AtTheta *at_theta);
