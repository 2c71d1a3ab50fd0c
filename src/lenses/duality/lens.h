/* The dual, weak duality by hand, and complementary slackness. */
#pragma once

#include "lens/lens.h"

extern const Lens duality_lens;
