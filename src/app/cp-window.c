#include "app/cp-window-private.h"

#include "app/cp-column.h"
#include "app/examples.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(CpWindow, cp_window, ADW_TYPE_APPLICATION_WINDOW)

static CpDocument *document_of(CpWindow *self)
{
    return cp_session_get_document(self->session);
}

static CpLens *active_lens(CpWindow *self)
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
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(document_of(self));
    g_autofree char *title = g_strconcat(gtk_text_buffer_get_modified(buffer) ? "• " : "",
                                         cp_document_get_name(document_of(self)), NULL);
    g_autofree char *long_title = g_strdup_printf("%s – Cornerpoint", title);
    adw_window_title_set_title(self->title, title);
    gtk_window_set_title(GTK_WINDOW(self), long_title);
    enable(self, "undo", gtk_text_buffer_get_can_undo(buffer));
    enable(self, "redo", gtk_text_buffer_get_can_redo(buffer));
}

static void show_message(CpWindow *self, const char *message)
{
    if (self->toast)
        adw_toast_dismiss(self->toast);
    g_autofree char *markup = g_markup_escape_text(message, -1);
    AdwToast *toast = adw_toast_new(markup);
    g_set_object(&self->toast, toast);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

/* With no picture, the lens takes the plot's room, and its control moves along with it. */
static void arrange_panes(CpWindow *self)
{
    const Study *study = cp_session_get_study(self->session);
    const bool has_plot = !study || study->picture;
    GtkWidget *controls = GTK_WIDGET(self->controls);
    GtkBox *home = has_plot ? self->plot_pane : self->lens_pane;
    if (gtk_widget_get_parent(controls) != GTK_WIDGET(home)) {
        g_autoptr(GtkWidget) kept = g_object_ref(controls);
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(controls)), kept);
        gtk_box_append(home, kept);
    }
    gtk_widget_set_visible(self->problem_pane, gtk_toggle_button_get_active(self->show_problem));
    gtk_widget_set_visible(GTK_WIDGET(self->plot_pane), has_plot);
    gtk_widget_set_visible(GTK_WIDGET(self->lens_pane),
                           !has_plot || gtk_toggle_button_get_active(self->show_lens));
    GtkWidget *control = cp_lens_get_control(active_lens(self));
    gtk_widget_set_visible(controls, study && gtk_widget_get_visible(control));
    if (gtk_widget_get_visible(control))
        gtk_stack_set_visible_child(self->controls, control);
}

static void on_changed(CpWindow *self)
{
    const Study *study = cp_session_get_study(self->session);
    gtk_widget_set_visible(self->relaxation, study && problem_is_discrete(study->problem) &&
                                                 CP_LENS_GET_CLASS(active_lens(self))->relaxes);
    cp_lens_update(active_lens(self));
    arrange_panes(self);
}

static void on_studied(CpWindow *self)
{
    const bool is_stale = cp_document_get_state(document_of(self)) != DOCUMENT_CURRENT &&
                          !cp_document_is_in_gesture(document_of(self));
    widget_set_css_class(GTK_WIDGET(self->lenses), "stale", is_stale);
}

/* The panes take their shares of a new width, and the type grows on a large screen. */
static void share_width(void *data)
{
    CpWindow *self = data;
    const int width = self->laid_out_width;
    const int problem = CLAMP(width * 22 / 100, 250, 430);
    const LensEntry *entry = lens_registry;
    while (entry->get_type() != G_OBJECT_TYPE(active_lens(self)))
        entry++;
    const int lens = CLAMP(width * entry->share / 100, 320, 20 * entry->share);
    g_clear_handle_id(&self->layout_source, g_source_remove);
    gtk_paned_set_position(self->outer_panes, problem);
    /* Measured from its present width: the inner divider follows the right edge from there. */
    const int inner = gtk_widget_get_width(GTK_WIDGET(self->inner_panes));
    gtk_paned_set_position(self->inner_panes, (inner > 0 ? inner : width - problem) - lens);
    widget_set_css_class(GTK_WIDGET(self), "large", width >= 1700);
    widget_set_css_class(GTK_WIDGET(self), "small", width < 1250);
}
static void cp_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    CpWindow *self = CP_WINDOW(widget);
    GTK_WIDGET_CLASS(cp_window_parent_class)->size_allocate(widget, width, height, baseline);
    if (width != self->laid_out_width && !self->layout_source)
        self->layout_source = g_idle_add_once(share_width, self);
    self->laid_out_width = width;
}

static void on_lens_chosen(CpWindow *self)
{
    CpLens *lens = active_lens(self);
    if (!lens || !self->session)
        return;
    on_changed(self);
    if (self->laid_out_width > 0)
        share_width(self);
    cp_plot_set_lens(self->plot, lens);
}

static void add_lenses(CpWindow *self, GtkApplication *application)
{
    for (const LensEntry *entry = lens_registry; entry->name; entry++) {
        CpLens *lens = cp_lens_new(entry->get_type(), self->session);
        gtk_stack_add_child(self->controls, cp_lens_get_control(lens));
        CONNECT(cp_lens_get_control(lens), "notify::visible", arrange_panes, self);
        gtk_stack_add_titled(self->lenses, GTK_WIDGET(lens), entry->name, _(entry->title));
        g_autofree char *action = g_strconcat("win.lens::", entry->name, NULL);
        gtk_application_set_accels_for_action(application, action,
                                              (const char *const[]){entry->shortcut, NULL});
    }
    CONNECT(self->lenses, "notify::visible-child", on_lens_chosen, self);
    on_lens_chosen(self);
}

static void undo_or_redo(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, void *data)
{
    CpDocument *document = document_of(data);
    if (cp_document_is_in_gesture(document))
        return;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "undo"))
        gtk_text_buffer_undo(GTK_TEXT_BUFFER(document));
    else
        gtk_text_buffer_redo(GTK_TEXT_BUFFER(document));
}

/* A clicker steps whatever the lens has to step through, and otherwise the walk. */
static void step(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *data)
{
    CpWindow *self = data;
    if (cp_lens_step(active_lens(self), g_variant_get_int32(parameter)))
        return;
    gtk_stack_set_visible_child_name(self->lenses, "simplex");
    cp_lens_step(active_lens(self), g_variant_get_int32(parameter));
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
        {.name = "step", .activate = step, .parameter_type = "i"},
        {.name = "zoom-in", .activate = zoom},
        {.name = "zoom-out", .activate = zoom},
        {.name = "fit", .activate = fit},
        {.name = "go-to-mistake", .activate = go_to_mistake},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    add_property_action(self, "lens", self->lenses, "visible-child-name");
    add_property_action(self, "show-problem", self->show_problem, "active");
    add_property_action(self, "show-lens", self->show_lens, "active");
    add_property_action(self, "draw", cp_plot_get_pencil(self->plot), "active");
    cp_window_add_file_actions(self);
    cp_window_add_export_actions(self);
    cp_window_accept_transfers(self);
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
        cp_document_cancel(document_of(self));
        cp_searcher_start(cp_session_get_searcher(self->session), NULL);
    }
    /* GTK 4.8 leaks a window's actions, and these would keep their widgets alive. */
    static const char *const property_actions[] = {"lens", "show-problem", "show-lens", "draw"};
    for (size_t k = 0; k < G_N_ELEMENTS(property_actions); k++)
        g_action_map_remove_action(G_ACTION_MAP(self), property_actions[k]);
    g_clear_handle_id(&self->layout_source, g_source_remove);
    g_clear_object(&self->session);
    g_clear_object(&self->chooser);
    g_clear_pointer(&self->export, export_job_free);
    g_clear_pointer(&self->exporter, worker_free);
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
    BIND_CHILD(class, CpWindow, examples);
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
    examples_fill_menu(self->examples, "win.example");
    add_actions(self);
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
    share_width(self);
    if (screen.width <= 1400)
        gtk_window_maximize(GTK_WINDOW(self));
}

CpWindow *cp_window_new(GtkApplication *application, GSettings *settings)
{
    CpWindow *self = g_object_new(CP_TYPE_WINDOW, "application", application, NULL);
    self->session = cp_session_new(settings);
    cp_editor_attach(self->editor, self->session);
    cp_verdict_attach(self->verdict, self->session);
    cp_plot_attach(self->plot, self->session);
    add_lenses(self, application);
    choose_size(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->plot));

    CONNECT(self->session, "changed", on_changed, self);
    CONNECT(self->session, "message", show_message, self);
    CONNECT(self->show_problem, "toggled", arrange_panes, self);
    CONNECT(self->show_lens, "toggled", arrange_panes, self);
    CONNECT(document_of(self), "studied", on_studied, self);
    CONNECT(document_of(self), "modified-changed", update_title, self);
    CONNECT(document_of(self), "notify::can-undo", update_title, self);
    CONNECT(document_of(self), "notify::can-redo", update_title, self);
    return self;
}

CpSession *cp_window_get_session(CpWindow *self)
{
    return self->session;
}

CpPlot *cp_window_get_plot(CpWindow *self)
{
    return self->plot;
}
