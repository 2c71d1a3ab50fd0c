/* Shadow prices and allowable ranges, with θ to slide through them. */
#pragma once

#include "lens/lens.h"

extern const Lens sensitivity_lens;
