/* Which format a text is in, from the look of its lines. Nothing is read yet. */
#pragma once

#include "formats/format.h"

typedef struct {
    Format format;
    /* Its writer takes variables to be non-negative: it has CPLEX's sections, or LINDO's ending. */
    bool implies_signs;
} Guess;

/* The file's name only breaks ties, and may be NULL. */
Guess guess_format(const char *text, const char *name);

/* In any letter case, and with or without .gz after it. The name may be NULL. */
bool name_has_ending(const char *name, const char *ending);
