/* Results as text for a terminal. */
#pragma once

#include "analysis/tour.h"
#include "report/notation.h"

/* Ranges may be NULL. */
char *text_of_solution(const Solution *solution, const Ranges *ranges, TypesetOptions options);
char *text_of_region(const Region *region, TypesetOptions options);
char *text_of_tour(const Tour *tour, TypesetOptions options, Notation notation,
                   bool shows_row_operations);
char *text_of_bases(const EqualityForm *form, const GPtrArray *bases, TypesetOptions options);
