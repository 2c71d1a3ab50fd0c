/* The simplex method, step by step. */
#pragma once

#include "lens/lens.h"

extern const Lens simplex_lens;
