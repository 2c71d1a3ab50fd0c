#include "formats/decode.h"
#include "language/reader.h"
#include "support/support.h"

#include <string.h>

static const struct {
    const char *text;
    const char *meaning;
} readings[] = {
    /* Numbers and expressions */
    {"max 0.1x + .5y + 1e3; x <= 2.50", "max 1/10 x + 1/2 y + 1000 | c1: x ≤ 2.5"},
    {"3/4 x + y/2 + 2(x + y) - 3*x <= 1", "c1: −1/4 x + 5/2 y ≤ 1"},
    {"x + -2 y - -1 <= 2 * -3", "c1: x − 2y ≤ −7"},
    {"(x + 2y)/4 + [x]·2 <= 1e-2", "c1: 2.25x + 0.5y ≤ 0.01"},
    {"½x + ¾ y ≤ 0,5", "c1: 0.5x + 0.75y ≤ 0.5"},
    {"x <= 0,125; y <= 1234,567", "c1: x ≤ 0.125 | c2: y ≤ 1234.567"},
    {"2 e1 + 2e2 <= 3", "c1: 2e₁ ≤ −197"},
    {"y <= 120 - 3x", "c1: 3x + y ≤ 120"},
    {"80 >= x/2 + y", "c1: 1/2 x + y ≤ 80"},
    {"x - x + y <= y + 1", "c1: 0 ≤ 1"},
    /* Rows, signs, bounds and declarations */
    {"1 <= x + y <= 4", "c1: x + y ≥ 1 | c2: x + y ≤ 4"},
    {"mix: 1 <= x + y <= 4", "mix_min: x + y ≥ 1 | mix_max: x + y ≤ 4"},
    {"0 <= x <= 35", "x ≥ 0 | c1: x ≤ 35"},
    {"x, y <= 0; low: z >= 0; 2w >= 0; v = 0",
     "x ≤ 0 | y ≤ 0 | low: z ≥ 0 | c2: 2w ≥ 0 | c3: v = 0"},
    {"0 <= x, y <= 5", "x ≥ 0 | y ≥ 0 | c1: x ≤ 5 | c2: y ≤ 5"},
    {"0 <= x, y >= 2", "x ≥ 0 | c1: y ≥ 2"},
    {"x <= y, y <= 5", "c1: x − y ≤ 0 | c2: y ≤ 5"},
    {"x1, ..., x3 >= 0", "x₁ ≥ 0 | x₂ ≥ 0 | x₃ ≥ 0"},
    {"c2: x <= 1\ny <= 2", "c2: x ≤ 1 | c2': y ≤ 2"},
    {"Labour hours:\n x <= 1", "Labour hours: x ≤ 1"},
    {"x + y <= 3\nbounds\n2 <= x <= 9\n-2y <= 4\n-inf <= z <= inf",
     "c1: x + y ≤ 3 | bound: x ≥ 2 | bound: x ≤ 9 | bound: y ≥ −2"},
    {"x + z <= 3\nx integer\nz binary",
     "c1: x + z ≤ 3 | z ≥ 0 | bound: z ≤ 1 | x integer | z binary"},
    {"x, y >= 0 and integer", "x ≥ 0 | y ≥ 0 | x integer | y integer"},
    {"x >= 0 int\ny ∈ ℤ", "x ≥ 0 | x integer | y integer"},
    {"max 2 bag + 3 bin\nbag + bin <= 4", "max 2 bag + 3 bin | c1: bag + bin ≤ 4"},
    {"x <= 2\neither { x <= 4, y <= 1 }\nor {\n y <= 4\n}\ny <= 9", "c1: x ≤ 2 | c5: y ≤ 9"},
    /* As people type and paste */
    {"max 7x+6y st 3x+y<=120, x>=0", "max 7x + 6y | c1: 3x + y ≤ 120 | x ≥ 0"},
    {"max x st x+y<=4,2x+y<=6,x,y>=0", "max x | c1: x + y ≤ 4 | c2: 2x + y ≤ 6 | x ≥ 0 | y ≥ 0"},
    {"Exercise 3.1 (Anna's): 50%!\nMINIMISE Z = x₁ − x_2 + x_{10}\nS.T. x1 ≥ 1.",
     "min x₁ − x₂ + x₁₀ | c1: x₁ ≥ 1"},
    {"Minimize the cost of feed\nmin: x;\nsuch that\nx\u00A0=>\u00A01", "min x | c1: x ≥ 1"},
    {"maximize\n  f(x, y) = x +\n  y\nsubject to:\n  x\n    - y\n  <= 3",
     "max x + y | c1: x − y ≤ 3"},
    {"max x\nx <= 2\n-x + y\n  - z\n  + w <= 3", "max x | c1: x ≤ 2 | c2: w − x + y − z ≤ 3"},
    {"max x\nx <= 2\n-x +\ny <= 3\ny <= 5\n- x",
     "max x | c1: x ≤ 2 | c2: −x + y ≤ 3 | c3: x + y ≤ 5"},
    {"max x\nR&D_50%: x <= 1\n=cmd: x <= 2\n<b>: x <= 3\nwood (m³/h): x <= 4",
     "max x | R&D_50%: x ≤ 1 | =cmd: x ≤ 2 | <b>: x ≤ 3 | wood (m³/h): x ≤ 4"},
    {"max x + y\n-x + y <= 3", "max x + y | c1: −x + y ≤ 3"},
    {"max 𝑥 + 2𝑦\n(1) x + y ≤ 4\n2) x ≤ 6 (2)\n3. y ≤ 5 (labour hours)",
     "max x + 2y | c1: x + y ≤ 4 | c2: x ≤ 6 | c3: y ≤ 5"},
    {"\\begin{array}{ll}\n\\text{maximize} & \\tfrac12 x_1 \\\\\n\\text{subject to} & "
     "\\frac{x_1}{3} + 2\\left(x_2\\right) \\leq 0{,}5 \\\\[2ex]\n& x_2 \\in "
     "\\{0,1\\}\n\\end{array}",
     "max 1/2 x₁ | c1: 1/3 x₁ + 2x₂ ≤ 0.5 | x₂ ≥ 0 | bound: x₂ ≤ 1 | x₂ binary"},
    {"min x + y\nx>=2 & y>=3", "min x + y | c1: x ≥ 2 | c2: y ≥ 3"},
    {"x + y <= 4 2x + y <= 6 x >= 0", "c1: x + y ≤ 4 | c2: 2x + y ≤ 6 | x ≥ 0"},
    {"1 <= 2 x <= 10^3; x & <= & 2 y", "c1: 2x ≥ 1 | c2: 2x ≤ 1000 | c3: x − 2y ≤ 0"},
    {"Let x = chairs\n𝑚𝑎𝑥 𝑥\n𝑠.𝑡. • 𝑥 ≤ 3 (labour hours, per week)\nb) x <= 4 ... (ii)",
     "max x | c1: x ≤ 3 | c2: x ≤ 4"},
    {"z = 3x + 5y -> max\nx, y >= 0 (non-negativity)", "max 3x + 5y | x ≥ 0 | y ≥ 0"},
    {"\\max_{x,y} x + y\nx and y are non-negative", "max x + y | x ≥ 0 | y ≥ 0"},
    {"Maximize profit 3x + y\nall variables >= 0", "max 3x + y | x ≥ 0 | y ≥ 0"},
    {"max x1 + x2 + y\nx_i >= 0, i = 1,2\ny <= 1", "max x₁ + x₂ + y | x₁ ≥ 0 | x₂ ≥ 0 | c1: y ≤ 1"},
    {"max x1 + x2\nxj \\ge 0 \\quad \\forall j", "max x₁ + x₂ | x₁ ≥ 0 | x₂ ≥ 0"},
    {"max x1 + x2 st x >= 0, x1 <= 2", "max x₁ + x₂ | x₁ ≥ 0 | x₂ ≥ 0 | c1: x₁ ≤ 2"},
    {"max z = x + z\nz <= 3", "max x + z | c1: z ≤ 3"},
    /* The order of variables */
    {"max y + x10 + x2", "max x₂ + x₁₀ + y"},
    {"max tables + chairs + x", "max tables + chairs + x"},
    {"max plant_1 + plant1", "max 2 plant_1"},
};

static void test_readings(void)
{
    for (size_t k = 0; k < G_N_ELEMENTS(readings); k++)
        assert_reads(readings[k].text, readings[k].meaning);
}

static void test_refusals(void)
{
    assert_refused("", 1, 1, "no variables");
    assert_refused("max x\nx + y <=\nx, y >= 0", 2, 7, "right-hand side");
    assert_refused("x + y\n-x + y <= 3", 1, 1, "needs <=");
    assert_refused("max x +\nx <= 3", 1, 8, "missing");
    assert_refused("é + x * y <= 4", 1, 5, "not linear");
    assert_refused("x y <= 4", 1, 1, "not linear");
    assert_refused("1/x <= 4", 1, 1, "divides by a variable");
    assert_refused("x^2 <= 4", 1, 2, "power");
    assert_refused("x/(2 - 2) <= 4", 1, 1, "zero");
    assert_refused("x <= 1,200", 1, 6, "thousands");
    assert_refused("x <= 1,200,000", 1, 6, "thousands");
    assert_refused("x <= 1 200", 1, 8, "missing");
    assert_refused("x + X <= 1", 1, 5, "letter case");
    assert_refused("2(x + y <= 1", 1, 2, "never closed");
    assert_refused("x + y) <= 1", 1, 6, "closes no");
    assert_refused("x != 1", 1, 3, "not equal");
    assert_refused("1 <= x >= 0", 1, 8, "one way");
    assert_refused("x >= inf", 1, 6, "infinite");
    assert_refused("max x\nmin x", 2, 1, "second objective");
    assert_refused("maximze 3x\nx <= 1", 1, 1, "not a keyword");
    assert_refused("a: x <= 1\na: x <= 2", 2, 1, "already called");
    assert_refused("x free\nx >= 0", 2, 1, "declared free");
    assert_refused("either { x <= 1 }", 1, 1, "second branch");
    assert_refused("either { x <= 1 } or { x <= 2", 1, 22, "never closed");
    assert_refused("max 3E+2I\nE + I <= 6", 1, 5, "exponent");
    assert_refused("max 2e1\ne1 <= 6", 1, 5, "exponent");
    assert_refused("max P = 3x\nP <= 20", 2, 1, "names the objective");
    assert_refused("x <= 9^99999", 1, 7, "1,000 digits");
    assert_refused("x <= 5 @ hours", 1, 8, "no meaning");
}

static char *repeated(const char *head, const char *format, int count, const char *tail)
{
    GString *text = g_string_new(head);
    for (int k = 1; k <= count; k++)
        g_string_append_printf(text, format, k);
    return g_string_free(g_string_append(text, tail), FALSE);
}

static void assert_limit(const char *head, const char *piece, const char *tail, int most,
                         const char *cause)
{
    g_autofree char *within = repeated(head, piece, most, tail);
    g_autofree char *beyond = repeated(head, piece, most + 1, tail);
    problem_unref(read_problem(within));
    g_autoptr(Diagnostic) error = NULL;
    g_assert_null(lpp_read(beyond, NULL, &error));
    g_assert_nonnull(strstr(error->message, cause));
}

static void test_limits(void)
{
    assert_limit("", "x <= %d\n", "bounds\nx <= 1\nx <= 2", LIMIT_ROWS, "1,000 rows");
    assert_limit("max 0", " + x%d", "", LIMIT_VARIABLES, "20,000 variables");
    assert_limit("x <= ", "7", "", LIMIT_DIGITS, "1,000 digits");
    assert_refused("x <= 1e1000", 1, 6, "1,000 digits");
    assert_refused("x <= 1e-99999999999999999999999", 1, 6, "1,000 digits");
    assert_refused("x <= 1e900 * 1e900", 1, 6, "1,000 digits");
    assert_refused("x1, ..., x99999999999 >= 0", 1, 5, "20,000 variables");

    g_autofree char *closing = repeated("x", ")", LIMIT_BRACKETS, " <= 1");
    g_autofree char *deep = repeated("", "(", LIMIT_BRACKETS, closing);
    g_autofree char *deeper = g_strconcat("(", deep, NULL);
    problem_unref(read_problem(deep));
    assert_refused(deeper, 1, LIMIT_BRACKETS + 1, "100 levels");
    g_autofree char *vast = g_strnfill(LIMIT_BYTES + 1, '#');
    assert_refused(vast, 1, 1, "32 MB");
}

/* A text long enough to be skimmed is still read in full, and still refused at the right place. */
static void test_long_text(void)
{
    g_autofree char *text = repeated("max y", " + 2 x - 0.5y", 200000, "\nx <= 1");
    g_autofree char *beyond = g_strconcat(text, "\ny <= 1e1000", NULL);
    g_autoptr(Problem) problem = read_problem(text);
    g_autofree char *meaning = describe_problem(problem);
    g_assert_cmpstr(meaning, ==, "max 400000x − 99999y | c1: x ≤ 1");
    assert_refused(beyond, 3, 6, "1,000 digits");
}

static void test_notices(void)
{
    g_assert_cmpuint(notices_of("x + y + z <= 1; x >= 0; y free; z >= -2"), ==, 0);
    g_assert_cmpuint(notices_of("x + y <= 1; x >= 0"), ==, 1U << NOTICE_UNSIGNED_VARIABLES);
    g_assert_cmpuint(notices_of("x < 1"), ==, 1U << NOTICE_STRICT_INEQUALITY);
    g_assert_cmpuint(notices_of("x<=4,2x<=6"), ==, 1U << NOTICE_COMMA_SEPARATES);
    g_assert_cmpuint(notices_of("x <= 6 (2)"), ==, 1U << NOTICE_REMARK);
    g_assert_cmpuint(notices_of("x <= 4 x >= 1"), ==, 1U << NOTICE_BLANK_SEPARATES);
    g_assert_true(notices_of("max x; x <= 4 hours") & 1U << NOTICE_LONE_VARIABLE);
    g_assert_cmpuint(notices_of("x binary"), ==, 0);
}

static char *decode(const char *data, size_t size, Diagnostic **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    return decode_text(bytes, error);
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8",    "UTF-16", "UTF-16LE",
                                            "UTF-16BE", "UTF-32", "WINDOWS-1252"};
    for (size_t k = 0; k < G_N_ELEMENTS(encodings); k++) {
        size_t size = 0;
        g_autofree char *data = g_convert("max Züge – 1\r\nZüge <= 3\rend\n", -1, encodings[k],
                                          "UTF-8", NULL, &size, NULL);
        g_autofree char *text = decode(data, size, NULL);
        g_assert_cmpstr(text, ==, "max Züge – 1\nZüge <= 3\nend\n");
    }
    g_autofree char *marked = decode("\xEF\xBB\xBFx <= 1", 9, NULL);
    g_assert_cmpstr(marked, ==, "x <= 1");

    g_autoptr(Diagnostic) error = NULL;
    g_autofree char *binary = decode("max x\nx \0\x01\x02 <= 3", 16, &error);
    g_assert_null(binary);
    g_assert_cmpint(error->line, ==, 2);
    g_assert_cmpint(error->column, ==, 3);
}

static const char *const soup_pieces[] = {
    "max",
    "st",
    "x",
    "y",
    "x_{",
    "1",
    "0",
    "0,5",
    ",",
    ".",
    "...",
    "+",
    "-",
    "*",
    "/",
    "(",
    ")",
    "{",
    "}",
    "<=",
    ">=",
    "=",
    "\n",
    ":",
    "either",
    "or",
    "and",
    "bounds",
    "free",
    "int",
    "\\frac",
    "\\text{",
    "\\\\",
    "\\",
    "# off:",
    "∈",
    "inf",
    "e",
    "^",
    "->",
    "&",
    "\\max",
    "_",
    "x1",
    "xi",
    "all",
    "non-negative",
    "₁",
    "[",
    "]",
    ";",
    "'",
    "^T",
    "A",
    "Ax",
    "let ",
    " for ",
    " in ",
    "i",
    "..",
    "sum",
    "\\sum_",
    "|",
    "%",
    "$",
    "- ",
    "\\begin{bmatrix}",
    "\\end{bmatrix}",
    " ",
    " ",
};

/* Whatever the text, the reader gives a problem or a place inside that text. */
static void test_token_soup(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int n_read = 0;
    for (int round = 0; round < 60000; round++) {
        g_autoptr(GString) text = g_string_new(round % 2 ? "max x + y\nx <= 1\n" : "");
        for (int count = g_rand_int_range(random, 1, 10); count > 0; count--)
            g_string_append(text,
                            soup_pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(soup_pieces))]);
        g_autoptr(Diagnostic) error = NULL;
        g_autoptr(Problem) problem = lpp_read(text->str, NULL, &error);
        n_read += problem != NULL;
        g_assert_true(problem ||
                      (error->span.start <= error->span.end && error->span.end <= (int)text->len &&
                       g_utf8_validate(error->message, -1, NULL)));
    }
    g_assert_cmpint(n_read, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reader/readings", test_readings);
    g_test_add_func("/reader/refusals", test_refusals);
    g_test_add_func("/reader/limits", test_limits);
    g_test_add_func("/reader/long-text", test_long_text);
    g_test_add_func("/reader/notices", test_notices);
    g_test_add_func("/reader/encodings", test_encodings);
    g_test_add_func("/reader/token-soup", test_token_soup);
    return g_test_run();
}
