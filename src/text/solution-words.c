#include "text/solution-words.h"

#include "model/discrete.h"

enum {
    MOST_VALUES_IN_A_SENTENCE = 8,
    MOST_TERMS_IN_A_PROOF = 12,
};

const char *words_status(Typeset *set, Status status, mpq_srcptr value)
{
    const char *objective = typeset_objective_name(set);
    if (status == STATUS_INFEASIBLE)
        return _("Infeasible");
    if (set->problem->sense == SENSE_NONE)
        return _("Feasible");
    if (status == STATUS_UNBOUNDED)
        return typeset_printf(set,
                              set->problem->sense == SENSE_MAXIMIZE ? _("Unbounded: %s → ∞")
                                                                    : _("Unbounded: %s → −∞"),
                              objective);
    return typeset_printf(set, _("Optimal: %s"), typeset_equals(set, objective, value));
}

const char *words_verdict(Typeset *set, const Solution *solution)
{
    if (!problem_is_discrete(solution->problem) || solution->status == STATUS_INFEASIBLE)
        return words_status(set, solution->status, solution->objective);
    if (solution->problem->sense == SENSE_NONE)
        return _("The relaxation is feasible");
    if (solution->status == STATUS_UNBOUNDED)
        return _("The relaxation is unbounded");
    return typeset_printf(set, _("Relaxation: %s"),
                          typeset_equals(set, typeset_objective_name(set), solution->objective));
}

static GArray *support_of(const Vector *multipliers)
{
    GArray *support = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < multipliers->length; i++)
        if (!rational_is_zero(multipliers->at[i]))
            g_array_append_val(support, i);
    return support;
}

const char *words_direction(Typeset *set, const Vector *ray)
{
    return ray->length <= MIN(MOST_VALUES_IN_A_SENTENCE, problem_n_own_variables(set->problem))
               ? typeset_tuple(set, ray)
               : typeset_assignment(set, ray, MOST_VALUES_IN_A_SENTENCE);
}

const char *words_verdict_detail(Typeset *set, const Solution *solution)
{
    const Certificate *proof = solution->certificate;
    if (solution->status == STATUS_INFEASIBLE) {
        g_autoptr(GArray) conflict = support_of(proof->multipliers);
        return typeset_printf(
            set, ngettext("No point meets %s.", "No point meets all of %s.", conflict->len),
            typeset_constraint_names(set, conflict));
    }
    const char *point = typeset_assignment(set, proof->point, MOST_VALUES_IN_A_SENTENCE);
    if (solution->status == STATUS_UNBOUNDED)
        return typeset_printf(set, _("from %s in the direction %s"), point,
                              words_direction(set, proof->ray));
    return typeset_printf(
        set, solution->is_unique ? _("at %s") : _("at %s, and at other points too"), point);
}

/* "2·(x + y ≤ 5) + (−y ≤ −7)": each constraint is turned to face one way, so no weight is negative.
 */
static const char *combination_words(Typeset *set, const Problem *problem,
                                     const Vector *multipliers, Relation facing)
{
    g_autoptr(GArray) support = support_of(multipliers);
    g_auto(mpq_t) weight = RATIONAL_ZERO;
    const char *sum = "";
    for (guint k = 0; k < MIN(support->len, MOST_TERMS_IN_A_PROOF); k++) {
        const int index = g_array_index(support, int, k);
        g_autoptr(Constraint) turned = constraint_copy(problem_constraint(problem, index));
        mpq_abs(weight, multipliers->at[index]);
        if (rational_sign(multipliers->at[index]) < 0) {
            sparse_negate(turned->terms);
            mpq_neg(turned->rhs, turned->rhs);
        }
        turned->relation = turned->relation == RELATION_EQUAL ? RELATION_EQUAL : facing;
        const char *term =
            turned->terms->length > MOST_TERMS_IN_A_PROOF
                ? typeset_join(set, rational_sign(multipliers->at[index]) < 0 ? "−" : "", "",
                               turned->name)
                : typeset_constraint(set, turned);
        term = typeset_printf(set, "(%s)", term);
        if (!rational_equals_int(weight, 1))
            term = typeset_join(set, typeset_number(set, weight), "·", term);
        sum = typeset_join(set, sum, " + ", term);
    }
    return support->len > MOST_TERMS_IN_A_PROOF ? typeset_join(set, sum, " + ", "…") : sum;
}

static const char *optimality_words(Typeset *set, const Problem *problem, const Certificate *proof)
{
    if (vector_is_zero(proof->multipliers))
        return problem->sense == SENSE_NONE
                   ? _("The point meets every constraint.")
                   : _("The objective is constant, so every feasible point is optimal.");
    const Relation facing = problem->sense == SENSE_MINIMIZE ? RELATION_AT_LEAST : RELATION_AT_MOST;
    g_auto(mpq_t) bound = RATIONAL_ZERO;
    sparse_dot(bound, problem->costs, proof->point);
    const char *left = problem->costs->length <= MOST_TERMS_IN_A_PROOF
                           ? typeset_sum(set, problem->costs, NULL)
                           : "cᵀx";
    const char *words =
        typeset_printf(set, _("%s gives %s %s %s, so no feasible point does better."),
                       combination_words(set, problem, proof->multipliers, facing), left,
                       typeset_relation(facing), typeset_number(set, bound));
    if (rational_is_zero(problem->constant))
        return words;
    mpq_add(bound, bound, problem->constant);
    return typeset_join(set, words, " ",
                        typeset_printf(set, _("With the constant, that is %s %s %s."),
                                       typeset_objective_name(set), typeset_relation(facing),
                                       typeset_number(set, bound)));
}

const char *words_proof(Typeset *set, const Problem *problem, const Certificate *certificate)
{
    g_auto(mpq_t) number = RATIONAL_ZERO;
    if (certificate->status == STATUS_OPTIMAL)
        return optimality_words(set, problem, certificate);
    if (certificate->status == STATUS_INFEASIBLE) {
        vector_free(combine_constraints(problem, certificate->multipliers, false, number));
        return typeset_printf(
            set, _("%s gives 0 ≤ %s, which is false."),
            combination_words(set, problem, certificate->multipliers, RELATION_AT_MOST),
            typeset_number(set, number));
    }
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    problem_objective_at(number, problem, certificate->point);
    sparse_dot(rate, problem->costs, certificate->ray);
    return typeset_printf(set, _("%s + t·%s is feasible for every t ≥ 0, and there %s = %s."),
                          words_direction(set, certificate->point),
                          words_direction(set, certificate->ray), typeset_objective_name(set),
                          typeset_linear(set, number, rate, "t"));
}
