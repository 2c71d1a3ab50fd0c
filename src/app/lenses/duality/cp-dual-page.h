/* The dual written out, the rule for each sign, the two outcomes, and the walk seen from the dual.
 */
#pragma once

#include "app/lenses/duality/cp-duality-page.h"

#define CP_TYPE_DUAL_PAGE (cp_dual_page_get_type())
G_DECLARE_FINAL_TYPE(CpDualPage, cp_dual_page, CP, DUAL_PAGE, CpDualityPage)
