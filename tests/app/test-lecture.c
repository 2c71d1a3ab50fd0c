/* In front of a class: presenting, hidden layers, kept views, the gallery and the help. */
#include "app/guide/examples.h"
#include "app/guide/topics.h"
#include "app/widgets/widgets.h"
#include "support/desktop.h"
#include "support/support.h"

static bool plot_says(CpWindow *window, const char *words)
{
    const GArray *labels = cp_plot_get_scene(cp_window_get_plot(window))->marks[DEPTH_LABELS];
    for (guint k = 0; k < labels->len; k++)
        if (g_strrstr(g_array_index(labels, Mark, k).text, words))
            return true;
    return false;
}

static double size_of_labels(CpWindow *window)
{
    const GArray *labels = cp_plot_get_scene(cp_window_get_plot(window))->marks[DEPTH_LABELS];
    return g_array_index(labels, Mark, 0).font.size;
}

static void test_presenting(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    const double usual = size_of_labels(window);
    activate(window, "win.lens::simplex");
    activate(window, "win.present");
    WAIT_UNTIL(gtk_widget_get_width(find_widget(window, "plot")) > 1900);
    settle(window);
    const double large = size_of_labels(window);
    g_assert_cmpfloat(large, >, 1.4 * usual);
    g_assert_false(is_shown(window, "editor"));
    g_assert_true(is_shown(window, "transport"));
    g_assert_cmpstr(label_of(window, "stage_verdict"), ==, "Start: z = 0");
    activate(window, "win.step(1)");
    WAIT_UNTIL(g_str_equal(label_of(window, "stage_verdict"), "After 1 pivot: z = 320"));
    activate(window, "win.step(1)");
    WAIT_UNTIL(g_str_equal(label_of(window, "stage_verdict"), "Optimal: z = 360"));
    activate(window, "win.text-size(1)");
    g_assert_cmpfloat(size_of_labels(window), >, large);
    activate(window, "win.text-size(0)");
    activate(window, "win.show-lens");
    g_assert_true(is_shown(window, "table"));
    activate(window, "win.show-lens");
    activate(window, "win.lens::duality");
    g_assert_true(is_shown(window, "dual_plot"));
    activate(window, "win.show-optimum");
    g_assert_false(is_shown(window, "lens_pane"));
    activate(window, "win.show-optimum");
    g_assert_true(is_shown(window, "dual_plot"));
    activate(window, "win.lens::simplex");
    g_assert_false(is_shown(window, "table"));

    activate(window, "win.present");
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(window)) <= 1024);
    g_assert_true(is_shown(window, "editor"));
    g_assert_true(is_shown(window, "table"));
    close_window(window);
}

static void test_help_opens_a_sample(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(window));
    activate(window, "win.help");
    GtkWindow *help = find_window_over(window);
    GtkWidget *open = find_widget(help, "open");
    g_assert_true(gtk_widget_is_sensitive(open));
    g_signal_emit_by_name(open, "clicked");
    const GList *windows = gtk_application_get_windows(application);
    CpWindow *other = windows->data == window ? windows->next->data : windows->data;
    assert_text(other, topics[0].sample);
    assert_text(window, WORKSHOP);
    gtk_window_destroy(help);
    close_window(other);
    close_window(window);
}

static int size_of_type(CpWindow *window, const char *name)
{
    return pango_font_description_get_size(pango_context_get_font_description(
        gtk_widget_get_pango_context(find_widget(window, name))));
}

static void test_panel_follows_the_text_size(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1400, 900);
    activate(window, "win.lens::duality");
    const int usual = size_of_type(window, "dual");
    activate(window, "win.text-size(1)");
    WAIT_UNTIL(size_of_type(window, "dual") > usual);
    activate(window, "win.text-size(0)");
    close_window(window);
}

static void test_revealed_panel_gets_its_room(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    activate(window, "win.lens::duality");
    activate(window, "win.show-optimum");
    activate(window, "win.present");
    WAIT_UNTIL(gtk_widget_get_width(find_widget(window, "plot")) > 1900);
    settle(window);
    activate(window, "win.show-optimum");
    WAIT_UNTIL(gtk_widget_get_width(find_widget(window, "lens_pane")) > 1920 * 2 / 5);
    close_window(window);
}

static void test_layers_come_one_by_one(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    activate(window, "win.hide-all(true)");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Where is z = 30x + 40y greatest?");
    g_assert_false(plot_says(window, "wood"));
    activate(window, "win.step(1)");
    g_assert_true(plot_says(window, "wood"));
    activate(window, "win.step(1)");
    g_assert_false(plot_says(window, "(4, 6)"));
    activate(window, "win.step(1)");
    g_assert_true(plot_says(window, "(4, 6)"));
    activate(window, "win.step(-1)");
    g_assert_false(plot_says(window, "(4, 6)"));
    for (int k = 0;
         cp_layers_hides(cp_lens_state_get_layers(cp_window_get_lens_state(window)), LAYER_OPTIMUM);
         k++) {
        g_assert_cmpint(k, <, 10);
        g_assert_false(is_shown(window, "proof"));
        activate(window, "win.step(1)");
    }
    g_assert_cmpstr(label_of(window, "headline"), ==, "Optimal: z = 360");
    activate(window, "win.step(-1)");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Where is z = 30x + 40y greatest?");
    close_window(window);
}

static void note_message(GString *messages, const char *message)
{
    g_string_append(messages, message);
}

static CpWindow *open_listening(GString *messages)
{
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    g_signal_connect_swapped(document_of(window), "message", G_CALLBACK(note_message), messages);
    return window;
}

static void open_text(CpWindow *window, const char *problem, const char *lesson)
{
    g_autofree char *text = g_strconcat(problem, lesson, NULL);
    cp_document_replace(document_of(window), text, NULL, NULL);
    settle(window);
}

/* What a file has opened to is what is kept again. */
static void test_kept_views(void)
{
    static const char solid[] = "max x + y + z\nx + y + 2 z <= 4\nx <= 3\nx, y, z >= 0\n";
    static const char whole[] = "max x + y\n2 x + 3 y <= 7\nx, y >= 0\nx, y integer\n";
    static const char *const cases[][2] = {
        {WORKSHOP, "#@ lens: geometry\n#@ view: -2 to 20, -3 to 15\n#@ hide: corners, optimum\n"},
        {WORKSHOP, "#@ lens: simplex\n#@ page: bases\n#@ method: big-m\n#@ rule: bland\n"},
        {WORKSHOP, "#@ lens: sensitivity\n#@ rhs: hours\n#@ theta: -7/2\n"},
        {WORKSHOP, "#@ lens: sensitivity\n#@ page: pieces\n#@ cost: y\n#@ theta: 100\n"},
        {WORKSHOP, "#@ lens: duality\n#@ page: bounds\n"},
        {whole, "#@ lens: integer\n#@ page: cuts\n"},
        {solid, "#@ lens: geometry\n#@ turn: -50, 10\n"},
    };
    g_autoptr(GString) messages = g_string_new(NULL);
    CpWindow *window = open_listening(messages);
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        open_text(window, cases[k][0], cases[k][1]);
        g_assert_cmpstr(messages->str, ==, "");
        g_autofree char *text = text_of(window);
        activate(window, "win.keep-view");
        assert_text(window, text);
        g_string_truncate(messages, 0);
    }
    open_text(window, WORKSHOP, cases[2][1]);
    g_assert_cmpstr(label_of(window, "result"), ==,
                    "With θ = −7/2, z = 685/2 at x = 9/4, y = 55/8.");
    activate(window, "win.zoom-in");
    activate(window, "win.keep-view");
    assert_contains(label_of(window, "result"), "θ = −7/2");
    g_string_truncate(messages, 0);
    activate(window, "win.lens::geometry");
    activate(window, "win.recall-view");
    g_assert_true(is_shown(window, "scale"));

    open_text(window, WORKSHOP, "#@ lens: simplex\n#@ rule: luck\n");
    assert_contains(messages->str, "Line 6 is passed over. rule cannot be “luck”.");
    g_assert_true(is_shown(window, "transport"));
    close_window(window);
}

static void test_shipped_texts_open_cleanly(void)
{
    g_autoptr(GString) messages = g_string_new(NULL);
    CpWindow *window = open_listening(messages);
    g_auto(GStrv) names = examples_list();
    for (char **name = names; *name; name++) {
        g_autofree char *text = examples_read(*name);
        open_text(window, text, "");
    }
    for (const Topic *topic = topics; topic->title; topic++) {
        open_text(window, topic->sample, "");
        g_assert_cmpint(cp_document_get_state(document_of(window)), ==, DOCUMENT_CURRENT);
    }
    g_assert_cmpstr(messages->str, ==, "");
    close_window(window);
}

static void test_gallery(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    activate(window, "win.examples");
    GtkWindow *gallery = find_window_over(window);
    WAIT_UNTIL(gtk_widget_get_mapped(GTK_WIDGET(gallery)));
    GtkFlowBox *chapter = GTK_FLOW_BOX(widget_find_shown(GTK_WIDGET(gallery), GTK_TYPE_FLOW_BOX));
    GtkWidget *second = GTK_WIDGET(gtk_flow_box_get_child_at_index(chapter, 1));
    WAIT_UNTIL(gtk_picture_get_paintable(GTK_PICTURE(widget_find_shown(second, GTK_TYPE_PICTURE))));
    gtk_widget_activate(second);
    settle(window);
    g_autofree char *expected = examples_read("12-feed-mix.lpp");
    assert_text(window, expected);
    g_assert_null(find_window_over(window));
    close_window(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_test_add_func("/lecture/presenting", test_presenting);
    g_test_add_func("/lecture/revealed-panel", test_revealed_panel_gets_its_room);
    g_test_add_func("/lecture/layers", test_layers_come_one_by_one);
    g_test_add_func("/lecture/kept-views", test_kept_views);
    g_test_add_func("/lecture/shipped-texts", test_shipped_texts_open_cleanly);
    g_test_add_func("/lecture/gallery", test_gallery);
    g_test_add_func("/lecture/text-size", test_panel_follows_the_text_size);
    g_test_add_func("/lecture/help-sample", test_help_opens_a_sample);
    return g_test_run();
}
