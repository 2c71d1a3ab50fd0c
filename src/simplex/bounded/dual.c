/* The dual simplex method for bounded variables: steepest edge pricing, and a ratio test that flips
 * bounds. */
#include "simplex/bounded/method.h"

#include <gsl/gsl_cblas.h>
#include <math.h>
#include <string.h>

enum {
    MOST_IDLE_PIVOTS = 10
};

void lp_choose_bounds(Lp *lp, const double *rates, double tolerance, bool is_for_fixed)
{
    g_assert(tolerance >= 0);
    for (int j = 0; j < lp->n_columns; j++) {
        const double width = lp_width(lp, j);
        if (lp->places[j] * rates[j] >= -tolerance || (is_for_fixed ? width > 0 : !isfinite(width)))
            continue;
        lp_place(lp, j, -lp->places[j]);
        if (width > 0)
            lp_fall_back_to(lp, READY_PRICED);
    }
}

static void shift_cost(Lp *lp, int column, double reduced_cost)
{
    const double negligible = 1e-13;
    const double shift = reduced_cost - lp->reduced_costs[column];
    lp->reduced_costs[column] = reduced_cost;
    if (fabs(shift) > negligible) {
        lp->terms[column].cost += shift;
        lp->is_perturbed = true;
    }
}

/* Leaves every reduced cost on its right side, and with any noise, no two alike. */
static void make_dual_feasible(Lp *lp, double noise)
{
    lp_choose_bounds(lp, lp->reduced_costs, LP_TOLERANCE, false);
    for (int j = 0; j < lp->n_columns; j++) {
        const int way = lp->places[j];
        const double margin = way * lp->reduced_costs[j];
        if (way == PLACE_FREE)
            shift_cost(lp, j, 0);
        else if ((noise > 0 || margin < -LP_TOLERANCE) && way != PLACE_BASIC && lp_width(lp, j) > 0)
            shift_cost(lp, j,
                       way * (fabs(margin) + lp_jitter(lp, noise * (1 + fabs(lp->truth[j].cost)))));
    }
    lp_prepare(lp, READY_VALUED);
}

/* Positive when the column must rise to its bounds, and negative when it must fall. */
static double shortfall(const Lp *lp, int column)
{
    const double value = lp->values[column];
    return CLAMP(value, lp->terms[column].lower, lp->terms[column].upper) - value;
}

static int choose_position(const Lp *lp)
{
    int best = NONE;
    double steepest = 0;
    for (int p = 0; p < lp->n_rows; p++) {
        const double gap = shortfall(lp, lp->basic[p]);
        if (fabs(gap) > LP_TOLERANCE && gap * gap > steepest * lp->weights[lp->basic[p]]) {
            steepest = gap * gap / lp->weights[lp->basic[p]];
            best = p;
        }
    }
    return best;
}

/* How far past the breakpoint Harris's tolerance lets the step go. */
static double reach_of(const Breakpoint *point)
{
    const double reach = point->ratio + LP_TOLERANCE / 2 / point->size;
    return MAX(reach, 0);
}

static bool is_equation(const Lp *lp, int column)
{
    return column >= lp->n_variables && lp_width(lp, column) == 0;
}

/* Lists the columns that can move the leaving one that way, as far as one that closes the gap with
 * no flip, and counts them. A fixed variable is listed only if there is no gap. */
static int list_breakpoints(Lp *lp, int direction, double gap)
{
    Breakpoint *points = lp->breakpoints;
    const Place *places = lp->places;
    const double *row = lp->pivot_row;
    const double *reduced_costs = lp->reduced_costs;
    const double sign = -direction;
    double reach = INFINITY;
    int count = 0;
    for (int j = 0, end = lp->n_columns; j < end; j++) {
        const double way = places[j] == PLACE_FREE ? copysign(1, sign * row[j]) : places[j];
        const double size = sign * way * row[j];
        const double margin = way * reduced_costs[j];
        if (!(margin < reach * size) || size <= LP_LEAST_PIVOT)
            continue;
        const double width = lp_width(lp, j);
        if (gap > 0 ? width == 0 : is_equation(lp, j))
            continue;
        points[count] = (Breakpoint){j, size, margin / size};
        if (size * width >= gap)
            reach = MIN(reach, reach_of(&points[count]));
        count++;
    }
    int n_kept = 0;
    for (int k = 0; k < count; k++)
        if (points[k].ratio <= reach)
            points[n_kept++] = points[k];
    return n_kept;
}

static void sift_down(Breakpoint *heap, int count, int place)
{
    const Breakpoint point = heap[place];
    for (int child = 2 * place + 1; child < count; place = child, child = 2 * child + 1) {
        child += child + 1 < count && heap[child + 1].ratio < heap[child].ratio;
        if (heap[child].ratio >= point.ratio)
            break;
        heap[place] = heap[child];
    }
    heap[place] = point;
}

/* Passes the nearest breakpoints while flipping their columns leaves some of the gap. They go to
 * the end of the list, the first one last. Returns how many are not passed. */
static int pass_breakpoints(Lp *lp, int count, double gap)
{
    Breakpoint *heap = lp->breakpoints;
    for (int k = count / 2 - 1; k >= 0; k--)
        sift_down(heap, count, k);
    while (count > 0) {
        const Breakpoint nearest = heap[0];
        gap -= nearest.size * lp_width(lp, nearest.column);
        if (gap <= LP_TOLERANCE)
            break;
        heap[0] = heap[--count];
        sift_down(heap, count, 0);
        heap[count] = nearest;
    }
    return count;
}

/* Of the breakpoints that are left, and within Harris's tolerance of the nearest, the one with the
 * largest pivot. If that is small, one that was passed does better. */
static int choose_breakpoint(const Breakpoint *points, int n_left, int count)
{
    double reach = INFINITY;
    for (int k = 0; k < n_left; k++)
        if (points[k].ratio < reach)
            reach = fmin(reach, reach_of(&points[k]));
    int best = 0;
    for (int k = 1; k < n_left; k++)
        if (points[k].ratio <= reach && points[k].size > points[best].size)
            best = k;
    double enough = 0;
    for (int k = n_left; k < count; k++)
        enough = MAX(enough, MIN(points[k].size, 1) / 10);
    for (int k = n_left; points[best].size < enough; k++)
        best = k;
    return best;
}

static void flip(Lp *lp, const Breakpoint *points, int count)
{
    if (count == 0)
        return;
    double *change = memset(lp->spare, 0, (size_t)lp->n_rows * sizeof(double));
    for (int k = 0; k < count; k++) {
        const int column = points[k].column;
        matrix_add_to(change, lp->places[column] * lp_width(lp, column), &lp->columns, column);
        lp_place(lp, column, -lp->places[column]);
    }
    factors_solve(lp->factors, change);
    for (int p = 0; p < lp->n_rows; p++)
        lp->values[lp->basic[p]] -= change[p];
}

/* Forrest and Goldfarb's update of the squared lengths of the rows of B⁻¹. */
static void update_weights(Lp *lp, int position, int entering)
{
    const double least = 1e-4;
    double *products = memcpy(lp->spare, lp->inverse_row, (size_t)lp->n_rows * sizeof(double));
    const double weight = cblas_ddot(lp->n_rows, products, 1, products, 1);
    factors_solve(lp->factors, products);
    const double reciprocal = 1 / lp->pivot_column[position];
    for (int p = 0; p < lp->n_rows; p++) {
        const double ratio = lp->pivot_column[p] * reciprocal;
        double *own = &lp->weights[lp->basic[p]];
        const double updated = *own + ratio * (ratio * weight - 2 * products[p]);
        *own = MAX(updated, least);
    }
    lp->weights[entering] = fmax(weight * reciprocal * reciprocal, least);
}

DualStep lp_dual_step(Lp *lp)
{
    const int position = choose_position(lp);
    lp->culprit = NONE;
    if (position == NONE)
        return DUAL_FEASIBLE;
    const double gap = shortfall(lp, lp->basic[position]);
    lp->direction = gap > 0 ? 1 : -1;
    lp_compute_row(lp, position);
    const int count = list_breakpoints(lp, lp->direction, fabs(gap));
    const int n_left = pass_breakpoints(lp, count, fabs(gap));
    if (n_left == 0) {
        lp->culprit = lp->basic[position];
        return DUAL_INFEASIBLE;
    }
    const int best = choose_breakpoint(lp->breakpoints, n_left, count);
    const Breakpoint chosen = lp->breakpoints[best];
    const int first_flip = MAX(n_left, best + 1);
    lp_compute_column(lp, chosen.column);
    if (!lp_trusts_pivot(lp, position, chosen.column))
        return DUAL_IN_DOUBT;
    if (chosen.ratio < 0)
        shift_cost(lp, chosen.column, 0);
    flip(lp, lp->breakpoints + first_flip, count - first_flip);
    update_weights(lp, position, chosen.column);
    lp_pivot(lp, position, chosen.column, (Place)lp->direction);
    return chosen.ratio > 1e-12 ? DUAL_PIVOTED : DUAL_STALLED;
}

/* With every column doing all that it can to help, the pivot row itself is the proof. */
static void give_all_help(Lp *lp)
{
    cblas_dscal(lp->n_columns, lp->direction, lp->pivot_row, 1);
    lp_choose_bounds(lp, lp->pivot_row, 0, false);
}

LpOutcome lp_reach_feasible(Lp *lp, double noise, double cutoff)
{
    g_assert(noise >= 0);
    int n_idle = 0;
    make_dual_feasible(lp, noise);
    while (lp_may_go_on(lp)) {
        const DualStep step = lp_dual_step(lp);
        const bool is_sure = !lp->is_careful || factors_count_updates(lp->factors) == 0;
        if (step == DUAL_FEASIBLE && is_sure)
            return LP_OPTIMAL;
        if (step == DUAL_INFEASIBLE && is_sure) {
            if (lp->is_careful)
                give_all_help(lp);
            return LP_INFEASIBLE;
        }
        if (step == DUAL_PIVOTED && cutoff < INFINITY && lp_scaled_objective(lp) > cutoff)
            return LP_CUT_OFF;
        n_idle = step == DUAL_STALLED ? n_idle + 1 : 0;
        if (step > DUAL_STALLED || factors_are_worn(lp->factors)) {
            lp_refresh(lp);
            make_dual_feasible(lp, 0);
        }
        if (n_idle > MOST_IDLE_PIVOTS) {
            n_idle = 0;
            make_dual_feasible(lp, fmax(noise, 100 * LP_TOLERANCE));
        }
    }
    return LP_STOPPED;
}

void lp_drive_out(Lp *lp)
{
    const double least_pivot = 1e-7;
    for (int p = 0; p < lp->n_rows && lp_may_go_on(lp); p++) {
        if (!is_equation(lp, lp->basic[p]))
            continue;
        if (factors_are_worn(lp->factors))
            lp_refresh(lp);
        lp_compute_row(lp, p);
        Breakpoint best = {NONE, least_pivot, 0};
        for (int direction = -1; direction <= 1; direction += 2)
            for (int k = list_breakpoints(lp, direction, 0) - 1; k >= 0; k--)
                if (lp->breakpoints[k].size > best.size)
                    best = lp->breakpoints[k];
        if (best.column != NONE) {
            lp_compute_column(lp, best.column);
            lp_pivot(lp, p, best.column, PLACE_LOWER);
        }
    }
}
