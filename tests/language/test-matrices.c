/* Vectors and matrices, in each spelling. */
#include "language/diagnostic.h"
#include "support/support.h"

#define PRIMAL "max 2x₁ + 5x₂ | c1: x₁ + 4x₂ ≤ 8 | c2: x₁ + x₂ ≤ 4 | x₁ ≥ 0 | x₂ ≥ 0"
#define DUAL "min 8y₁ + 4y₂ | c1: y₁ + y₂ ≥ 2 | c2: 4y₁ + y₂ ≥ 5 | y₁ ≥ 0 | y₂ ≥ 0"
#define DATA "\nA = [1 4; 1 1], b = (8, 4), c = (2, 5)"

static void test_matrices(void)
{
    static const char *const matrices[] = {
        "[1 4; 1 1]",
        "[1,4;1,1]",
        "[[1, 4], [1, 1]]",
        "[[1,4],[1,1]]",
        "[[1 4]\n [1 1]]",
        "[1 4\n     1 1]",
        "[\n 1, 4\n 1, 1\n]",
        "[1\t4\n1\t1]",
        "(1 4; 1 1)",
        "1 4\n1 1",
        "\n1 4\n1 1",
        "[1 4]\n[1 1]",
        "[1 1; 4 1]'",
        "[1 1; 4 1]^T",
        "\\begin{bmatrix} 1 & 4 \\\\ 1 & 1 \\end{bmatrix}",
        "\\begin{pmatrix}\n1 & 4 \\\\\n1 & 1 \\\\\n\\end{pmatrix}",
        "\\left[\\begin{array}{rr} 1 & 4 \\\\ 1 & 1 \\end{array}\\right]",
        "\\begin{array}{cc} 1 & 4 \\\\ 1 & 1 \\end{array}",
        "1/2 [2 8; 2 2]"};
    for (size_t k = 0; k < G_N_ELEMENTS(matrices); k++) {
        g_autofree char *before = g_strconcat(
            "A = ", matrices[k], "\nb = (8, 4)\nc = (2, 5)\nmax c'x\nAx <= b, x >= 0", NULL);
        g_autofree char *after = g_strconcat(
            "max c'x st Ax <= b, x >= 0 where b = (8,4), c = [2 5], A = ", matrices[k], NULL);
        assert_reads(before, PRIMAL);
        assert_reads(after, PRIMAL);
    }
}

static void test_products(void)
{
    static const char *const objectives[] = {"c'x",
                                             "c' x",
                                             "c^T x",
                                             "c^Tx",
                                             "cᵀx",
                                             "c^\\top x",
                                             "c^{\\mathsf{T}} x",
                                             "c^t x",
                                             "cT x",
                                             "cTx",
                                             "c·x",
                                             "c*x",
                                             "cx",
                                             "x'c",
                                             "(2, 5) x",
                                             "(2,5)x",
                                             "[2 5]x",
                                             "[2 \\quad 5] x",
                                             "z = c'x",
                                             "\\mathbf{c}^{T}\\mathbf{x}"};
    for (size_t k = 0; k < G_N_ELEMENTS(objectives); k++) {
        g_autofree char *text = g_strconcat("max ", objectives[k], "\nA x <= b\nx >= 0" DATA, NULL);
        assert_reads(text, PRIMAL);
    }
    assert_reads("min b^T y\nA^T y >= c\ny >= 0" DATA, DUAL);
    assert_reads("min y'b\ny'A >= c'\ny >= 0" DATA, DUAL);
    assert_reads("min yb\nyA >= c\ny ∈ ℝ²₊" DATA, DUAL);
    assert_reads("max{c^T x : Ax <= b, x ≥ 0}" DATA, PRIMAL);
    assert_reads("z = \\max\\left\\{c^\\top x \\mid b - Ax \\ge 0,\\ x \\ge 0\\right\\}" DATA,
                 "max 2x₁ + 5x₂ | c1: −x₁ − 4x₂ ≥ −8 | c2: −x₁ − x₂ ≥ −4 | x₁ ≥ 0 | x₂ ≥ 0");
    assert_reads("\\max \\begin{bmatrix} 2 & 5 \\end{bmatrix}\n\\begin{bmatrix} x_1 \\\\ x_2 "
                 "\\end{bmatrix}\n\\text{s.t.}\n"
                 "\\begin{bmatrix}\n1 & 4 \\\\\n1 & 1\n\\end{bmatrix}\nx\n\\le\n\\begin{bmatrix} 8 "
                 "\\\\ 4 \\end{bmatrix}\nx \\ge 0",
                 PRIMAL);
}

static void test_rows(void)
{
    assert_reads("max c'x + 5\ncap: Ax <= b" DATA,
                 "max 2x₁ + 5x₂ + 5 | cap1: x₁ + 4x₂ ≤ 8 | cap2: x₁ + x₂ ≤ 4");
    assert_reads("(wood, hours): Ax (<=, =) b" DATA, "wood: x₁ + 4x₂ ≤ 8 | hours: x₁ + x₂ = 4");
    assert_reads(
        "r: 1 <= A x <= b" DATA,
        "r1_min: x₁ + 4x₂ ≥ 1 | r2_min: x₁ + x₂ ≥ 1 | r1_max: x₁ + 4x₂ ≤ 8 | r2_max: x₁ + x₂ ≤ 4");
    assert_reads("Ax + Is = b" DATA, "c1: s₁ + x₁ + 4x₂ = 8 | c2: s₂ + x₁ + x₂ = 4");
    assert_reads("Ax = (3, -1)" DATA, "c1: x₁ + 4x₂ = 3 | c2: x₁ + x₂ = −1");
    assert_reads("min t\nAx - t <= b" DATA, "min t | c1: −t + x₁ + 4x₂ ≤ 8 | c2: −t + x₁ + x₂ ≤ 4");
    assert_reads("max c'x\n1^T x = 1, x <= b, x2 integer" DATA,
                 "max 2x₁ + 5x₂ | c1: x₁ + x₂ = 1 | c2: x₁ ≤ 8 | c3: x₂ ≤ 4 | x₂ integer");
    assert_reads("x = (chairs, tables)\nmax c'x\nx >= 0" DATA,
                 "max 2 chairs + 5 tables | chairs ≥ 0 | tables ≥ 0");
    assert_reads("A = [1 4], b = 8, c = (2, 5)\nmax c'x\nAx <= b",
                 "max 2x₁ + 5x₂ | c1: x₁ + 4x₂ ≤ 8");
    assert_reads("A = [1 4], b = [8], c = (2, 5)\nmin b'y\nA'y >= c",
                 "min 8y₁ | c1: y₁ ≥ 2 | c2: 4y₁ ≥ 5");
    assert_reads("max x1 + x2\n(1,2) <= x <= (3,4)",
                 "max x₁ + x₂ | c1: x₁ ≥ 1 | c2: x₂ ≥ 2 | c3: x₁ ≤ 3 | c4: x₂ ≤ 4");
    assert_reads("max c'x\nAx <= b, x >= 0, where x = (x_1, x_2)^T" DATA, PRIMAL);
    assert_reads("x = (x1, …, xn)\nmax c'x\nAx <= b, x >= 0" DATA, PRIMAL);
    assert_reads("[1 − 2; 3 − 4] x <= 1", "c1: x₁ − 2x₂ ≤ 1 | c2: 3x₁ − 4x₂ ≤ 1");
    assert_reads("x, y <= z + 1", "c1: x − z ≤ 1 | c2: y − z ≤ 1");
}

static void assert_guess(const char *text, const char *meaning, DiagnosticKind notice)
{
    assert_reads(text, meaning);
    g_assert_true(notices_of(text) & 1U << notice);
}

static void test_two_readings(void)
{
    assert_reads("max (2,5)x\nx1 + x2 <= 4", "max 2x₁ + 5x₂ | c1: x₁ + x₂ ≤ 4");
    assert_reads("max (3 -1)x\nx1 + x2 <= 4", "max 3x₁ − x₂ | c1: x₁ + x₂ ≤ 4");
    assert_reads("max (1,200)x\nx1 + x2 <= 4", "max x₁ + 200x₂ | c1: x₁ + x₂ ≤ 4");
    assert_guess("max (2,5)x\n(1,1)x <= 4", "max 2x₁ + 5x₂ | c1: x₁ + x₂ ≤ 4", NOTICE_VECTOR);
    assert_guess("max (2,5)x + y\nx + y <= (4,5)", "max 5/2 x + y | c1: x + y ≤ 4.5",
                 NOTICE_DECIMAL_COMMA);
    assert_guess("max (0,5)x\nx <= 3", "max 1/2 x | c1: x ≤ 3", NOTICE_DECIMAL_COMMA);
    assert_guess("[0,5 2]x <= 1", "c1: 0.5x₁ + 2x₂ ≤ 1", NOTICE_DECIMAL_COMMA);
    assert_guess("max (3 − 1 2)x", "max 3x₁ − x₂ + 2x₃", NOTICE_SIGNED_ENTRY);
    assert_guess("max c'x\nAx <= b", "max c'x | c1: Ax − b ≤ 0", NOTICE_OWN_VARIABLE);
    assert_guess("max c'x\nAx <= 1" DATA, "max 2x₁ + 5x₂ | c1: x₁ + 4x₂ ≤ 1 | c2: x₁ + x₂ ≤ 1",
                 NOTICE_UNUSED);
}

static void test_refusals(void)
{
    assert_refused("max c'x\nAx <= (8, 4, 1)" DATA, 2, 7,
                   "“Ax” has size 2, but “(8, 4, 1)” has size 3");
    assert_refused("max (1, 2, 3)x\nAx <= b" DATA, 2, 2, "“A” has size 2 × 2, but “x” has size 3");
    assert_refused("max (2, 5)x\n(1, 0)x <= (8, 4)", 2, 12, "do not fit");
    assert_refused("max 2x\nAx <= b" DATA, 2, 2, "do not fit");
    assert_refused("A = [1 4\n     1]", 2, 6, "row 2");
    assert_refused("Ax (<=, <=, =) b" DATA, 1, 4, "column of relations has size 3");
    assert_refused("(a, b, c): Ax <= b" DATA, 1, 1, "labels");
    assert_refused("max c'x\nx1 + x3 <= 1" DATA, 2, 6, "“x3” is not in it");
    assert_refused("max Ax" DATA, 1, 5, "cannot be the objective");
    assert_refused("max c^T x\nx <= 1", 1, 5, "“c” has no value");
    assert_refused("max c'x\nBx <= b" DATA, 2, 1, "“B” has no value");
    assert_refused("max c'x\nAx <= d" DATA, 2, 7, "“d” has no value");
    assert_refused("A = [1 4; 1 1\nmax (2, 5)x", 1, 5, "never closed");
    assert_refused("b = (1, 2)" DATA, 2, 17, "already has a value");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/matrices/spellings", test_matrices);
    g_test_add_func("/matrices/products", test_products);
    g_test_add_func("/matrices/rows", test_rows);
    g_test_add_func("/matrices/two-readings", test_two_readings);
    g_test_add_func("/matrices/refusals", test_refusals);
    return g_test_run();
}
