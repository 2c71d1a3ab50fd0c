/* The standard equality form, derived step by step from the problem as it was written. */
#pragma once

#include "text/typeset.h"

typedef struct {
    const char *reason;
    const char *equations; /* one to a line */
} Passage;

/* Of Passage: only those steps that the problem needs. */
GArray *words_derivation(Typeset *set, const EqualityForm *form);

/* How to get the user's variables and objective back, one to a line; "" if they are unchanged.
 * With values, by column, each line ends in its number. */
const char *words_mapping(Typeset *set, const EqualityForm *form, const Vector *values);

/* Why the first phase, or the big-M method, has a problem of its own. */
const char *words_auxiliary(Typeset *set, const EqualityForm *form, bool is_big_m);

/* The form as a problem in its own right, under names that can be typed. */
Problem *equality_form_as_problem(Typeset *set, const EqualityForm *form);
