/* The Sensitivity, Duality and Integer lenses, driven from inside. Any GTK warning is fatal. */
#include "lenses/sensitivity/pages.h"
#include "support/desktop.h"

static const char TEXT[] =
    "max 30 x + 40 y\nwood: x + 2 y <= 16\nhours: 3 x + 2 y <= 24\nx, y >= 0\n";

#define WAIT_FOR_LABEL(root, id, part) WAIT_UNTIL(strstr(label_of(root, id), part))

static void type_into(void *root, const char *id, const char *text)
{
    gtk_editable_set_text(GTK_EDITABLE(find_widget(root, id)), text);
}

static void ask(CpWindow *window, ChangeKind kind, const char *values)
{
    gtk_drop_down_set_selected(GTK_DROP_DOWN(find_widget(window, "Kind of Change")), 1 + kind);
    if (values)
        type_into(window, change_choices[kind].key, values);
    settle(window);
}

static void test_theta_previews_until_applied(void)
{
    CpWindow *window = desktop_open(TEXT, 1024, 768);
    activate(window, "win.lens::sensitivity");
    g_assert_cmpstr(label_of(window, "formula"), ==, "z(θ) = 360 + 15θ");
    g_assert_cmpstr(label_of(window, "allowed"), ==, "for −8 ≤ θ ≤ 8");
    gtk_range_set_value(GTK_RANGE(find_widget(window, "scale")), 4.01);
    WAIT_UNTIL(g_str_equal(label_of(window, "result"), "With θ = 4, z = 420 at x = 2, y = 9."));
    assert_text(window, TEXT);

    g_signal_emit_by_name(find_widget(window, "apply"), "clicked");
    settle(window);
    assert_text(window,
                "max 30 x + 40 y\nwood: x + 2 y <= 20\nhours: 3 x + 2 y <= 24\nx, y >= 0\n");
    WAIT_FOR_LABEL(window, "allowed", "for −12 ≤ θ ≤ 4");
    close_window(window);
}

static void test_stops_and_play(void)
{
    CpWindow *window = desktop_open(TEXT, 1024, 768);
    activate(window, "win.lens::sensitivity");
    activate(window, "win.step(-1)");
    WAIT_FOR_LABEL(window, "result", "With θ = −8,");
    activate(window, "win.step(-1)");
    WAIT_FOR_LABEL(window, "result", "With θ = −16, z = 0");
    type_into(window, "entry", "23/3");
    WAIT_FOR_LABEL(window, "result", "With θ = 23/3, z = 475");
    click(window, "play");
    WAIT_FOR_LABEL(window, "outcome", "This is an end of the range.");
    WAIT_FOR_LABEL(window, "outcome", "too good");
    close_window(window);
}

static void test_every_kind(void)
{
    CpWindow *window = desktop_open(TEXT, 1024, 768);
    activate(window, "win.lens::sensitivity");
    ask(window, CHANGE_RHS, "1, 1");
    WAIT_FOR_LABEL(window, "allowed", "The 100% rule guarantees only −4 ≤ θ ≤ 6.");
    ask(window, CHANGE_COST, "1, oak");
    WAIT_FOR_LABEL(window, "complaint", "“oak” is not a number.");
    g_assert_false(gtk_widget_is_sensitive(find_widget(window, "scale")));
    ask(window, CHANGE_ENTRY, NULL);
    WAIT_FOR_LABEL(window, "change", "wood: (1 + θ)x + 2y ≤ 16");
    ask(window, CHANGE_NEW_VARIABLE, "2, 1");
    WAIT_FOR_LABEL(window, "meaning", "breaks even at a profit of θ = 35");
    ask(window, CHANGE_NEW_ROW, "y <= 3");
    WAIT_FOR_LABEL(window, "pivot_reason", "s₃ = −3 leaves");
    activate(window, "win.step(1)");
    WAIT_FOR_LABEL(window, "pivot_reason", "z = 300 is optimal");
    click(window, "apply");
    assert_text(
        window,
        "max 30 x + 40 y\nwood: x + 2 y <= 16\nhours: 3 x + 2 y <= 24\nnew: y <= 3\nx, y >= 0\n");
    close_window(window);
}

static void test_dual_opens_beside(void)
{
    CpWindow *window = desktop_open(TEXT, 1024, 768);
    activate(window, "win.lens::duality");
    WAIT_FOR_LABEL(window, "prices", "both points are optimal");
    activate(window, "win.step(-1)");
    WAIT_FOR_LABEL(window, "prices", "u₁ = 20, u₂ = 0, with w = 320. They break");
    click(window, "open");
    CpWindow *other =
        gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(window)))->data;
    g_assert_true(other != window);
    WAIT_FOR_LABEL(other, "headline", "Optimal: w = 360");
    assert_text(window, TEXT);
    close_window(other);
    close_window(window);
}

static void test_each_page_has_its_control(void)
{
    CpWindow *window = desktop_open("max x + y; x <= 1; y <= 2; x + y <= 9", 1024, 768);
    activate(window, "win.lens::duality");
    WAIT_FOR_LABEL(window, "pairing", "z = w = 3");
    turn_to(window, "bounds");
    settle(window);
    g_assert_true(is_shown(window, "use_prices"));
    close_window(window);
}

static void test_bounds_and_points(void)
{
    CpWindow *window = desktop_open(TEXT, 1024, 768);
    activate(window, "win.lens::duality");
    WAIT_FOR_LABEL(window, "prices", "both points are optimal");
    turn_to(window, "bounds");
    type_into(find_widget(window, "multiplier_0"), "entry", "30");
    WAIT_FOR_LABEL(window, "bound", "a gap of 120 is left");
    click(window, "use_prices");
    WAIT_FOR_LABEL(window, "bound", "no gap is left");

    turn_to(window, "slackness");
    WAIT_FOR_LABEL(window, "verdict_words", "Yes: (4, 6) is optimal.");
    settle(window);
    cp_plot_press(cp_window_get_plot(window), locate(window, (Target){TARGET_CORNER, 0, 2}), false);
    cp_plot_release(cp_window_get_plot(window), true);
    WAIT_FOR_LABEL(window, "verdict_words", "No: (0, 8) is not optimal.");
    WAIT_FOR_LABEL(window, "advice", "It leads to (4, 6)");
    close_window(window);
}

static CpWindow *open_integer(const char *text, const char *page)
{
    CpWindow *window = desktop_open(text, 1024, 768);
    g_assert_true(gtk_widget_get_visible(find_widget(window, "relaxation")));
    activate(window, "win.lens::integer");
    g_assert_false(gtk_widget_get_visible(find_widget(window, "relaxation")));
    turn_to(window, page);
    settle(window);
    return window;
}

static const char VANS[] =
    "max 4 x + 9 y\n2 x + 3 y <= 17\n3 x + 8 y <= 33\nx, y >= 0\nx, y integer\n";

static void test_cuts_from_another_row(void)
{
    CpWindow *window = open_integer(VANS, "cuts");
    WAIT_FOR_LABEL(window, "headline", "Optimal: z = 39");
    WAIT_FOR_LABEL(window, "reason", "x = 37/7 should be an integer.");
    g_signal_emit_by_name(find_widget(window, "tableau"), "cell-activated", 1, NONE);
    WAIT_FOR_LABEL(window, "reason", "y = 15/7 should be an integer.");
    gtk_range_set_value(GTK_RANGE(find_widget(window, "scrubber")), G_MAXINT);
    WAIT_FOR_LABEL(window, "reason", "z = 39 at (3, 3) is optimal.");
    close_window(window);
}

static void test_drawn_cut_is_only_checked(void)
{
    CpWindow *window = open_integer(VANS, "your-cut");
    const Point middle = point_scale(cp_plot_get_scene(cp_window_get_plot(window))->size, 0.5);
    cp_plot_press(cp_window_get_plot(window), middle, true);
    cp_plot_drag_to(cp_window_get_plot(window), point_add(middle, (Point){60, 60}), false);
    cp_plot_release(cp_window_get_plot(window), true);
    WAIT_FOR_LABEL(window, "grounds", "the relaxation’s optimum");
    assert_text(window, VANS);
    type_into(window, "cut", "x + 2y <= 8");
    WAIT_FOR_LABEL(window, "ruling", "Not valid");
    type_into(window, "cut", "x + 2y <= 9");
    WAIT_FOR_LABEL(window, "ruling", "A valid cut");
    click(window, "keep");
    WAIT_FOR_LABEL(window, "detail", "Relaxation: z = 39");
    close_window(window);
}

static void test_student_branches(void)
{
    CpWindow *window = open_integer(VANS, "tree");
    gtk_drop_down_set_selected(GTK_DROP_DOWN(find_widget(window, "order")), 3);
    WAIT_UNTIL(is_shown(window, "split"));
    gtk_drop_down_set_selected(GTK_DROP_DOWN(find_widget(window, "split")), 1);
    click(window, "branch");
    WAIT_FOR_LABEL(window, "story", "Node 1 is branched on y = 15/7.");
    WAIT_FOR_LABEL(window, "standing", "Incumbent: 39.  Best bound: 40.");
    click(window, "take_back");
    WAIT_FOR_LABEL(window, "standing", "Incumbent: none.");
    close_window(window);
}

static void test_piece_is_dragged(void)
{
    CpWindow *window = open_integer(
        "max x + 2 y\nx <= 8\ny <= 8\neither { x <= 2 } or { y <= 3 }\nx, y >= 0\n", "hull");
    WAIT_FOR_LABEL(window, "headline", "Optimal: z = 18");
    const Point grip = locate(window, (Target){.kind = TARGET_LINE, .index = 4});
    const Point edge = locate(window, (Target){.kind = TARGET_LINE, .index = 0});
    cp_plot_press(cp_window_get_plot(window), grip, false);
    cp_plot_drag_to(cp_window_get_plot(window), (Point){edge.x, grip.y}, false);
    cp_plot_release(cp_window_get_plot(window), true);
    settle(window);
    assert_text(window,
                "max x + 2 y\nx <= 8\ny <= 8\neither { x <= 8 } or { y <= 3 }\nx, y >= 0\n");
    WAIT_FOR_LABEL(window, "hull_words", "The hull is the whole of the relaxation.");
    close_window(window);
}

static void test_search_is_cancelled(void)
{
    CpWindow *window =
        desktop_open("max x; x + y - 2z = 1; x - y - 2w = 0; x, y, z, w integer", 1024, 768);
    WAIT_FOR_LABEL(window, "detail", "nodes so far");
    click(window, "cancel");
    WAIT_FOR_LABEL(window, "headline", "cancelled");
    close_window(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_test_add_func("/lenses/theta", test_theta_previews_until_applied);
    g_test_add_func("/lenses/stops-and-play", test_stops_and_play);
    g_test_add_func("/lenses/every-kind", test_every_kind);
    g_test_add_func("/lenses/dual", test_dual_opens_beside);
    g_test_add_func("/lenses/bounds-and-points", test_bounds_and_points);
    g_test_add_func("/lenses/controls", test_each_page_has_its_control);
    g_test_add_func("/lenses/cuts", test_cuts_from_another_row);
    g_test_add_func("/lenses/drawn-cut", test_drawn_cut_is_only_checked);
    g_test_add_func("/lenses/tree", test_student_branches);
    g_test_add_func("/lenses/union", test_piece_is_dragged);
    g_test_add_func("/lenses/cancel", test_search_is_cancelled);
    return g_test_run();
}
