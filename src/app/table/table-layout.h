/* Where the cells of a table go, measured without shaping each cell's text. */
#pragma once

#include "text/table.h"

#include <pango/pango.h>

typedef struct {
    PangoLayout *ruler;
    GArray *advances; /* of int, by character and boldness: width + 1 in Pango units, or 0 */
    double em;
    int row_height;
    int padding;
    GArray *widths; /* of int, by column: what it needs */
    GArray *tails;  /* of int, by column: its longest denominator or decimal part */
    GArray *edges;  /* of int: where each column starts, and the last ends */
    GArray *row_edges;
} TableLayout;

TableLayout *table_layout_new(PangoContext *context, double em);
void table_layout_free(TableLayout *layout);

/* Returns the least width at which the table fits. With only_grows, no column gets narrower than it
 * was, so that numbers which change under a drag do not make the table shake. */
int table_layout_measure(TableLayout *layout, const Table *table, bool only_grows);
/* Shares out spare or missing width among the columns, within reason. */
void table_layout_spread(TableLayout *layout, int width, bool is_tight);

static inline int table_layout_edge(const TableLayout *layout, int column)
{
    return g_array_index(layout->edges, int, column);
}

/* Where the cell's text starts, from its column's edge, and how wide it is. */
int table_layout_place_text(TableLayout *layout, const Cell *cell, int column, int *width);

bool cell_is_bold(const Cell *cell);
/* Figures of equal width, in bold or not. */
PangoAttrList *cell_attributes_new(bool is_bold);
