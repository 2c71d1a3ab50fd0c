#include "solve/last-corner.h"

#include "simplex/bounded/proof.h"
#include "solve/bounded-proof.h"
#include "solve/lp-basis.h"

/* The walk may end with a free variable nonbasic at 0, in the middle of an optimal edge. This
 * moves on to a corner, and returns false if there is a whole line of optima instead. */
static bool make_free_variables_basic(Engine *engine)
{
    const EqualityForm *form = engine_form(engine);
    bool is_pointed = true;
    for (int j = 0; j < form->n_real; j++) {
        const int twin = form->columns[j].twin;
        if (twin < j || engine_is_basic(engine, j) || engine_is_basic(engine, twin))
            continue;
        int entering = j;
        int row = ratio_test(engine, entering, 1, true);
        if (row == NONE) {
            entering = twin;
            row = ratio_test(engine, entering, 1, true);
        }
        if (row == NONE)
            is_pointed = false;
        else
            engine_pivot(engine, row, entering);
    }
    return is_pointed;
}

/* Maximizes the tied columns by Bland's rule, until the point moves or provably cannot. */
static bool pivots_away(const Basis *basis, const Vector *reduced_costs, const Vector *tied,
                        Progress *progress)
{
    g_autoptr(Engine) engine = engine_new_at(basis, progress);
    engine_set_costs(engine, tied, NULL);
    int entering = 0;
    while (entering < basis->form->n_real && !progress_is_cancelled(progress)) {
        if (!rational_is_zero(reduced_costs->at[entering]) || !column_improves(engine, entering)) {
            entering++;
            continue;
        }
        const int row = ratio_test(engine, entering, 1, true);
        if (row == NONE || engine_sign_of(engine, atom_value(row)) != 0)
            return true;
        engine_pivot(engine, row, entering);
        entering = 0;
    }
    return false;
}

/* The same for a large problem, whose other nonbasic columns are held at their bounds. */
static bool solves_away(const Basis *basis, const Vector *tied, Progress *progress)
{
    g_autoptr(Lp) lp = lp_new_at(basis, progress);
    g_auto(mpq_t) cost = RATIONAL_ZERO;
    for (int j = 0; j < lp_n_columns(lp); j++) {
        const Place place = lp_places(lp)[j];
        const BoundSide side = place == PLACE_UPPER ? SIDE_UPPER : SIDE_LOWER;
        const bool is_at_bound = place == PLACE_LOWER || place == PLACE_UPPER;
        const bool is_tied =
            is_at_bound && !rational_is_zero(tied->at[lp_form_column(lp, basis->form, j, side)]);
        mpq_set_si(cost, is_tied ? -place : 0, 1);
        lp_set_cost(lp, j, cost);
        if (is_at_bound && !is_tied)
            lp_set_bound(lp, j, !side, lp_bound(lp, j, side));
    }
    lp_solve(lp);
    g_autoptr(LpProof) proof = lp_prove(lp);
    if (!proof || proof->status == STATUS_UNBOUNDED)
        return true;
    g_autoptr(Vector) here = basis_point(basis);
    g_autoptr(Vector) there = lp_proof_point(proof, here->length);
    return vector_compare(here, there) != 0;
}

/* Other optima raise some nonbasic column whose reduced cost is 0. So maximize the sum of those
 * columns over the optimal face. */
static bool can_leave_corner(const Basis *basis, Progress *progress)
{
    const EqualityForm *form = basis->form;
    g_autoptr(Vector) reduced_costs = basis_reduced_costs(basis, form->costs);
    g_autoptr(Vector) tied = vector_new(form->n_columns);
    for (int j = 0; j < form->n_real; j++)
        if (basis->row_of[j] == NONE && rational_is_zero(reduced_costs->at[j]) &&
            !equality_form_is_free(form, j))
            mpq_set_ui(tied->at[j], 1, 1);
    return !vector_is_zero(tied) &&
           (bounded_is_needed(form) ? solves_away(basis, tied, progress)
                                    : pivots_away(basis, reduced_costs, tied, progress));
}

static Basis *move_to_corner(const Basis *basis, bool *is_pointed, Progress *progress)
{
    g_autoptr(Engine) engine = engine_new_at(basis, progress);
    *is_pointed = make_free_variables_basic(engine);
    const Basis *corner = engine_exact_basis(engine);
    return corner ? basis_ref(corner) : NULL;
}

Basis *walk_last_corner(const Walk *walk, Progress *progress)
{
    g_assert(walk_ending(walk)->move == MOVE_OPTIMAL);
    bool is_pointed = false;
    return move_to_corner(walk->last_basis, &is_pointed, progress);
}

bool basis_is_only_optimum(const Basis *basis, Progress *progress)
{
    bool is_pointed = false;
    g_autoptr(Basis) corner = move_to_corner(basis, &is_pointed, progress);
    return corner && is_pointed && !can_leave_corner(corner, progress);
}
