/* A change put to a study: how far the optimal basis bears it, and what happens beyond. Like a
 * study, it is made in one go on any thread, and never changes. */
#pragma once

#include "lenses/sensitivity/sweep.h"
#include "solve/study.h"

typedef struct {
    Study *study;
    Change *change;
    Family *family;
    Sweep *sweep;

    /* All NULL unless the study has an optimum: */
    ThetaTableau *home; /* its basis, with the slack of a new row */
    Range *range;       /* in which that is optimal; for what is new, it need not hold θ = 0 */
    Range *safe;        /* by the 100% rule, which is only for a direction */
} WhatIf;

/* Takes the change.  NULL if cancelled. */
WhatIf *what_if_new(const Study *study, Change *change, Progress *progress);
void what_if_free(WhatIf *what_if);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WhatIf, what_if_free)

static inline bool what_if_is_home(const WhatIf *what_if, mpq_srcptr theta)
{
    return what_if->range && range_has(what_if->range, theta);
}

/* The 100% rule's sum at θ: each change as a part of its own allowable one. Returns false if one
 * of them allows no change that way. There must be a safe range. */
bool what_if_share(mpq_ptr share, const WhatIf *what_if, mpq_srcptr theta);

/* The height at θ of the tangent that the home basis has at 0, which is what its prices promise.
 * Returns false if there is none. */
bool what_if_promise(mpq_ptr value, const WhatIf *what_if, mpq_srcptr theta);
