/* An interval of θ, and what limits each of its ends. */
#pragma once

#include "model/linear.h"

typedef enum {
    CAUSE_NONE,     /* the range has no end on this side */
    CAUSE_VALUE,    /* a basic column's value reaches 0 */
    CAUSE_RATE,     /* a nonbasic column's reduced cost does */
    CAUSE_SINGULAR, /* the determinant of the basis does */
    CAUSE_OTHER,
} Cause;

typedef struct {
    Cause cause;
    int column;   /* or NONE */
    bool is_open; /* its own θ does not belong to the range */
    mpq_t theta;
} Limit;

typedef enum {
    END_LOW,
    END_HIGH,
} End;

typedef struct {
    Limit ends[2];
} Range;

static inline int end_sign(End end)
{
    return end == END_LOW ? -1 : 1;
}

static inline End end_opposite(End end)
{
    return end == END_LOW ? END_HIGH : END_LOW;
}

static inline bool limit_is_finite(const Limit *limit)
{
    return limit->cause != CAUSE_NONE;
}

void limit_copy(Limit *copy, const Limit *limit);
void limit_place(Limit *limit, mpq_srcptr theta, bool is_open);

/* From −∞ to ∞. */
Range *range_new(void);
Range *range_copy(const Range *range);
void range_free(Range *range);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Range, range_free)

/* sign × quantity ≥ 0, or > 0 if it is strict. */
typedef struct {
    const Linear *quantity;
    int sign;
    bool is_strict;
    Cause cause;
    int column;
} Condition;

/* Narrows the range to where the condition holds; one without θ is taken to hold. Of two that give
 * the same end, a strict one sets the limit, and else the one with the lower column. */
void range_require(Range *range, Condition condition);

/* Whether the place lies beyond this end. */
bool range_is_passed(const Range *range, End end, Beside place);
bool range_contains(const Range *range, Beside place);
bool range_is_point(const Range *range);
bool range_equal(const Range *a, const Range *b);

static inline bool range_has(const Range *range, mpq_srcptr theta)
{
    return range_contains(range, (Beside){theta, 0});
}
