#include "app/plot/cp-plot.h"

#include "app/plot/cp-plot-private.h"
#include "app/widgets/widgets.h"

G_DEFINE_FINAL_TYPE(CpPlot, cp_plot, GTK_TYPE_WIDGET)

enum {
    TOOLS_MARGIN = 8
};

static void add_pointer(CpPlot *self, FigureState *state, const Scene *before)
{
    graphene_rect_t tools;
    if (gtk_widget_compute_bounds(self->tools, GTK_WIDGET(self), &tools))
        state->covered =
            (Box){{tools.origin.x, 0},
                  {gtk_widget_get_width(GTK_WIDGET(self)), tools.origin.y + tools.size.height}};
    state->is_dragging = self->hand == HAND_DRAGGING;
    state->before = state->is_dragging ? before : NULL;
    state->offers_handles = !state->hides_answer;
    state->pointer = self->pointer;
}

Scene *cp_plot_draw_still(CpPlot *self, const Theme *theme, Fonts *fonts)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    context.state.theme = *theme;
    context.state.fonts = fonts;
    context.state.hovered = (Target){TARGET_NONE};
    return gtk_widget_get_mapped(GTK_WIDGET(self))
               ? viewport_draw(&self->viewport, figure, widget_size(GTK_WIDGET(self)),
                               &context.state)
               : NULL;
}

static void cp_plot_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CpPlot *self = CP_PLOT(widget);
    const Point size = widget_size(widget);
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    g_autoptr(Scene) before = g_steal_pointer(&self->painted);
    context.state.fonts = self->fonts = self->fonts ? self->fonts : widget_new_fonts(widget);
    add_pointer(self, &context.state, before);
    self->viewport.is_held = self->hand != HAND_IDLE;
    self->scene = self->painted = viewport_draw(&self->viewport, figure, size, &context.state);
    if (!self->scene) {
        snapshot_fill(snapshot, context.state.theme.paper, 0, 0, size.x, size.y);
        return;
    }
    tile_cache_snapshot(self->cache, snapshot, self->scene, self->fonts,
                        gtk_widget_get_scale_factor(widget));
    if (cp_document_get_state(self->document) != DOCUMENT_CURRENT && self->hand != HAND_DRAGGING)
        snapshot_fill(snapshot, colour_fade(context.state.theme.paper, 0.62), 0, 0, size.x, size.y);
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
    Context context;
    g_autofree Figure *figure =
        self->hand == HAND_IDLE ? cp_lens_state_new_figure(self->state, &context, false) : NULL;
    g_autofree char *words =
        figure && figure->kind->describe ? figure->kind->describe(figure, &context.state) : NULL;
    if (!words || g_strcmp0(words, self->description) == 0)
        return;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, words,
                                   -1);
    g_free(self->description);
    self->description = g_steal_pointer(&words);
}

bool cp_plot_can_drag(CpPlot *self, Target target)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    return figure_can_drag(figure, target) &&
           (target.kind == TARGET_ISO_LINE || !context.state.hides_answer);
}

bool cp_plot_apply(CpPlot *self, const Edit *edit)
{
    const Event event = {.target = edit->held, .point = edit->value, .drawn = edit->row};
    if ((edit->value || edit->row) &&
        cp_lens_state_send(self->state, cp_lens_state_get_page(self->state)->drag, event)) {
        if (edit->value)
            cp_highlight_hover(self->highlight, edit->held);
        return true;
    }
    if (!edit->text)
        return false;
    cp_document_edit(self->document, edit->text);
    cp_highlight_hover(self->highlight, edit->held);
    return true;
}

void cp_plot_set_view(CpPlot *self, const View *view)
{
    if (self->viewport.shown.kind && self->viewport.shown.kind->frame)
        viewport_choose(&self->viewport, view);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cp_plot_turn_to(CpPlot *self, Attitude attitude)
{
    viewport_turn_to(&self->viewport, attitude);
    cp_highlight_hover(self->highlight, (Target){TARGET_NONE});
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cp_plot_zoom(CpPlot *self, double factor)
{
    View view = self->viewport.view;
    if (!self->scene || self->hand != HAND_IDLE)
        return;
    view_zoom(&view, factor, point_scale(view.size, 0.5));
    cp_plot_set_view(self, &view);
}

void cp_plot_fit(CpPlot *self)
{
    if (self->hand == HAND_IDLE)
        viewport_reset(&self->viewport);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

Viewport *cp_plot_get_viewport(CpPlot *self)
{
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return &self->viewport;
}

/* Typing may call for a new view. During a drag, the hand relies on it holding still. */
static void on_study(CpPlot *self)
{
    self->scene = NULL; /* its targets may name constraints that are gone */
    self->viewport.has_changed |= self->hand == HAND_IDLE;
}

static void on_changed(CpPlot *self)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    const bool can_draw = figure_can_drag(figure, (Target){TARGET_NONE});
    viewport_follow(&self->viewport, figure);
    gtk_widget_set_visible(GTK_WIDGET(self->pencil), can_draw);
    if (!can_draw)
        gtk_toggle_button_set_active(self->pencil, FALSE);
    cp_plot_describe(self);
}

void cp_plot_attach(CpPlot *self, CpLensState *state)
{
    self->state = g_object_ref(state);
    self->document = cp_lens_state_get_document(state);
    self->highlight = cp_lens_state_get_highlight(state);
    CONNECT(state, "changed", on_changed, self);
    CONNECT(state, "moved", gtk_widget_queue_draw, self);
    CONNECT(self->highlight, "notify", gtk_widget_queue_draw, self);
    CONNECT(self->document, "notify::study", on_study, self);
    CONNECT(self->document, "notify::state", gtk_widget_queue_draw, self);
    cp_plot_watch_keys(self, GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))));
}

const Scene *cp_plot_get_scene(CpPlot *self)
{
    return self->scene;
}

static void cp_plot_dispose(GObject *object)
{
    CpPlot *self = CP_PLOT(object);
    gtk_widget_dispose_template(GTK_WIDGET(self), CP_TYPE_PLOT);
    g_clear_pointer(&self->description, g_free);
    g_clear_pointer(&self->drag, drag_free);
    g_clear_pointer(&self->choices_before, g_hash_table_unref);
    self->scene = NULL;
    g_clear_pointer(&self->painted, scene_free);
    g_clear_pointer(&self->fonts, fonts_free);
    g_clear_pointer(&self->cache, tile_cache_free);
    g_clear_object(&self->state);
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
    USE_TEMPLATE(class, "cp-plot");
    BIND_CHILD(class, CpPlot, tools);
    BIND_CHILD(class, CpPlot, pencil);
    BIND_CHILD(class, CpPlot, menu);
    BIND_CHILD(class, CpPlot, line_menu);
    BIND_CHILD(class, CpPlot, background_menu);
    BIND_CHILD(class, CpPlot, turning_menu);
    cp_plot_class_init_pointer(class);
    cp_plot_class_init_keys(class);
    cp_plot_class_init_menu(class);
}

static void cp_plot_init(CpPlot *self)
{
    viewport_reset(&self->viewport);
    self->cache = tile_cache_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
