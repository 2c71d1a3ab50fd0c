/* A what-if in tables. The typesetter is for the change's problem. */
#pragma once

#include "lenses/sensitivity/at-theta.h"
#include "lenses/simplex/notation.h"

/* The inequalities in θ that keep the home basis optimal, each solved for θ, with those that set
 * the range's ends marked. NULL if there are none. */
Table *table_of_conditions(Typeset *set, const WhatIf *what_if);
/* Each piece with its formula, slope and basis. Row keys are pieces. */
Table *table_of_pieces(Typeset *set, const WhatIf *what_if);
/* The tableau with θ in it. NULL when it is too large to show, or there is none. */
Table *table_of_theta_tableau(Typeset *set, const ThetaTableau *tableau, Notation notation);
