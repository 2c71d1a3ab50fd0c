/* What a right-hand side is worth just below its value, and just above. At a degenerate optimum
 * the two can differ from each other, and from the shadow price of the basis. */
#pragma once

#include "lenses/sensitivity/ranges.h"

typedef struct {
    bool is_feasible[2]; /* by End */
    mpq_t price[2];
} OneSidedPrices;

/* Whether some range ends at 0. If none does, each row has its shadow price on both sides. */
bool one_sided_prices_may_differ(const Ranges *ranges);
/* Of OneSidedPrices, by constraint; NULL for bounds and signs. The result is NULL if cancelled. */
GPtrArray *one_sided_prices_new(const Solution *solution, const Ranges *ranges, Progress *progress);

static inline bool prices_differ(const OneSidedPrices *prices)
{
    return !prices->is_feasible[END_LOW] || !prices->is_feasible[END_HIGH] ||
           !mpq_equal(prices->price[END_LOW], prices->price[END_HIGH]);
}
