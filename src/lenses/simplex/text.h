/* Walks and bases as text for a terminal. */
#pragma once

#include "lenses/simplex/notation.h"
#include "lenses/simplex/run.h"

void print_step(GString *out, const Walk *walk, int step, TypesetOptions options, Notation notation,
                bool shows_row_operations);
char *text_of_run(const SimplexRun *simplex, TypesetOptions options, Notation notation,
                  bool shows_row_operations);
char *text_of_bases(const EqualityForm *form, const GPtrArray *bases, TypesetOptions options);
