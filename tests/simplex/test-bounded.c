/* Large problems: the bounded method against the textbook one, and the solves that prove its bases.
 */
#include "lenses/sensitivity/one-sided-prices.h"
#include "lenses/sensitivity/what-if.h"
#include "linalg/exact-lu.h"
#include "linalg/lifting.h"
#include "solve/bounded-proof.h"
#include "solve/corner-count.h"
#include "support/support.h"

#include <string.h>

static void test_agrees_with_the_walk(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(61);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    int n_in_one_step = 0;
    const int n_rounds = 3000;
    for (int round = 0; round < n_rounds; round++) {
        g_autoptr(Problem) problem = random_problem(random, 9, 9, round);
        g_autoptr(Solution) expected = solution_new(problem, NULL, NULL);
        g_autoptr(Walk) walk = bounded_walk(expected->walk->form, NULL, NULL);
        g_autoptr(Certificate) proof = walk_certificate(walk);
        g_assert_true(certificate_holds(proof, problem, NULL));
        g_assert_cmpint(proof->status, ==, expected->status);
        n_in_one_step += walk_length(walk) == 1;
        if (proof->status != STATUS_OPTIMAL)
            continue;
        problem_objective_at(value, problem, proof->point);
        g_assert_true(mpq_equal(value, expected->objective));
    }
    g_assert_cmpint(n_in_one_step, >, n_rounds * 9 / 10);
}

/* The same problem, with enough variables fixed at 0 that it needs the bounded method. */
static Study *study_padded(const char *text)
{
    g_autoptr(GString) padded = g_string_new(text);
    for (int j = 101; j <= 101 + MOST_CAREFUL_EQUATIONS; j++)
        g_string_append_printf(padded, "\n0 <= x%d <= 0", j);
    Study *study = study_text(padded->str);
    g_assert_true(bounded_is_needed(study->solution->walk->form));
    return study;
}

/* Takes the change. Its tableau with θ in it, which is exact throughout, must give that range. */
static WhatIf *assert_range(const Study *study, Change *change, const Range *range)
{
    WhatIf *what_if = what_if_new(study, change, NULL);
    g_assert_true(range_equal(what_if->range, range));
    return what_if;
}

static void assert_prices(const WhatIf *what_if, const OneSidedPrices *prices)
{
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    g_auto(mpq_t) slope = RATIONAL_ZERO;
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Piece *piece =
            sweep_find_stretch(what_if->sweep, (Beside){zero, end_sign(end)})->typical;
        g_assert_cmpint(prices->is_feasible[end], ==, piece->status == STATUS_OPTIMAL);
        g_assert_true(!prices->is_feasible[end] ||
                      (fraction_slope(slope, &piece->objective, zero) &&
                       mpq_equal(slope, prices->price[end])));
    }
}

/* Of the first variables and rows. */
static void assert_ranges_hold(const Study *study)
{
    const Problem *problem = study->problem;
    g_autoptr(Ranges) ranges = ranges_new(study->solution, NULL);
    g_autoptr(GPtrArray) prices = one_sided_prices_new(study->solution, ranges, NULL);
    for (int j = 0; j < MIN(3, problem_n_variables(problem)); j++)
        what_if_free(assert_range(study, change_new_cost(problem, sparse_new_unit(j)),
                                  ranges->costs->pdata[j]));
    for (int i = 0; i < MIN(3, problem_n_constraints(problem)) && ranges->rhs->pdata[i]; i++) {
        g_autoptr(WhatIf) what_if =
            assert_range(study, change_new_rhs(problem, sparse_new_unit(i)), ranges->rhs->pdata[i]);
        assert_prices(what_if, prices->pdata[i]);
    }
}

/* A large problem's sweep looks ahead, and a small one's does not. */
static void assert_same_sweeps(const Study *small, const Study *large)
{
    for (int kind = 0; kind < 1 + (problem_constraint(small->problem, 0)->kind == CONSTRAINT_ROW);
         kind++) {
        Change *(*change_new)(const Problem *, Sparse *) =
            kind == 0 ? change_new_cost : change_new_rhs;
        g_autoptr(WhatIf) expected =
            what_if_new(small, change_new(small->problem, sparse_new_unit(0)), NULL);
        g_autoptr(WhatIf) found =
            what_if_new(large, change_new(large->problem, sparse_new_unit(0)), NULL);
        g_assert_cmpint(found->sweep->stretches->len, ==, expected->sweep->stretches->len);
        for (int k = 0; k < (int)found->sweep->stretches->len; k++) {
            const Piece *piece = sweep_stretch(found->sweep, k)->typical;
            const Piece *same = sweep_stretch(expected->sweep, k)->typical;
            g_assert_cmpint(piece->status, ==, same->status);
            g_assert_true(piece->status != STATUS_OPTIMAL || range_is_point(piece->span) ||
                          fraction_equal(&piece->objective, &same->objective));
        }
    }
}

static void test_uniqueness(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(62);
    int counts[2] = {0, 0};
    for (int round = 0; round < 600; round++) {
        g_autofree char *text =
            random_problem_text(random, 2 + round % 4, 2 + round % 5, NUMBERS_TINY);
        if (g_test_verbose())
            g_test_message("%s", text);
        g_autoptr(Study) small = study_text(text);
        g_autoptr(Study) large = study_padded(text);
        g_assert_cmpint(large->solution->status, ==, small->solution->status);
        if (round % 3 == 0)
            assert_same_sweeps(small, large);
        if (small->solution->status != STATUS_OPTIMAL)
            continue;
        g_assert_true(mpq_equal(large->solution->objective, small->solution->objective));
        g_assert_cmpint(large->solution->is_unique, ==, small->solution->is_unique);
        assert_ranges_hold(large);
        counts[large->solution->is_unique]++;
    }
    g_assert_cmpint(MIN(counts[0], counts[1]), >, 10);
}

static void test_ranges_of_nasty_numbers(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(64);
    for (int round = 0; round < (g_test_thorough() ? 20000 : 600); round++) {
        g_autofree char *text =
            random_problem_text(random, 2 + round % 5, 2 + round % 6, NUMBERS_NASTY);
        g_autoptr(Study) study = study_text(text);
        if (study->solution->status == STATUS_OPTIMAL)
            assert_ranges_hold(study);
    }
}

/* To doubles the second equation repeats the first, but it alone holds y at 0. */
static void test_nearly_redundant(void)
{
    g_autoptr(Study) study = study_padded("max x\nx + y = 1\nx + 1.000000000001 y = 1\nx, y >= 0");
    const Basis *basis = study->solution->basis;
    for (int row = 0; row < basis->form->n_equations; row++)
        g_assert_false(equality_form_is_artificial(basis->form, basis->basic[row]));
    assert_number(study->solution->objective, "1");
}

/* Doubles see neither difference, so only refinement can. */
static void test_refinement(void)
{
    g_autoptr(Study) tied =
        study_padded("max x1 + (1 + 1e-25) x2\nx1 + x2 <= 1\nx1, x2 >= 0\nbounds");
    assert_number(tied->solution->certificate->point->at[1], "1");
    g_assert_cmpint(walk_length(tied->solution->walk), ==, 1);
    g_autoptr(Study) tight =
        study_padded("max x1\nx1 + x2 >= 1 + 1e-25\nx1 + x2 <= 1\nx1, x2 >= 0\nbounds");
    g_assert_cmpint(tight->solution->status, ==, STATUS_INFEASIBLE);
    g_assert_cmpint(walk_length(tight->solution->walk), ==, 1);
}

/* Doubles cannot see which of its two sides the fixed variable belongs at. */
static void test_fixed_variable(void)
{
    for (int k = 0; k < 4; k++) {
        g_autofree char *text =
            g_strdup_printf("%s x1 + (1 %c 1e-25) x2\nx1 + x2 = 3\nx1 >= 0\nbounds\nx2 = 1",
                            k / 2 ? "max" : "min", k % 2 ? '+' : '-');
        g_autoptr(Study) study = study_padded(text);
        assert_ranges_hold(study);
        g_assert_cmpint(walk_length(study->solution->walk), ==, 1);
    }
}

/* Every basis of an assignment is degenerate. With costs i × j, the best pairs high with low. */
static void test_degenerate(void)
{
    const int size = 24;
    g_autoptr(GString) text = g_string_new("min 0");
    for (int k = 0; k < size * size; k++)
        g_string_append_printf(text, " + %d x%d", (1 + k / size) * (1 + k % size), k);
    for (int line = 0; line < 2 * size; line++) {
        g_string_append(text, "\n1 = 0");
        for (int k = 0; k < size; k++)
            g_string_append_printf(text, " + x%d",
                                   line < size ? line * size + k : k * size + line - size);
    }
    g_autoptr(Study) study = study_text(g_string_append(text, "\nall variables >= 0")->str);
    g_assert_true(
        rational_equals_int(study->solution->objective, size * (size + 1) * (size + 2) / 6));
    g_assert_true(study->solution->is_unique);
    g_assert_true(corners_are_past(study->problem, LIMIT_CORNERS));
}

/* It has 2¹⁴ corners. */
static void test_corner_count(void)
{
    g_autoptr(Problem) cube = read_problem("max x_1\n0 <= x_i <= 1 for i in 1..14");
    g_assert_false(corners_are_past(cube, 1 << 14));
    g_assert_true(corners_are_past(cube, 1 << 12));
}

static GPtrArray *random_rows(GRand *random, int size)
{
    GPtrArray *rows = sparse_list_new();
    for (int i = 0; i < size; i++) {
        g_ptr_array_add(rows, sparse_new());
        for (int j = 0; j < size; j++) {
            if (i != j && g_rand_int_range(random, 0, 4) > 0)
                continue;
            mpq_ptr entry = sparse_append(rows->pdata[i], j);
            mpq_set_si(entry, g_rand_int_range(random, -99, 100),
                       (unsigned long)g_rand_int_range(random, 1, 12));
            if (g_rand_int_range(random, 0, 20) == 0)
                mpz_mul_2exp(mpq_numref(entry), mpq_numref(entry),
                             (unsigned long)g_rand_int_range(random, 20, 80));
            mpq_canonicalize(entry);
        }
        sparse_tidy(rows->pdata[i], 0);
    }
    return rows;
}

static void test_lifting(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(63);
    for (int round = 0; round < 200; round++) {
        const int size = 1 + round % 25;
        g_autoptr(GPtrArray) rows = random_rows(random, size);
        g_autoptr(GPtrArray) sides = random_rows(random, size);
        ExactLu *lu = exact_lu_new(rows, NULL);
        Lifting *lifting = lifting_new(rows);
        g_assert_true((lu == NULL) == (lifting == NULL));
        for (int is_transposed = 0; lu && is_transposed < 2; is_transposed++) {
            g_autoptr(Vector) rhs = sparse_to_vector(sides->pdata[0], size);
            g_auto(mpq_t) reciprocal = RATIONAL_ZERO;
            g_autoptr(Vector) found =
                lifting_solve(lifting, is_transposed, rhs, mpq_denref(reciprocal));
            mpz_set_ui(mpq_numref(reciprocal), 1);
            vector_scale(found, reciprocal);
            g_autoptr(Vector) expected =
                (is_transposed ? exact_lu_solve_transposed : exact_lu_solve)(lu, rhs);
            g_assert_cmpint(vector_compare(found, expected), ==, 0);
        }
        g_clear_pointer(&lu, exact_lu_free);
        g_clear_pointer(&lifting, lifting_free);
    }
}

static void test_cancel(void)
{
    g_autoptr(Study) study = study_padded("max x1\nx1 + x2 <= 1\nx1, x2 >= 0\nbounds");
    g_autoptr(GError) error = NULL;
    g_assert_null(solution_new(study->problem, &(Progress){.cancelled = true}, &error));
    g_assert_error(error, FAILURE, FAILURE_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bounded/agrees-with-the-walk", test_agrees_with_the_walk);
    g_test_add_func("/bounded/uniqueness", test_uniqueness);
    g_test_add_func("/bounded/nasty-ranges", test_ranges_of_nasty_numbers);
    g_test_add_func("/bounded/refinement", test_refinement);
    g_test_add_func("/bounded/fixed-variable", test_fixed_variable);
    g_test_add_func("/bounded/nearly-redundant", test_nearly_redundant);
    g_test_add_func("/bounded/degenerate", test_degenerate);
    g_test_add_func("/bounded/corner-count", test_corner_count);
    g_test_add_func("/bounded/lifting", test_lifting);
    g_test_add_func("/bounded/cancel", test_cancel);
    return g_test_run();
}
