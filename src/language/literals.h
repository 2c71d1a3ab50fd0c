/* Changes the numbers that a row is worked out from, where they stand in the text: a named number,
 * an entry of a matrix, or a number in a row that has indices. Private to the editor. */
#pragma once

#include "model/problem.h"

/* Each returns the text with as much changed as its literals allow, or NULL if that is nothing. */
char *literals_edit_constraint(const char *text, const Constraint *original, int index,
                               const Constraint *target);
char *literals_edit_objective(const char *text, const Problem *problem, const Sparse *costs);

/* Without the definitions that an earlier text used, and this one does not. */
char *literals_drop_unused(const char *text, const char *earlier);
