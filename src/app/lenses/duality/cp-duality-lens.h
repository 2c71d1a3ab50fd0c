/* The Duality lens: the dual's region beside the primal's, and three pages about the two. */
#pragma once

#include "app/lenses/cp-paged-lens.h"

#define CP_TYPE_DUALITY_LENS (cp_duality_lens_get_type())
G_DECLARE_FINAL_TYPE(CpDualityLens, cp_duality_lens, CP, DUALITY_LENS, CpPagedLens)
