#include "app/plot/cp-plot.h"

#include "app/plot/cp-plot-private.h"
#include "app/widgets.h"
#include "figures/plot/description.h"

G_DEFINE_FINAL_TYPE(CpPlot, cp_plot, GTK_TYPE_WIDGET)

enum {
    TOOLS_MARGIN = 8
};

static PlotState state_of(CpPlot *self, const Scene *before)
{
    PlotState state = cp_session_get_plot_state(self->session);
    graphene_rect_t tools;
    if (gtk_widget_compute_bounds(self->tools, GTK_WIDGET(self), &tools))
        state.covered =
            (Box){{tools.origin.x, 0},
                  {gtk_widget_get_width(GTK_WIDGET(self)), tools.origin.y + tools.size.height}};
    state.is_dragging = self->hand == HAND_DRAGGING;
    state.before = state.is_dragging ? before : NULL;
    state.offers_handles = !state.hides_answer;
    state.pointer = self->pointer;
    return state;
}

static Scene *draw(CpPlot *self, const Study *study, PlotState state, Fonts *fonts)
{
    const Study *written = cp_session_get_study(self->session);
    state.wanted = box_empty();
    cp_lens_adjust(self->lens, &state);
    const bool is_alike = written->picture && !written->picture->solid == !study->picture->solid;
    cp_plot_update_view(self, is_alike ? written->picture : study->picture, study->picture->region,
                        state.wanted);
    Plot *plot = plot_new(study, &self->view, cp_session_get_theme(self->session), &state, fonts);
    cp_lens_draw(self->lens, plot);
    return plot_finish(plot);
}

Scene *cp_plot_draw_still(CpPlot *self, Fonts *fonts)
{
    const Study *study = cp_lens_get_shown_study(self->lens);
    PlotState state = cp_session_get_plot_state(self->session);
    state.hovered = (Target){TARGET_NONE};
    return study && study->picture && gtk_widget_get_mapped(GTK_WIDGET(self))
               ? draw(self, study, state, fonts)
               : NULL;
}

static void cp_plot_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpPlot *self = CP_PLOT(widget);
    const Colour paper = cp_session_get_theme(self->session)->paper;
    const Point size = widget_size(GTK_WIDGET(self));
    const Study *study = self->lens ? cp_lens_get_shown_study(self->lens) : NULL;
    g_autoptr(Scene) before = g_steal_pointer(&self->painted);
    self->scene = NULL;
    if (!study || !study->picture) {
        snapshot_fill(snapshot, paper, 0, 0, size.x, size.y);
        return;
    }

    if (!self->fonts)
        self->fonts = widget_new_fonts(widget);
    self->scene = self->painted = draw(self, study, state_of(self, before), self->fonts);
    tile_cache_snapshot(self->cache, snapshot, self->scene, self->fonts,
                        gtk_widget_get_scale_factor(widget));
    const DocumentState state = cp_document_get_state(cp_session_get_document(self->session));
    if (state != DOCUMENT_CURRENT && self->hand != HAND_DRAGGING)
        snapshot_fill(snapshot, colour_fade(paper, 0.62), 0, 0, size.x, size.y);
    gtk_widget_snapshot_child(widget, self->tools, snapshot);
}

static void cp_plot_size_allocate(GtkWidget *widget, int width, int height G_GNUC_UNUSED,
                                  int baseline G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    GtkRequisition size;
    gtk_widget_get_preferred_size(self->tools, NULL, &size);
    gtk_widget_size_allocate(
        self->tools,
        &(GtkAllocation){width - size.width - TOOLS_MARGIN, TOOLS_MARGIN, size.width, size.height},
        -1);
    gtk_popover_present(GTK_POPOVER(self->menu));
}

/* Not in the midst of a drag, when nobody could follow it. */
void cp_plot_describe(CpPlot *self)
{
    const Study *study = cp_session_get_study(self->session);
    if (!study || !study->picture || self->hand != HAND_IDLE)
        return;
    const PlotState state = cp_session_get_plot_state(self->session);
    g_autoptr(Typeset) set = cp_session_new_typeset(self->session);
    self->described = state.selected;
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        words_plot(set, study, &state, cp_session_get_iso_level(self->session)), -1);
}

static void on_pointed(CpPlot *self)
{
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (!target_equal(self->described, cp_session_get_plot_state(self->session).selected))
        cp_plot_describe(self);
}

static void on_changed(CpPlot *self)
{
    const Study *study = cp_session_get_study(self->session);
    const bool is_solid = study && study->picture && study->picture->solid;
    self->scene = NULL; /* its targets may name constraints that are gone */
    gtk_widget_queue_draw(GTK_WIDGET(self));
    gtk_widget_set_visible(GTK_WIDGET(self->pencil), !is_solid);
    if (is_solid)
        gtk_toggle_button_set_active(self->pencil, FALSE);
    cp_plot_follow_study(self, study);
    cp_plot_describe(self);
}

void cp_plot_attach(CpPlot *self, CpSession *session)
{
    self->session = g_object_ref(session);
    CONNECT(session, "changed", on_changed, self);
    CONNECT(session, "pointed", on_pointed, self);
    CONNECT(session, "veiled", cp_plot_describe, self);
    CONNECT(session, "redraw", gtk_widget_queue_draw, self);
    CONNECT(cp_session_get_document(session), "studied", gtk_widget_queue_draw, self);
    cp_plot_watch_keys(self, GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))));
}

void cp_plot_set_lens(CpPlot *self, CpLens *lens)
{
    g_set_object(&self->lens, lens);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

const Scene *cp_plot_get_scene(CpPlot *self)
{
    return self->scene;
}

static void cp_plot_dispose(GObject *object)
{
    CpPlot *self = CP_PLOT(object);
    gtk_widget_dispose_template(GTK_WIDGET(self), CP_TYPE_PLOT);
    g_clear_pointer(&self->seen, problem_unref);
    g_clear_pointer(&self->drag, drag_free);
    g_clear_pointer(&self->iso_before, vector_free);
    self->scene = NULL;
    g_clear_pointer(&self->painted, scene_free);
    g_clear_pointer(&self->fonts, fonts_free);
    g_clear_pointer(&self->cache, tile_cache_free);
    g_clear_object(&self->lens);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(cp_plot_parent_class)->dispose(object);
}

static void cp_plot_class_init(CpPlotClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = cp_plot_dispose;
    widget->snapshot = cp_plot_snapshot;
    widget->size_allocate = cp_plot_size_allocate;
    gtk_widget_class_set_css_name(widget, "plot");
    gtk_widget_class_set_accessible_role(widget, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget, RESOURCE_PATH "/cp-plot.ui");
    BIND_CHILD(class, CpPlot, tools);
    BIND_CHILD(class, CpPlot, pencil);
    BIND_CHILD(class, CpPlot, menu);
    BIND_CHILD(class, CpPlot, line_menu);
    BIND_CHILD(class, CpPlot, background_menu);
    BIND_CHILD(class, CpPlot, solid_menu);
    cp_plot_class_init_pointer(class);
    cp_plot_class_init_keys(class);
    cp_plot_class_init_menu(class);
}

static void cp_plot_init(CpPlot *self)
{
    self->needs_fit = self->follows_text = true;
    self->attitude = USUAL_ATTITUDE;
    self->cache = tile_cache_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
