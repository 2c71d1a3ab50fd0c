#include "analysis/ranges.h"

void parameter_value(mpq_ptr value, const Problem *problem, Parameter parameter)
{
    if (parameter.kind == PARAMETER_RHS)
        mpq_set(value, problem_constraint(problem, parameter.index)->rhs);
    else
        sparse_get(value, problem->costs, parameter.index);
}

/* Narrows the range so that sign × (value + θ × rate) ≥ 0. */
static void require(Range *range, Cause cause, int column, int sign, mpq_srcptr value,
                    mpq_srcptr rate)
{
    if (rational_is_zero(rate))
        return;
    g_auto(Linear) quantity = LINEAR_ZERO;
    mpq_set(quantity.constant, value);
    mpq_set(quantity.slope, rate);
    range_require(range, (Condition){&quantity, sign, false, cause, column});
}

/* B⁻¹(b + θe) must stay ≥ 0. A free variable may change sign, and the artificial variable of a
 * redundant equation may not move at all. */
static Range *rhs_range(const Basis *basis, int constraint)
{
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

/* Every reduced cost must stay ≤ 0, and each is linear in θ. */
static Range *cost_range(const Basis *basis, const Vector *reduced_costs, int variable)
{
    const EqualityForm *form = basis->form;
    const int sense = problem_sense_sign(form->problem);
    const int first = form->column_of[variable];
    const int last = MAX(first, form->columns[first].twin);
    const int basic = basis->row_of[first] != NONE ? first : last;
    Range *range = range_new();
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    if (basis->row_of[basic] == NONE) {
        for (int j = first; j <= last; j++) {
            mpq_set_si(rate, (long)sense * form->columns[j].sign, 1);
            require(range, CAUSE_RATE, j, -1, reduced_costs->at[j], rate);
        }
        return range;
    }

    g_autoptr(Vector) inverse_row = basis_inverse_row(basis, basis->row_of[basic]);
    for (int j = 0; j < form->n_real; j++) {
        if (basis->row_of[j] != NONE || form->columns[j].variable == variable)
            continue;
        sparse_dot(rate, form->columns[j].entries, inverse_row);
        rational_set_signed(rate, -sense * form->columns[basic].sign, rate);
        require(range, CAUSE_RATE, j, -1, reduced_costs->at[j], rate);
    }
    return range;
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
