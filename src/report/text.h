/* Results as text for a terminal. */
#pragma once

#include "analysis/moment.h"
#include "analysis/trial.h"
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
