/* New, open, save and close, none of which may lose unsaved text. */
#include "app/window/cp-window-private.h"

#include "app/document/recent.h"
#include "app/guide/examples.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

static const char NEW_PROBLEM[] = "maximize x + y\n"
                                  "subject to\n"
                                  "  x + 2 y <= 8\n"
                                  "  2 x + y <= 10\n"
                                  "  x, y >= 0\n";

void cp_window_show_failure(CpWindow *self, const char *heading, GFile *file, const char *format,
                            const GError *error)
{
    g_autofree char *name = g_file_get_parse_name(file);
    g_autofree char *body = g_strdup_printf(format, name, error->message);
    GtkWidget *dialog = adw_message_dialog_new(GTK_WINDOW(self), heading, body);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    cp_window_present_dialog(self, ADW_MESSAGE_DIALOG(dialog));
}

bool cp_window_open_file(CpWindow *self, GFile *file)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *message = NULL;
    if (!cp_document_load(self->document, file, &message, &error))
        cp_window_show_failure(self, _("Could Not Open the File"), file, "%s\n\n%s", error);
    else if (message)
        cp_session_tell(self->session, message);
    if (!error)
        recent_add(file);
    return !error;
}

static void finish_errand(CpWindow *self, bool goes_ahead)
{
    const Errand errand = self->errand;
    g_autoptr(GVariant) argument = g_steal_pointer(&self->errand_argument);
    self->errand = NULL;
    if (errand && goes_ahead)
        errand(self, argument);
}

static void save_to(CpWindow *self, GFile *file)
{
    g_autoptr(GError) error = NULL;
    if (!cp_document_save(self->document, file, &error))
        cp_window_show_failure(
            self, _("Could Not Save"), file,
            _("%s\n\n%s\n\nYour text is still here, and the file is as it was. Try Save "
              "As to put it somewhere else."),
            error);
    else
        recent_add(file);
    finish_errand(self, !error);
}

/* A name with no ending gets ours, unless that would replace a file that nobody was asked about. */
static void save_under_name(CpWindow *self, GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *longer = g_strconcat(uri, ".lpp", NULL);
    g_autoptr(GFile) ours = g_file_new_for_uri(longer);
    const bool is_kept =
        strchr(name, '.') || g_file_query_exists(file, NULL) || g_file_query_exists(ours, NULL);
    save_to(self, is_kept ? file : ours);
}

static void on_file_chosen(CpWindow *self, int response)
{
    g_autoptr(GtkFileChooserNative) dialog = g_steal_pointer(&self->chooser);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    if (self->export)
        cp_window_export_to(self, file);
    else if (!file)
        finish_errand(self, false);
    else if (gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE)
        save_under_name(self, file);
    else
        cp_window_open_file(self, file);
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *const *endings)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, name);
    if (!endings)
        gtk_file_filter_add_pattern(filter, "*");
    for (; endings && *endings; endings++)
        gtk_file_filter_add_suffix(filter, *endings);
    gtk_file_chooser_add_filter(chooser, filter);
}

/* With a suggested name, it is for saving. */
static void choose_file(CpWindow *self, const char *title, const char *suggestion,
                        const char *const *endings)
{
    if (self->chooser)
        return;
    self->chooser = gtk_file_chooser_native_new(
        title, GTK_WINDOW(self),
        suggestion ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
    if (endings) {
        add_filter(chooser, _("Linear Programs"), endings);
        add_filter(chooser, _("All Files"), NULL);
    }
    if (cp_document_get_folder(self->document))
        gtk_file_chooser_set_current_folder(chooser, cp_document_get_folder(self->document), NULL);
    if (suggestion)
        gtk_file_chooser_set_current_name(chooser, suggestion);
    CONNECT(chooser, "response", on_file_chosen, self);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void cp_window_choose_export(CpWindow *self, const char *suggestion)
{
    choose_file(self, _("Export"), suggestion, NULL);
}

static void save_as(CpWindow *self)
{
    const char *name = cp_document_get_name(self->document);
    g_autofree char *suggestion = g_strconcat(name, strchr(name, '.') ? "" : ".lpp", NULL);
    choose_file(self, _("Save Problem"), suggestion, (const char *const[]){"lpp", NULL});
}

static void save_over_file(CpWindow *self)
{
    g_autoptr(GFile) file = g_object_ref(cp_document_get_file(self->document));
    save_to(self, file);
}

static void save(CpWindow *self);

/* Saving starts again, for the file may have changed once more during the question. */
static void on_overwriting_answered(CpWindow *self, const char *response)
{
    if (!self->session)
        return;
    if (g_str_equal(response, "overwrite")) {
        cp_document_keep_text(self->document);
        save(self);
        return;
    }
    if (g_str_equal(response, "reload"))
        cp_window_reload(self);
    finish_errand(self, false);
}

static void ask_about_overwriting(CpWindow *self)
{
    AdwMessageDialog *dialog = cp_window_new_disk_question(self);
    adw_message_dialog_format_body(
        dialog, _("“%s” has changes that are not in your text. Saving over it would lose them."),
        cp_document_get_name(self->document));
    adw_message_dialog_add_response(dialog, "close", _("_Cancel"));
    if (cp_document_can_revert(self->document))
        adw_message_dialog_add_response(dialog, "reload", _("_Reload"));
    adw_message_dialog_add_response(dialog, "overwrite", _("_Save Anyway"));
    adw_message_dialog_set_response_appearance(dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    CONNECT(dialog, "response", on_overwriting_answered, self);
    cp_window_present_dialog(self, dialog);
}

static void save(CpWindow *self)
{
    if (!cp_document_get_file(self->document)) {
        save_as(self);
    } else if (self->asks_about_disk) {
        finish_errand(self, false);
    } else {
        cp_window_check_disk_now(self);
        (cp_document_has_conflict(self->document) ? ask_about_overwriting : save_over_file)(self);
    }
}

static void on_answered(CpWindow *self, const char *response)
{
    if (g_str_equal(response, "save"))
        save(self);
    else
        finish_errand(self, g_str_equal(response, "discard"));
}

static void ask_about_changes(CpWindow *self)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), _("Save Changes?"), NULL));
    adw_message_dialog_format_body(dialog,
                                   _("“%s” has changes that will be lost unless they are saved."),
                                   cp_document_get_name(self->document));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    CONNECT(dialog, "response", on_answered, self);
    cp_window_present_dialog(self, dialog);
}

static void run_errand(CpWindow *self, Errand errand, GVariant *argument)
{
    if (self->errand || self->chooser || cp_document_is_in_gesture(self->document))
        return;
    self->errand = errand;
    self->errand_argument = argument ? g_variant_ref_sink(argument) : NULL;
    if (gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(self->document)))
        ask_about_changes(self);
    else
        finish_errand(self, true);
}

static void start_afresh(CpWindow *self, GVariant *argument G_GNUC_UNUSED)
{
    cp_document_replace(self->document, NEW_PROBLEM, NULL, NULL);
    gtk_widget_grab_focus(GTK_WIDGET(self->editor));
}

static void start_opening(CpWindow *self, GVariant *argument G_GNUC_UNUSED)
{
    static const char *const endings[] = {"lpp", "lp",  "ltx", "lnd", "mps",
                                          "gz",  "csv", "tsv", "txt", NULL};
    choose_file(self, _("Open Problem"), NULL, endings);
}

static void open_example(CpWindow *self, GVariant *argument)
{
    const char *name = g_variant_get_string(argument, NULL);
    g_autofree char *text = examples_read(name);
    if (text)
        cp_document_replace(self->document, text, NULL, name + strspn(name, "0123456789-"));
}

static void open_text(CpWindow *self, GVariant *argument)
{
    const char *name = NULL;
    const char *text = NULL;
    g_variant_get(argument, "(&s&s)", &name, &text);
    cp_document_replace(self->document, text, NULL, name);
}

static void open_uri(CpWindow *self, GVariant *argument)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(argument, NULL));
    cp_window_open_file(self, file);
}

static void close_now(CpWindow *self, GVariant *argument G_GNUC_UNUSED)
{
    gtk_window_destroy(GTK_WINDOW(self));
}

bool cp_window_confirm_close(CpWindow *self)
{
    const bool must_ask = gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(self->document));
    if (must_ask)
        run_errand(self, close_now, NULL);
    return must_ask;
}

void cp_window_open_first_example(CpWindow *self)
{
    g_auto(GStrv) names = examples_list();
    g_action_group_activate_action(G_ACTION_GROUP(self), "example", g_variant_new_string(names[0]));
    GSettings *settings = cp_session_get_settings(self->session);
    if (g_settings_get_boolean(settings, "hint-shown"))
        return;
    g_settings_set_boolean(settings, "hint-shown", TRUE);
    cp_window_show_toast(self, _("Drag any line, corner or arrow. The text follows."), 15, NULL);
}

static void on_new(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *self)
{
    run_errand(self, start_afresh, parameter);
}

static void on_open(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *self)
{
    run_errand(self, start_opening, parameter);
}

static void on_example(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *self)
{
    run_errand(self, open_example, parameter);
}

static void on_open_text(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *self)
{
    run_errand(self, open_text, parameter);
}

static void on_save(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    void *self)
{
    save(self);
}

static void on_save_as(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                       void *self)
{
    save_as(self);
}

static void on_open_text_beside(GSimpleAction *action G_GNUC_UNUSED, GVariant *argument, void *data)
{
    CpWindow *other = cp_window_new_beside(data);
    open_text(other, argument);
    gtk_window_present(GTK_WINDOW(other));
}

static void on_open_uri(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *self)
{
    run_errand(self, open_uri, parameter);
}

static void on_open_uri_beside(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, void *self)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));
    g_application_open(G_APPLICATION(gtk_window_get_application(self)), &file, 1, "");
}

static void list_recent(GtkMenuButton *button, void *data G_GNUC_UNUSED)
{
    g_autoptr(GMenu) menu = g_menu_new();
    recent_fill_menu(menu, "win.open-uri");
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

void cp_window_init_files(CpWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "new", .activate = on_new},
        {.name = "open", .activate = on_open},
        {.name = "example", .activate = on_example, .parameter_type = "s"},
        {.name = "open-text-beside", .activate = on_open_text_beside, .parameter_type = "(ss)"},
        {.name = "open-text", .activate = on_open_text, .parameter_type = "(ss)"},
        {.name = "open-uri", .activate = on_open_uri, .parameter_type = "s"},
        {.name = "open-uri-beside", .activate = on_open_uri_beside, .parameter_type = "s"},
        {.name = "save", .activate = on_save},
        {.name = "save-as", .activate = on_save_as},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    gtk_menu_button_set_create_popup_func(self->recent, list_recent, NULL, NULL);
}
