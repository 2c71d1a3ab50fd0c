#include "integer/judge.h"

/* Whole steps along the ray, which leaves the cut, until the point is past it. */
static void step_past(Vector *point, const Vector *ray, const Constraint *cut)
{
    g_auto(mpq_t) count = RATIONAL_ZERO;
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    if (!constraint_holds(cut, point))
        return;
    constraint_slack(count, cut, point);
    sparse_dot(rate, cut->terms, ray);
    mpq_div(count, count, rate);
    mpq_abs(count, count);
    rational_floor(count, count);
    mpz_add_ui(mpq_numref(count), mpq_numref(count), 1);
    vector_add_multiple(point, count, ray);
}

static void try_side(Judgement *judgement, const Problem *problem, const Vector *normal,
                     Progress *progress)
{
    g_autoptr(Problem) aimed = problem_aim(problem, normal);
    g_autoptr(Search) search = search_quickly(aimed, LIMIT_NODES, progress);
    const Node *furthest = search ? search_incumbent(search) : NULL;
    if (furthest) {
        vector_free(judgement->witness);
        judgement->witness = vector_copy(furthest->point);
        if (furthest->ray)
            step_past(judgement->witness, furthest->ray, judgement->cut);
    }
    if (furthest && !constraint_holds(judgement->cut, judgement->witness))
        judgement->validity = CUT_INVALID;
    else if (search && search->finding == FINDING_LIMIT)
        judgement->validity = CUT_UNDECIDED;
}

Judgement *judgement_new(const Problem *problem, const Constraint *cut, Progress *progress)
{
    g_autoptr(Judgement) judgement = g_new(Judgement, 1);
    *judgement = (Judgement){constraint_copy(cut), CUT_VALID, NULL};
    g_autoptr(Vector) normal = constraint_outward_normal(cut, problem_n_variables(problem));
    try_side(judgement, problem, normal, progress);
    vector_negate(normal);
    if (cut->relation == RELATION_EQUAL && judgement->validity != CUT_INVALID)
        try_side(judgement, problem, normal, progress);
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&judgement);
}

void judgement_free(Judgement *judgement)
{
    constraint_free(judgement->cut);
    vector_free(judgement->witness);
    g_free(judgement);
}
