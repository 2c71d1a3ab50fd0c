#include "solve/corner-count.h"

#include "simplex/bounded/lp.h"

#include <math.h>

enum {
    FEWEST_VARIABLES = 8, /* with fewer, listing is quick */
    MOST_SAMPLES = 3000,
};

/* Each column with one bound is drawn toward it, so the optimum is finite. */
static void set_random_costs(Lp *lp, GRand *random)
{
    g_auto(mpq_t) cost = RATIONAL_ZERO;
    for (int j = 0; j < lp_n_columns(lp); j++) {
        const int most = lp_bound(lp, j, SIDE_LOWER) ? 1000000 : 0;
        const int least = lp_bound(lp, j, SIDE_UPPER) ? -1000000 : 0;
        mpq_set_si(cost, g_rand_int_range(random, least, most + 1), 1);
        lp_set_cost(lp, j, cost);
    }
}

/* The set of bounds that the point is at. */
static GBytes *name_corner(Lp *lp)
{
    g_autofree double *values = g_new0(double, lp_n_columns(lp));
    guint8 *sides = g_new0(guint8, lp_n_columns(lp));
    lp_values(lp, values);
    for (int j = 0; j < lp_n_columns(lp); j++)
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++)
            if (lp_bound(lp, j, side) &&
                fabs(values[j] - rational_to_drawable(lp_bound(lp, j, side))) <=
                    1e-6 * (1 + fabs(values[j])))
                sides[j] |= 1 << side;
    return g_bytes_new_take(sides, (gsize)lp_n_columns(lp));
}

bool corners_are_past(const Problem *problem, int limit)
{
    if (problem_n_variables(problem) < FEWEST_VARIABLES)
        return false;
    g_autoptr(Lp) lp = lp_new(problem, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (int n_samples = 1; n_samples <= MOST_SAMPLES && lp_first_crossed(lp) == NONE;
         n_samples++) {
        set_random_costs(lp, random);
        if (lp_resolve(lp, INFINITY) != LP_OPTIMAL)
            return false;
        g_hash_table_add(seen, name_corner(lp));
        const double repeats = n_samples - (double)g_hash_table_size(seen);
        /* Repeats are fewest if all corners are as likely. They then have about this mean and
         * variance. */
        const double fewest = n_samples + limit * expm1(-(double)n_samples / limit);
        if (repeats < fewest - 5 * sqrt(fewest))
            return true;
        if (repeats > fewest + 30)
            return false;
    }
    return false;
}
