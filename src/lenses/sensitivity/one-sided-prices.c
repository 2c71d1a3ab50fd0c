#include "lenses/sensitivity/one-sided-prices.h"

#include "simplex/bounded/proof.h"
#include "solve/lp-basis.h"

#include <math.h>

static void prices_free(void *data)
{
    OneSidedPrices *prices = data;
    if (prices)
        mpq_clears(prices->price[END_LOW], prices->price[END_HIGH], NULL);
    g_free(prices);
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

/* The directions in which the optimum can move: only the bounds that it is at are left, at 0. */
static Lp *tangent_cone_new(const Basis *basis, Progress *progress)
{
    Lp *lp = lp_new_at(basis, progress);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (int j = 0; j < lp_n_columns(lp); j++) {
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
            const int row = basis->row_of[lp_form_column(lp, basis->form, j, side)];
            const bool is_tight = row == NONE || rational_is_zero(basis->values->at[row]);
            lp_set_bound(lp, j, side, lp_bound(lp, j, side) && is_tight ? zero : NULL);
        }
    }
    return lp;
}

static void move_rhs(Lp *cone, int column, int amount)
{
    g_auto(mpq_t) bound = RATIONAL_ZERO;
    mpq_set_si(bound, amount, 1);
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++)
        if (lp_bound(cone, column, side))
            lp_set_bound(cone, column, side, bound);
}

/* Whether the basis shows the price on that side. A row that is worth nothing gains nothing from
 * being looser. */
static bool is_plain(const Solution *solution, const Ranges *ranges, int constraint, End end)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    return range_contains(ranges->rhs->pdata[constraint], (Beside){zero, end_sign(end)}) ||
           (rational_is_zero(solution->certificate->multipliers->at[constraint]) &&
            problem_constraint(solution->problem, constraint)->relation == end_sign(end));
}

/* Moves the right-hand side by one that way, and lets dual pivots find the price there. It starts
 * as the shadow price. */
static void find_price(OneSidedPrices *prices, End end, Lp *cone, int column, int sense)
{
    g_auto(mpq_t) price = RATIONAL_ZERO;
    move_rhs(cone, column, end_sign(end));
    double w = lp_work(cone);
    int o = lp_resolve(cone, INFINITY);
    double w2 = lp_work(cone);
    g_autoptr(LpProof) proof = lp_prove(cone);
    g_printerr("%d/%d:%.1f+%.1f ", o, proof->status, (w2 - w) / 1e6, (lp_work(cone) - w2) / 1e6);
    prices->is_feasible[end] = proof && proof->status == STATUS_OPTIMAL;
    if (prices->is_feasible[end]) {
        lp_proof_reduced_cost(price, proof, column);
        rational_set_signed(price, -sense, price);
        /* The maximum is concave in a right-hand side, and the shadow price is a supergradient. */
        g_assert(rational_compare(price, prices->price[end]) != end_sign(end) * sense);
        mpq_swap(prices->price[end], price);
    }
    move_rhs(cone, column, 0);
}

static OneSidedPrices *prices_new(mpq_srcptr shadow_price)
{
    OneSidedPrices *prices = g_new(OneSidedPrices, 1);
    *prices = (OneSidedPrices){{true, true}, {RATIONAL_ZERO, RATIONAL_ZERO}};
    for (End end = END_LOW; end <= END_HIGH; end++)
        mpq_set(prices->price[end], shadow_price);
    return prices;
}

/* One side of all the rows comes before the other, since a row's two bases lie far apart. */
GPtrArray *one_sided_prices_new(const Solution *solution, const Ranges *ranges, Progress *progress)
{
    g_assert(solution->status == STATUS_OPTIMAL);
    g_assert((int)ranges->rhs->len == problem_n_constraints(solution->problem));
    g_autoptr(GPtrArray) one_sided = g_ptr_array_new_with_free_func(prices_free);
    for (guint i = 0; i < ranges->rhs->len; i++)
        g_ptr_array_add(one_sided, ranges->rhs->pdata[i]
                                       ? prices_new(solution->certificate->multipliers->at[i])
                                       : NULL);
    if (!one_sided_prices_may_differ(ranges))
        return g_steal_pointer(&one_sided);
    g_autoptr(Lp) cone = tangent_cone_new(solution->basis, progress);
    for (End end = END_LOW; end <= END_HIGH; end++) {
        for (int j = lp_n_variables(cone);
             j < lp_n_columns(cone) && !progress_is_cancelled(progress); j++) {
            const int constraint = lp_row_constraint(cone, j);
            if (!is_plain(solution, ranges, constraint, end))
                find_price(one_sided->pdata[constraint], end, cone, j,
                           problem_sense_sign(solution->problem));
        }
    }
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&one_sided);
}
