#include "simplex/textbook/start.h"

#include "simplex/textbook/rules.h"

static Engine *start_engine(const EqualityForm *form)
{
    g_autofree int *basic = equality_form_first_basis(form);
    return engine_new(form, basic, NULL);
}

/* Pivots out what artificials it can, and returns how many rows are left without one. */
static int drive_out(Engine *engine)
{
    const EqualityForm *form = engine_form(engine);
    int rank = 0;
    for (int row = 0; row < form->n_equations; row++) {
        const int entering = equality_form_is_artificial(form, engine_basic(engine)[row])
                                 ? first_entry_in_row(engine, row)
                                 : NONE;
        if (entering != NONE)
            engine_pivot(engine, row, entering);
        rank += !equality_form_is_artificial(form, engine_basic(engine)[row]);
    }
    return rank;
}

int equality_form_rank(const EqualityForm *form)
{
    g_autoptr(Engine) engine = start_engine(form);
    return drive_out(engine);
}

GArray *equality_form_columns_at(const EqualityForm *form, const int tight[3])
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(int));
    for (int j = 0; j < form->n_real; j++) {
        const Column *column = &form->columns[j];
        if (column->twin != NONE
                ? column->twin > j
                : column->constraint != tight[0] && column->constraint != tight[1] &&
                      column->constraint != tight[2])
            g_array_append_val(columns, j);
    }
    return columns;
}

static void explain_dependence(Start *start, Engine *engine, int column)
{
    const Basis *basis = engine_exact_basis(engine);
    g_autoptr(Vector) weights = basis_column(basis, column);
    start->kind = START_DEPENDENT;
    start->culprit = column;
    start->combination = sparse_new();
    for (int row = 0; row < weights->length; row++)
        mpq_set(sparse_append(start->combination, basis->basic[row]), weights->at[row]);
    sparse_tidy(start->combination, 0);
}

/* Each column is pivoted into a row that no earlier one has taken. */
static bool bring_in(Start *start, Engine *engine, const GArray *columns)
{
    const int n_rows = engine_form(engine)->n_equations;
    g_autofree bool *is_taken = g_new0(bool, n_rows + 1);
    for (guint k = 0; k < columns->len; k++) {
        const int column = g_array_index(columns, int, k);
        g_assert(column >= 0 && column < engine_form(engine)->n_real);
        int row = 0;
        while (row < n_rows &&
               (is_taken[row] || engine_sign_of(engine, atom_entry(row, column)) == 0))
            row++;
        if (row == n_rows) {
            explain_dependence(start, engine, column);
            return false;
        }
        is_taken[row] = true;
        engine_pivot(engine, row, column);
    }
    return true;
}

static Basis *arrange(Engine *engine, const GArray *columns, bool either_half)
{
    const Basis *found = engine_exact_basis(engine);
    const EqualityForm *form = found->form;
    g_autofree int *basic = g_new0(int, form->n_equations + 1);
    int count = 0;
    for (; count < (int)columns->len; count++) {
        const int column = g_array_index(columns, int, count);
        const bool turns = either_half && equality_form_is_free(form, column) &&
                           rational_sign(found->values->at[found->row_of[column]]) < 0;
        basic[count] = turns ? form->columns[column].twin : column;
    }
    for (int row = 0; row < form->n_equations; row++)
        if (equality_form_is_artificial(form, found->basic[row]))
            basic[count++] = found->basic[row];
    g_assert(count == form->n_equations);
    return basis_new(form, basic, NULL);
}

Start *start_new(const EqualityForm *form, const GArray *columns, bool either_half)
{
    g_autoptr(Engine) engine = start_engine(form);
    Start *start = g_new(Start, 1);
    *start = (Start){.kind = START_WRONG_SIZE, .rank = drive_out(engine), .culprit = NONE};
    if ((int)columns->len != start->rank || !bring_in(start, engine, columns))
        return start;

    start->basis = arrange(engine, columns, either_half);
    g_assert(start->basis);
    for (int row = start->rank - 1; row >= 0; row--)
        if (rational_sign(start->basis->values->at[row]) < 0)
            start->culprit = start->basis->basic[row];
    start->kind = start->culprit == NONE ? START_FEASIBLE : START_INFEASIBLE;
    if (basis_uses_artificials(start->basis))
        start->kind = START_INCONSISTENT;
    return start;
}

void start_free(Start *start)
{
    g_clear_pointer(&start->basis, basis_unref);
    sparse_free(start->combination);
    g_free(start);
}
