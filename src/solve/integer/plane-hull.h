/* The integer hull of a region in the plane, in time that grows with the digits of its numbers and
 * not with its size.
 *
 * Each corner that is not a lattice point gives way to the integer hull of its own cone, which
 * Euclid's algorithm finds; and so on, until every corner is one. The idea is Harvey's (1999). */
#pragma once

#include "geometry/region.h"
#include "model/discrete.h"

/* Whether the problem has two variables, both integer. */
bool plane_hull_suits(const Problem *problem);
/* Unions are left out. NULL if cancelled. */
Region *plane_hull_new(const Problem *problem, const Progress *progress);
