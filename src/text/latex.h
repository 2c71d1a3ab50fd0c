/* Our plain Unicode text and tables as LaTeX. It needs no macros of its own, and only amsmath and
 * amssymb. Whatever a user has written stays text. */
#pragma once

#include "text/table.h"

/* A line of words, with the mathematics in it set as such. */
void latex_append_text(GString *out, const char *text);
/* A line with no mathematics, such as a title. */
void latex_append_plain(GString *out, const char *text);

/* In "tabular", or in "longtable", whose heading then repeats on each page. */
void latex_append_table(GString *out, const Table *table, const char *environment);
