/* What GLPK cannot say in CPLEX LP, and writes in a roundabout way. */
#pragma once

#include "formats/foreign/draft.h"

/* An equation with a column such as ~r_1 becomes the ranged row that it stands for. */
void glpk_restore_ranges(Draft *draft);
/* Adds the objective's constant, which stands in a comment. */
bool glpk_restore_constant(Draft *draft);
