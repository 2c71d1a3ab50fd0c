/* Dragging one face of a solid that has 30, and turning it, in a 1920×1080 window. */
#include "bench/frames.h"
#include "support/desktop.h"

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

static void pull(CpWindow *window, int frame, void *grip)
{
    cp_plot_drag_to(cp_window_get_plot(window),
                    point_add(*(const Point *)grip, (Point){0, 4 + 3 * ABS(frame % 80 - 40)}),
                    true);
}

int main(void)
{
    desktop_start();
    g_autofree char *text = thirty_faces();
    CpWindow *window = desktop_open(text, 1920, 1080);
    CpPlot *plot = cp_window_get_plot(window);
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
    gtk_window_destroy(GTK_WINDOW(window));
    return is_fast ? EXIT_SUCCESS : EXIT_FAILURE;
}
