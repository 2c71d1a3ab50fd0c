#include "simplex/textbook/basis.h"

enum {
    LARGEST_SMALL_NUCLEUS = 16
};

static const Sparse *column_at(const Basis *basis, int position)
{
    return basis->form->columns[basis->basic[position]].entries;
}

static Peeling *peel(const Basis *basis)
{
    const int size = basis->form->n_equations;
    g_autofree int *start = g_new0(int, size + 1);
    for (int p = 0; p < size; p++)
        start[p + 1] = start[p] + column_at(basis, p)->length;
    g_autofree int *rows = g_new(int, start[size] + 1);
    for (int p = 0; p < size; p++)
        for (int k = 0; k < column_at(basis, p)->length; k++)
            rows[start[p] + k] = column_at(basis, p)->entries[k].index;
    return peeling_new(size, start, rows);
}

static GPtrArray *nucleus_rows(const Basis *basis)
{
    const Peeling *peeling = basis->peeling;
    const int size = peeling_nucleus_size(peeling);
    GPtrArray *rows = sparse_list_new();
    for (int i = 0; i < size; i++)
        g_ptr_array_add(rows, sparse_new());
    for (int j = 0; j < size; j++) {
        const Sparse *column =
            column_at(basis, peeling->pivots[peeling->nucleus_start + j].position);
        for (int k = 0; k < column->length; k++) {
            const int i = peeling->nucleus_row[column->entries[k].index];
            if (i != NONE)
                mpq_set(sparse_append(rows->pdata[i], j), column->entries[k].value);
        }
    }
    return rows;
}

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

    basis->peeling = peel(basis);
    g_autoptr(GPtrArray) rows = nucleus_rows(basis);
    basis->lifting = rows->len > LARGEST_SMALL_NUCLEUS ? lifting_new(rows) : NULL;
    basis->nucleus = basis->lifting ? NULL : exact_lu_new(rows, progress);
    if (!basis->lifting && !basis->nucleus)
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
    g_clear_pointer(&basis->lifting, lifting_free);
    g_clear_pointer(&basis->nucleus, exact_lu_free);
    peeling_free(basis->peeling);
    vector_free(basis->values);
    g_free(basis->row_of);
    g_free(basis->basic);
    equality_form_unref(basis->form);
}

void basis_unref(Basis *basis)
{
    g_atomic_rc_box_release_full(basis, basis_clear);
}

static void solve_nucleus(const Basis *basis, const Vector *rest, Vector *x)
{
    const Pivot *nucleus = basis->peeling->pivots + basis->peeling->nucleus_start;
    g_autoptr(Vector) rhs = vector_new(peeling_nucleus_size(basis->peeling));
    for (int k = 0; k < rhs->length; k++)
        mpq_set(rhs->at[k], rest->at[nucleus[k].row]);
    g_autoptr(Vector) solution = basis->lifting ? lifting_solve(basis->lifting, false, rhs)
                                                : exact_lu_solve(basis->nucleus, rhs);
    for (int k = 0; k < rhs->length; k++)
        mpq_swap(x->at[nucleus[k].position], solution->at[k]);
}

Vector *basis_solve(const Basis *basis, const Vector *v)
{
    g_assert(v->length == basis->form->n_equations);
    const Peeling *peeling = basis->peeling;
    g_autoptr(Vector) rest = vector_copy(v);
    g_auto(mpq_t) factor = RATIONAL_ZERO;
    Vector *x = vector_new(peeling->size);
    for (int k = 0; k < peeling->size; k++) {
        const Pivot pivot = peeling->pivots[k];
        const Sparse *column = column_at(basis, pivot.position);
        if (pivot.entry != NONE)
            mpq_div(x->at[pivot.position], rest->at[pivot.row], column->entries[pivot.entry].value);
        else if (k == peeling->nucleus_start)
            solve_nucleus(basis, rest, x);
        mpq_neg(factor, x->at[pivot.position]);
        if (column->length > 1 && !rational_is_zero(factor))
            sparse_add_to(rest, factor, column);
    }
    return x;
}

/* What is left of a column's equation in Bᵀy = c, once the y known so far are put in. */
static void remainder_of(mpq_ptr rest, const Basis *basis, int position, const Vector *c,
                         const Vector *y)
{
    sparse_dot(rest, column_at(basis, position), y);
    mpq_sub(rest, c->at[position], rest);
}

static void solve_nucleus_transposed(const Basis *basis, const Vector *c, Vector *y)
{
    const Pivot *nucleus = basis->peeling->pivots + basis->peeling->nucleus_start;
    g_autoptr(Vector) rhs = vector_new(peeling_nucleus_size(basis->peeling));
    for (int k = 0; k < rhs->length; k++)
        remainder_of(rhs->at[k], basis, nucleus[k].position, c, y);
    g_autoptr(Vector) solution = basis->lifting ? lifting_solve(basis->lifting, true, rhs)
                                                : exact_lu_solve_transposed(basis->nucleus, rhs);
    for (int k = 0; k < rhs->length; k++)
        mpq_swap(y->at[nucleus[k].row], solution->at[k]);
}

static Vector *solve_transposed(const Basis *basis, const Vector *c)
{
    const Peeling *peeling = basis->peeling;
    g_auto(mpq_t) rest = RATIONAL_ZERO;
    Vector *y = vector_new(peeling->size);
    for (int k = peeling->size - 1; k >= 0; k--) {
        const Pivot pivot = peeling->pivots[k];
        if (pivot.entry != NONE) {
            remainder_of(rest, basis, pivot.position, c, y);
            mpq_div(y->at[pivot.row], rest,
                    column_at(basis, pivot.position)->entries[pivot.entry].value);
        } else if (k == peeling->nucleus_start) {
            solve_nucleus_transposed(basis, c, y);
        }
    }
    return y;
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
    return solve_transposed(basis, unit);
}

Vector *basis_prices(const Basis *basis, const Vector *costs)
{
    g_assert(costs->length == basis->form->n_columns);
    g_autoptr(Vector) basic_costs = vector_new(basis->form->n_equations);
    for (int row = 0; row < basic_costs->length; row++)
        mpq_set(basic_costs->at[row], costs->at[basis->basic[row]]);
    return solve_transposed(basis, basic_costs);
}

Vector *basis_reduced_costs(const Basis *basis, const Vector *costs)
{
    g_autoptr(Vector) prices = basis_prices(basis, costs);
    Vector *reduced = vector_new(costs->length);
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
