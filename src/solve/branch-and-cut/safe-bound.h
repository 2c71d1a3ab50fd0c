/* A lower bound on the objective that no rounding can spoil, after Neumaier and Shcherbina (2004).
 *
 * Whatever the prices y are, cᵀx = (c − Aᵀy)ᵀx + yᵀAx, and the bounds on x and on Ax limit each
 * term. So the prices need not be right: only this sum must be safe. */
#pragma once

#include "solve/branch-and-cut/model.h"

typedef struct {
    /* weight × objective ≥ least. With a weight of 0, a least above 0 shows that there is no point.
     */
    double weight;
    double least;
    double *rates;  /* by variable: weight × c − Aᵀy */
    double *errors; /* how far each may be off */
} SafeBound;

/* Sets all but the weight, which must be whole. Prices of the wrong sign for their row are changed
 * to 0. If they are all whole, the result is exact in a whole model of ordinary size. */
void safe_bound_compute(SafeBound *bound, const Model *model, const Interval *bounds,
                        double *prices, bool are_whole);

/* If the numbers are all close to fractions with one small denominator, returns that and leaves
 * their numerators. Otherwise returns 0. */
double clear_denominators(double *numbers, int count);
