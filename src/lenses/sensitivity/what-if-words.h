/* A what-if in sentences. The typesetter is for the change's problem. Any of them may be "". */
#pragma once

#include "lenses/sensitivity/at-theta.h"
#include "text/typeset.h"

/* meaning-words.c */

/* What the change means in plain words: the worth of a unit more and of a unit less, a new variable
 * priced out, whether a new row cuts, or the θ that would give the problem an optimum. */
const char *words_meaning(Typeset *set, const WhatIf *what_if);

/* what-if-words.c */

/* "z(θ) = 544 + 8/5 θ" and "for −40 ≤ θ ≤ 95/2", of the basis that is optimal as written. */
const char *words_home_formula(Typeset *set, const WhatIf *what_if);
const char *words_home_range(Typeset *set, const WhatIf *what_if);
/* What limits an end of that range, and what lies beyond. */
const char *words_end(Typeset *set, const WhatIf *what_if, End end);
/* The range that the 100% rule guarantees. */
const char *words_safe_range(Typeset *set, const WhatIf *what_if);

/* "With θ = 20, z = 576 at x₁ = 24, x₂ = 68." */
const char *words_result(Typeset *set, const AtTheta *at_theta);
/* Whether the basis holds at θ; if not, what has taken its place and how far off its prices are. */
const char *words_outcome(Typeset *set, const AtTheta *at_theta);
/* The 100% rule's verdict at θ, beside the truth. */
const char *words_share(Typeset *set, const AtTheta *at_theta);
