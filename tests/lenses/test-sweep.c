/* Ranges and curves are held against solving the changed problem afresh. */
#include "language/change.h"
#include "language/writer.h"
#include "lenses/sensitivity/one-sided-prices.h"
#include "support/lenses.h"
#include "support/support.h"

static Sparse *random_values(GRand *random, const Problem *problem, bool over_rows, bool is_single)
{
    Sparse *values = sparse_new();
    for (int k = 0; k < (over_rows ? problem_n_constraints(problem) : problem_n_variables(problem));
         k++)
        if (!over_rows || problem_constraint(problem, k)->kind == CONSTRAINT_ROW)
            mpq_set_si(sparse_append(values, k), g_rand_int_range(random, -2, 3), 1);
    const int chosen = values->entries[g_rand_int_range(random, 0, values->length)].index;
    sparse_tidy(values, 0);
    if (!is_single && values->length > 0)
        return values;
    sparse_free(values);
    return sparse_new_unit(chosen);
}

static Change *random_change(GRand *random, const Problem *problem, ChangeKind kind)
{
    const bool is_single = kind == CHANGE_ENTRY || g_rand_boolean(random);
    g_autoptr(Sparse) rows = random_values(random, problem, true, is_single);
    g_autoptr(Sparse) variables = random_values(random, problem, false, is_single);
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    mpq_set_si(rhs, g_rand_int_range(random, -2, 4), 1);
    switch (kind) {
    case CHANGE_RHS:
        return change_new_rhs(problem, g_steal_pointer(&rows));
    case CHANGE_COST:
        return change_new_cost(problem, g_steal_pointer(&variables));
    case CHANGE_ENTRY:
        return change_new_entry(problem, rows->entries[0].index, variables->entries[0].index);
    case CHANGE_NEW_VARIABLE:
        return change_new_variable(problem, g_steal_pointer(&rows));
    default:
        return change_new_row(problem,
                              constraint_new(CONSTRAINT_ROW, g_steal_pointer(&variables),
                                             (Relation)g_rand_int_range(random, -1, 2), rhs));
    }
}

/* The problem has a row, and now and then no optimum. */
static WhatIf *random_what_if(GRand *random, ChangeKind kind, int round)
{
    for (;;) {
        g_autoptr(Problem) problem = random_problem(random, 5, 6, round);
        g_autoptr(Study) study = study_new(problem, ANY_AXES, NULL, NULL);
        if (problem_n_constraints(problem) > 0 &&
            problem_constraint(problem, 0)->kind == CONSTRAINT_ROW &&
            (study->solution->status == STATUS_OPTIMAL || round % 4 == 0))
            return what_if_new(study, random_change(random, problem, kind), NULL);
    }
}

static Solution *solve_at(const WhatIf *what_if, mpq_srcptr theta)
{
    g_autoptr(Problem) changed = change_apply(what_if->change, theta);
    return solution_new(changed, NULL, NULL);
}

static void assert_says(const Piece *piece, const Solution *solution, mpq_srcptr theta)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_assert_cmpint(piece->status, ==, solution->status);
    if (solution->status != STATUS_OPTIMAL)
        return;
    g_assert_true(fraction_value(value, &piece->objective, theta));
    g_assert_true(mpq_equal(value, solution->objective));
}

/* A hair from an end, inward (−1) or outward (1); for an infinite end, far out. */
static void set_near(mpq_ptr theta, const Range *range, End end, int side)
{
    rational_set_power_of_ten(theta, limit_is_finite(&range->ends[end]) ? -150 : 150);
    mpz_mul_si(mpq_numref(theta), mpq_numref(theta),
               (long)end_sign(end) * (limit_is_finite(&range->ends[end]) ? side : 1));
    mpq_canonicalize(theta);
    mpq_add(theta, theta, range->ends[end].theta);
}

static void check_piece(const WhatIf *what_if, const Piece *piece)
{
    g_autoptr(Vector) places = vector_new(5);
    for (End end = END_LOW; end <= END_HIGH; end++) {
        set_near(places->at[end], piece->span, end, -1);
        set_near(places->at[2 + end], piece->span, end, 0);
    }
    mpq_add(places->at[4], places->at[0], places->at[1]);
    mpq_div_2exp(places->at[4], places->at[4], 1);
    int n_inside = 0;
    for (int k = 0; k < places->length; k++) {
        if (!range_has(piece->span, places->at[k]))
            continue;
        g_autoptr(Solution) solution = solve_at(what_if, places->at[k]);
        assert_says(piece, solution, places->at[k]);
        assert_says(sweep_find_stretch(what_if->sweep, (Beside){places->at[k], 0})->typical,
                    solution, places->at[k]);
        n_inside++;
    }
    g_assert_cmpint(n_inside, >=, 3);
}

static void check_seams(const Sweep *sweep)
{
    const int last = (int)sweep->pieces->len - 1;
    g_assert_false(limit_is_finite(&sweep_piece(sweep, 0)->span->ends[END_LOW]));
    g_assert_false(limit_is_finite(&sweep_piece(sweep, last)->span->ends[END_HIGH]));
    for (int k = 0; k < last; k++) {
        const Limit *before = &sweep_piece(sweep, k)->span->ends[END_HIGH];
        const Limit *after = &sweep_piece(sweep, k + 1)->span->ends[END_LOW];
        g_assert_true(mpq_equal(before->theta, after->theta));
        g_assert_false(before->is_open && after->is_open);
    }
    for (int k = 1; k < (int)sweep->stretches->len; k++) {
        const Piece *before = sweep_stretch(sweep, k - 1)->typical;
        const Piece *after = sweep_stretch(sweep, k)->typical;
        g_assert_true(before->status != after->status ||
                      (after->status == STATUS_OPTIMAL &&
                       !fraction_equal(&before->objective, &after->objective)));
    }
}

/* Factors the home basis in the changed problem, with no θ anywhere. */
static bool home_is_optimal_at(const WhatIf *what_if, mpq_srcptr theta)
{
    g_autoptr(Problem) changed = change_apply(what_if->change, theta);
    g_autoptr(EqualityForm) form = equality_form_new_with_artificials(changed);
    const Basis *home = what_if->home->basis;
    g_autofree int *basic = equality_form_carry_basis(form, home->form, home->basic);
    g_autoptr(Basis) basis = basis_new(form, basic, NULL);
    if (!basis)
        return false;
    g_autoptr(Vector) prices = basis_prices(basis, form->costs);
    g_autoptr(Certificate) claim = certificate_new_optimal(basis, prices);
    return certificate_holds(claim, changed, NULL);
}

static int check_range(const WhatIf *what_if)
{
    const Range *range = what_if->range;
    g_auto(mpq_t) theta = RATIONAL_ZERO;
    int n_outside = 0;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        /* Past a singular θ, the same columns may well be optimal again. */
        for (int side = -1; side <= (range->ends[end].cause == CAUSE_SINGULAR ? 0 : 1); side++) {
            set_near(theta, range, end, side);
            g_assert_cmpint(home_is_optimal_at(what_if, theta), ==, range_has(range, theta));
            n_outside += !range_has(range, theta);
        }
        if (what_if->safe) {
            set_near(theta, what_if->safe, end, 0);
            g_assert_true(range_has(range, theta));
        }
    }
    const Change *change = what_if->change;
    g_autoptr(Ranges) ranges = ranges_new(what_if->study->solution, NULL);
    if (change->kind <= CHANGE_COST && change_is_single(change, NULL))
        g_assert_true(range_equal(
            range, ranges_get(ranges, change->kind == CHANGE_RHS
                                          ? (Parameter){PARAMETER_RHS, change_row(change)}
                                          : (Parameter){PARAMETER_COST, change_variable(change)})));
    return n_outside;
}

static void test_random_changes(const void *data)
{
    const ChangeKind kind = (ChangeKind)GPOINTER_TO_INT(data);
    g_autoptr(GRand) random = g_rand_new_with_seed(40 + kind);
    int by_status[3] = {0};
    int n_outside = 0;
    int n_singular = 0;
    for (int round = 0; round < (g_test_thorough() ? 20000 : 700); round++) {
        g_autoptr(WhatIf) what_if = random_what_if(random, kind, round);
        check_seams(what_if->sweep);
        for (int k = 0; k < (int)what_if->sweep->pieces->len; k++) {
            const Piece *piece = sweep_piece(what_if->sweep, k);
            check_piece(what_if, piece);
            by_status[piece->status]++;
            n_singular += piece->span->ends[END_HIGH].cause == CAUSE_SINGULAR;
        }
        n_outside += what_if->home ? check_range(what_if) : 0;
    }
    g_assert_cmpint(MIN(by_status[0], MIN(by_status[1], by_status[2])), >, 30);
    g_assert_cmpint(n_outside, >, 300);
    g_assert_cmpint(n_singular > 30, ==, kind == CHANGE_ENTRY);
}

static void test_one_sided_prices(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(46);
    int n_two_sided = 0;
    for (int round = 0; round < 900; round++) {
        g_autoptr(WhatIf) what_if = random_what_if(random, CHANGE_RHS, 3 * round);
        if (!what_if->home || !change_is_single(what_if->change, NULL))
            continue;
        const Solution *solution = what_if->study->solution;
        g_autoptr(Ranges) ranges = ranges_new(solution, NULL);
        g_autoptr(GPtrArray) one_sided = one_sided_prices_new(solution, ranges, NULL);
        const OneSidedPrices *prices = one_sided->pdata[change_row(what_if->change)];
        g_auto(mpq_t) theta = RATIONAL_ZERO;
        g_auto(mpq_t) expected = RATIONAL_ZERO;
        for (End end = END_LOW; end <= END_HIGH; end++) {
            mpq_set_si(theta, end_sign(end), 1000000);
            g_autoptr(Solution) beside = solve_at(what_if, theta);
            mpq_set(expected, solution->objective);
            rational_add_product(expected, prices->price[end], theta);
            g_assert_cmpint(prices->is_feasible[end], ==, beside->status == STATUS_OPTIMAL);
            g_assert_true(!prices->is_feasible[end] || mpq_equal(expected, beside->objective));
        }
        n_two_sided += prices_differ(prices);
    }
    g_assert_cmpint(n_two_sided, >, 30);
}

static void check_repair(const AtTheta *at_theta)
{
    const Walk *walk = at_theta->repair.walk;
    g_autoptr(Certificate) proof = walk_certificate(walk);
    g_assert_true(certificate_holds(proof, at_theta->changed->problem, NULL));
    g_assert_cmpint(proof->status, ==, at_theta->changed->solution->status);
}

static void check_applied(const AtTheta *at_theta)
{
    const WhatIf *what_if = at_theta->what_if;
    g_autofree char *text = lpp_write(what_if->study->problem);
    g_autoptr(Problem) written = read_problem(text);
    if (!problem_has_same_variables(written, what_if->study->problem))
        return;
    g_autofree char *edited = lpp_edit_change(text, written, what_if->change, at_theta->theta);
    if (!edited)
        g_error("Change %d could not be written into\n%s", what_if->change->kind, text);
    g_autoptr(Study) applied = study_text(edited);
    g_assert_cmpint(applied->solution->status, ==, at_theta->changed->solution->status);
    g_assert_true(mpq_equal(applied->solution->objective, at_theta->changed->solution->objective));
}

/* At every breakpoint, the awkward places, all the words and tables can be made. */
static void test_at_theta(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(47);
    int n_repairs = 0;
    for (int round = 0; round < (g_test_thorough() ? 20000 : 1000); round++) {
        g_autoptr(WhatIf) what_if =
            random_what_if(random, (ChangeKind)(round % N_CHANGE_KINDS), round);
        g_autoptr(Vector) breakpoints = sweep_breakpoints(what_if->sweep);
        g_auto(mpq_t) other = RATIONAL_ZERO;
        mpq_set_si(other, g_rand_int_range(random, -9, 10), 2);
        mpq_canonicalize(other);
        for (int k = 0; k <= breakpoints->length; k++) {
            g_autoptr(AtTheta) at_theta =
                at_theta_new(what_if, k < breakpoints->length ? breakpoints->at[k] : other, NULL);
            g_autofree char *text = what_if_text(what_if, at_theta, true);
            g_assert_null(strstr(text, "(null)"));
            check_applied(at_theta);
            if (at_theta->repair.walk)
                check_repair(at_theta);
            n_repairs += at_theta->repair.walk && walk_length(at_theta->repair.walk) > 1;
        }
    }
    g_assert_cmpint(n_repairs, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/sweep/rhs", GINT_TO_POINTER(CHANGE_RHS), test_random_changes);
    g_test_add_data_func("/sweep/cost", GINT_TO_POINTER(CHANGE_COST), test_random_changes);
    g_test_add_data_func("/sweep/entry", GINT_TO_POINTER(CHANGE_ENTRY), test_random_changes);
    g_test_add_data_func("/sweep/new-variable", GINT_TO_POINTER(CHANGE_NEW_VARIABLE),
                         test_random_changes);
    g_test_add_data_func("/sweep/new-row", GINT_TO_POINTER(CHANGE_NEW_ROW), test_random_changes);
    g_test_add_func("/sweep/one-sided-prices", test_one_sided_prices);
    g_test_add_func("/sweep/at-theta", test_at_theta);
    return g_test_run();
}
