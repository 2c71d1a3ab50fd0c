#include "simplex/textbook/basis.h"

Basis *basis_new(const EqualityForm *form, const int *basic, const Progress *progress)
{
    g_autoptr(Basis) basis = g_atomic_rc_box_new0(Basis);
    basis->form = equality_form_ref(form);
    basis->basic = g_memdup2(basic, (size_t)form->n_equations * sizeof *basic);
    basis->row_of = g_new(int, form->n_columns);
    for (int j = 0; j < form->n_columns; j++)
        basis->row_of[j] = NONE;
    for (int row = 0; row < form->n_equations; row++) {
        g_assert(basic[row] >= 0 && basic[row] < form->n_columns);
        basis->row_of[basic[row]] = row;
    }

    g_autoptr(GPtrArray) columns = g_ptr_array_sized_new((guint)form->n_equations);
    for (int row = 0; row < form->n_equations; row++)
        g_ptr_array_add(columns, form->columns[basic[row]].entries);
    basis->factors = exact_factors_new(columns, progress);
    if (!basis->factors)
        return NULL;
    basis->values = basis_solve(basis, form->rhs);
    return g_steal_pointer(&basis);
}

Basis *basis_ref(const Basis *basis)
{
    return g_atomic_rc_box_acquire((Basis *)basis);
}

static void basis_clear(void *data)
{
    Basis *basis = data;
    g_clear_pointer(&basis->factors, exact_factors_free);
    vector_free(basis->values);
    g_free(basis->row_of);
    g_free(basis->basic);
    equality_form_unref(basis->form);
}

void basis_unref(Basis *basis)
{
    g_atomic_rc_box_release_full(basis, basis_clear);
}

static Vector *solve(const Basis *basis, bool is_transposed, const Vector *v)
{
    g_auto(mpq_t) denominator = RATIONAL_ZERO;
    mpq_set_ui(denominator, 1, 1);
    Vector *solution = exact_factors_solve(basis->factors, is_transposed, v, denominator);
    mpq_inv(denominator, denominator);
    vector_scale(solution, denominator);
    return solution;
}

Vector *basis_solve(const Basis *basis, const Vector *v)
{
    return solve(basis, false, v);
}

Vector *basis_column(const Basis *basis, int column)
{
    g_assert(column >= 0 && column < basis->form->n_columns);
    if (basis->row_of[column] != NONE)
        return vector_new_unit(basis->form->n_equations, basis->row_of[column]);
    g_autoptr(Vector) dense =
        sparse_to_vector(basis->form->columns[column].entries, basis->form->n_equations);
    return basis_solve(basis, dense);
}

Vector *basis_inverse_row(const Basis *basis, int row)
{
    g_autoptr(Vector) unit = vector_new_unit(basis->form->n_equations, row);
    return solve(basis, true, unit);
}

Vector *basis_prices(const Basis *basis, const Vector *costs)
{
    g_assert(costs->length == basis->form->n_columns);
    g_autoptr(Vector) basic_costs = vector_new(basis->form->n_equations);
    for (int row = 0; row < basic_costs->length; row++)
        mpq_set(basic_costs->at[row], costs->at[basis->basic[row]]);
    return solve(basis, true, basic_costs);
}

Vector *basis_reduced_costs(const Basis *basis, const Vector *costs)
{
    Vector *reduced = vector_new(costs->length);
    if (vector_is_zero(costs))
        return reduced;
    g_autoptr(Vector) prices = basis_prices(basis, costs);
    for (int j = 0; j < costs->length; j++) {
        if (basis->row_of[j] != NONE)
            continue;
        sparse_dot(reduced->at[j], basis->form->columns[j].entries, prices);
        mpq_sub(reduced->at[j], costs->at[j], reduced->at[j]);
    }
    return reduced;
}

static Vector *spread(const Basis *basis, int sign, const Vector *by_row)
{
    Vector *by_column = vector_new(basis->form->n_columns);
    for (int row = 0; row < by_row->length; row++)
        rational_set_signed(by_column->at[basis->basic[row]], sign, by_row->at[row]);
    return by_column;
}

GArray *basis_columns(const Basis *basis)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(int));
    for (int j = 0; j < basis->form->n_real; j++)
        if (basis->row_of[j] != NONE)
            g_array_append_val(columns, j);
    return columns;
}

Vector *basis_solution(const Basis *basis)
{
    return spread(basis, 1, basis->values);
}

Vector *basis_point(const Basis *basis)
{
    g_autoptr(Vector) solution = basis_solution(basis);
    return equality_form_point(basis->form, solution);
}

Vector *basis_edge(const Basis *basis, int entering)
{
    g_autoptr(Vector) column = basis_column(basis, entering);
    g_autoptr(Vector) change = spread(basis, -1, column);
    mpq_set_ui(change->at[entering], 1, 1);
    return equality_form_direction(basis->form, change);
}

void basis_slack(mpq_ptr slack, const Basis *basis, int constraint)
{
    g_assert(problem_constraint(basis->form->problem, constraint)->kind == CONSTRAINT_ROW);
    const int column = basis->form->equations[basis->form->equation_of[constraint]].slack;
    if (column != NONE && basis->row_of[column] != NONE)
        mpq_set(slack, basis->values->at[basis->row_of[column]]);
    else
        mpq_set_ui(slack, 0, 1);
}

void basis_objective(mpq_ptr value, const Basis *basis, const Vector *costs)
{
    g_assert(costs->length == basis->form->n_columns);
    mpq_set_ui(value, 0, 1);
    for (int row = 0; row < basis->values->length; row++)
        rational_add_product(value, costs->at[basis->basic[row]], basis->values->at[row]);
}

int *basis_carry(const Basis *basis, const EqualityForm *form)
{
    g_assert(form->n_equations >= basis->form->n_equations);
    int *basic = equality_form_carry_basis(form, basis->form, basis->basic);
    for (int row = 0; row < basis->values->length; row++)
        if (rational_sign(basis->values->at[row]) < 0 && equality_form_is_free(form, basic[row]))
            basic[row] = form->columns[basic[row]].twin;
    return basic;
}

/* It is enough to add up the variables' terms, since a slack belongs to one equation alone. */
bool basis_row_is_redundant(const Basis *basis, int row)
{
    const EqualityForm *form = basis->form;
    g_assert(equality_form_is_artificial(form, basis->basic[row]));
    g_autoptr(Vector) multipliers = basis_inverse_row(basis, row);
    g_autoptr(Sparse) sum = sparse_new();
    for (int i = 0; i < form->n_equations; i++) {
        if (rational_is_zero(multipliers->at[i]))
            continue;
        if (form->equations[i].slack != NONE)
            return false;
        g_autoptr(Sparse) terms =
            sparse_copy(problem_constraint(form->problem, form->equations[i].constraint)->terms);
        rational_set_signed(multipliers->at[i], form->equations[i].sign, multipliers->at[i]);
        sparse_scale(terms, multipliers->at[i]);
        sparse_move_all(sum, terms);
    }
    sparse_tidy(sum, 0);
    return sum->length == 0;
}

bool basis_is_feasible(const Basis *basis)
{
    for (int row = 0; row < basis->values->length; row++)
        if (rational_sign(basis->values->at[row]) < 0)
            return false;
    return true;
}

bool basis_is_degenerate(const Basis *basis)
{
    for (int row = 0; row < basis->values->length; row++)
        if (rational_is_zero(basis->values->at[row]) &&
            basis->form->columns[basis->basic[row]].kind != COLUMN_ARTIFICIAL &&
            !equality_form_is_free(basis->form, basis->basic[row]))
            return true;
    return false;
}

bool basis_uses_artificials(const Basis *basis)
{
    for (int row = 0; row < basis->values->length; row++)
        if (equality_form_is_artificial(basis->form, basis->basic[row]) &&
            !rational_is_zero(basis->values->at[row]))
            return true;
    return false;
}
