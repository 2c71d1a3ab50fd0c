#include "support/desktop.h"

#include "app/cp-application.h"
#include "desktop.h"

static GtkApplication *application;
static GSettings *settings;

void desktop_start(void)
{
    application = GTK_APPLICATION(cp_application_new());
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    settings = cp_application_get_settings(CP_APPLICATION(application));
}

CpWindow *desktop_open(const char *text, int width, int height)
{
    CpWindow *window = cp_window_new(application, settings);
    gtk_window_set_default_size(GTK_WINDOW(window), width, height);
    cp_document_replace(document_of(window), text, NULL, NULL);
    gtk_window_present(GTK_WINDOW(window));
    settle(window);
    return window;
}

CpDocument *document_of(CpWindow *window)
{
    return cp_window_get_document(window);
}

char *text_of(CpWindow *window)
{
    char *text = NULL;
    g_object_get(document_of(window), "text", &text, NULL);
    return text;
}

static GtkWidget *find_among(GtkWidget *root, const char *id, bool wants_visible)
{
    if (wants_visible && !gtk_widget_get_visible(root))
        return NULL;
    if (g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(root)), id) == 0 ||
        g_str_equal(gtk_widget_get_name(root), id))
        return root;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = gtk_widget_get_child_visible(child) ? find_among(child, id, wants_visible) : NULL;
    return found;
}

GtkWidget *find_widget(void *root, const char *id)
{
    GtkWidget *visible = find_among(root, id, true);
    return visible ? visible : find_among(root, id, false);
}

bool is_shown(void *root, const char *id)
{
    return find_widget(root, id) && gtk_widget_get_mapped(find_widget(root, id));
}

void turn_to(CpWindow *window, const char *page)
{
    g_autofree char *id = g_strconcat(page, "_tab", NULL);
    click(window, id);
}

const char *label_of(void *root, const char *id)
{
    GtkWidget *label = find_widget(root, id);
    g_autoptr(GString) text = g_string_new(
        label && gtk_widget_get_visible(label) ? gtk_label_get_text(GTK_LABEL(label)) : "");
    g_string_replace(text, "\u00A0", " ", 0);
    return g_intern_string(text->str);
}

void activate(CpWindow *window, const char *detailed_action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) parameter = NULL;
    g_assert_true(g_action_parse_detailed_name(detailed_action, &name, &parameter, NULL));
    g_assert_true(gtk_widget_activate_action_variant(
        g_str_has_prefix(name, "recovery.") ? find_widget(window, "offer") : GTK_WIDGET(window),
        name, parameter));
    settle(window);
}

bool keep_waiting(bool is_unmet, gint64 deadline, const char *condition)
{
    if (is_unmet && g_get_monotonic_time() > deadline)
        g_error("Gave up waiting for %s", condition);
    if (is_unmet && !g_main_context_iteration(NULL, FALSE))
        g_usleep(500);
    return is_unmet;
}

static void count_frame(int *count)
{
    ++*count;
}

void settle(CpWindow *window)
{
    WAIT_UNTIL(gtk_widget_get_mapped(GTK_WIDGET(window)) &&
               cp_document_get_state(document_of(window)) != DOCUMENT_SOLVING);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    int n_frames = 0;
    const gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(count_frame), &n_frames);
    gdk_frame_clock_begin_updating(clock);
    WAIT_UNTIL(n_frames >= 2);
    gdk_frame_clock_end_updating(clock);
    g_signal_handler_disconnect(clock, handler);
}

Point locate(CpWindow *window, Target target)
{
    Point point = {0, 0};
    g_assert_true(scene_locate(cp_plot_get_scene(cp_window_get_plot(window)), target, &point));
    return point;
}

void assert_text(CpWindow *window, const char *expected)
{
    g_autofree char *text = text_of(window);
    g_assert_cmpstr(text, ==, expected);
}

void close_window(CpWindow *window)
{
    CpDocument *document = document_of(window);
    g_object_add_weak_pointer(G_OBJECT(document), (void **)&document);
    gtk_window_destroy(GTK_WINDOW(window));
    WAIT_UNTIL(document == NULL);
}

void click(CpWindow *window, const char *id)
{
    GtkWidget *button = find_widget(window, id);
    g_assert_true(gtk_widget_is_visible(button) && gtk_widget_is_sensitive(button));
    g_signal_emit_by_name(button, "clicked");
    settle(window);
}

static void add_shown(GPtrArray *list, GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    g_ptr_array_add(list, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        add_shown(list, child);
}

GPtrArray *list_shown_widgets(GtkWidget *root)
{
    GPtrArray *list = g_ptr_array_new();
    add_shown(list, root);
    return list;
}

static GtkEventController *find_controller(void *widget, GType type)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
    for (guint k = 0; k < g_list_model_get_n_items(controllers); k++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, k);
        if (G_TYPE_CHECK_INSTANCE_TYPE(controller, type))
            return controller;
    }
    return NULL;
}

bool press_shortcut(void *widget, const char *accelerator)
{
    GListModel *shortcuts = G_LIST_MODEL(find_controller(widget, GTK_TYPE_SHORTCUT_CONTROLLER));
    g_autoptr(GtkShortcutTrigger) key = gtk_shortcut_trigger_parse_string(accelerator);
    for (guint k = 0; k < g_list_model_get_n_items(shortcuts); k++) {
        g_autoptr(GtkShortcut) shortcut = g_list_model_get_item(shortcuts, k);
        if (gtk_shortcut_trigger_equal(gtk_shortcut_get_trigger(shortcut), key))
            return gtk_shortcut_action_activate(gtk_shortcut_get_action(shortcut), 0, widget,
                                                gtk_shortcut_get_arguments(shortcut));
    }
    g_error("Nothing is bound to %s", accelerator);
}

GtkWindow *find_window_over(CpWindow *window)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint k = 0; k < g_list_model_get_n_items(windows); k++) {
        g_autoptr(GtkWindow) other = g_list_model_get_item(windows, k);
        if (gtk_window_get_transient_for(other) == GTK_WINDOW(window))
            return other;
    }
    return NULL;
}

void answer(CpWindow *window, const char *heading, const char *response)
{
    g_autoptr(AdwMessageDialog) dialog = g_object_ref(ADW_MESSAGE_DIALOG(find_window_over(window)));
    g_assert_cmpstr(adw_message_dialog_get_heading(dialog), ==, heading);
    WAIT_UNTIL(gtk_widget_get_mapped(GTK_WIDGET(dialog)));
    gtk_window_destroy(GTK_WINDOW(dialog));
    adw_message_dialog_response(dialog, response);
}
