/* LU factors of a square matrix of rationals, with pivots chosen to keep them sparse. */
#pragma once

#include "base/progress.h"
#include "base/vector.h"

typedef struct ExactLu ExactLu;

/* The rows are Sparse. NULL if the matrix is singular or the work is cancelled. */
ExactLu *exact_lu_new(const GPtrArray *rows, const Progress *progress);
void exact_lu_free(ExactLu *lu);

/* Each returns the solution and uses up the right-hand side. */
Vector *exact_lu_solve(const ExactLu *lu, Vector *rhs);
Vector *exact_lu_solve_transposed(const ExactLu *lu, Vector *rhs);
