#include "app/window/cp-watch.h"

#include "app/widgets/dialog.h"
#include "app/widgets/widgets.h"
#include "base/store.h"

struct _CpWatch {
    GObject parent_instance;
    GtkWindow *window;
    CpDocument *document;
    GFile *watched;
    GFileMonitor *monitor;
    guint watch_source;
    bool is_asking;
};

G_DEFINE_FINAL_TYPE(CpWatch, cp_watch, G_TYPE_OBJECT)

/* Long enough for a program that empties the file to have filled it again. */
enum {
    QUIET_MILLISECONDS = 200
};

/* A look at the file from another thread, since a disk or a server may be slow to answer. */
typedef struct {
    GFile *file;
    FileState state;
} Check;

static void check_soon(CpWatch *self);

void cp_watch_reload(CpWatch *self)
{
    if (!cp_document_can_revert(self->document))
        return;
    cp_document_revert(self->document);
    cp_document_tell(self->document, _("The file changed on disk, and was read again."));
}

static void on_answered(CpWatch *self, const char *response)
{
    if (g_str_equal(response, "reload"))
        cp_watch_reload(self);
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
static void on_question_closed(CpWatch *self)
{
    self->is_asking = false;
    check_soon(self);
}

AdwMessageDialog *cp_watch_new_question(CpWatch *self)
{
    g_assert(!self->is_asking);
    GtkWidget *dialog =
        adw_message_dialog_new(self->window, _("The File Has Changed on Disk"), NULL);
    g_signal_connect_after(dialog, "show", G_CALLBACK(drop_focus), NULL);
    CONNECT(dialog, "response", on_question_closed, self);
    self->is_asking = true;
    return ADW_MESSAGE_DIALOG(dialog);
}

static void ask(CpWatch *self)
{
    AdwMessageDialog *dialog = cp_watch_new_question(self);
    adw_message_dialog_format_body(
        dialog,
        _("Another program has changed “%s”, and you have changes of your own. If you reload it, "
          "Undo brings yours back."),
        cp_document_get_name(self->document));
    adw_message_dialog_add_responses(dialog, "close", _("_Keep My Text"), "reload", _("_Reload"),
                                     NULL);
    CONNECT(dialog, "response", on_answered, self);
    dialog_present(self->window, dialog);
}

void cp_watch_check_now(CpWatch *self)
{
    runner_cancel(cp_document_get_runner(self->document), self);
    g_auto(FileState) state = file_state_read(self->watched);
    if (cp_document_see_file(self->document, &state) == DISK_CHANGED)
        cp_watch_reload(self);
}

static void check_run(void *job, Progress *progress G_GNUC_UNUSED)
{
    Check *check = job;
    check->state = file_state_read(check->file);
}

static void check_deliver(void *owner, void *job)
{
    CpWatch *self = owner;
    Check *check = job;
    if (cp_document_is_in_gesture(self->document)) {
        check_soon(self);
        return;
    }
    const DiskNews news = cp_document_see_file(self->document, &check->state);
    if (news == DISK_LOST_FILE)
        cp_document_tell(self->document, _("The file is gone from the disk. Save to put it back."));
    else if (news == DISK_NOT_TEXT)
        cp_document_tell(self->document, _("The file changed on disk, and can no longer be read."));
    else if (news == DISK_CHANGED)
        cp_watch_reload(self);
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
    static const Task task = {check_run, check_free, check_deliver};
    CpWatch *self = data;
    if (cp_document_is_in_gesture(self->document) ||
        runner_state(cp_document_get_runner(self->document), self) == WORK_BUSY)
        return G_SOURCE_CONTINUE;
    self->watch_source = 0;
    if (!self->is_asking)
        runner_start(cp_document_get_runner(self->document), self, &task,
                     g_memdup2(&(Check){g_object_ref(self->watched)}, sizeof(Check)));
    return G_SOURCE_REMOVE;
}

static void check_soon(CpWatch *self)
{
    g_clear_handle_id(&self->watch_source, g_source_remove);
    if (self->watched)
        self->watch_source = g_timeout_add(QUIET_MILLISECONDS, on_quiet, self);
}

static void end_watch(CpWatch *self)
{
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    g_clear_object(&self->watched);
    runner_cancel(cp_document_get_runner(self->document), self);
    g_clear_handle_id(&self->watch_source, g_source_remove);
}

static void watch_file(CpWatch *self)
{
    GFile *file = cp_document_get_file(self->document);
    end_watch(self);
    if (!g_set_object(&self->watched, file))
        return;
    g_autofree char *path =
        g_file_is_native(file) ? store_follow_links(g_file_peek_path(file), NULL) : NULL;
    g_autoptr(GFile) target = path ? g_file_new_for_path(path) : g_object_ref(file);
    self->monitor = g_file_monitor_file(target, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        CONNECT(self->monitor, "changed", check_soon, self);
}

bool cp_watch_is_asking(CpWatch *self)
{
    return self->is_asking;
}

CpWatch *cp_watch_new(GtkWindow *window, CpDocument *document)
{
    CpWatch *self = g_object_new(CP_TYPE_WATCH, NULL);
    self->window = window;
    self->document = g_object_ref(document);
    CONNECT(document, "filed", watch_file, self);
    /* A change on a server may come with no signal. */
    CONNECT(window, "notify::is-active", check_soon, self);
    return self;
}

static void cp_watch_dispose(GObject *object)
{
    CpWatch *self = CP_WATCH(object);
    if (self->document)
        end_watch(self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(cp_watch_parent_class)->dispose(object);
}

static void cp_watch_class_init(CpWatchClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_watch_dispose;
}

static void cp_watch_init(CpWatch *self G_GNUC_UNUSED)
{
}
