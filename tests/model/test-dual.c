/* The dual is held against the theorems of duality, by solving it as a problem of its own. */
#include "language/fragment.h"
#include "lenses/duality/dual-words.h"
#include "lenses/duality/pages.h"
#include "support/support.h"

static const char WORKSHOP[] = "max 30 chairs + 40 tables + 5\nwood: chairs + 2 tables <= 16\n"
                               "hours: 3 chairs + 2 tables <= 24\nchairs, tables >= 0";

static Problem *read_dual_of(const Problem *primal)
{
    g_autoptr(Dual) dual = dual_new(primal);
    g_autoptr(Typeset) set = typeset_new(primal, (TypesetOptions){0});
    g_autofree char *text = dual_as_text(set, dual, true);
    return read_problem(text);
}

static void assert_dual(const char *text, int times, const char *expected)
{
    g_autoptr(Problem) problem = read_problem(text);
    for (; times > 0; times--) {
        g_autoptr(Problem) primal = problem;
        problem = read_dual_of(primal);
    }
    g_autofree char *description = describe_problem(problem);
    g_assert_cmpstr(description, ==, expected);
}

static void test_signs_and_names(void)
{
    assert_dual(
        WORKSHOP, 1,
        "min 16y₁ + 24y₂ + 5 | chairs: y₁ + 3y₂ ≥ 30 | tables: 2y₁ + 2y₂ ≥ 40 | y₁ ≥ 0 | y₂ ≥ 0");
    assert_dual(WORKSHOP, 2,
                "max 30 chairs + 40 tables + 5 | c1: chairs + 2 tables ≤ 16 | c2: 3 chairs + 2 "
                "tables ≤ 24 | chairs ≥ 0 | tables ≥ 0");
    assert_dual(
        "min x + 2y + 3z; x + y >= 4; y + z <= 5; x - z = 6; x >= 0; y <= 0; z free", 1,
        "max 4u₁ + 5u₂ + 6u₃ | x: u₁ + u₃ ≤ 1 | y: u₁ + u₂ ≥ 2 | z: u₂ − u₃ = 3 | u₁ ≥ 0 | u₂ ≤ 0");
    assert_dual("max x\nbounds\n2 <= x <= 9", 1,
                "min 2y₁ + 9y₂ | x: y₁ + y₂ = 1 | y₂ ≥ 0 | y₁ ≤ 0");
    assert_dual("max w + z; w + z <= 1; w, z >= 0", 1, "min y₁ | w: y₁ ≥ 1 | z: y₁ ≥ 1 | y₁ ≥ 0");
}

static bool has_only_rows_and_signs(const Problem *problem)
{
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_BOUND)
            return false;
    return problem_n_constraints(problem) > 0 &&
           problem_constraint(problem, 0)->kind == CONSTRAINT_ROW;
}

static void assert_is_the_primal(const Problem *twice, const Problem *primal)
{
    g_assert_true(problem_has_same_variables(twice, primal));
    g_assert_cmpint(twice->sense, ==, primal->sense);
    g_assert_true(sparse_equal(twice->costs, primal->costs));
    g_assert_cmpint(problem_n_constraints(twice), ==, problem_n_constraints(primal));
    for (int i = 0; i < problem_n_constraints(primal); i++) {
        const Constraint *row = problem_constraint(primal, i);
        const Constraint *again = problem_constraint(twice, i);
        if (row->kind == CONSTRAINT_ROW)
            g_assert_true(sparse_equal(row->terms, again->terms) &&
                          mpq_equal(row->rhs, again->rhs) && row->relation == again->relation);
    }
    for (int j = 0; j < problem_n_variables(primal); j++) {
        g_assert_cmpint(problem_variable(twice, j)->lower == NONE, ==,
                        problem_variable(primal, j)->lower == NONE);
        g_assert_cmpint(problem_variable(twice, j)->upper == NONE, ==,
                        problem_variable(primal, j)->upper == NONE);
    }
}

static void test_random_pairings(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(50);
    int seen[3][3] = {0};
    for (int round = 0; round < 2000; round++) {
        g_autoptr(Problem) primal = random_problem(random, 5, 5, round);
        g_autoptr(Study) study = study_new(primal, ANY_AXES, NULL, NULL);
        g_autoptr(Duality) duality = duality_new(study, NULL);
        g_autoptr(Problem) dual = read_dual_of(primal);
        g_autoptr(Solution) solution = solution_new(dual, NULL, NULL);
        g_assert_cmpint(solution->status, ==, duality->status);
        g_assert_true(mpq_equal(solution->objective, study->solution->objective));
        g_assert_true(!duality->optimum || problem_is_feasible_at(dual, duality->optimum));
        if (duality->solutions && duality->optimum)
            g_assert_true(problem_is_feasible_at(
                dual, duality->solutions->pdata[duality->solutions->len - 1]));
        seen[study->solution->status][solution->status]++;
        g_autoptr(Problem) twice = read_dual_of(dual);
        if (has_only_rows_and_signs(primal))
            assert_is_the_primal(twice, primal);
    }
    g_assert_cmpint(
        MIN(seen[STATUS_OPTIMAL][STATUS_OPTIMAL], seen[STATUS_INFEASIBLE][STATUS_INFEASIBLE]), >,
        20);
    g_assert_cmpint(
        MIN(seen[STATUS_UNBOUNDED][STATUS_INFEASIBLE], seen[STATUS_INFEASIBLE][STATUS_UNBOUNDED]),
        >, 20);
}

static void check_slackness(const SlacknessCheck *check)
{
    const Dual *dual = check->duality->dual;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_auto(mpq_t) other = RATIONAL_ZERO;
    problem_objective_at(value, dual->primal, check->point);
    g_assert_cmpint(check->kind != SLACKNESS_INFEASIBLE, ==,
                    problem_is_feasible_at(dual->primal, check->point));
    if (check->y) {
        problem_objective_at(other, dual->problem, check->y);
        g_assert_true(mpq_equal(value, other));
        g_assert_cmpint(problem_is_feasible_at(dual->problem, check->y), ==,
                        check->kind == SLACKNESS_OPTIMAL);
    }
    if (check->kind == SLACKNESS_INFEASIBLE || check->kind == SLACKNESS_OPTIMAL)
        return;
    g_autoptr(Vector) further = vector_copy(check->better ? check->better : check->point);
    mpq_set_ui(other, 1000000, 1);
    if (!check->better)
        vector_add_multiple(further, other, check->direction);
    problem_objective_at(other, dual->primal, further);
    g_assert_true(problem_is_feasible_at(dual->primal, further));
    g_assert_cmpint(rational_compare(other, value), ==, problem_sense_sign(dual->primal));
}

static void test_random_slackness(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(51);
    int by_kind[4] = {0};
    for (int round = 0; round < 1500; round++) {
        g_autoptr(Problem) primal = random_problem(random, 4, 5, round);
        g_autoptr(Study) study = study_new_undrawn(primal, NULL, NULL);
        g_autoptr(Duality) duality = duality_new(study, NULL);
        g_autoptr(Region) region = region_new(primal, NULL, NULL);
        g_autoptr(Vector) other = vector_new(problem_n_variables(primal));
        for (int j = 0; j < other->length; j++)
            mpq_set_si(other->at[j], g_rand_int_range(random, -1, 3), 1);
        for (int k = 0; k <= (int)region->points->len; k++) {
            g_autoptr(SlacknessCheck) check = slackness_check_new(
                duality, k < (int)region->points->len ? region_point(region, k)->at : other, NULL);
            g_autoptr(Page) page = page_new(duality->dual->primal, (TypesetOptions){0});
            slackness_describe(&(Context){.medium = MEDIUM_PAPER, .answer = {check}}, page);
            g_autofree char *text = page_as_text(page);
            g_assert_cmpint(g_str_has_prefix(text, "Yes"), ==, check->kind == SLACKNESS_OPTIMAL);
            check_slackness(check);
            by_kind[check->kind]++;
        }
    }
    g_assert_cmpint(MIN(MIN(by_kind[0], by_kind[1]), MIN(by_kind[2], by_kind[3])), >, 100);
}

static void assert_bound(const char *text, const char *multipliers, const char *expected)
{
    g_autoptr(Study) study = study_text(text);
    g_autoptr(Duality) duality = duality_new(study, NULL);
    g_autoptr(Vector) y = fragment_read_point(duality->dual->problem, multipliers, NULL);
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    assert_contains(words_bound(set, duality, y), expected);
}

static void test_bounds(void)
{
    assert_bound(WORKSHOP, "30, 0",
                 "z ≤ 485 at every feasible point. The optimum is 365, so a gap of 120");
    assert_bound(WORKSHOP, "15, 5", "no gap is left");
    assert_bound(WORKSHOP, "20, 0", "its coefficient of chairs does not cover");
    assert_bound(WORKSHOP, "-1, 30", "wood has the wrong sign");
    assert_bound("min 2x + 3y; x + y >= 4; x, y >= 0", "1",
                 "z ≥ 4 at every feasible point. The optimum is 8");
    assert_bound("max x; x - y <= 1; x, y >= 0", "1", "the dual is infeasible");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dual/signs-and-names", test_signs_and_names);
    g_test_add_func("/dual/pairings", test_random_pairings);
    g_test_add_func("/dual/slackness-checks", test_random_slackness);
    g_test_add_func("/dual/bounds", test_bounds);
    return g_test_run();
}
