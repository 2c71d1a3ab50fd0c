/* Telling formats apart: ours from the others, and those that are read from those that are not. */
#include "formats/decode.h"
#include "formats/format.h"
#include "support/support.h"

#include <string.h>

static void test_endings(void)
{
    const char *text = "maximize x\nsubject to\n x <= 4\n";
    g_assert_cmpint(format_guess(text, "a.LP"), ==, FORMAT_CPLEX);
    g_assert_cmpint(format_guess(text, "a.ltx.gz"), ==, FORMAT_LINDO);
    g_assert_cmpint(format_guess(text, "a.txt"), ==, FORMAT_LPP);
    g_assert_cmpint(format_guess("max: x;\nx <= 4;\n", "a.lpp"), ==, FORMAT_LPP);
    g_assert_cmpint(format_guess("\n", "a.ltx"), ==, FORMAT_LPP);
}

static const char *const own_texts[] = {
    "A = [1 4; 1 1]\nb = (8, 4)\nc = (2, 5)\nmaximize c'x\nsubject to Ax <= b, x >= 0",
    "A = [1 4; 1 1];\nb = [8; 4];\nc = [2; 5];\nmax: c'x;\nAx <= b;",
    "max: c'x;\nAx <= b;\nwhere A = [[1, 4], [1, 1]], b = (8, 4), c = (2, 5);",
    "max c'x\nst\nAx <= b\nwhere\nA = [\n 1 4\n 1 1\n]\nb = (8, 4)\nc = (2, 5)\nend",
    "Maximize\n c'x\nSubject To\n Ax <= b\nwhere A = [1 4; 1 1], b = (8, 4), c = (2, 5)\nEnd",
    "A = [\n1\t4\t2\n1\t1\t0\n]\nmax\t[2\t5\t3]\tx\nAx\t<=\t(8,\t4)",
    "let\tb = (8, 4)\nmax\t(2,5)\tx\nx1\t<=\t4",
    "Toys, bears\nmax (2, 5, 3) x\n[1, 4, 0\n 1, 1, 1] x <= (8, 4)",
    "Toys\tand bears\nmax\t2\tx\t+\t3\ty\nx\t+\ty\t<=\t4",
    "let sites = {north, south}\nmin [2, 5, 3] x\nx >= 0",
    "let kinds = {a; b}\nmin [2; 5; 3]' x\nx >= 0",
    "\\max \\ 2x + y \\\\\n\\text{s.t.} \\ x + y = 4 \\\\\n\\ x = 1",
    "\\max\\; & c^T x \\\\\n\\ & \\begin{bmatrix} 1 & 4 \\end{bmatrix} x = 8",
    "max 2x + y\ns.t.\n\\ x + y <= 4\n\\ x <= 3",
    "max\n2x + y\nsubject to\n\\ \\ x + y \\le 4",
    "\\ \nmax 2x + y\nx + y <= 4",
    "\\[\n\\min \\; x\n\\]\n\\[ x \\geq 1; \\]",
    "max: 2x + y;\nx + y \\le 4;",
    "let x = 3\nmax y\ny <= x\nend",
    "max: p x;\nlet p = 3;\nx <= 4;",
    "min: sum(t in 1..4) x[t];\nx[1] >= 1;",
    "min x[1]\nst\nx[t] >= 1 for t in 1..4\nend",
    "max: x[1];\nstock: x[t] <= 1 for t in 1..4;",
    "**Maximize** 3x + 2y;\n\n**Subject to:**\n\n- x + y <= 5;\n- x <= 3;",
    "* Maximize 3x + 2y\n* x + y <= 5;\n* x <= 3;",
    "- Maximize 3x + 2y;\n- x + y <= 5;",
    "max: 3x + 2y;\n* x + y <= 5;",
    "$$\\max \\; 3x + 2y;$$\n$$x + y \\le 5;$$",
    "max 3x + 2y\nst\n(1) x + y <= 5\n(2) x <= 3\nend",
    "max 3x + 2y\nst\n1) x + y <= 5\n2) x <= 3",
    "1) max 3x + 2y;\n2) x + y <= 5;",
    "MAX 3x + 2y\nST\n1) x + y <= 5\nx, y >= 0\nEND",
    "Maximizar: 3x + 2y;\nx + y <= 5;",
    "Maximiere 3x + 2y;\nx + y <= 5;",
    "max: 3x + 2y\nsujeto a:\nx + y <= 5; x <= 3",
    "max: 3x + 2y;\nsous les contraintes\nx + y <= 5;",
    "max: 3x + 2y;\nu.d.N.\nx + y <= 5;",
    "max: 3x + 2y;\n约束条件\nx + y <= 5;",
    "最大化 3x + 2y;\nx + y <= 5;",
    "max -x + y;\nx + y <= 5;",
};

static void test_own_texts(void)
{
    for (size_t k = 0; k < G_N_ELEMENTS(own_texts); k++) {
        g_autoptr(Diagnostic) suspicion = format_suspect(own_texts[k], "a.txt");
        if (format_guess(own_texts[k], NULL) != FORMAT_LPP ||
            format_guess(own_texts[k], "a.txt") != FORMAT_LPP || suspicion)
            g_error("Not left to our language:\n%s", own_texts[k]);
    }
}

/* NULL if it is read. */
static char *refusal_of(const char *data, size_t size, const char *name)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(Diagnostic) error = NULL;
    g_autofree char *text = decode_file(bytes, name, &error);
    Format format;
    g_autoptr(Problem) problem = text ? format_read(text, name, &format, NULL, &error) : NULL;
    return problem ? NULL : g_strdup(error->message);
}

#define SAMPLE(naming, data)                                                                       \
    {                                                                                              \
        naming, data, sizeof(data) - 1                                                             \
    }
#define ZIP "PK\3\4\x14\0\0\0"
#define COMPOUND_FILE "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0"

static const struct {
    const char *naming;
    const char *data;
    size_t size;
} samples[] = {
    SAMPLE("workbook (Excel)", ZIP "[Content_Types].xml\0\1xl/workbook.xml"),
    SAMPLE("workbook (Excel)", COMPOUND_FILE "W\0o\0r\0k\0b\0o\0o\0k\0\0\0"),
    SAMPLE("workbook (Excel)",
           "<?xml version=\"1.0\"?>\n<?mso-application progid=\"Excel.Sheet\"?>"),
    SAMPLE("workbook (OpenDocument)", ZIP "mimetypeapplication/vnd.oasis.opendocument.spreadsheet"),
    SAMPLE("document (OpenDocument)", ZIP "mimetypeapplication/vnd.oasis.opendocument.text"),
    SAMPLE("(Word)", ZIP "word/document.xml"),
    SAMPLE("(Word)", COMPOUND_FILE "W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0"),
    SAMPLE("(ZIP)", ZIP "toys.lpp"),
    SAMPLE("in LINGO", COMPOUND_FILE "{\\rtf1 MAX = X;}"),
    SAMPLE("(PDF)", "%PDF-1.4\nmax x\nx <= 1\n"),
    SAMPLE("(RTF)", "{\\rtf1\\ansi max x\\par x <= 1}"),
    SAMPLE("(PNG)", "\x89PNG\r\n\x1A\n\0\0\0\rIHDR"),
    SAMPLE("(JPEG)", "\xFF\xD8\xFF\xE0\0\x10JFIF"),
    SAMPLE("(GIF)", "GIF89a\1\0\1\0"),
    SAMPLE("(WebP)", "RIFF\x20\0\0\0WEBPVP8 "),
    SAMPLE("(HEIC)", "\0\0\0\030ftypheic"),
    SAMPLE("(BMP)", "BMF\0\0\0\0\0\0\0\x36\0"),
    SAMPLE("(TIFF)", "II*\0\x08\0\0\0"),
    SAMPLE("(SVG)", "<?xml version=\"1.0\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"></svg>"),
    SAMPLE("(HTML)", "<!DOCTYPE html>\n<p>max x</p><svg ></svg>"),
    SAMPLE("(Jupyter)", "{\n \"cells\": [{\"source\": [\"import pulp\\n\"]}]\n}"),
    SAMPLE("model in MathProg", "var x >= 0;\nmaximize z: x;\ns.t. c: x <= 4;\nend;"),
    SAMPLE("model in MathProg", "/* caf\xE9 */\nvar x;\nmaximize z: x;\nsubject to c: x <= 4;"),
    SAMPLE("model in MathProg", "set I;\nparam c{I};\nvar x{I} binary;"),
    SAMPLE("data of a model in MathProg", "data;\nset I := a b;\nparam c := a 1 b 2;\nend;"),
    SAMPLE("data of a model in MathProg", "param: I: c d :=\n a 1 2\n b 3 4;"),
    SAMPLE("LINGO", "MAX = 3*X + 2*Y;\nX + Y <= 4;"),
    SAMPLE("LINGO", "! A shop;\n[PROFIT] MAX = 20 * A1 + 3 * B;\nA1 < 4;"),
    SAMPLE("LINGO", "MODEL:\nX < 4;\nMIN = X;\nEND"),
    SAMPLE("LINGO", "SETS:\n P /1..2/: X;\nENDSETS\nMIN = @SUM(P: X);"),
    SAMPLE("GAMS", "* A shop\nVariables x, z;\nEquation c;\nc.. z =E= x;"),
    SAMPLE("GAMS", "Sets\n i 'plants' / a, b /\n j / c /;"),
    SAMPLE("GAMS", "Model m /all/;\nSolve m maximizing z using lp;"),
    SAMPLE("OPL", "dvar float+ x;\nmaximize x;\nsubject to { x <= 4; }"),
    SAMPLE("ZIMPL", "var x >= 0;\nmaximize z: x;\nsubto c: x <= 4;"),
    SAMPLE("Mosel", "model shop\ndeclarations\n x: mpvar\nend-declarations\nend-model"),
    SAMPLE("MiniZinc", "var 0..4: x;\nsolve maximize x;"),
    SAMPLE("PuLP", "from pulp import *\nx = LpVariable('x', 0)"),
    SAMPLE("Pyomo", "import pyomo.environ as pyo"),
    SAMPLE("Python", "from scipy.optimize import linprog\nlinprog([1, 2])"),
    SAMPLE("JuMP", "m = Model()\n@variable(m, x >= 0)"),
    SAMPLE("MATLAB", "f = [-2 -5];\nA = [1 4; 1 1];\nb = [8; 4];\nx = linprog(f, A, b)"),
    SAMPLE("in R,", "costs <- c(2, 5)\nlp(\"max\", costs, A, signs, b)"),
    SAMPLE("Mathematica", "Maximize[{2 x + y, x + y <= 4}, {x, y}]"),
    SAMPLE("GLPK itself", "p lp max 1 2 2\nn p shop\ne o f"),
    SAMPLE("report of a solution", "\nValue of objective function: 13\n\nx 3"),
};

static void test_unsupported(void)
{
    static const char *const names[] = {NULL, "a.txt", "a.lp", "a.lpp", "a.ltx", "a.csv", "a.png"};
    for (size_t k = 0; k < G_N_ELEMENTS(samples); k++) {
        for (size_t n = 0; n < G_N_ELEMENTS(names); n++) {
            g_autofree char *refusal = refusal_of(samples[k].data, samples[k].size, names[n]);
            if (!refusal || !strstr(refusal, samples[k].naming))
                g_error("Sample %zu is not named %s: %s", k, samples[k].naming, refusal);
        }
    }
}

static void test_unsupported_endings(void)
{
    g_autofree char *damaged = refusal_of("\1\2\3", 3, "Toys.XLSX");
    g_autofree char *script = refusal_of("x = f(", 6, "toys.py");
    assert_contains(damaged, "Excel");
    g_autofree char *cut = refusal_of(COMPOUND_FILE, 10, "toys.lg4");
    assert_contains(cut, "in LINGO");
    assert_contains(script, "Python");
}

static void test_readable_texts_are_not_named(void)
{
    static const char *const texts[] = {
        "# x = linprog(f, A, b)\nmax x\nx <= 4",
        "BMW parts\nmax x\nx <= 4",
        "% PDF page 3\nmax x\nx <= 4",
        "/*\nvar x >= 0;\nc.. x =l= 4;\n*/\nmax: x;\nc: x <= 4;",
        "max: x + y;\nvar y >= 0;\nc: x + y <= 4;",
    };
    static const char *const names[] = {NULL, "a.mod", "a.m", "a.pdf"};
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++)
        for (size_t n = 0; n < G_N_ELEMENTS(names); n++)
            g_assert_null(refusal_of(texts[k], strlen(texts[k]), names[n]));
}

static void test_mistakes_are_not_named(void)
{
    static const char *const texts[] = {
        "# var x >= 0;\nmax x +\n",
        "max = 3x + 2y;\nx + <= 4;",
        "/*\nvar x >= 0;\n*/\nmax: x;\nc: x <= ;",
        "max x\nbinary variables x, y;\nx + <= 4",
        "max import + export\nimport + export <=",
    };
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++)
        g_assert_null(format_suspect(texts[k], NULL));
}

static void test_no_variable_becomes_free(void)
{
    const char *text = "min x\nst\nx <= 9/2\n";
    g_autofree char *as_cplex = refusal_of(text, strlen(text), "a.lp");
    g_autofree char *as_lindo = refusal_of(text, strlen(text), "a.ltx");
    assert_contains(as_cplex, "give every variable a sign");
    assert_contains(as_lindo, "give every variable a sign");
    g_assert_null(refusal_of(text, strlen(text), "a.txt"));
}

static void test_editor(void)
{
    g_autoptr(Diagnostic) error = NULL;
    g_assert_null(format_read_own("Variable z;\nc.. z =l= 4;", NULL, &error));
    assert_contains(error->message, "GAMS");
    g_autoptr(Problem) problem = format_read_own("max: x;\nx <= 4;", NULL, NULL);
    g_assert_cmpint(problem_variable(problem, 0)->lower, ==, NONE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/guess/endings", test_endings);
    g_test_add_func("/guess/own-texts", test_own_texts);
    g_test_add_func("/guess/unsupported", test_unsupported);
    g_test_add_func("/guess/unsupported-endings", test_unsupported_endings);
    g_test_add_func("/guess/readable-texts", test_readable_texts_are_not_named);
    g_test_add_func("/guess/mistakes", test_mistakes_are_not_named);
    g_test_add_func("/guess/signs", test_no_variable_becomes_free);
    g_test_add_func("/guess/editor", test_editor);
    return g_test_run();
}
