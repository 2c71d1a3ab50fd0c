#include "analysis/margins.h"

#include "analysis/parametric.h"

static void margin_free(void *data)
{
    Margin *margin = data;
    if (margin)
        mpq_clears(margin->price[END_LOW], margin->price[END_HIGH], NULL);
    g_free(margin);
}

static void pivot_to_side(Margin *margin, const Basis *basis, int constraint, Beside place,
                          Progress *progress)
{
    const End end = place.side < 0 ? END_LOW : END_HIGH;
    g_autoptr(Change) change = change_new_rhs(basis->form->problem, sparse_new_unit(constraint));
    g_autoptr(Family) family = family_new(change, basis->form);
    g_autoptr(ThetaTableau) tableau = theta_tableau_new(family, basis->basic, progress);
    if (tableau)
        margin->is_feasible[end] =
            parametric_settle(&tableau, place, progress).status == STATUS_OPTIMAL;
    if (tableau)
        rational_set_signed(margin->price[end], problem_sense_sign(change->problem),
                            tableau->goal.slope);
}

static Margin *margin_new(const Solution *solution, int constraint, const Range *range,
                          Progress *progress)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    Margin *margin = g_new(Margin, 1);
    *margin = (Margin){{true, true}, {RATIONAL_ZERO, RATIONAL_ZERO}};
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Beside place = {zero, end_sign(end)};
        mpq_set(margin->price[end], solution->certificate->multipliers->at[constraint]);
        if (!range_contains(range, place))
            pivot_to_side(margin, solution->basis, constraint, place, progress);
    }
    return margin;
}

bool margins_may_differ(const Ranges *ranges)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (guint i = 0; i < ranges->rhs->len; i++)
        for (End end = END_LOW; ranges->rhs->pdata[i] && end <= END_HIGH; end++)
            if (!range_contains(ranges->rhs->pdata[i], (Beside){zero, end_sign(end)}))
                return true;
    return false;
}

GPtrArray *margins_new(const Solution *solution, const Ranges *ranges, Progress *progress)
{
    g_autoptr(GPtrArray) margins = g_ptr_array_new_with_free_func(margin_free);
    for (int i = 0; i < (int)ranges->rhs->len && !progress_is_cancelled(progress); i++) {
        const Range *range = ranges->rhs->pdata[i];
        g_ptr_array_add(margins, range ? margin_new(solution, i, range, progress) : NULL);
    }
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&margins);
}
