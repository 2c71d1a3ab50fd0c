/* Reads the problem language, which docs/language.md describes. */
#pragma once

#include "language/diagnostic.h"

/* A comment that starts with this holds a row that is switched off. */
#define LPP_OFF_MARKER "# off:"

/* The problem in the UTF-8 text, or NULL with *error set. Notices and error may be NULL. */
Problem *lpp_read(const char *text, GPtrArray *notices, Diagnostic **error);

/* Reads a constant such as -3/4 or 2.5, as the language would. */
bool lpp_read_constant(mpq_ptr value, const char *text);

/* The indices of the variables that are free only because nothing says otherwise. */
GArray *lpp_unsigned_variables(const Problem *problem);
