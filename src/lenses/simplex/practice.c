#include "lenses/simplex/practice.h"

static int find_negative_after(const Tableau *tableau, int pivot_row, int column, mpq_srcptr length)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (rational_sign(length) < 0)
        return column;
    for (int row = 0; row < tableau_n_rows(tableau); row++) {
        mpq_set(value, tableau_value(tableau, row));
        rational_subtract_product(value, length, tableau_entry(tableau, row, column));
        if (row != pivot_row && rational_sign(value) < 0)
            return tableau->basis->basic[row];
    }
    return NONE;
}

static int find_improving_after(const Tableau *tableau, int row, int column)
{
    g_assert(!rational_is_zero(tableau_entry(tableau, row, column)));
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    mpq_div(ratio, tableau->objective.rates->at[column], tableau_entry(tableau, row, column));
    for (int j = 0; j < tableau->basis->form->n_real; j++) {
        mpq_set(rate, tableau->objective.rates->at[j]);
        rational_subtract_product(rate, ratio, tableau_entry(tableau, row, j));
        if (rational_sign(rate) > 0)
            return j;
    }
    return NONE;
}

PivotVerdict check_pivot(const Tableau *tableau, int row, int column)
{
    if (tableau_is_basic(tableau, column))
        return (PivotVerdict){PIVOT_ON_BASIC, column};
    if (rational_is_zero(tableau_entry(tableau, row, column)))
        return (PivotVerdict){PIVOT_ON_ZERO, column};

    g_auto(mpq_t) length = RATIONAL_ZERO;
    mpq_div(length, tableau_value(tableau, row), tableau_entry(tableau, row, column));
    const bool is_dual = phase_is_dual(tableau->step.phase);
    const int culprit = is_dual ? find_improving_after(tableau, row, column)
                                : find_negative_after(tableau, row, column, length);
    if (culprit != NONE)
        return (PivotVerdict){is_dual ? PIVOT_SPOILS_OPTIMALITY : PIVOT_LEAVES_REGION, culprit};

    /* The dual method makes its progress by lowering the objective toward the optimum. */
    const int gain =
        (is_dual ? -1 : 1) * tableau_rate_sign(tableau, column) * rational_sign(length);
    if (gain != 0)
        return (PivotVerdict){gain > 0 ? PIVOT_GAINS : PIVOT_LOSES, NONE};
    return (PivotVerdict){rational_is_zero(length) ? PIVOT_STALLS : PIVOT_IS_LEVEL, NONE};
}

static int find_improving(const Tableau *tableau)
{
    for (int j = 0; j < tableau->basis->form->n_real; j++)
        if (tableau_rate_sign(tableau, j) > 0)
            return j;
    return NONE;
}

bool tableau_is_sound(const Tableau *tableau)
{
    return phase_is_dual(tableau->step.phase) ? find_improving(tableau) == NONE
                                              : basis_is_feasible(tableau->basis);
}

bool find_pivot_to(const Tableau *tableau, const Vector *point, int *row, int *column)
{
    PivotKind best = PIVOT_ON_ZERO;
    for (int j = 0; j < tableau->basis->form->n_real; j++) {
        for (int i = 0; i < tableau_n_rows(tableau); i++) {
            const PivotKind kind = check_pivot(tableau, i, j).kind;
            g_autoptr(Vector) reached = kind < best ? tableau_point_after(tableau, i, j) : NULL;
            if (reached && vector_compare(reached, point) == 0) {
                best = kind;
                *row = i;
                *column = j;
            }
        }
    }
    return best < PIVOT_ON_ZERO;
}

/* A basic variable that keeps the point from being feasible. */
static int find_unmet(const Tableau *tableau)
{
    for (int row = 0; row < tableau_n_rows(tableau); row++) {
        const int column = tableau->basis->basic[row];
        const int sign = rational_sign(tableau_value(tableau, row));
        if (sign < 0 || (sign > 0 && equality_form_is_artificial(tableau->basis->form, column)))
            return column;
    }
    return NONE;
}

static int find_endless_column(const Tableau *tableau)
{
    for (int j = 0; j < tableau->basis->form->n_real; j++) {
        int row = 0;
        while (row < tableau_n_rows(tableau) && rational_sign(tableau_entry(tableau, row, j)) <= 0)
            row++;
        if (row == tableau_n_rows(tableau) && tableau_rate_sign(tableau, j) > 0)
            return j;
    }
    return NONE;
}

static int find_hopeless_row(const Tableau *tableau)
{
    const int n_real = tableau->basis->form->n_real;
    for (int row = 0; row < tableau_n_rows(tableau); row++) {
        int j = 0;
        while (j < n_real && rational_sign(tableau_entry(tableau, row, j)) >= 0)
            j++;
        if (j == n_real && rational_sign(tableau_value(tableau, row)) < 0)
            return row;
    }
    return NONE;
}

/* A column that would still lower the artificial variables. */
static int find_hope(const Tableau *tableau)
{
    const Vector *rates =
        tableau->step.phase == PHASE_BIG_M ? tableau->times_m.rates : tableau->objective.rates;
    for (int j = 0; j < tableau->basis->form->n_real; j++)
        if (rational_sign(rates->at[j]) > 0)
            return j;
    return NONE;
}

static CallVerdict unless(CallKind kind, int culprit, Step step)
{
    return (CallVerdict){culprit == NONE ? CALL_RIGHT : kind, culprit, step};
}

CallVerdict check_call(const Tableau *tableau, Move call)
{
    g_assert(call >= MOVE_OPTIMAL && call <= MOVE_INFEASIBLE);
    const Phase phase = tableau->step.phase;
    const int unmet = find_unmet(tableau);
    Step step = {.move = call, .entering = NONE, .row = NONE};
    if (call == MOVE_INFEASIBLE) {
        if (unmet == NONE)
            return (CallVerdict){CALL_IS_FEASIBLE, NONE, step};
        if (!phase_is_dual(phase))
            return unless(CALL_CAN_IMPROVE, find_hope(tableau), step);
        step.row = find_hopeless_row(tableau);
        return (CallVerdict){step.row == NONE ? CALL_CAN_MEND : CALL_RIGHT, NONE, step};
    }
    if (unmet != NONE)
        return (CallVerdict){CALL_NOT_FEASIBLE, unmet, step};
    if (call == MOVE_OPTIMAL)
        return unless(CALL_CAN_IMPROVE, phase == PHASE_ONE ? NONE : find_improving(tableau), step);
    step.entering = find_endless_column(tableau);
    return (CallVerdict){step.entering == NONE ? CALL_IS_BOUNDED : CALL_RIGHT, NONE, step};
}

Step suggest_step(const Tableau *tableau, Rule rule)
{
    g_assert(tableau_is_sound(tableau));
    Step step = tableau->step;
    for (step.move = MOVE_OPTIMAL; step.move <= MOVE_INFEASIBLE; step.move++) {
        const CallVerdict verdict = check_call(tableau, step.move);
        step.entering = verdict.step.entering;
        step.row = verdict.step.row;
        if (verdict.kind == CALL_RIGHT)
            return step;
    }
    /* While an artificial variable is positive, some column lowers the multiples of M. */
    const bool is_for_m = step.phase == PHASE_BIG_M && find_unmet(tableau) != NONE &&
                          find_endless_column(tableau) != NONE;
    g_autoptr(Engine) engine = engine_new_at(tableau->basis, NULL);
    step.move = MOVE_PIVOT;
    if (phase_is_dual(step.phase)) {
        engine_set_costs(engine, tableau->objective.costs, NULL);
        step.row = choose_leaving(engine, rule);
        step.entering = dual_ratio_test(engine, step.row, -1);
    } else {
        engine_set_costs(engine, tableau->times_m.costs,
                         is_for_m ? NULL : tableau->objective.costs);
        step.entering = choose_entering(engine, rule);
        step.row = ratio_test(engine, step.entering, 1, false);
    }
    return step;
}
