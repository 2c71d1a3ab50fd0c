/* Searches and cuts as JSON. The keys are a public contract, set out in docs/command-line.md. */
#pragma once

#include "lenses/integer/cutting.h"
#include "lenses/sensitivity/ranges.h"

/* The prices, ranges and one-sided prices are the relaxation's. The last two may be NULL. */
char *json_of_standing(const Standing *standing, const Solution *relaxed, const Ranges *ranges,
                       const GPtrArray *one_sided);
char *json_of_tree(const Search *search);
char *json_of_cutting(const Cutting *cutting, Finding finding);
