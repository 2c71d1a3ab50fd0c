/* Bases by name: reading a list of names, explaining a choice, and listing every choice. */
#pragma once

#include "lenses/simplex/bases.h"
#include "text/table.h"
#include "text/typeset.h"

/* Reads "x, s2, wood": variables, slacks by either of their names, or rows for their slacks. On
 * failure returns NULL, with *complaint set. */
GArray *read_column_names(Typeset *set, const EqualityForm *form, const char *names,
                          const char **complaint);

/* What these columns, an array of int, make of a start. */
const char *words_start(Typeset *set, const EqualityForm *form, const GArray *columns,
                        const Start *start);

/* Row keys are places in the list. */
Table *table_of_bases(Typeset *set, const EqualityForm *form, const GPtrArray *bases);
const char *words_bases(Typeset *set, const GPtrArray *bases);
