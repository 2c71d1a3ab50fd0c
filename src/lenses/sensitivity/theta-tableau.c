#include "lenses/sensitivity/theta-tableau.h"

static EqualityForm *form_at_one(const Family *family)
{
    EqualityForm *form = equality_form_new(family->forms[0]->problem);
    g_autoptr(Sparse) u = sparse_new_from_vector(family->u);
    for (int j = 0; j < form->n_structural; j++)
        if (!rational_is_zero(family->v->at[j]))
            sparse_add_multiple(form->columns[j].entries, family->v->at[j], u);
    vector_add_multiple(form->rhs, family->v_rhs, family->u);
    return form;
}

Family *family_new(const Change *change, const EqualityForm *form)
{
    g_assert(form->problem == change->problem);
    Family *family = g_new(Family, 1);
    *family = (Family){change,
                       {equality_form_ref(form), NULL},
                       vector_new(form->n_equations),
                       vector_new(form->n_columns),
                       RATIONAL_ZERO,
                       RATIONAL_ZERO};
    for (int k = 0; k < change->rows->length; k++) {
        const Entry *entry = &change->rows->entries[k];
        const int equation = form->equation_of[entry->index];
        g_assert(equation != NONE);
        rational_set_signed(family->u->at[equation], form->equations[equation].sign, entry->value);
    }
    if (change_is_of_costs(change))
        mpq_set_si(family->u_objective, problem_sense_sign(form->problem), 1);

    for (int j = 0; j < form->n_structural; j++) {
        sparse_get(family->v->at[j], change->variables, form->columns[j].variable);
        rational_set_signed(family->v->at[j], form->columns[j].sign, family->v->at[j]);
    }
    /* A variable that is measured from a bound takes that much to the right-hand side. */
    sparse_dot(family->v_rhs, change->variables, form->origin);
    mpq_add(family->v_rhs, family->v_rhs, change->constant);
    mpq_neg(family->v_rhs, family->v_rhs);

    if (change->kind == CHANGE_ENTRY)
        family->forms[1] = form_at_one(family);
    return family;
}

void family_free(Family *family)
{
    equality_form_unref(family->forms[0]);
    g_clear_pointer(&family->forms[1], equality_form_unref);
    vector_free(family->u);
    vector_free(family->v);
    mpq_clears(family->u_objective, family->v_rhs, NULL);
    g_free(family);
}

/* entry × determinant + (θ − θ₀) ūᵢv̄ⱼ, where the basis was factored at θ₀. */
static void set_numerator(Linear *numerator, const ThetaTableau *tableau, mpq_srcptr entry,
                          mpq_srcptr u_bar, mpq_srcptr v_bar)
{
    mpq_mul(numerator->slope, u_bar, v_bar);
    rational_add_product(numerator->slope, entry, tableau->determinant.slope);
    mpq_set(numerator->constant, entry);
    if (tableau->basis->form == tableau->family->forms[1])
        mpq_sub(numerator->constant, numerator->constant, numerator->slope);
}

/* The product of a vector by column with one by row, over the basic columns. */
static void basic_dot(mpq_ptr sum, const Basis *basis, const Vector *by_column,
                      const Vector *by_row)
{
    mpq_set_ui(sum, 0, 1);
    for (int row = 0; row < by_row->length; row++)
        rational_add_product(sum, by_column->at[basis->basic[row]], by_row->at[row]);
}

static void fill_borders(ThetaTableau *tableau)
{
    const Family *family = tableau->family;
    const Basis *basis = tableau->basis;
    const EqualityForm *form = basis->form;
    g_auto(mpq_t) u_objective = RATIONAL_ZERO;
    g_auto(mpq_t) v_rhs = RATIONAL_ZERO;
    basic_dot(u_objective, basis, form->costs, tableau->u_bar);
    mpq_sub(u_objective, family->u_objective, u_objective);
    basic_dot(v_rhs, basis, family->v, basis->values);
    mpq_sub(v_rhs, family->v_rhs, v_rhs);

    for (int row = 0; row < form->n_equations; row++)
        set_numerator(linear_at_index(tableau->values, row), tableau, basis->values->at[row],
                      tableau->u_bar->at[row], v_rhs);
    g_autoptr(Vector) rates = basis_reduced_costs(basis, form->costs);
    for (int j = 0; j < form->n_real; j++)
        set_numerator(linear_at_index(tableau->rates, j), tableau, rates->at[j], u_objective,
                      tableau->v_bar->at[j]);

    /* The corner of the tableau holds minus the objective. */
    g_auto(mpq_t) goal = RATIONAL_ZERO;
    basis_objective(goal, basis, form->costs);
    mpq_add(goal, goal, form->constant);
    mpq_neg(v_rhs, v_rhs);
    set_numerator(&tableau->goal, tableau, goal, u_objective, v_rhs);
}

ThetaTableau *theta_tableau_new(const Family *family, const int *basic, const Progress *progress)
{
    Basis *basis = basis_new(family->forms[0], basic, progress);
    if (!basis && family->forms[1])
        basis = basis_new(family->forms[1], basic, progress);
    if (!basis)
        return NULL;

    ThetaTableau *tableau = g_new(ThetaTableau, 1);
    *tableau = (ThetaTableau){.family = family,
                              .basis = basis,
                              .u_bar = basis_solve(basis, family->u),
                              .v_bar = basis_reduced_costs(basis, family->v),
                              .determinant = LINEAR_ZERO,
                              .values = linear_list_new(basis->form->n_equations),
                              .rates = linear_list_new(basis->form->n_real),
                              .goal = LINEAR_ZERO};
    Linear *determinant = &tableau->determinant;
    basic_dot(determinant->slope, basis, family->v, tableau->u_bar);
    mpq_set_ui(determinant->constant, 1, 1);
    if (basis->form == family->forms[1])
        mpq_sub(determinant->constant, determinant->constant, determinant->slope);
    fill_borders(tableau);
    return tableau;
}

void theta_tableau_free(ThetaTableau *tableau)
{
    basis_unref(tableau->basis);
    vector_free(tableau->u_bar);
    vector_free(tableau->v_bar);
    linear_clear(&tableau->determinant);
    g_array_unref(tableau->values);
    g_array_unref(tableau->rates);
    linear_clear(&tableau->goal);
    g_free(tableau);
}

GArray *theta_tableau_column(const ThetaTableau *tableau, int column)
{
    g_autoptr(Vector) entries = basis_column(tableau->basis, column);
    GArray *numerators = linear_list_new(entries->length);
    for (int row = 0; row < entries->length; row++)
        set_numerator(linear_at_index(numerators, row), tableau, entries->at[row],
                      tableau->u_bar->at[row], tableau->v_bar->at[column]);
    return numerators;
}

GArray *theta_tableau_row(const ThetaTableau *tableau, int row)
{
    const EqualityForm *form = tableau->basis->form;
    g_autoptr(Vector) inverse_row = basis_inverse_row(tableau->basis, row);
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    GArray *numerators = linear_list_new(form->n_real);
    for (int j = 0; j < form->n_real; j++) {
        sparse_dot(entry, form->columns[j].entries, inverse_row);
        set_numerator(linear_at_index(numerators, j), tableau, entry, tableau->u_bar->at[row],
                      tableau->v_bar->at[j]);
    }
    return numerators;
}

int theta_tableau_sign(const ThetaTableau *tableau, const Linear *numerator, Beside place)
{
    const int sign = linear_sign(numerator, place);
    return sign == 0 ? 0 : sign * linear_sign(&tableau->determinant, place);
}

void theta_tableau_objective(Fraction *objective, const ThetaTableau *tableau)
{
    fraction_set(objective, &tableau->goal, &tableau->determinant);
    if (problem_sense_sign(tableau->basis->form->problem) < 0)
        linear_negate(&objective->above);
}

void theta_tableau_variable(Fraction *value, const ThetaTableau *tableau, int variable)
{
    g_assert(variable >= 0 && variable < problem_n_variables(tableau->basis->form->problem));
    const Basis *basis = tableau->basis;
    const EqualityForm *form = basis->form;
    const int first = form->column_of[variable];
    g_auto(Linear) sum = LINEAR_ZERO;
    for (int j = first; j <= MAX(first, form->columns[first].twin); j++) {
        if (basis->row_of[j] == NONE)
            continue;
        const Linear *part = linear_at_index(tableau->values, basis->row_of[j]);
        rational_set_signed(sum.constant, form->columns[j].sign, part->constant);
        rational_set_signed(sum.slope, form->columns[j].sign, part->slope);
    }
    rational_add_product(sum.constant, form->origin->at[variable], tableau->determinant.constant);
    rational_add_product(sum.slope, form->origin->at[variable], tableau->determinant.slope);
    fraction_set(value, &sum, &tableau->determinant);
}
