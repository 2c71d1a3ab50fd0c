/* An Lp's tableau B⁻¹A in doubles, with a rigorous bound on the error of each entry. */
#pragma once

#include "linalg/estimate.h"
#include "simplex/bounded/lp.h"

typedef struct RoundedTableau RoundedTableau;

/* The basis must be regular, and is left as it is. If doubles cannot invert it, every doubt is
 * infinite. */
RoundedTableau *rounded_tableau_new(Lp *lp);
void rounded_tableau_free(RoundedTableau *tableau);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RoundedTableau, rounded_tableau_free)

/* By column. */
void rounded_tableau_row(const RoundedTableau *tableau, int position, Estimate *entries);
/* By position. */
void rounded_tableau_column(const RoundedTableau *tableau, int column, Estimate *entries);
