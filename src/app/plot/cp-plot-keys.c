/* The keyboard in the plot. A letter chooses something, and the arrows do to it what a drag would.
 */
#include "app/plot/cp-plot-private.h"

#include "figures/plot/nudge.h"

#include <glib/gi18n.h>

static const Picture *picture_of(CpPlot *self)
{
    const Study *study = cp_session_get_study(self->session);
    return study && self->hand == HAND_IDLE ? study->picture : NULL;
}

static Target selection_of(CpPlot *self)
{
    return cp_session_get_plot_state(self->session).selected;
}

/* It is lit and described as if the pointer were on it. */
static void choose(CpPlot *self, Target target)
{
    cp_session_select(self->session, target);
    cp_session_hover(self->session, target);
    self->keys_have_chosen = true;
    const bool tells = target.kind != TARGET_NONE && !self->has_told_keys && !self->view.is_solid &&
                       !cp_session_is_presenting(self->session);
    if (tells)
        cp_session_tell(self->session, _("The arrow keys move it. Hold Ctrl to turn a line."));
    self->has_told_keys |= tells;
}

/* Where the plot has put it, as if a hand had taken hold of it there. */
static void take_iso_line(CpPlot *self)
{
    g_auto(mpq_t) level = RATIONAL_ZERO;
    Point point;
    g_autoptr(Drag) drag =
        self->scene && scene_locate(self->scene, (Target){TARGET_ISO_LINE}, &point)
            ? drag_new("", cp_session_get_study(self->session), &self->view,
                       scene_target_at(self->scene, point), point)
            : NULL;
    if (drag && drag_iso_level(level, drag, (Motion){drag->start}))
        cp_session_set_iso_level(self->session, level);
    else
        cp_session_step_iso_level(self->session, 1);
}

/* All that there are of a kind, in order. */
static GArray *list_targets(const Picture *picture, const PlotState *state, TargetKind kind)
{
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(Target));
    const bool wants_lines = kind == TARGET_LINE && !state->hides[LAYER_ROWS];
    const bool wants_corners = kind == TARGET_CORNER && !state->hides[LAYER_CORNERS];
    for (int i = 0; wants_lines && i < problem_n_written(picture->plane); i++)
        if (problem_written(picture->plane, i)->terms->length > 0)
            g_array_append_vals(targets, &(Target){TARGET_LINE, i}, 1);
    for (int k = 0; wants_corners && k < region_n_corners(picture->region); k++) {
        const Target corner = picture_corner_target(picture, k);
        g_array_append_val(targets, corner);
    }
    if ((kind == TARGET_ARROW || kind == TARGET_ISO_LINE) && !state->hides[LAYER_ISO_LINES] &&
        picture->plane->costs->length > 0)
        g_array_append_vals(targets, &(Target){kind}, 1);
    return targets;
}

static gboolean choose_next(GtkWidget *widget, GVariant *arguments, void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    int kind = 0;
    int direction = 0;
    g_variant_get(arguments, "(ii)", &kind, &direction);
    if (!picture_of(self))
        return FALSE;
    const PlotState state = cp_session_get_plot_state(self->session);
    g_autoptr(GArray) targets = list_targets(picture_of(self), &state, (TargetKind)kind);
    const int count = (int)targets->len;
    int place = direction > 0 ? -1 : 0;
    for (int k = 0; k < count; k++)
        place = target_equal(g_array_index(targets, Target, k), state.selected) ? k : place;
    if (count > 0 && kind == TARGET_ISO_LINE && !cp_session_get_iso_level(self->session))
        take_iso_line(self);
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
    View view = self->view;
    view_pan(&view, point_scale(nudge.direction, -3 * part * view.em));
    if (view.is_solid && !nudge.turns)
        cp_plot_turn_to(
            self, (Attitude){self->attitude.azimuth - turn.x, self->attitude.elevation + turn.y});
    else
        cp_plot_set_view(self, &view);
}

static void move_iso_line(CpPlot *self, Nudge nudge)
{
    g_auto(mpq_t) level = RATIONAL_ZERO;
    if (picture_of(self)->plane->costs->length == 0)
        return;
    if (cp_session_get_iso_level(self->session))
        mpq_set(level, cp_session_get_iso_level(self->session));
    nudge_iso_level(level, cp_session_get_study(self->session), &self->view, nudge);
    cp_session_set_iso_level(self->session, level);
    cp_plot_describe(self);
}

static bool can_edit(CpPlot *self)
{
    return !cp_session_get_plot_state(self->session).hides_answer &&
           cp_session_can_edit(self->session);
}

static const char *text_of(CpPlot *self)
{
    return cp_document_get_studied_text(cp_session_get_document(self->session));
}

static gboolean on_arrow(GtkWidget *widget, GVariant *arguments, void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    Point direction;
    guint modifiers = 0;
    g_variant_get(arguments, "(ddu)", &direction.x, &direction.y, &modifiers);
    const Nudge nudge = {direction, modifiers & GDK_CONTROL_MASK, modifiers & GDK_SHIFT_MASK};
    const Target target = selection_of(self);
    /* Until the next frame, the view may still be that of another kind of picture. */
    if (!picture_of(self) || self->view.em == 0 ||
        self->view.is_solid != (picture_of(self)->solid != NULL))
        return FALSE;
    if (target.kind == TARGET_ISO_LINE)
        move_iso_line(self, nudge);
    else if (target.kind == TARGET_NONE || (self->view.is_solid && target.kind != TARGET_LINE))
        move_view(self, nudge);
    else if (can_edit(self))
        cp_session_apply_edit(self->session,
                              nudge_edit(text_of(self), cp_session_get_study(self->session),
                                         &self->view, target, nudge));
    return TRUE;
}

static gboolean add_line(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                         void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    int index = NONE;
    if (!picture_of(self) || !self->scene || !can_edit(self))
        return FALSE;
    cp_session_apply_edit(
        self->session,
        nudge_draw(text_of(self), cp_session_get_study(self->session), &self->view, &index));
    if (index != NONE && picture_of(self) && index < problem_n_written(picture_of(self)->plane))
        choose(self, (Target){TARGET_LINE, index});
    return TRUE;
}

/* Where a click on the selection would be. */
static Point place_of_selection(CpPlot *self)
{
    Point point;
    return self->scene && scene_locate(self->scene, selection_of(self), &point)
               ? point
               : box_centre(view_box(&self->view));
}

static gboolean pick(GtkWidget *widget, GVariant *arguments, void *data)
{
    CpPlot *self = CP_PLOT(widget);
    if (gtk_toggle_button_get_active(self->pencil)) {
        gtk_toggle_button_set_active(self->pencil, FALSE);
        return add_line(widget, arguments, data);
    }
    return picture_of(self) && self->scene && selection_of(self).kind != TARGET_NONE &&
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
    if (self->view.is_solid && axis == NONE)
        cp_plot_fit(self);
    else if (self->view.is_solid && axis >= 0 && axis < 3)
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
