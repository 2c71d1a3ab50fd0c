/* Is this point optimal? The answer by complementary slackness, as a student would find it. */
#pragma once

#include "lenses/duality/duality.h"

typedef enum {
    SLACKNESS_INFEASIBLE,
    SLACKNESS_OPTIMAL,
    SLACKNESS_NO_PRICES,  /* no y meets the equations that complementary slackness asks for */
    SLACKNESS_BAD_PRICES, /* those that do are not feasible in the dual */
} SlacknessKind;

typedef struct {
    const Duality *duality; /* which must outlive it */
    Vector *point;
    SlacknessKind kind;
    Vector *y;      /* the proof, or one solution of the equations; else NULL */
    bool is_only_y; /* the equations have no other */
    int broken;     /* the primal's constraint that the point breaks, or the dual's that y does */

    /* For a feasible point that is not optimal: */
    Vector *direction;
    Vector *better; /* where that direction meets a constraint; NULL if it never does */
} SlacknessCheck;

/* NULL if cancelled. */
SlacknessCheck *slackness_check_new(const Duality *duality, const Vector *point,
                                    Progress *progress);
void slackness_check_free(SlacknessCheck *check);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlacknessCheck, slackness_check_free)

/* Whether a dual variable's constraint is slack at the point, so that the variable must be 0. */
bool slackness_forces_zero(const SlacknessCheck *check, int dual_variable);
/* Whether a primal variable's dual row must hold as an equation. */
bool slackness_forces_equation(const SlacknessCheck *check, int variable);
