/* The tableau: basis, columns, right-hand side and ratios, with the objective above or below. */
#include "lenses/simplex/notation.h"

static void add_headings(Typeset *set, Table *table, const Tableau *tableau, Marks marks)
{
    table_add_headings(table, _("Basis"), NULL);
    for (int j = 0; j < tableau->n_columns; j++)
        put_column_name(set, table, 1 + j, tableau->basis->form, j)->column_key = j;
    table_put(table, 1 + tableau->n_columns, _("RHS"), CELL_HEADING);
    if (marks.has_ratios)
        table_put(table, 2 + tableau->n_columns, _("Ratio"), CELL_HEADING);
}

static void add_row(Typeset *set, Table *table, const Tableau *tableau, int row, Marks marks)
{
    table_add_row(table, row);
    put_column_name(set, table, 0, tableau->basis->form, tableau->basis->basic[row])->style |=
        CELL_LEFT;
    for (int j = 0; j < tableau->n_columns; j++)
        put_number(set, table, 1 + j, tableau_entry(tableau, row, j))->column_key = j;
    table_put(table, 1 + tableau->n_columns, typeset_number(set, tableau_value(tableau, row)), 0);
    if (marks.has_ratios)
        put_ratio(set, table, 2 + tableau->n_columns, tableau, row, marks);
}

/* Either way the row is an equation like the others: z + Σ (zⱼ − cⱼ) xⱼ = z̄, or its negative. */
static void add_objective_row(Typeset *set, Table *table, const Tableau *tableau, Notation notation,
                              Marks marks)
{
    const int sign = notation.shows_c_minus_z ? -1 : 1;
    table_add_row(table, NONE);
    table_put(table, 0, words_goal(set, tableau->step.phase, sign), CELL_HEADING | CELL_LEFT);
    for (int j = 0; j < tableau->n_columns; j++) {
        const unsigned style = j == marks.column                    ? CELL_STRONG
                               : tableau_rate_sign(tableau, j) == 0 ? CELL_FAINT
                                                                    : 0;
        table_put(table, 1 + j, words_rate(set, tableau, j, -sign), style)->column_key = j;
    }
    table_put(table, 1 + tableau->n_columns, words_rate(set, tableau, NONE, sign), CELL_STRONG);
    table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE);
}

Table *table_as_tableau(Typeset *set, const Tableau *tableau, Notation notation, Marks marks)
{
    Table *table = table_new(2 + tableau->n_columns + marks.has_ratios);
    add_headings(set, table, tableau, marks);
    if (notation.objective_on_top)
        add_objective_row(set, table, tableau, notation, marks);
    table->n_heading_rows = table->n_rows;
    for (int row = 0; row < tableau_n_rows(tableau); row++)
        if (!tableau_drops_row(tableau, row))
            add_row(set, table, tableau, row, marks);

    const int body_end = table->n_rows;
    if (!notation.objective_on_top)
        add_objective_row(set, table, tableau, notation, marks);
    if (marks.has_dual_ratios) {
        table_add_headings(table, _("Ratio"), NULL);
        for (int j = 0; j < tableau->n_columns; j++)
            put_dual_ratio(set, table, 1 + j, tableau, j, marks);
        table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE);
    }
    table->n_total_rows = table->n_rows - body_end;
    table->n_total_columns = 1 + marks.has_ratios;
    if (table->n_rows > table->n_heading_rows)
        table_style_row(table, table->n_heading_rows, CELL_RULE_ABOVE);
    table_style_column(table, 1, CELL_RULE_LEFT);
    for (int place = 1 + tableau->n_columns; place < table->n_columns; place++)
        table_style_column(table, place, CELL_RULE_LEFT);
    return table;
}
