/* The plot in words, for those who cannot see it. */
#pragma once

#include "figures/plot/plot.h"

/* What is selected, and then whatever is not hidden. The iso-line's level may be NULL. */
const char *words_plot(Typeset *set, const Study *study, const PlotState *state,
                       mpq_srcptr iso_level);
