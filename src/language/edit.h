/* Edits a problem's text in place, leaving comments and layout alone.
 *
 * Each edit takes a text and the problem read from it, and returns the new text. That text has
 * been read back and found to say what was asked; where no such text was found, it is NULL. */
#pragma once

#include "model/problem.h"

/* What else may change with a number that several rows are made of, such as a named one. */
typedef enum {
    REACH_SHARED, /* all that uses it */
    REACH_ALONE,  /* nothing: the row then stops using it */
} Reach;

/* Gives a constraint, which may be in a union, the terms, relation and right-hand side of the
 * target. A row of a matrix may get their negatives instead. Unless the reach is given, it is
 * shared when only the right-hand side or the costs change. */
char *lpp_edit_constraint(const char *text, const Problem *problem, int index,
                          const Constraint *target);
char *lpp_edit_objective(const char *text, const Problem *problem, const Sparse *costs);
char *lpp_edit_constraint_within(const char *text, const Problem *problem, int index,
                                 const Constraint *target, Reach reach);
char *lpp_edit_objective_within(const char *text, const Problem *problem, const Sparse *costs,
                                Reach reach);

/* Adds a row after the last one, and sets *index to its place among the constraints. */
char *lpp_edit_add_row(const char *text, const Problem *problem, const Constraint *row, int *index);
/* Adds >= 0 for the variables that are free only because nothing says otherwise. */
char *lpp_edit_add_signs(const char *text, const Problem *problem);
char *lpp_edit_make_integer(const char *text, const Problem *problem);
/* Adds a variable, by its sign restriction. That may change the order of the variables. */
char *lpp_edit_add_variable(const char *text, const Problem *problem, const char *name);
char *lpp_edit_delete(const char *text, const Problem *problem, int index);

/* Turns the constraints from first to last, which share a line, into a comment. */
char *lpp_edit_switch_off(const char *text, const Problem *problem, int first, int last);
char *lpp_edit_switch_on(const char *text, const DormantRow *row);
