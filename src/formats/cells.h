/* Rows of cells, as spreadsheets save and paste them. */
#pragma once

#include "model/problem.h"

typedef struct {
    char *text; /* without its quotes, the blanks round it, or the apostrophe that marks text */
    Span span;
} SheetCell;

/* Reads the row at *position, of SheetCell, and moves past it. Empty cells at its end are dropped.
 * NULL if a quote is never closed, or there are more than that many cells. */
GArray *cells_read_row(const char *text, int *position, char separator, int most);

/* Appends a cell that a spreadsheet will take for text, never for a formula. */
void cells_append_text(GString *out, const char *text, char separator);
