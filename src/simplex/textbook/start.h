/* From a set of columns that somebody names to a basis, or to the reason why they are none. */
#pragma once

#include "simplex/textbook/basis.h"

typedef enum {
    START_FEASIBLE,
    START_INFEASIBLE,   /* a basis, but the culprit's value is negative */
    START_DEPENDENT,    /* the culprit is a combination of the columns before it */
    START_WRONG_SIZE,   /* a basis has `rank` columns */
    START_INCONSISTENT, /* the equations have no solution at all */
} StartKind;

typedef struct {
    StartKind kind;
    Basis *basis; /* in the order named, then an artificial for each redundant equation */
    int rank;
    int culprit;
    Sparse *combination; /* by column */
} Start;

/* The columns are an array of int. With either_half, half of a free variable stands for whichever
 * half is not negative. */
Start *start_new(const EqualityForm *form, const GArray *columns, bool either_half);
void start_free(Start *start);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Start, start_free)

/* The number of independent equations. */
int equality_form_rank(const EqualityForm *form);
/* The columns that are basic where these constraints are tight, one for each free variable. The
 * third may be NONE. */
GArray *equality_form_columns_at(const EqualityForm *form, const int tight[3]);
