/* Who enters and who leaves. Every tie goes to the lowest column. */
#pragma once

#include "simplex/textbook/engine.h"

typedef enum {
    RULE_DANTZIG,  /* the largest reduced cost */
    RULE_BLAND,    /* the lowest column */
    RULE_GREATEST, /* the largest gain in the objective */
    RULE_STEEPEST, /* the largest gain per unit length of the edge */
    N_RULES,
} Rule;

/* As the command line and JSON know them. Ends with NULL. */
extern const char *const rule_names[N_RULES + 1];

/* Whether the objective rises as this nonbasic column does. An artificial never comes back. */
bool column_improves(Engine *engine, int column);

/* An improving column, or NONE at an optimum. */
int choose_entering(Engine *engine, Rule rule);

/* The row whose variable reaches 0 first as the entering column moves that way (1 or −1), or NONE
 * if none does. With free_stays, half of a free variable may pass through 0. */
int ratio_test(Engine *engine, int entering, int direction, bool free_stays);

/* For the dual method: a row with a negative value, or NONE when the basis is feasible. Dantzig's
 * rule takes the most negative; the other rules mean what they do for columns, in the dual. */
int choose_leaving(Engine *engine, Rule rule);

/* The column whose reduced cost reaches 0 first among those with an entry of this sign in the
 * row, or NONE if there is no such entry. */
int dual_ratio_test(Engine *engine, int row, int sign);

/* The lowest nonbasic column, not an artificial, with an entry in the row. NONE if there is none.
 */
int first_entry_in_row(Engine *engine, int row);

/* At an optimum: a column, and in *row its pivot, that leads to another optimal point. Or NONE. */
int choose_tie(Engine *engine, int *row);
