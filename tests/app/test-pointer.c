/* The real window under a real pointer and keyboard, moved by xdotool. */
#include "support/desktop.h"

/* Starts a chain of xdotool commands in which %1 is the window. */
#define FIND_WINDOW "search --onlyvisible --name Untitled "

static const char TEXT[] = "# Benches\n"
                           "maximize 3 x + 2 y\n"
                           "subject to\n"
                           "  wood:  x + y <= 8  # planks\n"
                           "  seats: x <= 4\n"
                           "  x, y >= 0\n";

static const Target SEATS = {.kind = TARGET_LINE, .index = 1};

G_GNUC_PRINTF(1, 2) static void xdotool(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_strconcat("xdotool ", words, NULL);
    int status = -1;
    g_assert_true(g_spawn_command_line_sync(line, NULL, NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);
}

static void point_at(CpWindow *window, GtkWidget *widget, Point point)
{
    Point margin;
    gtk_native_get_surface_transform(GTK_NATIVE(window), &margin.x, &margin.y);
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(window), point.x, point.y, &point.x,
                                     &point.y);
    xdotool(FIND_WINDOW "mousemove --window %%1 %ld %ld", lround(point.x + margin.x),
            lround(point.y + margin.y));
    settle(window);
}

static CpWindow *open_window(void)
{
    CpWindow *window = desktop_open(TEXT, 1280, 800);
    xdotool(FIND_WINDOW "windowactivate --sync %%1");
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
    settle(window);
    return window;
}

/* Takes hold of x ≤ 4 and pulls it to x ≤ 6, by way of x ≤ 5. The y axis shows the scale. */
static void pull_seats(CpWindow *window)
{
    GtkWidget *plot = GTK_WIDGET(cp_window_get_plot(window));
    const Point grip = locate(window, SEATS);
    const double unit =
        (grip.x - locate(window, (Target){.kind = TARGET_CORNER, .index = 2, .other = 3}).x) / 4;
    point_at(window, plot, grip);
    WAIT_UNTIL(cp_highlight_is_lit(cp_lens_state_get_highlight(cp_window_get_lens_state(window)),
                                   SEATS.index));
    xdotool("mousedown 1");
    point_at(window, plot, (Point){grip.x + unit, grip.y});
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), "Optimal: z = 21"));
    point_at(window, plot, (Point){grip.x + 2 * unit, grip.y});
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), "Optimal: z = 22"));
}

static void assert_untouched(CpWindow *window)
{
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), "Optimal: z = 20"));
    g_autofree char *text = text_of(window);
    g_assert_cmpstr(text, ==, TEXT);
    g_assert_false(gtk_text_buffer_get_can_undo(GTK_TEXT_BUFFER(document_of(window))));
    g_assert_false(gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(document_of(window))));
}

static void test_drag_and_undo(void)
{
    CpWindow *window = open_window();
    pull_seats(window);
    xdotool("mouseup 1");
    WAIT_UNTIL(!cp_document_is_in_gesture(document_of(window)));
    g_autofree char *text = text_of(window);
    g_assert_cmpstr(text, ==,
                    "# Benches\nmaximize 3 x + 2 y\nsubject to\n  wood:  x + y <= 8  # planks\n  "
                    "seats: x <= 6\n  x, y >= 0\n");
    g_assert_cmpstr(label_of(window, "detail"), ==, "at x = 6, y = 2");

    xdotool("key ctrl+z");
    assert_untouched(window);
    xdotool("key ctrl+shift+z");
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), "Optimal: z = 22"));
    gtk_window_destroy(GTK_WINDOW(window));
}

/* The same line, as a row of a matrix. */
static void test_drag_in_matrices(void)
{
    CpWindow *window = open_window();
    xdotool("key ctrl+m");
    WAIT_UNTIL(cp_document_get_study(document_of(window))->problem->has_matrices);
    settle(window);
    pull_seats(window);
    xdotool("mouseup 1");
    WAIT_UNTIL(!cp_document_is_in_gesture(document_of(window)));
    g_autofree char *text = text_of(window);
    g_assert_cmpstr(text, ==,
                    "# Benches\nv = (x, y)\nA = [1  1\n     1  0]\nb = (8, 6)\nc = (3, "
                    "2)\nmaximize c'v\nsubject to\n"
                    "  (wood, seats): Av <= b\n  v >= 0\n# planks\n");
    gtk_window_destroy(GTK_WINDOW(window));
}

static void test_switch_off_by_key(void)
{
    CpWindow *window = open_window();
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(document_of(window));
    GtkTextIter seats;
    gtk_text_buffer_get_iter_at_line(buffer, &seats, 4);
    gtk_text_buffer_place_cursor(buffer, &seats);
    gtk_widget_grab_focus(find_widget(window, "editor"));
    xdotool("key ctrl+slash");
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), "Optimal: z = 24"));
    gtk_window_destroy(GTK_WINDOW(window));
}

static void test_escape(void)
{
    CpWindow *window = open_window();
    pull_seats(window);
    xdotool("key Escape");
    assert_untouched(window);
    xdotool("mousemove_relative 40 0 mouseup 1");
    settle(window);
    assert_untouched(window);
    g_assert_false(gtk_text_buffer_get_can_redo(GTK_TEXT_BUFFER(document_of(window))));
    gtk_window_destroy(GTK_WINDOW(window));
}

static void test_drag_after_button(void)
{
    CpWindow *window = open_window();
    GtkToggleButton *pencil = cp_plot_get_pencil(cp_window_get_plot(window));
    point_at(window, GTK_WIDGET(pencil), (Point){8, 8});
    xdotool("click 1");
    WAIT_UNTIL(gtk_toggle_button_get_active(pencil));
    gtk_toggle_button_set_active(pencil, FALSE);
    pull_seats(window);
    xdotool("mouseup 1");
    WAIT_UNTIL(!cp_document_is_in_gesture(document_of(window)));
    g_assert_cmpstr(label_of(window, "detail"), ==, "at x = 6, y = 2");
    gtk_window_destroy(GTK_WINDOW(window));
}

static void test_clicker(void)
{
    CpWindow *window = open_window();
    xdotool("key alt+2 Page_Down Page_Down");
    WAIT_UNTIL(find_widget(window, "heading") &&
               g_str_equal(label_of(window, "heading"), "After 2 pivots"));
    xdotool("key Page_Up");
    WAIT_UNTIL(g_str_equal(label_of(window, "heading"), "After 1 pivot"));
    g_assert_cmpstr(label_of(window, "point"), ==, "x = 4, y = 0");
    gtk_window_destroy(GTK_WINDOW(window));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_test_add_func("/pointer/drag-and-undo", test_drag_and_undo);
    g_test_add_func("/pointer/drag-in-matrices", test_drag_in_matrices);
    g_test_add_func("/pointer/switch-off-by-key", test_switch_off_by_key);
    g_test_add_func("/pointer/escape", test_escape);
    g_test_add_func("/pointer/clicker", test_clicker);
    g_test_add_func("/pointer/drag-after-button", test_drag_after_button);
    return g_test_run();
}
