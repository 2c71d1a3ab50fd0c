/* The basis just past a breakpoint of a large problem, from warm pivots of an Lp. */
#pragma once

#include "lenses/sensitivity/parametric.h"

/* For a large problem, and a change of its right-hand sides or its costs. */
bool look_ahead_suits(const Change *change, const EqualityForm *form);
/* The basic columns that settle the problem a small step from the place, and what they prove there.
 * Another breakpoint may lie between, so at the place itself they are only a guess. NULL if there
 * is none. */
int *look_ahead(const Change *change, const Basis *basis, Beside place, Verdict *claim,
                Progress *progress);
