/* With no mouse, or no screen: the plot's keys, touch, names, and reduced motion. */
#include "app/widgets/widgets.h"
#include "figures/plot/plot.h"
#include "support/desktop.h"
#include "support/support.h"

static void press_keys(CpWindow *window, const char *keys)
{
    g_auto(GStrv) list = g_strsplit(keys, " ", -1);
    for (char **key = list; *key; key++) {
        g_assert_true(press_shortcut(cp_window_get_plot(window), *key));
        settle(window);
    }
}

static void assert_keys_write(const char *problem, const char *keys, const char *pattern)
{
    CpWindow *window = desktop_open(problem, 1280, 800);
    press_keys(window, keys);
    g_autofree char *text = text_of(window);
    g_test_message("%s", text);
    g_assert_true(g_regex_match_simple(pattern, text, 0, 0));
    activate(window, "win.undo");
    assert_text(window, problem);
    close_window(window);
}

static double iso_level_of(CpWindow *window)
{
    Context context;
    g_autofree Figure *figure =
        cp_lens_state_new_figure(cp_window_get_lens_state(window), &context, false);
    g_auto(mpq_t) level = RATIONAL_ZERO;
    g_assert_true(plot_level(level, figure));
    return mpq_get_d(level);
}

static void test_keys_edit(void)
{
    assert_keys_write(WORKSHOP, "l Up", "wood: x . 2 y <= 1[78]\nhours: 3 x . 2 y <= 24");
    assert_keys_write(WORKSHOP, "l l Left", "16\nhours: 3 x . 2 y <= 2[0-3]\n");
    assert_keys_write(WORKSHOP, "l <Control>Right", "wood: (?!x . 2 y).*\nhours: 3 x . 2 y <= 24");
    assert_keys_write(WORKSHOP, "c c c Up", "y <= 1[78]\nhours: 3 x . 2 y <= 2[56]\n");
    assert_keys_write(WORKSHOP, "o Right", "^max (?!30 x . 40 y).*\nwood: x . 2 y <= 16");
    assert_keys_write(WORKSHOP, "n", "24\n.*x . .*y <= .*\nx, y >= 0");
    assert_keys_write("max x + y + z\nx <= 4\ny <= 4\nz <= 4\nx, y, z >= 0", "l l l Down",
                      "y <= 4\nz <= 3(\\.\\d+)?\n");
}

static void test_keys_move_the_view_and_the_iso_line(void)
{
    const Target origin = {TARGET_CORNER, 2, 3};
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    const Point before = locate(window, origin);
    press_keys(window, "Left");
    g_assert_cmpfloat(locate(window, origin).x, >, before.x + 20);
    press_keys(window, "i");
    const double level = iso_level_of(window);
    press_keys(window, "Up");
    g_assert_cmpfloat(iso_level_of(window), >, level);
    assert_text(window, WORKSHOP);
    close_window(window);
}

static void test_description(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    press_keys(window, "l l");
    g_autofree char *spoken = gtk_test_accessible_check_property(
        GTK_ACCESSIBLE(cp_window_get_plot(window)), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, "");
    assert_contains(spoken, "Chosen: hours: 3x + 2y ≤ 24.");
    assert_contains(spoken, "Optimal: z = 360");
    assert_contains(spoken, "Corners: (0, 0); (0, 8); (4, 6); (8, 0).");
    close_window(window);
}

static void test_tableau_has_cells(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    activate(window, "win.lens::simplex");
    g_autoptr(GPtrArray) parts = list_shown_widgets(find_widget(window, "table"));
    g_autoptr(GString) row = g_string_new(NULL);
    for (guint k = 0; k < parts->len; k++) {
        GtkAccessible *cell = parts->pdata[k];
        g_autofree char *other_row =
            gtk_test_accessible_check_relation(cell, GTK_ACCESSIBLE_RELATION_ROW_INDEX, 2);
        if (!other_row)
            g_string_append_printf(
                row, gtk_test_accessible_has_role(cell, GTK_ACCESSIBLE_ROLE_CELL) ? " %s" : "%s:",
                gtk_inscription_get_text(GTK_INSCRIPTION(cell)));
    }
    g_assert_cmpstr(row->str, ==, "s₁: 1 2 1 0 16 8");
    close_window(window);
}

static bool has_name(GtkWidget *widget)
{
    GtkAccessible *accessible = GTK_ACCESSIBLE(widget);
    const GtkWidget *label = widget_find_shown(widget, GTK_TYPE_LABEL);
    return gtk_test_accessible_has_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL) ||
           gtk_test_accessible_has_relation(accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY) ||
           (label &&
            (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget)));
}

static bool needs_name(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);
    const GtkAccessibleRole role = gtk_accessible_get_accessible_role(GTK_ACCESSIBLE(widget));
    if (GTK_IS_BUTTON(widget))
        return !GTK_IS_MENU_BUTTON(parent) && !GTK_IS_DROP_DOWN(parent) &&
               !gtk_widget_get_ancestor(widget, ADW_TYPE_SPLIT_BUTTON);
    return GTK_IS_CHECK_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget) ||
           GTK_IS_SCALE(widget) || GTK_IS_ENTRY(widget) || GTK_IS_SEARCH_ENTRY(widget) ||
           GTK_IS_TEXT_VIEW(widget) || role == GTK_ACCESSIBLE_ROLE_TABLE ||
           g_str_equal(gtk_widget_get_css_name(widget), "canvas");
}

static void check_names(CpWindow *window)
{
    g_autoptr(GPtrArray) shown = list_shown_widgets(GTK_WIDGET(window));
    for (guint k = 0; k < shown->len; k++)
        if (needs_name(shown->pdata[k]) && !has_name(shown->pdata[k]))
            g_test_fail_printf("%s %s has no name", G_OBJECT_TYPE_NAME(shown->pdata[k]),
                               gtk_buildable_get_buildable_id(shown->pdata[k]));
}

static void test_every_control_has_a_name(void)
{
    static const char *const views[] = {"geometry",
                                        "simplex",
                                        "simplex\n#@ page: practice",
                                        "simplex\n#@ page: form",
                                        "simplex\n#@ page: bases",
                                        "sensitivity",
                                        "sensitivity\n#@ new-row: x1 <= 1",
                                        "duality",
                                        "duality\n#@ page: bounds",
                                        "duality\n#@ page: slackness",
                                        "integer",
                                        "integer\n#@ page: cuts",
                                        "integer\n#@ page: tree",
                                        "integer\n#@ page: your-cut"};
    static const char *const problems[] = {
        "max x1 + x2; 2 x1 + 3 x2 <= 7; x1, x2 >= 0; x1, x2 integer",
        "max x1 + x2 + x3 + x4; x1 + 2 x2 + 3 x3 + x4 <= 7; x1, ..., x4 >= 0"};
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    for (size_t k = 0; k < 2 * G_N_ELEMENTS(views); k++) {
        g_autofree char *text = g_strconcat(problems[k % 2], "\n#@ lens: ", views[k / 2], NULL);
        cp_document_replace(document_of(window), text, NULL, NULL);
        settle(window);
        check_names(window);
    }
    activate(window, "win.present");
    check_names(window);
    activate(window, "win.present");
    close_window(window);
}

static void test_pinch(void)
{
    const Target corners[] = {{TARGET_CORNER, 2, 3}, {TARGET_CORNER, 0, 1}};
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    const double before = point_distance(locate(window, corners[0]), locate(window, corners[1]));
    /* The first finger had landed on a line, and moved it a little. */
    const Point grip = locate(window, (Target){TARGET_LINE, 0});
    cp_plot_press(cp_window_get_plot(window), grip, false);
    cp_plot_drag_to(cp_window_get_plot(window), point_add(grip, (Point){0, 40}), false);
    cp_plot_begin_pinch(cp_window_get_plot(window), grip);
    cp_plot_pinch(cp_window_get_plot(window), grip, 0.5);
    settle(window);
    assert_text(window, WORKSHOP);
    g_assert_cmpfloat_with_epsilon(
        point_distance(locate(window, corners[0]), locate(window, corners[1])), before / 2, 0.01);
    close_window(window);
}

static void test_reduced_motion(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1280, 800);
    activate(window, "win.lens::simplex");
    GtkRange *scrubber = GTK_RANGE(find_widget(window, "scrubber"));
    for (int moves = 0; moves <= 1; moves++) {
        g_object_set(gtk_settings_get_default(), "gtk-enable-animations", moves, NULL);
        gtk_widget_activate_action(GTK_WIDGET(window), "win.step", "i", 1);
        g_assert_cmpfloat(gtk_range_get_value(scrubber), ==, 1);
    }
    WAIT_UNTIL(gtk_range_get_value(scrubber) == 2);
    close_window(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_test_add_func("/access/keys-edit", test_keys_edit);
    g_test_add_func("/access/keys-view", test_keys_move_the_view_and_the_iso_line);
    g_test_add_func("/access/description", test_description);
    g_test_add_func("/access/cells", test_tableau_has_cells);
    g_test_add_func("/access/names", test_every_control_has_a_name);
    g_test_add_func("/access/pinch", test_pinch);
    g_test_add_func("/access/reduced-motion", test_reduced_motion);
    return g_test_run();
}
