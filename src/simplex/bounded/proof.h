/* The exact verdict on an Lp. */
#pragma once

#include "simplex/bounded/exact-basis.h"

/* It holds only until the Lp is next changed or solved. */
typedef struct {
    const Lp *lp;
    Status status;
    Quotients *values; /* by position */
    Quotients *prices; /* by row */
} LpProof;

/* Checks the last basis in rationals. If it proves nothing, the solve goes on: by iterative
 * refinement, and failing that by exact pivots. NULL if cancelled. */
LpProof *lp_prove(Lp *lp);
void lp_proof_free(LpProof *proof);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LpProof, lp_proof_free)

/* The basic solution, for so many first columns. */
Vector *lp_proof_point(const LpProof *proof, int n_columns);
/* That of a row's column is the row's price. */
void lp_proof_reduced_cost(mpq_ptr result, const LpProof *proof, int column);
