/* Duality as text for a terminal. */
#pragma once

#include "lenses/duality/slackness-check.h"
#include "text/typeset.h"

char *text_of_pairing(const Duality *duality, TypesetOptions options);
char *text_of_bound(const Duality *duality, const Vector *y, TypesetOptions options);
char *text_of_slackness(const SlacknessCheck *check, TypesetOptions options);
