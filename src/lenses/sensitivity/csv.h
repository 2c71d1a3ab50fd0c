/* The sensitivity report for a spreadsheet. */
#pragma once

#include "solve/solution.h"

/* The sensitivity report, in decimals of 15 digits. Fails if there is no optimum. */
char *csv_of_report(const Solution *solution, Progress *progress, GError **error);
