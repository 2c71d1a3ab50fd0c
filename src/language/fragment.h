/* Reads what is typed about a problem that is already known: a name, a row, a list of numbers.
 * Errors are in G_OPTION_ERROR, since the fault is in a field or an option and not in a file. */
#pragma once

#include "model/change.h"

typedef enum {
    OVER_VARIABLES,
    OVER_ROWS,
} Over;

/* The index of a variable, or of a row among the constraints; else NONE. x1, x_1 and x₁ are one. */
int fragment_read_name(const Problem *problem, Over over, const char *text, GError **error);

/* Up to three variables, with commas between them. Sets only as many as there are. */
bool fragment_read_axes(const Problem *problem, const char *text, int variables[3], GError **error);

/* A list of values is "1, -2, 0" in order, or "x = 1, y = -2" with the rest 0; a name alone stands
 * for 1. With semicolons between them, the numbers may have decimal commas. */
Vector *fragment_read_point(const Problem *problem, const char *text, GError **error);
/* One constraint in the problem's variables. It has a name only if it was given a label. */
Constraint *fragment_read_row(const Problem *problem, const char *text, GError **error);
/* A change of that kind. A right-hand side, a cost or a new variable's column is a list of values,
 * an entry is "ROW, VARIABLE", and a new row is one constraint. */
Change *fragment_read_change(const Problem *problem, ChangeKind kind, const char *text,
                             GError **error);

/* Its place among the words, which end with NULL, in any case; else NONE. The error calls what is
 * being chosen by that name. */
int fragment_read_word(const char *name, const char *text, const char *const *words,
                       GError **error);
