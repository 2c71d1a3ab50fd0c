/* A basis B of an equality form, factored exactly. Everything shown of a basis comes from here.
 *
 * A "row" is a row of the tableau B⁻¹[A | b], which is also a position in the basis. */
#pragma once

#include "linalg/exact-factors.h"
#include "model/equality-form.h"

typedef struct {
    EqualityForm *form;
    int *basic;     /* by row: its column */
    int *row_of;    /* by column: its row, or NONE when it is nonbasic */
    Vector *values; /* by row: B⁻¹b */
    ExactFactors *factors;
} Basis;

/* NULL if the columns are dependent, or the work is cancelled. */
Basis *basis_new(const EqualityForm *form, const int *basic, const Progress *progress);
Basis *basis_ref(const Basis *basis);
void basis_unref(Basis *basis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Basis, basis_unref)

/* B⁻¹v, by row. */
Vector *basis_solve(const Basis *basis, const Vector *v);
/* B⁻¹Aⱼ, a column of the tableau. */
Vector *basis_column(const Basis *basis, int column);
/* eᵢᵀB⁻¹, whose product with Aⱼ is the tableau's entry in that row. */
Vector *basis_inverse_row(const Basis *basis, int row);
/* y = B⁻ᵀc_B, by equation. */
Vector *basis_prices(const Basis *basis, const Vector *costs);
/* c̄ⱼ = cⱼ − yᵀAⱼ for every column. */
Vector *basis_reduced_costs(const Basis *basis, const Vector *costs);

/* Of int: the basic columns in rising order, without artificials. */
GArray *basis_columns(const Basis *basis);
/* The basic solution, by column. */
Vector *basis_solution(const Basis *basis);
/* The basic solution, in the user's variables. */
Vector *basis_point(const Basis *basis);
/* How the user's variables change for each unit of a column that enters. */
Vector *basis_edge(const Basis *basis, int entering);
/* Of a row of the problem, at a feasible basis. */
void basis_slack(mpq_ptr slack, const Basis *basis, int constraint);
/* c_BᵀB⁻¹b */
void basis_objective(mpq_ptr value, const Basis *basis, const Vector *costs);

/* For a longer problem to start from, with the half of each free variable that is not negative. */
int *basis_carry(const Basis *basis, const EqualityForm *form);

/* For the row of an artificial variable: whether it has no entry in a column that is not one. */
bool basis_row_is_redundant(const Basis *basis, int row);
/* Whether no basic value is negative. */
bool basis_is_feasible(const Basis *basis);
bool basis_is_degenerate(const Basis *basis);
/* Whether an artificial variable is still away from zero. */
bool basis_uses_artificials(const Basis *basis);
