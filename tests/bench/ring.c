#include "bench/ring.h"

#include "support/desktop.h"

/* With the smallest whole numbers that give each row a slope of its own. */
char *ring_of(int n_rows, bool is_integer)
{
    GString *text = g_string_new("maximize 7 x + 6 y\nsubject to\n");
    for (int k = 0; k < n_rows; k++) {
        const double spacing = G_PI_2 / (n_rows - 1);
        const double angle = k * spacing;
        Point normal = {0, 0};
        for (int size = 1; size == 1 || fabs(atan2(normal.x, normal.y) - angle) > 0.4 * spacing;
             size++)
            normal = (Point){round(size * sin(angle)), round(size * cos(angle))};
        g_string_append_printf(text, "  %ld x + %ld y <= %ld\n", lround(normal.x), lround(normal.y),
                               lround(100 * hypot(normal.x, normal.y)));
    }
    g_string_append(text, is_integer ? "  x, y >= 0\n  x, y integer\n" : "  x, y >= 0\n");
    return g_string_free(text, FALSE);
}

Point ring_grip(CpWindow *window, int n_rows, const char *lens)
{
    g_autofree char *choose = g_strconcat("win.lens::", lens, NULL);
    g_autofree char *text = ring_of(n_rows, g_str_equal(lens, "integer"));
    cp_document_replace(document_of(window), text, NULL, NULL);
    activate(window, choose);
    for (int k = 0; k < 10 && find_widget(window, "scrubber"); k++) {
        gtk_range_set_value(GTK_RANGE(find_widget(window, "scrubber")), G_MAXINT);
        settle(window);
    }
    Point grip = {0, 0};
    for (int row = n_rows / 2; !scene_locate(cp_plot_get_scene(cp_window_get_plot(window)),
                                             (Target){TARGET_LINE, row}, &grip);
         row++)
        g_assert_cmpint(row, <, n_rows);
    cp_plot_press(cp_window_get_plot(window), grip, false);
    return grip;
}

void ring_pull(CpWindow *window, int frame, void *grip)
{
    const double distance = 4 + 3 * ABS(frame % 80 - 40);
    cp_plot_drag_to(cp_window_get_plot(window),
                    point_add(*(const Point *)grip, (Point){-distance, distance}), true);
}
