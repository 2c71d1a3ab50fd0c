/* In front of a class: the full screen, the layers that are held back, and the clicker. */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"

static GSimpleAction *action_of(CpWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

/* Each lens has its panel as it was when that lens was last presented. */
static bool wants_panel(CpWindow *self)
{
    g_auto(GStrv) lenses =
        g_settings_get_strv(cp_session_get_settings(self->session), "presenting-panels");
    return g_strv_contains((const char *const *)lenses,
                           gtk_stack_get_visible_child_name(self->lenses));
}

static void on_panel_toggled(CpWindow *self)
{
    GSettings *settings = cp_session_get_settings(self->session);
    const bool is_shown = gtk_toggle_button_get_active(self->show_lens);
    if (!cp_session_is_presenting(self->session) || is_shown == wants_panel(self))
        return;
    g_auto(GStrv) before = g_settings_get_strv(settings, "presenting-panels");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    const char *active = gtk_stack_get_visible_child_name(self->lenses);
    for (char **lens = before; *lens; lens++)
        if (!g_str_equal(*lens, active))
            g_strv_builder_add(builder, *lens);
    if (is_shown)
        g_strv_builder_add(builder, active);
    g_auto(GStrv) after = g_strv_builder_end(builder);
    g_settings_set_strv(settings, "presenting-panels", (const char *const *)after);
}

/* The verdict, unless the lens has moved on from the problem's optimum. */
static void show_caption(CpWindow *self)
{
    if (!self->session || !cp_session_is_presenting(self->session) ||
        cp_session_is_hurried(self->session))
        return;
    const bool is_current = cp_document_get_state(self->document) == DOCUMENT_CURRENT;
    g_autofree char *caption = is_current ? cp_lens_get_caption(cp_window_get_lens(self)) : NULL;
    label_show_text(self->stage_verdict,
                    caption ? caption : gtk_label_get_text(cp_verdict_get_headline(self->verdict)));
}

static void on_lens_chosen(CpWindow *self)
{
    if (self->session && cp_session_is_presenting(self->session))
        gtk_toggle_button_set_active(self->show_lens, wants_panel(self));
    show_caption(self);
}

static void swap_panes(CpWindow *self, bool is_presenting)
{
    if (is_presenting) {
        self->had_problem = gtk_toggle_button_get_active(self->show_problem);
        self->had_lens = gtk_toggle_button_get_active(self->show_lens);
    }
    gtk_toggle_button_set_active(self->show_problem, !is_presenting && self->had_problem);
    gtk_toggle_button_set_active(self->show_lens,
                                 is_presenting ? wants_panel(self) : self->had_lens);
    cp_window_arrange_panes(self);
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
    show_caption(self);
    (is_presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(GTK_WINDOW(self));
    g_clear_pointer(&self->inhibitor, idle_inhibitor_free);
    self->inhibitor = is_presenting ? idle_inhibitor_new(GTK_WINDOW(self)) : NULL;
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
    self->has_just_revealed = false;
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
    if (direction < 0 && self->has_just_revealed) {
        cp_session_hide_layer(self->session, LAYER_OPTIMUM, true);
        return;
    }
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
    self->has_just_revealed = next == LAYER_OPTIMUM && direction > 0 && !has_stepped;
    /* The iso-line comes in at the worst corner, so that each press moves it on. */
    if (next == LAYER_ISO_LINES && direction > 0 && !cp_session_get_iso_level(self->session))
        cp_session_step_iso_level(self->session, 1);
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
    CONNECT(self->session, "redraw", show_caption, self);
    CONNECT(cp_verdict_get_headline(self->verdict), "notify::label", show_caption, self);
    CONNECT(self->show_lens, "toggled", on_panel_toggled, self);
    CONNECT(self->lenses, "notify::visible-child", on_lens_chosen, self);
}
