/* The report and sweeps as text for a terminal. */
#pragma once

#include "lenses/sensitivity/at-theta.h"
#include "lenses/sensitivity/ranges.h"
#include "text/typeset.h"

/* Ranges and margins may be NULL. */
char *text_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *one_sided,
                       TypesetOptions options);
/* The moment may be NULL, unless the tableau is wanted. */
char *text_of_what_if(const WhatIf *what_if, const AtTheta *at_theta, TypesetOptions options,
                      bool shows_tableau);
