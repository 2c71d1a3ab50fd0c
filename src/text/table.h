/* A grid of text that the terminal and the window both know how to show. */
#pragma once

#include "base/rational.h"

typedef enum {
    CELL_LEFT = 1 << 0, /* words; otherwise a number, aligned on its fraction bar or point */
    CELL_HEADING = 1 << 1,
    CELL_STRONG = 1 << 2,
    CELL_FAINT = 1 << 3,
    CELL_MARKED = 1 << 4, /* in the pivot's row or column, or in the chosen row */
    CELL_PIVOT = 1 << 5,
    CELL_RULE_ABOVE = 1 << 6,
    CELL_RULE_LEFT = 1 << 7,
    CELL_TERM = 1 << 8, /* of an equation, aligned on its end */
} CellStyle;

typedef struct {
    const char *text;
    unsigned style; /* of CellStyle */
    int constraint; /* whose colour it takes, and which lights up with it; or NONE */
    int row_key;    /* what the cell stands for, to whoever made the table; or NONE */
    int column_key;
} Cell;

/* The first rows and columns are headings, and the last may be totals. Both stay in view while the
 * rest scrolls. */
typedef struct {
    int n_rows;
    int n_columns;
    int n_heading_rows;
    int n_heading_columns;
    int n_total_rows;
    int n_total_columns;
    bool is_tight; /* its rows are equations, and must not be spread out */
    GArray *cells;
    GStringChunk *strings;
    GHashTable *chosen_keys; /* of the rows that are lit on screen */
} Table;

/* Starts with no rows, and one heading of each kind. */
Table *table_new(int n_columns);
Table *table_copy(const Table *table);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

static inline Cell *table_cell(const Table *table, int row, int column)
{
    g_assert(0 <= row && row < table->n_rows && 0 <= column && column < table->n_columns);
    return &g_array_index(table->cells, Cell, row * table->n_columns + column);
}

/* Adds a row of empty cells, each with this row_key. */
void table_add_row(Table *table, int row_key);
/* Adds a row of headings, the first of them to the left. The list ends with NULL. */
void table_add_headings(Table *table, const char *first, ...) G_GNUC_NULL_TERMINATED;
/* Fills a cell of the last row, copying the text. */
Cell *table_put(Table *table, int column, const char *text, unsigned style);
void table_style_row(Table *table, int row, unsigned style);
void table_style_column(Table *table, int column, unsigned style);

/* Keeps the headings, and the rows whose first cell holds the text, in any case and however its
 * digits are set. */
void table_filter(Table *table, const char *text);

/* Where a number is aligned: at its fraction bar or decimal point, or else at its end. */
const char *cell_tail(const Cell *cell);

/* Lays the table out for a terminal, with the pivot in brackets. */
void table_print(const Table *table, GString *out);

/* Lights the row with this key, unless that is NONE. The table may be NULL, and is returned. */
Table *table_choose_row(Table *table, int row_key);
