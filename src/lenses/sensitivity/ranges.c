/* A right-hand side moves the basic values along a column of the tableau, and a cost moves the
 * reduced costs along a row. Each range is a ratio test on that line. The tableau in doubles rules
 * out nearly every entry. The few that may end a range are then found exactly, from as few rows and
 * columns as will cover them. */
#include "lenses/sensitivity/ranges.h"

#include "base/parallel.h"
#include "simplex/bounded/exact-basis.h"
#include "simplex/bounded/rounded-tableau.h"
#include "solve/lp-basis.h"

enum {
    ROWS_FOR_A_THREAD = 100
};

/* What keeps a basic value, or a reduced cost, from moving down or up for ever. */
typedef struct {
    int column;      /* of the equality form, which a Limit names; NONE if there is no such bound */
    mpq_srcptr room; /* but for its sign */
    double least;    /* the room lies between these */
    double most;
} Margin;

/* A row or a column of the tableau. */
typedef struct {
    Margin margins[2]; /* by BoundSide: of the row's basic value, or of the column's reduced cost */
    Range *range;      /* that moves along it, or NULL */
    int rate;          /* θ moves each crossing line's quantity by this times their entry */
    int n_wanted;      /* entries that have yet to be found exactly */
} Line;

typedef enum {
    AXIS_ROW,
    AXIS_COLUMN,
} Axis;

typedef struct {
    const Solution *solution;
    Lp *lp;
    int n_lines[2]; /* by Axis, as is the next */
    Line *lines[2];
    guint8 *wanted; /* for each entry, a bit for each axis whose range wants it */
    mpq_t zero;
    const Progress *progress;
    GMutex mutex;
} Ranging;

void parameter_value(mpq_ptr value, const Problem *problem, Parameter parameter)
{
    if (parameter.kind == PARAMETER_RHS)
        mpq_set(value, problem_constraint(problem, parameter.index)->rhs);
    else
        sparse_get(value, problem->costs, parameter.index);
}

static Margin margin_of(int column, mpq_srcptr room)
{
    const double size = fabs(rational_to_drawable(room));
    return rational_is_moderate(room)
               ? (Margin){column, room, size * (1 - ROUNDING), size * (1 + ROUNDING)}
               : (Margin){column, room, 0, INFINITY};
}

/* An equation's column is at both its bounds, so it may not move at all. */
static Line row_of(const Ranging *work, int basic)
{
    const Basis *basis = work->solution->basis;
    Line row = {{{NONE}, {NONE}}};
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
        const int column = lp_form_column(work->lp, basis->form, basic, side);
        if (lp_bound(work->lp, basic, side))
            row.margins[side] = margin_of(column, basis->values->at[basis->row_of[column]]);
    }
    return row;
}

/* A free variable's reduced cost must stay 0, and an equation's may be anything. */
static Line column_of(const Ranging *work, int column)
{
    const Place place = lp_places(work->lp)[column];
    const bool is_equation = column >= lp_n_variables(work->lp) && lp_is_fixed(work->lp, column);
    Line line = {{{NONE}, {NONE}}};
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER && !is_equation; side++) {
        const int constraint = lp_constraint(work->lp, column, side);
        if (place == PLACE_FREE || place == (side == SIDE_LOWER ? PLACE_LOWER : PLACE_UPPER))
            line.margins[side] = margin_of(
                lp_form_column(work->lp, work->solution->basis->form, column, side),
                constraint == NONE ? work->zero
                                   : work->solution->certificate->multipliers->at[constraint]);
    }
    return line;
}

static Cause cause_on(Axis axis)
{
    return axis == AXIS_ROW ? CAUSE_VALUE : CAUSE_RATE;
}

/* For a quantity on that axis, which θ changes at the rate numerator/denominator. */
static void require(Range *range, Axis axis, const Line *line, int sign, mpq_srcptr numerator,
                    mpq_srcptr denominator)
{
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER && !rational_is_zero(numerator); side++) {
        const Margin *margin = &line->margins[side];
        if (margin->column == NONE)
            continue;
        g_auto(Linear) room = LINEAR_ZERO;
        mpq_abs(room.constant, margin->room);
        rational_set_signed(room.slope, side == SIDE_LOWER ? sign : -sign, numerator);
        if (!rational_is_zero(margin->room))
            mpq_div(room.slope, room.slope, denominator);
        range_require(range, (Condition){&room, 1, false, cause_on(axis), margin->column});
    }
}

static guint8 *wanted_at(const Ranging *work, Axis axis, int own, int crossing)
{
    const size_t row = (size_t)(axis == AXIS_ROW ? own : crossing);
    return &work->wanted[row * (size_t)work->n_lines[AXIS_COLUMN] +
                         (size_t)(axis == AXIS_ROW ? crossing : own)];
}

/* The end of the range that a margin limits, if its quantity changes at that rate. */
static End end_limited(BoundSide side, double rate)
{
    return (rate > 0) == (side == SIDE_UPPER) ? END_HIGH : END_LOW;
}

/* Sets how far θ can go at most, by End, as entries of a clear sign show. Where one of those has no
 * room, that end is settled at 0. */
static void find_reach(const Ranging *work, Axis axis, const Line *line, const Estimate *entries,
                       double *reach)
{
    for (int k = 0; k < work->n_lines[!axis]; k++) {
        const double least_size = fabs(entries[k].value) - entries[k].doubt;
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER && least_size > 0; side++) {
            const Margin *margin = &work->lines[!axis][k].margins[side];
            const End end = end_limited(side, line->rate * entries[k].value);
            Limit *limit = &line->range->ends[end];
            if (margin->column == NONE)
                continue;
            reach[end] = MIN(reach[end], margin->most / least_size);
            if (margin->most == 0 && (!limit_is_finite(limit) || margin->column < limit->column)) {
                limit->cause = cause_on(!axis);
                limit->column = margin->column;
            }
        }
    }
}

static bool may_limit(const Line *crossing, Estimate rate, const double *reach)
{
    for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
        const End end = end_limited(side, rate.value);
        const double most_size = fabs(rate.value) + rate.doubt;
        const double furthest =
            estimate_has_clear_sign(rate) ? reach[end] : MAX(reach[END_LOW], reach[END_HIGH]);
        if (crossing->margins[side].column != NONE && furthest > 0 && most_size != 0 &&
            !(crossing->margins[side].least > furthest * most_size))
            return true;
    }
    return false;
}

/* Marks the entries that the line's range needs exactly. */
static void screen(const Ranging *work, Axis axis, int index, const Estimate *entries)
{
    Line *line = &work->lines[axis][index];
    double reach[] = {INFINITY, INFINITY};
    find_reach(work, axis, line, entries, reach);
    for (int k = 0; k < work->n_lines[!axis]; k++) {
        Line *crossing = &work->lines[!axis][k];
        if (!may_limit(crossing, (Estimate){line->rate * entries[k].value, entries[k].doubt},
                       reach))
            continue;
        guint8 *wanted = wanted_at(work, axis, index, k);
        line->n_wanted += *wanted == 0;
        crossing->n_wanted += *wanted == 0;
        *wanted |= 1 << axis;
    }
}

/* Returns how many rows have an entry that is wanted. */
static int screen_all(const Ranging *work)
{
    g_autoptr(RoundedTableau) tableau = rounded_tableau_new(work->lp);
    g_autofree Estimate *entries = g_new0(Estimate, work->n_lines[AXIS_COLUMN] + 1);
    for (Axis axis = AXIS_ROW; axis <= AXIS_COLUMN; axis++) {
        for (int k = 0; k < work->n_lines[axis] && !progress_is_cancelled(work->progress); k++) {
            if (!work->lines[axis][k].range)
                continue;
            (axis == AXIS_ROW ? rounded_tableau_row : rounded_tableau_column)(tableau, k, entries);
            screen(work, axis, k, entries);
        }
    }
    int count = 0;
    for (int p = 0; p < work->n_lines[AXIS_ROW]; p++)
        count += work->lines[AXIS_ROW][p].n_wanted > 0;
    return count;
}

/* Takes the line with the most entries that are still wanted, and what was wanted of each. Returns
 * NONE if there is none. */
static int claim_line(const Ranging *work, Axis *axis, guint8 *claimed)
{
    int best = NONE;
    for (Axis other = AXIS_ROW; other <= AXIS_COLUMN; other++) {
        for (int k = 0; k < work->n_lines[other]; k++) {
            if (work->lines[other][k].n_wanted >
                (best == NONE ? 0 : work->lines[*axis][best].n_wanted)) {
                *axis = other;
                best = k;
            }
        }
    }
    for (int k = 0; best != NONE && k < work->n_lines[!*axis]; k++) {
        guint8 *wanted = wanted_at(work, *axis, best, k);
        claimed[k] = *wanted;
        *wanted = 0;
        work->lines[*axis][best].n_wanted -= claimed[k] != 0;
        work->lines[!*axis][k].n_wanted -= claimed[k] != 0;
    }
    return best;
}

/* Gives each entry of a line that was solved exactly to the ranges that want it. */
static void settle_line(const Ranging *work, Axis axis, int index, const Quotients *solved,
                        const guint8 *claimed)
{
    g_auto(mpq_t) product = RATIONAL_ZERO;
    const Line *line = &work->lines[axis][index];
    for (int k = 0; k < work->n_lines[!axis]; k++) {
        const Line *crossing = &work->lines[!axis][k];
        if (claimed[k] != 0 && axis == AXIS_ROW)
            lp_column_dot(product, work->lp, k, solved->numerators);
        mpq_srcptr entry = axis == AXIS_ROW ? product : solved->numerators->at[k];
        if (claimed[k] & 1 << axis)
            require(line->range, !axis, crossing, line->rate, entry, solved->denominator);
        if (claimed[k] & 1 << !axis)
            require(crossing->range, axis, line, crossing->rate, entry, solved->denominator);
    }
}

/* Threads solve at the same time, and take turns at everything else. */
static void settle_lines(int thread G_GNUC_UNUSED, void *data)
{
    Ranging *work = data;
    g_autoptr(ExactBasis) basis = exact_basis_new(work->lp);
    g_autofree guint8 *claimed = g_new0(guint8, work->n_lines[AXIS_COLUMN] + 1);
    Axis axis = AXIS_ROW;
    g_mutex_lock(&work->mutex);
    for (int index = 0; !progress_is_cancelled(work->progress) &&
                        (index = claim_line(work, &axis, claimed)) != NONE;) {
        g_mutex_unlock(&work->mutex);
        g_autoptr(Quotients) solved =
            (axis == AXIS_ROW ? exact_basis_inverse_row : exact_basis_column)(basis, index);
        g_mutex_lock(&work->mutex);
        settle_line(work, axis, index, solved, claimed);
    }
    g_mutex_unlock(&work->mutex);
}

/* A basic row's right-hand side, or a nonbasic variable's cost, moves nothing but its own margin.
 * Any other range is left to its line. The Lp minimizes, so it has the costs of a maximum negated.
 */
static void start_range(const Ranging *work, Range *range, int column, int position)
{
    const int sense = problem_sense_sign(work->solution->problem);
    const bool is_cost = column < lp_n_variables(work->lp);
    const Axis axis = position == NONE ? AXIS_COLUMN : AXIS_ROW;
    Line *line = &work->lines[axis][position == NONE ? column : position];
    if (is_cost == (position == NONE)) {
        g_auto(mpq_t) one = RATIONAL_ZERO;
        mpq_set_ui(one, 1, 1);
        require(range, axis, line, is_cost ? -sense : -1, one, one);
    } else {
        line->range = range;
        line->rate = is_cost ? sense : -1;
    }
}

/* Narrows those ranges that are not NULL. */
static void fill_ranges(const Ranges *ranges, const Solution *solution, Progress *progress)
{
    g_assert(solution->status == STATUS_OPTIMAL);
    g_autoptr(Lp) lp = lp_new_at(solution->basis, progress);
    const int n_rows = lp_n_rows(lp);
    const int n_columns = lp_n_columns(lp);
    g_autofree Line *lines = g_new0(Line, n_rows + n_columns + 1);
    g_autofree guint8 *wanted = g_new0(guint8, (size_t)n_rows * (size_t)n_columns + 1);
    Ranging work = {solution,      lp,      {n_rows, n_columns}, {lines, lines + n_rows}, wanted,
                    RATIONAL_ZERO, progress};
    for (int j = 0, n_basic = 0; j < n_columns; j++) {
        const int position = lp_places(lp)[j] == PLACE_BASIC ? n_basic++ : NONE;
        work.lines[AXIS_COLUMN][j] = column_of(&work, j);
        if (position != NONE)
            work.lines[AXIS_ROW][position] = row_of(&work, j);
        Range *range = j < lp_n_variables(lp) ? ranges->costs->pdata[j]
                                              : ranges->rhs->pdata[lp_row_constraint(lp, j)];
        if (range)
            start_range(&work, range, j, position);
    }
    g_mutex_init(&work.mutex);
    parallel_run(1 + screen_all(&work) / ROWS_FOR_A_THREAD, settle_lines, &work);
    g_mutex_clear(&work.mutex);
    mpq_clear(work.zero);
}

static Ranges *ranges_new_empty(const Problem *problem)
{
    Ranges *ranges = g_new(Ranges, 1);
    *ranges = (Ranges){g_ptr_array_new_with_free_func((GDestroyNotify)range_free),
                       g_ptr_array_new_with_free_func((GDestroyNotify)range_free)};
    g_ptr_array_set_size(ranges->rhs, problem_n_constraints(problem));
    g_ptr_array_set_size(ranges->costs, problem_n_variables(problem));
    return ranges;
}

Range *range_of_parameter(const Solution *solution, Parameter parameter)
{
    g_assert(parameter.kind == PARAMETER_COST ||
             problem_constraint(solution->problem, parameter.index)->kind == CONSTRAINT_ROW);
    g_autoptr(Ranges) ranges = ranges_new_empty(solution->problem);
    void **range =
        &(parameter.kind == PARAMETER_RHS ? ranges->rhs : ranges->costs)->pdata[parameter.index];
    *range = range_new();
    fill_ranges(ranges, solution, NULL);
    return g_steal_pointer(range);
}

Ranges *ranges_new(const Solution *solution, Progress *progress)
{
    const Problem *problem = solution->problem;
    g_autoptr(Ranges) ranges = ranges_new_empty(problem);
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_ROW)
            ranges->rhs->pdata[i] = range_new();
    for (int j = 0; j < problem_n_variables(problem); j++)
        ranges->costs->pdata[j] = range_new();
    fill_ranges(ranges, solution, progress);
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&ranges);
}

void ranges_free(Ranges *ranges)
{
    g_ptr_array_unref(ranges->rhs);
    g_ptr_array_unref(ranges->costs);
    g_free(ranges);
}
