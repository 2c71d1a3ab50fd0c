/* A region as JSON. The keys are a public contract, set out in docs/command-line.md. */
#pragma once

#include "geometry/region.h"

/* The hull is that of a problem with integer variables or unions, or NULL. */
char *json_of_region(const Region *region, const Region *hull);
