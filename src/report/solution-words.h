/* A solution in sentences and tables. */
#pragma once

#include "analysis/ranges.h"
#include "report/table.h"
#include "report/typeset.h"

/* "Optimal: z = 544" */
const char *words_verdict(Typeset *set, const Solution *solution);
/* "at x₁ = 16, x₂ = 72", or which constraints conflict, or the ray. */
const char *words_verdict_detail(Typeset *set, const Solution *solution);
/* Why the verdict is right, in a form that can be checked by hand. */
const char *words_proof(Typeset *set, const Problem *problem, const Certificate *certificate);

typedef enum {
    REPORT_VALUES = 1 << 0, /* slacks, and the values of variables */
    REPORT_PRICES = 1 << 1,
    REPORT_RANGES = 1 << 2,
    REPORT_NARROW = 1 << 3, /* shorter headings */
} ReportColumns;

/* At an optimum. Row keys are the indices of constraints, and of variables. */
Table *table_of_rows(Typeset *set, const Solution *solution, const Ranges *ranges,
                     unsigned columns);
Table *table_of_variables(Typeset *set, const Solution *solution, const Ranges *ranges,
                          unsigned columns);

/* An end of a range as a number or ±∞: the value there if base is given, else θ. */
const char *words_limit(Typeset *set, const Range *range, End end, mpq_srcptr base);
