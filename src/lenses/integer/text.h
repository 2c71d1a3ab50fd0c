/* Searches and cuts as text for a terminal. */
#pragma once

#include "geometry/region.h"
#include "lenses/integer/cutting.h"
#include "lenses/simplex/notation.h"

char *text_of_search(const Search *search, const Solution *relaxed, TypesetOptions options);
/* The hull may be NULL, past its limits. */
char *text_of_hull(const Region *hull, const Region *relaxation, TypesetOptions options);
char *text_of_tree(const Search *search, TypesetOptions options);
char *text_of_cutting(const Cutting *cutting, TypesetOptions options, Notation notation);
