#include "simplex/certificate.h"

Vector *combine_constraints(const Problem *problem, const Vector *multipliers, bool rows_only,
                            mpq_ptr rhs)
{
    Vector *terms = vector_new(problem_n_variables(problem));
    mpq_set_ui(rhs, 0, 1);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        if (rational_is_zero(multipliers->at[i]) ||
            (rows_only && constraint->kind != CONSTRAINT_ROW))
            continue;
        sparse_add_to(terms, multipliers->at[i], constraint->terms);
        rational_add_product(rhs, multipliers->at[i], constraint->rhs);
    }
    return terms;
}

/* Each equation's price goes to its constraint. What then is missing from the target falls to the
 * bound from which each variable is measured. */
static Vector *multipliers_for(const EqualityForm *form, const Vector *prices, int sign,
                               const Vector *target)
{
    Vector *multipliers = vector_new(problem_n_constraints(form->problem));
    for (int i = 0; i < form->n_equations; i++)
        rational_set_signed(multipliers->at[form->equations[i].constraint],
                            sign * form->equations[i].sign, prices->at[i]);

    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    g_autoptr(Vector) reached = combine_constraints(form->problem, multipliers, false, rhs);
    for (int j = 0; j < target->length; j++) {
        const int bound = form->columns[form->column_of[j]].constraint;
        if (bound == NONE)
            continue;
        mpq_add(multipliers->at[bound], multipliers->at[bound], target->at[j]);
        mpq_sub(multipliers->at[bound], multipliers->at[bound], reached->at[j]);
    }
    return multipliers;
}

static Certificate *certificate_new(Certificate contents)
{
    return g_memdup2(&contents, sizeof contents);
}

Certificate *certificate_new_optimal(const Basis *basis)
{
    const Problem *problem = basis->form->problem;
    g_autoptr(Vector) prices = basis_prices(basis, basis->form->costs);
    g_autoptr(Vector) costs = sparse_to_vector(problem->costs, problem_n_variables(problem));
    return certificate_new((Certificate){
        .status = STATUS_OPTIMAL,
        .point = basis_point(basis),
        .multipliers = multipliers_for(basis->form, prices, problem_sense_sign(problem), costs)});
}

Certificate *certificate_new_infeasible(const EqualityForm *form, const Vector *prices)
{
    g_autoptr(Vector) zero = vector_new(problem_n_variables(form->problem));
    return certificate_new((Certificate){.status = STATUS_INFEASIBLE,
                                         .multipliers = multipliers_for(form, prices, 1, zero)});
}

Certificate *certificate_new_unbounded(const Basis *basis, int entering)
{
    return certificate_new((Certificate){.status = STATUS_UNBOUNDED,
                                         .point = basis_point(basis),
                                         .ray = basis_edge(basis, entering)});
}

void certificate_free(Certificate *certificate)
{
    vector_free(certificate->point);
    vector_free(certificate->multipliers);
    vector_free(certificate->ray);
    g_free(certificate);
}

/* Whether every multiplier turns its constraint into a ≤ (sign 1) or a ≥ (sign −1). */
static bool signs_agree(const Problem *problem, const Vector *multipliers, int sign)
{
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (sign * problem_constraint(problem, i)->relation * rational_sign(multipliers->at[i]) < 0)
            return false;
    return true;
}

static bool proves_optimal(const Certificate *certificate, const Problem *problem)
{
    g_auto(mpq_t) bound = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_autoptr(Vector) terms = combine_constraints(problem, certificate->multipliers, false, bound);
    g_autoptr(Vector) costs = sparse_to_vector(problem->costs, terms->length);
    vector_dot(value, costs, certificate->point);
    return problem_is_feasible_at(problem, certificate->point) &&
           signs_agree(problem, certificate->multipliers, problem_sense_sign(problem)) &&
           vector_compare(terms, costs) == 0 && mpq_equal(bound, value);
}

static bool proves_infeasible(const Certificate *certificate, const Problem *problem)
{
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    g_autoptr(Vector) terms = combine_constraints(problem, certificate->multipliers, false, rhs);
    return signs_agree(problem, certificate->multipliers, 1) && vector_is_zero(terms) &&
           rational_sign(rhs) < 0;
}

static bool proves_unbounded(const Certificate *certificate, const Problem *problem)
{
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (!constraint_allows_direction(problem_constraint(problem, i), certificate->ray))
            return false;
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    sparse_dot(rate, problem->costs, certificate->ray);
    return problem_is_feasible_at(problem, certificate->point) &&
           rational_sign(rate) == problem_sense_sign(problem);
}

bool certificate_holds(const Certificate *certificate, const Problem *problem)
{
    switch (certificate->status) {
    case STATUS_OPTIMAL:
        return proves_optimal(certificate, problem);
    case STATUS_INFEASIBLE:
        return proves_infeasible(certificate, problem);
    default:
        return proves_unbounded(certificate, problem);
    }
}
