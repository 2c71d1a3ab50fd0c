#include "app/table/table-layout.h"

#include <math.h>

bool cell_is_bold(const Cell *cell)
{
    return cell->style & (CELL_HEADING | CELL_STRONG | CELL_PIVOT);
}

PangoAttrList *cell_attributes_new(bool is_bold)
{
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
    pango_attr_list_insert(
        attributes, pango_attr_weight_new(is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL));
    return attributes;
}

static GArray *int_array_new(void)
{
    return g_array_new(FALSE, TRUE, sizeof(int));
}

TableLayout *table_layout_new(PangoContext *context, double em)
{
    TableLayout *layout = g_new(TableLayout, 1);
    *layout = (TableLayout){pango_layout_new(context), int_array_new(),       em,
                            (int)round(1.85 * em),     (int)round(0.42 * em), int_array_new(),
                            int_array_new(),           int_array_new(),       int_array_new()};
    return layout;
}

void table_layout_free(TableLayout *layout)
{
    g_object_unref(layout->ruler);
    g_array_unref(layout->advances);
    g_array_unref(layout->widths);
    g_array_unref(layout->tails);
    g_array_unref(layout->edges);
    g_array_unref(layout->row_edges);
    g_free(layout);
}

static int measure_advance(TableLayout *layout, const char *character, bool is_bold)
{
    int advance = 0;
    g_autoptr(PangoAttrList) attributes = cell_attributes_new(is_bold);
    pango_layout_set_attributes(layout->ruler, attributes);
    pango_layout_set_text(layout->ruler, character, (int)(g_utf8_next_char(character) - character));
    pango_layout_get_size(layout->ruler, &advance, NULL);
    return advance;
}

static int advance_of(TableLayout *layout, const char *character, bool is_bold)
{
    const guint key =
        2 * ((guchar)*character < 0x80 ? (gunichar)*character : g_utf8_get_char(character)) +
        is_bold;
    if (key >= layout->advances->len)
        g_array_set_size(layout->advances, key + 1);
    int *known = &g_array_index(layout->advances, int, key);
    if (*known == 0)
        *known = measure_advance(layout, character, is_bold) + 1;
    return *known - 1;
}

static int width_of(TableLayout *layout, const char *text, bool is_bold)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text))
        width += advance_of(layout, text, is_bold);
    return PANGO_PIXELS_CEIL(width);
}

/* The padding gives way this much if that saves scrolling. */
static int give_of(const TableLayout *layout)
{
    return (int)layout->widths->len * layout->padding * 3 / 4;
}

int table_layout_measure(TableLayout *layout, const Table *table, bool only_grows)
{
    only_grows = only_grows && (int)layout->widths->len == table->n_columns;
    g_array_set_size(layout->widths, (guint)table->n_columns);
    g_array_set_size(layout->tails, (guint)table->n_columns);
    int total = 0;
    for (int column = 0; column < table->n_columns; column++) {
        int widest = only_grows ? g_array_index(layout->widths, int, column) - 2 * layout->padding
                                : 3 * layout->padding;
        int head = 0;
        int tail = only_grows ? g_array_index(layout->tails, int, column) : 0;
        for (int row = 0; row < table->n_rows; row++) {
            const Cell *cell = table_cell(table, row, column);
            const int width = width_of(layout, cell->text, cell_is_bold(cell));
            const int own_tail = width_of(layout, cell_tail(cell), cell_is_bold(cell));
            widest = MAX(widest, width);
            tail = MAX(tail, own_tail);
            head = cell->style & (CELL_LEFT | CELL_HEADING) ? head : MAX(head, width - own_tail);
        }
        g_array_index(layout->tails, int, column) = tail;
        g_array_index(layout->widths, int, column) = MAX(widest, head + tail) + 2 * layout->padding;
        total += g_array_index(layout->widths, int, column);
    }
    g_array_set_size(layout->row_edges, (guint)table->n_rows + 1);
    for (int row = 0; row <= table->n_rows; row++)
        g_array_index(layout->row_edges, int, row) = row * layout->row_height;
    table_layout_spread(layout, total, true);
    return total - give_of(layout);
}

void table_layout_spread(TableLayout *layout, int width, bool is_tight)
{
    const guint count = layout->widths->len;
    int spare = width;
    for (guint column = 0; column < count; column++)
        spare -= g_array_index(layout->widths, int, column);
    spare = spare < -give_of(layout)
                ? 0
                : MIN(spare, (int)count * layout->padding * (is_tight ? 1 : 7));

    g_array_set_size(layout->edges, count + 1);
    for (guint column = 0; column < count; column++) {
        const int share = spare / (int)(count - column);
        spare -= share;
        g_array_index(layout->edges, int, column + 1) = table_layout_edge(layout, (int)column) +
                                                        g_array_index(layout->widths, int, column) +
                                                        share;
    }
}

int table_layout_place_text(TableLayout *layout, const Cell *cell, int column, int *width)
{
    *width = width_of(layout, cell->text, cell_is_bold(cell));
    if (cell->style & CELL_LEFT)
        return layout->padding;
    const int needed = g_array_index(layout->widths, int, column);
    const int margin =
        (table_layout_edge(layout, column + 1) - table_layout_edge(layout, column) - needed) / 2;
    const int after = g_array_index(layout->tails, int, column) -
                      width_of(layout, cell_tail(cell), cell_is_bold(cell));
    return margin + MAX(layout->padding, needed - layout->padding - after - *width);
}
