/* A basis in doubles: GSL factors its nucleus, and every solve says how far it can be trusted. */
#pragma once

#include "linalg/estimate.h"
#include "model/equality-form.h"

typedef struct RoundedBasis RoundedBasis;

/* Whether every entry is of a size that doubles handle with no overflow or underflow. */
bool rounded_basis_can_hold(const EqualityForm *form);

RoundedBasis *rounded_basis_new(const EqualityForm *form);
void rounded_basis_free(RoundedBasis *basis);

/* A singular basis is no error: its solves are all in doubt. */
void rounded_basis_factor(RoundedBasis *basis, const int *basic);

/* x = B⁻¹b, x = B⁻¹Aⱼ and y = B⁻ᵀc. */
void rounded_basis_values(RoundedBasis *basis, Estimate *x);
void rounded_basis_column(RoundedBasis *basis, int column, Estimate *x);
void rounded_basis_solve_transposed(RoundedBasis *basis, const double *c, Estimate *y);

/* yᵀAⱼ */
Estimate rounded_basis_dot(const RoundedBasis *basis, const Estimate *y, int column);
