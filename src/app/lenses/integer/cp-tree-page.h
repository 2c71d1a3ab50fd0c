/* Branch and bound, a step at a time, in an order or as the student chooses. */
#pragma once

#include "app/lenses/integer/cp-integer-page.h"

#define CP_TYPE_TREE_PAGE (cp_tree_page_get_type())
G_DECLARE_FINAL_TYPE(CpTreePage, cp_tree_page, CP, TREE_PAGE, CpIntegerPage)
