/* Paragraphs and tables for a terminal, with a blank line between them. Empty ones are left out. */
#pragma once

#include "text/table.h"

void print_paragraph(GString *out, const char *text);
/* One paragraph of two lines. */
void print_lines(GString *out, const char *first, const char *second);
/* Takes the table, which may be NULL. */
void print_table(GString *out, Table *table);
