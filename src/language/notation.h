/* Rewrites a whole text between rows and matrices. */
#pragma once

#include "model/problem.h"

/* The text in the other notation, with all its comments. Named numbers are written out. NULL with
 * the error set if that notation cannot say the same. */
char *lpp_switch_notation(const char *text, const Problem *problem, GError **error);
/* The problem alone, as matrices. */
char *lpp_convert_to_matrices(const Problem *problem, GError **error);
