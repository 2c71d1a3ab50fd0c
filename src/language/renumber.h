/* Changes the numbers of an expression where they stand. Private to the .lpp editor. */
#pragma once

#include "language/patch.h"
#include "language/style.h"

/* Each adds replacements to the patch, or returns false when a term would have to come or go. */
bool renumber_constraint(Patch *patch, const Style *style, const Constraint *original,
                         const Constraint *target);
bool renumber_objective(Patch *patch, const Style *style, const Sparse *costs);
