/* The region, its corners and its cones in words. */
#pragma once

#include "lens/control.h"

extern const Choice all_cones_choice;

void geometry_describe(const Context *context, Page *page);
/* In print, in any dimension. */
void page_add_region(Page *page, const Region *region);
