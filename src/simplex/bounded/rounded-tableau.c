/* Let R be B⁻¹ as doubles find it, and E = I − RB. Then B⁻¹ = R + EB⁻¹. So if every row of E has a
 * 1-norm below ½, then R's entry (p, i) is off by at most twice the norm of E's row p, times the
 * largest entry in R's column i. */
#include "simplex/bounded/rounded-tableau.h"

#include "simplex/bounded/method.h"

#include <gsl/gsl_cblas.h>
#include <string.h>

struct RoundedTableau {
    const Lp *lp;
    double *inverse;      /* R, row after row */
    double *row_doubts;   /* by position */
    double *column_sizes; /* an entry's doubt is its row's times this */
};

static double *inverse_row(const RoundedTableau *tableau, int position)
{
    return tableau->inverse + (size_t)position * (size_t)tableau->lp->n_rows;
}

/* More than the relative error of a sum down one column, that of its entries included. */
static double rounding_of(const Lp *lp)
{
    return (lp->n_rows + 8) * DBL_EPSILON;
}

/* At least the 1-norm of that row of I − RB. */
static double residual_of(const RoundedTableau *tableau, int position, const double *row_sizes)
{
    const Lp *lp = tableau->lp;
    const double *row = inverse_row(tableau, position);
    double norm = 0;
    for (int p = 0; p < lp->n_rows; p++)
        norm += fabs((p == position) - matrix_dot(&lp->columns, lp->basic[p], row)) +
                rounding_of(lp) * fabs(row[p]) * row_sizes[p];
    return norm;
}

/* Returns whether the residual is small enough. */
static bool invert(RoundedTableau *tableau)
{
    const Lp *lp = tableau->lp;
    Factors *factors = factors_new(lp->n_rows);
    g_autofree double *row_sizes = g_new0(double, lp->n_rows + 1);
    for (int p = 0; p < lp->n_rows; p++)
        for (int k = lp->columns.start[lp->basic[p]]; k < lp->columns.start[lp->basic[p] + 1]; k++)
            row_sizes[lp->columns.index[k]] += fabs(lp->columns.value[k]);
    Pivot flaw;
    bool is_close = factors_compute(factors, &lp->columns, lp->basic, DBL_MIN, &flaw);
    for (int p = 0; p < lp->n_rows && is_close; p++) {
        inverse_row(tableau, p)[p] = 1;
        factors_solve_transposed(factors, inverse_row(tableau, p));
        const double residual = residual_of(tableau, p, row_sizes);
        is_close = residual < 0.4;
        tableau->row_doubts[p] = 2 * (residual + rounding_of(lp));
    }
    factors_free(factors);
    return is_close;
}

RoundedTableau *rounded_tableau_new(Lp *lp)
{
    lp_scale(lp);
    const size_t size = (size_t)lp->n_rows;
    RoundedTableau *tableau = g_new(RoundedTableau, 1);
    *tableau = (RoundedTableau){lp, g_new0(double, size *size + 1), g_new0(double, size + 1),
                                g_new0(double, lp->n_columns + 1)};
    const bool is_close = lp->is_moderate && invert(tableau);
    g_autofree double *largest = g_new0(double, size + 1);
    for (int i = 0; i < lp->n_rows; i++) {
        const size_t p = cblas_idamax(lp->n_rows, tableau->inverse + i, lp->n_rows);
        largest[i] = is_close ? fabs(inverse_row(tableau, (int)p)[i]) : INFINITY;
        tableau->row_doubts[i] = is_close ? tableau->row_doubts[i] : 1;
    }
    for (int j = 0; j < lp->n_columns; j++)
        for (int k = lp->columns.start[j]; k < lp->columns.start[j + 1]; k++)
            tableau->column_sizes[j] += fabs(lp->columns.value[k]) * largest[lp->columns.index[k]];
    return tableau;
}

void rounded_tableau_free(RoundedTableau *tableau)
{
    g_free(tableau->inverse);
    g_free(tableau->row_doubts);
    g_free(tableau->column_sizes);
    g_free(tableau);
}

static Estimate entry_at(const RoundedTableau *tableau, int position, int column)
{
    const Lp *lp = tableau->lp;
    const double unit = lp->units[lp->basic[position]] / lp->units[column];
    return (Estimate){unit * matrix_dot(&lp->columns, column, inverse_row(tableau, position)),
                      unit * tableau->row_doubts[position] * tableau->column_sizes[column]};
}

void rounded_tableau_row(const RoundedTableau *tableau, int position, Estimate *entries)
{
    g_assert(position >= 0 && position < tableau->lp->n_rows);
    for (int j = 0; j < tableau->lp->n_columns; j++)
        entries[j] = entry_at(tableau, position, j);
}

void rounded_tableau_column(const RoundedTableau *tableau, int column, Estimate *entries)
{
    g_assert(column >= 0 && column < tableau->lp->n_columns);
    for (int p = 0; p < tableau->lp->n_rows; p++)
        entries[p] = entry_at(tableau, p, column);
}
