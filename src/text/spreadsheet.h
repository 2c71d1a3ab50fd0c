/* Results for a spreadsheet. A name stays text there, however much it looks like a formula. */
#pragma once

#include "text/table.h"

/* With tabs between the cells, for pasting. A fraction is =8/5, or it would be taken for a date. */
char *cells_of_table(const Table *table);
