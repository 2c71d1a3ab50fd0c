/* The factors of a basis matrix B, in doubles. Its singletons are peeled off, the nucleus that is
 * left gets LU factors, and each later pivot adds an elementary matrix: the product form. */
#pragma once

#include "linalg/matrix.h"
#include "linalg/peeling.h"

typedef struct Factors Factors;

Factors *factors_new(int size);
void factors_free(Factors *factors);

/* B is those columns. Returns false if a pivot is no larger than the least allowed. Then *flaw has
 * a position whose column depends on others, and a row whose unit column can take its place. */
bool factors_compute(Factors *factors, const Matrix *columns, const int *basic, double least,
                     Pivot *flaw);
/* Puts the column a in that position, given B⁻¹a. */
void factors_update(Factors *factors, int position, const double *solved);
int factors_count_updates(const Factors *factors);
void factors_undo_updates(Factors *factors, int n_kept);
/* Roughly how many operations it takes to factor afresh. */
double factors_work(const Factors *factors);
/* Whether the updates have come to cost more than factoring afresh would. */
bool factors_are_worn(const Factors *factors);

/* Each replaces v: by B⁻¹v, or by B⁻ᵀv. */
void factors_solve(Factors *factors, double *v);
void factors_solve_transposed(Factors *factors, double *v);
