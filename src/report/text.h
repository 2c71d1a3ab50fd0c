/* Results as text for a terminal. */
#pragma once

#include "analysis/ranges.h"
#include "geometry/region.h"
#include "report/typeset.h"

/* Ranges may be NULL. */
char *text_of_solution(const Solution *solution, const Ranges *ranges, TypesetOptions options);
char *text_of_region(const Region *region, TypesetOptions options);
char *text_of_walk(const Walk *walk, TypesetOptions options);
