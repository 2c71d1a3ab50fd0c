/* The triangular part of a basis matrix.
 *
 * A row with one entry gives its unknown at once, and a column with one entry gives its unknown
 * last. Peeling both off, again and again, leaves a nucleus that is usually tiny: with two
 * variables it is at most 2 × 2, however many rows there are. Only the nucleus needs factoring. */
#pragma once

#include "base/rational.h"

typedef struct {
    int row;
    int position; /* of the column in the basis */
    int entry;    /* which of that column's entries is the pivot; NONE in the nucleus */
} Pivot;

/* To solve Bx = b, take the pivots in order; to solve Bᵀy = c, take them in reverse. Those from
 * nucleus_start to nucleus_end list the nucleus's rows and columns, and are solved together. */
typedef struct {
    int size;
    int nucleus_start;
    int nucleus_end;
    Pivot *pivots;
    int *nucleus_row; /* by row: its index in the nucleus, or NONE */
} Peeling;

/* The column at position p has entries in the rows index[start[p]] up to index[start[p + 1]]. */
Peeling *peeling_new(int size, const int *start, const int *index);
void peeling_free(Peeling *peeling);

static inline int peeling_nucleus_size(const Peeling *peeling)
{
    return peeling->nucleus_end - peeling->nucleus_start;
}
