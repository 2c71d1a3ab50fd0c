#include "lenses/sensitivity/look-ahead.h"

#include "simplex/bounded/proof.h"
#include "solve/bounded-proof.h"
#include "solve/lp-basis.h"

#include <math.h>

bool look_ahead_suits(const Change *change, const EqualityForm *form)
{
    return change_keeps_matrix(change) && bounded_is_needed(form);
}

static void move_costs(Lp *lp, const Change *change, mpq_srcptr theta)
{
    g_auto(mpq_t) cost = RATIONAL_ZERO;
    for (int k = 0; k < change->variables->length; k++) {
        const Entry *entry = &change->variables->entries[k];
        sparse_get(cost, change->problem->costs, entry->index);
        rational_add_product(cost, theta, entry->value);
        rational_set_signed(cost, -problem_sense_sign(change->problem), cost);
        lp_set_cost(lp, entry->index, cost);
    }
}

static void move_rows(Lp *lp, const Change *change, mpq_srcptr theta)
{
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    for (int j = lp_n_variables(lp); j < lp_n_columns(lp); j++) {
        sparse_get(rate, change->rows, lp_row_constraint(lp, j));
        g_autoptr(Constraint) moved =
            rational_is_zero(rate) ? NULL
                                   : change_apply_to(change, lp_row_constraint(lp, j), theta);
        if (moved)
            lp_set_rhs(lp, j, moved->rhs);
    }
}

int *look_ahead(const Change *change, const Basis *basis, Beside place, Verdict *claim,
                Progress *progress)
{
    const double here = rational_to_drawable(place.theta);
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    mpq_set_d(theta, here + place.side * 1e-10 * (1 + fabs(here)));
    g_autoptr(Lp) lp = lp_new_at(basis, progress);
    if (lp_first_crossed(lp) != NONE)
        return NULL;
    /* Doubles can see the larger step, and the proof need only refine what they find. */
    g_auto(mpq_t) further = RATIONAL_ZERO;
    mpq_set_d(further, here + place.side * 1e-5 * (1 + fabs(here)));
    for (int pass = 0; pass < 2; pass++) {
        (change_is_of_costs(change) ? move_costs : move_rows)(lp, change,
                                                              pass == 0 ? further : theta);
        lp_resolve(lp, INFINITY);
    }
    g_autoptr(LpProof) proof = lp_prove(lp);
    if (!proof)
        return NULL;
    g_autofree double *signs = g_new0(double, lp_n_columns(lp));
    int *basic = lp_form_basis(lp, basis->form, signs);
    const int culprit = proof->status == STATUS_OPTIMAL ? NONE : lp_form_culprit(lp, basis->form);
    *claim = (Verdict){proof->status, NONE, proof->status == STATUS_UNBOUNDED ? culprit : NONE};
    for (int row = 0; row < basis->form->n_equations && proof->status == STATUS_INFEASIBLE; row++)
        if (basic[row] == culprit)
            claim->row = row;
    return basic;
}
