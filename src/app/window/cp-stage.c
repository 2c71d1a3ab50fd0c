#include "app/window/cp-stage.h"

#include "app/widgets/toast.h"
#include "app/widgets/widgets.h"
#include "app/window/idle-inhibitor.h"
#include "lenses/registry.h"

struct _CpStage {
    GtkBox parent_instance;
    CpLensState *state;
    CpAppearance *appearance; /* this and the next are the state's */
    CpLayers *layers;
    CpPanes *panes;
    IdleInhibitor *inhibitor;
    gboolean had_problem; /* the panes, before presenting */
    gboolean had_lens;
    bool has_just_revealed; /* the optimum, by the last step */
    GtkMenuButton *stage_lens;
    GtkLabel *stage_verdict;
    GMenu *lens_menu;
};

G_DEFINE_FINAL_TYPE(CpStage, cp_stage, GTK_TYPE_BOX)

/* Each lens has its panel as it was when that lens was last presented. */
static bool wants_panel(CpStage *self)
{
    g_auto(GStrv) lenses =
        g_settings_get_strv(cp_appearance_get_settings(self->appearance), "presenting-panels");
    return g_strv_contains((const char *const *)lenses, cp_lens_state_get_lens(self->state)->id);
}

static void on_panel_toggled(CpStage *self)
{
    GSettings *settings = cp_appearance_get_settings(self->appearance);
    gboolean is_shown = FALSE;
    g_object_get(self->panes, "shows-lens", &is_shown, NULL);
    if (!cp_appearance_is_presenting(self->appearance) || (bool)is_shown == wants_panel(self))
        return;
    g_auto(GStrv) before = g_settings_get_strv(settings, "presenting-panels");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    const char *active = cp_lens_state_get_lens(self->state)->id;
    for (char **lens = before; *lens; lens++)
        if (!g_str_equal(*lens, active))
            g_strv_builder_add(builder, *lens);
    if (is_shown)
        g_strv_builder_add(builder, active);
    g_auto(GStrv) after = g_strv_builder_end(builder);
    g_settings_set_strv(settings, "presenting-panels", (const char *const *)after);
}

/* The verdict, unless the lens has moved on from the problem's optimum. */
static void show_caption(CpStage *self)
{
    if (!cp_appearance_is_presenting(self->appearance) || cp_lens_state_is_behind(self->state))
        return;
    const Lens *page = cp_lens_state_get_page(self->state);
    const Context context = cp_lens_state_get_context(self->state);
    const bool has_caption =
        page->caption &&
        cp_document_get_state(cp_lens_state_get_document(self->state)) == DOCUMENT_CURRENT;
    g_autoptr(Typeset) set = has_caption ? context_new_typeset(&context) : NULL;
    const char *caption = set ? page->caption(&context, set) : NULL;
    label_show_text(self->stage_verdict, caption ? caption
                                                 : gtk_label_get_text(cp_verdict_get_headline(
                                                       cp_panes_get_verdict(self->panes))));
}

static void on_lens_chosen(CpStage *self)
{
    gtk_menu_button_set_label(self->stage_lens, _(cp_lens_state_get_lens(self->state)->title));
    if (cp_appearance_is_presenting(self->appearance))
        g_object_set(self->panes, "shows-lens", wants_panel(self), NULL);
}

static void on_presenting(CpStage *self)
{
    const bool is_presenting = cp_appearance_is_presenting(self->appearance);
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
    GtkWidget *plot = GTK_WIDGET(cp_panes_get_plot(self->panes));
    widget_set_css_class(GTK_WIDGET(window), "presenting", is_presenting);
    gtk_widget_set_visible(GTK_WIDGET(self), is_presenting);
    if (is_presenting)
        g_object_get(self->panes, "shows-problem", &self->had_problem, "shows-lens",
                     &self->had_lens, NULL);
    g_object_set(self->panes, "shows-problem", !is_presenting && self->had_problem, "shows-lens",
                 is_presenting ? wants_panel(self) : self->had_lens, NULL);
    show_caption(self);
    (is_presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(window);
    g_clear_pointer(&self->inhibitor, idle_inhibitor_free);
    self->inhibitor = is_presenting ? idle_inhibitor_new(window) : NULL;
    toast_end(cp_panes_get_toasts(self->panes));
    gtk_window_set_focus(window, gtk_widget_is_visible(plot) ? plot : NULL);
}

static void on_layer(CpStage *self)
{
    self->has_just_revealed = false;
}

static void hide_all(CpStage *self, GVariant *hides)
{
    cp_layers_hide_all(self->layers, g_variant_get_boolean(hides));
}

static void change_text_size(CpStage *self, GVariant *direction)
{
    cp_appearance_step_text_size(self->appearance, g_variant_get_int32(direction));
}

/* Hidden layers come first, one at a press; but the optimum waits until the lens has found it. */
static void step(CpStage *self, GVariant *parameter)
{
    const int direction = g_variant_get_int32(parameter);
    if (direction < 0 && self->has_just_revealed) {
        cp_layers_hide(self->layers, LAYER_OPTIMUM, true);
        return;
    }
    Layer next = 0;
    while (next < N_LAYERS && !cp_layers_hides(self->layers, next))
        next++;
    /* At a desk, the keys lead from the first lens to the second, which is the walk. */
    if (next == N_LAYERS && !cp_appearance_is_presenting(self->appearance) &&
        cp_lens_state_get_lens(self->state) == all_lenses()[0])
        g_object_set(self->state, "lens", all_lenses()[1]->id, NULL);
    const bool has_stepped = next >= LAYER_OPTIMUM && cp_panes_step(self->panes, direction);
    if (!has_stepped && next < N_LAYERS && (direction > 0 || next > 0))
        cp_layers_hide(self->layers, direction > 0 ? next : next - 1, direction < 0);
    self->has_just_revealed = next == LAYER_OPTIMUM && direction > 0 && !has_stepped;
    if (next == LAYER_ISO_LINES && direction > 0)
        cp_lens_state_send(self->state, cp_lens_state_get_page(self->state)->turn_page,
                           (Event){.direction = 0});
}

void cp_stage_attach(CpStage *self, GtkWindow *window, CpLensState *state, CpPanes *panes)
{
    static const Action actions[] = {{"hide-all", G_CALLBACK(hide_all), "b"},
                                     {"text-size", G_CALLBACK(change_text_size), "i"},
                                     {"step", G_CALLBACK(step), "i"},
                                     {NULL}};
    self->state = g_object_ref(state);
    self->appearance = cp_lens_state_get_appearance(state);
    self->layers = cp_lens_state_get_layers(state);
    self->panes = panes;
    actions_add(window, actions, self);
    for (const Lens *const *lens = all_lenses(); *lens; lens++) {
        g_autofree char *action = g_strconcat("win.lens::", (*lens)->id, NULL);
        g_menu_append(self->lens_menu, _((*lens)->title), action);
    }
    CONNECT(self->appearance, "notify::presenting", on_presenting, self);
    CONNECT(self->layers, "notify", on_layer, self);
    CONNECT(state, "changed", show_caption, self);
    CONNECT(state, "notify::lens", on_lens_chosen, self);
    CONNECT(cp_verdict_get_headline(cp_panes_get_verdict(panes)), "notify::label", show_caption,
            self);
    CONNECT(panes, "notify::shows-lens", on_panel_toggled, self);
    on_lens_chosen(self);
}

static void cp_stage_dispose(GObject *object)
{
    CpStage *self = CP_STAGE(object);
    g_clear_pointer(&self->inhibitor, idle_inhibitor_free);
    g_clear_object(&self->state);
    G_OBJECT_CLASS(cp_stage_parent_class)->dispose(object);
}

static void cp_stage_class_init(CpStageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_stage_dispose;
    USE_TEMPLATE(class, "cp-stage");
    BIND_CHILD(class, CpStage, stage_lens);
    BIND_CHILD(class, CpStage, stage_verdict);
    BIND_CHILD(class, CpStage, lens_menu);
}

static void cp_stage_init(CpStage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
