/* The keyboard in the plot. A letter chooses something, and the arrows do to it what a drag would.
 */
#include "app/plot/cp-plot-private.h"
#include "model/discrete.h"

/* Until the next frame, the view may still be that of another figure. */
static bool is_free(CpPlot *self)
{
    return self->viewport.shown.kind && !self->viewport.needs_frame && self->hand == HAND_IDLE;
}

static Target selection_of(CpPlot *self)
{
    return cp_highlight_get_selected(self->highlight);
}

/* It is lit and described as if the pointer were on it. */
static void choose(CpPlot *self, Target target)
{
    cp_highlight_select(self->highlight, target);
    cp_highlight_hover(self->highlight, target);
    self->keys_have_chosen = true;
    const bool tells = target.kind != TARGET_NONE && !self->has_told_keys &&
                       !viewport_turns(&self->viewport) &&
                       !cp_appearance_is_presenting(cp_lens_state_get_appearance(self->state));
    if (tells)
        cp_document_tell(self->document, _("The arrow keys move it. Hold Ctrl to turn a line."));
    self->has_told_keys |= tells;
}

/* Where the figure has put it, as if a hand had taken hold of it there. */
static void take_iso_line(CpPlot *self, const Figure *figure)
{
    Point point;
    if (!self->scene || !scene_locate(self->scene, (Target){TARGET_ISO_LINE}, &point)) {
        cp_lens_state_send(self->state, cp_lens_state_get_page(self->state)->turn_page,
                           (Event){.direction = 0});
        return;
    }
    g_autoptr(Drag) drag = figure->kind->drag(figure, "", &self->viewport.view,
                                              scene_target_at(self->scene, point), point);
    g_auto(Edit) edit = drag->move(drag, (Motion){point});
    cp_plot_apply(self, &edit);
}

static gboolean choose_next(GtkWidget *widget, GVariant *arguments, void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    int kind = 0;
    int direction = 0;
    g_variant_get(arguments, "(ii)", &kind, &direction);
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    if (!figure || !figure->kind->list_targets || self->hand != HAND_IDLE)
        return FALSE;
    g_autoptr(GArray) targets =
        figure->kind->list_targets(figure, &context.state, (TargetKind)kind);
    const int count = (int)targets->len;
    int place = direction > 0 ? -1 : 0;
    for (int k = 0; k < count; k++)
        place = target_equal(g_array_index(targets, Target, k), selection_of(self)) ? k : place;
    if (count > 0 && kind == TARGET_ISO_LINE)
        take_iso_line(self, figure);
    if (count > 0)
        choose(self, g_array_index(targets, Target, (place + direction + count) % count));
    return TRUE;
}

static gboolean choose_nothing(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                               void *data G_GNUC_UNUSED)
{
    const bool had_choice = selection_of(CP_PLOT(widget)).kind != TARGET_NONE;
    choose(CP_PLOT(widget), (Target){TARGET_NONE});
    return had_choice;
}

static void move_view(CpPlot *self, Nudge nudge)
{
    const double part = nudge.is_fine ? 0.2 : 1;
    const Point turn = point_scale(nudge.direction, part * G_PI / 24);
    View view = self->viewport.view;
    view_pan(&view, point_scale(nudge.direction, -3 * part * view.em));
    if (viewport_turns(&self->viewport) && !nudge.turns)
        cp_plot_turn_to(self, (Attitude){self->viewport.view.camera.attitude.azimuth - turn.x,
                                         self->viewport.view.camera.attitude.elevation + turn.y});
    else
        cp_plot_set_view(self, &view);
}

/* Returns what is then held, or TARGET_NONE. */
static Target nudge_target(CpPlot *self, Target target, Nudge nudge)
{
    Context context;
    g_autofree Figure *figure = cp_lens_state_new_figure(self->state, &context, false);
    const bool is_text = target.kind != TARGET_ISO_LINE;
    if (!figure->kind->nudge ||
        (is_text && (context.state.hides_answer || !cp_document_can_edit(self->document))))
        return (Target){TARGET_NONE};
    g_auto(Edit) edit =
        figure->kind->nudge(figure, context.text, &self->viewport.view, target, nudge);
    g_clear_pointer(&edit.row, constraint_free); /* a key adds its line to the text in any lens */
    if (target.kind != TARGET_NONE)
        edit.held = target;
    if (cp_plot_apply(self, &edit))
        return edit.held;
    if (is_text)
        cp_document_apply_edit(self->document, NULL);
    return (Target){TARGET_NONE};
}

static gboolean on_arrow(GtkWidget *widget, GVariant *arguments, void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    Point direction;
    guint modifiers = 0;
    g_variant_get(arguments, "(ddu)", &direction.x, &direction.y, &modifiers);
    const Nudge nudge = {direction, modifiers & GDK_CONTROL_MASK, modifiers & GDK_SHIFT_MASK};
    const Target target = selection_of(self);
    if (!is_free(self))
        return FALSE;
    if (target.kind == TARGET_NONE ||
        (viewport_turns(&self->viewport) && target.kind != TARGET_LINE &&
         target.kind != TARGET_ISO_LINE))
        move_view(self, nudge);
    else
        nudge_target(self, target, nudge);
    return TRUE;
}

static gboolean add_line(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                         void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    const Target added = is_free(self) ? nudge_target(self, (Target){TARGET_NONE}, (Nudge){0})
                                       : (Target){TARGET_NONE};
    if (added.kind != TARGET_NONE &&
        added.index < problem_n_written(cp_document_get_study(self->document)->problem))
        choose(self, added);
    return added.kind != TARGET_NONE;
}

/* Where a click on the selection would be. */
static Point place_of_selection(CpPlot *self)
{
    Point point;
    return self->scene && scene_locate(self->scene, selection_of(self), &point)
               ? point
               : box_centre(view_box(&self->viewport.view));
}

static gboolean pick(GtkWidget *widget, GVariant *arguments, void *data)
{
    CpPlot *self = CP_PLOT(widget);
    if (gtk_toggle_button_get_active(self->pencil)) {
        gtk_toggle_button_set_active(self->pencil, FALSE);
        return add_line(widget, arguments, data);
    }
    return is_free(self) && self->scene && selection_of(self).kind != TARGET_NONE &&
           cp_plot_pick(self, selection_of(self), place_of_selection(self));
}

static gboolean show_menu(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                          void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    cp_plot_show_menu(self, selection_of(self), place_of_selection(self));
    return TRUE;
}

/* A target of −1 is the usual view. */
static void look_along(GtkWidget *widget, const char *action G_GNUC_UNUSED, GVariant *target)
{
    CpPlot *self = CP_PLOT(widget);
    const int axis = g_variant_get_int32(target);
    if (viewport_turns(&self->viewport) && axis == NONE)
        cp_plot_fit(self);
    else if (viewport_turns(&self->viewport) && axis >= 0 && axis < 3)
        cp_plot_turn_to(self, attitude_along(axis));
}

static void bind_arrows(GtkWidgetClass *widget)
{
    static const struct {
        guint key;
        Point direction;
    } arrows[] = {{GDK_KEY_Left, {-1, 0}},
                  {GDK_KEY_Right, {1, 0}},
                  {GDK_KEY_Up, {0, -1}},
                  {GDK_KEY_Down, {0, 1}}};
    static const guint held[] = {0, GDK_SHIFT_MASK, GDK_CONTROL_MASK,
                                 GDK_SHIFT_MASK | GDK_CONTROL_MASK};
    for (size_t k = 0; k < G_N_ELEMENTS(arrows); k++)
        for (size_t m = 0; m < G_N_ELEMENTS(held); m++)
            gtk_widget_class_add_binding(widget, arrows[k].key, held[m], on_arrow, "(ddu)",
                                         arrows[k].direction.x, arrows[k].direction.y, held[m]);
}

void cp_plot_class_init_keys(CpPlotClass *class)
{
    static const struct {
        guint key;
        TargetKind kind;
    } letters[] = {{GDK_KEY_l, TARGET_LINE},
                   {GDK_KEY_c, TARGET_CORNER},
                   {GDK_KEY_o, TARGET_ARROW},
                   {GDK_KEY_i, TARGET_ISO_LINE}};
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    for (size_t k = 0; k < G_N_ELEMENTS(letters); k++)
        for (int direction = -1; direction <= 1; direction += 2)
            gtk_widget_class_add_binding(widget, letters[k].key, direction < 0 ? GDK_SHIFT_MASK : 0,
                                         choose_next, "(ii)", (int)letters[k].kind, direction);
    bind_arrows(widget);
    gtk_widget_class_add_binding(widget, GDK_KEY_Escape, 0, choose_nothing, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_n, 0, add_line, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_Return, 0, pick, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_KP_Enter, 0, pick, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_Menu, 0, show_menu, NULL);
    gtk_widget_class_add_binding(widget, GDK_KEY_F10, GDK_SHIFT_MASK, show_menu, NULL);

    gtk_widget_class_install_action(widget, "plot.look-along", "i", look_along);
    for (int axis = 0; axis < 3; axis++) {
        gtk_widget_class_add_binding_action(widget, (guint)(GDK_KEY_x + axis), 0, "plot.look-along",
                                            "i", axis);
        gtk_widget_class_add_binding_action(widget, (guint)(GDK_KEY_1 + axis), 0, "plot.look-along",
                                            "i", axis);
    }
    gtk_widget_class_add_binding_action(widget, GDK_KEY_0, 0, "plot.look-along", "i", NONE);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_r, 0, "plot.look-along", "i", NONE);
}
