/* Solutions are held against the region's generators, which a different algorithm finds. */
#include "support/support.h"

/* Counts the directions along which the objective improves, and those along which it is level. */
static void classify_directions(const Region *region, int *n_improving, int *n_level)
{
    g_autoptr(Vector) ascent = problem_ascent(region->problem);
    g_autoptr(GPtrArray) directions = region_directions(region);
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    for (guint k = 0; k < directions->len; k++) {
        vector_dot(rate, ascent, directions->pdata[k]);
        *n_improving += rational_sign(rate) > 0;
        *n_level += rational_is_zero(rate);
    }
}

static void assert_agrees_with_region(const Solution *solution)
{
    const Problem *problem = solution->problem;
    g_autoptr(Region) region = region_new(problem, NULL, NULL);
    int n_improving = 0;
    int n_optima = 0;
    classify_directions(region, &n_improving, &n_optima);
    g_assert_cmpint(solution->status == STATUS_INFEASIBLE, ==, region->dimension < 0);
    g_assert_cmpint(solution->status == STATUS_UNBOUNDED, ==, n_improving > 0);
    if (solution->status != STATUS_OPTIMAL)
        return;

    g_auto(mpq_t) value = RATIONAL_ZERO;
    for (int k = 0; k < (int)region->points->len; k++) {
        problem_objective_at(value, problem, region_point(region, k)->at);
        g_assert_cmpint(rational_compare(value, solution->objective), !=,
                        problem_sense_sign(problem));
        n_optima += mpq_equal(value, solution->objective) != 0;
    }
    g_assert_cmpint(solution->is_unique, ==, n_optima == 1);
    if (region_n_corners(region) > 0)
        g_assert_cmpint(region_find_corner(region, solution->certificate->point), !=, NONE);
}

static void test_random_certificates(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    int by_status[3] = {0};
    int n_degenerate = 0;
    int n_tied = 0;
    for (int round = 0; round < 6000; round++) {
        g_autoptr(Problem) problem = random_problem(random, 6, 7, round);
        g_autoptr(Solution) solution = solution_new(problem, NULL, NULL);
        g_assert_nonnull(solution);
        g_assert_true(certificate_holds(solution->certificate, problem, NULL));
        assert_agrees_with_region(solution);
        by_status[solution->status]++;
        n_degenerate += solution->status == STATUS_OPTIMAL && basis_is_degenerate(solution->basis);
        n_tied += solution->status == STATUS_OPTIMAL && !solution->is_unique;
    }
    g_assert_cmpint(MIN(by_status[0], MIN(by_status[1], by_status[2])), >, 1000);
    g_assert_cmpint(MIN(n_degenerate, n_tied), >, 100);
}

/* Gives one number of the study's certificate another value for a moment. */
static void assert_spoils(const Study *study, mpq_ptr number, long value, Violation expected,
                          const char *description)
{
    const Certificate *certificate = study->solution->certificate;
    g_auto(mpq_t) other = RATIONAL_ZERO;
    Violation found;
    mpq_set_si(other, value, 1);
    mpq_swap(number, other);
    g_assert_false(certificate_holds(certificate, study->problem, NULL));
    g_assert_false(certificate_holds(certificate, study->problem, &found));
    g_assert_cmpint(found.kind, ==, expected.kind);
    g_assert_cmpint(found.index, ==, expected.index);
    g_autofree char *described = violation_describe(found);
    g_assert_cmpstr(described, ==, description);

    mpq_swap(number, other);
    g_assert_true(certificate_holds(certificate, study->problem, &found));
    g_assert_cmpint(found.kind, ==, VIOLATION_NONE);
    g_assert_cmpint(found.index, ==, NONE);
}

static void test_false_optimum(void)
{
    const char *const texts[] = {"max x + y; x <= 2; x + y <= 9; y <= 3",
                                 "min -x - y; x <= 2; x + y <= 9; y <= 3"};
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(Study) study = study_text(texts[k]);
        const long sense = problem_sense_sign(study->problem);
        Vector *point = study->solution->certificate->point;
        Vector *multipliers = study->solution->certificate->multipliers;
        assert_spoils(study, point->at[1], 4, (Violation){VIOLATION_PRIMAL_FEASIBILITY, 2},
                      "primal feasibility, constraint 3");
        assert_spoils(study, multipliers->at[1], -sense, (Violation){VIOLATION_MULTIPLIER_SIGN, 1},
                      "the multiplier’s sign, constraint 2");
        assert_spoils(study, multipliers->at[2], 2 * sense,
                      (Violation){VIOLATION_DUAL_FEASIBILITY, 1}, "dual feasibility, variable 2");
        assert_spoils(study, point->at[0], 1, (Violation){VIOLATION_EQUAL_OBJECTIVES, NONE},
                      "equal objectives");
    }
}

static void test_false_conflict(void)
{
    g_autoptr(Study) study = study_text("x <= 5; y <= 1; y >= 2; 0 x <= 1");
    Vector *multipliers = study->solution->certificate->multipliers;
    assert_spoils(study, multipliers->at[2], 1, (Violation){VIOLATION_MULTIPLIER_SIGN, 2},
                  "the multiplier’s sign, constraint 3");
    assert_spoils(study, multipliers->at[1], 2, (Violation){VIOLATION_FARKAS_LEFT_SIDE, 1},
                  "Farkas’s left side, variable 2");
    assert_spoils(study, multipliers->at[3], 1, (Violation){VIOLATION_FARKAS_RIGHT_SIDE, NONE},
                  "Farkas’s right side");
}

static void test_false_ray(void)
{
    g_autoptr(Study) study = study_text("max x; y >= 0; x - y <= 1");
    Vector *point = study->solution->certificate->point;
    Vector *ray = study->solution->certificate->ray;
    assert_spoils(study, point->at[0], 9, (Violation){VIOLATION_PRIMAL_FEASIBILITY, 1},
                  "primal feasibility, constraint 2");
    assert_spoils(study, ray->at[1], 0, (Violation){VIOLATION_RAY_FEASIBILITY, 1},
                  "feasibility along the ray, constraint 2");
    assert_spoils(study, ray->at[0], 0, (Violation){VIOLATION_RAY_IMPROVEMENT, NONE},
                  "improvement along the ray");
}

static void check_against_another_problem(const Solution *solution)
{
    g_autoptr(Problem) other = read_problem("max x; x <= 1");
    certificate_holds(solution->certificate, other, NULL);
}

static void ask_for_missing_variable(const Solution *solution)
{
    problem_variable(solution->problem, problem_n_variables(solution->problem));
}

static void enter_basic_column(const Solution *solution)
{
    g_autoptr(Engine) engine = engine_new_at(solution->basis, NULL);
    engine_pivot(engine, 0, solution->basis->basic[1]);
}

static void add_untidy_row(const Solution *solution)
{
    g_autoptr(Problem) longer = problem_copy(solution->problem);
    Constraint *row = constraint_copy(problem_constraint(longer, 0));
    sparse_append(row->terms, 0);
    problem_add_constraint(longer, row);
}

typedef struct {
    const char *path;
    void (*commit)(const Solution *solution);
    const char *complaint;
} Misuse;

static const Misuse misuses[] = {
    {"/solution/aborts/lengths", check_against_another_problem, "*multipliers->length*"},
    {"/solution/aborts/index", ask_for_missing_variable, "*index < problem_n_variables*"},
    {"/solution/aborts/entering", enter_basic_column, "*is_basic?entering?*"},
    {"/solution/aborts/untidy", add_untidy_row, "*sparse_is_tidy*"},
};

static void test_misuse_aborts(const void *data)
{
    const Misuse *misuse = data;
    if (g_test_subprocess()) {
        g_autoptr(Study) study = study_text("max x + y; x + 2y <= 4; 2x + y <= 4; x, y >= 0");
        misuse->commit(study->solution);
        return;
    }
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
    g_test_trap_assert_failed();
    g_test_trap_assert_stderr(misuse->complaint);
}

static void test_conflict_is_minimal(void)
{
    g_autoptr(Study) study =
        study_text("x + y >= 5; x + 2y >= 6; 2x + y >= 7; x + y <= 1; x, y free");
    const Vector *multipliers = study->solution->certificate->multipliers;
    int count = 0;
    for (int i = 0; i < multipliers->length; i++)
        count += !rational_is_zero(multipliers->at[i]);
    g_assert_cmpint(count, ==, 2);
}

static void test_beyond_doubles(void)
{
    g_autoptr(Study) thin = study_text("max x; x + y <= 1; x + y >= 1 + 1e-30; x, y >= 0");
    g_assert_cmpint(thin->solution->status, ==, STATUS_INFEASIBLE);
    g_autoptr(Study) vast = study_text("max 1e-400 x + y; x <= 3e400; y <= 1/3; x, y >= 0");
    assert_number(vast->solution->objective, "10/3");
}

/* One basis is so nearly singular that even the estimate of the error is wrong. */
static void test_misled_by_rounding(void)
{
    g_autoptr(Study) study = study_text(
        "min -x2 - (1 - 1e-13) x3 + (1 + 1e-14) x4\n"
        "-x1 + (2 + 1e-17) x2 - x3 - 1e-21 x4 <= 1 - 1e-20\n"
        "(30000000000000300000000000000000000/10000000000000100000009999999999999 + 1e-150)"
        " x1 + x2 + 3 x3 <= 3\n"
        "x1 - (2 + 1e-16) x2 - 2 x3 + 3 x4 <= 1e-18; 3 x1 + 3 x2 + 2 x4 <= -1\n"
        "x1, x4 <= 0; x3 free\nbounds\n-2 <= x2 <= 0");
    assert_agrees_with_region(study->solution);
}

/* Dantzig's rule would need 2⁴⁰ pivots. */
static void test_large_klee_minty_cube(void)
{
    const int size = 40;
    g_autofree char *text = klee_minty_text(size);
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(Solution) solution = solution_new(problem, NULL, NULL);
    g_auto(mpq_t) expected = RATIONAL_ZERO;
    rational_set_power_of_ten(expected, 2L * (size - 1));
    g_assert_true(mpq_equal(solution->objective, expected));
}

static void test_cancellation(void)
{
    g_autoptr(Problem) problem = read_problem("max x; x <= 1");
    g_autoptr(GError) error = NULL;
    Progress progress = {.cancelled = true};
    g_autoptr(Study) study = study_new(problem, ANY_AXES, &progress, &error);
    g_assert_null(study);
    g_assert_error(error, FAILURE, FAILURE_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solution/random-certificates", test_random_certificates);
    g_test_add_func("/solution/false-optimum", test_false_optimum);
    g_test_add_func("/solution/false-conflict", test_false_conflict);
    g_test_add_func("/solution/false-ray", test_false_ray);
    for (size_t k = 0; k < G_N_ELEMENTS(misuses); k++)
        g_test_add_data_func(misuses[k].path, &misuses[k], test_misuse_aborts);
    g_test_add_func("/solution/minimal-conflict", test_conflict_is_minimal);
    g_test_add_func("/solution/beyond-doubles", test_beyond_doubles);
    g_test_add_func("/solution/misled", test_misled_by_rounding);
    g_test_add_func("/solution/klee-minty", test_large_klee_minty_cube);
    g_test_add_func("/solution/cancellation", test_cancellation);

    return g_test_run();
}
