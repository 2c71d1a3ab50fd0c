#include "lenses/sensitivity/one-sided-prices.h"

#include "lenses/sensitivity/parametric.h"

static void prices_free(void *data)
{
    OneSidedPrices *prices = data;
    if (prices)
        mpq_clears(prices->price[END_LOW], prices->price[END_HIGH], NULL);
    g_free(prices);
}

static void pivot_to_side(OneSidedPrices *prices, const Basis *basis, int constraint, Beside place,
                          Progress *progress)
{
    const End end = place.side < 0 ? END_LOW : END_HIGH;
    g_autoptr(Change) change = change_new_rhs(basis->form->problem, sparse_new_unit(constraint));
    g_autoptr(Family) family = family_new(change, basis->form);
    g_autoptr(ThetaTableau) tableau = theta_tableau_new(family, basis->basic, progress);
    if (tableau)
        prices->is_feasible[end] =
            parametric_settle(&tableau, place, progress).status == STATUS_OPTIMAL;
    if (tableau)
        rational_set_signed(prices->price[end], problem_sense_sign(change->problem),
                            tableau->goal.slope);
}

static OneSidedPrices *prices_new(const Solution *solution, int constraint, const Range *range,
                                  Progress *progress)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    OneSidedPrices *prices = g_new(OneSidedPrices, 1);
    *prices = (OneSidedPrices){{true, true}, {RATIONAL_ZERO, RATIONAL_ZERO}};
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Beside place = {zero, end_sign(end)};
        mpq_set(prices->price[end], solution->certificate->multipliers->at[constraint]);
        if (!range_contains(range, place))
            pivot_to_side(prices, solution->basis, constraint, place, progress);
        /* The maximum is concave in a right-hand side, and the shadow price is a supergradient. */
        g_assert(!prices->is_feasible[end] ||
                 rational_compare(prices->price[end],
                                  solution->certificate->multipliers->at[constraint]) !=
                     place.side * problem_sense_sign(solution->problem));
    }
    return prices;
}

bool one_sided_prices_may_differ(const Ranges *ranges)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (guint i = 0; i < ranges->rhs->len; i++)
        for (End end = END_LOW; ranges->rhs->pdata[i] && end <= END_HIGH; end++)
            if (!range_contains(ranges->rhs->pdata[i], (Beside){zero, end_sign(end)}))
                return true;
    return false;
}

GPtrArray *one_sided_prices_new(const Solution *solution, const Ranges *ranges, Progress *progress)
{
    g_assert(solution->status == STATUS_OPTIMAL);
    g_assert((int)ranges->rhs->len == problem_n_constraints(solution->problem));
    g_autoptr(GPtrArray) one_sided = g_ptr_array_new_with_free_func(prices_free);
    for (int i = 0; i < (int)ranges->rhs->len && !progress_is_cancelled(progress); i++) {
        const Range *range = ranges->rhs->pdata[i];
        g_ptr_array_add(one_sided, range ? prices_new(solution, i, range, progress) : NULL);
    }
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&one_sided);
}
