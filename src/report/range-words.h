/* What happens as θ is added to a right-hand side or a cost. */
#pragma once

#include "analysis/study.h"
#include "report/typeset.h"

/* "making: 3x₁ + x₂ ≤ 120 + θ", or "z = (7 + θ)x₁ + 6x₂". */
const char *words_parameter(Typeset *set, Parameter parameter);
/* "z(θ) = 544 + 8/5 θ", for the basis that is optimal in the changed problem. */
const char *words_objective_formula(Typeset *set, const Solution *changed, Parameter parameter,
                                    mpq_srcptr theta);
/* "−40 ≤ θ ≤ 95/2" */
const char *words_theta_range(Typeset *set, const Range *range);
/* Whether the basis holds at θ, and if not, what has taken its place. */
const char *words_theta_outcome(Typeset *set, const Study *original, const Solution *changed,
                                Parameter parameter, mpq_srcptr theta);

/* "At θ = 20: z = 576 at x₁ = 24, x₂ = 68". Beyond the range, with the formula that holds there. */
const char *words_theta_result(Typeset *set, const Solution *changed, Parameter parameter,
                               mpq_srcptr theta, bool is_beyond);
