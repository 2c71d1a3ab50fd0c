#include "app/window/cp-files.h"

#include "app/document/recent.h"
#include "app/guide/examples.h"
#include "app/widgets/dialog.h"
#include "app/widgets/widgets.h"
#include "app/window/cp-watch.h"

/* What to do once unsaved changes have been dealt with. */
typedef void (*Deferred)(CpFiles *self, GVariant *argument);

struct _CpFiles {
    GObject parent_instance;
    GtkWindow *window;
    GtkWidget *editor;
    CpDocument *document;
    CpWatch *watch;
    Deferred deferred;
    GVariant *argument;
    GtkFileChooserNative *chooser;
    FileChosen on_chosen; /* while that is for an export */
    void *owner;
};

G_DEFINE_FINAL_TYPE(CpFiles, cp_files, G_TYPE_OBJECT)

static const char NEW_PROBLEM[] = "maximize x + y\n"
                                  "subject to\n"
                                  "  x + 2 y <= 8\n"
                                  "  2 x + y <= 10\n"
                                  "  x, y >= 0\n";

static bool take_loaded(CpFiles *self, GFile *file, const Loaded *loaded)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *message = NULL;
    if (!cp_document_load(self->document, loaded, &message, &error))
        dialog_tell_failure(self->window, _("Could Not Open the File"), file, "%s\n\n%s", error);
    else if (message)
        cp_document_tell(self->document, message);
    if (!error)
        recent_add(file);
    return !error;
}

static void open_beside(CpFiles *self, GFile *file)
{
    g_application_open(G_APPLICATION(gtk_window_get_application(self->window)), &file, 1, "");
}

typedef struct {
    GFile *file;
    char *text_before;
    Loaded *loaded;
} Opening;

static void opening_run(void *job, Progress *progress G_GNUC_UNUSED)
{
    Opening *opening = job;
    opening->loaded = loaded_new(opening->file);
}

static void opening_free(void *job)
{
    Opening *opening = job;
    g_clear_pointer(&opening->loaded, loaded_free);
    g_free(opening->text_before);
    g_object_unref(opening->file);
    g_free(opening);
}

/* What has been typed in the meantime is not replaced. */
static void opening_deliver(void *owner, void *job)
{
    CpFiles *self = owner;
    const Opening *opening = job;
    g_autofree char *text = cp_document_copy_text(self->document);
    if (g_str_equal(text, opening->text_before))
        take_loaded(self, opening->file, opening->loaded);
    else
        open_beside(self, opening->file);
}

static bool is_large(GFile *file)
{
    const goffset most_bytes_at_once = 20000;
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_STANDARD_SIZE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
    return info && g_file_info_get_size(info) > most_bytes_at_once;
}

bool cp_files_open(CpFiles *self, GFile *file)
{
    static const Task task = {opening_run, opening_free, opening_deliver};
    Runner *runner = cp_document_get_runner(self->document);
    runner_cancel(runner, self);
    if (!is_large(file)) {
        g_autoptr(Loaded) loaded = loaded_new(file);
        return take_loaded(self, file, loaded);
    }
    const Opening opening = {g_object_ref(file), cp_document_copy_text(self->document)};
    runner_start(runner, self, &task, g_memdup2(&opening, sizeof opening));
    return true;
}

static void finish_deferred(CpFiles *self, bool goes_ahead)
{
    const Deferred deferred = self->deferred;
    g_autoptr(GVariant) argument = g_steal_pointer(&self->argument);
    self->deferred = NULL;
    if (deferred && goes_ahead)
        deferred(self, argument);
}

static void save_to(CpFiles *self, GFile *file)
{
    g_autoptr(GError) error = NULL;
    if (!cp_document_save(self->document, file, &error))
        dialog_tell_failure(
            self->window, _("Could Not Save"), file,
            _("%s\n\n%s\n\nYour text is still here, and the file is as it was. Try Save "
              "As to put it somewhere else."),
            error);
    else
        recent_add(file);
    finish_deferred(self, !error);
}

/* A name with no ending gets ours, unless that would replace a file that nobody was asked about. */
static void save_under_name(CpFiles *self, GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *longer = g_strconcat(uri, ".lpp", NULL);
    g_autoptr(GFile) ours = g_file_new_for_uri(longer);
    const bool is_kept =
        strchr(name, '.') || g_file_query_exists(file, NULL) || g_file_query_exists(ours, NULL);
    save_to(self, is_kept ? file : ours);
}

static void on_file_chosen(CpFiles *self, int response)
{
    g_autoptr(GtkFileChooserNative) dialog = g_steal_pointer(&self->chooser);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const FileChosen on_chosen = self->on_chosen;
    self->on_chosen = NULL;
    if (on_chosen)
        on_chosen(self->owner, file);
    else if (!file)
        finish_deferred(self, false);
    else if (gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE)
        save_under_name(self, file);
    else
        cp_files_open(self, file);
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
static void choose_file(CpFiles *self, const char *title, const char *suggestion,
                        const char *const *endings)
{
    if (self->chooser)
        return;
    self->chooser = gtk_file_chooser_native_new(
        title, self->window,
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

bool cp_files_is_choosing(CpFiles *self)
{
    return self->chooser != NULL;
}

void cp_files_choose_export(CpFiles *self, const char *suggestion, FileChosen on_chosen,
                            void *owner)
{
    g_assert(!self->chooser);
    self->on_chosen = on_chosen;
    self->owner = owner;
    choose_file(self, _("Export"), suggestion, NULL);
}

static void save_as(CpFiles *self)
{
    const char *name = cp_document_get_name(self->document);
    g_autofree char *suggestion = g_strconcat(name, strchr(name, '.') ? "" : ".lpp", NULL);
    choose_file(self, _("Save Problem"), suggestion, (const char *const[]){"lpp", NULL});
}

static void save_over_file(CpFiles *self)
{
    g_autoptr(GFile) file = g_object_ref(cp_document_get_file(self->document));
    save_to(self, file);
}

static void save(CpFiles *self);

/* Saving starts again, for the file may have changed once more during the question. */
static void on_overwriting_answered(CpFiles *self, const char *response)
{
    if (g_str_equal(response, "overwrite")) {
        cp_document_keep_text(self->document);
        save(self);
        return;
    }
    if (g_str_equal(response, "reload"))
        cp_watch_reload(self->watch);
    finish_deferred(self, false);
}

static void ask_about_overwriting(CpFiles *self)
{
    AdwMessageDialog *dialog = cp_watch_new_question(self->watch);
    adw_message_dialog_format_body(
        dialog, _("“%s” has changes that are not in your text. Saving over it would lose them."),
        cp_document_get_name(self->document));
    adw_message_dialog_add_response(dialog, "close", _("_Cancel"));
    if (cp_document_can_revert(self->document))
        adw_message_dialog_add_response(dialog, "reload", _("_Reload"));
    adw_message_dialog_add_response(dialog, "overwrite", _("_Save Anyway"));
    adw_message_dialog_set_response_appearance(dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    CONNECT(dialog, "response", on_overwriting_answered, self);
    dialog_present(self->window, dialog);
}

static void save(CpFiles *self)
{
    if (!cp_document_get_file(self->document)) {
        save_as(self);
    } else if (cp_watch_is_asking(self->watch)) {
        finish_deferred(self, false);
    } else {
        cp_watch_check_now(self->watch);
        (cp_document_has_conflict(self->document) ? ask_about_overwriting : save_over_file)(self);
    }
}

static void on_answered(CpFiles *self, const char *response)
{
    if (g_str_equal(response, "save"))
        save(self);
    else
        finish_deferred(self, g_str_equal(response, "discard"));
}

static void ask_about_changes(CpFiles *self)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(self->window, _("Save Changes?"), NULL));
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
    dialog_present(self->window, dialog);
}

static void defer(CpFiles *self, Deferred deferred, GVariant *argument)
{
    if (self->deferred || self->chooser || cp_document_is_in_gesture(self->document))
        return;
    self->deferred = deferred;
    self->argument = argument ? g_variant_ref_sink(argument) : NULL;
    if (gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(self->document)))
        ask_about_changes(self);
    else
        finish_deferred(self, true);
}

static void start_afresh(CpFiles *self, GVariant *argument G_GNUC_UNUSED)
{
    cp_document_replace(self->document, NEW_PROBLEM, NULL, NULL);
    gtk_widget_grab_focus(self->editor);
}

static void start_opening(CpFiles *self, GVariant *argument G_GNUC_UNUSED)
{
    static const char *const endings[] = {"lpp", "lp",  "ltx", "lnd", "mps",
                                          "gz",  "csv", "tsv", "txt", NULL};
    choose_file(self, _("Open Problem"), NULL, endings);
}

static void open_example(CpFiles *self, GVariant *argument)
{
    const char *name = g_variant_get_string(argument, NULL);
    g_autofree char *text = examples_read(name);
    if (text)
        cp_document_replace(self->document, text, NULL, name + strspn(name, "0123456789-"));
}

static void open_text(CpFiles *self, GVariant *argument)
{
    const char *name = NULL;
    const char *text = NULL;
    g_variant_get(argument, "(&s&s)", &name, &text);
    cp_document_replace(self->document, text, NULL, name);
}

static void open_uri(CpFiles *self, GVariant *argument)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(argument, NULL));
    cp_files_open(self, file);
}

static void close_now(CpFiles *self, GVariant *argument G_GNUC_UNUSED)
{
    gtk_window_destroy(self->window);
}

bool cp_files_confirm_close(CpFiles *self)
{
    const bool must_ask = gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(self->document));
    if (must_ask)
        defer(self, close_now, NULL);
    return must_ask;
}

/* Each of the actions that put another text in this one's place. */
static void replace(CpFiles *self, GVariant *parameter, GAction *action)
{
    static const struct {
        const char *name;
        Deferred deferred;
    } ways[] = {{"new", start_afresh},
                {"open", start_opening},
                {"example", open_example},
                {"open-text", open_text},
                {"open-uri", open_uri}};
    for (size_t k = 0; k < G_N_ELEMENTS(ways); k++)
        if (g_str_equal(g_action_get_name(action), ways[k].name))
            defer(self, ways[k].deferred, parameter);
}

static void on_open_uri_beside(CpFiles *self, GVariant *parameter)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));
    open_beside(self, file);
}

CpFiles *cp_files_new(GtkWindow *window, CpDocument *document, GtkWidget *editor)
{
    static const Action actions[] = {{"new", G_CALLBACK(replace)},
                                     {"open", G_CALLBACK(replace)},
                                     {"example", G_CALLBACK(replace), "s"},
                                     {"open-text", G_CALLBACK(replace), "(ss)"},
                                     {"open-uri", G_CALLBACK(replace), "s"},
                                     {"open-uri-beside", G_CALLBACK(on_open_uri_beside), "s"},
                                     {"save", G_CALLBACK(save)},
                                     {"save-as", G_CALLBACK(save_as)},
                                     {NULL}};
    CpFiles *self = g_object_new(CP_TYPE_FILES, NULL);
    self->window = window;
    self->editor = editor;
    self->document = g_object_ref(document);
    self->watch = cp_watch_new(window, document);
    actions_add(self->window, actions, self);
    return self;
}

static void cp_files_dispose(GObject *object)
{
    CpFiles *self = CP_FILES(object);
    if (self->document)
        runner_cancel(cp_document_get_runner(self->document), self);
    g_clear_object(&self->watch);
    g_clear_object(&self->document);
    g_clear_object(&self->chooser);
    g_clear_pointer(&self->argument, g_variant_unref);
    G_OBJECT_CLASS(cp_files_parent_class)->dispose(object);
}

static void cp_files_class_init(CpFilesClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_files_dispose;
}

static void cp_files_init(CpFiles *self G_GNUC_UNUSED)
{
}
