/* Between the bounded method's bases, where bounds are bounds, and those of the equality form. */
#include "solve/bounded-proof.h"

#include "simplex/bounded/bounded.h"
#include "simplex/textbook/methods.h"
#include "simplex/textbook/rounded-basis.h"

enum {
    MOST_CAREFUL_VARIABLES = 300,
    MOST_REFINEMENTS = 10,
};

bool bounded_is_needed(const EqualityForm *form)
{
    const int n_variables = problem_n_variables(form->problem);
    return (n_variables > MOST_CAREFUL_VARIABLES ||
            (form->n_equations > MOST_CAREFUL_EQUATIONS && n_variables > 3)) &&
           rounded_basis_can_hold(form);
}

/* The equation of a row's column, or that of the upper bound of a variable with two; else NULL. */
static const Equation *equation_for(const EqualityForm *form, const Bounded *bounded, int column)
{
    const Origin *origin = &bounded->origins[column];
    const int constraint =
        column < bounded->n_variables ? origin->upper : MAX(origin->lower, origin->upper);
    const int equation = constraint == NONE ? NONE : form->equation_of[constraint];
    return equation == NONE ? NULL : &form->equations[equation];
}

/* The form's column for a column of the bounded method. For a free variable, the half with that
 * sign. */
static int counterpart(const EqualityForm *form, const Bounded *bounded, int column, double sign)
{
    if (column < bounded->n_variables)
        return form->column_of[column] +
               (sign < 0 && equality_form_is_free(form, form->column_of[column]));
    const Equation *equation = equation_for(form, bounded, column);
    return equation->slack != NONE        ? equation->slack
           : equation->artificial != NONE ? equation->artificial
                                          : equation->own;
}

static int *translate_basis(const EqualityForm *form, const Bounded *bounded)
{
    int *basic = g_new0(int, form->n_equations + 1);
    int count = 0;
    for (int j = 0; j < bounded->n_columns; j++) {
        const Equation *upper = j < bounded->n_variables ? equation_for(form, bounded, j) : NULL;
        if (bounded->places[j] == PLACE_BASIC || (upper && bounded->places[j] == PLACE_UPPER))
            basic[count++] =
                counterpart(form, bounded, j,
                            bounded->origins[j].centre + bounded->values[j] / bounded->value_zoom);
        if (upper && bounded->places[j] != PLACE_UPPER)
            basic[count++] = upper->slack;
    }
    g_assert(count == form->n_equations);
    return basic;
}

static bool is_in(const Basis *basis, int column)
{
    return column != NONE && basis->row_of[column] != NONE;
}

static void take_hint(Bounded *bounded, const Basis *hint)
{
    g_assert(problem_n_variables(hint->form->problem) == bounded->n_variables);
    const EqualityForm *form = hint->form;
    int count = 0;
    for (int j = 0; j < bounded->n_columns; j++) {
        const bool is_variable = j < bounded->n_variables;
        const int constraint = is_variable
                                   ? problem_variable(form->problem, j)->upper
                                   : MAX(bounded->origins[j].lower, bounded->origins[j].upper);
        const int index = constraint == NONE ? NONE : form->equation_of[constraint];
        const bool has_room = index == NONE || is_in(hint, form->equations[index].slack) ||
                              is_in(hint, form->equations[index].artificial);
        const bool has_moved = !is_variable || is_in(hint, form->column_of[j]) ||
                               is_in(hint, form->columns[form->column_of[j]].twin);
        bounded_place(bounded, j, has_room ? PLACE_LOWER : PLACE_UPPER);
        if (has_room && has_moved) {
            bounded->places[j] = PLACE_BASIC;
            bounded->basic[count++] = j;
        }
    }
    g_assert(count == bounded->n_rows);
}

static Step claimed_ending(const Basis *basis, const Bounded *bounded, Status status)
{
    Step step = {PHASE_TWO, MOVE_OPTIMAL, RULE_STEEPEST, NONE, NONE, NONE, NONE, false};
    const int culprit = bounded->culprit;
    if (status == STATUS_UNBOUNDED) {
        step.move = MOVE_UNBOUNDED;
        step.entering = counterpart(basis->form, bounded, culprit, bounded->direction);
    } else if (status == STATUS_INFEASIBLE) {
        const Equation *upper = bounded->direction < 0 && culprit < bounded->n_variables
                                    ? equation_for(basis->form, bounded, culprit)
                                    : NULL;
        step.phase = PHASE_DUAL;
        step.move = MOVE_INFEASIBLE;
        step.row =
            basis->row_of[upper ? upper->slack : counterpart(basis->form, bounded, culprit, 1)];
    }
    return step;
}

/* A bound like x = 1 takes a multiplier of either sign, so a certificate holds whichever side x is
 * at. But the basis is optimal, and its ranges are right, only at the side that this sign favours.
 */
static bool places_suit(const Bounded *bounded, const Vector *multipliers)
{
    for (int i = 0; i < multipliers->length; i++) {
        const Constraint *bound = problem_constraint(bounded->problem, i);
        const int gain = problem_sense_sign(bounded->problem) * rational_sign(multipliers->at[i]);
        if (bound->kind != CONSTRAINT_ROW &&
            bounded->places[bound->terms->entries[0].index] * gain > 0)
            return false;
    }
    return true;
}

/* The walk of one step, if what the bounded method claims of the basis is true. */
static Walk *prove(const Basis *basis, const Bounded *bounded, Status status, Certificate **proof)
{
    if (status != STATUS_INFEASIBLE && !basis_is_feasible(basis))
        return NULL;
    g_autoptr(Walk) walk = walk_new(basis->form, basis->basic);
    const Step ending = claimed_ending(basis, bounded, status);
    g_array_append_val(walk->steps, ending);
    walk->last_basis = basis_ref(basis);
    g_autoptr(Certificate) certificate = walk_certificate(walk);
    if (!certificate_holds(certificate, basis->form->problem, NULL) ||
        (status == STATUS_OPTIMAL && !places_suit(bounded, certificate->multipliers)))
        return NULL;
    *proof = g_steal_pointer(&certificate);
    return g_steal_pointer(&walk);
}

static void refine(Bounded *bounded, const Basis *basis)
{
    g_autoptr(Vector) prices = basis_prices(basis, basis->form->costs);
    g_autoptr(Certificate) claim = certificate_new_optimal(basis, prices);
    bounded_refine(bounded, claim->point, claim->multipliers);
}

/* Only a redundant equation may keep its artificial variable in an optimal basis, and doubles
 * cannot tell such a one from one that is nearly so. */
static bool can_drive_out(const Basis *basis, Progress *progress)
{
    g_autoptr(Engine) engine = engine_new_at(basis, progress);
    for (int row = 0; row < basis->form->n_equations; row++)
        if (equality_form_is_artificial(basis->form, basis->basic[row]) &&
            first_entry_in_row(engine, row) != NONE)
            return true;
    return false;
}

/* Should refinement fail too, exact pivots go on from the last regular basis. */
Walk *bounded_walk(const EqualityForm *form, const Basis *hint, Certificate **proof,
                   Progress *progress)
{
    g_autoptr(Bounded) bounded = bounded_new(form->problem, progress);
    g_autoptr(Basis) last = NULL;
    Status status;
    if (hint)
        take_hint(bounded, hint);
    for (int round = 0; round <= MOST_REFINEMENTS && bounded_run(bounded, &status); round++) {
        if (status == STATUS_OPTIMAL)
            bounded_choose_bounds(bounded, bounded->reduced_costs, 0);
        g_autofree int *basic = translate_basis(form, bounded);
        Basis *basis = basis_new(form, basic, progress);
        if (!basis)
            break;
        g_clear_pointer(&last, basis_unref);
        last = basis;
        g_autoptr(Certificate) certificate = NULL;
        g_autoptr(Walk) walk = prove(basis, bounded, status, &certificate);
        if (walk && status == STATUS_OPTIMAL && can_drive_out(basis, progress))
            break;
        if (walk && proof)
            *proof = g_steal_pointer(&certificate);
        if (walk)
            return g_steal_pointer(&walk);
        refine(bounded, basis);
    }
    const WalkOptions options = {METHOD_DUAL, .arithmetic = ARITHMETIC_ROUNDED, .must_finish = true,
                                 .start = last ? last->basic : NULL};
    return simplex_walk(form, &options, progress);
}
