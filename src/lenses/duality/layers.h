/* What the Duality lens draws: in the primal's plot, and in the dual's beside it. */
#pragma once

#include "figures/plot/plot.h"
#include "lenses/duality/slackness-check.h"

/* The inequality that the multipliers give, and the level of the objective that it proves out of
 * reach. */
void layer_combination(Plot *plot, const Dual *dual, const Vector *y);
/* The point that is tested, and the better direction if there is one. */
void layer_slackness(Plot *plot, const SlacknessCheck *check);

/* The part of the dual's plane that is worth showing. */
Box duality_frame(const Duality *duality);
/* In the dual's plot: the dual basic solution of each step, up to a place between two steps. */
void layer_dual_solutions(Plot *plot, const Duality *duality, double position);
/* In the dual's plot: any y, marked as feasible or not. */
void layer_prices(Plot *plot, const Vector *y);
