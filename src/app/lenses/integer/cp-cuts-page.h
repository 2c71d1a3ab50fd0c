/* Gomory cuts, a frame at a time. */
#pragma once

#include "app/lenses/integer/cp-integer-page.h"

#define CP_TYPE_CUTS_PAGE (cp_cuts_page_get_type())
G_DECLARE_FINAL_TYPE(CpCutsPage, cp_cuts_page, CP, CUTS_PAGE, CpIntegerPage)
