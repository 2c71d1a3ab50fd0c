/* Results for a spreadsheet. A name stays text there, however much it looks like a formula. */
#pragma once

#include "analysis/ranges.h"
#include "report/table.h"

/* With tabs between the cells, for pasting. A fraction is =8/5, or it would be taken for a date. */
char *cells_of_table(const Table *table);
/* The sensitivity report, in decimals of 15 digits. Fails if there is no optimum. */
char *csv_of_report(const Solution *solution, Progress *progress, GError **error);
