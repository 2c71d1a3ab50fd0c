/* The dual simplex method for bounded variables: steepest edge pricing, and a ratio test that flips
 * bounds. */
#include "simplex/bounded/bounded.h"

#include <math.h>
#include <string.h>

enum {
    MOST_IDLE_PIVOTS = 100
};

void bounded_choose_bounds(Bounded *bounded, const double *rates, double tolerance)
{
    g_assert(tolerance >= 0);
    for (int j = 0; j < bounded->n_columns; j++)
        if (bounded->places[j] != PLACE_BASIC && isfinite(bounded_width(bounded, j)) &&
            bounded->places[j] * rates[j] < -tolerance)
            bounded_place(bounded, j, -bounded->places[j]);
}

static void shift_cost(Bounded *bounded, int column, double reduced_cost)
{
    bounded->terms[column].cost += reduced_cost - bounded->reduced_costs[column];
    bounded->reduced_costs[column] = reduced_cost;
}

/* Leaves every reduced cost on its right side, and with any noise, no two alike. */
static void make_dual_feasible(Bounded *bounded, double noise)
{
    bounded_choose_bounds(bounded, bounded->reduced_costs, BOUNDED_TOLERANCE);
    for (int j = 0; j < bounded->n_columns; j++) {
        const int way = bounded->places[j];
        const double margin = way * bounded->reduced_costs[j];
        if (way == PLACE_FREE)
            shift_cost(bounded, j, 0);
        else if (way != PLACE_BASIC && bounded_width(bounded, j) > 0 &&
                 (noise > 0 || margin < -BOUNDED_TOLERANCE))
            shift_cost(bounded, j,
                       way * (fabs(margin) +
                              bounded_jitter(bounded,
                                             noise * (1 + fabs(bounded->origins[j].truth.cost)))));
    }
    bounded_compute_values(bounded);
}

/* Positive when the column must rise to its bounds, and negative when it must fall. */
static double shortfall(const Bounded *bounded, int column)
{
    const double value = bounded->values[column];
    return CLAMP(value, bounded->terms[column].lower, bounded->terms[column].upper) - value;
}

static int choose_position(const Bounded *bounded)
{
    int best = NONE;
    double steepest = 0;
    for (int p = 0; p < bounded->n_rows; p++) {
        const double gap = shortfall(bounded, bounded->basic[p]);
        if (fabs(gap) > BOUNDED_TOLERANCE &&
            gap * gap > steepest * bounded->weights[bounded->basic[p]]) {
            steepest = gap * gap / bounded->weights[bounded->basic[p]];
            best = p;
        }
    }
    return best;
}

typedef struct {
    int column;
    double size;  /* of its entry in the pivot row */
    double ratio; /* the dual step at which its reduced cost is 0 */
} Breakpoint;

static double reach_of(const Breakpoint *point)
{
    return point->ratio + BOUNDED_TOLERANCE / 2 / point->size;
}

static int compare_ratios(const void *a, const void *b)
{
    const double difference = ((const Breakpoint *)a)->ratio - ((const Breakpoint *)b)->ratio;
    return (difference > 0) - (difference < 0);
}

/* The columns that can move the leaving one that way, in order, as far as one that cannot flip. */
static void list_breakpoints(GArray *list, const Bounded *bounded, int direction, bool may_flip)
{
    Breakpoint *points =
        (Breakpoint *)(void *)g_array_set_size(list, (guint)bounded->n_columns)->data;
    double reach = INFINITY;
    int count = 0;
    for (int j = 0; j < bounded->n_columns; j++) {
        const int way = bounded->places[j];
        const double size = way == PLACE_FREE ? fabs(bounded->pivot_row[j])
                                              : -direction * way * bounded->pivot_row[j];
        if (size <= BOUNDED_LEAST_PIVOT ||
            (may_flip ? bounded_width(bounded, j) == 0 : bounded_is_equation(bounded, j)))
            continue;
        points[count] =
            (Breakpoint){j, size, way == PLACE_FREE ? 0 : way * bounded->reduced_costs[j] / size};
        if (!may_flip || !isfinite(bounded_width(bounded, j)))
            reach = fmin(reach, fmax(reach_of(&points[count]), 0));
        count += points[count].ratio <= reach;
    }
    int kept = 0;
    for (int k = 0; k < count; k++)
        if (points[k].ratio <= reach)
            points[kept++] = points[k];
    g_array_sort(g_array_set_size(list, (guint)kept), compare_ratios);
}

/* Passes breakpoints while flipping their columns leaves some of the gap. Of those within Harris's
 * tolerance of the last, or before it, takes the furthest with a large pivot. */
static const Breakpoint *choose_breakpoint(const GArray *list, const Bounded *bounded, double gap,
                                           int *n_flips)
{
    const Breakpoint *points = (const Breakpoint *)(const void *)list->data;
    const int count = (int)list->len;
    int last = 0;
    for (; last < count && gap > 0; last++) {
        gap -= points[last].size * bounded_width(bounded, points[last].column);
        if (gap <= BOUNDED_TOLERANCE)
            break;
    }
    if (last == count)
        return NULL;
    int end = last;
    for (double reach = INFINITY; end < count && points[end].ratio <= reach; end++)
        reach = fmin(reach, fmax(reach_of(&points[end]), 0));
    double largest = 0;
    for (int k = 0; k < end; k++)
        largest = fmax(largest, points[k].size);
    int best = last;
    for (int k = last; k < end; k++)
        best = points[k].size > points[best].size ? k : best;
    while (best > 0 && points[best].size < fmin(largest, 1) / 10)
        best--;
    *n_flips = MIN(best, last);
    return &points[best];
}

static void flip(Bounded *bounded, const GArray *list, int count)
{
    if (count == 0)
        return;
    double *change = memset(bounded->spare, 0, (size_t)bounded->n_rows * sizeof(double));
    for (int k = 0; k < count; k++) {
        const int column = g_array_index(list, Breakpoint, k).column;
        matrix_add_to(change, bounded->places[column] * bounded_width(bounded, column),
                      &bounded->columns, column);
        bounded_place(bounded, column, -bounded->places[column]);
    }
    factors_solve(bounded->factors, change);
    for (int p = 0; p < bounded->n_rows; p++)
        bounded->values[bounded->basic[p]] -= change[p];
}

/* Forrest and Goldfarb's update of the squared lengths of the rows of B⁻¹. */
static void update_weights(Bounded *bounded, int position, int entering)
{
    double *products =
        memcpy(bounded->spare, bounded->inverse_row, (size_t)bounded->n_rows * sizeof(double));
    double weight = 0;
    for (int i = 0; i < bounded->n_rows; i++)
        weight += products[i] * products[i];
    factors_solve(bounded->factors, products);
    const double pivot = bounded->pivot_column[position];
    for (int p = 0; p < bounded->n_rows; p++) {
        const double ratio = bounded->pivot_column[p] / pivot;
        double *own = &bounded->weights[bounded->basic[p]];
        *own = fmax(*own + ratio * (ratio * weight - 2 * products[p]), 1e-4);
    }
    bounded->weights[entering] = fmax(weight / (pivot * pivot), 1e-4);
}

/* Returns whether it made a pivot. If it found no way to, the culprit is set. */
static bool step(Bounded *bounded, GArray *list, int *n_idle)
{
    const int position = choose_position(bounded);
    bounded->culprit = NONE;
    if (position == NONE)
        return false;
    const double gap = shortfall(bounded, bounded->basic[position]);
    int n_flips = 0;
    bounded->direction = gap > 0 ? 1 : -1;
    bounded_compute_row(bounded, position);
    list_breakpoints(list, bounded, bounded->direction, true);
    const Breakpoint *chosen = choose_breakpoint(list, bounded, fabs(gap), &n_flips);
    if (!chosen) {
        bounded->culprit = bounded->basic[position];
        return false;
    }
    bounded_compute_column(bounded, chosen->column);
    if (!bounded_trusts_pivot(bounded, position, chosen->column))
        return false;
    *n_idle = chosen->ratio > 1e-12 ? 0 : *n_idle + 1;
    if (chosen->ratio < 0)
        shift_cost(bounded, chosen->column, 0);
    flip(bounded, list, n_flips);
    update_weights(bounded, position, chosen->column);
    bounded_pivot(bounded, position, chosen->column, (Place)bounded->direction);
    return true;
}

bool bounded_reach_feasible(Bounded *bounded, double noise)
{
    g_assert(noise >= 0);
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(Breakpoint));
    int n_idle = 0;
    make_dual_feasible(bounded, noise);
    while (bounded_may_go_on(bounded)) {
        const bool has_stepped = step(bounded, list, &n_idle);
        if (!has_stepped && factors_count_updates(bounded->factors) == 0)
            break;
        if (has_stepped && !factors_are_worn(bounded->factors))
            continue;
        bounded_refresh(bounded);
        make_dual_feasible(bounded, n_idle > MOST_IDLE_PIVOTS ? fmax(noise, BOUNDED_TOLERANCE) : 0);
    }
    if (bounded->culprit == NONE || !bounded_may_go_on(bounded))
        return true;
    /* With every column doing all that it can to help, the row itself is the proof. */
    for (int j = 0; j < bounded->n_columns; j++)
        bounded->pivot_row[j] *= bounded->direction;
    bounded_choose_bounds(bounded, bounded->pivot_row, 0);
    return false;
}

void bounded_drive_out(Bounded *bounded)
{
    const double least_pivot = 1e-7;
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(Breakpoint));
    for (int p = 0; p < bounded->n_rows && bounded_may_go_on(bounded); p++) {
        if (!bounded_is_equation(bounded, bounded->basic[p]))
            continue;
        if (factors_are_worn(bounded->factors))
            bounded_refresh(bounded);
        bounded_compute_row(bounded, p);
        Breakpoint best = {NONE, least_pivot, 0};
        for (int direction = -1; direction <= 1; direction += 2) {
            list_breakpoints(list, bounded, direction, false);
            for (guint k = 0; k < list->len; k++)
                if (g_array_index(list, Breakpoint, k).size > best.size)
                    best = g_array_index(list, Breakpoint, k);
        }
        if (best.column != NONE) {
            bounded_compute_column(bounded, best.column);
            bounded_pivot(bounded, p, best.column, PLACE_LOWER);
        }
    }
}
