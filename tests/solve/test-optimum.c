/* Branch and cut is held against trying every integer point, on problems that mislead doubles. */
#include "bench/coursework.h"
#include "formats/format.h"
#include "model/discrete.h"
#include "solve/branch-and-cut/optimum.h"
#include "support/support.h"

typedef enum {
    TRAP_NONE,
    TRAP_BIG_M,
    TRAP_PARALLEL_ROWS,
    TRAP_CLOSE_OPTIMA,
    TRAP_LONG_NUMBERS,
    TRAP_MANY_BINARIES, /* enough for cuts, dives and restarts */
    N_TRAPS,
} Trap;

/* x1 and on are integer, from `low` to `high`. Any after them are continuous. */
typedef struct {
    GRand *random;
    Trap trap;
    int n_integers;
    int n_variables;
    int low;
    int high;
} Recipe;

static int draw(const Recipe *recipe, int low, int high)
{
    return g_rand_int_range(recipe->random, low, high + 1);
}

static void append_objective(GString *text, const Recipe *recipe)
{
    g_string_append(text, draw(recipe, 0, 1) ? "max 0" : "min 1/3");
    for (int j = 1; j <= recipe->n_variables; j++) {
        if (recipe->trap == TRAP_CLOSE_OPTIMA)
            g_string_append_printf(text, " + (%d + (%d) * 1e-12) x%d", draw(recipe, -1, 2),
                                   draw(recipe, -2, 2), j);
        else if (recipe->trap == TRAP_LONG_NUMBERS)
            g_string_append_printf(text, " + (%de%d + (%d)) x%d", draw(recipe, -1, 2),
                                   draw(recipe, 3, 4) * 6, draw(recipe, -2, 2), j);
        else
            g_string_append_printf(text, " + (%d) x%d",
                                   recipe->trap == TRAP_MANY_BINARIES ? draw(recipe, -30, 30)
                                                                      : draw(recipe, -4, 6),
                                   j);
    }
}

/* The terms are the same for one seed, but for the last one's error. */
static void append_terms(GString *text, const Recipe *recipe, guint32 seed, int error)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    const int most = recipe->trap == TRAP_MANY_BINARIES ? 20 : 6;
    g_string_append(text, "\n0");
    for (int j = 1; j <= recipe->n_variables; j++)
        g_string_append_printf(text, " + (%d) x%d", g_rand_int_range(random, -most / 2, most), j);
    g_string_append_printf(text, " + (%de-%d) x%d", error,
                           recipe->trap == TRAP_LONG_NUMBERS ? draw(recipe, 15, 45)
                                                             : draw(recipe, 7, 13),
                           draw(recipe, 1, recipe->n_variables));
}

static void append_rows(GString *text, const Recipe *recipe)
{
    const guint32 seed = g_rand_int(recipe->random);
    const int rhs = recipe->trap == TRAP_MANY_BINARIES ? draw(recipe, 5, 40) : draw(recipe, -2, 9);
    const bool is_off = recipe->trap == TRAP_PARALLEL_ROWS || recipe->trap == TRAP_LONG_NUMBERS;
    append_terms(text, recipe, seed, is_off ? draw(recipe, -1, 1) : 0);
    if (recipe->trap == TRAP_BIG_M && draw(recipe, 0, 2) > 0) {
        const int big = draw(recipe, 0, 1) ? 1000000000 : -1000000000;
        g_string_append_printf(text, " + (%d) x%d <= %d", big, draw(recipe, 1, recipe->n_integers),
                               rhs - 4 + MAX(big, 0));
        return;
    }
    g_string_append_printf(text, " %s %d", draw(recipe, 0, 9) > 0 ? "<=" : "=", rhs);
    if (recipe->trap == TRAP_PARALLEL_ROWS) {
        append_terms(text, recipe, seed, draw(recipe, -1, 1));
        g_string_append_printf(text, " %s %d", draw(recipe, 0, 2) > 0 ? "<=" : ">=", rhs);
    }
}

static char *random_text(const Recipe *recipe)
{
    GString *text = g_string_new(NULL);
    append_objective(text, recipe);
    for (int i = draw(recipe, 1, 3); i > 0; i--)
        append_rows(text, recipe);
    for (int j = 1; j <= recipe->n_integers; j++)
        g_string_append_printf(text, "\nx%d integer", j);
    g_string_append(text, draw(recipe, 0, 1) ? "\nbounds" : "");
    for (int j = 1; j <= recipe->n_integers; j++)
        g_string_append_printf(text, "\n%d <= x%d <= %d", recipe->low, j, recipe->high);
    for (int j = recipe->n_integers + 1; j <= recipe->n_variables; j++)
        g_string_append_printf(text, draw(recipe, 0, 1) ? "\nx%d >= 0" : "\n-0.1 <= x%d <= 7/3", j);
    return g_string_free(text, FALSE);
}

/* With the integer variables as they are in the point. Returns NULL if no point is feasible. */
static Solution *solve_rest(const Problem *problem, const Vector *point, int n_integers)
{
    g_autoptr(Problem) rest = problem_copy(problem);
    for (int j = 0; j < n_integers; j++)
        problem_add_constraint(rest, constraint_new(CONSTRAINT_BOUND, sparse_new_unit(j),
                                                    RELATION_EQUAL, point->at[j]));
    g_autoptr(Solution) solution = solution_new(rest, NULL, NULL);
    return solution->status == STATUS_INFEASIBLE ? NULL : g_steal_pointer(&solution);
}

static void take_if_best(Standing *best, const Vector *point, bool is_unique)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, best->problem, point);
    const int gain = best->point ? problem_sense_sign(best->problem) *
                                       rational_compare(value, best->objective.number)
                                 : 1;
    if (gain > 0)
        standing_set_point(best, point, NULL);
    if (gain >= 0)
        best->tie = gain > 0 && is_unique ? TIE_NONE : TIE_FOUND;
}

static Standing *enumerate(const Problem *problem, const Recipe *recipe)
{
    const int width = recipe->high - recipe->low + 1;
    Standing *best = standing_new(problem, 1);
    g_autoptr(Vector) point = vector_new(recipe->n_variables);
    for (int code = 0;; code++) {
        int rest = code;
        for (int j = 0; j < recipe->n_integers; j++, rest /= width)
            mpq_set_si(point->at[j], recipe->low + rest % width, 1);
        if (rest > 0)
            break;
        g_autoptr(Solution) mixed = recipe->n_integers < recipe->n_variables
                                        ? solve_rest(problem, point, recipe->n_integers)
                                        : NULL;
        if (mixed && mixed->status == STATUS_UNBOUNDED) {
            standing_set_point(best, mixed->certificate->point, mixed->certificate->ray);
            break;
        }
        if (mixed || problem_accepts(problem, point))
            take_if_best(best, mixed ? mixed->certificate->point : point,
                         !mixed || mixed->is_unique);
    }
    return best;
}

/* However early it stops, its point is no better than the optimum, and its bound no worse. */
static void assert_brackets(const Standing *standing, const Standing *truth)
{
    const int sense = problem_sense_sign(truth->problem);
    g_assert_true(!standing->point || truth->point);
    g_assert_true(standing->finding == FINDING_LIMIT ||
                  standing->finding == (Finding)truth->objective.status);
    if (truth->objective.status != STATUS_OPTIMAL)
        return;
    g_assert_cmpint(standing->bound.status, !=, STATUS_INFEASIBLE);
    g_assert_true(standing->bound.status == STATUS_UNBOUNDED ||
                  rational_compare(truth->objective.number, standing->bound.number) != sense);
    g_assert_true(standing->finding == FINDING_LIMIT ||
                  mpq_equal(standing->objective.number, truth->objective.number));
}

static void test_against_enumeration(const void *data)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(70 + GPOINTER_TO_INT(data));
    Recipe recipe = {random, GPOINTER_TO_INT(data)};
    const bool is_many = recipe.trap == TRAP_MANY_BINARIES;
    const int n_rounds = (is_many ? 150 : 700) * (g_test_thorough() ? 30 : 1);
    int n_optimal = 0;
    for (int round = 0; round < n_rounds; round++) {
        const bool is_mixed = round % 3 == 0;
        recipe.n_integers = is_many    ? (is_mixed ? 6 : 11)
                            : is_mixed ? draw(&recipe, 1, 2)
                                       : draw(&recipe, 3, 4);
        recipe.n_variables = recipe.n_integers + (is_mixed ? draw(&recipe, 1, 3) : 0);
        recipe.low = is_many ? 0 : draw(&recipe, -1, 0);
        recipe.high = is_many ? 1 : draw(&recipe, 1, 3);
        g_autofree char *text = random_text(&recipe);
        if (g_test_verbose())
            g_test_message("%s", text);
        g_autoptr(Problem) problem = read_problem(text);
        g_autoptr(Standing) truth = enumerate(problem, &recipe);
        g_autoptr(Standing) found = solve_integer(problem, LIMIT_NODES);
        g_assert_cmpint(found->finding, !=, FINDING_LIMIT);
        assert_brackets(found, truth);
        g_assert_true(found->finding != FINDING_OPTIMAL || found->tie == truth->tie);
        g_autoptr(Standing) early = optimum_find(problem, 1 + round % 4, NULL);
        assert_brackets(early, truth);
        n_optimal += found->finding == FINDING_OPTIMAL;
    }
    g_assert_cmpint(n_optimal, >, n_rounds / 3);
}

static Problem *coursework_problem(int kind)
{
    g_autofree char *text = coursework_text(kind, 1);
    g_autoptr(Diagnostic) mistake = NULL;
    g_autoptr(GPtrArray) notices = diagnostic_list_new();
    Format format = FORMAT_LPP;
    Problem *problem = format_read(text, "model.lp", &format, notices, &mistake);
    g_assert_null(mistake);
    return problem;
}

/* The optima are glpsol's. */
static void test_coursework(void)
{
    static const int optima[N_COURSEWORK_KINDS] = {1621,    49,   5,   52, 336,
                                                   -402968, 8872, -11, 0,  429};
    for (int kind = 0; kind < N_COURSEWORK_KINDS; kind++) {
        g_autoptr(Problem) problem = coursework_problem(kind);
        g_autoptr(Standing) found = optimum_find(problem, LIMIT_NODES, NULL);
        g_assert_cmpint(found->finding, ==, FINDING_OPTIMAL);
        g_assert_true(rational_equals_int(found->objective.number, optima[kind]));
    }
}

/* One node allows one solve: no cuts, no dives and no trials. */
static void test_node_limit_bounds_the_root(void)
{
    g_autoptr(Problem) problem = coursework_problem(1);
    Progress whole = {0};
    Progress root = {0};
    g_autoptr(Solution) relaxed = solution_new(problem, &whole, NULL);
    g_autoptr(Standing) found = optimum_find(problem, 1, &root);
    g_assert_cmpint(found->finding, ==, FINDING_LIMIT);
    g_assert_cmpint(found->n_nodes, ==, 1);
    g_assert_cmpint(root.pivots, <, 2 * whole.pivots);
    g_assert_cmpint(rational_compare(found->bound.number, relaxed->objective), >=, 0);
}

static void test_cancel(void)
{
    g_autoptr(Problem) problem = coursework_problem(1);
    g_autoptr(Standing) found = optimum_find(problem, LIMIT_NODES, &(Progress){.cancelled = true});
    g_assert_cmpint(found->finding, ==, FINDING_LIMIT);
    g_assert_null(found->point);
}

static void assert_optimum(const char *text, const char *value, Tie tie)
{
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(Standing) found = solve_integer(problem, LIMIT_NODES);
    g_assert_cmpint(found->finding, ==, FINDING_OPTIMAL);
    assert_number(found->objective.number, value);
    g_assert_cmpint(found->tie, ==, tie);
}

static void test_beyond_doubles(void)
{
    g_autoptr(Problem) crossed =
        read_problem("max x; y >= x + 1; x >= 0; x integer\nbounds\ny <= 1 - 1e-30");
    g_autoptr(Standing) none = optimum_find(crossed, LIMIT_NODES, NULL);
    g_assert_cmpint(none->finding, ==, FINDING_INFEASIBLE);
    assert_optimum("max x; 3x + y + z <= 1e17 + 1; y + 2z >= 1/2; x, y, z >= 0; x, y, z integer",
                   "33333333333333333", TIE_FOUND);
    assert_optimum("max x - 1e17; x + y <= 1e17 + 1.5; x <= 1e17 + 3; y >= 0; x integer", "1",
                   TIE_FOUND);
    assert_optimum("max 3x + 2y - 5e15; 2x + 3y - 5e15 <= 7; x, y, z integer; z <= y - x; z >= -4\n"
                   "bounds; 1e15 <= x <= 1e15 + 3; 1e15 <= y <= 1e15 + 3; z <= -3",
                   "9", TIE_FOUND);
    assert_optimum("max 1e18 x + 2y - z - 1e18; 1e18 x + 3y <= 1e18 + 7; z >= y - 1; x = 1; x, y, "
                   "z integer; y >= 0; z >= 0",
                   "3", TIE_NONE);
    assert_optimum("max x - 1e60; 2x <= 2e60 + 3; x integer", "1", TIE_NONE);
}

/* The first piece is endless, and has no integer point. */
static void test_piece_without_a_point(void)
{
    g_autoptr(Problem) problem = read_problem("max x + y; x, y, z, w integer\n"
                                              "either { x + y - 2z = 1; x - y - 2w = 0 } or { x + "
                                              "y - 2z = 3; x - y - 2w = 0 } or { 3x - 5y = 1 }");
    g_autoptr(Standing) found = optimum_find(problem, LIMIT_NODES, NULL);
    g_assert_cmpint(found->finding, ==, FINDING_UNBOUNDED);
}

int main(int argc, char **argv)
{
    static const char *const names[N_TRAPS] = {"plain",        "big-m",        "parallel-rows",
                                               "close-optima", "long-numbers", "many-binaries"};
    g_test_init(&argc, &argv, NULL);
    for (int trap = 0; trap < N_TRAPS; trap++) {
        g_autofree char *path = g_strconcat("/optimum/", names[trap], NULL);
        g_test_add_data_func(path, GINT_TO_POINTER(trap), test_against_enumeration);
    }
    g_test_add_func("/optimum/coursework", test_coursework);
    g_test_add_func("/optimum/node-limit", test_node_limit_bounds_the_root);
    g_test_add_func("/optimum/cancel", test_cancel);
    g_test_add_func("/optimum/beyond-doubles", test_beyond_doubles);
    g_test_add_func("/optimum/piece-without-a-point", test_piece_without_a_point);
    return g_test_run();
}
