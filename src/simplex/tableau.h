/* The full tableau B⁻¹[A | b] of one step, in exact numbers, for people to read. */
#pragma once

#include "simplex/walk.h"

enum {
    LIMIT_TABLEAU_ENTRIES = 100000
};

typedef struct {
    Basis *basis;
    Step step;
    int n_columns;      /* the artificial columns are gone once they have done their work */
    GPtrArray *columns; /* of Vector, by row */
    Vector *reduced_costs;
    mpq_t objective; /* of the phase, as a maximum */
} Tableau;

bool tableau_is_too_large(const EqualityForm *form);
/* A tableau that is too large has NULL for every column but the entering one. */
Tableau *tableau_new(const Walk *walk, int step);
void tableau_free(Tableau *tableau);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tableau, tableau_free)

static inline mpq_srcptr tableau_entry(const Tableau *tableau, int row, int column)
{
    return ((const Vector *)tableau->columns->pdata[column])->at[row];
}

/* Whether the row is that of a redundant equation, which reads 0 = 0 and has been dropped. */
static inline bool tableau_drops_row(const Tableau *tableau, int row)
{
    return tableau->basis->basic[row] >= tableau->n_columns;
}

/* b̄ᵢ ÷ āᵢⱼ. Returns false when the entry is not positive, so that the row sets no limit. */
bool tableau_ratio(mpq_ptr ratio, const Tableau *tableau, int row, int column);
