/* The tableau as a table: basis, columns, right-hand side and ratios, over the objective row. */
#include "report/step-words.h"

#include <glib/gi18n.h>

static Cell *put_column_name(Typeset *set, Table *table, int place, const Tableau *tableau,
                             int column)
{
    const EqualityForm *form = tableau->basis->form;
    Cell *cell = table_put(table, place, typeset_column(set, form, column), CELL_HEADING);
    cell->constraint = form->columns[column].constraint;
    return cell;
}

static void add_headings(Typeset *set, Table *table, const Tableau *tableau)
{
    table_add_headings(table, _("Basis"), NULL);
    for (int j = 0; j < tableau->n_columns; j++)
        put_column_name(set, table, 1 + j, tableau, j)->column_key = j;
    table_put(table, 1 + tableau->n_columns, _("RHS"), CELL_HEADING);
    if (table->n_columns > 2 + tableau->n_columns)
        table_put(table, 2 + tableau->n_columns, _("Ratio"), CELL_HEADING);
}

static Cell *put_number(Typeset *set, Table *table, int place, mpq_srcptr number)
{
    return table_put(table, place, typeset_number(set, number),
                     rational_is_zero(number) ? CELL_FAINT : 0);
}

static void add_row(Typeset *set, Table *table, const Tableau *tableau, int row)
{
    const Step *step = &tableau->step;
    table_add_row(table, row);
    put_column_name(set, table, 0, tableau, tableau->basis->basic[row])->style |= CELL_LEFT;
    for (int j = 0; j < tableau->n_columns; j++)
        put_number(set, table, 1 + j, tableau_entry(tableau, row, j))->column_key = j;
    table_put(table, 1 + tableau->n_columns, typeset_number(set, tableau->basis->values->at[row]),
              0);

    if (table->n_columns > 2 + tableau->n_columns) {
        g_auto(mpq_t) ratio = RATIONAL_ZERO;
        if (tableau_ratio(ratio, tableau, row, step->entering))
            table_put(table, table->n_columns - 1, typeset_number(set, ratio),
                      row == step->row ? CELL_STRONG : 0);
        else
            table_put(table, table->n_columns - 1, "–", CELL_FAINT);
    }
    if (row == step->row) {
        table_style_row(table, table->n_rows - 1, CELL_MARKED);
        table_cell(table, table->n_rows - 1, 1 + step->entering)->style |= CELL_PIVOT;
    }
}

static void add_objective_row(Typeset *set, Table *table, const Tableau *tableau)
{
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    table_add_row(table, NONE);
    table_put(table, 0, words_goal(set, tableau->step.phase), CELL_HEADING | CELL_LEFT);
    for (int j = 0; j < tableau->n_columns; j++) {
        mpq_neg(entry, tableau->reduced_costs->at[j]);
        Cell *cell = put_number(set, table, 1 + j, entry);
        cell->column_key = j;
        cell->style |= j == tableau->step.entering ? CELL_STRONG : 0;
    }
    table_put(table, 1 + tableau->n_columns, typeset_number(set, tableau->objective), CELL_STRONG);
    table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE);
}

Table *table_of_tableau(Typeset *set, const Tableau *tableau)
{
    if (tableau_is_too_large(tableau->basis->form))
        return NULL;
    const Step *step = &tableau->step;
    const bool has_ratios = step->move == MOVE_PIVOT || step->move == MOVE_UNBOUNDED;
    Table *table = table_new(2 + tableau->n_columns + has_ratios);
    add_headings(set, table, tableau);
    for (int row = 0; row < tableau->basis->values->length; row++)
        if (!tableau_drops_row(tableau, row))
            add_row(set, table, tableau, row);
    add_objective_row(set, table, tableau);

    table->n_total_rows = 1;
    table->n_total_columns = 1 + has_ratios;
    table_style_row(table, 1, CELL_RULE_ABOVE);
    table_style_column(table, 1, CELL_RULE_LEFT);
    for (int place = 1 + tableau->n_columns; place < table->n_columns; place++)
        table_style_column(table, place, CELL_RULE_LEFT);
    if (step->entering != NONE)
        table_style_column(table, 1 + step->entering, CELL_MARKED);
    return table;
}
