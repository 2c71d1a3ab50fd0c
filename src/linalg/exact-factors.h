/* The factors of a basis matrix B, in rationals. Its singletons are peeled off. A small nucleus is
 * then factored as it is, and a large one modulo a prime. */
#pragma once

#include "base/progress.h"
#include "base/vector.h"

typedef struct ExactFactors ExactFactors;

/* The columns are Sparse, and the array is kept. NULL if B is singular or the work is cancelled. */
ExactFactors *exact_factors_new(GPtrArray *columns, const Progress *progress);
void exact_factors_free(ExactFactors *factors);

/* B⁻¹v or B⁻ᵀv, times a positive whole number that clears the long denominators. Putting each entry
 * in lowest terms would take longer than the solve. The number is a multiple of what the
 * denominator is at first, and replaces it. A denominator from an earlier solve halves the work. */
Vector *exact_factors_solve(const ExactFactors *factors, bool is_transposed, const Vector *v,
                            mpq_ptr denominator);
