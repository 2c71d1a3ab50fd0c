#include "simplex/textbook/tableau.h"
#include "support/support.h"

static EqualityForm *random_form(GRand *random, NumberKind numbers)
{
    const int n_variables = g_rand_int_range(random, 1, 7);
    const int n_rows = g_rand_int_range(random, 0, 7);
    g_autofree char *text = random_problem_text(random, n_variables, n_rows, numbers);
    g_autoptr(Problem) problem = read_problem(text);
    return equality_form_new(problem);
}

static Walk *walk_text(const char *text, WalkOptions options)
{
    g_autoptr(Problem) problem = read_problem(text);
    g_autoptr(EqualityForm) form = equality_form_new(problem);
    return simplex_walk(form, &options, NULL);
}

static bool walks_equal(const Walk *a, const Walk *b)
{
    for (int k = 0; k < MIN(walk_length(a), walk_length(b)); k++)
        if (walk_step(a, k)->move != walk_step(b, k)->move ||
            walk_step(a, k)->entering != walk_step(b, k)->entering ||
            walk_step(a, k)->leaving != walk_step(b, k)->leaving)
            return false;
    return walk_length(a) == walk_length(b);
}

/* Careful doubles must make the very pivots that fractions make. Careless ones may stray, and
 * must be brought to the right verdict all the same. */
static void test_arithmetic(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    int n_strayed = 0;
    for (int round = 0; round < 4000; round++) {
        g_autoptr(EqualityForm) form =
            random_form(random, round % 3 ? NUMBERS_NASTY : NUMBERS_TINY);
        WalkOptions options = {.method = (Method)(round / N_RULES % N_METHODS),
                               .rule = (Rule)(round % N_RULES),
                               .escapes_cycles = true};
        g_autoptr(Walk) careful = simplex_walk(form, &options, NULL);
        options.arithmetic = ARITHMETIC_EXACT;
        g_autoptr(Walk) exact = simplex_walk(form, &options, NULL);
        options.arithmetic = ARITHMETIC_ROUNDED;
        g_autoptr(Walk) rounded = simplex_walk(form, &options, NULL);
        g_assert_true(walks_equal(careful, exact));
        g_assert_cmpint(walk_ending(rounded)->move, ==, walk_ending(exact)->move);
        n_strayed += !walks_equal(rounded, exact);
    }
    g_assert_cmpint(n_strayed, >, 20);
}

static const char BEALE[] = "max 3/4 a - 150 b + 1/50 c - 6 d\n"
                            "1/4 a - 60 b - 1/25 c + 9 d <= 0\n"
                            "1/2 a - 90 b - 1/50 c + 3 d <= 0\n"
                            "c <= 1; a, b, c, d >= 0";

static void test_cycling(void)
{
    g_autoptr(Walk) stuck = walk_text(BEALE, (WalkOptions){.rule = RULE_DANTZIG});
    g_assert_cmpint(walk_ending(stuck)->move, ==, MOVE_CYCLED);
    g_assert_cmpint(walk_length(stuck), ==, 7);
    g_assert_cmpint(walk_ending(stuck)->repeats, ==, 0);

    g_autoptr(Walk) freed = walk_text(BEALE, (WalkOptions){.escapes_cycles = true});
    g_assert_cmpint(walk_step(freed, 6)->rule, ==, RULE_BLAND);
    g_assert_cmpint(walk_ending(freed)->move, ==, MOVE_OPTIMAL);
    g_autoptr(Study) study = study_text(BEALE);
    assert_number(study->solution->objective, "1/20");
}

static void test_rules_choose_differently(void)
{
    /* b has the best rate, c the best gain, d the steepest edge, and a comes first. */
    const char *text = "max a + 9b + 2c + 5d; a <= 1; 9b <= 1; c <= 50; d <= 1; a, b, c, d >= 0";
    const int expected[N_RULES] = {
        [RULE_BLAND] = 0, [RULE_DANTZIG] = 1, [RULE_GREATEST] = 2, [RULE_STEEPEST] = 3};
    for (Rule rule = 0; rule < N_RULES; rule++) {
        g_autoptr(Walk) walk = walk_text(text, (WalkOptions){.rule = rule});
        g_assert_cmpint(walk_step(walk, 0)->entering, ==, expected[rule]);
    }
}

static void test_too_long(void)
{
    g_autofree char *cube = klee_minty_text(15);
    g_autoptr(Walk) walk = walk_text(cube, (WalkOptions){0});
    g_assert_cmpint(walk_length(walk), ==, LIMIT_STEPS);
    g_assert_cmpint(walk_ending(walk)->move, ==, MOVE_TOO_LONG);
}

static void test_phases(void)
{
    g_autoptr(Walk) direct =
        walk_text("max x; x - y >= 0; x + y >= -1; x <= 2; x, y >= 0", (WalkOptions){0});
    g_assert_cmpint(walk_step(direct, 0)->phase, ==, PHASE_TWO);

    g_autoptr(Walk) ready =
        walk_text("max a; a + b + c = 4; a - b + d = 1; a, b, c, d >= 0", (WalkOptions){0});
    g_assert_cmpint(walk_step(ready, 0)->phase, ==, PHASE_TWO);
    g_assert_cmpint(ready->first_basis[1], ==, 3);

    g_autoptr(Walk) twice = walk_text("max x; x + y = 4; 2x + 2y = 8; x, y >= 0", (WalkOptions){0});
    g_autoptr(Tableau) last = tableau_new(twice, walk_length(twice) - 1);
    g_assert_cmpint(walk_step(twice, 0)->phase, ==, PHASE_ONE);
    g_assert_false(tableau_drops_row(last, 0));
    g_assert_true(tableau_drops_row(last, 1));
    assert_number(last->objective.value, "4");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/walk/arithmetic", test_arithmetic);

    g_test_add_func("/walk/cycling", test_cycling);
    g_test_add_func("/walk/rules", test_rules_choose_differently);
    g_test_add_func("/walk/too-long", test_too_long);
    g_test_add_func("/walk/phases", test_phases);
    return g_test_run();
}
