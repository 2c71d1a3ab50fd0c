#include "lenses/sensitivity/extent.h"

/* How much further than the allowable range a breakpoint may be, and still be shown at first. */
static const double REACH = 12;

Interval interval_within(Interval interval, const Range *range)
{
    if (limit_is_finite(&range->ends[END_LOW]))
        interval.low = fmax(interval.low, rational_to_drawable(range->ends[END_LOW].theta));
    if (limit_is_finite(&range->ends[END_HIGH]))
        interval.high = fmin(interval.high, rational_to_drawable(range->ends[END_HIGH].theta));
    return interval;
}

static void include(Interval *interval, double theta)
{
    *interval = (Interval){fmin(interval->low, theta), fmax(interval->high, theta)};
}

Interval what_if_extent(const WhatIf *what_if)
{
    g_autoptr(Vector) breakpoints = sweep_breakpoints(what_if->sweep);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    change_base(value, what_if->change);
    const double own_size = fabs(rational_to_drawable(value));
    Interval nearest = {0, 0};
    for (int k = 0; k < breakpoints->length; k++) {
        const double theta = rational_to_drawable(breakpoints->at[k]);
        nearest.low = theta < 0 ? theta : nearest.low;
        nearest.high = nearest.high == 0 ? fmax(theta, 0) : nearest.high;
    }

    const double reach = REACH * fmax(nearest.high - nearest.low, own_size / 4);
    Interval extent = nearest;
    for (int k = 0; k < breakpoints->length; k++)
        if (fabs(rational_to_drawable(breakpoints->at[k])) <= reach)
            include(&extent, rational_to_drawable(breakpoints->at[k]));
    double margin = (breakpoints->length > 2 ? 0.16 : 0.45) * (extent.high - extent.low);
    if (margin < 1e-200)
        margin = own_size < 1e-200 ? 2 : own_size;
    return (Interval){extent.low - margin, extent.high + margin};
}

Vector *what_if_stops(const WhatIf *what_if)
{
    g_autoptr(Vector) breakpoints = sweep_breakpoints(what_if->sweep);
    g_autoptr(Sparse) others = sparse_new_from_vector(breakpoints);
    Vector *stops = vector_new(others->length + 1);
    for (int k = 0; k < others->length; k++)
        mpq_set(stops->at[k + (rational_sign(others->entries[k].value) > 0)],
                others->entries[k].value);
    return stops;
}
