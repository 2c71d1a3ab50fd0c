/* What to tell a student about their move. */
#pragma once

#include "lenses/simplex/notation.h"
#include "lenses/simplex/practice.h"

/* Of a pivot in this tableau. */
const char *words_pivot_verdict(Typeset *set, const Tableau *tableau, int row, int column);
const char *words_call_verdict(Typeset *set, const Tableau *tableau, Move call);

/* The first hint says what to look for, the second names half of the move, the third all of it.
 * *marks is set to what has been given away. */
const char *words_hint(Typeset *set, const Tableau *tableau, Rule rule, int level, Marks *marks);
