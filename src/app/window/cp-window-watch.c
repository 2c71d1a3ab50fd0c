/* What happens when another program changes the file. */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"
#include "formats/store.h"

#include <glib/gi18n.h>

/* Long enough for a program that empties the file to have filled it again. */
enum {
    QUIET_MILLISECONDS = 200
};

static void reload(CpWindow *self)
{
    cp_document_revert(self->document);
    cp_session_tell(self->session, _("The file changed on disk, and was read again."));
}

static void on_answered(CpWindow *self, const char *response)
{
    self->asks_about_disk = false;
    if (self->session && g_str_equal(response, "reload"))
        reload(self);
}

/* The question may come in the midst of typing, and a space must not answer it. */
static void drop_focus(GtkWindow *dialog)
{
    gtk_window_set_focus(dialog, NULL);
}

static void ask(CpWindow *self)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(self), _("The File Has Changed on Disk"), NULL));
    adw_message_dialog_format_body(
        dialog,
        _("Another program has changed “%s”, and you have changes of your own. If you reload it, "
          "Undo brings yours back."),
        cp_document_get_name(self->document));
    adw_message_dialog_add_responses(dialog, "close", _("_Keep My Text"), "reload", _("_Reload"),
                                     NULL);
    g_signal_connect_after(dialog, "map", G_CALLBACK(drop_focus), NULL);
    CONNECT(dialog, "response", on_answered, self);
    self->asks_about_disk = true;
    cp_window_present_dialog(self, dialog);
}

bool cp_window_check_disk(CpWindow *self)
{
    const DiskNews news = cp_document_check_disk(self->document);
    if (news == DISK_LOST_FILE)
        cp_session_tell(self->session, _("The file is gone from the disk. Save to put it back."));
    else if (news == DISK_CHANGED)
        reload(self);
    else if (news == DISK_CONFLICTS && !self->asks_about_disk)
        ask(self);
    return !self->asks_about_disk;
}

static gboolean on_quiet(void *data)
{
    CpWindow *self = data;
    if (cp_document_is_in_gesture(self->document))
        return G_SOURCE_CONTINUE;
    self->watch_source = 0;
    cp_window_check_disk(self);
    return G_SOURCE_REMOVE;
}

static void check_soon(CpWindow *self)
{
    g_clear_handle_id(&self->watch_source, g_source_remove);
    if (self->watched)
        self->watch_source = g_timeout_add(QUIET_MILLISECONDS, on_quiet, self);
}

void cp_window_end_watch(CpWindow *self)
{
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    g_clear_object(&self->watched);
    g_clear_handle_id(&self->watch_source, g_source_remove);
}

static void watch_file(CpWindow *self)
{
    GFile *file = cp_document_get_file(self->document);
    cp_window_end_watch(self);
    if (!g_set_object(&self->watched, file))
        return;
    g_autofree char *path =
        g_file_peek_path(file) ? store_follow_links(g_file_peek_path(file)) : NULL;
    g_autoptr(GFile) target = path ? g_file_new_for_path(path) : g_object_ref(file);
    self->monitor = g_file_monitor_file(target, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        CONNECT(self->monitor, "changed", check_soon, self);
}

void cp_window_init_watch(CpWindow *self)
{
    CONNECT(self->document, "filed", watch_file, self);
    /* A change on a server may come with no signal. */
    g_signal_connect(self, "notify::is-active", G_CALLBACK(check_soon), NULL);
}
