#include "lenses/integer/cut-check.h"

#include "model/discrete.h"

/* Whole steps along the ray, which leaves the cut, until the point is past it. */
static void step_past(Vector *point, const Vector *ray, const Constraint *cut)
{
    g_auto(mpq_t) count = RATIONAL_ZERO;
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    if (!constraint_holds(cut, point))
        return;
    constraint_slack(count, cut, point);
    sparse_dot(rate, cut->terms, ray);
    g_assert(!rational_is_zero(rate));
    mpq_div(count, count, rate);
    mpq_abs(count, count);
    rational_floor(count, count);
    mpz_add_ui(mpq_numref(count), mpq_numref(count), 1);
    vector_add_multiple(point, count, ray);
    g_assert(!constraint_holds(cut, point));
}

static void try_side(CutCheck *check, const Problem *problem, const Vector *normal,
                     Progress *progress)
{
    g_autoptr(Problem) aimed = problem_aim(problem, normal);
    g_autoptr(Standing) furthest = optimum_find(aimed, LIMIT_CHECK_NODES, progress);
    if (furthest->point) {
        vector_free(check->witness);
        check->witness = vector_copy(furthest->point);
        if (furthest->ray)
            step_past(check->witness, furthest->ray, check->cut);
    }
    if (furthest->point && !constraint_holds(check->cut, check->witness))
        check->validity = CUT_INVALID;
    else if (furthest->finding == FINDING_LIMIT)
        check->validity = CUT_UNDECIDED;
}

CutCheck *cut_check_new(const Problem *problem, const Constraint *cut, Progress *progress)
{
    g_autoptr(CutCheck) check = g_new(CutCheck, 1);
    *check = (CutCheck){constraint_copy(cut), CUT_VALID, NULL};
    g_autoptr(Vector) normal = constraint_outward_normal(cut, problem_n_variables(problem));
    try_side(check, problem, normal, progress);
    vector_negate(normal);
    if (cut->relation == RELATION_EQUAL && check->validity != CUT_INVALID)
        try_side(check, problem, normal, progress);
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&check);
}

void cut_check_free(CutCheck *check)
{
    constraint_free(check->cut);
    vector_free(check->witness);
    g_free(check);
}
