/* Duality as JSON. The keys are a public contract, set out in docs/command-line.md. */
#pragma once

#include "lenses/duality/slackness-check.h"

char *json_of_pairing(const Duality *duality);
char *json_of_bound(const Duality *duality, const Vector *y);
char *json_of_slackness(const SlacknessCheck *check);
