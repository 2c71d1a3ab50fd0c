/* Thousands of seeded edits, drags, undos, clicks and lens changes. Any warning is fatal, and at
 * the end the window must let go of its document. MONKEY_SEED picks another run. */
#include "app/guide/examples.h"
#include "app/widgets/widgets.h"
#include "support/desktop.h"
#include "support/support.h"

enum {
    N_MOVES = 4000,
    TURNS_AFTER_A_MOVE = 4,
};

#define PICK(random, array) (array)[g_rand_int_range(random, 0, G_N_ELEMENTS(array))]

static void open_problem(CpWindow *window, GRand *random)
{
    g_auto(GStrv) names = examples_list();
    g_autofree char *text =
        g_rand_boolean(random)
            ? examples_read(names[g_rand_int_range(random, 0, (int)g_strv_length(names))])
            : random_problem_text(random, g_rand_int_range(random, 1, 5),
                                  g_rand_int_range(random, 0, 6),
                                  g_rand_int_range(random, 0, N_NUMBER_KINDS));
    cp_document_replace(document_of(window), text, NULL, NULL);
}

/* Mostly a digit for a digit, so that the text is seldom wrong for long. */
static void type_something(CpWindow *window, GRand *random)
{
    static const char *const pieces[] = {"\nx + y <= 3\n", "-", "#", "/", " + w", "≥", "0", "\n"};
    g_autofree char *old = text_of(window);
    g_autoptr(GString) text = g_string_new(old);
    const char *at =
        g_utf8_offset_to_pointer(old, g_rand_int_range(random, 0, 1 + (int)g_utf8_strlen(old, -1)));
    const char *digit = strpbrk(at, "0123456789");
    if (digit && g_rand_int_range(random, 0, 5) > 0)
        text->str[digit - old] = (char)('0' + g_rand_int_range(random, 0, 10));
    else
        g_string_insert(text, at - old, PICK(random, pieces));
    gtk_text_buffer_begin_user_action(GTK_TEXT_BUFFER(document_of(window)));
    cp_document_edit(document_of(window), text->str);
    gtk_text_buffer_end_user_action(GTK_TEXT_BUFFER(document_of(window)));
    if (cp_document_get_state(document_of(window)) == DOCUMENT_MISTAKEN && g_rand_boolean(random))
        gtk_widget_activate_action(GTK_WIDGET(window), "win.undo", NULL);
}

static Point random_pixel(CpWindow *window, GRand *random)
{
    const Point size = widget_size(GTK_WIDGET(cp_window_get_plot(window)));
    return (Point){g_rand_double_range(random, 0, size.x), g_rand_double_range(random, 0, size.y)};
}

static void drag_something(CpWindow *window, GRand *random)
{
    CpPlot *plot = cp_window_get_plot(window);
    settle(window);
    const Scene *scene = cp_plot_get_scene(plot);
    Point point = random_pixel(window, random);
    const int n_tries = g_rand_int_range(random, 0, 60);
    for (int k = 0; scene && k < n_tries && scene_target_at(scene, point).kind == TARGET_NONE; k++)
        point = random_pixel(window, random);
    cp_plot_press(plot, point, g_rand_int_range(random, 0, 8) == 0);
    for (int k = g_rand_int_range(random, 0, 5); k > 0; k--) {
        point = point_between(point, random_pixel(window, random), 0.3);
        cp_plot_drag_to(plot, point, g_rand_boolean(random));
        g_main_context_iteration(NULL, FALSE);
    }
    cp_plot_release(plot, g_rand_int_range(random, 0, 5) > 0);
}

static void take_action(CpWindow *window, GRand *random)
{
    static const char *const actions[] = {
        "win.undo",
        "win.undo",
        "win.redo",
        "win.step(1)",
        "win.step(1)",
        "win.step(-1)",
        "win.lens::geometry",
        "win.lens::simplex",
        "win.lens::sensitivity",
        "win.lens::duality",
        "win.lens::integer",
        "win.zoom-in",
        "win.zoom-out",
        "win.fit",
        "win.keep-view",
        "win.recall-view",
        "win.show-optimum",
        "win.show-region",
        "win.hide-all(false)",
        "win.hide-all(false)",
        "app.decimals",
        "app.all-cones",
        "app.three-beats",
        "app.compare-rules",
        "app.notation::dictionary",
        "app.notation::tableau",
    };
    g_autofree char *name = NULL;
    g_autoptr(GVariant) parameter = NULL;
    g_action_parse_detailed_name(PICK(random, actions), &name, &parameter, NULL);
    g_assert_true(gtk_widget_activate_action_variant(GTK_WIDGET(window), name, parameter));
}

static void press_key(CpWindow *window, GRand *random)
{
    static const char *const keys[] = {"l",      "c",      "o",     "i",           "n",
                                       "Left",   "Up",     "Right", "<Shift>Down", "<Control>Left",
                                       "Return", "Escape", "Delete"};
    if (gtk_widget_get_mapped(GTK_WIDGET(cp_window_get_plot(window))))
        press_shortcut(cp_window_get_plot(window), PICK(random, keys));
}

/* One in the lens or its control, other than those that open a menu or a window. */
static void use_control(CpWindow *window, GRand *random)
{
    g_autoptr(GPtrArray) shown =
        list_shown_widgets(find_widget(window, g_rand_boolean(random) ? "lenses" : "controls"));
    for (int k = 0; k < 20 && shown->len > 0; k++) {
        GtkWidget *widget = shown->pdata[g_rand_int_range(random, 0, (int)shown->len)];
        if (!gtk_widget_is_sensitive(widget) ||
            gtk_widget_get_ancestor(widget, GTK_TYPE_MENU_BUTTON) ||
            g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), "open") == 0)
            continue;
        if (GTK_IS_DROP_DOWN(widget)) {
            const guint count =
                g_list_model_get_n_items(gtk_drop_down_get_model(GTK_DROP_DOWN(widget)));
            gtk_drop_down_set_selected(GTK_DROP_DOWN(widget), g_rand_int(random) % MAX(count, 1));
        } else if (GTK_IS_SCALE(widget)) {
            GtkAdjustment *track = gtk_range_get_adjustment(GTK_RANGE(widget));
            gtk_range_set_value(GTK_RANGE(widget),
                                g_rand_double_range(random, gtk_adjustment_get_lower(track),
                                                    gtk_adjustment_get_upper(track)));
        } else if (GTK_IS_BUTTON(widget) && !gtk_widget_get_ancestor(widget, GTK_TYPE_DROP_DOWN)) {
            g_signal_emit_by_name(widget, "clicked");
        } else {
            continue;
        }
        return;
    }
}

/* GtkSourceView 5.6 never frees a gutter's last lines. This keeps them in LeakSanitizer's sight. */
static void keep_in_sight(G_GNUC_UNUSED void *renderer, void *lines, G_GNUC_UNUSED guint line,
                          void **last)
{
    *last = lines;
}

static void excuse_the_gutter(CpWindow *window)
{
    static void *last_lines;
    GtkSourceGutter *gutter = gtk_source_view_get_gutter(
        GTK_SOURCE_VIEW(find_widget(window, "editor")), GTK_TEXT_WINDOW_LEFT);
    g_signal_connect(gtk_widget_get_first_child(GTK_WIDGET(gutter)), "query-data",
                     G_CALLBACK(keep_in_sight), &last_lines);
}

static void test_monkey(void)
{
    static void (*const moves[])(CpWindow *, GRand *) = {
        type_something, drag_something, take_action, take_action, take_action,
        press_key,      press_key,      use_control, use_control};
    const char *seed = g_getenv("MONKEY_SEED");
    g_autoptr(GRand) random = g_rand_new_with_seed(seed ? g_ascii_strtoull(seed, NULL, 10) : 1);
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    excuse_the_gutter(window);
    for (int k = 1; k <= N_MOVES; k++) {
        (k % 50 == 0 ? open_problem : PICK(random, moves))(window, random);
        for (int turn = 0; turn < TURNS_AFTER_A_MOVE; turn++)
            g_main_context_iteration(NULL, FALSE);
    }
    cp_document_replace(document_of(window), WORKSHOP, NULL, NULL);
    activate(window, "win.lens::geometry");
    g_assert_cmpstr(label_of(window, "headline"), ==, "Optimal: z = 360");
    close_window(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_test_add_func("/monkey/run", test_monkey);
    return g_test_run();
}
