/* A lens that is defined here appears everywhere, and every
 * lens draws the same in the window as on the command line. Given a command, this program is
 * cornerpoint-draw with that lens added. */
#include "app/panel/cp-canvas.h"
#include "app/widgets/widgets.h"
#include "cli/command.h"
#include "draw/image.h"
#include "lenses/registry.h"
#include "model/discrete.h"
#include "support/desktop.h"
#include "support/support.h"

#include <glib/gstdio.h>

/* The Terms lens: a row at a time, how many variables it has. */

static const Choice unit_choice = {
    "unit", CHOICE_WORD, "Unit", "terms (the default) or zeros", "UNIT", WORDS("terms", "zeros")};

static void *count_terms(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    const Problem *problem = inputs->study->problem;
    GArray *counts = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const int terms = problem_constraint(problem, i)->terms->length;
        const int count = choices_word(inputs->choices, &unit_choice) == 0
                              ? terms
                              : problem_n_variables(problem) - terms;
        g_array_append_val(counts, count);
    }
    return counts;
}

static int count_steps(const Context *context)
{
    return (int)((const GArray *)context->answer.value)->len;
}

static char *tell(const Context *context)
{
    const int step = (int)context->position;
    return g_strdup_printf("Constraint %d has %d <%s>", step + 1,
                           g_array_index((const GArray *)context->answer.value, int, step),
                           unit_choice.words[choices_word(context->choices, &unit_choice)]);
}

static void describe(const Context *context, Page *page)
{
    page_add_paragraph(page, "count", 0, typeset_take(page->set, tell(context)));
}

typedef struct {
    Figure figure;
    const Context *context;
} Banner;

static Scene *draw_banner(const Figure *figure, const View *view, const FigureState *state)
{
    Scene *scene = scene_new(view->size, state->theme.paper);
    g_autofree char *text = tell(((const Banner *)figure)->context);
    scene_text(scene, DEPTH_LABELS, box_centre(view_box(view)), text, (Font){view->em},
               state->theme.ink);
    return scene;
}

static Figure *banner(const Context *context)
{
    static const FigureKind kind = {draw_banner};
    return context->answer.value ? g_memdup2(&(Banner){{&kind}, context}, sizeof(Banner)) : NULL;
}

static const Lens terms_lens = {
    "terms",
    "Terms",
    CHOICES(&unit_choice),
    .analysis =
        &(const Analysis){count_terms, (GDestroyNotify)g_array_unref, CHOICES(&unit_choice)},
    .count_steps = count_steps,
    .describe = describe,
    .figure = banner};

static const char *own_path;

/* What the command writes for the text, in a file with that ending. NULL if it refuses. */
static char *run_command(const char *arguments, const char *ending, const char *text)
{
    g_autofree char *path = g_strconcat(g_get_user_data_dir(), "/written", ending, NULL);
    g_autofree char *line = g_strdup_printf("'%s' %s -o '%s' -", own_path, arguments, path);
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char *const *)argv,
                          G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL);
    g_assert_true(g_subprocess_communicate_utf8(process, text, NULL, NULL, NULL, NULL));
    g_assert_true(g_subprocess_get_if_exited(process));
    char *contents = NULL;
    g_file_get_contents(path, &contents, NULL, NULL);
    (void)g_remove(path);
    return contents;
}

static const char *first_label(CpWindow *window)
{
    return g_array_index(cp_plot_get_scene(cp_window_get_plot(window))->marks[DEPTH_LABELS], Mark,
                         0)
        .text;
}

static void test_in_the_window(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    activate(window, "win.lens::terms");
    WAIT_UNTIL(g_str_equal(label_of(window, "count"), "Constraint 1 has 2 <terms>"));
    gtk_drop_down_set_selected(GTK_DROP_DOWN(find_widget(window, "unit")), 1);
    activate(window, "win.step(1)");
    WAIT_UNTIL(g_str_equal(label_of(window, "count"), "Constraint 2 has 0 <zeros>"));
    settle(window);
    g_assert_cmpstr(first_label(window), ==, "Constraint 2 has 0 <zeros>");
    activate(window, "win.keep-view");
    assert_text(window, WORKSHOP "\n#@ lens: terms\n#@ unit: zeros\n");
    close_window(window);
}

/* This problem has no picture of its own. */
static void test_from_a_lesson(void)
{
    CpWindow *window = desktop_open(
        "max a + b + c + d\na + b + c <= 1\n#@ lens: terms\n#@ unit: zeros\n", 1024, 768);
    WAIT_UNTIL(g_str_equal(label_of(window, "count"), "Constraint 1 has 1 <zeros>"));
    settle(window);
    g_assert_cmpstr(first_label(window), ==, "Constraint 1 has 1 <zeros>");
    close_window(window);
}

static void test_on_the_command_line(void)
{
    g_autofree char *named = run_command("plot --lens terms --step 0", ".svg", WORKSHOP);
    assert_contains(named, "Constraint 1 has 2 &lt;terms&gt;");
    g_autofree char *implied = run_command("plot --unit zeros", ".svg", WORKSHOP);
    assert_contains(implied, "Constraint 4 has 1 &lt;zeros&gt;");
    g_autofree char *worked = run_command("worked --lens terms", ".tex", WORKSHOP);
    assert_contains(worked, "\\section{Terms}");
    assert_contains(worked, "Constraint $3$ has $1$");
    g_autofree char *slides = run_command("worked --slides --unit zeros", ".pdf", WORKSHOP);
    assert_contains(slides, "%PDF");
    g_assert_null(run_command("plot --unit luck", ".svg", WORKSHOP));
    g_assert_null(run_command("plot --unit zeros --rule bland", ".svg", WORKSHOP));
}

static bool is_working(CpLensState *state)
{
    const Context context = cp_lens_state_get_context(state);
    const Lens *truth = lenses_find_verdict(&context);
    return context.answer.awaited ||
           (truth && analysis_ask(truth->verdict->analysis, &context).awaited);
}

/* Takes the scene, which may be NULL. Returns whether there was one. */
static bool assert_plotted(Scene *given, Fonts *fonts, const char *options, const char *text)
{
    g_autoptr(Scene) scene = given;
    if (!scene)
        return false;
    g_autofree char *arguments =
        g_strdup_printf("plot %s --size %.0fx%.0f", options, scene->size.x, scene->size.y);
    g_autofree char *shown = svg_of_scene(scene, fonts_family(fonts));
    g_autofree char *plotted = run_command(arguments, ".svg", text);
    if (g_strcmp0(shown, plotted) != 0)
        g_error("“%s” differs from the window for:\n%s", arguments, text);
    return true;
}

/* Both figures, halfway through the steps. The curve under θ's slider is left out: it is laid out
 * along that. Returns how many were compared. */
static int compare_page(CpWindow *window, const char *problem, const Lens *lens, const char *page,
                        Fonts *fonts)
{
    CpLensState *state = cp_window_get_lens_state(window);
    const Theme theme = theme_get(false, false);
    g_autofree char *text =
        g_strconcat(problem, "\n#@ lens: ", lens->id, page ? "\n#@ page: " : NULL, page, NULL);
    cp_document_replace(document_of(window), text, NULL, NULL);
    settle(window);
    WAIT_UNTIL(!is_working(state));
    const Context context = cp_lens_state_get_context(state);
    const int count = lens_count_steps(lens, &context);
    if (lens_objection(lens, &context) || context.answer.error)
        return 0;
    g_autoptr(GString) options = g_string_new(NULL);
    g_string_printf(options, "--lens %s %s %s", lens->id, page ? "--page" : "", page ? page : "");
    if (count > 0)
        g_string_append_printf(options, " --step %d", count / 2);
    cp_lens_state_set_position(state, (int)(count / 2));
    GtkWidget *canvas =
        is_shown(window, "curve") ? NULL : widget_find_shown(GTK_WIDGET(window), CP_TYPE_CANVAS);
    const int n_plots = assert_plotted(
        cp_plot_draw_still(cp_window_get_plot(window), &theme, fonts), fonts, options->str, text);
    return n_plots +
           assert_plotted(canvas ? cp_canvas_draw(CP_CANVAS(canvas), &theme, fonts) : NULL, fonts,
                          g_string_append(options, " --side")->str, text);
}

/* Each lens's first page, and for a few examples and all with integers, every page. */
static void test_same_scenes(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1400, 900);
    g_autoptr(GPtrArray) texts = example_texts();
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    g_autoptr(Lesson) nothing = lesson_read("");
    int n_compared = 0;
    for (guint k = 0; k < texts->len; k++) {
        g_autofree char *text = lesson_write(nothing, texts->pdata[k]);
        g_autoptr(Problem) problem = read_problem(text);
        const bool turns_pages = k % 8 == 0 || problem_is_discrete(problem);
        for (const Lens *const *lens = all_lenses(); *lens != &terms_lens; lens++)
            for (int p = 0; p == 0 || (turns_pages && (*lens)->pages && (*lens)->pages[p]); p++)
                n_compared +=
                    compare_page(window, text, *lens,
                                 (*lens)->pages ? (*lens)->choices[0]->words[p] : NULL, fonts);
    }
    g_test_message("%d scenes", n_compared);
    g_assert_cmpint(n_compared, >, 4 * (int)texts->len);
    close_window(window);
}

int main(int argc, char **argv)
{
    lenses_add(&terms_lens);
    if (argc > 1 && argv[1][0] != '-')
        return (int)program_run((const Command *const[]){&plot_command, &worked_command, NULL},
                                argc, argv);
    own_path = argv[0];
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_assert_no_errno(g_mkdir_with_parents(g_get_user_data_dir(), 0700));
    g_test_add_func("/any-lens/window", test_in_the_window);
    g_test_add_func("/any-lens/lesson", test_from_a_lesson);
    g_test_add_func("/any-lens/command-line", test_on_the_command_line);
    g_test_add_func("/any-lens/same-scenes", test_same_scenes);
    return g_test_run();
}
