/* The sensitivity report and sweeps as JSON. The keys are a public contract, set out in
 * docs/command-line.md. */
#pragma once

#include "lenses/sensitivity/at-theta.h"
#include "lenses/sensitivity/ranges.h"
#include "text/json.h"

/* Ranges may be NULL. */
char *json_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *one_sided);
/* The result at θ may be NULL. */
char *json_of_what_if(const WhatIf *what_if, const AtTheta *at_theta);

/* An end of a range, as base + θ or ±inf. */
void json_add_limit(Json *json, const char *key, const Range *range, End end, mpq_srcptr base);
/* The variables and constraints at a point, which may be NULL, with the solution's prices. */
void json_add_values(Json *json, const Vector *point, const Solution *solution,
                     const Ranges *ranges, const GPtrArray *one_sided);
void json_add_solution(Json *json, const Solution *solution);
