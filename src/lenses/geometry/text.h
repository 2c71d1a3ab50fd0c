/* A region as text for a terminal. */
#pragma once

#include "geometry/region.h"
#include "text/typeset.h"

char *text_of_region(const Region *region, TypesetOptions options);
