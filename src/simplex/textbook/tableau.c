#include "simplex/textbook/tableau.h"

bool tableau_is_too_large(const EqualityForm *form)
{
    return (long)form->n_equations * form->n_columns > LIMIT_TABLEAU_ENTRIES;
}

static void objective_row_init(ObjectiveRow *row, const Basis *basis, const Vector *costs)
{
    const int n_columns = basis->form->n_columns;
    row->costs = costs ? vector_copy(costs) : vector_new(n_columns);
    row->rates = costs ? basis_reduced_costs(basis, costs) : vector_new(n_columns);
    mpq_init(row->value);
    basis_objective(row->value, basis, row->costs);
    if (costs == basis->form->costs)
        mpq_add(row->value, row->value, basis->form->constant);
}

static void objective_row_clear(ObjectiveRow *row)
{
    vector_free(row->costs);
    vector_free(row->rates);
    mpq_clear(row->value);
}

Tableau *tableau_new(const Walk *walk, int step)
{
    const EqualityForm *form = walk->form;
    Tableau *tableau = g_new(Tableau, 1);
    *tableau = (Tableau){.basis = walk_basis_at(walk, step),
                         .step = *walk_step(walk, step),
                         .columns = vector_list_new()};
    g_assert(tableau->basis);
    const Phase phase = tableau->step.phase;
    tableau->n_columns = step_n_columns(&tableau->step, tableau->basis);
    objective_row_init(&tableau->objective, tableau->basis, walk_costs(walk, phase));
    objective_row_init(&tableau->times_m, tableau->basis,
                       phase == PHASE_BIG_M ? form->penalties : NULL);
    g_ptr_array_set_size(tableau->columns, tableau->n_columns);
    return tableau;
}

const Vector *tableau_column(const Tableau *tableau, int column)
{
    g_assert(column >= 0 && column < tableau->n_columns);
    if (!tableau->columns->pdata[column])
        tableau->columns->pdata[column] = basis_column(tableau->basis, column);
    return tableau->columns->pdata[column];
}

void tableau_free(Tableau *tableau)
{
    basis_unref(tableau->basis);
    g_ptr_array_unref(tableau->columns);
    objective_row_clear(&tableau->objective);
    objective_row_clear(&tableau->times_m);
    g_free(tableau);
}

int tableau_rate_sign(const Tableau *tableau, int column)
{
    g_assert(column >= 0 && column < tableau->basis->form->n_columns);
    const int sign = rational_sign(tableau->times_m.rates->at[column]);
    return sign != 0 ? sign : rational_sign(tableau->objective.rates->at[column]);
}

bool tableau_ratio(mpq_ptr ratio, const Tableau *tableau, int row, int column)
{
    if (rational_sign(tableau_entry(tableau, row, column)) <= 0)
        return false;
    mpq_div(ratio, tableau_value(tableau, row), tableau_entry(tableau, row, column));
    return true;
}

bool tableau_dual_ratio(mpq_ptr ratio, const Tableau *tableau, int row, int column)
{
    if (rational_sign(tableau_entry(tableau, row, column)) >= 0)
        return false;
    mpq_div(ratio, tableau->objective.rates->at[column], tableau_entry(tableau, row, column));
    return true;
}

Vector *tableau_point_after(const Tableau *tableau, int row, int column)
{
    g_assert(!rational_is_zero(tableau_entry(tableau, row, column)));
    g_auto(mpq_t) length = RATIONAL_ZERO;
    mpq_div(length, tableau_value(tableau, row), tableau_entry(tableau, row, column));
    g_autoptr(Vector) edge = basis_edge(tableau->basis, column);
    Vector *point = basis_point(tableau->basis);
    vector_add_multiple(point, length, edge);
    return point;
}
