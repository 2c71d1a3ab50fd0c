/* Weak duality by hand: a slider for each multiplier, and the bound that they prove. */
#pragma once

#include "app/lenses/duality/cp-duality-page.h"

#define CP_TYPE_BOUND_PAGE (cp_bound_page_get_type())
G_DECLARE_FINAL_TYPE(CpBoundPage, cp_bound_page, CP, BOUND_PAGE, CpDualityPage)
