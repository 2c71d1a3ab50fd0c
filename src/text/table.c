#include "text/table.h"

#include <string.h>

Table *table_new(int n_columns)
{
    g_assert(n_columns >= 0);
    Table *table = g_new(Table, 1);
    *table = (Table){0,
                     n_columns,
                     1,
                     1,
                     0,
                     0,
                     false,
                     g_array_new(FALSE, FALSE, sizeof(Cell)),
                     g_string_chunk_new(1024),
                     g_hash_table_new(NULL, NULL)};
    return table;
}

Table *table_copy(const Table *table)
{
    g_assert(g_hash_table_size(table->chosen_keys) == 0);
    Table *copy = g_memdup2(table, sizeof *table);
    copy->cells = g_array_copy(table->cells);
    copy->strings = g_string_chunk_new(1024);
    copy->chosen_keys = g_hash_table_new(NULL, NULL);
    for (guint k = 0; k < copy->cells->len; k++) {
        Cell *cell = &g_array_index(copy->cells, Cell, k);
        cell->text = g_string_chunk_insert(copy->strings, cell->text);
    }
    return copy;
}

void table_free(Table *table)
{
    g_hash_table_unref(table->chosen_keys);
    g_array_unref(table->cells);
    g_string_chunk_free(table->strings);
    g_free(table);
}

void table_add_row(Table *table, int row_key)
{
    const Cell empty = {"", 0, NONE, row_key, NONE};
    for (int column = 0; column < table->n_columns; column++)
        g_array_append_val(table->cells, empty);
    table->n_rows++;
}

void table_add_headings(Table *table, const char *first, ...)
{
    table_add_row(table, NONE);
    table_put(table, 0, first, CELL_HEADING | CELL_LEFT);
    va_list arguments;
    va_start(arguments, first);
    const char *text = va_arg(arguments, const char *);
    for (int column = 1; text && column < table->n_columns; column++) {
        table_put(table, column, text, CELL_HEADING);
        text = va_arg(arguments, const char *);
    }
    va_end(arguments);
}

Cell *table_put(Table *table, int column, const char *text, unsigned style)
{
    g_assert(text);
    Cell *cell = table_cell(table, table->n_rows - 1, column);
    cell->text = g_string_chunk_insert(table->strings, text);
    cell->style |= style;
    return cell;
}

void table_style_row(Table *table, int row, unsigned style)
{
    for (int column = 0; column < table->n_columns; column++)
        table_cell(table, row, column)->style |= style;
}

void table_style_column(Table *table, int column, unsigned style)
{
    for (int row = 0; row < table->n_rows; row++)
        table_cell(table, row, column)->style |= style;
}

static char *fold(const char *text)
{
    g_autofree char *plain = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    return g_utf8_casefold(plain, -1);
}

void table_filter(Table *table, const char *text)
{
    g_autofree char *wanted = g_strstrip(fold(text));
    int kept = table->n_heading_rows;
    for (int row = kept; row < table->n_rows; row++) {
        g_autofree char *name = fold(table_cell(table, row, 0)->text);
        if (strstr(name, wanted))
            memmove(table_cell(table, kept++, 0), table_cell(table, row, 0),
                    (size_t)table->n_columns * sizeof(Cell));
    }
    table->n_rows = kept;
    g_array_set_size(table->cells, (guint)(kept * table->n_columns));
}

const char *cell_tail(const Cell *cell)
{
    const char *end = cell->text + strlen(cell->text);
    const char *mark = strpbrk(cell->text, "/.");
    if (!mark || (cell->style & (CELL_LEFT | CELL_HEADING | CELL_TERM)))
        return end;
    return mark + 1 + strspn(mark + 1, "0123456789") == end && !strchr(cell->text, ' ') ? mark
                                                                                        : end;
}

static int width_of(const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar c = g_utf8_get_char(text);
        width += g_unichar_iszerowidth(c) ? 0 : 1 + g_unichar_iswide(c);
    }
    return width;
}

typedef struct {
    int width;
    int tail;
} ColumnWidth;

static ColumnWidth measure_column(const Table *table, int column)
{
    ColumnWidth size = {0, 0};
    int head = 0;
    for (int row = 0; row < table->n_rows; row++) {
        const Cell *cell = table_cell(table, row, column);
        const int width = width_of(cell->text);
        const int tail = width_of(cell_tail(cell));
        size.width = MAX(size.width, width);
        size.tail = MAX(size.tail, tail);
        if (!(cell->style & (CELL_LEFT | CELL_HEADING)))
            head = MAX(head, width - tail);
    }
    size.width = MAX(size.width, head + size.tail);
    return size;
}

static void repeat(GString *out, const char *text, int count)
{
    for (int k = 0; k < count; k++)
        g_string_append(out, text);
}

static void print_cell(const Cell *cell, ColumnWidth size, GString *out)
{
    const int room = size.width - width_of(cell->text);
    const int after =
        cell->style & CELL_LEFT ? room : MIN(room, size.tail - width_of(cell_tail(cell)));
    const bool is_pivot = cell->style & CELL_PIVOT;
    g_string_append(out, cell->style & CELL_RULE_LEFT ? "│" : "");
    repeat(out, " ", room - after);
    g_string_append_printf(out, is_pivot ? "[%s]" : " %s ", cell->text);
    repeat(out, " ", after);
}

void table_print(const Table *table, GString *out)
{
    g_autofree ColumnWidth *sizes = g_new0(ColumnWidth, table->n_columns);
    for (int column = 0; column < table->n_columns; column++)
        sizes[column] = measure_column(table, column);
    for (int row = 0; row < table->n_rows; row++) {
        if (table_cell(table, row, 0)->style & CELL_RULE_ABOVE) {
            g_string_append_c(out, ' ');
            for (int column = 0; column < table->n_columns; column++) {
                g_string_append(out,
                                table_cell(table, row, column)->style & CELL_RULE_LEFT ? "┼" : "");
                repeat(out, "─", sizes[column].width + 2);
            }
            g_string_append_c(out, '\n');
        }
        g_string_append_c(out, ' ');
        for (int column = 0; column < table->n_columns; column++)
            print_cell(table_cell(table, row, column), sizes[column], out);
        while (out->len > 0 && out->str[out->len - 1] == ' ')
            g_string_truncate(out, out->len - 1);
        g_string_append_c(out, '\n');
    }
}

Table *table_choose_row(Table *table, int row_key)
{
    if (table && row_key != NONE)
        g_hash_table_add(table->chosen_keys, GINT_TO_POINTER(row_key));
    return table;
}
