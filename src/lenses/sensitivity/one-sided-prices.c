/* Each price that the basis does not show is the optimum of a linear program of its own, on the
 * tangent cone. These differ in one right-hand side, so one warm Lp solves them one after another.
 * A very degenerate model has hundreds, which are shared among threads. */
#include "lenses/sensitivity/one-sided-prices.h"

#include "base/parallel.h"
#include "simplex/bounded/proof.h"
#include "solve/lp-basis.h"

#include <math.h>

enum {
    PRICES_FOR_A_THREAD = 40
};

typedef struct {
    const Solution *solution;
    Progress *progress;
    GPtrArray *prices;
    GArray *sought[2];   /* by End, of int: the rows, counted as the Lp does */
    atomic_uint next[2]; /* in those */
} Pricing;

/* Of the bases that one thread has seen, that with the most extreme price for a row. */
typedef struct {
    GBytes *basis;
    double price; /* times the sign of the end */
} Start;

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
        const bool is_equation = lp_is_fixed(lp, j);
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
            const int row = basis->row_of[lp_form_column(lp, basis->form, j, side)];
            const bool is_tight =
                is_equation || row == NONE || rational_is_zero(basis->values->at[row]);
            lp_set_bound(lp, j, side, lp_bound(lp, j, side) && is_tight ? zero : NULL);
        }
    }
    return lp;
}

static OneSidedPrices *prices_new(mpq_srcptr shadow_price)
{
    OneSidedPrices *prices = g_new(OneSidedPrices, 1);
    *prices = (OneSidedPrices){{true, true}, {RATIONAL_ZERO, RATIONAL_ZERO}};
    for (End end = END_LOW; end <= END_HIGH; end++)
        mpq_set(prices->price[end], shadow_price);
    return prices;
}

/* Moves the right-hand side by one that way, and lets dual pivots find the price there. It starts
 * as the shadow price. */
static void find_price(const Pricing *work, Lp *cone, int row, End end)
{
    const int column = lp_n_variables(cone) + row;
    const int sense = problem_sense_sign(work->solution->problem);
    OneSidedPrices *prices = work->prices->pdata[lp_row_constraint(cone, column)];
    g_auto(mpq_t) price = RATIONAL_ZERO;
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    mpq_set_si(rhs, end_sign(end), 1);
    lp_set_rhs(cone, column, rhs);
    lp_resolve(cone, INFINITY);
    g_autoptr(LpProof) proof = lp_prove(cone);
    prices->is_feasible[end] = proof && proof->status == STATUS_OPTIMAL;
    if (prices->is_feasible[end]) {
        lp_proof_reduced_cost(price, proof, column);
        rational_set_signed(price, -sense, price);
        /* The maximum is concave in a right-hand side, and the shadow price is a supergradient. */
        g_assert(rational_compare(price, prices->price[end]) != end_sign(end) * sense);
        mpq_swap(prices->price[end], price);
    }
    mpq_set_ui(rhs, 0, 1);
    lp_set_rhs(cone, column, rhs);
}

static void remember_basis(Start *starts, Lp *cone, const double *prices, End end)
{
    g_autoptr(GBytes) basis = lp_save_basis(cone);
    for (int i = 0; i < lp_n_rows(cone); i++) {
        if (starts[i].basis && end_sign(end) * prices[i] <= starts[i].price)
            continue;
        g_bytes_unref(starts[i].basis);
        starts[i] = (Start){g_bytes_ref(basis), end_sign(end) * prices[i]};
    }
}

static void find_prices_at(Pricing *work, Lp *cone, End end)
{
    g_autofree Start *starts = g_new0(Start, lp_n_rows(cone));
    g_autofree double *prices = g_new0(double, lp_n_rows(cone));
    for (guint k = work->next[end]++;
         k < work->sought[end]->len && !progress_is_cancelled(work->progress);
         k = work->next[end]++) {
        const int row = g_array_index(work->sought[end], int, k);
        if (starts[row].basis &&
            starts[row].price > end_sign(end) * prices[row] + 1e-9 * fabs(prices[row]))
            lp_load_basis(cone, starts[row].basis);
        find_price(work, cone, row, end);
        lp_prices(cone, prices);
        remember_basis(starts, cone, prices, end);
    }
    for (int i = 0; i < lp_n_rows(cone); i++)
        g_bytes_unref(starts[i].basis);
}

/* A thread finishes one end before it helps with the other, since their bases lie far apart. */
static void find_prices(int thread, void *data)
{
    Pricing *work = data;
    g_autoptr(Lp) cone = tangent_cone_new(work->solution->basis, work->progress);
    const End first = thread % 2 ? END_HIGH : END_LOW;
    find_prices_at(work, cone, first);
    find_prices_at(work, cone, end_opposite(first));
}

/* Equations that add up to a redundant one cannot be moved one at a time. */
static void mark_dependent_rows(const Pricing *work)
{
    const Basis *basis = work->solution->basis;
    for (int row = 0; row < basis->form->n_equations; row++) {
        if (!equality_form_is_artificial(basis->form, basis->basic[row]))
            continue;
        g_autoptr(Vector) multipliers = basis_inverse_row(basis, row);
        for (int i = 0; i < multipliers->length; i++) {
            OneSidedPrices *prices = work->prices->pdata[basis->form->equations[i].constraint];
            if (!rational_is_zero(multipliers->at[i]))
                prices->is_feasible[END_LOW] = prices->is_feasible[END_HIGH] = false;
        }
    }
}

/* A row that is worth nothing gains nothing from being looser. */
static void list_sought(const Pricing *work, const Ranges *ranges, End end)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (int i = 0, row = 0; i < (int)ranges->rhs->len; i++) {
        const OneSidedPrices *prices = work->prices->pdata[i];
        const bool is_looser =
            problem_constraint(work->solution->problem, i)->relation == end_sign(end);
        if (prices && prices->is_feasible[end] &&
            !(is_looser && rational_is_zero(prices->price[end])) &&
            !range_contains(ranges->rhs->pdata[i], (Beside){zero, end_sign(end)}))
            g_array_append_val(work->sought[end], row);
        row += prices != NULL;
    }
}

GPtrArray *one_sided_prices_new(const Solution *solution, const Ranges *ranges, Progress *progress)
{
    g_assert(solution->status == STATUS_OPTIMAL);
    g_assert((int)ranges->rhs->len == problem_n_constraints(solution->problem));
    g_autoptr(GPtrArray) prices = g_ptr_array_new_with_free_func(prices_free);
    g_autoptr(GArray) below = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) above = g_array_new(FALSE, FALSE, sizeof(int));
    Pricing work = {solution, progress, prices, {below, above}};
    for (guint i = 0; i < ranges->rhs->len; i++)
        g_ptr_array_add(prices, ranges->rhs->pdata[i]
                                    ? prices_new(solution->certificate->multipliers->at[i])
                                    : NULL);
    mark_dependent_rows(&work);
    for (End end = END_LOW; end <= END_HIGH; end++)
        list_sought(&work, ranges, end);
    if (below->len + above->len > 0)
        parallel_run(1 + (int)(below->len + above->len) / PRICES_FOR_A_THREAD, find_prices, &work);
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&prices);
}
