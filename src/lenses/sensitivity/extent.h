/* Which values of θ are worth showing. */
#pragma once

#include "draw/screen.h"
#include "lenses/sensitivity/what-if.h"

/* The part of an interval that lies in a range. It is empty if low > high. */
Interval interval_within(Interval interval, const Range *range);
/* The values of θ that are worth showing: 0, the breakpoints within reason, and some room. */
Interval what_if_extent(const WhatIf *what_if);

/* The breakpoints and 0, in rising order. */
Vector *what_if_stops(const WhatIf *what_if);
