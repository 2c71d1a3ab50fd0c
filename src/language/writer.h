/* Writes a problem's objective and constraints in the problem language. */
#pragma once

#include "model/problem.h"

/* The title, which may have several lines, becomes a comment. Rows keep their names. */
char *lpp_write(const Problem *problem);
/* The same with A, b and c. */
char *lpp_write_matrices(const Problem *problem);
