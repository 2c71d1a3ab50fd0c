/* The Integer lens: the only one that holds to integer variables and unions. */
#pragma once

#include "app/lenses/cp-paged-lens.h"

#define CP_TYPE_INTEGER_LENS (cp_integer_lens_get_type())
G_DECLARE_FINAL_TYPE(CpIntegerLens, cp_integer_lens, CP, INTEGER_LENS, CpPagedLens)
