/* What the problem language makes of names: which are one, which are taken, and their order. */
#pragma once

#include "model/problem.h"

/* x_1 and x1 are one name. */
void lpp_drop_index_mark(GString *name);
/* The name as it is compared. */
char *lpp_name_key(const char *name);
/* Its index, or NONE. */
int lpp_find_variable(const Problem *problem, const char *name);
/* A word of letters, digits and underscores, as it will be read back. A keyword gains a _. */
char *lpp_usable_name(const char *word);

/* Whether a row that is labelled so gets just that name. */
bool lpp_is_label(const char *name);

/* Whether the variables go in natural order, rather than in order of appearance. */
bool lpp_orders_naturally(const Problem *problem);
/* Puts the variables in order, in the objective and in all the constraints, and then moves those
 * that wait into the problem. An objective that has a variable's name gets another. */
void lpp_settle_problem(Problem *problem, GPtrArray *waiting, GPtrArray *all);
