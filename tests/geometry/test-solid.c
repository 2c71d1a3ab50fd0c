#include "lenses/simplex/run.h"
#include "solve/projected-region.h"
#include "support/support.h"

static Study *study_in_space(const char *text)
{
    g_autoptr(Problem) problem = read_problem(text);
    return study_new(problem, (Axes){{0, 1, 2}}, NULL, NULL);
}

static void test_counts(void)
{
    static const struct {
        const char *text;
        int corners;
        guint edges;
        guint faces;
    } solids[] = {
        {"0 <= x, y, z <= 1", 8, 12, 6},
        {"0 <= x, y, z <= 1; x + y + z <= 3; x + y <= 2; 2x <= 2", 8, 12, 6},
        {"x + z <= 1; -x + z <= 1; y + z <= 1; -y + z <= 1; z >= 0", 5, 8, 5},
        {"x, y, z >= 0", 1, 3, 3},
        {"x + y + z >= 1; x, y, z >= 0", 3, 6, 4},
        {"0 <= x, y <= 1; z free", 0, 4, 4},
        {"0 <= x + y + z <= 1", 0, 0, 2},
        {"x + y + z <= 1; x + y + z >= 1; x, y, z >= 0", 3, 3, 1},
        {"x = y; y = z; 0 <= x <= 1", 2, 1, 0},
        {"x + y + z <= 0; x, y, z >= 0", 1, 0, 0},
        {"x + y + z <= -1; x, y, z >= 0", 0, 0, 0},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(solids); k++) {
        g_autoptr(Study) study = study_in_space(solids[k].text);
        g_test_message("%s", solids[k].text);
        g_assert_cmpint(region_n_corners(study->picture->region), ==, solids[k].corners);
        g_assert_cmpuint(study->picture->solid->edges->len, ==, solids[k].edges);
        g_assert_cmpuint(study->picture->solid->faces->len, ==, solids[k].faces);
    }
}

/* By brute force: every feasible crossing of three planes is a corner, and there are no others. */
static void assert_corners_are_crossings(const Region *region)
{
    const int n = problem_n_constraints(region->problem);
    g_autofree bool *is_found = g_new0(bool, region->points->len + 1);
    for (int code = 0; code < n * n * n; code++) {
        const int planes[3] = {code % n, code / n % n, code / n / n};
        if (planes[0] >= planes[1] || planes[1] >= planes[2])
            continue;
        g_autoptr(Vector) point = solid_crossing(region->problem, planes);
        if (!point || !problem_is_feasible_at(region->problem, point))
            continue;
        const int corner = region_find_corner(region, point);
        g_assert_cmpint(corner, !=, NONE);
        for (int k = 0; k < 3; k++)
            g_assert_true(generator_is_tight(region_point(region, corner), planes[k]));
        is_found[corner] = true;
    }
    for (int k = 0; k < region_n_corners(region); k++)
        g_assert_true(is_found[k]);
}

static bool has_edge(const Solid *solid, int a, int b)
{
    for (guint k = 0; k < solid->edges->len; k++) {
        const SolidEdge *edge = solid_edge(solid, k);
        if (MIN(edge->from, edge->to) == MIN(a, b) && MAX(edge->from, edge->to) == MAX(a, b))
            return true;
    }
    return false;
}

static void assert_faces_follow_edges(const Solid *solid)
{
    for (guint f = 0; f < solid->faces->len; f++) {
        const GArray *corners = solid_face(solid, f)->corners;
        for (guint k = solid_face(solid, f)->is_bounded ? 0 : 1; k < corners->len; k++)
            g_assert_true(
                has_edge(solid, g_array_index(corners, int, k),
                         g_array_index(corners, int, (k + corners->len - 1) % corners->len)));
    }
}

/* Counting the region itself among its faces, the alternating sum is 1 if it is bounded, and 0 if
 * it is endless and has a corner. So a bounded solid has V − E + F = 2. */
static void assert_euler(const Region *region, const Solid *solid)
{
    const int sum = region_n_corners(region) - (int)solid->edges->len + (int)solid->faces->len -
                    (region->dimension == 3);
    g_assert_cmpint(sum, ==, region_is_bounded(region));
}

static void test_random_solids(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    int by_dimension[4] = {0};
    int n_bounded = 0;
    for (int round = 0; round < 2500; round++) {
        g_autofree char *rows =
            random_problem_text(random, 3, round % 7, (NumberKind)(round / 7 % N_NUMBER_KINDS));
        g_autofree char *text = g_strconcat(rows, round % 3 ? "" : "\n-2 <= x1, x2, x3 <= 2", NULL);
        g_autoptr(Study) study = study_in_space(text);
        const Region *region = study->picture->region;
        assert_corners_are_crossings(region);
        if (region_n_corners(region) == 0)
            continue;
        assert_euler(region, study->picture->solid);
        assert_faces_follow_edges(study->picture->solid);
        by_dimension[region->dimension]++;
        n_bounded += region->dimension == 3 && region_is_bounded(region);
    }
    for (int dimension = 0; dimension <= 3; dimension++)
        g_assert_cmpint(by_dimension[dimension], >, 5);
    g_assert_cmpint(MIN(n_bounded, by_dimension[3] - n_bounded), >, 100);
}

static void test_dantzig_visits_every_corner(void)
{
    g_autofree char *text = klee_minty_text(3);
    g_autoptr(Study) study = study_text(text);
    const Picture *picture = study->picture;
    g_autoptr(SimplexRun) simplex =
        simplex_run_new(study, &(RunRequest){.walk.rule = RULE_DANTZIG}, NULL);
    unsigned visited = 0;
    for (int k = 0, last = NONE; k < walk_length(simplex->route.walk); k++) {
        const int corner = region_find_corner(picture->region, simplex->route.path->pdata[k]);
        g_assert_true(last == NONE || has_edge(picture->solid, last, corner));
        visited |= 1U << corner;
        last = corner;
    }
    g_assert_cmphex(visited, ==, 0xFF);
}

/* The projection holds that of every corner and direction, and each of its corners is one of those.
 */
static void assert_projection_is_exact(const Region *region, const Problem *projection, Axes axes)
{
    g_autoptr(Region) projected = region_new(projection, NULL, NULL);
    g_autoptr(GPtrArray) directions = region_directions(region);
    g_autofree bool *is_found = g_new0(bool, projected->points->len + 1);
    g_assert_cmpint(projected->dimension < 0, ==, region->dimension < 0);
    for (int k = 0; k < (int)region->points->len; k++) {
        g_autoptr(Vector) point = vector_on_axes(axes, region_point(region, k)->at);
        g_assert_true(problem_is_feasible_at(projection, point));
        is_found[region_find_corner(projected, point) + 1] = true;
    }
    for (guint k = 0; k < directions->len; k++) {
        g_autoptr(Vector) direction = vector_on_axes(axes, directions->pdata[k]);
        for (int i = 0; i < problem_n_constraints(projection); i++)
            g_assert_true(
                constraint_allows_direction(problem_constraint(projection, i), direction));
    }
    for (int k = 0; k < region_n_corners(projected); k++)
        g_assert_true(is_found[k + 1]);
    if (region_is_bounded(region))
        g_assert_true(region_is_bounded(projected));
}

static void test_random_projections(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);
    for (int round = 0; round < 600; round++) {
        g_autofree char *text = random_problem_text(random, 4 + round % 2, 1 + round % 5,
                                                    (NumberKind)(round / 5 % N_NUMBER_KINDS));
        g_autoptr(Problem) problem = read_problem(text);
        const Axes axes = {{round % 4, (round + 1 + round % 3) % 4, NONE}};
        g_autoptr(Region) region = region_new(problem, NULL, NULL);
        g_autoptr(Problem) projection = projected_region_new(problem, axes, NULL);
        assert_projection_is_exact(region, projection, axes);
    }
}

static void test_projected_axes(void)
{
    g_autoptr(Problem) problem = read_problem("max b + d - a - c; 0 <= a, b, c, d <= 1");
    g_autoptr(Study) suggested = study_new(problem, (Axes){{NONE, NONE, NONE}, true}, NULL, NULL);
    g_assert_true(axes_equal(suggested->projected_axes, (Axes){{1, 3, NONE}}));
    g_autoptr(Study) twice = study_new(problem, (Axes){{2, 2, NONE}, true}, NULL, NULL);
    g_assert_true(axes_equal(twice->projected_axes, (Axes){{2, 1, NONE}}));
}

static void test_decisions_are_the_axes(void)
{
    g_autoptr(Study) study =
        study_text("max x + y + z; 2x + y + s = 4; x + 2z + t = 8; x, y, z, s, t >= 0");
    for (int k = 0; k < 3; k++)
        g_assert_cmpint(
            *problem_variable(study->problem, study->picture->projection->axes.of[k])->name, ==,
            'x' + k);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solid/counts", test_counts);
    g_test_add_func("/solid/random", test_random_solids);
    g_test_add_func("/solid/klee-minty", test_dantzig_visits_every_corner);
    g_test_add_func("/solid/projections", test_random_projections);
    g_test_add_func("/solid/projected-axes", test_projected_axes);
    g_test_add_func("/solid/axes", test_decisions_are_the_axes);
    return g_test_run();
}
