#include "simplex/bounded/exact-basis.h"

#include "linalg/exact-factors.h"
#include "simplex/bounded/method.h"

struct ExactBasis {
    const Lp *lp;
    ExactFactors *factors;
    mpq_t denominator; /* of the solves so far */
};

void quotients_free(Quotients *quotients)
{
    vector_free(quotients->numerators);
    mpq_clear(quotients->denominator);
    g_free(quotients);
}

ExactBasis *exact_basis_new(Lp *lp)
{
    lp_scale(lp);
    g_autoptr(GPtrArray) columns = sparse_list_new();
    for (int p = 0; p < lp->n_rows; p++) {
        const int *start = &lp->columns.start[lp->basic[p]];
        Sparse *column = sparse_new();
        sparse_reserve(column, start[1] - start[0]);
        for (int k = start[0]; k < start[1]; k++)
            mpq_set(sparse_append(column, lp->columns.index[k]), lp->exact_entries[k]);
        g_ptr_array_add(columns, column);
    }
    ExactFactors *factors = exact_factors_new(columns, lp->progress);
    if (!factors)
        return NULL;
    ExactBasis *basis = g_new(ExactBasis, 1);
    *basis = (ExactBasis){lp, factors, RATIONAL_ZERO};
    mpq_set_ui(basis->denominator, 1, 1);
    return basis;
}

void exact_basis_free(ExactBasis *basis)
{
    exact_factors_free(basis->factors);
    mpq_clear(basis->denominator);
    g_free(basis);
}

static Quotients *solve(ExactBasis *basis, bool is_transposed, const Vector *rhs)
{
    Quotients *solution = g_new(Quotients, 1);
    *solution = (Quotients){
        exact_factors_solve(basis->factors, is_transposed, rhs, basis->denominator), RATIONAL_ZERO};
    mpq_set(solution->denominator, basis->denominator);
    return solution;
}

mpq_srcptr lp_nonbasic_value(const Lp *lp, int column)
{
    g_assert(lp->places[column] != PLACE_BASIC);
    const BoundSide side = lp->places[column] == PLACE_UPPER ? SIDE_UPPER : SIDE_LOWER;
    mpq_srcptr bound = lp_bound(lp, column, side);
    return bound ? bound : lp_bound(lp, column, !side);
}

Quotients *exact_basis_values(ExactBasis *basis)
{
    const Lp *lp = basis->lp;
    g_autoptr(Vector) rest = vector_new(lp->n_rows);
    for (int j = 0; j < lp->n_columns; j++) {
        mpq_srcptr value = lp->places[j] == PLACE_BASIC ? NULL : lp_nonbasic_value(lp, j);
        if (!value || rational_is_zero(value))
            continue;
        for (int k = lp->columns.start[j]; k < lp->columns.start[j + 1]; k++)
            rational_subtract_product(rest->at[lp->columns.index[k]], lp->exact_entries[k], value);
    }
    return solve(basis, false, rest);
}

Quotients *exact_basis_column(ExactBasis *basis, int column)
{
    const Lp *lp = basis->lp;
    g_assert(column >= 0 && column < lp->n_columns);
    g_autoptr(Vector) entries = vector_new(lp->n_rows);
    for (int k = lp->columns.start[column]; k < lp->columns.start[column + 1]; k++)
        mpq_set(entries->at[lp->columns.index[k]], lp->exact_entries[k]);
    return solve(basis, false, entries);
}

Quotients *exact_basis_prices(ExactBasis *basis)
{
    const Lp *lp = basis->lp;
    g_autoptr(Vector) costs = vector_new(lp->n_rows);
    for (int p = 0; p < lp->n_rows; p++)
        mpq_set(costs->at[p], lp_exact_column(lp, lp->basic[p])->cost);
    return solve(basis, true, costs);
}

Quotients *exact_basis_inverse_row(ExactBasis *basis, int position)
{
    g_autoptr(Vector) unit = vector_new_unit(basis->lp->n_rows, position);
    return solve(basis, true, unit);
}

void lp_column_dot(mpq_ptr result, const Lp *lp, int column, const Vector *by_row)
{
    g_assert(by_row->length == lp->n_rows);
    mpq_set_ui(result, 0, 1);
    for (int k = lp->columns.start[column]; k < lp->columns.start[column + 1]; k++)
        if (!rational_is_zero(by_row->at[lp->columns.index[k]]))
            rational_add_product(result, lp->exact_entries[k], by_row->at[lp->columns.index[k]]);
}
