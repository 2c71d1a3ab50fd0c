/* Unsaved text is copied to disk as it is typed, and offered again after a crash. */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
    BACKUP_MILLISECONDS = 200
};

static bool is_modified(CpWindow *self)
{
    return gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(self->document));
}

static void write_backup(CpWindow *self)
{
    GFile *file = cp_document_get_file(self->document);
    g_auto(Unsaved) unsaved = {
        cp_document_copy_text(self->document), g_strdup(cp_document_get_name(self->document)),
        file ? g_file_get_uri(file) : NULL, g_strdup(cp_document_get_base(self->document))};
    g_autoptr(GError) error = NULL;
    if (!backup_write(self->backup, &unsaved, &error) && !self->backup_has_failed) {
        g_autofree char *message =
            g_strdup_printf(_("Unsaved text would not survive a crash: %s"), error->message);
        cp_session_tell(self->session, message);
    }
    self->backup_has_failed = error != NULL;
}

static gboolean on_backup_due(void *data)
{
    CpWindow *self = data;
    if (cp_document_is_in_gesture(self->document))
        return G_SOURCE_CONTINUE;
    if (is_modified(self))
        write_backup(self);
    self->backup_source = 0;
    return G_SOURCE_REMOVE;
}

static void on_text_changed(CpWindow *self)
{
    if (!is_modified(self))
        backup_erase(self->backup);
    else if (!self->backup_source)
        self->backup_source = g_timeout_add(BACKUP_MILLISECONDS, on_backup_due, self);
}

void cp_window_end_backups(CpWindow *self)
{
    g_clear_handle_id(&self->backup_source, g_source_remove);
    if (self->backup)
        backup_erase(self->backup);
    g_clear_pointer(&self->backup, backup_free);
}

/* The text goes on top of its file's, so that Undo leads back to what was saved. A backup that does
 * not name its base has the file's present version for one, unless the file is the newer. */
static bool restore_over_file(CpWindow *self, const Backup *backup, const Unsaved *unsaved,
                              GFile *file)
{
    const char *const unknown_version = "";
    g_autofree char *message = NULL;
    if (!cp_document_load(self->document, file, &message, NULL))
        return false;
    if (unsaved->base)
        cp_document_restore(self->document, unsaved->text, unsaved->base);
    else if (backup_is_older_than(backup, file))
        cp_document_restore(self->document, unsaved->text, unknown_version);
    else
        cp_document_edit(self->document, unsaved->text);
    if (cp_document_has_conflict(self->document))
        cp_session_tell(self->session, _("The file has changed since this text was written. Undo "
                                         "shows the file as it is now."));
    return true;
}

/* The backup becomes the window's own. */
static void restore(CpWindow *self, Backup *backup)
{
    g_auto(Unsaved) unsaved = {0};
    if (!backup_read(backup, &unsaved)) {
        backup_free(backup);
        return;
    }
    g_autoptr(GFile) file = unsaved.uri ? g_file_new_for_uri(unsaved.uri) : NULL;
    GFile *shown = cp_document_get_file(self->document);
    const bool has_room = !is_modified(self) && (!shown || (file && g_file_equal(file, shown)));
    CpWindow *window = has_room ? self : cp_window_new_beside(self);
    if (!file || !restore_over_file(window, backup, &unsaved, file))
        cp_document_replace(window->document, unsaved.text, NULL, unsaved.name);
    gtk_text_buffer_set_modified(GTK_TEXT_BUFFER(window->document), TRUE);
    cp_window_end_backups(window);
    window->backup = backup;
    gtk_window_present(GTK_WINDOW(window));
}

/* Those that are neither restored nor discarded are offered again at the next start. */
static void answer_offer(GSimpleAction *action G_GNUC_UNUSED, GVariant *answer, void *data)
{
    CpWindow *self = data;
    const char *response = g_variant_get_string(answer, NULL);
    if (!self->left_behind || cp_document_is_in_gesture(self->document))
        return;
    g_autoptr(GPtrArray) backups = g_steal_pointer(&self->left_behind);
    gtk_widget_set_visible(self->offer, FALSE);
    for (guint k = 0; g_str_equal(response, "discard") && k < backups->len; k++)
        backup_erase(backups->pdata[k]);
    while (g_str_equal(response, "restore") && backups->len > 0)
        restore(self, g_ptr_array_steal_index(backups, 0));
}

void cp_window_offer_backups(CpWindow *self)
{
    g_autoptr(GPtrArray) backups = backups_left_behind();
    if (backups->len == 0)
        return;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint k = 0; k < backups->len; k++) {
        g_auto(Unsaved) unsaved = {0};
        backup_read(backups->pdata[k], &unsaved);
        g_string_append_printf(names, "%s%s", k > 0 ? ", " : "",
                               unsaved.name ? unsaved.name : _("Untitled"));
    }
    g_autofree char *words = g_strdup_printf(_("Unsaved text was recovered: %s"), names->str);
    gtk_label_set_text(self->offer_words, words);
    gtk_widget_set_visible(self->offer, TRUE);
    self->left_behind = g_steal_pointer(&backups);
}

void cp_window_init_backups(CpWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "recovered", .activate = answer_offer, .parameter_type = "s"}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    self->backup = backup_new();
    CONNECT(self->document, "changed", on_text_changed, self);
    CONNECT(self->document, "modified-changed", on_text_changed, self);
}
