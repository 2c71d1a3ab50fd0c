#include "lenses/sensitivity/parametric.h"

#include "lenses/sensitivity/look-ahead.h"

typedef struct {
    ThetaTableau *tableau;
    const EqualityForm *form;
    Beside place;
    Progress *progress;
    int n_pivots;
} Settling;

static int sign_at(const Settling *work, const GArray *numerators, int index)
{
    return theta_tableau_sign(work->tableau, linear_at_index(numerators, index), work->place);
}

static const int *basic_of(const Settling *work)
{
    return work->tableau->basis->basic;
}

static void pivot(Settling *work, int row, int entering)
{
    g_assert(work->tableau->basis->row_of[entering] == NONE);
    g_autoptr(ThetaTableau) before = work->tableau;
    g_autofree int *basic =
        g_memdup2(before->basis->basic, (size_t)work->form->n_equations * sizeof *basic);
    basic[row] = entering;
    work->n_pivots++;
    progress_count_pivot(work->progress);
    work->tableau = progress_is_cancelled(work->progress)
                        ? NULL
                        : theta_tableau_new(before->family, basic, work->progress);
}

/* A free variable may be negative, and an artificial one may not even be positive. */
static int first_broken_row(const Settling *work)
{
    const int *basic = basic_of(work);
    int first = NONE;
    for (int row = 0; row < work->form->n_equations; row++) {
        const int sign = sign_at(work, work->tableau->values, row);
        const bool is_broken = equality_form_is_artificial(work->form, basic[row])
                                   ? sign != 0
                                   : sign < 0 && !equality_form_is_free(work->form, basic[row]);
        if (is_broken && (first == NONE || basic[row] < basic[first]))
            first = row;
    }
    return first;
}

static int first_improving_column(const Settling *work)
{
    for (int j = 0; j < work->form->n_real; j++)
        if (sign_at(work, work->tableau->rates, j) > 0)
            return j;
    return NONE;
}

static int compare_ratios(const Settling *work, const GArray *above, const GArray *below, int a,
                          int b)
{
    return linear_compare_ratios(linear_at_index(above, a), linear_at_index(below, a),
                                 linear_at_index(above, b), linear_at_index(below, b), work->place);
}

static int leaving_row(const Settling *work, int entering)
{
    const int *basic = basic_of(work);
    g_autoptr(GArray) entries = theta_tableau_column(work->tableau, entering);
    int best = NONE;
    for (int row = 0; row < work->form->n_equations; row++) {
        if (sign_at(work, entries, row) <= 0 || equality_form_is_free(work->form, basic[row]))
            continue;
        const int order =
            best == NONE ? -1 : compare_ratios(work, work->tableau->values, entries, row, best);
        if (order < 0 || (order == 0 && basic[row] < basic[best]))
            best = row;
    }
    g_assert(best == NONE || sign_at(work, work->tableau->values, best) >= 0);
    return best;
}

/* Without costs every ratio is 0, which is how a basis that is not dual feasible gets feasible. */
static int entering_column(const Settling *work, int row, bool heeds_costs)
{
    g_autoptr(GArray) entries = theta_tableau_row(work->tableau, row);
    int best = NONE;
    for (int j = 0; j < work->form->n_real; j++)
        if (sign_at(work, entries, j) < 0 &&
            (best == NONE ||
             (heeds_costs && compare_ratios(work, work->tableau->rates, entries, j, best) < 0)))
            best = j;
    return best;
}

/* The artificial variables that are left stand in rows with no other entry. */
static void drive_out_artificials(Settling *work)
{
    const bool keeps_matrix = change_keeps_matrix(work->tableau->family->change);
    for (int row = 0; row < work->form->n_equations && work->tableau; row++) {
        if (!equality_form_is_artificial(work->form, basic_of(work)[row]) ||
            (keeps_matrix && basis_row_is_redundant(work->tableau->basis, row)))
            continue;
        g_autoptr(GArray) entries = theta_tableau_row(work->tableau, row);
        int entering = 0;
        while (entering < work->form->n_real && sign_at(work, entries, entering) == 0)
            entering++;
        if (entering < work->form->n_real)
            pivot(work, row, entering);
    }
}

/* Whether the tableau proves a verdict that was only claimed. */
static bool proves(const Settling *work, Verdict claim)
{
    if (claim.status == STATUS_INFEASIBLE)
        return claim.row != NONE && sign_at(work, work->tableau->values, claim.row) < 0 &&
               !equality_form_is_free(work->form, basic_of(work)[claim.row]) &&
               entering_column(work, claim.row, false) == NONE;
    if (first_broken_row(work) != NONE)
        return false;
    return claim.status == STATUS_OPTIMAL
               ? first_improving_column(work) == NONE
               : claim.column < work->form->n_real &&
                     sign_at(work, work->tableau->rates, claim.column) > 0 &&
                     leaving_row(work, claim.column) == NONE;
}

/* Moves to the basis that the bounded method finds a little further on. */
static Verdict jump(Settling *work)
{
    const Family *family = work->tableau->family;
    Verdict claim = VERDICT_OPTIMAL;
    g_autofree int *basic =
        look_ahead(family->change, work->tableau->basis, work->place, &claim, work->progress);
    ThetaTableau *there = basic ? theta_tableau_new(family, basic, work->progress) : NULL;
    if (!there)
        return VERDICT_OPTIMAL;
    theta_tableau_free(work->tableau);
    work->tableau = there;
    return claim;
}

static Verdict settle(Settling *work, bool may_jump)
{
    if (proves(work, VERDICT_OPTIMAL))
        return VERDICT_OPTIMAL;
    drive_out_artificials(work);
    const bool is_dual_feasible = work->tableau && first_improving_column(work) == NONE;
    while (work->tableau) {
        int row = first_broken_row(work);
        const int column = row != NONE ? entering_column(work, row, is_dual_feasible)
                                       : first_improving_column(work);
        if (column == NONE)
            return row == NONE ? VERDICT_OPTIMAL : (Verdict){STATUS_INFEASIBLE, row, NONE};
        if (may_jump && work->n_pivots > 0 &&
            look_ahead_suits(work->tableau->family->change, work->form)) {
            const Verdict claim = jump(work);
            return proves(work, claim) ? claim : settle(work, false);
        }
        if (row == NONE)
            row = leaving_row(work, column);
        if (row == NONE)
            return (Verdict){STATUS_UNBOUNDED, NONE, column};
        pivot(work, row, column);
    }
    return VERDICT_OPTIMAL;
}

Verdict parametric_settle(ThetaTableau **tableau, Beside place, Progress *progress)
{
    g_assert(place.side == 1 || place.side == -1);
    Settling work = {*tableau, (*tableau)->family->forms[0], place, progress};
    const Verdict verdict = settle(&work, true);
    *tableau = work.tableau;
    return verdict;
}

/* The sign is the determinant's, here and below. */
static void require_feasible(Range *range, const ThetaTableau *tableau, int sign)
{
    const Basis *basis = tableau->basis;
    for (int row = 0; row < basis->form->n_equations; row++) {
        const int column = basis->basic[row];
        const Linear *value = linear_at_index(tableau->values, row);
        if (!equality_form_is_free(basis->form, column))
            range_require(range, (Condition){value, sign, false, CAUSE_VALUE, column});
        if (equality_form_is_artificial(basis->form, column))
            range_require(range, (Condition){value, -sign, false, CAUSE_VALUE, column});
    }
}

static void require_hopeless(Range *range, const ThetaTableau *tableau, int row, int sign,
                             Beside place)
{
    const Linear *value = linear_at_index(tableau->values, row);
    range_require(range, (Condition){value, linear_sign(value, place), true, CAUSE_VALUE,
                                     tableau->basis->basic[row]});
    g_autoptr(GArray) entries = theta_tableau_row(tableau, row);
    for (int j = 0; j < (int)entries->len; j++)
        range_require(range, (Condition){linear_at_index(entries, j), sign, false, CAUSE_OTHER, j});
}

static void require_endless(Range *range, const ThetaTableau *tableau, int column, int sign)
{
    const Basis *basis = tableau->basis;
    range_require(range, (Condition){linear_at_index(tableau->rates, column), sign, true,
                                     CAUSE_RATE, column});
    g_autoptr(GArray) entries = theta_tableau_column(tableau, column);
    for (int row = 0; row < (int)entries->len; row++)
        if (!equality_form_is_free(basis->form, basis->basic[row]))
            range_require(range, (Condition){linear_at_index(entries, row), -sign, false,
                                             CAUSE_OTHER, basis->basic[row]});
}

Range *parametric_range(const ThetaTableau *tableau, Verdict verdict, Beside place)
{
    g_assert((verdict.status == STATUS_INFEASIBLE) == (verdict.row != NONE));
    g_assert((verdict.status == STATUS_UNBOUNDED) == (verdict.column != NONE));
    const int sign = linear_sign(&tableau->determinant, place);
    g_assert(sign != 0);
    Range *range = range_new();
    range_require(range, (Condition){&tableau->determinant, sign, true, CAUSE_SINGULAR, NONE});
    if (verdict.status == STATUS_INFEASIBLE)
        require_hopeless(range, tableau, verdict.row, sign, place);
    else
        require_feasible(range, tableau, sign);
    if (verdict.status == STATUS_UNBOUNDED)
        require_endless(range, tableau, verdict.column, sign);
    for (int j = 0; verdict.status == STATUS_OPTIMAL && j < (int)tableau->rates->len; j++)
        range_require(range,
                      (Condition){linear_at_index(tableau->rates, j), -sign, false, CAUSE_RATE, j});
    return range;
}
