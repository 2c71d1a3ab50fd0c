/* Results as text for a terminal. */
#pragma once

#include "analysis/moment.h"
#include "analysis/trial.h"
#include "integer/cutting.h"
#include "report/notation.h"

/* Ranges and margins may be NULL. */
char *text_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *margins,
                       TypesetOptions options);
char *text_of_region(const Region *region, TypesetOptions options);
char *text_of_tour(const Tour *tour, TypesetOptions options, Notation notation,
                   bool shows_row_operations);
char *text_of_bases(const EqualityForm *form, const GPtrArray *bases, TypesetOptions options);

/* The moment may be NULL, unless the tableau is wanted. */
char *text_of_what_if(const WhatIf *what_if, const Moment *moment, TypesetOptions options,
                      bool shows_tableau);
char *text_of_pairing(const Duality *duality, TypesetOptions options);
char *text_of_bound(const Duality *duality, const Vector *y, TypesetOptions options);
char *text_of_trial(const Trial *trial, TypesetOptions options);

/* text-integer.c */

char *text_of_search(const Search *search, const Solution *relaxed, TypesetOptions options);
/* The hull may be NULL, past its limits. */
char *text_of_hull(const Region *hull, const Region *relaxation, TypesetOptions options);
char *text_of_tree(const Search *search, TypesetOptions options);
char *text_of_cutting(const Cutting *cutting, TypesetOptions options, Notation notation);
