/* Is this point optimal? The answer by complementary slackness, as a student would find it. */
#pragma once

#include "analysis/duality.h"

typedef enum {
    TRIAL_INFEASIBLE,
    TRIAL_OPTIMAL,
    TRIAL_NO_PRICES,  /* no y meets the equations that complementary slackness asks for */
    TRIAL_BAD_PRICES, /* those that do are not feasible in the dual */
} TrialKind;

typedef struct {
    Duality *duality;
    Vector *point;
    TrialKind kind;
    Vector *y;      /* the proof, or one solution of the equations; else NULL */
    bool is_only_y; /* the equations have no other */
    int broken;     /* the primal's constraint that the point breaks, or the dual's that y does */

    /* For a feasible point that is not optimal: */
    Vector *direction;
    Vector *better; /* where that direction meets a constraint; NULL if it never does */
} Trial;

/* NULL if cancelled. */
Trial *trial_new(const Duality *duality, const Vector *point, Progress *progress);
void trial_free(Trial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trial, trial_free)

/* Whether a dual variable's constraint is slack at the point, so that the variable must be 0. */
bool trial_forces_zero(const Trial *trial, int dual_variable);
/* Whether a primal variable's dual row must hold as an equation. */
bool trial_forces_equation(const Trial *trial, int variable);
