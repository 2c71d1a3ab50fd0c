/* What must hold of every reader, whatever bytes it is given. */
#pragma once

#include <glib.h>

/* "lpp", "cplex", "lpsolve", "lindo", "mps", "fixed-mps" and "csv"; and "any", which unzips,
 * decodes and guesses. Ends with NULL. */
extern const char *const reader_names[];

/* Aborts unless the bytes are either refused with a place and a cause, or give a problem that can
 * be written in every format and read back. */
void check_reader(const char *name, const void *data, size_t size);
