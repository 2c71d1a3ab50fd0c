/* A step of the walk, as a tableau and in sentences. */
#pragma once

#include "report/table.h"
#include "report/typeset.h"
#include "simplex/tableau.h"

/* What the phase maximizes: z, −z, or phase I's w. */
const char *words_goal(Typeset *set, Phase phase);
/* "Phase I · after 2 pivots" */
const char *words_step_title(Typeset *set, const Walk *walk, int step);
/* Why this pivot is made, or why the walk ends here. */
const char *words_step_reason(Typeset *set, const Walk *walk, const Tableau *tableau);

/* Keys are the tableau's rows and columns. NULL when the tableau is too large to show. */
Table *table_of_tableau(Typeset *set, const Tableau *tableau);
const char *words_tableau_too_large(void);
