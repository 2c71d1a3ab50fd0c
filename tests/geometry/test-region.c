#include "support/support.h"
#include "text/region-words.h"

static void test_shapes(void)
{
    static const struct {
        const char *text;
        Shape shape;
    } regions[] = {
        {"x + y <= 1; x + y >= 2", SHAPE_EMPTY},
        {"x + y <= 2; x >= 1; y >= 1", SHAPE_POINT},
        {"x + y = 4; x, y >= 0", SHAPE_SEGMENT},
        {"x = y; x >= 0", SHAPE_RAY},
        {"x + y <= 1; x + y >= 1", SHAPE_LINE},
        {"x + y <= 1; x, y >= 0", SHAPE_POLYGON},
        {"x, y >= 0", SHAPE_ENDLESS},
        {"1 <= x - y <= 2", SHAPE_STRIP},
        {"x + y <= 1; x + y <= 2", SHAPE_HALF_PLANE},
        {"x, y free", SHAPE_PLANE},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(regions); k++) {
        g_autoptr(Study) study = study_text(regions[k].text);
        g_assert_cmpint(plane_shape(study->picture->region), ==, regions[k].shape);
    }
}

/* Every feasible crossing is a corner, and there are no others. */
static void assert_corners_are_crossings(const Region *region)
{
    const Problem *problem = region->problem;
    g_autofree bool *is_found = g_new0(bool, region->points->len + 1);
    for (int a = 0; a < problem_n_constraints(problem); a++) {
        for (int b = 0; b < a; b++) {
            g_autoptr(Vector) point =
                plane_crossing(problem_constraint(problem, a), problem_constraint(problem, b));
            if (!point || !problem_is_feasible_at(problem, point))
                continue;
            const int corner = region_find_corner(region, point);
            g_assert_cmpint(corner, !=, NONE);
            is_found[corner] = true;
        }
    }
    for (int k = 0; k < region_n_corners(region); k++)
        g_assert_true(is_found[k]);
}

static bool lies_within(const Problem *inner, const Problem *outer)
{
    g_autoptr(Region) region = region_new(inner, NULL, NULL);
    g_autoptr(GPtrArray) directions = region_directions(region);
    for (int k = 0; k < (int)region->points->len; k++)
        if (!problem_is_feasible_at(outer, region_point(region, k)->at))
            return false;
    for (guint k = 0; k < directions->len; k++)
        for (int i = 0; i < problem_n_constraints(outer); i++)
            if (!constraint_allows_direction(problem_constraint(outer, i), directions->pdata[k]))
                return false;
    return true;
}

/* The rows that are not redundant make the region, and each of them is needed. */
static void assert_redundancy_is_exact(const Picture *picture)
{
    const Problem *problem = picture->plane;
    for (int dropped = NONE; dropped < problem_n_constraints(problem); dropped++) {
        g_autoptr(Problem) rest = problem_copy_unconstrained(problem);
        for (int i = 0; i < problem_n_constraints(problem); i++)
            if (i != dropped && !picture->is_redundant[i])
                problem_add_constraint(rest, constraint_copy(problem_constraint(problem, i)));
        g_assert_cmpint(lies_within(rest, problem), ==,
                        dropped == NONE || picture->is_redundant[dropped]);
    }
}

static void assert_cones_tell_the_optimum(const Study *study)
{
    const Picture *picture = study->picture;
    g_autoptr(Vector) ascent = problem_ascent(picture->plane);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    for (int k = 0; k < region_n_corners(picture->region); k++) {
        const Vector *corner = region_point(picture->region, k)->at;
        g_autoptr(GArray) tight = plane_tight_at(picture->plane, corner);
        g_autoptr(ConeTest) test = cone_test_new(picture->plane, tight, ascent);
        problem_objective_at(value, picture->plane, corner);
        g_assert_cmpint(test->is_inside, ==,
                        study->solution->status == STATUS_OPTIMAL &&
                            mpq_equal(value, study->solution->objective));
    }
}

static void test_random_planes(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int round = 0; round < 2500; round++) {
        g_autofree char *text =
            random_problem_text(random, 2, round % 6, (NumberKind)(round / 6 % N_NUMBER_KINDS));
        g_autoptr(Study) study = study_text(text);
        assert_corners_are_crossings(study->picture->region);
        assert_cones_tell_the_optimum(study);
        if (study->picture->region->dimension >= 0)
            assert_redundancy_is_exact(study->picture);
    }
}

/* The picture of an equality form has, lifted, exactly the corners of the region itself. */
static void test_projections(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    int by_kind[2] = {0};
    for (int round = 0; round < 3000; round++) {
        g_autofree char *text =
            random_problem_text(random, 3 + round % 2, 3 + round % 3, NUMBERS_TINY);
        g_autoptr(Problem) problem = read_problem(text);
        g_autoptr(Study) study =
            study_new(problem, (Axes){{round % 4, round % 3, NONE}}, NULL, NULL);
        if (!study->picture)
            continue;
        g_autoptr(Region) region = region_new(problem, NULL, NULL);
        const Region *drawn = study->picture->region;
        by_kind[picture_is_line(study->picture)]++;
        g_assert_cmpint(drawn->dimension, ==, region->dimension);
        g_assert_cmpint(region_n_corners(drawn), ==, region_n_corners(region));
        for (int k = 0; k < region_n_corners(drawn); k++) {
            g_autoptr(Vector) lifted =
                projection_lift(study->picture->projection, region_point(drawn, k)->at);
            g_assert_cmpint(region_find_corner(region, lifted), !=, NONE);
        }
        assert_cones_tell_the_optimum(study);
    }
    g_assert_cmpint(MIN(by_kind[0], by_kind[1]), >, 50);
}

static void test_cube(void)
{
    g_autoptr(Problem) problem = read_problem("0 <= a, b, c, d, e <= 1; a + b + c + d + e <= 5");
    g_autoptr(Region) region = region_new(problem, NULL, NULL);
    g_assert_cmpint(region->dimension, ==, 5);
    g_assert_cmpint(region_n_corners(region), ==, 32);
    g_assert_true(region_is_bounded(region));
}

static void assert_cone_equation(const char *text, const char *expected)
{
    g_autoptr(Study) study = study_text(text);
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    g_autoptr(GArray) tight = plane_tight_at(study->problem, study->picture->point);
    g_autoptr(Vector) ascent = problem_ascent(study->problem);
    g_autoptr(ConeTest) test = cone_test_new(study->problem, tight, ascent);
    g_assert_cmpstr(words_cone_equation(set, study->problem, test), ==, expected);
}

static void test_cone_statements(void)
{
    assert_cone_equation("max 10x + 7y; 5x + 2y <= 30; y <= 5", "c = 2·(5, 2) + 3·(0, 1)");
    assert_cone_equation("min 3x + 2y; 2x + y >= 8; x + 2y >= 7",
                         "−c = 4/3·(−2, −1) + 1/3·(−1, −2)");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/region/shapes", test_shapes);
    g_test_add_func("/region/random-planes", test_random_planes);
    g_test_add_func("/region/projections", test_projections);
    g_test_add_func("/region/cube", test_cube);
    g_test_add_func("/region/cone-statements", test_cone_statements);
    return g_test_run();
}
