/* The optima and the gap, the hull, and for unions, the mixed-integer formulation. */
#pragma once

#include "app/lenses/integer/cp-integer-page.h"

#define CP_TYPE_HULL_PAGE (cp_hull_page_get_type())
G_DECLARE_FINAL_TYPE(CpHullPage, cp_hull_page, CP, HULL_PAGE, CpIntegerPage)
