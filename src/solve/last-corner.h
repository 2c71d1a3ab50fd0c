/* Where a walk to an optimum ends, and whether there is anywhere else that it could have. */
#pragma once

#include "simplex/textbook/walk.h"

/* The last basis, moved on to a corner if a free variable has left it on an edge. NULL if
 * cancelled. */
Basis *walk_last_corner(const Walk *walk, Progress *progress);
/* For an optimal basis. */
bool basis_is_only_optimum(const Basis *basis, Progress *progress);
