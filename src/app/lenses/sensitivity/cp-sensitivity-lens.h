/* Shadow prices and allowable ranges, with θ to slide through them. */
#pragma once

#include "app/lenses/cp-lens.h"

#define CP_TYPE_SENSITIVITY_LENS (cp_sensitivity_lens_get_type())
G_DECLARE_FINAL_TYPE(CpSensitivityLens, cp_sensitivity_lens, CP, SENSITIVITY_LENS, CpLens)
