/* Large problems: the bounded method against the textbook one, and the solves that prove its bases.
 */
#include "lenses/sensitivity/ranges.h"
#include "linalg/exact-lu.h"
#include "linalg/lifting.h"
#include "solve/bounded-proof.h"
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

static void assert_ranges_hold(const Solution *solution)
{
    g_autoptr(Ranges) ranges = ranges_new(solution, NULL);
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (guint j = 0; j < ranges->costs->len; j++)
        g_assert_true(range_has(ranges->costs->pdata[j], zero));
    for (guint i = 0; i < ranges->rhs->len; i++)
        g_assert_true(!ranges->rhs->pdata[i] || range_has(ranges->rhs->pdata[i], zero));
}

static void test_uniqueness(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(62);
    int counts[2] = {0, 0};
    for (int round = 0; round < 600; round++) {
        g_autofree char *text =
            random_problem_text(random, 2 + round % 4, 2 + round % 5, NUMBERS_TINY);
        g_autoptr(Study) small = study_text(text);
        g_autoptr(Study) large = study_padded(text);
        g_assert_cmpint(large->solution->status, ==, small->solution->status);
        if (small->solution->status != STATUS_OPTIMAL)
            continue;
        g_assert_true(mpq_equal(large->solution->objective, small->solution->objective));
        g_assert_cmpint(large->solution->is_unique, ==, small->solution->is_unique);
        assert_ranges_hold(large->solution);
        counts[large->solution->is_unique]++;
    }
    g_assert_cmpint(MIN(counts[0], counts[1]), >, 10);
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
        assert_ranges_hold(study->solution);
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
    g_test_add_func("/bounded/refinement", test_refinement);
    g_test_add_func("/bounded/fixed-variable", test_fixed_variable);
    g_test_add_func("/bounded/nearly-redundant", test_nearly_redundant);
    g_test_add_func("/bounded/degenerate", test_degenerate);
    g_test_add_func("/bounded/lifting", test_lifting);
    g_test_add_func("/bounded/cancel", test_cancel);
    return g_test_run();
}
