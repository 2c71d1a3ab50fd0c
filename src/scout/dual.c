/* The scout's dual simplex method: steepest edge pricing, and a ratio test that flips bounds. */
#include "scout/scout.h"

#include <math.h>
#include <string.h>

enum {
    MOST_IDLE_PIVOTS = 100
};

void scout_choose_bounds(Scout *scout, const double *rates, double tolerance)
{
    for (int j = 0; j < scout->n_columns; j++)
        if (scout->places[j] != PLACE_BASIC && isfinite(scout_width(scout, j)) &&
            scout->places[j] * rates[j] < -tolerance)
            scout_place(scout, j, -scout->places[j]);
}

static void shift_cost(Scout *scout, int column, double reduced_cost)
{
    scout->terms[column].cost += reduced_cost - scout->reduced_costs[column];
    scout->reduced_costs[column] = reduced_cost;
}

/* Leaves every reduced cost on its right side, and with any noise, no two alike. */
static void make_dual_feasible(Scout *scout, double noise)
{
    scout_choose_bounds(scout, scout->reduced_costs, SCOUT_TOLERANCE);
    for (int j = 0; j < scout->n_columns; j++) {
        const int way = scout->places[j];
        const double margin = way * scout->reduced_costs[j];
        if (way == PLACE_FREE)
            shift_cost(scout, j, 0);
        else if (way != PLACE_BASIC && scout_width(scout, j) > 0 &&
                 (noise > 0 || margin < -SCOUT_TOLERANCE))
            shift_cost(scout, j,
                       way *
                           (fabs(margin) +
                            scout_jitter(scout, noise * (1 + fabs(scout->origins[j].truth.cost)))));
    }
    scout_compute_values(scout);
}

/* Positive when the column must rise to its bounds, and negative when it must fall. */
static double shortfall(const Scout *scout, int column)
{
    const double value = scout->values[column];
    return CLAMP(value, scout->terms[column].lower, scout->terms[column].upper) - value;
}

static int choose_position(const Scout *scout)
{
    int best = NONE;
    double steepest = 0;
    for (int p = 0; p < scout->n_rows; p++) {
        const double gap = shortfall(scout, scout->basic[p]);
        if (fabs(gap) > SCOUT_TOLERANCE && gap * gap > steepest * scout->weights[scout->basic[p]]) {
            steepest = gap * gap / scout->weights[scout->basic[p]];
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
    return point->ratio + SCOUT_TOLERANCE / 2 / point->size;
}

static int compare_ratios(const void *a, const void *b)
{
    const double difference = ((const Breakpoint *)a)->ratio - ((const Breakpoint *)b)->ratio;
    return (difference > 0) - (difference < 0);
}

/* The columns that can move the leaving one that way, in order, as far as one that cannot flip. */
static void list_breakpoints(GArray *list, const Scout *scout, int direction, bool may_flip)
{
    Breakpoint *points =
        (Breakpoint *)(void *)g_array_set_size(list, (guint)scout->n_columns)->data;
    double reach = INFINITY;
    int count = 0;
    for (int j = 0; j < scout->n_columns; j++) {
        const int way = scout->places[j];
        const double size =
            way == PLACE_FREE ? fabs(scout->pivot_row[j]) : -direction * way * scout->pivot_row[j];
        if (size <= SCOUT_LEAST_PIVOT ||
            (may_flip ? scout_width(scout, j) == 0 : scout_is_equation(scout, j)))
            continue;
        points[count] =
            (Breakpoint){j, size, way == PLACE_FREE ? 0 : way * scout->reduced_costs[j] / size};
        if (!may_flip || !isfinite(scout_width(scout, j)))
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
static const Breakpoint *choose_breakpoint(const GArray *list, const Scout *scout, double gap,
                                           int *n_flips)
{
    const Breakpoint *points = (const Breakpoint *)(const void *)list->data;
    const int count = (int)list->len;
    int last = 0;
    for (; last < count && gap > 0; last++) {
        gap -= points[last].size * scout_width(scout, points[last].column);
        if (gap <= SCOUT_TOLERANCE)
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

static void flip(Scout *scout, const GArray *list, int count)
{
    if (count == 0)
        return;
    double *change = memset(scout->spare, 0, (size_t)scout->n_rows * sizeof(double));
    for (int k = 0; k < count; k++) {
        const int column = g_array_index(list, Breakpoint, k).column;
        matrix_add_to(change, scout->places[column] * scout_width(scout, column), &scout->columns,
                      column);
        scout_place(scout, column, -scout->places[column]);
    }
    factors_solve(scout->factors, change);
    for (int p = 0; p < scout->n_rows; p++)
        scout->values[scout->basic[p]] -= change[p];
}

/* Forrest and Goldfarb's update of the squared lengths of the rows of B⁻¹. */
static void update_weights(Scout *scout, int position, int entering)
{
    double *products =
        memcpy(scout->spare, scout->inverse_row, (size_t)scout->n_rows * sizeof(double));
    double weight = 0;
    for (int i = 0; i < scout->n_rows; i++)
        weight += products[i] * products[i];
    factors_solve(scout->factors, products);
    const double pivot = scout->pivot_column[position];
    for (int p = 0; p < scout->n_rows; p++) {
        const double ratio = scout->pivot_column[p] / pivot;
        double *own = &scout->weights[scout->basic[p]];
        *own = fmax(*own + ratio * (ratio * weight - 2 * products[p]), 1e-4);
    }
    scout->weights[entering] = fmax(weight / (pivot * pivot), 1e-4);
}

/* Returns whether it made a pivot. If it found no way to, the culprit is set. */
static bool step(Scout *scout, GArray *list, int *n_idle)
{
    const int position = choose_position(scout);
    scout->culprit = NONE;
    if (position == NONE)
        return false;
    const double gap = shortfall(scout, scout->basic[position]);
    int n_flips = 0;
    scout->direction = gap > 0 ? 1 : -1;
    scout_compute_row(scout, position);
    list_breakpoints(list, scout, scout->direction, true);
    const Breakpoint *chosen = choose_breakpoint(list, scout, fabs(gap), &n_flips);
    if (!chosen) {
        scout->culprit = scout->basic[position];
        return false;
    }
    scout_compute_column(scout, chosen->column);
    if (!scout_trusts_pivot(scout, position, chosen->column))
        return false;
    *n_idle = chosen->ratio > 1e-12 ? 0 : *n_idle + 1;
    if (chosen->ratio < 0)
        shift_cost(scout, chosen->column, 0);
    flip(scout, list, n_flips);
    update_weights(scout, position, chosen->column);
    scout_pivot(scout, position, chosen->column, (Place)scout->direction);
    return true;
}

bool scout_reach_feasible(Scout *scout, double noise)
{
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(Breakpoint));
    int n_idle = 0;
    make_dual_feasible(scout, noise);
    while (scout_may_go_on(scout)) {
        const bool has_stepped = step(scout, list, &n_idle);
        if (!has_stepped && factors_count_updates(scout->factors) == 0)
            break;
        if (has_stepped && !factors_are_worn(scout->factors))
            continue;
        scout_refresh(scout);
        make_dual_feasible(scout, n_idle > MOST_IDLE_PIVOTS ? fmax(noise, SCOUT_TOLERANCE) : 0);
    }
    if (scout->culprit == NONE || !scout_may_go_on(scout))
        return true;
    /* With every column doing all that it can to help, the row itself is the proof. */
    for (int j = 0; j < scout->n_columns; j++)
        scout->pivot_row[j] *= scout->direction;
    scout_choose_bounds(scout, scout->pivot_row, 0);
    return false;
}

void scout_drive_out(Scout *scout)
{
    const double least_pivot = 1e-7;
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(Breakpoint));
    for (int p = 0; p < scout->n_rows && scout_may_go_on(scout); p++) {
        if (!scout_is_equation(scout, scout->basic[p]))
            continue;
        if (factors_are_worn(scout->factors))
            scout_refresh(scout);
        scout_compute_row(scout, p);
        Breakpoint best = {NONE, least_pivot, 0};
        for (int direction = -1; direction <= 1; direction += 2) {
            list_breakpoints(list, scout, direction, false);
            for (guint k = 0; k < list->len; k++)
                if (g_array_index(list, Breakpoint, k).size > best.size)
                    best = g_array_index(list, Breakpoint, k);
        }
        if (best.column != NONE) {
            scout_compute_column(scout, best.column);
            scout_pivot(scout, p, best.column, PLACE_LOWER);
        }
    }
}
