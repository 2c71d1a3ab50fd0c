/* The notations that write equations out, a term to a cell: the dictionary, the canonical form,
 * and the problem that a phase starts from. */
#include "lenses/simplex/notation.h"

/* A sum being written along the table's last row. */
typedef struct {
    Typeset *set;
    Table *table;
    const EqualityForm *form;
    bool is_started;
} Sum;

/* A column of NONE makes a constant, and times_m may be NULL. */
static Cell *put_term(Sum *sum, int place, mpq_srcptr times_m, mpq_srcptr coefficient, int column)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    g_autoptr(GString) text = g_string_new(sum->is_started ? "…" : "");
    const size_t lead = text->len;
    typeset_append_term_with_m(sum->set, text, times_m ? times_m : zero, coefficient,
                               column == NONE ? NULL : typeset_column(sum->set, sum->form, column));
    sum->is_started = text->len > 0;
    Cell *cell = table_put(sum->table, place, g_strchug(text->str + lead), CELL_TERM);
    cell->column_key = column;
    return cell;
}

static Sum start_row(Typeset *set, Table *table, const EqualityForm *form, int row_key,
                     const char *lead)
{
    table_add_row(table, row_key);
    table_put(table, 0, lead, CELL_LEFT | CELL_FAINT);
    return (Sum){set, table, form, false};
}

static void close_sum(const Sum *sum, int first_place)
{
    if (!sum->is_started)
        table_put(sum->table, first_place, "0", CELL_TERM);
}

static void add_dual_ratios(Typeset *set, Table *table, const Tableau *tableau, Marks marks,
                            int first_place, bool skips_basic)
{
    table_add_row(table, NONE);
    table_put(table, 0, _("Ratio"), CELL_LEFT | CELL_FAINT);
    for (int j = 0, place = first_place; j < tableau->n_columns; j++)
        if (!skips_basic || !tableau_is_basic(tableau, j))
            put_dual_ratio(set, table, place++, tableau, j, marks);
    table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE);
}

/* "x₁ ≤ 35": what the row allows the entering variable. */
static void put_limit(Typeset *set, Table *table, const Tableau *tableau, int row, Marks marks)
{
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    if (marks.has_ratios && tableau_ratio(ratio, tableau, row, marks.column))
        table_put(table, table->n_columns - 1,
                  typeset_join(set, typeset_column(set, tableau->basis->form, marks.column), " ≤ ",
                               typeset_number(set, ratio)),
                  CELL_LEFT | (row == marks.row ? CELL_STRONG : 0));
}

static Table *finish(Table *table, bool has_limits)
{
    table->n_heading_rows = 0;
    table->is_tight = true;
    if (has_limits)
        table_style_column(table, table->n_columns - 1, CELL_RULE_LEFT);
    return table;
}

/* The row NONE is the objective. */
static void add_dictionary_row(Typeset *set, Table *table, const Tableau *tableau, int row,
                               Marks marks)
{
    const EqualityForm *form = tableau->basis->form;
    g_auto(mpq_t) coefficient = RATIONAL_ZERO;
    Sum sum = start_row(set, table, form, row, "");
    Cell *name = row == NONE
                     ? table_put(table, 0, words_goal(set, tableau->step.phase, 1), CELL_HEADING)
                     : put_column_name(set, table, 0, form, tableau->basis->basic[row]);
    name->style = CELL_HEADING;
    table_put(table, 1, "=", 0);
    table_put(table, 2,
              row == NONE ? words_rate(set, tableau, NONE, 1)
                          : typeset_number(set, tableau_value(tableau, row)),
              CELL_TERM);
    sum.is_started = true;
    for (int j = 0, place = 3; j < tableau->n_columns; j++) {
        if (tableau_is_basic(tableau, j))
            continue;
        rational_set_signed(coefficient, row == NONE ? 1 : -1,
                            row == NONE ? tableau->objective.rates->at[j]
                                        : tableau_entry(tableau, row, j));
        put_term(&sum, place++, row == NONE ? tableau->times_m.rates->at[j] : NULL, coefficient, j);
    }
    if (row != NONE)
        put_limit(set, table, tableau, row, marks);
}

Table *table_as_dictionary(Typeset *set, const Tableau *tableau, Notation notation, Marks marks)
{
    int n_nonbasic = 0;
    for (int j = 0; j < tableau->n_columns; j++)
        n_nonbasic += !tableau_is_basic(tableau, j);
    Table *table = table_new(3 + n_nonbasic + marks.has_ratios);
    if (notation.objective_on_top)
        add_dictionary_row(set, table, tableau, NONE, marks);
    for (int row = 0; row < tableau_n_rows(tableau); row++)
        if (!tableau_drops_row(tableau, row))
            add_dictionary_row(set, table, tableau, row, marks);
    if (!notation.objective_on_top)
        add_dictionary_row(set, table, tableau, NONE, marks);
    if (table->n_rows > 1)
        table_style_row(table, notation.objective_on_top ? 1 : table->n_rows - 1, CELL_RULE_ABOVE);
    if (marks.has_dual_ratios)
        add_dual_ratios(set, table, tableau, marks, 3, true);
    return finish(table, marks.has_ratios);
}

/* max Σ rates × columns + value, in a table with a place for each column, then = and b. */
static void add_objective(Typeset *set, Table *table, const EqualityForm *form, int n_columns,
                          const ObjectiveRow *times_m, const ObjectiveRow *rest)
{
    Sum sum = start_row(set, table, form, NONE, "max");
    for (int j = 0; j < n_columns; j++)
        put_term(&sum, 1 + j, times_m ? times_m->rates->at[j] : NULL, rest->rates->at[j], j);
    put_term(&sum, 2 + n_columns, times_m ? times_m->value : NULL, rest->value, NONE);
    close_sum(&sum, 1);
}

static void close_equation(Sum *sum, int n_columns, mpq_srcptr rhs)
{
    close_sum(sum, 1);
    table_put(sum->table, 1 + n_columns, "=", 0);
    table_put(sum->table, 2 + n_columns, typeset_number(sum->set, rhs), CELL_TERM);
}

Table *table_as_canonical(Typeset *set, const Tableau *tableau, Notation notation G_GNUC_UNUSED,
                          Marks marks)
{
    const EqualityForm *form = tableau->basis->form;
    Table *table = table_new(3 + tableau->n_columns + marks.has_ratios);
    add_objective(set, table, form, tableau->n_columns, &tableau->times_m, &tableau->objective);
    for (int row = 0; row < tableau_n_rows(tableau); row++) {
        if (tableau_drops_row(tableau, row))
            continue;
        Sum sum = start_row(set, table, form, row, table->n_rows == 1 ? _("s.t.") : "");
        for (int j = 0; j < tableau->n_columns; j++) {
            Cell *term = put_term(&sum, 1 + j, NULL, tableau_entry(tableau, row, j), j);
            term->style |= j == tableau->basis->basic[row] ? CELL_STRONG : 0;
            term->constraint = j == tableau->basis->basic[row] ? form->columns[j].constraint : NONE;
        }
        close_equation(&sum, tableau->n_columns, tableau_value(tableau, row));
        put_limit(set, table, tableau, row, marks);
    }
    if (marks.has_dual_ratios)
        add_dual_ratios(set, table, tableau, marks, 1, false);
    return finish(table, marks.has_ratios);
}

Table *table_of_problem(Typeset *set, const EqualityForm *form, Phase phase)
{
    if (tableau_is_too_large(form))
        return NULL;
    const int n_columns = phase == PHASE_TWO ? form->n_real : form->n_columns;
    ObjectiveRow penalties = {NULL, form->penalties, RATIONAL_ZERO};
    ObjectiveRow costs = {NULL, form->costs, RATIONAL_ZERO};
    mpq_set(costs.value, form->constant);
    Table *table = table_new(3 + n_columns);
    add_objective(set, table, form, n_columns, phase == PHASE_BIG_M ? &penalties : NULL,
                  phase == PHASE_ONE ? &penalties : &costs);
    mpq_clear(penalties.value);
    mpq_clear(costs.value);

    g_auto(mpq_t) number = RATIONAL_ZERO;
    for (int i = 0; i < form->n_equations; i++) {
        Sum sum = start_row(set, table, form, NONE, i == 0 ? _("s.t.") : "");
        for (int j = 0; j < n_columns; j++) {
            sparse_get(number, form->columns[j].entries, i);
            rational_set_signed(number, shown_sign(form, phase, i), number);
            put_term(&sum, 1 + j, NULL, number, j)->constraint =
                form->columns[j].equation == i ? form->columns[j].constraint : NONE;
        }
        rational_set_signed(number, shown_sign(form, phase, i), form->rhs->at[i]);
        close_equation(&sum, n_columns, number);
    }
    return finish(table, false);
}
