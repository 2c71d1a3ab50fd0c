/* Exact solves with a large sparse matrix, by Dixon's p-adic lifting. Elimination in rationals
 * makes every entry of the factors as long as the answer. Here the factors are taken modulo a prime
 * p, the answer is found a base-p digit at a time, and its fractions are recovered and checked at
 * the end. */
#pragma once

#include "base/vector.h"

typedef struct Lifting Lifting;

/* The rows are Sparse. NULL if the matrix is singular modulo p, as nearly no regular one is. */
Lifting *lifting_new(const GPtrArray *rows);
void lifting_free(Lifting *lifting);

/* The solution's numerators, over a positive denominator. They need not be in lowest terms. */
Vector *lifting_solve(const Lifting *lifting, bool is_transposed, const Vector *rhs,
                      mpz_ptr denominator);
