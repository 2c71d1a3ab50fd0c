/* Results as JSON. The keys are a public contract, set out in docs/command-line.md. */
#pragma once

#include "analysis/margins.h"
#include "analysis/moment.h"
#include "analysis/trial.h"
#include "integer/cutting.h"

/* Ranges may be NULL. */
char *json_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *margins);
/* The hull is that of a problem with integer variables or unions, or NULL. */
char *json_of_region(const Region *region, const Region *hull);
char *json_of_tour(const Tour *tour);
char *json_of_bases(const EqualityForm *form, const GPtrArray *bases);
/* For commands whose answer is a problem. */
char *json_of_text(const char *text);

/* json-what-if.c */

/* The moment may be NULL. */
char *json_of_what_if(const WhatIf *what_if, const Moment *moment);
char *json_of_pairing(const Duality *duality);
char *json_of_bound(const Duality *duality, const Vector *y);
char *json_of_trial(const Trial *trial);

/* json-integer.c */

/* The prices, ranges and margins are the relaxation's. The last two may be NULL. */
char *json_of_search(const Search *search, const Solution *relaxed, const Ranges *ranges,
                     const GPtrArray *margins);
char *json_of_tree(const Search *search);
char *json_of_cutting(const Cutting *cutting, Finding finding);
