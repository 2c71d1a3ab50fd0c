#include "app/window/cp-window.h"

#include "app/cp-column.h"
#include "app/guide/cp-gallery.h"
#include "app/guide/cp-help.h"
#include "app/speech.h"
#include "app/widgets.h"
#include "app/window/cp-window-private.h"
#include "language/notation.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(CpWindow, cp_window, ADW_TYPE_APPLICATION_WINDOW)

CpLens *cp_window_get_lens(CpWindow *self)
{
    return CP_LENS(gtk_stack_get_visible_child(self->lenses));
}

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
    cp_window_show_toast(self, message, 3 + (guint)g_utf8_strlen(message, -1) / letters_a_second,
                         NULL);
}

static void on_changed(CpWindow *self)
{
    const Study *study = cp_session_get_study(self->session);
    gtk_widget_set_visible(self->relaxation,
                           study && problem_is_discrete(study->problem) &&
                               CP_LENS_GET_CLASS(cp_window_get_lens(self))->relaxes);
    cp_lens_update(cp_window_get_lens(self));
    cp_window_arrange_panes(self);
}

static void on_studied(CpWindow *self)
{
    const bool is_stale = cp_document_get_state(self->document) != DOCUMENT_CURRENT &&
                          !cp_document_is_in_gesture(self->document);
    widget_set_css_class(GTK_WIDGET(self->lenses), "stale", is_stale);
}

static void cp_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GTK_WIDGET_CLASS(cp_window_parent_class)->size_allocate(widget, width, height, baseline);
    cp_window_note_layout(CP_WINDOW(widget), width);
}

static void on_lens_chosen(CpWindow *self)
{
    CpLens *lens = cp_window_get_lens(self);
    if (!lens || !self->session)
        return;
    on_changed(self);
    if (self->laid_out_width > 0)
        cp_window_share_width(self);
    gtk_menu_button_set_label(self->stage_lens, _(cp_lens_get_entry(lens)->title));
    cp_plot_set_lens(self->plot, lens);
}

static void add_lenses(CpWindow *self, GtkApplication *application)
{
    for (const LensEntry *entry = lens_registry; entry->name; entry++) {
        CpLens *lens = cp_lens_new(entry->get_type(), self->session);
        gtk_stack_add_child(self->controls, cp_lens_get_control(lens));
        CONNECT(cp_lens_get_control(lens), "notify::visible", cp_window_arrange_panes, self);
        gtk_stack_add_titled(self->lenses, GTK_WIDGET(lens), entry->name, _(entry->title));
        g_autofree char *action = g_strconcat("win.lens::", entry->name, NULL);
        g_menu_append(self->lens_menu, _(entry->title), action);
        gtk_application_set_accels_for_action(application, action,
                                              (const char *const[]){entry->shortcut, NULL});
    }
    CONNECT(self->lenses, "notify::visible-child", on_lens_chosen, self);
    on_lens_chosen(self);
}

static void undo_or_redo(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, void *data)
{
    CpDocument *document = CP_WINDOW(data)->document;
    if (cp_document_is_in_gesture(document))
        return;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "undo"))
        gtk_text_buffer_undo(GTK_TEXT_BUFFER(document));
    else
        gtk_text_buffer_redo(GTK_TEXT_BUFFER(document));
}

static void zoom(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, void *data)
{
    const double factor = 1.4;
    cp_plot_zoom(CP_WINDOW(data)->plot,
                 g_str_equal(g_action_get_name(G_ACTION(action)), "zoom-in") ? factor : 1 / factor);
}

static void fit(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, void *data)
{
    cp_plot_fit(CP_WINDOW(data)->plot);
}

static void go_to_mistake(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                          void *data)
{
    cp_editor_go_to_mistake(CP_WINDOW(data)->editor);
}

static void switch_notation(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                            void *data)
{
    CpWindow *self = data;
    if (cp_document_is_in_gesture(self->document) || !cp_session_can_edit(self->session))
        return;
    g_autoptr(GError) error = NULL;
    char *text = lpp_switch_notation(cp_document_get_studied_text(self->document),
                                     cp_session_get_study(self->session)->problem, &error);
    if (text)
        cp_session_apply_edit(self->session, text);
    else
        cp_session_tell(self->session, error->message);
}

static void show_examples(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                          void *self)
{
    gtk_window_present(cp_gallery_new(self, cp_session_get_theme(CP_WINDOW(self)->session)));
}

static void show_help(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                      void *self)
{
    gtk_window_present(cp_help_new(self));
}

static void show_shortcuts(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                           void *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(RESOURCE_PATH "/shortcuts.ui");
    GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));
    gtk_window_set_transient_for(shortcuts, self);
    gtk_window_present(shortcuts);
}

static void add_property_action(CpWindow *self, const char *name, void *object,
                                const char *property)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, object, property);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
}

static void add_actions(CpWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "undo", .activate = undo_or_redo},
        {.name = "redo", .activate = undo_or_redo},

        {.name = "zoom-in", .activate = zoom},
        {.name = "zoom-out", .activate = zoom},
        {.name = "fit", .activate = fit},
        {.name = "go-to-mistake", .activate = go_to_mistake},
        {.name = "switch-notation", .activate = switch_notation},
        {.name = "examples", .activate = show_examples},
        {.name = "help", .activate = show_help},
        {.name = "shortcuts", .activate = show_shortcuts},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    add_property_action(self, "lens", self->lenses, "visible-child-name");
    add_property_action(self, "show-problem", self->show_problem, "active");
    add_property_action(self, "show-lens", self->show_lens, "active");
    add_property_action(self, "draw", cp_plot_get_pencil(self->plot), "active");
}

static gboolean cp_window_close_request(GtkWindow *window)
{
    return cp_window_confirm_close(CP_WINDOW(window)) ||
           GTK_WINDOW_CLASS(cp_window_parent_class)->close_request(window);
}

static void cp_window_dispose(GObject *object)
{
    CpWindow *self = CP_WINDOW(object);
    if (self->session) {
        cp_document_cancel(self->document);
        cp_searcher_start(cp_session_get_searcher(self->session), NULL);
    }
    /* GTK 4.8 leaks a window's actions, and these would keep their widgets alive. */
    static const char *const property_actions[] = {"lens", "show-problem", "show-lens", "draw"};
    for (size_t k = 0; k < G_N_ELEMENTS(property_actions); k++)
        g_action_map_remove_action(G_ACTION_MAP(self), property_actions[k]);
    g_clear_handle_id(&self->layout_source, g_source_remove);
    g_clear_handle_id(&self->lesson_source, g_source_remove);
    cp_window_end_backups(self);
    cp_window_end_watch(self);
    g_clear_pointer(&self->left_behind, g_ptr_array_unref);
    g_clear_pointer(&self->inhibitor, idle_inhibitor_free);
    g_clear_object(&self->text_size);
    if (self->document)
        g_signal_handlers_disconnect_by_data(g_steal_pointer(&self->document), self);
    g_clear_object(&self->session);
    g_clear_object(&self->chooser);
    g_clear_pointer(&self->export, export_job_free);
    g_clear_pointer(&self->exporter, worker_free);
    g_clear_pointer(&self->committer, worker_free);
    g_clear_object(&self->toast);
    g_clear_pointer(&self->errand_argument, g_variant_unref);
    /* GtkSourceView 5.6 keeps a reference to itself, and with it would keep the document. */
    g_autoptr(CpEditor) editor = self->editor ? g_object_ref(self->editor) : NULL;
    G_OBJECT_CLASS(cp_window_parent_class)->dispose(object);
    if (editor)
        g_object_run_dispose(G_OBJECT(editor));
}

static void cp_window_class_init(CpWindowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_window_dispose;
    GTK_WIDGET_CLASS(class)->size_allocate = cp_window_size_allocate;
    GTK_WINDOW_CLASS(class)->close_request = cp_window_close_request;
    g_type_ensure(CP_TYPE_COLUMN);
    g_type_ensure(CP_TYPE_EDITOR);
    g_type_ensure(CP_TYPE_PLOT);
    g_type_ensure(CP_TYPE_VERDICT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-window.ui");
    BIND_CHILD(class, CpWindow, title);
    BIND_CHILD(class, CpWindow, toasts);
    BIND_CHILD(class, CpWindow, header);
    BIND_CHILD(class, CpWindow, recent);
    BIND_CHILD(class, CpWindow, stage_bar);
    BIND_CHILD(class, CpWindow, stage_lens);
    BIND_CHILD(class, CpWindow, stage_verdict);
    BIND_CHILD(class, CpWindow, lens_menu);
    BIND_CHILD(class, CpWindow, lens_switcher);
    BIND_CHILD(class, CpWindow, veil);
    BIND_CHILD(class, CpWindow, offer);
    BIND_CHILD(class, CpWindow, offer_words);
    BIND_CHILD(class, CpWindow, outer_panes);
    BIND_CHILD(class, CpWindow, inner_panes);
    BIND_CHILD(class, CpWindow, problem_pane);
    BIND_CHILD(class, CpWindow, plot_pane);
    BIND_CHILD(class, CpWindow, lens_pane);
    BIND_CHILD(class, CpWindow, show_problem);
    BIND_CHILD(class, CpWindow, show_lens);
    BIND_CHILD(class, CpWindow, editor);
    BIND_CHILD(class, CpWindow, verdict);
    BIND_CHILD(class, CpWindow, plot);
    BIND_CHILD(class, CpWindow, lenses);
    BIND_CHILD(class, CpWindow, relaxation);
    BIND_CHILD(class, CpWindow, controls);
}

static void cp_window_init(CpWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));

    add_actions(self);
}

CpWindow *cp_window_new(GtkApplication *application, GSettings *settings)
{
    CpWindow *self = g_object_new(CP_TYPE_WINDOW, "application", application, NULL);
    self->session = cp_session_new(settings);
    self->document = cp_session_get_document(self->session);
    cp_editor_attach(self->editor, self->session);
    cp_verdict_attach(self->verdict, self->session);
    cp_plot_attach(self->plot, self->session);
    add_lenses(self, application);
    cp_window_init_layout(self);
    cp_window_init_presenting(self);
    cp_window_init_lessons(self);
    cp_window_init_files(self);
    cp_window_init_backups(self);
    cp_window_init_watch(self);
    cp_window_init_exports(self);
    cp_window_init_transfers(self);
    speech_mend(GTK_WIDGET(self));
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->plot));

    CONNECT(self->session, "changed", on_changed, self);
    CONNECT(self->session, "message", show_message, self);
    CONNECT(self->document, "filed", update_title, self);
    CONNECT(self->document, "studied", on_studied, self);
    CONNECT(self->document, "modified-changed", update_title, self);
    CONNECT(self->document, "notify::can-undo", update_title, self);
    CONNECT(self->document, "notify::can-redo", update_title, self);
    return self;
}

CpWindow *cp_window_new_beside(CpWindow *self)
{
    return cp_window_new(gtk_window_get_application(GTK_WINDOW(self)),
                         cp_session_get_settings(self->session));
}

/* A dialog whose answer closes the window outlives it, and GTK 4.8 would go on using the window. */
static void leave_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

void cp_window_present_dialog(CpWindow *self, AdwMessageDialog *dialog)
{
    g_signal_connect_after(dialog, "unrealize", G_CALLBACK(leave_parent), NULL);
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        gtk_window_present(GTK_WINDOW(dialog));
    else
        g_signal_connect_object(self, "map", G_CALLBACK(gtk_window_present), dialog,
                                G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

CpSession *cp_window_get_session(CpWindow *self)
{
    return self->session;
}

CpPlot *cp_window_get_plot(CpWindow *self)
{
    return self->plot;
}
