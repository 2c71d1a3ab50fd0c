/* Results as JSON. The keys are a public contract, set out in docs/command-line.md. */
#pragma once

#include "analysis/ranges.h"
#include "geometry/region.h"

/* Ranges may be NULL. */
char *json_of_solution(const Solution *solution, const Ranges *ranges);
char *json_of_region(const Region *region);
char *json_of_walk(const Walk *walk);

/* A column's name in JSON: its variable's or its row's. */
char *json_column_name(const EqualityForm *form, int column);
