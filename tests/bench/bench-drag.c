/* Dragging one of 20 constraints in a 1920×1080 window, in each lens; sliding θ; and turning a
 * solid of 30 faces, and dragging one of them. */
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

/* Planes that touch a ball, at points spread over it by the golden angle. */
static char *thirty_faces(void)
{
    const int n_faces = 30;
    GString *text = g_string_new("maximize 3 x + 2 y + 4 z\nsubject to\n");
    for (int k = 0; k < n_faces; k++) {
        const double height = 1 - (2.0 * k + 1) / n_faces;
        const double angle = k * G_PI * (3 - sqrt(5));
        const double a = round(20 * sqrt(1 - height * height) * cos(angle));
        const double b = round(20 * sqrt(1 - height * height) * sin(angle));
        const double c = round(20 * height);
        g_string_append_printf(text, "  %.0f x %+.0f y %+.0f z <= %.0f\n", a, b, c,
                               10 * (hypot(hypot(a, b), c) + a + b + c));
    }
    return g_string_free(g_string_append(text, "  x, y, z free\n"), FALSE);
}

static void swing(CpWindow *window, int frame, void *grip)
{
    cp_plot_drag_to(cp_window_get_plot(window),
                    point_add(*(const Point *)grip, (Point){4.0 * frame, ABS(frame % 160 - 80)}),
                    false);
}

static bool measure_solid(CpWindow *window)
{
    CpPlot *plot = cp_window_get_plot(window);
    g_autofree char *text = thirty_faces();
    activate(window, "win.lens::geometry");
    cp_document_edit(document_of(window), text);
    settle(window);
    g_assert_cmpuint(cp_document_get_study(document_of(window))->picture->solid->faces->len, ==,
                     30);
    Point grip = locate(window, (Target){.kind = TARGET_LINE, .index = 3});
    cp_plot_press(plot, grip, false);
    bool is_fast = measure_frames(window, "Dragging a face of 30", pull, &grip);
    g_autofree char *dragged = text_of(window);
    g_assert_cmpstr(dragged, !=, text);
    cp_plot_release(plot, false);
    settle(window);
    grip = (Point){20, 20};
    cp_plot_press(plot, grip, false);
    is_fast &= measure_frames(window, "Turning a solid of 30 faces", swing, &grip);
    cp_plot_release(plot, true);
    return is_fast;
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
    is_fast &= measure_solid(window);
    gtk_window_destroy(GTK_WINDOW(window));
    return is_fast ? EXIT_SUCCESS : EXIT_FAILURE;
}
