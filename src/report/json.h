/* Results as JSON. The keys are a public contract, set out in docs/command-line.md. */
#pragma once

#include "analysis/tour.h"

/* Ranges may be NULL. */
char *json_of_solution(const Solution *solution, const Ranges *ranges);
char *json_of_region(const Region *region);
char *json_of_tour(const Tour *tour);
char *json_of_bases(const EqualityForm *form, const GPtrArray *bases);
/* For commands whose answer is a problem. */
char *json_of_text(const char *text);
