/* What happens when another program changes the file. */
#include "app/window/cp-window-private.h"

#include "app/widgets.h"
#include "base/store.h"

#include <glib/gi18n.h>

/* Long enough for a program that empties the file to have filled it again. */
enum {
    QUIET_MILLISECONDS = 200
};

/* A look at the file from another thread, since a disk or a server may be slow to answer. */
typedef struct {
    GFile *file;
    FileState state;
} Check;

static void check_soon(CpWindow *self);

void cp_window_reload(CpWindow *self)
{
    if (!cp_document_can_revert(self->document))
        return;
    cp_document_revert(self->document);
    cp_session_tell(self->session, _("The file changed on disk, and was read again."));
}

static void on_answered(CpWindow *self, const char *response)
{
    if (!self->session)
        return;
    if (g_str_equal(response, "reload"))
        cp_window_reload(self);
    else
        cp_document_keep_text(self->document);
}

/* The question may come in the midst of typing, and a space must not answer it. */
static void drop_focus(GtkWindow *dialog)
{
    gtk_window_set_focus(dialog, NULL);
}

/* The file is not looked at while a question is open, so the answer is about the version that
 * raised it. A later version raises another. */
static void on_question_closed(CpWindow *self)
{
    self->asks_about_disk = false;
    check_soon(self);
}

AdwMessageDialog *cp_window_new_disk_question(CpWindow *self)
{
    g_assert(!self->asks_about_disk);
    GtkWidget *dialog =
        adw_message_dialog_new(GTK_WINDOW(self), _("The File Has Changed on Disk"), NULL);
    g_signal_connect_after(dialog, "show", G_CALLBACK(drop_focus), NULL);
    CONNECT(dialog, "response", on_question_closed, self);
    self->asks_about_disk = true;
    return ADW_MESSAGE_DIALOG(dialog);
}

static void ask(CpWindow *self)
{
    AdwMessageDialog *dialog = cp_window_new_disk_question(self);
    adw_message_dialog_format_body(
        dialog,
        _("Another program has changed “%s”, and you have changes of your own. If you reload it, "
          "Undo brings yours back."),
        cp_document_get_name(self->document));
    adw_message_dialog_add_responses(dialog, "close", _("_Keep My Text"), "reload", _("_Reload"),
                                     NULL);
    CONNECT(dialog, "response", on_answered, self);
    cp_window_present_dialog(self, dialog);
}

void cp_window_check_disk_now(CpWindow *self)
{
    worker_cancel(self->checker);
    g_auto(FileState) state = file_state_read(self->watched);
    if (cp_document_see_file(self->document, &state) == DISK_CHANGED)
        cp_window_reload(self);
}

static void check_run(void *job, Progress *progress G_GNUC_UNUSED)
{
    Check *check = job;
    check->state = file_state_read(check->file);
}

static void check_deliver(void *owner, void *job)
{
    CpWindow *self = owner;
    Check *check = job;
    if (cp_document_is_in_gesture(self->document)) {
        check_soon(self);
        return;
    }
    const DiskNews news = cp_document_see_file(self->document, &check->state);
    if (news == DISK_LOST_FILE)
        cp_session_tell(self->session, _("The file is gone from the disk. Save to put it back."));
    else if (news == DISK_NOT_TEXT)
        cp_session_tell(self->session, _("The file changed on disk, and can no longer be read."));
    else if (news == DISK_CHANGED)
        cp_window_reload(self);
    else if (news == DISK_CONFLICTS)
        ask(self);
}

static void check_free(void *job)
{
    Check *check = job;
    g_object_unref(check->file);
    file_state_clear(&check->state);
    g_free(check);
}

/* One at a time, so that a server that hangs holds only one thread. */
static gboolean on_quiet(void *data)
{
    CpWindow *self = data;
    if (cp_document_is_in_gesture(self->document) || worker_is_busy(self->checker))
        return G_SOURCE_CONTINUE;
    self->watch_source = 0;
    if (!self->asks_about_disk)
        worker_start(self->checker,
                     g_memdup2(&(Check){g_object_ref(self->watched)}, sizeof(Check)));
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
    g_clear_pointer(&self->checker, worker_free);
    g_clear_handle_id(&self->watch_source, g_source_remove);
}

static void watch_file(CpWindow *self)
{
    static const WorkerFunctions functions = {check_run, check_deliver, check_free};
    GFile *file = cp_document_get_file(self->document);
    cp_window_end_watch(self);
    if (!g_set_object(&self->watched, file))
        return;
    self->checker = worker_new(&functions, self);
    g_autofree char *path =
        g_file_is_native(file) ? store_follow_links(g_file_peek_path(file), NULL) : NULL;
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
