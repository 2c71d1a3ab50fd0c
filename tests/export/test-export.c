/* Pictures, worked solutions and tables as files. LaTeX is judged by pdflatex. */
#include "draw/image.h"
#include "export/worked.h"
#include "lenses/sensitivity/csv.h"
#include "lenses/simplex/choices.h"
#include "support/lenses.h"
#include "support/support.h"
#include "text/latex.h"
#include "text/spreadsheet.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <string.h>

static const char AWKWARD[] = "# R&D_50% <b> \\input{x} $ ^ ~ Даве 辫\n"
                              "max 3 x_a + 2 größe\n"
                              "R&D_50%: x_a + größe <= 4\n"
                              "<b>: x_a <= 7/3\n"
                              "=cmd: größe >= 1\n"
                              "[*]: x_a - größe <= 9\n"
                              "x_a, größe >= 0\n";

/* Runs the command in a folder that holds main.tex and part.tex, and returns what it prints. */
static char *run_beside(const char *command, GBytes *main, const char *part)
{
    g_autofree char *folder = g_dir_make_tmp("cornerpoint-XXXXXX", NULL);

    g_autofree char *main_path = g_build_filename(folder, "main.tex", NULL);
    g_autofree char *part_path = g_build_filename(folder, "part.tex", NULL);
    g_file_set_contents(main_path, g_bytes_get_data(main, NULL), (gssize)g_bytes_get_size(main),
                        NULL);
    g_file_set_contents(part_path, part, -1, NULL);
    g_auto(GStrv) argv = g_strsplit(command, " ", 0);
    char *out = NULL;
    int status = 0;
    g_assert_true(g_spawn_sync(folder, argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &out, NULL,
                               &status, NULL));
    if (status != 0)
        g_error("%s failed in %s:\n%s", command, folder, out);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = g_dir_read_name(listing); name; name = g_dir_read_name(listing)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_remove(path);
    }
    g_rmdir(folder);
    return out;
}

static void assert_compiles(GBytes *main, const char *part, const char *pages)
{
    g_autofree char *log =
        run_beside("pdflatex -halt-on-error -interaction=nonstopmode main.tex", main, part);
    assert_contains(log, pages);
}

static void assert_part_compiles(const char *part)
{
    static const char main[] = "\\documentclass{article}\\usepackage{tikz,amsmath,amssymb}\\begin{"
                               "document}\\input{part}\\newpage more\\end{document}";
    g_autoptr(GBytes) bytes = g_bytes_new_static(main, strlen(main));
    assert_compiles(bytes, part, " pages");
}

static void test_latex_text(void)
{
    static const char *const cases[][2] = {
        {"R&D_50% costs $5", "R\\&D\\_50\\% costs \\$5"},
        {"x₁ enters at (1/2, −3), since 2x₁ + y ≤ 4.",
         "$x_{1}$ enters at $(\\tfrac{1}{2}, -3)$, since $2x_{1} + y \\le 4$."},
        {"3 chairs + 2θ is a bound", "$3$ chairs $+$ $2\\theta$ is a bound"},
        {"B⁻¹b", "$B^{-1}b$"},
        {"<b>\\end", "$<$b$>$\\textbackslash{}end"},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        g_autoptr(GString) out = g_string_new(NULL);
        latex_append_text(out, cases[k][0]);
        g_assert_cmpstr(out->str, ==, cases[k][1]);
    }
}

static void test_any_text_compiles(void)
{
    static const char *const pieces[] = {"x",      "₁",   "²", "′", "'",      "°", "θ",
                                         "\u0304", "1/2", " ", "(", ")",      ",", "−",
                                         "≤",      "ᵀ",   "M", "ā", "\u00A0", "."};
    g_autoptr(GRand) random = g_rand_new_with_seed(66);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) out = g_string_new(NULL);
    for (gunichar c = 1; c < 0x2800; c++)
        g_string_append(g_string_append_unichar(text, c), c % 40 == 0 ? " " : "");
    for (int k = 0; k < 6000; k++)
        g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
    g_auto(GStrv) words = g_strsplit(text->str, " ", 0);
    for (char **word = words; *word; word++)
        latex_append_text(g_string_append(out, "\n\n"), *word);
    assert_part_compiles(out->str);
}

static GBytes *work(const char *text, WorkedOptions options, Method method, NotationKind notation,
                    bool shows_row_operations)
{
    g_autoptr(Study) study = study_text(text);
    g_autoptr(Shot) shot = shot_new(study, text, "#@ lens: simplex");
    shot_choose(shot, &method_choice, method_names[method]);
    shot_choose(shot, &notation_choice, notation_choice.words[notation]);
    shot_choose(shot, &row_operations_choice, shows_row_operations ? "yes" : NULL);
    return worked_write(&shot->context, &options, NULL);
}

static void test_worked_latex(void)
{
    static const char *const texts[] = {
        AWKWARD, "min x - y\nx + y >= 2\nx, y >= 0",
        "max x + y\n2x + 2y <= 5\neither { x <= 1 } or { y <= 1 }\nx, y >= 0\nx, y integer",
        "max x + y + w\nx + y + w = 1\nx + y >= 2\nx, w >= 0"};
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++) {
        const WorkedOptions options = {WORKED_LATEX};
        g_autoptr(GBytes) latex =
            work(texts[k], options, (Method)(k % N_METHODS), (NotationKind)k, true);
        assert_compiles(latex, "", "Output written");
    }
    g_autoptr(GBytes) latex =
        work(AWKWARD, (WorkedOptions){WORKED_LATEX}, METHOD_TWO_PHASE, NOTATION_TABLEAU, false);
    g_autofree char *text = g_strndup(g_bytes_get_data(latex, NULL), g_bytes_get_size(latex));
    static const char *const parts[] = {
        "R\\&D\\_50\\%", "{The problem}",       "{Standard equality form}",
        "{tikzpicture}", "enters, since",       "certificate}",
        "{The dual}",    "{Sensitivity report}"};
    for (size_t k = 0; k < G_N_ELEMENTS(parts); k++)
        assert_contains(text, parts[k]);
    g_assert_null(strstr(text, "\\input"));
}

static void test_worked_pdf(void)
{
    g_autoptr(GString) problem = g_string_new(AWKWARD);
#ifdef __SANITIZE_ADDRESS__
    g_string_replace(problem, "辫", "", 0); /* Cairo 1.16 leaks as it embeds Noto CJK */
#endif
    g_autoptr(GBytes) sheet =
        work(problem->str, (WorkedOptions){WORKED_PDF}, METHOD_TWO_PHASE, NOTATION_TABLEAU, false);
    g_autofree char *text = run_beside("pdftotext main.tex -", sheet, "");
    assert_contains(text, "R&D_50% <b>");
    assert_contains(text, "Sensitivity report");
    g_autoptr(GBytes) slides =
        work("max 3x + 2y\nx <= 2\ny <= 3\nx, y >= 0", (WorkedOptions){WORKED_SLIDES},
             METHOD_TWO_PHASE, NOTATION_TABLEAU, false);
    g_autofree char *shown = run_beside("pdftotext main.tex -", slides, "");
    g_auto(GStrv) pages = g_strsplit(shown, "\f", 0);
    g_assert_cmpuint(g_strv_length(pages), ==, 3 + 1);
    assert_contains(pages[2], "After 2 pivots");
}

static char *text_of_pdf(const char *text, const char *lesson, WorkedKind kind)
{
    g_autoptr(Study) study = study_text(text);
    g_autoptr(Shot) shot = shot_new(study, text, lesson);
    g_autoptr(GBytes) pdf = worked_write(&shot->context, &(WorkedOptions){kind, shot->lens}, NULL);
    return g_strdelimit(run_beside("pdftotext main.tex -", pdf, ""), "\n", ' ');
}

/* The relaxation has z = 41.25 at (9/4, 15/4), and the true optimum is 40 at (0, 5). */
static const char WHOLE[] = "max 5x + 8y\nroom: x + y <= 6\n5x + 9y <= 45\nx, y >= 0\nx, y integer";

static void test_every_lens_is_worked(void)
{
    static const char *const cases[][3] = {
        {"#@ lens: integer\n#@ page: cuts", "The source row", "z = 40 at (0, 5) is optimal"},
        {"#@ lens: integer\n#@ page: tree", "branched on", "Optimal: z = 40"},
        {"#@ lens: sensitivity\n#@ rhs: room", "x + y ≤ 6 + θ", "z = 165/4"},
        {"#@ lens: duality", "has the prices", "z = w = 165/4"},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        for (WorkedKind kind = WORKED_PDF; kind <= WORKED_SLIDES; kind++) {
            g_autofree char *shown = text_of_pdf(WHOLE, cases[k][0], kind);
            g_auto(GStrv) words = g_strsplit(shown, "\u00A0", 0);
            g_autofree char *spaced = g_strjoinv(" ", words);
            assert_contains(spaced, cases[k][1]);
            assert_contains(spaced, cases[k][2]);
        }
        g_autoptr(Study) study = study_text(WHOLE);
        g_autoptr(Shot) shot = shot_new(study, WHOLE, cases[k][0]);
        g_autoptr(GBytes) latex =
            worked_write(&shot->context, &(WorkedOptions){WORKED_LATEX, shot->lens}, NULL);
        assert_compiles(latex, "", "Output written");
    }
}

static void test_slides_of_the_iso_line(void)
{
    g_autofree char *shown =
        text_of_pdf("max 3x + 2y + 1\nx <= 2\ny <= 1\nx, y >= 0", "", WORKED_SLIDES);
    g_auto(GStrv) slides = g_strsplit(shown, "\f", 0);
    static const char *const headings[] = {"^z ?= ?1 ", "^z ?= ?3 ", "^z ?= ?7 ", "^z ?= ?9 "};
    g_assert_cmpuint(g_strv_length(slides), ==, 4 + 1);
    for (int k = 0; k < 4; k++) {
        g_assert_true(g_regex_match_simple(headings[k], slides[k], 0, 0));
        g_assert_cmpint(strstr(slides[k], "Proof") != NULL, ==, k == 3);
    }
}

/* The chart, with its scale, has the left half, and the words have the right. */
static void test_slides_without_a_plot(void)
{
    static const char text[] = "max 9a + 5b + 7c + 6d\nlathe: 3a + 2b + c + 2d <= 42\n"
                               "2a + 2b + 3c + d <= 40\na, b, c, d >= 0";
    g_autoptr(Study) study = study_text(text);
    g_autoptr(Shot) shot = shot_new(study, text, "#@ lens: sensitivity\n#@ rhs: lathe");
    g_autoptr(GBytes) pdf =
        worked_write(&shot->context, &(WorkedOptions){WORKED_SLIDES, shot->lens}, NULL);
    g_autofree char *left = run_beside("pdftotext -x 0 -y 0 -W 460 -H 540 main.tex -", pdf, "");
    g_autofree char *right = run_beside("pdftotext -x 460 -y 0 -W 500 -H 540 main.tex -", pdf, "");
    assert_contains(left, "slope");
    assert_contains(left, "100");
    assert_contains(right, "lathe:");
}

static void test_slides_of_a_relaxation(void)
{
    g_autofree char *shown = text_of_pdf(WHOLE, "#@ lens: simplex", WORKED_SLIDES);
    g_auto(GStrv) slides = g_strsplit(shown, "\f", 0);
    g_assert_cmpuint(g_strv_length(slides), ==, 4 + 1);
    for (int k = 0; k < 3; k++)
        assert_contains(slides[k], "Relaxation ·");
    assert_contains(slides[2], "for the relaxation");
    assert_contains(slides[3], "The true optimum");
    assert_contains(slides[3], "(0, 5)");
}

static void test_every_example_is_worked(void)
{
    g_autoptr(GPtrArray) texts = example_texts();
    for (guint k = 0; k < texts->len; k++) {
        g_autoptr(GBytes) contents = work(texts->pdata[k], (WorkedOptions){(WorkedKind)(k % 3)},
                                          METHOD_TWO_PHASE, (NotationKind)(k % N_NOTATIONS), false);
        g_assert_cmpuint(g_bytes_get_size(contents), >, 1000);
    }
}

static void test_too_long_to_work(void)
{
    g_autofree char *cube = klee_minty_text(9);
    g_assert_null(
        work(cube, (WorkedOptions){WORKED_PDF}, METHOD_TWO_PHASE, NOTATION_TABLEAU, false));
}

static void gather_text(GMarkupParseContext *context G_GNUC_UNUSED, const char *text, gsize length,
                        void *all, GError **error G_GNUC_UNUSED)
{
    g_string_append_len(all, text, (gssize)length);
}

static void test_pictures(void)
{
    g_autoptr(Study) study = study_text(AWKWARD);
    g_autoptr(Fonts) fonts = fonts_new("Sans");
    g_autoptr(Shot) shot = shot_new(study, AWKWARD, "");
    g_autoptr(Scene) scene = shot_draw(shot, false, (Point){900, 720}, fonts);
    g_autofree char *svg = svg_of_scene(scene, "Sans");
    g_autoptr(GString) words = g_string_new(NULL);
    g_autoptr(GMarkupParseContext) reader =
        g_markup_parse_context_new(&(GMarkupParser){.text = gather_text}, 0, words, NULL);
    g_assert_true(g_markup_parse_context_parse(reader, svg, -1, NULL) &&
                  g_markup_parse_context_end_parse(reader, NULL));
    assert_contains(words->str, "<b>: ");
    assert_contains(words->str, "R&D_50%: ");

    g_autoptr(GBytes) alone = image_of_scene(scene, fonts, IMAGE_TIKZ, 1);
    g_autofree char *tikz = tikz_of_scene(scene);
    assert_compiles(alone, "", "(1 page,");
    assert_part_compiles(tikz);
}

static void assert_grey(Colour colour)
{
    g_assert_true(colour.red == colour.green && colour.green == colour.blue);
}

static void test_print_style(void)
{
    g_autoptr(GPtrArray) texts = example_texts();
    g_autoptr(Fonts) fonts = fonts_new("Sans");
    for (guint k = 0; k < texts->len; k++) {
        g_autoptr(Study) study = study_text(texts->pdata[k]);
        g_autoptr(Shot) shot = shot_new(study, "", "#@ lens: simplex");
        shot_choose(shot, &compare_choice, k % 2 ? "yes" : NULL);
        shot->context.state.theme = theme_for_print();
        g_autoptr(Scene) scene = shot_draw(shot, !study->picture, (Point){900, 720}, fonts);
        for (Depth depth = 0; depth < N_DEPTHS; depth++) {
            for (guint m = 0; m < scene->marks[depth]->len; m++) {
                const Mark *mark = &g_array_index(scene->marks[depth], Mark, m);
                assert_grey(mark->fill);
                assert_grey(mark->pen.colour);
                assert_grey(mark->text_colour);
            }
        }
    }
}

static void test_spreadsheets(void)
{
    g_autoptr(Study) study = study_text("max 3 x + y\n=cmd: 3 x <= 1\n@a: y <= 2\nx, y >= 0");
    g_autofree char *csv = csv_of_report(study->solution, NULL, NULL);
    g_assert_cmpstr(csv, ==,
                    "kind,name,value,slack,price,given,allowable_increase,allowable_decrease\n"
                    "objective,z,3,,,,,\n"
                    "variable,x,0.333333333333333,,0,3,inf,3\n"
                    "variable,y,2,,0,1,inf,1\n"
                    "row,'=cmd,1,0,1,1,inf,1\n"
                    "row,'@a,2,0,1,2,inf,2\n");
    g_autoptr(Table) table = table_new(4);
    table_add_headings(table, "=cmd", "−8/5", "≈0.25", "x₁", NULL);
    g_autofree char *cells = cells_of_table(table);
    g_assert_cmpstr(cells, ==, "'=cmd\t=-8/5\t0.25\tx₁\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export/latex-text", test_latex_text);
    g_test_add_func("/export/any-text-compiles", test_any_text_compiles);
    g_test_add_func("/export/worked-latex", test_worked_latex);
    g_test_add_func("/export/worked-pdf", test_worked_pdf);
    g_test_add_func("/export/every-lens", test_every_lens_is_worked);
    g_test_add_func("/export/iso-line", test_slides_of_the_iso_line);
    g_test_add_func("/export/no-plot", test_slides_without_a_plot);
    g_test_add_func("/export/relaxation", test_slides_of_a_relaxation);
    g_test_add_func("/export/every-example", test_every_example_is_worked);
    g_test_add_func("/export/too-long", test_too_long_to_work);
    g_test_add_func("/export/pictures", test_pictures);
    g_test_add_func("/export/print-style", test_print_style);
    g_test_add_func("/export/spreadsheets", test_spreadsheets);
    return g_test_run();
}
