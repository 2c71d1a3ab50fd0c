/* A problem as a book would print it, with its terms in columns. */
#pragma once

#include "text/table.h"
#include "text/typeset.h"

/* Has a column for labels, one for each variable and one for right-hand sides; and a row for the
 * objective, if there is one. */
Table *table_new_statement(Typeset *set);
/* Adds a row, under that label. */
void table_add_constraint(Typeset *set, Table *table, const char *label, const Constraint *row);

/* The objective and the rows, those of unions included. */
Table *table_of_statement(Typeset *set);
/* The signs, the bounds and the declarations, a kind to a line. */
const char *words_restrictions(Typeset *set);
