#include "solve/certificate.h"

/* Each equation's price goes to its constraint. What then is missing from the target falls to the
 * bound from which each variable is measured. */
static Vector *multipliers_for(const EqualityForm *form, const Vector *prices, int sign,
                               const Vector *target)
{
    g_assert(prices->length == form->n_equations);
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

Certificate *certificate_new_optimal(const Basis *basis, const Vector *prices)
{
    const Problem *problem = basis->form->problem;

    g_autoptr(Vector) costs = sparse_to_vector(problem->costs, problem_n_variables(problem));
    return certificate_new((Certificate){
        .status = STATUS_OPTIMAL,
        .point = basis_point(basis),
        .multipliers = multipliers_for(basis->form, prices, problem_sense_sign(problem), costs)});
}

/* From prices y on the equations with yᵀA ≥ 0 and yᵀb < 0. */
static Certificate *certificate_new_infeasible(const EqualityForm *form, const Vector *prices)
{
    g_autoptr(Vector) zero = vector_new(problem_n_variables(form->problem));
    return certificate_new((Certificate){.status = STATUS_INFEASIBLE,
                                         .multipliers = multipliers_for(form, prices, 1, zero)});
}

static Certificate *certificate_new_unbounded(const Basis *basis, int entering)
{
    return certificate_new((Certificate){.status = STATUS_UNBOUNDED,
                                         .point = basis_point(basis),
                                         .ray = basis_edge(basis, entering)});
}

/* An artificial left in the basis at 0 puts M into the prices. Any M large enough will then do. */
static Vector *big_m_prices(const Basis *basis)
{
    const EqualityForm *form = basis->form;
    g_autoptr(Vector) rates = basis_reduced_costs(basis, form->costs);
    g_autoptr(Vector) penalty_rates = basis_reduced_costs(basis, form->penalties);
    g_auto(mpq_t) m = RATIONAL_ZERO;
    g_auto(mpq_t) needed = RATIONAL_ZERO;
    for (int j = 0; j < form->n_real; j++) {
        if (rational_is_zero(penalty_rates->at[j]))
            continue;
        mpq_div(needed, rates->at[j], penalty_rates->at[j]);
        mpq_neg(needed, needed);
        if (mpq_cmp(needed, m) > 0)
            mpq_swap(m, needed);
    }
    Vector *prices = basis_prices(basis, form->costs);
    g_autoptr(Vector) penalty_prices = basis_prices(basis, form->penalties);
    vector_add_multiple(prices, m, penalty_prices);
    return prices;
}

/* Phase I's prices, or in the dual method the multipliers that made the hopeless row. */
static Vector *farkas_prices(const Basis *basis, const Step *ending)
{
    if (!phase_is_dual(ending->phase))
        return basis_prices(basis, basis->form->penalties);
    Vector *prices = basis_inverse_row(basis, ending->row);
    if (rational_sign(basis->values->at[ending->row]) > 0)
        vector_negate(prices);
    return prices;
}

Status walk_status(const Walk *walk)
{
    const Move move = walk_ending(walk)->move;
    g_assert(move >= MOVE_OPTIMAL && move <= MOVE_INFEASIBLE);
    return move == MOVE_OPTIMAL     ? STATUS_OPTIMAL
           : move == MOVE_UNBOUNDED ? STATUS_UNBOUNDED
                                    : STATUS_INFEASIBLE;
}

Certificate *walk_certificate(const Walk *walk)
{
    g_assert(walk->last_basis);
    g_assert(walk_ending(walk)->move >= MOVE_OPTIMAL);
    const Step *ending = walk_ending(walk);
    if (ending->move > MOVE_INFEASIBLE)
        return NULL;
    const Basis *basis = walk->last_basis;
    if (ending->move == MOVE_UNBOUNDED)
        return certificate_new_unbounded(basis, ending->entering);
    g_autoptr(Vector) prices = NULL;
    if (ending->move == MOVE_INFEASIBLE) {
        prices = farkas_prices(basis, ending);
        return certificate_new_infeasible(walk->form, prices);
    }
    prices =
        ending->phase == PHASE_BIG_M ? big_m_prices(basis) : basis_prices(basis, walk->form->costs);
    return certificate_new_optimal(basis, prices);
}

void certificate_free(Certificate *certificate)
{
    vector_free(certificate->point);
    vector_free(certificate->multipliers);
    vector_free(certificate->ray);
    g_free(certificate);
}

/* Each condition below returns whether it holds, and if not, sets the violation. */
static bool violate(Violation *violation, ViolationKind kind, int index)
{
    *violation = (Violation){kind, index};
    return false;
}

static bool is_feasible(const Problem *problem, const Vector *point, Violation *violation)
{
    g_assert(point->length == problem_n_variables(problem));
    const int broken = problem_first_broken(problem, point);
    return broken == NONE || violate(violation, VIOLATION_PRIMAL_FEASIBILITY, broken);
}

/* Whether every multiplier turns its constraint into a ≤ (sign 1) or a ≥ (sign −1). */
static bool signs_agree(const Problem *problem, const Vector *multipliers, int sign,
                        Violation *violation)
{
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (sign * problem_constraint(problem, i)->relation * rational_sign(multipliers->at[i]) < 0)
            return violate(violation, VIOLATION_MULTIPLIER_SIGN, i);
    return true;
}

static bool terms_agree(const Vector *terms, const Vector *target, ViolationKind kind,
                        Violation *violation)
{
    for (int j = 0; j < terms->length; j++)
        if (!mpq_equal(terms->at[j], target->at[j]))
            return violate(violation, kind, j);
    return true;
}

static bool stays_feasible(const Problem *problem, const Vector *ray, Violation *violation)
{
    g_assert(ray->length == problem_n_variables(problem));
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (!constraint_allows_direction(problem_constraint(problem, i), ray))
            return violate(violation, VIOLATION_RAY_FEASIBILITY, i);
    return true;
}

static bool proves_optimal(const Certificate *certificate, const Problem *problem,
                           Violation *violation)
{
    g_auto(mpq_t) bound = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_autoptr(Vector) terms = combine_constraints(problem, certificate->multipliers, false, bound);
    g_autoptr(Vector) costs = sparse_to_vector(problem->costs, terms->length);
    sparse_dot(value, problem->costs, certificate->point);
    return is_feasible(problem, certificate->point, violation) &&
           signs_agree(problem, certificate->multipliers, problem_sense_sign(problem), violation) &&
           terms_agree(terms, costs, VIOLATION_DUAL_FEASIBILITY, violation) &&
           (mpq_equal(bound, value) || violate(violation, VIOLATION_EQUAL_OBJECTIVES, NONE));
}

static bool proves_infeasible(const Certificate *certificate, const Problem *problem,
                              Violation *violation)
{
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    g_autoptr(Vector) terms = combine_constraints(problem, certificate->multipliers, false, rhs);
    g_autoptr(Vector) zero = vector_new(terms->length);
    return signs_agree(problem, certificate->multipliers, 1, violation) &&
           terms_agree(terms, zero, VIOLATION_FARKAS_LEFT_SIDE, violation) &&
           (rational_sign(rhs) < 0 || violate(violation, VIOLATION_FARKAS_RIGHT_SIDE, NONE));
}

static bool proves_unbounded(const Certificate *certificate, const Problem *problem,
                             Violation *violation)
{
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    sparse_dot(rate, problem->costs, certificate->ray);
    return is_feasible(problem, certificate->point, violation) &&
           stays_feasible(problem, certificate->ray, violation) &&
           (rational_sign(rate) == problem_sense_sign(problem) ||
            violate(violation, VIOLATION_RAY_IMPROVEMENT, NONE));
}

bool certificate_holds(const Certificate *certificate, const Problem *problem, Violation *first)
{
    Violation unwanted;
    Violation *violation = first ? first : &unwanted;
    *violation = (Violation){VIOLATION_NONE, NONE};
    switch (certificate->status) {
    case STATUS_OPTIMAL:
        return proves_optimal(certificate, problem, violation);
    case STATUS_INFEASIBLE:
        return proves_infeasible(certificate, problem, violation);
    case STATUS_UNBOUNDED:
        return proves_unbounded(certificate, problem, violation);
    }
    g_assert_not_reached();
}

char *violation_describe(Violation violation)
{
    static const char *const conditions[] = {
        [VIOLATION_PRIMAL_FEASIBILITY] = "primal feasibility, constraint",
        [VIOLATION_MULTIPLIER_SIGN] = "the multiplier’s sign, constraint",
        [VIOLATION_DUAL_FEASIBILITY] = "dual feasibility, variable",
        [VIOLATION_EQUAL_OBJECTIVES] = "equal objectives",
        [VIOLATION_FARKAS_LEFT_SIDE] = "Farkas’s left side, variable",
        [VIOLATION_FARKAS_RIGHT_SIDE] = "Farkas’s right side",
        [VIOLATION_RAY_FEASIBILITY] = "feasibility along the ray, constraint",
        [VIOLATION_RAY_IMPROVEMENT] = "improvement along the ray",
    };
    g_assert(violation.kind != VIOLATION_NONE);
    return violation.index == NONE
               ? g_strdup(conditions[violation.kind])
               : g_strdup_printf("%s %d", conditions[violation.kind], violation.index + 1);
}
