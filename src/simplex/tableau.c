#include "simplex/tableau.h"

bool tableau_is_too_large(const EqualityForm *form)
{
    return (long)form->n_equations * form->n_columns > LIMIT_TABLEAU_ENTRIES;
}

Tableau *tableau_new(const Walk *walk, int step)
{
    const EqualityForm *form = walk->form;
    Tableau *tableau = g_new(Tableau, 1);
    *tableau = (Tableau){.basis = walk_basis_at(walk, step),
                         .step = *walk_step(walk, step),
                         .columns = vector_list_new(),
                         .objective = RATIONAL_ZERO};

    const bool is_auxiliary = tableau->step.phase == PHASE_ONE;
    const Vector *costs = is_auxiliary ? form->penalties : form->costs;
    tableau->n_columns = is_auxiliary ? form->n_columns : form->n_real;
    tableau->reduced_costs = basis_reduced_costs(tableau->basis, costs);
    basis_objective(tableau->objective, tableau->basis, costs);
    if (!is_auxiliary)
        mpq_add(tableau->objective, tableau->objective, form->constant);
    for (int j = 0; j < tableau->n_columns; j++) {
        const bool is_wanted = !tableau_is_too_large(form) || j == tableau->step.entering;
        g_ptr_array_add(tableau->columns, is_wanted ? basis_column(tableau->basis, j) : NULL);
    }
    return tableau;
}

void tableau_free(Tableau *tableau)
{
    basis_free(tableau->basis);
    g_ptr_array_unref(tableau->columns);
    vector_free(tableau->reduced_costs);
    mpq_clear(tableau->objective);
    g_free(tableau);
}

bool tableau_ratio(mpq_ptr ratio, const Tableau *tableau, int row, int column)
{
    if (rational_sign(tableau_entry(tableau, row, column)) <= 0)
        return false;
    mpq_div(ratio, tableau->basis->values->at[row], tableau_entry(tableau, row, column));
    return true;
}
