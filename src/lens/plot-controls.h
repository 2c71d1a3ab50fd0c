/* What can be chosen of any lens's plot. Each control is left out where there is no choice. */
#pragma once

#include "lens/control.h"

extern const Choice basic_solutions_choice;

/* The variables to draw, among those that the equations leave free. */
void page_add_axes(Page *page, const Study *study);
/* For a problem with no picture. */
void page_add_projection(Page *page, const Study *study);
