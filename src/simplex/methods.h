/* The simplex method from start to finish. */
#pragma once

#include "simplex/walk.h"

enum {
    LIMIT_STEPS = 20000
};

typedef struct {
    Rule rule;
    Arithmetic arithmetic;
    bool escapes_cycles; /* go on under Bland's rule, instead of stopping where a basis repeats */
    bool must_finish;    /* know no limit on steps, and leave any rule that cycles or dawdles */
} WalkOptions;

/* Whatever the arithmetic, the ending has been proved exactly. NULL if cancelled. */
Walk *simplex_walk(const EqualityForm *form, const WalkOptions *options, Progress *progress);
