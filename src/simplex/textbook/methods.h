/* The simplex method from start to finish. */
#pragma once

#include "simplex/textbook/walk.h"

enum {
    LIMIT_STEPS = 20000,
    /* Beyond this nobody follows the walk by hand, and degenerate ties would be settled exactly
     * by the thousand. */
    MOST_CAREFUL_EQUATIONS = 100,
};

typedef enum {
    METHOD_TWO_PHASE,
    METHOD_BIG_M,
    METHOD_DUAL,
    N_METHODS,
} Method;

/* As the command line and lessons know them. Ends with NULL. */
extern const char *const method_names[N_METHODS + 1];

typedef struct {
    Method method;
    Rule rule;
    Arithmetic arithmetic;
    bool escapes_cycles; /* go on under Bland's rule, instead of stopping where a basis repeats */
    bool visits_tie;     /* at a tied optimum, make one more pivot */
    bool must_finish;    /* know no limit on steps, and leave any rule that cycles or dawdles */

    /* The basic column of each row to start from, as start.h finds them: they must be
     * independent. May be NULL. */
    const int *start;

    /* A student's moves, an array of Step, which come before the rule's. A pivot needs only a
     * nonzero entry; any other move ends a phase, and must be true. May be NULL. */
    const GArray *choices;
    bool stops_after_choices;
} WalkOptions;

/* Whatever the arithmetic, the ending has been proved exactly, and the walk has its last basis.
 * Unless it must finish, every basis on the way has been proved regular too. NULL if cancelled. */
Walk *simplex_walk(const EqualityForm *form, const WalkOptions *options, Progress *progress);
