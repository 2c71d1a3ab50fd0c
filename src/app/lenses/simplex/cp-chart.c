#include "app/lenses/simplex/cp-chart.h"

#include "app/widgets.h"
#include "scene/walk-layers.h"

struct _CpChart {
    GtkWidget parent_instance;
    CpWalker *walker;
    Fonts *fonts;
};

G_DEFINE_FINAL_TYPE(CpChart, cp_chart, GTK_TYPE_WIDGET)

static bool describe(CpChart *self, Chart *chart)
{
    CpSession *session = cp_walker_get_session(self->walker);
    const Tour *tour = cp_walker_get_tour(self->walker);
    if (!tour || !tour->route.points)
        return false;
    *chart = (Chart){tour, widget_size(GTK_WIDGET(self)), cp_walker_get_place(self->walker),
                     *cp_session_get_theme(session), cp_session_get_plot_state(session).numbers};
    return true;
}

static void cp_chart_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpChart *self = CP_CHART(widget);
    Chart chart;
    if (!describe(self, &chart))
        return;
    if (!self->fonts)
        self->fonts = widget_new_fonts(widget);
    g_autoptr(Scene) scene = chart_draw(&chart, self->fonts);
    snapshot_scene(snapshot, scene, self->fonts);
}

static void on_dragged(CpChart *self, double dx G_GNUC_UNUSED, double dy G_GNUC_UNUSED,
                       GtkGesture *gesture)
{
    Chart chart;
    double x = 0;
    if (describe(self, &chart) && !cp_walker_get_request(self->walker)->choices &&
        gtk_gesture_get_point(gesture, gtk_gesture_get_last_updated_sequence(gesture), &x, NULL))
        cp_walker_set_position(self->walker,
                               cp_walker_frame_of(self->walker, chart_step_at(&chart, x)));
}

void cp_chart_attach(CpChart *self, CpWalker *walker)
{
    self->walker = g_object_ref(walker);
    CONNECT(walker, "changed", gtk_widget_queue_draw, self);
    CONNECT(walker, "moved", gtk_widget_queue_draw, self);
}

static void cp_chart_finalize(GObject *object)
{
    g_clear_object(&CP_CHART(object)->walker);
    g_clear_pointer(&CP_CHART(object)->fonts, fonts_free);
    G_OBJECT_CLASS(cp_chart_parent_class)->finalize(object);
}

static void cp_chart_class_init(CpChartClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_chart_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = cp_chart_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "chart");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void cp_chart_init(CpChart *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    CONNECT(drag, "drag-begin", on_dragged, self);
    CONNECT(drag, "drag-update", on_dragged, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
}
