/* The window, driven from inside: documents, mistakes and lenses. Any GTK warning is fatal. */
#include "app/guide/examples.h"
#include "lenses/registry.h"
#include "support/desktop.h"
#include "support/support.h"

#include <glib/gstdio.h>

static void type_at_end(CpWindow *window, const char *text)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(document_of(window));
    GtkTextIter end;
    gtk_text_buffer_get_end_iter(buffer, &end);
    gtk_text_buffer_insert_interactive(buffer, &end, text, -1, TRUE);
    settle(window);
}

static void test_mistake_keeps_the_picture(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    type_at_end(window, "x <= ");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Line 5, column 3");
    g_assert_nonnull(cp_plot_get_scene(cp_window_get_plot(window)));
    type_at_end(window, "2");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Optimal: z = 340");
    close_window(window);
}

static void test_add_signs_and_switch_off(void)
{
    CpWindow *window = desktop_open("x + y <= 4\nmax x", 1024, 768);
    g_assert_cmpstr(label_of(window, "headline"), ==, "Unbounded: z → ∞");
    g_signal_emit_by_name(find_widget(window, "add_signs"), "clicked");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Optimal: z = 4");
    gtk_widget_activate_action(find_widget(window, "editor"), "editor.toggle-row", NULL);
    assert_text(window, "# off: x + y <= 4\nx, y >= 0\nmax x");
    gtk_widget_activate_action(find_widget(window, "editor"), "editor.toggle-row", NULL);
    assert_text(window, "x + y <= 4\nx, y >= 0\nmax x");
    close_window(window);
}

static void pivot(CpWindow *window, int row, int column)
{
    g_signal_emit_by_name(find_widget(window, "table"), "cell-activated", row, column);
    WAIT_UNTIL(!is_shown(window, "progress"));
}

static void test_practice(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    activate(window, "win.lens::simplex");
    click(window, "practice_tab");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Practice");
    pivot(window, 0, 0);
    g_assert_true(
        g_str_has_prefix(label_of(window, "reason"), "Going as far as x = 16 makes s₂ = −24"));
    click(window, "take_back");
    pivot(window, 1, 0);
    click(window, "optimal");
    g_assert_cmpstr(label_of(window, "reason"), ==, "Not yet: y would still raise z.");

    /* The last pivot is made in the plot, on the corner where wood meets hours. */
    cp_plot_press(cp_window_get_plot(window),
                  locate(window, (Target){.kind = TARGET_CORNER, .index = 0, .other = 1}), false);
    cp_plot_release(cp_window_get_plot(window), true);
    settle(window);
    click(window, "optimal");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Optimal: z = 360");
    close_window(window);
}

static void test_three_beats(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    activate(window, "win.lens::simplex");
    activate(window, "app.three-beats");
    g_assert_cmpstr(label_of(window, "reason"), ==,
                    "y enters, since it raises z fastest (by 40 a unit).");
    activate(window, "win.step(1)");
    WAIT_UNTIL(
        g_str_equal(label_of(window, "reason"), "s₁ leaves, since it reaches 0 first, at y = 8."));
    activate(window, "win.step(1)");
    WAIT_UNTIL(
        g_str_equal(label_of(window, "reason"), "The pivot on 2 has put y in the place of s₁."));
    activate(window, "app.three-beats");
    close_window(window);
}

static void test_picture_goes_and_returns(void)
{
    CpWindow *window = desktop_open("max x1 + x2\nx1 + x2 <= 4\nx1, x2 >= 0\nx1 <= ", 1024, 768);
    type_at_end(window, "x2");
    type_at_end(window, " + x");
    type_at_end(window, "3");
    WAIT_UNTIL(cp_document_get_study(document_of(window))->picture->solid);
    type_at_end(window, " + x4");
    WAIT_UNTIL(!gtk_widget_is_visible(find_widget(window, "plot")));

    cp_document_edit(document_of(window), WORKSHOP);
    settle(window);
    g_assert_true(gtk_widget_is_visible(find_widget(window, "plot")));
    g_assert_null(find_widget(window, "transport"));
    close_window(window);
}

static void test_solid_turns_and_its_faces_drag(void)
{
    static const char text[] = "max x + y + z\nx <= 4\ny <= 4\nz <= 4\nx, y, z >= 0";
    const Target top = {TARGET_LINE, 2};
    CpWindow *window = desktop_open(text, 1024, 768);
    CpPlot *plot = cp_window_get_plot(window);
    const Point grip = locate(window, top);
    cp_plot_press(plot, grip, false);
    cp_plot_drag_to(plot, point_add(grip, (Point){0, 70}), false);
    cp_plot_release(plot, true);
    settle(window);
    g_autofree char *lowered = text_of(window);
    g_assert_true(g_regex_match_simple(
        "^max x . y . z\nx <= 4\ny <= 4\nz <= [123](.5)?\nx, y, z >= 0$", lowered, 0, 0));
    activate(window, "win.undo");
    settle(window);
    assert_text(window, text);

    const Target side = {TARGET_LINE, 0};
    const Point before = locate(window, side);
    cp_plot_press(plot, (Point){10, 10}, false);
    cp_plot_drag_to(plot, (Point){70, 10}, false);
    cp_plot_release(plot, true);
    settle(window);
    g_assert_cmpfloat(locate(window, side).x, >, before.x + 20);
    assert_text(window, text);
    close_window(window);
}

static void test_saving(void)
{
    g_autofree char *folder = g_dir_make_tmp("cornerpoint-XXXXXX", NULL);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "a.lpp", NULL);
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    g_assert_true(cp_document_save(document_of(window), file, NULL));
    type_at_end(window, "x <= 2\n");
    gtk_window_close(GTK_WINDOW(window));
    answer(window, "Save Changes?", "cancel");
    activate(window, "win.new");
    answer(window, "Save Changes?", "save");
    g_assert_true(cp_window_open_file(window, file));
    settle(window);
    g_assert_cmpstr(label_of(window, "headline"), ==, "Optimal: z = 340");

    /* With its folder gone the save fails, and so the window must stay, text and all. */
    type_at_end(window, "y <= 1\n");
    g_assert_true(g_file_delete(file, NULL, NULL));
    g_assert_cmpint(g_rmdir(folder), ==, 0);
    gtk_window_close(GTK_WINDOW(window));
    answer(window, "Save Changes?", "save");
    answer(window, "Could Not Save", "close");
    g_assert_false(cp_window_open_file(window, file));
    answer(window, "Could Not Open the File", "close");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Optimal: z = 100");
    g_assert_true(gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(document_of(window))));
    close_window(window);
}

static void test_every_example_in_every_lens(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    g_auto(GStrv) names = examples_list();
    for (char **name = names; *name; name++) {
        g_autofree char *open = g_strconcat("win.example::", *name, NULL);
        activate(window, open);
        g_assert_cmpint(cp_document_get_state(document_of(window)), ==, DOCUMENT_CURRENT);
        g_assert_cmpuint(cp_document_get_notices(document_of(window))->len, ==, 0);
        for (const Lens *const *lens = all_lenses(); *lens; lens++) {
            g_autofree char *choose = g_strconcat("win.lens::", (*lens)->id, NULL);
            activate(window, choose);
            activate(window, "win.step(1)");
        }
    }
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 1024);
    close_window(window);
}

/* Whenever an answer arrives, it must be the answer to the text as it is then. */
static void test_slow_solve_is_superseded(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    g_autoptr(GString) slow = g_string_new("max 0");
    for (int k = 0; k < 150 * 150; k++)
        g_string_append_printf(slow, "%s + %d x%d",
                               k < 150 || k % 150 ? ""
                               : k == 150         ? "\n0"
                                                  : " <= 999\n0",
                               g_rand_int_range(random, 1, 99), k % 150);
    g_string_append(slow, " <= 999\nx0, ..., x149 >= 0");
    g_autoptr(CpDocument) document = cp_document_new();
    cp_document_replace(document, slow->str, NULL, NULL);
    cp_document_cancel(document);
    g_assert_cmpint(cp_document_get_state(document), !=, DOCUMENT_SOLVING);
    cp_document_restudy(document);
    cp_document_edit(document, WORKSHOP);
    WAIT_UNTIL(cp_document_get_state(document) == DOCUMENT_CURRENT &&
               !g_main_context_pending(NULL));
    g_assert_cmpstr(cp_document_get_studied_text(document), ==, WORKSHOP);
}

static void test_import(void)
{
    const char *original = "MAX 2 X\nST\nX < 4\nEND\n";
    g_autoptr(GFileIOStream) stream = NULL;
    g_autoptr(GFile) file = g_file_new_tmp("model-XXXXXX.ltx", &stream, NULL);
    g_file_set_contents(g_file_peek_path(file), original, -1, NULL);
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    g_autofree char *uri = g_file_get_uri(file);
    g_action_group_activate_action(G_ACTION_GROUP(window), "open-uri", g_variant_new_string(uri));
    assert_text(window, "maximize 2 X\nsubject to\n  X <= 4\n  X >= 0\n");
    g_assert_null(cp_document_get_file(document_of(window)));
    g_assert_true(g_str_has_suffix(cp_document_get_name(document_of(window)), ".lpp"));

    g_file_set_contents(g_file_peek_path(file), "MAX 2 X\nST\nX < 4\nEND\nQCP 3\n", -1, NULL);
    g_assert_false(cp_window_open_file(window, file));
    assert_contains(adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(find_window_over(window))),
                    "Line 5, column 1: This model has quadratic terms");
    answer(window, "Could Not Open the File", "close");
    g_file_delete(file, NULL, NULL);
    close_window(window);
}

static void paste(CpWindow *window, const char *text, const char *awaited)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), text);
    g_signal_emit_by_name(find_widget(window, "editor"), "paste-clipboard");
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), awaited));
}

static void test_paste(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    paste(window, "\ta\tb\r\nmax\t1\t2\r\nr\t1\t1\t<=\t3\r\n", "Optimal: z = 6");
    activate(window, "win.undo");
    assert_text(window, WORKSHOP);
    GtkTextIter end;
    gtk_text_buffer_get_end_iter(GTK_TEXT_BUFFER(document_of(window)), &end);
    gtk_text_buffer_place_cursor(GTK_TEXT_BUFFER(document_of(window)), &end);
    paste(window, "x <= 2", "Optimal: z = 340");
    close_window(window);
}

static void test_unsupported(void)
{
    const char *model = "Variable z;\nc.. z =l= 4;\n";
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    g_autoptr(GBytes) pixel = g_bytes_new_static("\0\0\0", 4);
    g_autoptr(GdkTexture) picture = gdk_memory_texture_new(1, 1, GDK_MEMORY_DEFAULT, pixel, 4);
    for (int is_text = 0; is_text < 2; is_text++) {
        if (is_text)
            gdk_clipboard_set_text(clipboard, model);
        else
            gdk_clipboard_set_texture(clipboard, picture);
        g_signal_emit_by_name(find_widget(window, "editor"), "paste-clipboard");
        WAIT_UNTIL(find_window_over(window));
        assert_contains(adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(find_window_over(window))),
                        is_text ? "GAMS" : "picture");
        answer(window, "This Format Is Not Read", "close");
    }

    g_autoptr(GFileIOStream) stream = NULL;
    g_autoptr(GFile) file = g_file_new_tmp("model-XXXXXX.txt", &stream, NULL);
    g_file_set_contents(g_file_peek_path(file), model, -1, NULL);
    g_assert_false(cp_window_open_file(window, file));
    assert_contains(adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(find_window_over(window))),
                    "\n\nThis is a model in GAMS");
    answer(window, "Could Not Open the File", "close");
    g_file_delete(file, NULL, NULL);
    close_window(window);
}

static void test_copy(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    activate(window, "win.lens::simplex");
    settle(window);
    activate(window, "win.copy-table::cells");
    g_auto(GValue) value = G_VALUE_INIT;
    g_assert_true(gdk_content_provider_get_value(gdk_clipboard_get_content(clipboard),
                                                 g_value_init(&value, G_TYPE_STRING), NULL));
    assert_contains(g_value_get_string(&value), "s₁\t1\t2\t1\t0\t16\t8\n");
    activate(window, "win.copy-picture");
    g_assert_true(
        gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), "image/png"));
    close_window(window);
}

static void test_search(void)
{
    g_autofree char *cube = klee_minty_text(4);
    g_autofree char *text = g_strconcat(cube, "\nx5, ..., x40 >= 0", NULL);
    CpWindow *window = desktop_open(text, 1024, 768);
    GtkWidget *table = find_widget(window, "variables");
    int all = 0;
    int found = 0;
    gtk_widget_measure(table, GTK_ORIENTATION_VERTICAL, -1, NULL, &all, NULL, NULL);
    gtk_editable_set_text(GTK_EDITABLE(find_widget(window, "Find a Variable or a Row")), "X4");
    gtk_widget_measure(table, GTK_ORIENTATION_VERTICAL, -1, NULL, &found, NULL, NULL);
    g_assert_cmpint(found * (1 + 40), ==, all * (1 + 2));
    close_window(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_test_add_func("/window/mistake", test_mistake_keeps_the_picture);
    g_test_add_func("/window/signs-and-switches", test_add_signs_and_switch_off);
    g_test_add_func("/window/practice", test_practice);
    g_test_add_func("/window/three-beats", test_three_beats);
    g_test_add_func("/window/picture-goes", test_picture_goes_and_returns);
    g_test_add_func("/window/solid", test_solid_turns_and_its_faces_drag);
    g_test_add_func("/window/saving", test_saving);
    g_test_add_func("/window/import", test_import);
    g_test_add_func("/window/paste", test_paste);
    g_test_add_func("/window/unsupported", test_unsupported);
    g_test_add_func("/window/copy", test_copy);
    g_test_add_func("/window/search", test_search);
    g_test_add_func("/window/examples", test_every_example_in_every_lens);
    g_test_add_func("/window/slow-solve", test_slow_solve_is_superseded);
    return g_test_run();
}
