/* The full tableau B⁻¹[A | b] of one step, in exact numbers, for people to read. */
#pragma once

#include "simplex/textbook/walk.h"

enum {
    LIMIT_TABLEAU_ENTRIES = 100000
};

/* The objective as value + Σ rates[j] × column j, or that part of it which is a multiple of M. */
typedef struct {
    Vector *costs;
    Vector *rates; /* the reduced costs */
    mpq_t value;
} ObjectiveRow;

typedef struct {
    Basis *basis;
    Step step;
    int n_columns;          /* the artificial columns are gone once they have done their work */
    GPtrArray *columns;     /* of Vector, by row; each is NULL until it is asked for */
    ObjectiveRow objective; /* of the phase, as a maximum */
    ObjectiveRow times_m;   /* all zero but in the big-M method */
} Tableau;

bool tableau_is_too_large(const EqualityForm *form);
Tableau *tableau_new(const Walk *walk, int step);
void tableau_free(Tableau *tableau);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tableau, tableau_free)

const Vector *tableau_column(const Tableau *tableau, int column);

static inline int tableau_n_rows(const Tableau *tableau)
{
    return tableau->basis->values->length;
}

static inline mpq_srcptr tableau_entry(const Tableau *tableau, int row, int column)
{
    g_assert(row >= 0 && row < tableau_n_rows(tableau));
    return tableau_column(tableau, column)->at[row];
}

static inline mpq_srcptr tableau_value(const Tableau *tableau, int row)
{
    g_assert(row >= 0 && row < tableau_n_rows(tableau));
    return tableau->basis->values->at[row];
}

static inline bool tableau_is_basic(const Tableau *tableau, int column)
{
    g_assert(column >= 0 && column < tableau->basis->form->n_columns);
    return tableau->basis->row_of[column] != NONE;
}

/* Whether the row is that of a redundant equation, which reads 0 = 0 and has been dropped. */
static inline bool tableau_drops_row(const Tableau *tableau, int row)
{
    g_assert(row >= 0 && row < tableau_n_rows(tableau));
    return tableau->basis->basic[row] >= tableau->n_columns;
}

/* The sign of a column's reduced cost, M outweighing all else. */
int tableau_rate_sign(const Tableau *tableau, int column);

/* b̄ᵢ ÷ āᵢⱼ. Returns false when the entry is not positive, so that the row sets no limit. */
bool tableau_ratio(mpq_ptr ratio, const Tableau *tableau, int row, int column);
/* c̄ⱼ ÷ āᵢⱼ. Returns false when the entry is not negative, so that the column cannot enter. */
bool tableau_dual_ratio(mpq_ptr ratio, const Tableau *tableau, int row, int column);
/* The point, in the user's variables, that a pivot on a nonzero entry would lead to. */
Vector *tableau_point_after(const Tableau *tableau, int row, int column);
