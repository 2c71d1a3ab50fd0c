/* The simplex method, step by step. */
#pragma once

#include "app/lenses/cp-lens.h"

#define CP_TYPE_SIMPLEX_LENS (cp_simplex_lens_get_type())
G_DECLARE_FINAL_TYPE(CpSimplexLens, cp_simplex_lens, CP, SIMPLEX_LENS, CpLens)
