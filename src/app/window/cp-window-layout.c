/* Which panes are shown, how wide they are, and how large their type is. */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"

/* With no picture, the lens takes the plot's room, and its control moves along with it. */
void cp_window_arrange_panes(CpWindow *self)
{
    const Study *study = cp_session_get_study(self->session);
    const bool has_plot = !study || study->picture;
    const bool is_veiled = cp_lens_is_veiled(cp_window_get_lens(self));
    GtkWidget *controls = GTK_WIDGET(self->controls);
    GtkBox *home = has_plot ? self->plot_pane : self->lens_pane;
    if (gtk_widget_get_parent(controls) != GTK_WIDGET(home)) {
        g_autoptr(GtkWidget) kept = g_object_ref(controls);
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(controls)), kept);
        gtk_box_append(home, kept);
    }
    gtk_widget_set_visible(self->problem_pane, gtk_toggle_button_get_active(self->show_problem));
    if (!has_plot && gtk_window_get_focus(GTK_WINDOW(self)) == GTK_WIDGET(self->plot))
        gtk_window_set_focus(GTK_WINDOW(self), NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->plot_pane), has_plot);
    /* A class is better off with a larger plot than with a panel that has nothing to show. */
    const bool wants_lens = gtk_toggle_button_get_active(self->show_lens) &&
                            !(is_veiled && cp_session_is_presenting(self->session));
    gtk_widget_set_visible(GTK_WIDGET(self->lens_pane), !has_plot || wants_lens);
    gtk_widget_set_visible(GTK_WIDGET(self->lenses), !is_veiled);
    gtk_widget_set_visible(self->veil, is_veiled);
    GtkWidget *control = cp_lens_get_control(cp_window_get_lens(self));
    gtk_widget_set_visible(controls, study && !is_veiled && gtk_widget_get_visible(control));
    if (gtk_widget_get_visible(control))
        gtk_stack_set_visible_child(self->controls, control);
}

/* Larger type needs wider panes, but the plot keeps its room. */
void cp_window_share_width(CpWindow *self)
{
    const int width = self->laid_out_width;
    const double scale = fmax(cp_session_get_theme(self->session)->magnification, 1);
    const bool has_problem = gtk_toggle_button_get_active(self->show_problem);
    const int share = cp_lens_get_entry(cp_window_get_lens(self))->share;
    const int problem = (int)fmin(scale * CLAMP(width * 0.22, 250, 430), fmax(0.27 * width, 250));
    const int lens = (int)fmin(scale * CLAMP(width * share / 100.0, 320, 20 * share),
                               fmax((has_problem ? 0.38 : 0.5) * width, 320));
    g_clear_handle_id(&self->layout_source, g_source_remove);
    gtk_paned_set_position(self->outer_panes, problem);
    /* Measured from its present width: the inner divider follows the right edge from there. */
    const int inner = gtk_widget_get_width(GTK_WIDGET(self->inner_panes));
    gtk_paned_set_position(self->inner_panes, (inner > 0 ? inner : width - problem) - lens);
    widget_set_css_class(GTK_WIDGET(self), "large", width >= 1700);
    widget_set_css_class(GTK_WIDGET(self), "small", width < 1250);
}

static void share_when_idle(void *data)
{
    CP_WINDOW(data)->layout_source = 0;
    cp_window_share_width(data);
}

void cp_window_note_layout(CpWindow *self, int width)
{
    if ((self->wants_shares || width != self->laid_out_width) && !self->layout_source &&
        self->session)
        self->layout_source = g_idle_add_once(share_when_idle, self);
    self->wants_shares = false;
    self->laid_out_width = width;
}

/* Once the panes that come or go have done so. */
static void share_after_layout(CpWindow *self)
{
    self->wants_shares = true;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void on_restyled(CpWindow *self)
{
    const int percent = cp_session_get_text_size(self->session);
    g_autofree char *css = g_strdup_printf("* { font-size: %d%%; }", percent);
    widget_set_css_class(GTK_WIDGET(self), "contrast", cp_session_has_high_contrast(self->session));
    gtk_css_provider_load_from_data(self->text_size, css, -1);
    share_after_layout(self);
}

static void on_pane_toggled(CpWindow *self)
{
    cp_window_arrange_panes(self);
    share_after_layout(self);
}

static void change_text_size(GSimpleAction *action G_GNUC_UNUSED, GVariant *direction, void *self)
{
    cp_session_step_text_size(CP_WINDOW(self)->session, g_variant_get_int32(direction));
}

/* From the text to the plot to the lens, and round again. */
static void focus_next_pane(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                            void *data)
{
    CpWindow *self = data;
    GtkWidget *panes[] = {self->problem_pane, GTK_WIDGET(self->plot), GTK_WIDGET(self->controls),
                          GTK_WIDGET(self->lenses), self->offer};
    const size_t count = G_N_ELEMENTS(panes);
    size_t from = 0;
    while (from + 1 < count &&
           !(gtk_widget_get_state_flags(panes[from]) & GTK_STATE_FLAG_FOCUS_WITHIN))
        from++;
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    for (size_t k = 1; k <= count && !gtk_window_get_focus(GTK_WINDOW(self)); k++)
        gtk_widget_child_focus(panes[(from + k) % count], GTK_DIR_TAB_FORWARD);
    gtk_window_set_focus_visible(GTK_WINDOW(self), TRUE);
}

/* Most of the screen, or all of a small one. */
static void choose_size(CpWindow *self)
{
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    GdkRectangle screen = {0, 0, 1440, 900};
    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    gtk_window_set_default_size(GTK_WINDOW(self), MIN(screen.width, 1400), MIN(screen.height, 860));
    self->laid_out_width = MIN(screen.width, 1400);
    cp_window_share_width(self);
    if (screen.width <= 1400)
        gtk_window_maximize(GTK_WINDOW(self));
}

void cp_window_init_layout(CpWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "text-size", .activate = change_text_size, .parameter_type = "i"},
        {.name = "focus-next", .activate = focus_next_pane},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    self->text_size = gtk_css_provider_new();
    gtk_style_context_add_provider(gtk_widget_get_style_context(GTK_WIDGET(self->toasts)),
                                   GTK_STYLE_PROVIDER(self->text_size),
                                   GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    CONNECT(self->session, "restyled", on_restyled, self);
    CONNECT(self->show_problem, "toggled", on_pane_toggled, self);
    CONNECT(self->show_lens, "toggled", on_pane_toggled, self);
    CONNECT(self->lens_pane, "notify::visible", share_after_layout, self);
    on_restyled(self);
    choose_size(self);
}
