/* Walks and bases as JSON. The keys are a public contract, set out in docs/command-line.md. */
#pragma once

#include "lenses/simplex/run.h"
#include "text/json.h"

char *json_of_run(const SimplexRun *simplex);
char *json_of_bases(const EqualityForm *form, const GPtrArray *bases);
void json_add_walk(Json *json, const Walk *walk);
