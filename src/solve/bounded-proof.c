#include "solve/bounded-proof.h"

#include "simplex/bounded/proof.h"
#include "simplex/textbook/methods.h"
#include "simplex/textbook/rounded-basis.h"
#include "solve/lp-basis.h"

enum {
    MOST_CAREFUL_VARIABLES = 300,
};

bool bounded_is_needed(const EqualityForm *form)
{
    const int n_variables = problem_n_variables(form->problem);
    return (n_variables > MOST_CAREFUL_VARIABLES ||
            (form->n_equations > MOST_CAREFUL_EQUATIONS && n_variables > 3)) &&
           rounded_basis_can_hold(form);
}

/* A bound like x = 1 takes a multiplier of either sign, so a certificate holds whichever side x is
 * at. But the basis is optimal, and its ranges are right, only at the side that this sign favours.
 */
static bool places_suit(const Lp *lp, const Problem *problem, const Vector *multipliers)
{
    for (int i = 0; i < multipliers->length; i++) {
        const Constraint *bound = problem_constraint(problem, i);
        const int gain = problem_sense_sign(problem) * rational_sign(multipliers->at[i]);
        if (bound->kind != CONSTRAINT_ROW &&
            lp_places(lp)[bound->terms->entries[0].index] * gain > 0)
            return false;
    }
    return true;
}

/* Only a redundant equation may keep its artificial variable in an optimal basis, and doubles
 * cannot tell such a one from one that is nearly so. */
static bool can_drive_out(const Basis *basis)
{
    for (int row = 0; row < basis->form->n_equations; row++)
        if (equality_form_is_artificial(basis->form, basis->basic[row]) &&
            !basis_row_is_redundant(basis, row))
            return true;
    return false;
}

static Step claimed_ending(const Basis *basis, const Lp *lp, Status status)
{
    Step step = {PHASE_TWO, MOVE_OPTIMAL, RULE_STEEPEST, NONE, NONE, NONE, NONE, false};
    if (status == STATUS_UNBOUNDED) {
        step.move = MOVE_UNBOUNDED;
        step.entering = lp_form_culprit(lp, basis->form);
    } else if (status == STATUS_INFEASIBLE) {
        step.phase = PHASE_DUAL;
        step.move = MOVE_INFEASIBLE;
        step.row = basis->row_of[lp_form_culprit(lp, basis->form)];
    }
    return step;
}

/* The walk of one step, if what is claimed of the basis is true. */
static Walk *prove(const Basis *basis, const Lp *lp, Status status, Certificate **proof)
{
    const Problem *problem = basis->form->problem;
    if (status != STATUS_INFEASIBLE && !basis_is_feasible(basis))
        return NULL;
    g_autoptr(Walk) walk = walk_new(basis->form, basis->basic);
    const Step ending = claimed_ending(basis, lp, status);
    g_array_append_val(walk->steps, ending);
    walk->last_basis = basis_ref(basis);
    g_autoptr(Certificate) certificate = walk_certificate(walk);
    if (!certificate_holds(certificate, problem, NULL) ||
        (status == STATUS_OPTIMAL &&
         (!places_suit(lp, problem, certificate->multipliers) || can_drive_out(basis))))
        return NULL;
    if (proof)
        *proof = g_steal_pointer(&certificate);
    return g_steal_pointer(&walk);
}

static Basis *take_basis(const Lp *lp, const EqualityForm *form, const double *values,
                         Progress *progress)
{
    g_autofree int *basic = lp_form_basis(lp, form, values);
    return basis_new(form, basic, progress);
}

static Walk *walk_from_doubles(Lp *lp, const EqualityForm *form, Certificate **proof,
                               Progress *progress)
{
    const LpOutcome outcome = lp_solve(lp);
    if (outcome == LP_STOPPED)
        return NULL;
    g_autofree double *values = g_new0(double, lp_n_columns(lp));
    lp_values(lp, values);
    g_autoptr(Basis) basis = take_basis(lp, form, values, progress);
    return basis ? prove(basis, lp, (Status)outcome, proof) : NULL;
}

/* The form may yet have to pivot, to drive an artificial variable out. */
static Walk *walk_from_proof(Lp *lp, const EqualityForm *form, Certificate **proof,
                             Progress *progress)
{
    g_autoptr(LpProof) exact = lp_prove(lp);
    if (!exact)
        return NULL;
    g_autoptr(Vector) point = lp_proof_point(exact, lp_n_variables(lp));
    g_autofree double *signs = g_new0(double, lp_n_columns(lp));
    for (int j = 0; j < point->length; j++)
        signs[j] = rational_sign(point->at[j]);
    g_autoptr(Basis) basis = take_basis(lp, form, signs, progress);
    Walk *walk = basis ? prove(basis, lp, exact->status, proof) : NULL;
    const WalkOptions options = {METHOD_DUAL, .arithmetic = ARITHMETIC_ROUNDED, .must_finish = true,
                                 .start = basis ? basis->basic : NULL};
    return walk ? walk : simplex_walk(form, &options, progress);
}

Walk *bounded_walk(const EqualityForm *form, Certificate **proof, Progress *progress)
{
    g_autoptr(Lp) lp = lp_new(form->problem, progress);
    Walk *walk = walk_from_doubles(lp, form, proof, progress);
    return walk ? walk : walk_from_proof(lp, form, proof, progress);
}
