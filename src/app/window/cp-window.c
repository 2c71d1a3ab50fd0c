#include "app/window/cp-window.h"

#include "app/document/recent.h"
#include "app/guide/cp-gallery.h"
#include "app/guide/cp-help.h"
#include "app/guide/examples.h"
#include "app/widgets/speech.h"
#include "app/widgets/toast.h"
#include "app/widgets/widgets.h"
#include "app/window/cp-lessons.h"
#include "app/window/cp-stage.h"
#include "app/window/transfers.h"
#include "language/notation.h"
#include "lenses/registry.h"

struct _CpWindow {
    AdwApplicationWindow parent_instance;
    CpLensState *state;
    CpDocument *document; /* this and the next are the state's */
    CpAppearance *appearance;
    CpFiles *files;
    CpExports *exports;
    CpLessons *lessons;
    GtkWidget *header;
    AdwWindowTitle *title;
    GtkMenuButton *recent;
    CpStage *stage;
    CpRecovery *offer;
    CpPanes *panes;
};

G_DEFINE_FINAL_TYPE(CpWindow, cp_window, ADW_TYPE_APPLICATION_WINDOW)

static void enable(CpWindow *self, const char *action, bool is_enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), action)), is_enabled);
}

static void update_title(CpWindow *self)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self->document);
    g_autofree char *title = g_strconcat(gtk_text_buffer_get_modified(buffer) ? "• " : "",
                                         cp_document_get_name(self->document), NULL);
    g_autofree char *long_title = g_strdup_printf("%s – Cornerpoint", title);
    adw_window_title_set_title(self->title, title);
    gtk_window_set_title(GTK_WINDOW(self), long_title);
    enable(self, "undo", gtk_text_buffer_get_can_undo(buffer));
    enable(self, "redo", gtk_text_buffer_get_can_redo(buffer));
}

static void show_message(CpWindow *self, const char *message)
{
    const guint letters_a_second = 15;
    toast_show(cp_panes_get_toasts(self->panes), message,
               3 + (guint)g_utf8_strlen(message, -1) / letters_a_second, NULL);
}

static void undo_or_redo(CpWindow *self, GVariant *parameter G_GNUC_UNUSED, GAction *action)
{
    CpDocument *document = self->document;
    if (cp_document_is_in_gesture(document))
        return;
    if (g_str_equal(g_action_get_name(action), "undo"))
        gtk_text_buffer_undo(GTK_TEXT_BUFFER(document));
    else
        gtk_text_buffer_redo(GTK_TEXT_BUFFER(document));
}

static void zoom(CpWindow *self, GVariant *parameter G_GNUC_UNUSED, GAction *action)
{
    const double factor = 1.4;
    cp_plot_zoom(cp_window_get_plot(self),
                 g_str_equal(g_action_get_name(action), "zoom-in") ? factor : 1 / factor);
}

static void fit(CpWindow *self)
{
    cp_plot_fit(cp_window_get_plot(self));
}

static void go_to_mistake(CpWindow *self)
{
    cp_editor_go_to_mistake(cp_panes_get_editor(self->panes));
}

static void switch_notation(CpWindow *self)
{
    if (cp_document_is_in_gesture(self->document) || !cp_document_can_edit(self->document))
        return;
    g_autoptr(GError) error = NULL;
    char *text = lpp_switch_notation(cp_document_get_studied_text(self->document),
                                     cp_document_get_study(self->document)->problem, &error);
    if (text)
        cp_document_apply_edit(self->document, text);
    else
        cp_document_tell(self->document, error->message);
}

static void show_examples(CpWindow *self)
{
    gtk_window_present(cp_gallery_new(GTK_WINDOW(self), cp_appearance_get_theme(self->appearance)));
}

static void show_help(CpWindow *self)
{
    gtk_window_present(cp_help_new(GTK_WINDOW(self)));
}

static void show_shortcuts(CpWindow *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(RESOURCE_PATH "/shortcuts.ui");
    GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));
    gtk_window_set_transient_for(shortcuts, GTK_WINDOW(self));
    gtk_window_present(shortcuts);
}

static void list_recent(GtkMenuButton *button, void *data G_GNUC_UNUSED)
{
    g_autoptr(GMenu) menu = g_menu_new();
    recent_fill_menu(menu, "win.open-uri");
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void focus_next(CpWindow *self)
{
    cp_panes_focus_next(self->panes, GTK_WIDGET(self->offer));
}

static gboolean stop_presenting(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                                void *data G_GNUC_UNUSED)
{
    const bool was_presenting = cp_appearance_is_presenting(CP_WINDOW(widget)->appearance);
    g_object_set(CP_WINDOW(widget)->appearance, "presenting", FALSE, NULL);
    return was_presenting;
}

static void open_beside(CpWindow *self, const char *name, const char *text)
{
    CpWindow *other = cp_window_new_beside(self);
    cp_document_replace(other->document, text, NULL, name);
    gtk_window_present(GTK_WINDOW(other));
}

static void open_text_beside(CpWindow *self, GVariant *name_and_text)
{
    const char *name = NULL;
    const char *text = NULL;
    g_variant_get(name_and_text, "(&s&s)", &name, &text);
    open_beside(self, name, text);
}

static void add_property_action(CpWindow *self, const char *name, void *object,
                                const char *property)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, object, property);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
}

static void add_actions(CpWindow *self, GtkApplication *application)
{
    static const Action actions[] = {{"undo", G_CALLBACK(undo_or_redo)},
                                     {"redo", G_CALLBACK(undo_or_redo)},
                                     {"zoom-in", G_CALLBACK(zoom)},
                                     {"zoom-out", G_CALLBACK(zoom)},
                                     {"fit", G_CALLBACK(fit)},
                                     {"go-to-mistake", G_CALLBACK(go_to_mistake)},
                                     {"switch-notation", G_CALLBACK(switch_notation)},
                                     {"focus-next", G_CALLBACK(focus_next)},
                                     {"examples", G_CALLBACK(show_examples)},
                                     {"help", G_CALLBACK(show_help)},
                                     {"open-text-beside", G_CALLBACK(open_text_beside), "(ss)"},
                                     {"shortcuts", G_CALLBACK(show_shortcuts)},
                                     {NULL}};
    actions_add(self, actions, self);
    add_property_action(self, "lens", self->state, "lens");
    add_property_action(self, "present", self->appearance, "presenting");
    add_property_action(self, "show-problem", self->panes, "shows-problem");
    add_property_action(self, "show-lens", self->panes, "shows-lens");
    add_property_action(self, "draw", cp_plot_get_pencil(cp_window_get_plot(self)), "active");
    for (Layer layer = 0; layer < N_LAYERS; layer++) {
        g_autofree char *name = g_strconcat("show-", layer_names[layer], NULL);
        add_property_action(self, name, cp_lens_state_get_layers(self->state), layer_names[layer]);
    }
    for (int k = 0; k < 9 && all_lenses()[k]; k++) {
        g_autofree char *action = g_strconcat("win.lens::", all_lenses()[k]->id, NULL);
        g_autofree char *key = g_strdup_printf("<Alt>%d", k + 1);
        gtk_application_set_accels_for_action(application, action,
                                              (const char *const[]){key, NULL});
    }
    widget_add_shortcut(GTK_WIDGET(self), GDK_KEY_Escape, 0, stop_presenting);
}

/* Most of the screen, or all of a small one. Returns the width. */
static int choose_size(CpWindow *self)
{
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    GdkRectangle screen = {0, 0, 1440, 900};
    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    gtk_window_set_default_size(GTK_WINDOW(self), MIN(screen.width, 1400), MIN(screen.height, 860));
    if (screen.width <= 1400)
        gtk_window_maximize(GTK_WINDOW(self));
    return MIN(screen.width, 1400);
}

static gboolean cp_window_close_request(GtkWindow *window)
{
    return cp_files_confirm_close(CP_WINDOW(window)->files) ||
           GTK_WINDOW_CLASS(cp_window_parent_class)->close_request(window);
}

static void cp_window_dispose(GObject *object)
{
    CpWindow *self = CP_WINDOW(object);
    if (self->document) {
        cp_document_cancel(self->document);
        runner_clear_cache(cp_document_get_runner(self->document));
        g_signal_handlers_disconnect_by_data(g_steal_pointer(&self->document), self);
    }
    /* GTK 4.8 leaks a window's actions, and these would keep their objects alive. */
    g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(self));
    for (char **name = actions; *name; name++)
        g_action_map_remove_action(G_ACTION_MAP(self), *name);
    g_clear_object(&self->lessons);
    g_clear_object(&self->exports);
    g_clear_object(&self->files);
    g_clear_object(&self->state);
    G_OBJECT_CLASS(cp_window_parent_class)->dispose(object);
}

static void cp_window_class_init(CpWindowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_window_dispose;
    GTK_WINDOW_CLASS(class)->close_request = cp_window_close_request;
    g_type_ensure(CP_TYPE_PANES);
    g_type_ensure(CP_TYPE_RECOVERY);
    g_type_ensure(CP_TYPE_STAGE);
    USE_TEMPLATE(class, "cp-window");
    BIND_CHILD(class, CpWindow, header);
    BIND_CHILD(class, CpWindow, title);
    BIND_CHILD(class, CpWindow, recent);
    BIND_CHILD(class, CpWindow, stage);
    BIND_CHILD(class, CpWindow, offer);
    BIND_CHILD(class, CpWindow, panes);
}

static void cp_window_init(CpWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(self->recent, list_recent, NULL, NULL);
}

CpWindow *cp_window_new(GtkApplication *application, GSettings *settings)
{
    CpWindow *self = g_object_new(CP_TYPE_WINDOW, "application", application, NULL);
    g_autoptr(CpDocument) document = self->document = cp_document_new();
    g_autoptr(CpAppearance) appearance = self->appearance = cp_appearance_new(settings);
    GtkWidget *editor = GTK_WIDGET(cp_panes_get_editor(self->panes));
    self->state = cp_lens_state_new(document, appearance);
    cp_panes_attach(self->panes, self->state, choose_size(self));
    cp_stage_attach(self->stage, GTK_WINDOW(self), self->state, self->panes);
    cp_recovery_attach(self->offer, document);
    self->lessons = cp_lessons_new(GTK_WINDOW(self), self->state, cp_window_get_plot(self));
    self->files = cp_files_new(GTK_WINDOW(self), document, editor);
    self->exports = cp_exports_new(GTK_WINDOW(self), self->state, self->panes, self->files);
    transfers_attach(self, editor);
    add_actions(self, application);
    speech_mend(GTK_WIDGET(self));
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(cp_window_get_plot(self)));
    g_object_bind_property(appearance, "presenting", self->header, "visible",
                           G_BINDING_INVERT_BOOLEAN);
    CONNECT(self->state, "open", open_beside, self);
    CONNECT(document, "message", show_message, self);
    CONNECT(document, "filed", update_title, self);
    CONNECT(document, "modified-changed", update_title, self);
    CONNECT(document, "notify::can-undo", update_title, self);
    CONNECT(document, "notify::can-redo", update_title, self);
    return self;
}

CpWindow *cp_window_new_beside(CpWindow *self)
{
    return cp_window_new(gtk_window_get_application(GTK_WINDOW(self)),
                         cp_appearance_get_settings(self->appearance));
}

bool cp_window_open_file(CpWindow *self, GFile *file)
{
    return cp_files_open(self->files, file);
}

void cp_window_open_first_example(CpWindow *self)
{
    g_auto(GStrv) names = examples_list();
    g_action_group_activate_action(G_ACTION_GROUP(self), "example", g_variant_new_string(names[0]));
    GSettings *settings = cp_appearance_get_settings(self->appearance);
    if (g_settings_get_boolean(settings, "hint-shown"))
        return;
    g_settings_set_boolean(settings, "hint-shown", TRUE);
    toast_show(cp_panes_get_toasts(self->panes),
               _("Drag any line, corner or arrow. The text follows."), 15, NULL);
}

CpDocument *cp_window_get_document(CpWindow *self)
{
    return self->document;
}

CpLensState *cp_window_get_lens_state(CpWindow *self)
{
    return self->state;
}

CpPlot *cp_window_get_plot(CpWindow *self)
{
    return cp_panes_get_plot(self->panes);
}

CpRecovery *cp_window_get_recovery(CpWindow *self)
{
    return self->offer;
}

CpExports *cp_window_get_exports(CpWindow *self)
{
    return self->exports;
}
