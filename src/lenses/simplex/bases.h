/* Every choice of basic columns in a small problem. */
#pragma once

#include "simplex/textbook/start.h"
#include "solve/solution.h"

enum {
    LIMIT_BASES = 1000
};

typedef struct {
    GArray *columns; /* of int */
    Start *start;    /* has no basis when the columns are dependent */
    bool is_optimal;
} ListedBasis;

/* Of ListedBasis, in lexicographic order. NULL when there are too many, or if cancelled. */
GPtrArray *list_bases(const Solution *solution, const Progress *progress);
