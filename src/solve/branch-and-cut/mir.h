/* Mixed-integer rounding. Gomory's mixed-integer cut is the case of a row of the tableau.
 *
 * The model must be whole. All the arithmetic is then on whole numbers that doubles hold exactly,
 * so a cut is exactly valid. One whose numbers would be too long is not made. */
#pragma once

#include "solve/branch-and-cut/model.h"

typedef struct {
    double *terms; /* by variable: terms · x ≤ rhs */
    double rhs;
    int length;
    double norm;
    double efficacy; /* how far the point is beyond it */
} RoundedCut;

/* Adds up whole multiples of the rows, measures each variable and each row's sum from the bound
 * that is nearest to its value, divides by the whole divisor, and rounds. The values are by column
 * of the Lp. Returns NULL if that gives no cut. */
RoundedCut *mir_cut(const Model *model, const Interval *bounds, const double *values,
                    const double *multipliers, double divisor);
void rounded_cut_free(RoundedCut *cut);
Constraint *rounded_cut_constraint(const RoundedCut *cut, int n_variables);
