#include "lenses/sensitivity/range.h"

void limit_copy(Limit *copy, const Limit *limit)
{
    copy->cause = limit->cause;
    copy->column = limit->column;
    copy->is_open = limit->is_open;
    mpq_set(copy->theta, limit->theta);
}

void limit_place(Limit *limit, mpq_srcptr theta, bool is_open)
{
    limit->cause = CAUSE_OTHER;
    limit->column = NONE;
    limit->is_open = is_open;
    mpq_set(limit->theta, theta);
}

Range *range_new(void)
{
    Range *range = g_new(Range, 1);
    for (End end = END_LOW; end <= END_HIGH; end++)
        range->ends[end] = (Limit){CAUSE_NONE, NONE, false, RATIONAL_ZERO};
    return range;
}

Range *range_copy(const Range *range)
{
    Range *copy = range_new();
    for (End end = END_LOW; end <= END_HIGH; end++)
        limit_copy(&copy->ends[end], &range->ends[end]);
    return copy;
}

void range_free(Range *range)
{
    if (!range)
        return;
    mpq_clears(range->ends[END_LOW].theta, range->ends[END_HIGH].theta, NULL);
    g_free(range);
}

void range_require(Range *range, Condition condition)
{
    g_assert(condition.sign == 1 || condition.sign == -1);
    g_assert(condition.cause != CAUSE_NONE);
    g_auto(mpq_t) root = RATIONAL_ZERO;
    if (!linear_root(root, condition.quantity))
        return;
    const int inward = condition.sign * rational_sign(condition.quantity->slope);
    Limit *limit = &range->ends[inward > 0 ? END_LOW : END_HIGH];
    const int order = limit_is_finite(limit) ? rational_compare(root, limit->theta) : inward;
    const bool wins_tie = condition.is_strict != limit->is_open ? condition.is_strict
                                                                : condition.column < limit->column;
    if (order == inward || (order == 0 && wins_tie)) {
        limit_place(limit, root, condition.is_strict);
        limit->cause = condition.cause;
        limit->column = condition.column;
    }
}

bool range_is_passed(const Range *range, End end, Beside place)
{
    g_assert(ABS(place.side) <= 1);
    const Limit *limit = &range->ends[end];
    if (!limit_is_finite(limit))
        return false;
    const int order = rational_compare(place.theta, limit->theta);
    const int side = order != 0 ? order : place.side;
    return side == 0 ? limit->is_open : side == end_sign(end);
}

bool range_contains(const Range *range, Beside place)
{
    return !range_is_passed(range, END_LOW, place) && !range_is_passed(range, END_HIGH, place);
}

bool range_is_point(const Range *range)
{
    const Limit *ends = range->ends;
    return limit_is_finite(&ends[END_LOW]) && limit_is_finite(&ends[END_HIGH]) &&
           mpq_equal(ends[END_LOW].theta, ends[END_HIGH].theta);
}

static bool limit_equal(const Limit *a, const Limit *b)
{
    if (!limit_is_finite(a) || !limit_is_finite(b))
        return limit_is_finite(a) == limit_is_finite(b);
    return a->is_open == b->is_open && mpq_equal(a->theta, b->theta);
}

bool range_equal(const Range *a, const Range *b)
{
    return limit_equal(&a->ends[END_LOW], &b->ends[END_LOW]) &&
           limit_equal(&a->ends[END_HIGH], &b->ends[END_HIGH]);
}
