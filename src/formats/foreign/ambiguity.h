/* What an algebraic format reads one way, where its writer may have meant another. Each gets a
 * notice, and the draft is doubtful where our own language would read it the other way. */
#pragma once

#include "formats/foreign/scanner.h"

/* At a number that starts a term: 2e1 or 3E+2F. */
void ambiguity_note_coefficient(Scanner *scanner);
/* At a term that has no sign before it. */
void ambiguity_note_neighbours(Scanner *scanner);
/* Once all the variables are known. */
void ambiguity_check_names(Scanner *scanner);
