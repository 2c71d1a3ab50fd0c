/* In front of a class: the full screen, the layers that are held back, and the clicker. */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"

static GSimpleAction *action_of(CpWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

/* The text is folded away. The lens is as it was when presenting last. */
static void swap_panes(CpWindow *self, bool is_presenting)
{
    GSettings *settings = cp_session_get_settings(self->session);
    const bool shows_lens = gtk_toggle_button_get_active(self->show_lens);
    if (is_presenting) {
        self->had_problem = gtk_toggle_button_get_active(self->show_problem);
        self->had_lens = shows_lens;
    } else if (shows_lens != g_settings_get_boolean(settings, "presenting-lens")) {
        g_settings_set_boolean(settings, "presenting-lens", shows_lens);
    }
    gtk_toggle_button_set_active(self->show_problem, !is_presenting && self->had_problem);
    gtk_toggle_button_set_active(self->show_lens,
                                 is_presenting ? g_settings_get_boolean(settings, "presenting-lens")
                                               : self->had_lens);
}

static void present(CpWindow *self, bool is_presenting)
{
    if (is_presenting == cp_session_is_presenting(self->session))
        return;
    g_simple_action_set_state(action_of(self, "present"), g_variant_new_boolean(is_presenting));
    cp_session_set_presenting(self->session, is_presenting);
    widget_set_css_class(GTK_WIDGET(self), "presenting", is_presenting);
    gtk_widget_set_visible(self->stage_bar, is_presenting);
    gtk_widget_set_visible(self->header, !is_presenting);
    gtk_widget_set_visible(self->lens_switcher, !is_presenting);
    swap_panes(self, is_presenting);
    (is_presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(GTK_WINDOW(self));
    g_clear_pointer(&self->vigil, vigil_end);
    self->vigil = is_presenting ? vigil_begin(GTK_WINDOW(self)) : NULL;
    cp_window_end_toast(self);
    gtk_window_set_focus(GTK_WINDOW(self), gtk_widget_is_visible(GTK_WIDGET(self->plot))
                                               ? GTK_WIDGET(self->plot)
                                               : NULL);
}

static void on_present(GSimpleAction *action G_GNUC_UNUSED, GVariant *state, void *self)
{
    present(self, g_variant_get_boolean(state));
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                          void *data G_GNUC_UNUSED)
{
    const bool was_presenting = cp_session_is_presenting(CP_WINDOW(widget)->session);
    present(CP_WINDOW(widget), false);
    return was_presenting;
}

static void on_layer_toggled(GSimpleAction *action, GVariant *state, void *data)
{
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        if (g_str_has_suffix(g_action_get_name(G_ACTION(action)), layer_names[layer]))
            cp_session_hide_layer(CP_WINDOW(data)->session, layer, !g_variant_get_boolean(state));
}

static void on_veiled(CpWindow *self)
{
    for (Layer layer = 0; layer < N_LAYERS; layer++) {
        g_autofree char *name = g_strconcat("show-", layer_names[layer], NULL);
        g_simple_action_set_state(action_of(self, name),
                                  g_variant_new_boolean(!cp_session_hides(self->session, layer)));
    }
}

static void hide_all(GSimpleAction *action G_GNUC_UNUSED, GVariant *hides, void *data)
{
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        cp_session_hide_layer(CP_WINDOW(data)->session, layer, g_variant_get_boolean(hides));
}

/* Hidden layers come first, one at a press; but the optimum waits until the lens has found it. */
static void step(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *data)
{
    CpWindow *self = data;
    const int direction = g_variant_get_int32(parameter);
    Layer next = 0;
    while (next < N_LAYERS && !cp_session_hides(self->session, next))
        next++;
    /* At a desk, the keys lead from the first lens to the walk. */
    if (next == N_LAYERS && !cp_session_is_presenting(self->session) &&
        cp_lens_get_entry(cp_window_get_lens(self)) == lens_registry)
        gtk_stack_set_visible_child_name(self->lenses, "simplex");
    const bool has_stepped =
        next >= LAYER_OPTIMUM && cp_lens_step(cp_window_get_lens(self), direction);
    if (!has_stepped && next < N_LAYERS && (direction > 0 || next > 0))
        cp_session_hide_layer(self->session, direction > 0 ? next : next - 1, direction < 0);
}

void cp_window_init_presenting(CpWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "present", .state = "false", .change_state = on_present},
        {.name = "hide-all", .activate = hide_all, .parameter_type = "b"},
        {.name = "step", .activate = step, .parameter_type = "i"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    for (Layer layer = 0; layer < N_LAYERS; layer++) {
        g_autofree char *name = g_strconcat("show-", layer_names[layer], NULL);
        const GActionEntry entry = {name, .state = "true", .change_state = on_layer_toggled};
        g_action_map_add_action_entries(G_ACTION_MAP(self), &entry, 1, self);
    }
    widget_add_shortcut(GTK_WIDGET(self), GDK_KEY_Escape, 0, on_escape);
    CONNECT(self->session, "veiled", on_veiled, self);
    g_object_bind_property(cp_verdict_get_headline(self->verdict), "label", self->stage_verdict,
                           "label", G_BINDING_SYNC_CREATE);
}
