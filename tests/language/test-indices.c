/* Families, named numbers, sets, sums and "for"; absolute values, maxima and minima. */
#include "language/diagnostic.h"
#include "lenses/sensitivity/json.h"
#include "lenses/simplex/form-words.h"
#include "support/support.h"

#include <string.h>

static void test_families(void)
{
    assert_reads("max x1 + x2\nx <= 1\nx integer",
                 "max x₁ + x₂ | c1: x₁ ≤ 1 | c2: x₂ ≤ 1 | x₁ integer | x₂ integer");
    assert_reads("x_j >= 0\nx1 + x2 <= 1", "x₁ ≥ 0 | x₂ ≥ 0 | c1: x₁ + x₂ ≤ 1");
    assert_reads("max x_11 + x_21\nx_ij integer", "max x₁₁ + x₂₁ | x₁₁ integer | x₂₁ integer");
    assert_reads("max x_A + x_B\ncap: 2x <= 3", "max x_A + x_B | cap1: 2x_A ≤ 3 | cap2: 2x_B ≤ 3");
    assert_reads("max x1 + x2 + y1 + y2\nx, y >= 0",
                 "max x₁ + x₂ + y₁ + y₂ | x₁ ≥ 0 | x₂ ≥ 0 | y₁ ≥ 0 | y₂ ≥ 0");
    assert_reads("max x1 + ... + x3\nx_2, …, x_n >= 0", "max x₁ + x₂ + x₃ | x₂ ≥ 0 | x₃ ≥ 0");
    assert_reads("max x1 + x3^+ - x_3^{-}\nx >= 0",
                 "max x₁ + x₃⁺ − x₃⁻ | x₁ ≥ 0 | x₃⁺ ≥ 0 | x₃⁻ ≥ 0");
    assert_reads("x2 + x4 + ... + x8 <= 1", "c1: x₂ + x₄ + x₆ + x₈ ≤ 1");
    assert_reads("x11 + ... + x31 <= 1", "c1: x₁₁ + x₂₁ + x₃₁ ≤ 1");
    assert_reads("max x1 + x2\nsum_j x_j = 1", "max x₁ + x₂ | c1: x₁ + x₂ = 1");
    /* A name that stands in the objective, or beside others, is a variable. */
    assert_reads("max x + x1 + x2\nx <= 1", "max x + x₁ + x₂ | c1: x ≤ 1");
    assert_reads("x + x1 + x2 <= 3\nx <= 1", "c1: x + x₁ + x₂ ≤ 3 | c2: x ≤ 1");
    assert_reads("x_r <= 1; x_s <= 2; x_t <= 3", "c1: x_r ≤ 1 | c2: x_s ≤ 2 | c3: x_t ≤ 3");
    g_assert_true(notices_of("max x1 + x2\nx_i <= y") & 1U << NOTICE_OWN_VARIABLE);
}

static void test_quantifiers(void)
{
    static const char *const rows[] = {"x[t] <= 4 for t in 1..2",
                                       "x_t <= 4 for t = 1, 2",
                                       "x_t <= 4 (t = 1, …, 2)",
                                       "x_{t} \\le 4, \\quad t=1,2",
                                       "x_t \\le 4 \\quad t = 1, \\ldots, 2",
                                       "x_t ≤ 4 ∀ t ∈ {1, 2}",
                                       "xt <= 4 for t = 1 to 2",
                                       "x[t] <= 4 for 1 <= t < 3",
                                       "for t in 1..2: x[t] <= 4",
                                       "x[t] <= 4\n  for t in 1..2",
                                       "x[t] <= 4 for t in 1..3 if t != 3",
                                       "x[t-1] <= 4 for t in 2..3",
                                       "x_{t+1} <= 4 for t in 0..1",
                                       "let T = {1, 2}\nx[t] <= 4 for t in T",
                                       "x[t] <= 4 for t in 1..n\nn = 2",
                                       "x_t <= 4 para t = 1, 2"};
    for (size_t k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *text = g_strconcat("max x1 + x2 + x3\n", rows[k], NULL);
        assert_reads(text, "max x₁ + x₂ + x₃ | c1: x₁ ≤ 4 | c2: x₂ ≤ 4");
    }
    assert_reads("max x1 + x2\nx_i >= 0 for all i, x1 + x2 <= 4",
                 "max x₁ + x₂ | x₁ ≥ 0 | x₂ ≥ 0 | c1: x₁ + x₂ ≤ 4");
    assert_reads("max x1 + x2\nx_j >= 0 and integer, j = 1, ..., n",
                 "max x₁ + x₂ | x₁ ≥ 0 | x₂ ≥ 0 | x₁ integer | x₂ integer");
    assert_reads("x[t] <= 1, z <= 3, y[t] <= t for t in 1..2",
                 "c1: x₁ ≤ 1 | c2: x₂ ≤ 1 | c3: z ≤ 3 | c4: y₁ ≤ 1 | c5: y₂ ≤ 2");
    assert_reads("r: x[i,j] <= 1 for i, j in 1..2 if i < j", "r1_2: x1_2 ≤ 1");
    assert_reads("x[k] <= 1 for k = 1, 3, ..., 5", "c1: x₁ ≤ 1 | c2: x₃ ≤ 1 | c3: x₅ ≤ 1");
    assert_reads("let u = (3, 4)\nx_j <= u_j for all j", "c1: x₁ ≤ 3 | c2: x₂ ≤ 4");
    const char *lacking = "max x1 + x2\nx_{t+1} >= x_t for all t";
    assert_reads(lacking, "max x₁ + x₂ | c1: −x₁ + x₂ ≥ 0");
    g_assert_true(notices_of(lacking) & 1U << NOTICE_ROWS_LEFT_OUT);
    g_assert_true(notices_of("x[t] <= 1 for t in 1..0\ny <= 1") & 1U << NOTICE_ROWS_LEFT_OUT);
    g_assert_true(notices_of("x <= 1 for each product") & 1U << NOTICE_REMARK);
}

static void test_sums(void)
{
    static const char *const sums[] = {"sum(j in 1..2) c[j] x[j]",
                                       "sum(j = 1..2) c_j x_j",
                                       "\\sum_{j=1}^{2} c_{j}x_{j}",
                                       "\\sum\\limits_{j=1}^n c_jx_j",
                                       "\\sum_j c_j x_j",
                                       "Σ c_j x_j",
                                       "∑_{j ∈ J} cj xj",
                                       "sum(c[j] * x[j] for j in 1..2)",
                                       "c1 x1 + c2 x2"};
    for (size_t k = 0; k < G_N_ELEMENTS(sums); k++) {
        g_autofree char *text = g_strconcat("let c = [3 4]\nmax ", sums[k], " + 1", NULL);
        assert_reads(text, "max 3x₁ + 4x₂ + 1");
    }
    assert_reads("max x11 + x12 + x21\n\\sum_j x_{ij} = 1 \\quad \\forall i",
                 "max x₁₁ + x₁₂ + x₂₁ | c1: x₁₁ + x₁₂ = 1 | c2: x₂₁ = 1");
    assert_reads(
        "\\sum_{j=1}^n a_{ij}x_{j} \\le b_i \\quad (i = 1, \\dots, m)\nA = [1 2; 3 4], b = (5, 6)",
        "c1: x₁ + 2x₂ ≤ 5 | c2: 3x₁ + 4x₂ ≤ 6");
    assert_reads("max sum(t in 0..2) 2^t x[t]\nsum(x) <= 1",
                 "max x₀ + 2x₁ + 4x₂ | c1: x₀ + x₁ + x₂ ≤ 1");
    assert_reads("let demand = [4 6], keep = 2 in 0..5\nmin sum(t in 1..2) (9 x[t] + keep s[t])\n"
                 "stock: s[t] = s[t-1] + x[t] - demand[t] for t in 1..2\ns[0] = 1",
                 "min 2s₁ + 2s₂ + 9x₁ + 9x₂ | stock1: −s₀ + s₁ − x₁ = −4 | stock2: −s₁ + s₂ − x₂ = "
                 "−6 | c3: s₀ = 1");
}

static void test_sums_from_a_pdf(void)
{
    static const char *const sums[] = {"Σi vi xi",    "∑j vjxj",  "∑ᵢvᵢxᵢ",
                                       "∑ i v_i x_i", "Σp vp xp", "sum_i v_i x_i"};
    for (size_t k = 0; k < G_N_ELEMENTS(sums); k++) {
        g_autofree char *text = g_strconcat("let v = [10 13]\nmax ", sums[k], NULL);
        assert_reads(text, "max 10x₁ + 13x₂");
    }
    assert_reads("let c = [1 2; 3 4]\nmin Σi Σj cij xij + Σij xij + Σi,j 2xij",
                 "min 4x1_1 + 5x1_2 + 6x2_1 + 7x2_2");
    assert_reads("max x1 + x2\n\\sum i x_i <= 9", "max x₁ + x₂ | c1: x₁ + 2x₂ ≤ 9");
    assert_reads("max x1 + x2\nmax_i x_i <= 9", "max x₁ + x₂ | c1: x₁ ≤ 9 | c2: x₂ ≤ 9");
}

static void test_reach_of_indices(void)
{
    assert_refused("min x11 + x12 + x21 + x22\n\\sum_j x_{ij} = 1", 2, 8, "“i” has no value");
    assert_refused("min x11 + x12 + x21 + x22\nΣj xij = 1", 2, 4, "“i” has no value");
    assert_refused("min sum(i in 1..2) (x[i,1] + y[i])\nx_{ij} <= y_i", 2, 1, "has no value");
    assert_reads("x_i <= 2^i, i = 1,2", "c1: x₁ ≤ 2 | c2: x₂ ≤ 4");
    assert_reads("x_{i+j} + x_{s-t} <= 7 for i in 1..1, j in 2..2", "c1: x₃ + x_st ≤ 7");
    assert_reads("max x1 + x2\nfor i in 1..1:\n  x[i] <= 5\n  x[i] >= 1\nx[i] <= 7",
                 "max x₁ + x₂ | c1: x₁ ≤ 5 | c2: x₁ ≥ 1 | c3: x₁ ≤ 7 | c4: x₂ ≤ 7");
    /* These lines give no index its values. */
    assert_reads("A = [1 2; 3 1]\nAx <= (4, 6)\n1 <= x <= 2",
                 "c1: x₁ + 2x₂ ≤ 4 | c2: 3x₁ + x₂ ≤ 6 | c3: x₁ ≥ 1 | c4: x₂ ≥ 1 | c5: x₁ ≤ 2 | "
                 "c6: x₂ ≤ 2");
    assert_reads("v = (x_a, x_b)\nA = [4 8; 1 5]\nb = (10, 6)T\nAv >= b",
                 "c1: 4x_a + 8x_b ≥ 10 | c2: x_a + 5x_b ≥ 6");
    assert_reads("x_bread <= 3\nd = 5", "c1: x_bread ≤ 3 | c2: d = 5");
    g_assert_true(notices_of("min s1 + s2\ns0 = 50\ns[t] <= 30 for all t") &
                  1U << NOTICE_SUBSCRIPT);
    g_assert_true(notices_of("max x1 + x2\nΣ_j x_j <= C") & 1U << NOTICE_LONE_VARIABLE);
}

static void test_opening_stock(void)
{
#define STOCK "min sum(t in 1..2) s[t]\ns[t] = s[t-1] - 1 for t in 1..2\ns >= 0"
    g_assert_cmpuint(notices_of(STOCK), ==, 1U << NOTICE_SUBSCRIPT);
    g_assert_cmpuint(notices_of(STOCK "\ns[0] = 5"), ==, 0);
    assert_reads(STOCK "\nlet s0 = 5",
                 "min s₁ + s₂ | c1: s₁ = 4 | c2: −s₁ + s₂ = −1 | s₁ ≥ 0 | s₂ ≥ 0");
}

static void test_sets(void)
{
    assert_reads("let plants = {north, south}\nlet big = {south}\nlet cap = (3, 4)\n"
                 "lim[p]: x[p] <= cap[p] for p in big\nx[north] <= cap[north]",
                 "lim_south: x_south ≤ 4 | c2: x_north ≤ 3");
    assert_reads("let V = {a, b}\nx[i,j] <= 1 for i in V, j in V if i != j",
                 "c1: x_a_b ≤ 1 | c2: x_b_a ≤ 1");
    assert_reads(
        "Let x = the number of chairs\nlet a = 2\nlet b = 3 a\nmax b x\nx <= cap\nlet cap = 1/2",
        "max 6x | c1: x ≤ 1/2");
    assert_reads("x ∈ [0, 5], y ∈ {1, 2, 3}, z ∈ ℕ, w = 0 or 1",
                 "x ≥ 0 | c1: x ≤ 5 | c2: y ≥ 1 | c3: y ≤ 3 | z ≥ 0 | w ≥ 0 | bound: w ≤ 1 | w "
                 "binary | y integer | z integer");
}

static void test_refusals(void)
{
    assert_refused("let d = [4 6]\nx[t] >= d[t] for t in 1..3", 2, 9, "no entry 3");
    assert_refused("let d = [4 6]\nx[t] >= d[t]", 2, 9, "“t” has no value");
    assert_refused("x[t] + y <= 1", 1, 1, "has no value");
    assert_refused("x[t-2] <= 1 for t in 1..3", 1, 1, "negative subscript");
    assert_refused("x[t/2] <= 1 for t in 1..3", 1, 3, "whole number");
    assert_refused("x[p] <= 1 for p in plants", 1, 20, "no set");
    assert_refused("x[t] <= 1 for all t", 1, 19, "which values “t” takes");
    assert_refused("max x\nlet a = b\nlet b = a", 3, 9, "defined by itself");
    assert_refused("max x\nlet a = 2 y", 2, 11, "“y” has no value");
    assert_refused("let a = 3 in 5..0\nmax a x", 1, 14, "no range");
    assert_refused("x ∈ {0, 5}", 1, 5, "either");
    assert_refused("x(1) <= 2", 1, 2, "x[1]");
}

static void test_limits(void)
{
    assert_refused("max sum(i in 1..10^9) x[i]", 1, 14, "1,000,000 terms");
    assert_refused("max sum(i in 1..10^99) x", 1, NONE, "1,000,000 terms");
    assert_refused("max sum(i in 1..2000) sum(j in 1..2000) x", 1, 32, "1,000,000 terms");
    assert_refused("max sum(i in 1..30000) x[i]", 1, NONE, "20,000 variables");
    assert_refused("x[i] <= 1 for i in 1..1001", 1, 1, "“bounds”");
    assert_refused("max x\nx[i] <= x[i+1] for i in 1..10^9", 2, NONE, "limit");
    g_autoptr(Problem) problem = read_problem("bounds\n0 <= x[i] <= 1 for i in 1..5000");
    g_assert_cmpint(problem_n_constraints(problem), ==, 10000);
}

static void assert_optimum(const char *text, const char *objective, bool is_unique)
{
    g_autoptr(Study) study = study_text(text);
    assert_number(study->solution->objective, objective);
    g_assert_true(study->solution->is_unique == is_unique);
}

static void test_piecewise(void)
{
    assert_reads("|x - y| <= 2", "c1: x − y ≤ 2 | c2: −x + y ≤ 2");
    assert_reads("lim: min(x, 2y) >= 1", "lim_1: x ≥ 1 | lim_2: 2y ≥ 1");
    assert_reads("x <= max(1,5) + |-2|", "c1: x ≤ 7");
    assert_reads("min 2|t - 1|", "min 2u₁ | u1_1: t − u₁ ≤ 1 | u1_2: −t − u₁ ≤ −1 | u₁ ≥ 0");
    assert_optimum("min |x - 1| + |x - 4| + abs(x - 9)", "8", true);
    assert_optimum("min |x - 1| + |x - 4|", "3", false);
    assert_optimum("let d = (1, 5, 9)\nmin max(i in 1..3) |x - d[i]|", "4", true);
    assert_optimum("max min(x, y, 7 - x - y)", "7/3", true);
    assert_optimum("max x + 2y\n|x| + |y| <= 3", "6", true);
    assert_optimum("max x + y\nx, y <= 1\n|x| + |y| <= 30", "2", true);
    assert_refused("max |x|", 1, 5, "not a convex problem");
    assert_refused("min min(x, y)", 1, 5, "not a convex problem");
    assert_refused("max x\n1 <= |x| <= 3", 2, 6, "either");
    assert_refused("max x\nmax(x, y) = 3", 2, 1, "not convex");
    assert_refused("max x\n||x| - 1| <= 3", 2, 2, "not convex");
}

static void test_auxiliaries_are_shown_apart(void)
{
    g_autoptr(Study) study = study_text("min |x - 5|\n|x - y| <= 1");
    g_autofree char *json = json_of_solution(study->solution, NULL, NULL);
    g_assert_null(strstr(json, "\"t1\""));
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    g_autoptr(GArray) passages = words_derivation(set, study->solution->walk->form);
    assert_contains(g_array_index(passages, Passage, 0).equations, "|x - y| <= 1  ⇒  −x + y ≤ 1");
    assert_contains(g_array_index(passages, Passage, 1).equations,
                    "|x - 5|  →  t₁\n    x − t₁ ≤ 5");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/indices/families", test_families);
    g_test_add_func("/indices/quantifiers", test_quantifiers);
    g_test_add_func("/indices/sums", test_sums);
    g_test_add_func("/indices/sums-from-a-pdf", test_sums_from_a_pdf);
    g_test_add_func("/indices/reach", test_reach_of_indices);
    g_test_add_func("/indices/opening-stock", test_opening_stock);
    g_test_add_func("/indices/sets", test_sets);
    g_test_add_func("/indices/refusals", test_refusals);
    g_test_add_func("/indices/limits", test_limits);
    g_test_add_func("/indices/piecewise", test_piecewise);
    g_test_add_func("/indices/auxiliaries", test_auxiliaries_are_shown_apart);
    return g_test_run();
}
