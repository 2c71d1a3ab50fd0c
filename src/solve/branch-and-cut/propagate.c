#include "solve/branch-and-cut/propagate.h"

#include <string.h>

Propagator *propagator_new(const Model *model)
{
    Propagator *propagator = g_new(Propagator, 1);
    *propagator = (Propagator){
        model, g_memdup2(model->bounds, ((size_t)model->n_variables + 1) * sizeof(Interval)),
        g_new0(int, model->n_rows + 1), g_new0(bool, model->n_rows + 1)};
    for (int i = 0; i <= model->n_rows; i++)
        propagator_queue_row(propagator, i);
    return propagator;
}

void propagator_free(Propagator *propagator)
{
    g_free(propagator->bounds);
    g_free(propagator->queue);
    g_free(propagator->is_queued);
    g_free(propagator);
}

static int wrapped(const Propagator *propagator, int place)
{
    return place > propagator->model->n_rows ? place - propagator->model->n_rows - 1 : place;
}

void propagator_queue_row(Propagator *propagator, int row)
{
    if (!propagator->is_queued[row])
        propagator->queue[wrapped(propagator, propagator->first + propagator->n_queued++)] = row;
    propagator->is_queued[row] = true;
}

void propagator_tighten(Propagator *propagator, int variable, BoundSide side, double bound)
{
    const Model *model = propagator->model;
    const Matrix *columns = &model->by_variable;
    double *current = &propagator->bounds[variable].at[side];
    g_assert(side == SIDE_LOWER ? bound >= *current : bound <= *current);
    *current = bound;
    for (int k = columns->start[variable]; k < columns->start[variable + 1]; k++) {
        const BoundSide pressed =
            (columns->value[k] > 0) == (side == SIDE_LOWER) ? SIDE_UPPER : SIDE_LOWER;
        if (isfinite(model->rows[columns->index[k]].sides.at[pressed]))
            propagator_queue_row(propagator, columns->index[k]);
    }
    for (int i = 0; i < model->n_rows && variable >= model->n_real; i++)
        if (model->rows[i].choice == variable)
            propagator_queue_row(propagator, i);
}

/* A row's side, as sign × terms ≤ sign × side, with each term at its least. */
typedef struct {
    double slack;    /* no less than the truth; without the terms that have no least */
    double widest;   /* the most that one term can rise */
    int n_unbounded; /* terms */
    bool is_exact;
} Activity;

static Activity measure(const Propagator *propagator, int row, double sign, double side)
{
    const Model *model = propagator->model;
    const Matrix *rows = &model->by_row;
    Activity activity = {sign * side};
    double size = fabs(side);
    for (int k = rows->start[row]; k < rows->start[row + 1]; k++) {
        const double factor = sign * rows->value[k];
        const double *bounds = propagator->bounds[rows->index[k]].at;
        const double least = factor * bounds[factor < 0];
        const double rise = factor * bounds[factor > 0] - least;
        activity.widest = MAX(activity.widest, rise);
        activity.n_unbounded += least == -INFINITY;
        activity.slack -= least == -INFINITY ? 0 : least;
        size += least == -INFINITY ? 0 : fabs(least);
    }
    const double error =
        rounding_error(model->is_whole, rows->start[row + 1] - rows->start[row], size);
    activity.slack += error;
    activity.is_exact = error == 0;
    return activity;
}

/* For factor × x ≤ most. A continuous variable's bound must move a fair way, or it could creep for
 * ever. Returns false if the variable is left with no value. */
static bool limit_variable(Propagator *propagator, int variable, double factor, double most,
                           bool is_exact)
{
    const bool is_integer = propagator->model->is_integer[variable];
    const double *bounds = propagator->bounds[variable].at;
    const BoundSide side = factor > 0 ? SIDE_UPPER : SIDE_LOWER;
    const double sign = copysign(1, factor);
    const double step = is_integer ? 1 : MODEL_GRID;
    const double quotient = most / fabs(factor) / step;
    const bool divides =
        is_exact && quotient == rint(quotient) && quotient * fabs(factor) * step == most;
    const double safe = divides ? quotient : quotient + 4 * DBL_EPSILON * fabs(quotient);
    const double limit = step * (is_integer ? floor(safe) : ceil(safe));
    const double width = bounds[SIDE_UPPER] - bounds[SIDE_LOWER];
    const double least_gain = is_integer ? 0 : isfinite(width) ? width / 100 : fabs(limit) / 1000;
    if (limit < sign * bounds[!side])
        return false;
    if (fabs(limit) < MODEL_EXACT_LIMIT && limit < sign * bounds[side] - least_gain)
        propagator_tighten(propagator, variable, side, sign * limit);
    return true;
}

static bool propagate_side(Propagator *propagator, int row, double sign, double side)
{
    const Matrix *rows = &propagator->model->by_row;
    const Activity activity = measure(propagator, row, sign, side);
    propagator->work += 20 + 4 * (rows->start[row + 1] - rows->start[row]);
    if (activity.n_unbounded == 0 && activity.slack < 0)
        return false;
    if (activity.n_unbounded > 1 || activity.widest <= activity.slack)
        return true;
    for (int k = rows->start[row]; k < rows->start[row + 1]; k++) {
        const double factor = sign * rows->value[k];
        const double *bounds = propagator->bounds[rows->index[k]].at;
        const double least = factor * bounds[factor < 0];
        if (activity.n_unbounded == 1 ? least > -INFINITY
                                      : factor * bounds[factor > 0] - least <= activity.slack)
            continue;
        const double most = activity.slack + (activity.n_unbounded == 1 ? 0 : least);
        if (!limit_variable(propagator, rows->index[k], factor, most, activity.is_exact))
            return false;
    }
    return true;
}

bool propagator_run(Propagator *propagator)
{
    const Model *model = propagator->model;
    bool is_possible = true;
    for (int visits_left = 100 + 10 * model->n_rows; propagator->n_queued > 0; visits_left--) {
        const int i = propagator->queue[propagator->first];
        const double *sides = model->rows[i].sides.at;
        propagator->first = wrapped(propagator, propagator->first + 1);
        propagator->n_queued--;
        propagator->is_queued[i] = false;
        if (is_possible && visits_left > 0 && model_row_holds(&model->rows[i], propagator->bounds))
            is_possible =
                (isinf(sides[SIDE_UPPER]) || propagate_side(propagator, i, 1, sides[SIDE_UPPER])) &&
                (isinf(sides[SIDE_LOWER]) || propagate_side(propagator, i, -1, sides[SIDE_LOWER]));
    }
    return is_possible;
}
