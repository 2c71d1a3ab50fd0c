/* The only lens that holds to integer variables and unions. */
#pragma once

#include "lens/lens.h"

extern const Lens integer_lens;
