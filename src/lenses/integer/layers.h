/* What the Integer lens draws in the plot. */
#pragma once

#include "figures/plot/plot.h"
#include "lenses/integer/cut-check.h"
#include "lenses/integer/cutting.h"

/* The best integer point, and the lattice points round the relaxation's. The standing may be NULL.
 */
Box box_of_optima(const Study *study, const Standing *standing);

/* The pieces of the unions, and their rows, which can be dragged. */
void layer_pieces(Plot *plot);
void layer_hull(Plot *plot, const Region *hull);
/* The true optimum, the gap, and where rounding lands. The standing may be NULL. */
void layer_optima(Plot *plot, const Standing *standing);

/* The cuts so far and the slivers they removed, at a place between two frames. */
void layer_cuts(Plot *plot, const Cutting *cutting, const GArray *frames, double position);
void layer_cut_check(Plot *plot, const CutCheck *check);
/* What is left of the region after the step, with one node's piece lit. That may be NULL. */
void layer_nodes(Plot *plot, const Search *search, int step, const Node *lit);
