/* An Lp that is changed and solved again is held against solving each problem afresh. */
#include "linalg/factors.h"
#include "simplex/bounded/proof.h"
#include "simplex/bounded/rounded-tableau.h"
#include "solve/lp-basis.h"
#include "support/support.h"

static void set_random(mpq_ptr number, GRand *random)
{
    mpq_set_si(number, g_rand_int_range(random, -9, 10),
               (unsigned long)g_rand_int_range(random, 1, 4));
    mpq_canonicalize(number);
}

/* What the Lp should now be. Its rows are kept beside it, with no relation of their own. */
static Problem *problem_of(const Lp *lp, const Problem *first, const GPtrArray *rows,
                           const Vector *costs)
{
    Problem *problem = problem_copy_unconstrained(first);
    problem->sense = SENSE_MINIMIZE;
    sparse_free(problem->costs);
    problem->costs = sparse_new_from_vector(costs);
    for (int j = 0; j < lp_n_columns(lp); j++) {
        for (BoundSide side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
            if (!lp_bound(lp, j, side))
                continue;
            Sparse *terms = j < costs->length ? sparse_new_unit(j)
                                              : sparse_copy(rows->pdata[j - costs->length]);
            problem_add_constraint(
                problem, constraint_new(CONSTRAINT_ROW, terms,
                                        side == SIDE_LOWER ? RELATION_AT_LEAST : RELATION_AT_MOST,
                                        lp_bound(lp, j, side)));
        }
    }
    return problem;
}

static void change_bound(Lp *lp, GRand *random)
{
    const int column = g_rand_int_range(random, 0, lp_n_columns(lp));
    const BoundSide side = g_rand_boolean(random);
    mpq_srcptr other = lp_bound(lp, column, !side);
    g_auto(mpq_t) bound = RATIONAL_ZERO;
    set_random(bound, random);
    const bool crosses = other && rational_compare(bound, other) == (side == SIDE_LOWER ? 1 : -1);
    lp_set_bound(lp, column, side,
                 g_rand_int_range(random, 0, 3) == 0 ? NULL
                 : crosses                           ? other
                                                     : bound);
}

static void change_at_random(Lp *lp, GPtrArray *rows, Vector *costs, GRand *random)
{
    const int j = g_rand_int_range(random, 0, costs->length);
    const int kind = g_rand_int_range(random, 0, 5);
    if (kind == 0) {
        set_random(costs->at[j], random);
        lp_set_cost(lp, j, costs->at[j]);
    } else if (kind == 1) {
        g_autoptr(Constraint) row =
            constraint_new(CONSTRAINT_ROW, sparse_new(), RELATION_AT_MOST, costs->at[j]);
        for (int k = 0; k < costs->length; k++)
            set_random(sparse_append(row->terms, k), random);
        sparse_tidy(row->terms, 0);
        lp_add_row(lp, row);
        g_ptr_array_add(rows, sparse_copy(row->terms));
    } else if (kind == 2) {
        g_autofree bool *is_dropped = g_new0(bool, rows->len + 1);
        for (int i = (int)rows->len - 1; i >= 0; i--) {
            is_dropped[i] =
                lp_places(lp)[costs->length + i] == PLACE_BASIC && g_rand_boolean(random);
            if (is_dropped[i])
                g_ptr_array_remove_index(rows, (guint)i);
        }
        lp_drop_rows(lp, is_dropped);
    } else {
        change_bound(lp, random);
    }
}

static void assert_proves(Lp *lp, const Problem *problem)
{
    g_autoptr(Solution) expected = solution_new(problem, NULL, NULL);
    g_autoptr(LpProof) proof = lp_prove(lp);
    g_assert_cmpint(proof->status, ==, expected->status);
    g_autoptr(Vector) point = lp_proof_point(proof, lp_n_variables(lp));
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, problem, point);
    g_assert_true(proof->status == STATUS_INFEASIBLE || problem_is_feasible_at(problem, point));
    g_assert_true(proof->status != STATUS_OPTIMAL || mpq_equal(value, expected->objective));
}

/* Every third proof gets no help from the last solve. */
static void test_changes(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(80);
    for (int round = 0; round < (g_test_thorough() ? 6000 : 300); round++) {
        g_autoptr(Problem) first = random_problem(random, 7, 7, round);
        g_autoptr(Lp) lp = lp_new(first, NULL);
        g_autoptr(Vector) costs = problem_ascent(first);
        g_autoptr(GPtrArray) rows = sparse_list_new();
        vector_negate(costs);
        for (int j = costs->length; j < lp_n_columns(lp); j++)
            g_ptr_array_add(
                rows, sparse_copy(problem_constraint(first, lp_row_constraint(lp, j))->terms));
        for (int step = 0; step < 12 && lp_first_crossed(lp) == NONE; step++) {
            g_autoptr(Problem) problem = problem_of(lp, first, rows, costs);
            if ((round + step) % 3 > 0)
                lp_resolve(lp, INFINITY);
            assert_proves(lp, problem);
            change_at_random(lp, rows, costs, random);
        }
    }
}

static void test_beyond_doubles(void)
{
    g_autoptr(Problem) problem = read_problem("min -x - 1e60 y - 2z\n1e-50 x + y <= 1\nx + y + z "
                                              ">= 3\nx - z = 1\nx, y >= 0\nbounds\n0 <= z <= 1e70");
    g_autoptr(Lp) lp = lp_new(problem, NULL);
    g_assert_cmpint(lp_solve(lp), ==, LP_STOPPED);
    assert_proves(lp, problem);
}

static void test_trial_leaves_no_trace(void)
{
    g_autoptr(Problem) problem = read_problem("max 5x + 8y\nx + y <= 6\n5x + 9y <= 45\nx, y >= 0");
    g_autoptr(Lp) lp = lp_new(problem, NULL);
    g_assert_cmpint(lp_solve(lp), ==, LP_OPTIMAL);
    g_assert_cmpfloat_with_epsilon(lp_try_bound(lp, 1, SIDE_LOWER, 4, INFINITY, 9), -41, 1e-9);
    g_assert_cmpfloat_with_epsilon(lp_try_bound(lp, 1, SIDE_UPPER, 3, INFINITY, 9), -39, 1e-9);
    g_assert_true(isinf(lp_try_bound(lp, 1, SIDE_LOWER, 6, INFINITY, 9)));
    g_assert_cmpfloat_with_epsilon(lp_objective(lp), -41.25, 1e-9);
}

static void test_doubts_hold(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(81);
    g_auto(mpq_t) entry = RATIONAL_ZERO;
    g_auto(mpq_t) estimate = RATIONAL_ZERO;
    int n_clear = 0;
    for (int round = 0; round < 600; round++) {
        g_autoptr(Problem) problem = random_problem(random, 9, 9, round);
        g_autoptr(Solution) solution = solution_new(problem, NULL, NULL);
        if (!solution->basis)
            continue;
        g_autoptr(Lp) lp = lp_new_at(solution->basis, NULL);
        g_autoptr(RoundedTableau) tableau = rounded_tableau_new(lp);
        g_autoptr(ExactBasis) basis = exact_basis_new(lp);
        g_autofree Estimate *entries = g_new0(Estimate, lp_n_rows(lp) + 1);
        for (int j = 0; j < lp_n_columns(lp); j++) {
            g_autoptr(Quotients) column = exact_basis_column(basis, j);
            rounded_tableau_column(tableau, j, entries);
            for (int p = 0; p < lp_n_rows(lp) && isfinite(entries[p].doubt); p++) {
                mpq_div(entry, column->numerators->at[p], column->denominator);
                mpq_set_d(estimate, entries[p].value);
                mpq_sub(entry, entry, estimate);
                g_assert_cmpfloat(fabs(mpq_get_d(entry)), <=, entries[p].doubt);
                n_clear += estimate_has_clear_sign(entries[p]);
            }
        }
    }
    g_assert_cmpint(n_clear, >, 1000);
}

/* From a sparse matrix to a full one, so that Markowitz's rule and GSL both have their share. */
static void test_factors(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(82);
    for (int size = 1; size <= 60; size++) {
        g_auto(Matrix) columns = {0};
        g_autofree int *basic = g_new0(int, size);
        g_autofree double *x = g_new0(double, size);
        g_autofree double *y = g_new0(double, size);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++)
                if ((i + 1) % size == j || g_rand_int_range(random, 0, size) < size % 7)
                    matrix_append(&columns, i, g_rand_double_range(random, 1, 9));
            matrix_end_line(&columns);
            basic[j] = j;
        }
        Factors *factors = factors_new(size);
        Pivot flaw;
        g_assert_true(factors_compute(factors, &columns, basic, 1e-12, &flaw));
        for (int j = 0; j < size; j++) {
            matrix_add_to(x, j, &columns, j);
            y[j] = j;
        }
        factors_solve(factors, x);
        factors_solve_transposed(factors, y);
        for (int j = 0; j < size; j++) {
            g_assert_cmpfloat_with_epsilon(x[j], j, 1e-6);
            g_assert_cmpfloat_with_epsilon(matrix_dot(&columns, j, y), j, 1e-6);
        }
        basic[0] = size - 1;
        g_assert_true(size == 1 || !factors_compute(factors, &columns, basic, 1e-9, &flaw));
        factors_free(factors);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lp/changes", test_changes);
    g_test_add_func("/lp/beyond-doubles", test_beyond_doubles);
    g_test_add_func("/lp/trial", test_trial_leaves_no_trace);
    g_test_add_func("/lp/doubts", test_doubts_hold);
    g_test_add_func("/lp/factors", test_factors);
    return g_test_run();
}
