/* An Lp's basis, factored exactly. It holds only until the Lp is next changed or solved. */
#pragma once

#include "simplex/bounded/lp.h"

/* A vector over one denominator, since long fractions take long to put in lowest terms. */
typedef struct {
    Vector *numerators;
    mpq_t denominator;
} Quotients;

void quotients_free(Quotients *quotients);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Quotients, quotients_free)

typedef struct ExactBasis ExactBasis;

/* NULL if it is singular, or the work is cancelled. */
ExactBasis *exact_basis_new(Lp *lp);
void exact_basis_free(ExactBasis *basis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ExactBasis, exact_basis_free)

/* By position: the basic values, and the tableau's column B⁻¹Aⱼ. */
Quotients *exact_basis_values(ExactBasis *basis);
Quotients *exact_basis_column(ExactBasis *basis, int column);
/* By row: the prices B⁻ᵀc_B, and the row of B⁻¹ at that position. */
Quotients *exact_basis_prices(ExactBasis *basis);
Quotients *exact_basis_inverse_row(ExactBasis *basis, int position);

/* The bound that a nonbasic column is at, or NULL if it is free. */
mpq_srcptr lp_nonbasic_value(const Lp *lp, int column);
/* Aⱼᵀy, for a vector by row. */
void lp_column_dot(mpq_ptr result, const Lp *lp, int column, const Vector *by_row);
