/* Dragging one of 20 constraints in a 1920×1080 window, in each lens; and sliding θ. */
#include "frames.h"
#include "model/change.h"

static char *twenty_constraints(void)
{
    static const int normals[][2] = {{0, 1}, {1, 9}, {1, 5}, {1, 4}, {1, 3}, {2, 5}, {1, 2},
                                     {3, 5}, {2, 3}, {4, 5}, {1, 1}, {5, 4}, {3, 2}, {5, 3},
                                     {2, 1}, {5, 2}, {3, 1}, {4, 1}, {7, 1}, {1, 0}};
    GString *text = g_string_new("maximize 7 x + 6 y\nsubject to\n");
    for (size_t k = 0; k < G_N_ELEMENTS(normals); k++)
        g_string_append_printf(text, "  %d x + %d y <= %ld\n", normals[k][0], normals[k][1],
                               lround(100 * hypot(normals[k][0], normals[k][1])));
    return g_string_free(g_string_append(text, "  x, y >= 0\n"), FALSE);
}

/* Back and forth in fine steps, so that every frame has a new problem to solve and show. */
static void pull(CpWindow *window, int frame, void *grip)
{
    const double distance = 4 + 3 * ABS(frame % 80 - 40);
    cp_plot_drag_to(cp_window_get_plot(window),
                    point_add(*(const Point *)grip, (Point){-distance, distance}), true);
}

/* Across the whole curve, further each frame than the slider's finest step. */
static void slide(CpWindow *window G_GNUC_UNUSED, int frame, void *scale)
{
    GtkAdjustment *track = gtk_range_get_adjustment(scale);
    const double low = gtk_adjustment_get_lower(track);
    gtk_range_set_value(scale,
                        low + (gtk_adjustment_get_upper(track) - low) * ABS(frame % 160 - 80) / 80);
}

static bool measure_sliding(CpWindow *window, const char *name, guint question)
{
    activate(window, "win.lens::sensitivity");
    gtk_drop_down_set_selected(GTK_DROP_DOWN(find_widget(window, "kind")), question);
    settle(window);
    return measure_frames(window, name, slide, find_widget(window, "scale"));
}

int main(void)
{
    desktop_start();
    g_autofree char *text = twenty_constraints();
    CpWindow *window = desktop_open(text, 1920, 1080);
    bool is_fast = true;
    for (const LensEntry *lens = lens_registry; lens->name; lens++) {
        g_autofree char *choose = g_strconcat("win.lens::", lens->name, NULL);
        g_autofree char *name = g_strdup_printf("Dragging, %s lens", lens->title);
        activate(window, choose);
        g_autofree char *integer = g_strconcat(text, "  x, y integer\n", NULL);
        cp_document_edit(document_of(window), g_str_equal(lens->name, "integer") ? integer : text);
        settle(window);
        if (find_widget(window, "scrubber"))
            gtk_range_set_value(GTK_RANGE(find_widget(window, "scrubber")), G_MAXINT);
        settle(window);
        Point grip = locate(window, (Target){.kind = TARGET_LINE, .index = 10});
        cp_plot_press(cp_window_get_plot(window), grip, false);
        is_fast &= measure_frames(window, name, pull, &grip);
        cp_plot_release(cp_window_get_plot(window), false);
    }
    cp_document_edit(document_of(window), text);
    is_fast &= measure_sliding(window, "Sliding a right-hand side", 0);
    is_fast &= measure_sliding(window, "Sliding several costs", 1 + CHANGE_COST);
    is_fast &= measure_sliding(window, "Sliding an entry", 1 + CHANGE_ENTRY);
    gtk_window_destroy(GTK_WINDOW(window));
    return is_fast ? EXIT_SUCCESS : EXIT_FAILURE;
}
