#include "lenses/simplex/step-words.h"
#include "support/support.h"
#include "text/region-words.h"
#include "text/solution-words.h"

static const char WORKSHOP[] =
    "max 30 x + 40 y; wood: x + 2 y <= 16; hours: 3 x + 2 y <= 24; seats: x <= 7; x, y >= 0";

static void assert_decimal(const char *fraction, const char *expected)
{
    g_autoptr(Typeset) set = typeset_new(NULL, (TypesetOptions){.decimals = true});
    g_auto(mpq_t) number = RATIONAL_ZERO;
    mpq_set_str(number, fraction, 10);
    g_assert_cmpstr(typeset_equals(set, "z", number), ==, expected);
}

static void test_decimals(void)
{
    assert_decimal("40/3", "z ≈ 13.333");
    assert_decimal("-8/5", "z = −1.6");
    assert_decimal("-2/30000000", "z ≈ −0.000000066667");
    assert_decimal("12345678901/7", "z ≈ 1763668414");
    assert_decimal("2999999/3000000", "z ≈ 1");
    assert_decimal("0", "z = 0");
}

static void test_added_names_avoid_the_users(void)
{
    g_autoptr(Study) study =
        study_text("max s1 + a + w + z; s1 + a + w + z >= 1; s1 >= 0; a <= 0; bounds; w >= 2");
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    const char *names =
        typeset_join(set, typeset_objective_name(set), " ", typeset_auxiliary_name(set));
    for (int j = 0; j < study->solution->walk->form->n_columns; j++)
        names = typeset_join(set, names, " ", typeset_column(set, study->solution->walk->form, j));
    g_assert_cmpstr(names, ==, "f ω a′ s₁ w′ z⁺ z⁻ t₁");
}

static void test_tableau_text(void)
{
    g_autoptr(Study) study = study_text(WORKSHOP);
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    g_autoptr(Tableau) tableau = tableau_new(study->solution->walk, 1);
    g_autoptr(Table) table =
        table_of_step(set, tableau, (Notation){0}, marks_of(tableau, BEAT_WHOLE));
    g_autoptr(GString) text = g_string_new(NULL);
    table_print(table, text);
    g_assert_cmpstr(text->str, ==,
                    "  Basis │   x    y  s₁    s₂  s₃ │ RHS │ Ratio\n"
                    " ───────┼────────────────────────┼─────┼───────\n"
                    "  y     │   1/2  1   1/2   0   0 │   8 │    16\n"
                    "  s₂    │  [2]   0  −1     1   0 │   8 │     4\n"
                    "  s₃    │   1    0   0     0   1 │   7 │     7\n"
                    " ───────┼────────────────────────┼─────┼───────\n"
                    "  z     │ −10    0  20     0   0 │ 320 │\n");
}

static void test_proofs(void)
{
    g_autoptr(Study) study = study_text("x + y <= 5; y >= 7; x >= 0");
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    g_assert_cmpstr(words_proof(set, study->problem, study->solution->certificate), ==,
                    "(x + y ≤ 5) + (−y ≤ −7) + (−x ≤ 0) gives 0 ≤ −2, which is false.");
}

static void test_crossings(void)
{
    g_autoptr(Study) study = study_text("max x + y; x <= 2; y <= 2; x + 2y <= 6; x, y >= 0");
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    g_assert_cmpstr(
        words_crossing(set, study, (const int[]){0, 1, NONE}), ==,
        "(2, 2)    z = 4\nTight: c1, c2, c3\nOne basis: x, y, s₃\nDegenerate: 3 lines meet here");
    g_assert_cmpstr(
        words_crossing(set, study, (const int[]){2, 3, NONE}), ==,
        "(0, 3)    z = 3\nTight: c3, x ≥ 0\nBasis: y, s₁, s₂\nInfeasible: it breaks c2");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/report/decimals", test_decimals);
    g_test_add_func("/report/added-names", test_added_names_avoid_the_users);
    g_test_add_func("/report/tableau", test_tableau_text);
    g_test_add_func("/report/proofs", test_proofs);
    g_test_add_func("/report/crossings", test_crossings);

    return g_test_run();
}
