/* How to ask for each kind of change, and a telling one to start from. */
#pragma once

#include "lenses/sensitivity/ranges.h"
#include "model/change.h"
#include "text/typeset.h"

/* A row that has a price or is in the conflict; NONE if there is no row at all. */
int suggest_row(const Solution *solution);
/* A variable that is in use, or that the improving ray moves. */
int suggest_variable(const Solution *solution);
Parameter suggest_parameter(const Solution *solution);
/* As fragment_read_change() reads it. Not for an entry of the matrix. */
const char *suggest_change(Typeset *set, const Solution *solution, ChangeKind kind);

const char *words_prompt(Typeset *set, ChangeKind kind);
