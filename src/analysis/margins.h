/* What a right-hand side is worth just below its value, and just above. At a degenerate optimum
 * the two can differ from each other, and from the shadow price of the basis. */
#pragma once

#include "analysis/ranges.h"

typedef struct {
    bool is_feasible[2]; /* by End */
    mpq_t price[2];
} Margin;

/* Whether some range ends at 0. If none does, each row has its shadow price on both sides. */
bool margins_may_differ(const Ranges *ranges);
/* Of Margin, by constraint; NULL for bounds and signs. The result is NULL if cancelled. */
GPtrArray *margins_new(const Solution *solution, const Ranges *ranges, Progress *progress);

static inline bool margin_is_two_sided(const Margin *margin)
{
    return !margin->is_feasible[END_LOW] || !margin->is_feasible[END_HIGH] ||
           !mpq_equal(margin->price[END_LOW], margin->price[END_HIGH]);
}
