/* What print puts round a problem, and the words of other languages' books. */
#include "language/keywords.h"
#include "language/names.h"
#include "language/reader.h"
#include "language/writer.h"
#include "support/support.h"

#include <string.h>

#define MEANING "max 3x + 2y | c1: x + y ≤ 5 | c2: 2x + y ≤ 8 | x ≥ 0 | y ≥ 0"
#define WHOLE MEANING " | x integer | y integer"

static void test_debris(void)
{
    static const char *const texts[] = {
        "max 3x + 2y\n(1)x + y <= 5\n(2)2x + y <= 8\n(3)x, y >= 0",
        "max 3x + 2y\nx + y <= 5 --- (1)\n2x + y <= 8 ...... (2)\nx, y >= 0 → (3)",
        "max 3x + 2y (1.1)\nx + y <= 5 (1.2a)\n2x + y <= 8 ……②\nx, y >= 0, (4)",
        "(P) max 3x + 2y\n① x + y <= 5\n[2] 2x + y <= 8\n(x, y >= 0)",
        "**Maximize** $3x + 2y$\n\n**Subject to:**\n\n- $x + y \\le 5$\n- $2x + y \\le 8$\n- $x, y "
        "\\ge 0$",
        "## Model\n**Objective:** Maximize Z = 3x + 2y\n\n**Constraints:**\n- x + y <= 5\n- 2x + y "
        "<= 8\n- x, y >= 0\n---",
        "```text\nmax 3x + 2y\n* `x + y <= 5`\n* 2x + y <= 8\n* x, y >= 0\n```",
        "$$\\max 3x+2y$$ $$x+y \\le 5$$$$2x+y \\le 8$$ $$x, y \\ge 0$$",
        "\\[\\max 3{x} + 2y\\] \\[x + y \\le 5\\] \\(2x + y \\le 8\\) \\(x, y \\in "
        "\\mathbb{R}_{\\geq 0}\\)",
        "max 3x + 2y\nx + y <= 5\n2x + y <= 8    x, y >= 0",
        "max 3x + 2y\nx + y <= 5\n2x + y <= 8 x, y >= 0",
        "max 3x + 2y\nx + y <= 5\n2x + y <= 8 (x, y >= 0)",
        "maxZ=3x+2y\nx + y <= 5; 2x + y <= 8; x, y ∈ ℝ+",
        "Z_max = 3x+2y\nx + y <= 5; 2x + y <= 8; x, y ∈ R^2_+",
        "max3x+2y\nx + y <= 5; 2x + y <= 8; x, y non-negative",
        "z = 3x + 2y → Max!\nx + y <= 5; 2x + y <= 8; x, y >= 0",
        "\\underset{x, y}{\\text{maximize}} & 3x + 2y \\\\ \\text{s.t.} & "
        "\\left\\{\\begin{array}{l} x + y \\le 5 \\\\ 2x + y \\le 8 \\end{array}\\right. \\\\ & x, "
        "y \\ge 0",
    };
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++)
        assert_reads(texts[k], MEANING);
    assert_reads("max 2{x}_{1} + \\mathbf{x}_2 + \\lambda_1", "max 2x₁ + x₂ + λ₁");
    assert_reads("x_{1,2} + x[1,2] + x1_2 <= 1", "c1: 3x_1_2 ≤ 1");
    assert_reads("x <= 40%(x+y); 1½x >= 25% of y", "c1: 0.6x − 0.4y ≤ 0 | c2: 1.5x − 0.25y ≥ 0");
    assert_reads("\\max_{x \\ge 0} 3x", "max 3x | x ≥ 0");
    assert_reads("x ∈ {0,1}\nmax x", "max x | x ≥ 0 | bound: x ≤ 1 | x binary");
}

static void assert_guess(const char *text, const char *meaning, DiagnosticKind notice)
{
    assert_reads(text, meaning);
    g_assert_true(notices_of(text) & 1U << notice);
}

static void test_guesses(void)
{
    assert_guess("max x\nsubject to:\n- x + y <= 5\n- y <= 8",
                 "max x | c1: −x + y ≤ 5 | c2: −y ≤ 8", NOTICE_BULLET);
    assert_guess("max x\n- x + y <= 5\n- y >= 0", "max x | c1: x + y ≤ 5 | y ≥ 0", NOTICE_BULLET);
    assert_guess("(4)x + y <= 5", "c1: 4x + y ≤ 5", NOTICE_COEFFICIENT);
    assert_guess("(4)x + y <= 5\n(5)y <= 2", "c1: x + y ≤ 5 | c2: y ≤ 2", NOTICE_REMARK);
    assert_guess("x + y <= 4   -x + y <= 2", "c1: x + y ≤ 4 | c2: −x + y ≤ 2",
                 NOTICE_BLANK_SEPARATES);
    assert_guess("max x + y\nx:y = 2", "max x + y | x: y = 2", NOTICE_LABEL);
    assert_guess("max x\n% fat: x <= 8", "max x", NOTICE_COMMENT);
    assert_guess("max 2,5 x\nx <= 1.200", "max 5/2 x | c1: x ≤ 1.2", NOTICE_DECIMAL_POINT);
    assert_guess("Maximizar x\nx <= 1.200", "max x | c1: x ≤ 1.2", NOTICE_DECIMAL_POINT);
    assert_guess("x + y 4\nmax x", "max x", NOTICE_TITLE);
    assert_guess("x >= 0, y >= 0 and integer", "x ≥ 0 | y ≥ 0 | y integer", NOTICE_DECLARATION);
    assert_guess("let p = 3\nmax px\nx <= 1", "max 3x | c1: x ≤ 1", NOTICE_JOINED_WORDS);
    assert_guess("let x = 3\nmax y\nx <= 5", "max y | c1: 0 ≤ 2", NOTICE_NO_VARIABLE);
    /* These have one reading. */
    assert_reads("max x\n + 10 y st c1: x + y <= 3", "max x + 10y | c1: x + y ≤ 3");
    assert_reads("le reales\nmax lemon", "max lemon");
    assert_reads("max x1\nbounds\nx1 <= 4\nall variables >= 0", "max x₁ | bound: x₁ ≤ 4 | x₁ ≥ 0");
    assert_reads("x\n  - y >= 0\n- y >= 0", "c1: x − y ≥ 0 | c2: −y ≥ 0");
    assert_reads("(1)x + (2)y <= 4\n(2)x + (1)y <= 5", "c1: x + 2y ≤ 4 | c2: 2x + y ≤ 5");
    assert_reads("x <= 5 - (1); x <= 2 y, y >= 0", "c1: x ≤ 4 | c2: x − 2y ≤ 0 | y ≥ 0");
}

static void test_numbering_and_bullets(void)
{
    static const char *const rows[] = {"+ x + y <= 5\n+ 2x + y <= 8\n+ x, y >= 0",
                                       "1- x + y <= 5\n2- 2x + y <= 8\nx, y >= 0",
                                       "1\tx + y <= 5\n2\t2x + y <= 8\n3\tx, y >= 0",
                                       "1.- x + y <= 5\n2.- 2x + y <= 8\nx & y >= 0",
                                       "x &{}+{}& y \\le 5 % wood\n2x + y <= €8\nx, y >= 0",
                                       "x + y <= 5 (x)\n2x + y <= 8 (y)\nx, y >= 0"};
    for (size_t k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *text = g_strconcat("max 3x + 2y\n", rows[k], NULL);
        assert_reads(text, MEANING);
    }
    assert_reads("x <= 1\n1- x <= 5; y <= 5 % x", "c1: x ≤ 1 | c2: −x ≤ 4 | c3: −0.05x + y ≤ 0");
    assert_reads("x_{\\text{A}} + x_\\mathrm{A} + x_A <= 10\\,000", "c1: 3x_A ≤ 10000");
    assert_guess("x+y ≤ 4 −x+y ≤ 3", "c1: x + y ≤ 4 | c2: −x + y ≤ 3", NOTICE_BLANK_SEPARATES);
    assert_guess("Maximizar x\nx + y <= 4 y\nx <= 3", "max x | c1: x + y ≤ 4 | c2: x ≤ 3",
                 NOTICE_CONJUNCTION);
    assert_reads("Maximizar x + y\nx <= 4 y", "max x + y | c1: x − 4y ≤ 0");
    assert_guess("max 3.000x", "max 3x", NOTICE_DECIMAL_POINT);
    assert_guess("max x\nx <= 4 h\n2x <= 5 h", "max x | c1: −4h + x ≤ 0 | c2: −5h + 2x ≤ 0",
                 NOTICE_LONE_VARIABLE);
    assert_guess("max p x where p = 3", "max 3x", NOTICE_NAMED_NUMBER);
    assert_guess("s_t = s_t-1 + x", "c1: −x = −1", NOTICE_SUBSCRIPT);
}

static void test_objectives(void)
{
    assert_reads("[Max] z = 4x + 5y", "max 4x + 5y");
    assert_guess("## Maximize\nZ = 3x", "c1: −3x + Z = 0", NOTICE_COMMENT);
    assert_guess("Maximize profit\nP = 3x", "max profit | c1: P − 3x = 0", NOTICE_LONE_VARIABLE);
    assert_reads("-min -3x - 2y", "max 3x + 2y");
    assert_reads("Objective: Z = 3x + 2y (maximize)\nx <= 4 (max)", "max 3x + 2y | c1: x ≤ 4");
    assert_refused("Minimize and Maximize Z = 5x", 1, 14, "second objective");
    assert_refused("Maximizar y minimizar Z = 5x", 1, 13, "second objective");
}

static void test_declarations(void)
{
    static const char *const naturals[] = {"x >= 0, y >= 0\ninteger", "x, y >= 0 (and integer)",
                                           "x, y ∈ {0, 1, 2, ...}", "x, y = 0,1,2,…"};
    for (size_t k = 0; k < G_N_ELEMENTS(naturals); k++)
        assert_reads(naturals[k], "x ≥ 0 | y ≥ 0 | x integer | y integer");
    assert_guess("x >= 0\ny >= 0\ninteger", "x ≥ 0 | y ≥ 0 | y integer", NOTICE_DECLARATION);
    assert_reads("max x1 + x2\nx1,2 >= 0", "max x₁ + x₂ | x₁ ≥ 0 | x₂ ≥ 0");
    assert_guess("max x1 + x2\nx_{1,2} >= 0", "max x₁ + x₂ | x₁ ≥ 0 | x₂ ≥ 0", NOTICE_SUBSCRIPT);
    static const char *const binaries[] = {"x_j = 0 or 1", "x_j = {0,1}", "x_j = \\{0, 1\\}",
                                           "x_j = 0,1",    "x_j = 0, 1",  "x1, x2 = 0/1",
                                           "x = 0-1"};
    for (size_t k = 0; k < G_N_ELEMENTS(binaries); k++) {
        g_autofree char *text = g_strconcat("max x1 + x2\n", binaries[k], NULL);
        assert_reads(text, "max x₁ + x₂ | x₁ ≥ 0 | bound: x₁ ≤ 1 | x₂ ≥ 0 | bound: x₂ ≤ 1 | x₁ "
                           "binary | x₂ binary");
    }
    assert_guess("x = 0,1", "c1: x = 0.1", NOTICE_DECLARATION);
    assert_reads("x + y = 0/1; x = 0, 1 <= y", "c1: x + y = 0 | c2: x = 0 | c3: y ≥ 1");
    assert_reads("x ≥ 0, y ≥ 0, both integer", "x ≥ 0 | y ≥ 0 | x integer | y integer");
    assert_reads("x ≥ 0, y ≥ 0 y enteras", "x ≥ 0 | y ≥ 0 | x integer | y integer");
    assert_reads("All variables are integers\nmax x", "max x | x integer");
    assert_guess("Let x be integer\nmax x", "max x", NOTICE_TITLE);
}

static void test_languages(void)
{
    static const char *const texts[] = {
        "Modelo entero\nMaximizar: Z = 3x+2y\nSujeto a:\nx+y ≤ 5\n2x+y ≤ 8\nx, y ≥ 0 y enteras",
        "Máx z = 3x + 2y s.a. x + y ≤ 5, 2x + y ≤ 8, x ≥ 0 y y ≥ 0\nx e y son enteros",
        "Maximizar 3x + 2y\nsujeito a\nx + y ≤ 5\n2x + y ≤ 8\nx, y ≥ 0 e inteiros",
        "Maximiser z = 3x + 2y\nsous les contraintes\nx + y ≤ 5 et 2x + y ≤ 8\nx, y ≥ 0 et entiers",
        "Maximiere z = 3x + 2y\nu. d. N.\nx + y <= 5\n2x + y <= 8\nx, y >= 0 und ganzzahlig",
        "massimizzare 3x + 2y\nsoggetto a x + y ≤ 5\n2x + y ≤ 8\nx, y non negative e intere",
        "目标函数：max z＝3x＋2y\n约束条件：\nx＋y≤5\n2x＋y≤8\nx，y≥0且为整数",
        "最大化 3x + 2y\n满足 x+y≤5，2x+y≤8\nx、y均为非负整数。",
    };
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++)
        assert_reads(texts[k], WHOLE);
    assert_reads("max 3桌子 + 椅子\n约束1: 桌子 <= 2", "max 3 桌子 + 椅子 | 约束1: 桌子 ≤ 2");
    assert_reads("x1 + x2 <= 1\nx1为整数，x2无约束", "c1: x₁ + x₂ ≤ 1 | x₁ integer");
}

/* It is written and read back, as the name of an imported variable and of a row would be. */
static void assert_is_a_name(const char *word)
{
    g_autoptr(Problem) problem =
        read_problem("max 2 aa + bb\nr: aa - bb <= 3\n2 cc - aa <= 0\ncc - bb = 1\ncc <= 5\n"
                     "aa, cc >= 0\naa, cc integer\nbb free");
    for (int j = 0; j < problem_n_variables(problem); j++) {
        Variable *variable = problem_variable(problem, j);
        g_autofree char *own = variable->name;
        variable->name = lpp_usable_name(word);
        g_autofree char *expected = describe_problem(problem);
        g_autofree char *text = lpp_write(problem);
        assert_reads(text, expected);
        g_free(variable->name);
        variable->name = g_steal_pointer(&own);
    }
}

static void test_keywords_as_names(void)
{
    for (Keyword keyword = 0; keyword < N_KEYWORDS; keyword++) {
        for (Wording wording = 0; wording < WORDING_CHINESE; wording++) {
            g_auto(GStrv) words = g_strsplit_set(keyword_phrases(keyword, wording), "| ./", 0);
            for (char **word = words; *word; word++)
                if (**word)
                    assert_is_a_name(*word);
        }
    }
    assert_reads("max x\ncon: x <= 1\nRestricciones de horas: x <= 2",
                 "max x | con: x ≤ 1 | Restricciones de horas: x ≤ 2");
    assert_reads("int, z >= 0", "int ≥ 0 | z ≥ 0");
}

static void test_lone_variable_is_written_apart(void)
{
    g_autoptr(Problem) problem = read_problem("max x1 + x2 + 0 x\nx <= 1");
    g_autofree char *text = lpp_write(problem);
    assert_reads(text, "max x₁ + x₂ | c1: x ≤ 1");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/print/debris", test_debris);
    g_test_add_func("/print/guesses", test_guesses);
    g_test_add_func("/print/numbering", test_numbering_and_bullets);
    g_test_add_func("/print/objectives", test_objectives);
    g_test_add_func("/print/declarations", test_declarations);
    g_test_add_func("/print/languages", test_languages);
    g_test_add_func("/print/keywords-as-names", test_keywords_as_names);
    g_test_add_func("/print/lone-variable", test_lone_variable_is_written_apart);
    return g_test_run();
}
