/* A step of the walk in sentences, and the proof at its end. */
#pragma once

#include "lenses/simplex/notation.h"
#include "lenses/simplex/run.h"

/* "Phase I · After 2 pivots" */
const char *words_step_title(Typeset *set, const Walk *walk, int step);
/* The same, with the point. */
const char *words_step_heading(Typeset *set, const Walk *walk, const Tableau *tableau, int step);
/* Why this pivot is made, or why the walk ends here. For BEAT_DONE, what the pivot has done. */
const char *words_step_reason(Typeset *set, const Walk *walk, const Tableau *tableau, Beat beat);
/* The bases of a cycle, one to a line, back to the first; "" if the walk does not end in one. */
const char *words_cycle(Typeset *set, const Walk *walk);

const char *words_rule(Rule rule);
/* Each rule's number of pivots, and how it ends. Row keys are rules. */
Table *table_of_rules(const SimplexRun *simplex);

/* proof-table.c: the certificate multiplied out, a constraint to a row. NULL when too large. */
Table *table_of_proof(Typeset *set, const Certificate *proof);
/* What to see in that table. */
const char *words_proof_table(Typeset *set, const Certificate *proof);
