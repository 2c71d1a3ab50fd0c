/* The matrix form of the revised method: B, N and B⁻¹, and the vectors made from them, as blocks
 * one above the other. Vectors are written as rows. */
#include "lenses/simplex/notation.h"

typedef struct {
    Typeset *set;
    Table *table;
    const Tableau *tableau;
    const EqualityForm *form;
    GArray *rows;      /* of int: the tableau's, but for those dropped */
    GArray *equations; /* likewise */
    GArray *basic;     /* columns */
    GArray *nonbasic;
} Sheet;

static int item(const GArray *list, guint index)
{
    return g_array_index(list, int, index);
}

static int sign_of(const Sheet *sheet, int equation)
{
    return shown_sign(sheet->form, sheet->tableau->step.phase, equation);
}

static void start_block(const Sheet *sheet, const char *title)
{
    table_add_headings(sheet->table, title, NULL);
    table_style_row(sheet->table, sheet->table->n_rows - 1,
                    sheet->table->n_rows > 1 ? CELL_RULE_ABOVE : 0);
}

static void start_line(const Sheet *sheet, const char *name)
{
    table_add_row(sheet->table, NONE);
    table_put(sheet->table, 0, name, CELL_LEFT);
}

static void put_equation_name(const Sheet *sheet, int place, int equation, unsigned style)
{
    const int constraint = sheet->form->equations[equation].constraint;
    table_put(sheet->table, place, typeset_constraint_name(sheet->set, constraint), style)
        ->constraint = constraint;
}

static void add_columns(const Sheet *sheet, const char *title, const GArray *columns)
{
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    start_block(sheet, title);
    for (guint k = 0; k < columns->len; k++)
        put_column_name(sheet->set, sheet->table, 1 + (int)k, sheet->form, item(columns, k));
    for (guint e = 0; e < sheet->equations->len; e++) {
        const int equation = item(sheet->equations, e);
        start_line(sheet, "");
        put_equation_name(sheet, 0, equation, CELL_LEFT);
        for (guint k = 0; k < columns->len; k++) {
            sparse_get(entry, sheet->form->columns[item(columns, k)].entries, equation);
            rational_set_signed(entry, sign_of(sheet, equation), entry);
            put_number(sheet->set, sheet->table, 1 + (int)k, entry);
        }
    }
}

/* The part that is a multiple of M may be NULL. */
static void put_by_equation(const Sheet *sheet, const Vector *times_m, const Vector *rest)
{
    g_auto(mpq_t) m_part = RATIONAL_ZERO;
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    for (guint e = 0; e < sheet->equations->len; e++) {
        const int equation = item(sheet->equations, e);
        if (times_m)
            rational_set_signed(m_part, sign_of(sheet, equation), times_m->at[equation]);
        rational_set_signed(entry, sign_of(sheet, equation), rest->at[equation]);
        table_put(sheet->table, 1 + (int)e, typeset_with_m(sheet->set, m_part, entry),
                  rational_is_zero(entry) && rational_is_zero(m_part) ? CELL_FAINT : 0);
    }
}

static void add_inverse(const Sheet *sheet)
{
    const Tableau *tableau = sheet->tableau;
    start_block(sheet, "B⁻¹");
    for (guint e = 0; e < sheet->equations->len; e++)
        put_equation_name(sheet, 1 + (int)e, item(sheet->equations, e), CELL_HEADING);
    for (guint r = 0; r < sheet->rows->len; r++) {
        g_autoptr(Vector) inverse = basis_inverse_row(tableau->basis, item(sheet->rows, r));
        start_line(sheet, "");
        put_column_name(sheet->set, sheet->table, 0, sheet->form, item(sheet->basic, r))->style =
            CELL_LEFT;
        put_by_equation(sheet, NULL, inverse);
    }
    g_autoptr(Vector) prices = basis_prices(tableau->basis, tableau->objective.costs);
    g_autoptr(Vector) m_prices = basis_prices(tableau->basis, tableau->times_m.costs);
    start_line(sheet, "yᵀ = cᴮB⁻¹");
    table_cell(sheet->table, sheet->table->n_rows - 1, 0)->style |= CELL_STRONG;
    put_by_equation(sheet, m_prices, prices);
}

static void add_costs(const Sheet *sheet, const char *name, const GArray *columns)
{
    start_line(sheet, name);
    for (guint k = 0; k < columns->len; k++)
        table_put(sheet->table, 1 + (int)k,
                  typeset_with_m(sheet->set, sheet->tableau->times_m.costs->at[item(columns, k)],
                                 sheet->tableau->objective.costs->at[item(columns, k)]),
                  0);
}

static void key_line(const Sheet *sheet, const GArray *row_keys, const GArray *column_keys)
{
    for (guint k = 0; k < (row_keys ? row_keys : column_keys)->len; k++) {
        Cell *cell = table_cell(sheet->table, sheet->table->n_rows - 1, 1 + (int)k);
        *(row_keys ? &cell->row_key : &cell->column_key) =
            item(row_keys ? row_keys : column_keys, k);
    }
}

static void add_pricing(const Sheet *sheet, Marks marks)
{
    const Tableau *tableau = sheet->tableau;
    const GArray *columns = sheet->nonbasic;
    start_block(sheet, _("Pricing"));
    for (guint k = 0; k < columns->len; k++)
        put_column_name(sheet->set, sheet->table, 1 + (int)k, sheet->form, item(columns, k));
    key_line(sheet, NULL, columns);
    start_line(sheet, "cᴺ − yᵀN");
    for (guint k = 0; k < columns->len; k++)
        table_put(sheet->table, 1 + (int)k, words_rate(sheet->set, tableau, item(columns, k), 1),
                  0);
    key_line(sheet, NULL, columns);
    if (!marks.has_dual_ratios)
        return;
    start_line(sheet, "eᵀB⁻¹N");
    for (guint k = 0; k < columns->len; k++)
        put_number(sheet->set, sheet->table, 1 + (int)k,
                   tableau_entry(tableau, marks.row, item(columns, k)))
            ->row_key = marks.row;
    key_line(sheet, NULL, columns);
    start_line(sheet, _("Ratio"));
    for (guint k = 0; k < columns->len; k++)
        put_dual_ratio(sheet->set, sheet->table, 1 + (int)k, tableau, item(columns, k), marks);
}

static void add_solution(const Sheet *sheet, Marks marks)
{
    const Tableau *tableau = sheet->tableau;
    const GArray *rows = sheet->rows;
    start_block(sheet, _("Basis"));
    for (guint k = 0; k < rows->len; k++)
        put_column_name(sheet->set, sheet->table, 1 + (int)k, sheet->form, item(sheet->basic, k));
    key_line(sheet, rows, NULL);
    start_line(sheet, "B⁻¹b");
    for (guint k = 0; k < rows->len; k++)
        table_put(sheet->table, 1 + (int)k,
                  typeset_number(sheet->set, tableau_value(tableau, item(rows, k))), 0);
    key_line(sheet, rows, NULL);
    if (marks.has_ratios) {
        start_line(sheet, typeset_printf(sheet->set, "B⁻¹A(%s)",
                                         typeset_column(sheet->set, sheet->form, marks.column)));
        for (guint k = 0; k < rows->len; k++)
            put_number(sheet->set, sheet->table, 1 + (int)k,
                       tableau_entry(tableau, item(rows, k), marks.column))
                ->column_key = marks.column;
        key_line(sheet, rows, NULL);
        start_line(sheet, _("Ratio"));
        for (guint k = 0; k < rows->len; k++)
            put_ratio(sheet->set, sheet->table, 1 + (int)k, tableau, item(rows, k), marks);
        key_line(sheet, rows, NULL);
    }
    start_block(sheet, words_goal(sheet->set, tableau->step.phase, 1));
    table_put(sheet->table, 1, words_rate(sheet->set, tableau, NONE, 1), CELL_STRONG);
}

static GArray *index_list_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(int));
}

Table *table_as_matrices(Typeset *set, const Tableau *tableau, Notation notation G_GNUC_UNUSED,
                         Marks marks)
{
    const EqualityForm *form = tableau->basis->form;
    g_autoptr(GArray) rows = index_list_new();
    g_autoptr(GArray) equations = index_list_new();
    g_autoptr(GArray) basic = index_list_new();
    g_autoptr(GArray) nonbasic = index_list_new();
    for (int i = 0; i < form->n_equations; i++) {
        const int artificial = form->equations[i].artificial;
        if (artificial < tableau->n_columns || !tableau_is_basic(tableau, artificial))
            g_array_append_val(equations, i);
        if (!tableau_drops_row(tableau, i)) {
            g_array_append_val(rows, i);
            g_array_append_val(basic, tableau->basis->basic[i]);
        }
    }
    for (int j = 0; j < tableau->n_columns; j++)
        if (!tableau_is_basic(tableau, j))
            g_array_append_val(nonbasic, j);

    const Sheet sheet = {set,     table_new(1 + (int)MAX(1, MAX(basic->len, nonbasic->len))),
                         tableau, form,
                         rows,    equations,
                         basic,   nonbasic};
    add_columns(&sheet, "B", basic);
    add_costs(&sheet, "cᴮ", basic);
    add_columns(&sheet, "N", nonbasic);
    add_costs(&sheet, "cᴺ", nonbasic);
    add_inverse(&sheet);
    add_pricing(&sheet, marks);
    add_solution(&sheet, marks);
    sheet.table->n_heading_rows = 0;
    table_style_column(sheet.table, 1, CELL_RULE_LEFT);
    return sheet.table;
}
