/* What the Sensitivity lens draws: in the plot, and as the curve of z(θ). */
#pragma once

#include "figures/plot/plot.h"
#include "lenses/sensitivity/at-theta.h"

/* The plot shows the changed problem. This adds the original, and the allowable range: the band
 * that a line may sweep, the wedge in which it may turn, or the fan in which c may swing. */
void layer_range(Plot *plot, const WhatIf *what_if);
/* Says so when the plot is a slice, at a new variable's value. */
void layer_slice(Plot *plot, const AtTheta *at_theta);
/* The path of the optimum, heavier where it has been on the way from 0 to θ. */
void layer_trail(Plot *plot, const WhatIf *what_if, mpq_srcptr theta);

/* All three; but with a place in the dual pivots of a new row, those instead of the trail. */
void layer_at_theta(Plot *plot, const AtTheta *at_theta, double pivot);

/* Of the optimum by θ. */
Figure *curve_new(const AtTheta *at_theta);
