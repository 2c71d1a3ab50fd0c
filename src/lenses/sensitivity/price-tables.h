/* The sensitivity report: values, prices and allowable changes, by row and by variable. */
#pragma once

#include "lenses/sensitivity/one-sided-prices.h"
#include "text/table.h"
#include "text/typeset.h"

typedef enum {
    DETAIL_VALUES, /* slacks, and the values of variables */
    DETAIL_PRICES, /* and their prices */
    DETAIL_BRIEF,  /* and the allowable changes, for a narrow pane */
    DETAIL_FULL,
} Detail;

typedef struct {
    const Solution *solution;   /* without an optimum, only the problem's own numbers are listed */
    const Ranges *ranges;       /* needed from DETAIL_BRIEF on */
    const GPtrArray *one_sided; /* may be NULL */
    Detail detail;
    const Vector *point; /* for values alone, in place of a solution */
} PriceReport;

/* Row keys are the indices of constraints, and of variables. */
Table *table_of_rows(Typeset *set, PriceReport report);
Table *table_of_variables(Typeset *set, PriceReport report);
/* How to read a row with two prices; "" if there is none. */
const char *words_two_prices(PriceReport report);

/* The matrix of the rows. Its keys are constraints and variables, and the chosen entry is a pivot.
 * NULL when it is too large to show. */
Table *table_of_matrix(Typeset *set, int chosen_row, int chosen_variable);
