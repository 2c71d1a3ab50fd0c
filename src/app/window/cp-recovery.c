#include "app/window/cp-recovery.h"

#include "app/widgets/widgets.h"
#include "app/window/cp-window.h"

struct _CpRecovery {
    GtkBox parent_instance;
    CpDocument *document;
    Backup *backup;
    guint backup_source;
    bool backup_has_failed;
    GPtrArray *left_behind; /* of Backup, while they are on offer */
    GtkLabel *offer_words;
};

G_DEFINE_FINAL_TYPE(CpRecovery, cp_recovery, GTK_TYPE_BOX)

enum {
    BACKUP_MILLISECONDS = 200
};

static bool is_modified(CpRecovery *self)
{
    return gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(self->document));
}

static void write_backup(CpRecovery *self)
{
    GFile *file = cp_document_get_file(self->document);
    g_auto(Unsaved) unsaved = {
        cp_document_copy_text(self->document), g_strdup(cp_document_get_name(self->document)),
        file ? g_file_get_uri(file) : NULL, g_strdup(cp_document_get_base(self->document))};
    g_autoptr(GError) error = NULL;
    if (!backup_write(self->backup, &unsaved, &error) && !self->backup_has_failed) {
        g_autofree char *message =
            g_strdup_printf(_("Unsaved text would not survive a crash: %s"), error->message);
        cp_document_tell(self->document, message);
    }
    self->backup_has_failed = error != NULL;
}

static gboolean on_backup_due(void *data)
{
    CpRecovery *self = data;
    if (cp_document_is_in_gesture(self->document))
        return G_SOURCE_CONTINUE;
    if (is_modified(self))
        write_backup(self);
    self->backup_source = 0;
    return G_SOURCE_REMOVE;
}

static void on_text_changed(CpRecovery *self)
{
    if (!is_modified(self))
        backup_erase(self->backup);
    else if (!self->backup_source)
        self->backup_source = g_timeout_add(BACKUP_MILLISECONDS, on_backup_due, self);
}

static void end_backups(CpRecovery *self)
{
    g_clear_handle_id(&self->backup_source, g_source_remove);
    if (self->backup)
        backup_erase(self->backup);
    g_clear_pointer(&self->backup, backup_free);
}

/* The text goes on top of its file's, so that Undo leads back to what was saved. A backup that does
 * not name its base has the file's present version for one, unless the file is the newer. */
static bool restore_over_file(CpRecovery *self, const Backup *backup, const Unsaved *unsaved,
                              GFile *file)
{
    const char *const unknown_version = "";
    g_autofree char *message = NULL;
    g_autoptr(Loaded) loaded = loaded_new(file);
    if (!cp_document_load(self->document, loaded, &message, NULL))
        return false;
    if (unsaved->base)
        cp_document_restore(self->document, unsaved->text, unsaved->base);
    else if (backup_is_older_than(backup, file))
        cp_document_restore(self->document, unsaved->text, unknown_version);
    else
        cp_document_edit(self->document, unsaved->text);
    if (cp_document_has_conflict(self->document))
        cp_document_tell(self->document, _("The file has changed since this text was written. Undo "
                                           "shows the file as it is now."));
    return true;
}

/* The backup becomes the window's own. */
static void restore(CpRecovery *self, Backup *backup)
{
    g_auto(Unsaved) unsaved = {0};
    if (!backup_read(backup, &unsaved)) {
        backup_free(backup);
        return;
    }
    g_autoptr(GFile) file = unsaved.uri ? g_file_new_for_uri(unsaved.uri) : NULL;
    GFile *shown = cp_document_get_file(self->document);
    const bool has_room = !is_modified(self) && (!shown || (file && g_file_equal(file, shown)));
    CpRecovery *other = has_room ? self
                                 : cp_window_get_recovery(cp_window_new_beside(
                                       CP_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)))));
    if (!file || !restore_over_file(other, backup, &unsaved, file))
        cp_document_replace(other->document, unsaved.text, NULL, unsaved.name);
    gtk_text_buffer_set_modified(GTK_TEXT_BUFFER(other->document), TRUE);
    end_backups(other);
    other->backup = backup;
    gtk_window_present(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(other))));
}

/* Those that are neither restored nor discarded are offered again at the next start. */
static void answer_offer(GtkWidget *widget, const char *action G_GNUC_UNUSED, GVariant *answer)
{
    CpRecovery *self = CP_RECOVERY(widget);
    const char *response = g_variant_get_string(answer, NULL);
    if (!self->left_behind || cp_document_is_in_gesture(self->document))
        return;
    g_autoptr(GPtrArray) backups = g_steal_pointer(&self->left_behind);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    for (guint k = 0; g_str_equal(response, "discard") && k < backups->len; k++)
        backup_erase(backups->pdata[k]);
    while (g_str_equal(response, "restore") && backups->len > 0)
        restore(self, g_ptr_array_steal_index(backups, 0));
}

void cp_recovery_offer(CpRecovery *self)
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
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    self->left_behind = g_steal_pointer(&backups);
}

Backup *cp_recovery_steal_backup(CpRecovery *self)
{
    return self->backup_source ? NULL : g_steal_pointer(&self->backup);
}

void cp_recovery_attach(CpRecovery *self, CpDocument *document)
{
    self->document = g_object_ref(document);
    self->backup = backup_new();
    CONNECT(document, "changed", on_text_changed, self);
    CONNECT(document, "modified-changed", on_text_changed, self);
}

static void cp_recovery_dispose(GObject *object)
{
    CpRecovery *self = CP_RECOVERY(object);
    end_backups(self);
    g_clear_pointer(&self->left_behind, g_ptr_array_unref);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(cp_recovery_parent_class)->dispose(object);
}

static void cp_recovery_class_init(CpRecoveryClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_recovery_dispose;
    USE_TEMPLATE(class, "cp-recovery");
    BIND_CHILD(class, CpRecovery, offer_words);
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_ALERT);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "recovery.answer", "s", answer_offer);
}

static void cp_recovery_init(CpRecovery *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
