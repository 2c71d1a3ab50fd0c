/* LU factors of a square matrix of doubles. Markowitz's rule picks pivots that cause little fill.
 * Once what is left is dense, GSL factors it, and solves with it. */
#pragma once

#include "linalg/matrix.h"
#include "linalg/peeling.h"

typedef struct SparseLu SparseLu;

SparseLu *sparse_lu_new(void);
void sparse_lu_free(SparseLu *lu);

/* Returns false if some column is left with no pivot larger than the least allowed. Then *flaw has
 * that column, and a row that has had no pivot. */
bool sparse_lu_compute(SparseLu *lu, const Matrix *columns, double least, Pivot *flaw);
/* Roughly how many operations that took. */
double sparse_lu_work(const SparseLu *lu);

/* Both use up the right-hand side. */
void sparse_lu_solve(SparseLu *lu, double *rhs, double *solution);
void sparse_lu_solve_transposed(SparseLu *lu, double *rhs, double *solution);
