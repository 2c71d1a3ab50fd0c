#include "analysis/ranges.h"

void parameter_value(mpq_ptr value, const Problem *problem, Parameter parameter)
{
    if (parameter.kind == PARAMETER_RHS)
        mpq_set(value, problem_constraint(problem, parameter.index)->rhs);
    else
        sparse_get(value, problem->costs, parameter.index);
}

Problem *parameter_apply(const Problem *problem, Parameter parameter, mpq_srcptr theta)
{
    Problem *changed = problem_copy(problem);
    if (parameter.kind == PARAMETER_RHS) {
        mpq_ptr rhs = problem_constraint(changed, parameter.index)->rhs;
        mpq_add(rhs, rhs, theta);
    } else {
        mpq_set(sparse_append(changed->costs, parameter.index), theta);
        sparse_tidy(changed->costs, 0);
    }
    return changed;
}

mpq_srcptr parameter_slope(const Solution *solution, Parameter parameter)
{
    const Certificate *proof = solution->certificate;
    return (parameter.kind == PARAMETER_RHS ? proof->multipliers : proof->point)
        ->at[parameter.index];
}

/* Narrows the range so that sign × (value + θ × rate) ≥ 0. Ties go to the lowest column. */
static void require(Range *range, int column, int sign, mpq_srcptr value, mpq_srcptr rate)
{
    const int direction = sign * rational_sign(rate);
    if (direction == 0)
        return;
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    mpq_div(theta, value, rate);
    mpq_neg(theta, theta);
    Limit *limit = &range->ends[direction > 0 ? END_LOW : END_HIGH];
    const int order = limit_is_finite(limit) ? rational_compare(theta, limit->theta) : direction;
    if (order == direction || (order == 0 && column < limit->column)) {
        limit->column = column;
        mpq_swap(limit->theta, theta);
    }
}

static Range *range_new_unlimited(void)
{
    Range *range = g_new(Range, 1);
    *range = (Range){{{NONE, RATIONAL_ZERO}, {NONE, RATIONAL_ZERO}}};
    return range;
}

/* B⁻¹(b + θe) must stay ≥ 0. A free variable may change sign, and the artificial variable of a
 * redundant equation may not move at all. */
static Range *rhs_range(const Basis *basis, int constraint)
{
    const EqualityForm *form = basis->form;
    const int equation = form->equation_of[constraint];
    const int slack = form->equations[equation].slack;
    Range *range = range_new_unlimited();
    if (slack != NONE && basis->row_of[slack] != NONE) {
        g_auto(mpq_t) rate = RATIONAL_ZERO;
        mpq_set_si(rate, problem_constraint(form->problem, constraint)->relation, 1);
        require(range, slack, 1, basis->values->at[basis->row_of[slack]], rate);
        return range;
    }

    g_autoptr(Vector) change = vector_new(form->n_equations);
    mpq_set_si(change->at[equation], form->equations[equation].sign, 1);
    g_autoptr(Vector) rates = basis_solve(basis, change);
    for (int row = 0; row < form->n_equations; row++) {
        const int column = basis->basic[row];
        if (!equality_form_is_free(form, column))
            require(range, column, 1, basis->values->at[row], rates->at[row]);
        if (equality_form_is_artificial(form, column))
            require(range, column, -1, basis->values->at[row], rates->at[row]);
    }
    return range;
}

/* Every reduced cost must stay ≤ 0, and each is linear in θ. */
static Range *cost_range(const Basis *basis, const Vector *reduced_costs, int variable)
{
    const EqualityForm *form = basis->form;
    const int sense = problem_sense_sign(form->problem);
    const int first = form->column_of[variable];
    const int last = MAX(first, form->columns[first].twin);
    const int basic = basis->row_of[first] != NONE ? first : last;
    Range *range = range_new_unlimited();
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    if (basis->row_of[basic] == NONE) {
        for (int j = first; j <= last; j++) {
            mpq_set_si(rate, (long)sense * form->columns[j].sign, 1);
            require(range, j, -1, reduced_costs->at[j], rate);
        }
        return range;
    }

    g_autoptr(Vector) inverse_row = basis_inverse_row(basis, basis->row_of[basic]);
    for (int j = 0; j < form->n_real; j++) {
        if (basis->row_of[j] != NONE || form->columns[j].variable == variable)
            continue;
        sparse_dot(rate, form->columns[j].entries, inverse_row);
        rational_set_signed(rate, -sense * form->columns[basic].sign, rate);
        require(range, j, -1, reduced_costs->at[j], rate);
    }
    return range;
}

Range *range_new(const Solution *solution, Parameter parameter)
{
    const Basis *basis = solution->basis;
    if (parameter.kind == PARAMETER_RHS)
        return rhs_range(basis, parameter.index);
    g_autoptr(Vector) reduced_costs = basis_reduced_costs(basis, basis->form->costs);
    return cost_range(basis, reduced_costs, parameter.index);
}

void range_free(Range *range)
{
    if (!range)
        return;
    mpq_clear(range->ends[END_LOW].theta);
    mpq_clear(range->ends[END_HIGH].theta);
    g_free(range);
}

bool range_is_passed(const Range *range, End end, mpq_srcptr theta)
{
    return limit_is_finite(&range->ends[end]) &&
           rational_compare(theta, range->ends[end].theta) == (end == END_LOW ? -1 : 1);
}

Swap range_swap(const Solution *solution, Parameter parameter, const Range *range, End end)
{
    const Basis *basis = solution->basis;
    const int column = range->ends[end].column;
    if (equality_form_is_artificial(basis->form, column))
        return (Swap){NONE, column};
    g_autoptr(Engine) engine = engine_new(basis->form, basis->basic, NULL);
    engine_set_costs(engine, basis->form->costs, NULL);
    if (parameter.kind == PARAMETER_RHS)
        return (Swap){dual_ratio_test(engine, basis->row_of[column], -1), column};
    const int row = ratio_test(engine, column, 1, true);
    return (Swap){column, row == NONE ? NONE : basis->basic[row]};
}

Ranges *ranges_new(const Solution *solution, const Progress *progress)
{
    const Basis *basis = solution->basis;
    const Problem *problem = solution->problem;
    g_autoptr(Ranges) ranges = g_new(Ranges, 1);
    *ranges = (Ranges){g_ptr_array_new_with_free_func((GDestroyNotify)range_free),
                       g_ptr_array_new_with_free_func((GDestroyNotify)range_free)};
    for (int i = 0; i < problem_n_constraints(problem) && !progress_is_cancelled(progress); i++)
        g_ptr_array_add(ranges->rhs, problem_constraint(problem, i)->kind == CONSTRAINT_ROW
                                         ? rhs_range(basis, i)
                                         : NULL);
    g_autoptr(Vector) reduced_costs = basis_reduced_costs(basis, basis->form->costs);
    for (int j = 0; j < problem_n_variables(problem) && !progress_is_cancelled(progress); j++)
        g_ptr_array_add(ranges->costs, cost_range(basis, reduced_costs, j));
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&ranges);
}

void ranges_free(Ranges *ranges)
{
    g_ptr_array_unref(ranges->rhs);
    g_ptr_array_unref(ranges->costs);
    g_free(ranges);
}
