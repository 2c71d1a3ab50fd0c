/* Constraints that lose no integer point, but hold fewer of the others. */
#pragma once

#include "base/progress.h"
#include "model/discrete.h"

bool constraint_is_over_integers(const Constraint *constraint, const Problem *problem);
/* Scales terms and right-hand side together, to coprime integers. */
void constraint_make_primitive(Constraint *constraint);
/* For one over integers: makes the terms coprime integers, and rounds the right-hand side inward.
 * An equation that cannot hold becomes 0 = 1. */
void constraint_round_inward(Constraint *constraint);

/* With every such constraint rounded, a limit on the number of items in each knapsack, and for two
 * integer variables, the integer hull's edges.
 * NULL if cancelled. */
Problem *problem_tighten(const Problem *problem, const Progress *progress);
