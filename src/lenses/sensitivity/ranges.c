#include "lenses/sensitivity/ranges.h"

#include <math.h>

void parameter_value(mpq_ptr value, const Problem *problem, Parameter parameter)
{
    if (parameter.kind == PARAMETER_RHS)
        mpq_set(value, problem_constraint(problem, parameter.index)->rhs);
    else
        sparse_get(value, problem->costs, parameter.index);
}

/* Whether the doubles leave no doubt that the value, changing at that rate, reaches 0
 * only beyond the range. Exact division is far dearer. */
static bool is_out_of_reach(const Range *range, double value, double rate, double doubt)
{
    if (!isnormal(value) || !isnormal(doubt) || fabs(rate) <= doubt)
        return false;
    const Limit *limit = &range->ends[(value > 0) == (rate > 0) ? END_LOW : END_HIGH];
    return limit_is_finite(limit) &&
           fabs(value) > 1.001 * (fabs(rate) + doubt) * (fabs(mpq_get_d(limit->theta)) + DBL_MIN);
}

/* The basis is optimal at θ = 0, so the low end is not above 0 and the high end is not below. */
static bool keeps_zero(const Range *range)
{
    return rational_sign(range->ends[END_LOW].theta) <= 0 &&
           rational_sign(range->ends[END_HIGH].theta) >= 0;
}

/* Narrows the range so that sign × (value + θ × rate) ≥ 0. */
static void require(Range *range, Cause cause, int column, int sign, mpq_srcptr value,
                    mpq_srcptr rate)
{
    if (rational_is_zero(rate) ||
        is_out_of_reach(range, mpq_get_d(value), mpq_get_d(rate), 1e-9 * fabs(mpq_get_d(rate))))
        return;
    g_auto(Linear) quantity = LINEAR_ZERO;
    mpq_set(quantity.constant, value);
    mpq_set(quantity.slope, rate);
    range_require(range, (Condition){&quantity, sign, false, cause, column});
    g_assert(keeps_zero(range));
}

/* B⁻¹(b + θe) must stay ≥ 0. A free variable may change sign, and the artificial variable of a
 * redundant equation may not move at all. */
static Range *rhs_range(const Basis *basis, int constraint)
{
    g_assert(problem_constraint(basis->form->problem, constraint)->kind == CONSTRAINT_ROW);
    const EqualityForm *form = basis->form;
    const int equation = form->equation_of[constraint];
    const int slack = form->equations[equation].slack;
    Range *range = range_new();
    if (slack != NONE && basis->row_of[slack] != NONE) {
        g_auto(mpq_t) rate = RATIONAL_ZERO;
        mpq_set_si(rate, problem_constraint(form->problem, constraint)->relation, 1);
        require(range, CAUSE_VALUE, slack, 1, basis->values->at[basis->row_of[slack]], rate);
        return range;
    }

    g_autoptr(Vector) change = vector_new(form->n_equations);
    mpq_set_si(change->at[equation], form->equations[equation].sign, 1);
    g_autoptr(Vector) rates = basis_solve(basis, change);
    for (int row = 0; row < form->n_equations; row++) {
        const int column = basis->basic[row];
        if (!equality_form_is_free(form, column))
            require(range, CAUSE_VALUE, column, 1, basis->values->at[row], rates->at[row]);
        if (equality_form_is_artificial(form, column))
            require(range, CAUSE_VALUE, column, -1, basis->values->at[row], rates->at[row]);
    }
    return range;
}

/* For the variable of that column, whose cost moves every reduced cost by its tableau row. */
static void require_rates(Range *range, const Basis *basis, const Vector *reduced_costs, int basic)
{
    const EqualityForm *form = basis->form;
    const int sign = -problem_sense_sign(form->problem) * form->columns[basic].sign;
    g_autoptr(Vector) inverse_row = basis_inverse_row(basis, basis->row_of[basic]);
    g_autofree double *rounded = g_new0(double, inverse_row->length + 1);
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    for (int i = 0; i < inverse_row->length; i++)
        rounded[i] = mpq_get_d(inverse_row->at[i]);
    for (int j = 0; j < form->n_real; j++) {
        const Sparse *column = form->columns[j].entries;
        if (basis->row_of[j] != NONE || form->columns[j].variable == form->columns[basic].variable)
            continue;
        double sum = 0;
        double size = 0;
        for (const Entry *entry = column->entries; entry < column->entries + column->length;
             entry++) {
            if (rational_is_zero(inverse_row->at[entry->index]))
                continue;
            const double term = rounded[entry->index] * mpq_get_d(entry->value);
            sum += term;
            size += isnormal(term) && isnormal(rounded[entry->index]) ? fabs(term) : INFINITY;
        }
        if (size == 0 ||
            is_out_of_reach(range, mpq_get_d(reduced_costs->at[j]), sign * sum, 1e-9 * size))
            continue;
        sparse_dot(rate, column, inverse_row);
        rational_set_signed(rate, sign, rate);
        require(range, CAUSE_RATE, j, -1, reduced_costs->at[j], rate);
    }
}

/* The slack of the variable's second bound, if the variable is at that bound; else NONE. */
static int slack_at_upper_bound(const Basis *basis, int variable)
{
    const int upper = problem_variable(basis->form->problem, variable)->upper;
    const int equation = upper == NONE ? NONE : basis->form->equation_of[upper];
    const int slack = equation == NONE ? NONE : basis->form->equations[equation].slack;
    return slack != NONE && basis->row_of[slack] == NONE ? slack : NONE;
}

/* Every reduced cost must stay ≤ 0, and each is linear in θ. */
static Range *cost_range(const Basis *basis, const Vector *reduced_costs, int variable)
{
    g_assert(variable >= 0 && variable < problem_n_variables(basis->form->problem));
    const EqualityForm *form = basis->form;
    const int sense = problem_sense_sign(form->problem);
    const int first = form->column_of[variable];
    const int last = MAX(first, form->columns[first].twin);
    const int basic = basis->row_of[first] != NONE ? first : last;
    const int slack = slack_at_upper_bound(basis, variable);
    Range *range = range_new();
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    if (basis->row_of[basic] == NONE) {
        for (int j = first; j <= last; j++) {
            mpq_set_si(rate, (long)sense * form->columns[j].sign, 1);
            require(range, CAUSE_RATE, j, -1, reduced_costs->at[j], rate);
        }
    } else if (slack != NONE) {
        mpq_set_si(rate, -sense, 1);
        require(range, CAUSE_RATE, slack, -1, reduced_costs->at[slack], rate);
    } else {
        require_rates(range, basis, reduced_costs, basic);
    }
    return range;
}

Range *range_of_parameter(const Solution *solution, Parameter parameter)
{
    g_assert(solution->status == STATUS_OPTIMAL);
    const Basis *basis = solution->basis;
    if (parameter.kind == PARAMETER_RHS)
        return rhs_range(basis, parameter.index);
    g_autoptr(Vector) reduced_costs = basis_reduced_costs(basis, basis->form->costs);
    return cost_range(basis, reduced_costs, parameter.index);
}

Ranges *ranges_new(const Solution *solution, const Progress *progress)
{
    g_assert(solution->status == STATUS_OPTIMAL);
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
