/* Searches, hulls and cuts are held against visiting every lattice point of a small box. */
#include "geometry/convex-hull.h"
#include "language/fragment.h"
#include "language/writer.h"
#include "lenses/integer/cut-check.h"
#include "lenses/integer/cutting.h"
#include "lenses/integer/formulation.h"
#include "lenses/integer/hull.h"
#include "solve/integer/search.h"
#include "support/support.h"

enum {
    REACH = 3
};

static void append_row(GString *text, GRand *random, int n_variables)
{
    static const char *const relations[] = {"<=", "<=", "<=", "<=", "<=", "<=", ">=", ">=", "="};
    for (int j = 1; j <= n_variables; j++)
        g_string_append_printf(text, " + (%d/%d) x%d", g_rand_int_range(random, -5, 8),
                               g_rand_int_range(random, 0, 6) ? 1 : 2, j);
    const char *relation = relations[g_rand_int_range(random, 0, G_N_ELEMENTS(relations))];
    g_string_append_printf(text, " %s %d/%d", relation,
                           g_rand_int_range(random, *relation == '<' ? -2 : -12, 16),
                           g_rand_int_range(random, 1, 4));
}

/* Every variable stays within REACH of 0, by bounds, by rows, or by being binary. */
static char *random_text(GRand *random, bool is_mixed, bool has_union)
{
    const int n_variables = g_rand_int_range(random, 1 + is_mixed, 4);
    GString *text = g_string_new(g_rand_boolean(random) ? "max 1/2" : "min 0");
    for (int j = 1; j <= n_variables; j++)
        g_string_append_printf(text, " + (%d/%d) x%d", g_rand_int_range(random, -3, 5),
                               g_rand_int_range(random, 1, 3), j);
    for (int i = g_rand_int_range(random, 0, 4); i > 0; i--)
        append_row(g_string_append_c(text, '\n'), random, n_variables);
    for (int u = has_union ? g_rand_int_range(random, 1, 3) : 0; u > 0; u--) {
        for (int b = 0, count = g_rand_int_range(random, 2, 4); b < count; b++) {
            append_row(g_string_append(text, b == 0 ? "\neither {" : " or {"), random, n_variables);
            g_string_append(text, g_rand_boolean(random) ? "; x1 >= 0 }" : " }");
        }
    }
    g_autoptr(GString) bounds = g_string_new("\nbounds");
    for (int j = 1; j <= n_variables; j++) {
        const int kind = g_rand_int_range(random, 0, 6);
        const bool is_integer = !is_mixed || j < n_variables;
        if (is_integer)
            g_string_append_printf(text, "\nx%d %s", j, kind == 0 ? "binary" : "integer");
        if (kind < 3)
            g_string_append_printf(text, "\nx%d >= %d; 2 x%d <= 7", j, kind == 1 ? -REACH : 0, j);
        else
            g_string_append_printf(bounds, "\n%s <= x%d <= %d", kind == 3 ? "-2.5" : "-1", j,
                                   REACH);
    }
    return g_string_free(g_string_append(text, bounds->str), FALSE);
}

static void add_corners_at(GPtrArray *points, const Problem *problem, const Vector *lattice_point)
{
    g_autoptr(GPtrArray) pieces = problem_pieces(problem);
    for (guint k = 0; k < pieces->len; k++) {
        for (int j = 0; j + 1 < lattice_point->length; j++)
            problem_add_constraint(pieces->pdata[k],
                                   constraint_new(CONSTRAINT_ROW, sparse_new_unit(j),
                                                  RELATION_EQUAL, lattice_point->at[j]));
        g_autoptr(Region) segment = region_new(pieces->pdata[k], NULL, NULL);
        for (int c = 0; c < region_n_corners(segment); c++)
            g_ptr_array_add(points, vector_copy(region_point(segment, c)->at));
    }
}

/* The feasible lattice points; in a mixed problem, the ends of the feasible segments. */
static GPtrArray *enumerate(const Problem *problem)
{
    const int n_variables = problem_n_variables(problem);
    const int n_integers = n_variables - !problem_is_integer(problem, n_variables - 1);
    GPtrArray *points = vector_list_new();
    g_autoptr(Vector) point = vector_new(n_variables);
    for (int code = 0, rest = 0; rest == 0; code++) {
        rest = code;
        for (int j = 0; j < n_integers; j++, rest /= 2 * REACH + 1)
            mpq_set_si(point->at[j], rest % (2 * REACH + 1) - REACH, 1);
        if (rest == 0 && n_integers < n_variables)
            add_corners_at(points, problem, point);
        else if (rest == 0 && problem_accepts(problem, point))
            g_ptr_array_add(points, vector_copy(point));
    }
    return points;
}

static void assert_finds_best(const Standing *best, const GPtrArray *points)
{
    const Problem *problem = best->problem;
    g_assert_cmpint(best->finding, ==, points->len > 0 ? FINDING_OPTIMAL : FINDING_INFEASIBLE);
    if (!best->point)
        return;
    g_assert_true(problem_accepts(problem, best->point));
    g_auto(mpq_t) value = RATIONAL_ZERO;
    bool is_tied = false;
    for (guint k = 0; k < points->len; k++) {
        problem_objective_at(value, problem, points->pdata[k]);
        g_assert_cmpint(rational_compare(value, best->objective.number), !=,
                        problem_sense_sign(problem));
        is_tied = is_tied || (mpq_equal(value, best->objective.number) &&
                              vector_compare(points->pdata[k], best->point) != 0);
    }
    g_assert_cmpint(best->tie, !=, is_tied ? TIE_NONE : TIE_FOUND);
}

static void check_searches(const Problem *problem, const GPtrArray *points)
{
    g_autoptr(Standing) solved = solve_integer(problem, LIMIT_NODES);
    assert_finds_best(solved, points);
    g_assert_true(points->len == 0 || solved->tie != TIE_UNKNOWN);
    g_autoptr(Solution) relaxed = solution_new(problem, NULL, NULL);
    for (Order order = 0; order < ORDER_CHOSEN; order++) {
        g_autoptr(Search) tree =
            search_new(problem, &(SearchOptions){order, LIMIT_NODES, NULL, relaxed->basis}, NULL);
        g_autoptr(Standing) standing = search_standing(tree, problem);
        assert_finds_best(standing, points);
    }
}

static void check_hull(const Problem *problem, const GPtrArray *points)
{
    g_autoptr(Region) relaxation = region_new(problem, NULL, NULL);
    g_autoptr(Region) hull = hull_new(relaxation, NULL);
    g_assert_true(region_is_bounded(hull));
    for (guint k = 0; k < points->len; k++)
        g_assert_true(problem_is_feasible_at(hull->problem, points->pdata[k]));
    for (int k = 0; k < region_n_corners(hull); k++)
        g_assert_true(problem_accepts(problem, region_point(hull, k)->at));
}

static int check_cuts(const Problem *problem, const GPtrArray *points, GRand *random)
{
    g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(int));
    for (int k = g_rand_int_range(random, 0, 4); k > 0; k--) {
        const int column = g_rand_int_range(random, 0, 9);
        g_array_append_val(sources, column);
    }
    g_autoptr(Cutting) cutting = cutting_new(problem, sources, NULL);
    int n_cuts = 0;
    for (int r = 0; r < (int)cutting->rounds->len; r++) {
        const Round *round = cutting_round(cutting, r);
        n_cuts += round->cut != NULL;
        g_assert_true(!round->cut || !constraint_holds(round->cut->constraint, round->point));
        for (guint k = 0; round->cut && k < points->len; k++)
            g_assert_true(constraint_holds(round->cut->constraint, points->pdata[k]));
    }
    g_autoptr(Standing) search = optimum_find(problem, LIMIT_NODES, NULL);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    g_assert_true(cutting->end != CUTTING_INFEASIBLE || points->len == 0);
    if (cutting->end == CUTTING_INTEGRAL) {
        problem_objective_at(value, problem, cutting_round(cutting, n_cuts)->point);
        g_assert_true(mpq_equal(value, search->objective.number));
    }
    return n_cuts;
}

static void verify_cut_check(const Problem *problem, const GPtrArray *points, GRand *random)
{
    g_autoptr(GString) text = g_string_new(NULL);
    append_row(text, random, problem_n_variables(problem));
    g_autoptr(Problem) typed = read_problem(text->str);
    const Constraint *cut = problem_constraint(typed, 0);
    g_autoptr(CutCheck) check = cut_check_new(problem, cut, NULL);
    bool keeps_all = true;
    for (guint k = 0; k < points->len; k++)
        keeps_all = keeps_all && constraint_holds(cut, points->pdata[k]);
    g_assert_cmpint(check->validity, ==, keeps_all ? CUT_VALID : CUT_INVALID);
    g_assert_true(keeps_all || (problem_accepts(problem, check->witness) &&
                                !constraint_holds(cut, check->witness)));
}

static void check_formulation(const Problem *problem)
{
    g_autoptr(Formulation) formulation = formulation_new(problem, NULL);
    g_autofree char *text = lpp_write(formulation->problem);
    g_autoptr(Problem) mixed = read_problem(text);
    g_autoptr(Standing) direct = optimum_find(problem, LIMIT_NODES, NULL);
    g_autoptr(Standing) through = optimum_find(mixed, LIMIT_NODES, NULL);
    g_assert_cmpint(through->finding, ==, direct->finding);
    g_assert_true(!direct->point || mpq_equal(direct->objective.number, through->objective.number));
}

static void test_random(const void *data)
{
    const bool is_mixed = GPOINTER_TO_INT(data) & 1;
    const bool has_union = GPOINTER_TO_INT(data) & 2;
    g_autoptr(GRand) random = g_rand_new_with_seed(60 + GPOINTER_TO_INT(data));
    int n_empty = 0;
    int n_cuts = 0;
    for (int round = 0; round < (g_test_thorough() ? 4000 : has_union ? 100 : 250); round++) {
        g_autofree char *text = random_text(random, is_mixed, has_union);
        if (g_test_verbose())
            g_test_message("%s", text);
        g_autoptr(Problem) problem = read_problem(text);
        g_autoptr(GPtrArray) points = enumerate(problem);
        check_searches(problem, points);
        check_hull(problem, points);
        verify_cut_check(problem, points, random);
        if (has_union)
            check_formulation(problem);
        else
            n_cuts += check_cuts(problem, points, random);
        n_empty += points->len == 0;
    }
    g_assert_cmpint(n_empty, >, 5);
    g_assert_true(has_union || n_cuts > 50);
}

static char *describe_rows(const Problem *problem)
{
    char *description = describe_problem(problem);
    *strstr(description, " | x integer") = '\0';
    return description;
}

static void assert_hull(const char *text, const char *expected)
{
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(Region) relaxation = region_new(problem, NULL, NULL);
    g_autoptr(Region) hull = hull_new(relaxation, NULL);
    g_autofree char *description = describe_rows(hull->problem);
    g_assert_cmpstr(description, ==, expected);
}

static void test_endless_hulls(void)
{
    assert_hull("2x + 2y >= 3; x, y >= 0; x, y integer", "y ≥ 0 | x ≥ 0 | x + y ≥ 2");
    assert_hull("1 <= 2x - 2y <= 5; x, y integer", "x − y ≤ 2 | −x + y ≤ −1");
    assert_hull("2x - 2y = 1; x, y integer", "0 ≤ −1");
    assert_hull("2x >= 1; y >= x; x integer", "x − y ≤ 0 | x ≥ 1");
    assert_hull("2x + 2y + 2z >= 1; x, y, z >= 0; x, y, z integer",
                "z ≥ 0 | y ≥ 0 | x ≥ 0 | x + y + z ≥ 1");
}

/* Wide triangles, whose hull is also that of the top point of each column. */
static void test_wide_hulls(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(65);
    for (int round = 0; round < 40; round++) {
        const int a = g_rand_int_range(random, 1000, 100000);
        const int b = g_rand_int_range(random, 1, 100000);
        const int c = g_rand_int_range(random, 0, 300 * a);
        g_autofree char *text =
            g_strdup_printf("%d x + %d y <= %d; x, y >= 0; x, y integer", a, b, c);
        g_autoptr(Problem) problem = read_problem(text);
        g_autoptr(GPtrArray) tops = vector_list_new();
        for (int k = 0; k <= 2 * (c / a) + 1; k++) {
            Vector *point = vector_new(2);
            mpq_set_si(point->at[0], k / 2, 1);
            mpq_set_si(point->at[1], k % 2 * ((c - k / 2 * a) / b), 1);
            g_ptr_array_add(tops, point);
        }
        g_autoptr(GPtrArray) no_rays = vector_list_new();
        g_autoptr(Problem) expected = convex_hull_new(problem, tops, no_rays, NULL);
        g_autofree char *description = describe_rows(expected);
        assert_hull(text, description);
    }
}

static void assert_finding(const char *text, Finding finding, const char *value)
{
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(Standing) search = solve_integer(problem, 300);
    g_assert_cmpint(search->finding, ==, finding);
    if (value)
        assert_number(search->objective.number, value);
}

static void test_searches_that_may_not_end(void)
{
    assert_finding("max x; 2x - 2y = 1; x, y integer", FINDING_INFEASIBLE, NULL);
    assert_finding("max x; 1 <= 3x - 3y + 6z <= 2; x, y, z integer", FINDING_INFEASIBLE, NULL);
    assert_finding("max x; 3x - 5y + 7z = 1; x, y, z >= 0; x, y, z integer", FINDING_UNBOUNDED,
                   NULL);
    assert_finding("max x; x + y - 2z = 1; x - y - 2w = 0; x, y, z, w integer", FINDING_LIMIT,
                   NULL);
    assert_finding("max x; either { x <= 1 } or { x <= 5, y >= 2 }", FINDING_OPTIMAL, "5");
    assert_finding("max x; either { x <= 1 } or { y >= 2 }", FINDING_UNBOUNDED, NULL);
    assert_finding("min x; 1000003 x - 999983 y = 1; x, y >= 0; x, y integer", FINDING_OPTIMAL,
                   "649989");
}

static void test_missing_bound(void)
{
    g_autoptr(Problem) problem =
        read_problem("max y; either { near: x <= 1 } or { x >= 3 }; x >= 0");
    g_autoptr(Formulation) formulation = formulation_new(problem, NULL);
    g_assert_null(formulation->problem);
    g_assert_cmpstr(formulation->unlimited->name, ==, "near");
    g_assert_true(formulation->is_above);
}

/* Read as 2x + 3y ≤ 15 it would be judged valid, though as typed it removes (0, 5). */
static void test_strict_cut(void)
{
    g_autoptr(Problem) problem = read_problem("max x; 5x + 9y <= 45; x, y >= 0; x, y integer");
    g_autoptr(GError) error = NULL;
    g_assert_null(fragment_read_row(problem, "2x + 3y < 15", &error));
    assert_contains(error->message, "Write <= or >=");
}

/* Two vans leave a depot, which is stop 0, and between them call once at every other stop. */
enum {
    N_STOPS = 6,
    N_VANS = 2,
    MOST_CALLS = 3, /* for one van */
};

typedef struct {
    int lengths[N_STOPS][N_STOPS];
} Roads;

static void append_arc(GString *text, int factor, int from, int to, int van)
{
    if (from != to)
        g_string_append_printf(text, " %+d x%d", factor, (from * N_STOPS + to) * N_VANS + van);
}

/* A van leaves each stop as often as it arrives. One of these equations follows from the others. */
static void append_van_rows(GString *text, int van)
{
    for (int stop = 0; stop < N_STOPS; stop++) {
        for (int other = 0; other < N_STOPS; other++) {
            append_arc(text, 1, other, stop, van);
            append_arc(text, -1, stop, other, van);
        }
        g_string_append(text, " = 0\n");
    }
    for (int stop = 1; stop < N_STOPS; stop++)
        append_arc(text, 1, 0, stop, van);
    g_string_append(text, " <= 1\n");
    for (int arc = 0; arc < N_STOPS * N_STOPS; arc++)
        append_arc(text, 1, arc / N_STOPS, arc % N_STOPS, van);
    g_string_append_printf(text, " <= %d\n", MOST_CALLS + 1);
}

/* One van arrives, and the stops after this one have a later turn u, so no simplex skips the depot.
 */
static void append_stop_rows(GString *text, int stop)
{
    for (int k = 0; k < N_STOPS * N_VANS; k++)
        append_arc(text, 1, k / N_VANS, stop, k % N_VANS);
    g_string_append_printf(text, " = 1\nu%d >= 0\n", stop);
    for (int next = 1; next < N_STOPS; next++) {
        for (int van = 0; van < N_VANS; van++)
            append_arc(text, 1000, stop, next, van);
        if (next != stop)
            g_string_append_printf(text, " + u%d - u%d <= 999\n", stop, next);
    }
}

static char *routing_text(const Roads *roads)
{
    GString *text = g_string_new("min");
    g_autoptr(GString) kinds = g_string_new(NULL);
    for (int k = 0; k < N_STOPS * N_STOPS * N_VANS; k++) {
        const int from = k / N_VANS / N_STOPS;
        const int to = k / N_VANS % N_STOPS;
        append_arc(text, roads->lengths[from][to], from, to, k % N_VANS);
        if (from != to)
            g_string_append_printf(kinds, "x%d binary\n", k);
    }
    g_string_append_c(text, '\n');
    for (int stop = 1; stop < N_STOPS; stop++)
        append_stop_rows(text, stop);
    for (int van = 0; van < N_VANS; van++)
        append_van_rows(text, van);
    return g_string_free(g_string_append(text, kinds->str), FALSE);
}

/* The shortest way to serve the set of stops that are left, by trying every order. */
static int shortest_rest(const Roads *roads, int here, unsigned left, int n_calls, int van)
{
    const int home = roads->lengths[here][0];
    int best = left == 0 ? home : G_MAXINT / 2;
    if (left != 0 && van + 1 < N_VANS)
        best = home + shortest_rest(roads, 0, left, 0, van + 1);
    for (int next = 1; next < N_STOPS && n_calls < MOST_CALLS; next++) {
        if (!(left >> next & 1))
            continue;
        const int rest = shortest_rest(roads, next, left & ~(1U << next), n_calls + 1, van);
        best = MIN(best, roads->lengths[here][next] + rest);
    }
    return best;
}

/* In doubles, the row of a redundant equation has entries such as 10⁻³⁶, which are no pivots. */
static void test_routing(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    Roads roads = {0};
    for (int from = 0; from < N_STOPS; from++)
        for (int to = 0; to < from; to++)
            roads.lengths[from][to] = roads.lengths[to][from] = g_rand_int_range(random, 5, 99);
    g_autofree char *text = routing_text(&roads);
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(Standing) search = solve_integer(problem, LIMIT_NODES);
    g_assert_cmpint(search->finding, ==, FINDING_OPTIMAL);
    g_assert_true(rational_equals_int(search->objective.number,
                                      shortest_rest(&roads, 0, (1U << N_STOPS) - 2, 0, 0)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/integer/pure", GINT_TO_POINTER(0), test_random);
    g_test_add_data_func("/integer/mixed", GINT_TO_POINTER(1), test_random);
    g_test_add_data_func("/integer/pure-unions", GINT_TO_POINTER(2), test_random);
    g_test_add_data_func("/integer/mixed-unions", GINT_TO_POINTER(3), test_random);
    g_test_add_func("/integer/endless-hulls", test_endless_hulls);
    g_test_add_func("/integer/wide-hulls", test_wide_hulls);
    g_test_add_func("/integer/may-not-end", test_searches_that_may_not_end);
    g_test_add_func("/integer/missing-bound", test_missing_bound);
    g_test_add_func("/integer/strict-cut", test_strict_cut);
    g_test_add_func("/integer/routing", test_routing);
    return g_test_run();
}
