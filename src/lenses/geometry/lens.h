/* The region, its corners, and the cones of tight constraints. */
#pragma once

#include "lens/lens.h"

extern const Lens geometry_lens;
