/* Nothing is lost: not to a crash, nor to another program that changes the file. */
#include "app/document/recent.h"
#include "support/desktop.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/syscall.h>
#include <utime.h>

static const char EDITED[] = "max x\nx <= 7 # ∞ unsaved\n";
static const char THEIRS[] = "max x\nx <= 9 # from another desk\n";
static const char QUESTION[] = "The File Has Changed on Disk";

/* In the place of the C library's function, with the rule that NFS has. */
/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
int flock(int file, int operation)
{
    errno = EBADF;
    if ((operation & LOCK_EX) && (fcntl(file, F_GETFL) & O_ACCMODE) == O_RDONLY)
        return -1;
    return (int)syscall(SYS_flock, file, operation);
}

static void write_text(GFile *file, const char *text)
{
    g_assert_true(g_file_set_contents(g_file_peek_path(file), text, -1, NULL));
}

static void assert_holds(GFile *file, const char *expected)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_load_contents(file, NULL, &text, NULL, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static GFile *file_named(const char *name, const char *text)
{
    GFile *file = g_file_new_build_filename(g_get_user_data_dir(), name, NULL);
    if (text)
        write_text(file, text);
    return file;
}

static CpWindow *open_file(GFile *file)
{
    CpWindow *window = desktop_open("", 1024, 768);
    g_assert_true(cp_window_open_file(window, file));
    settle(window);
    return window;
}

static bool is_modified(CpWindow *window)
{
    return gtk_text_buffer_get_modified(GTK_TEXT_BUFFER(document_of(window)));
}

static guint count_left_behind(void)
{
    g_autoptr(GPtrArray) backups = backups_left_behind();
    return backups->len;
}

static bool has_backup(void)
{
    g_autofree char *home = g_build_filename(g_get_user_state_dir(), "cornerpoint/unsaved", NULL);
    g_autoptr(GDir) folders = g_dir_open(home, 0, NULL);
    const char *name = folders ? g_dir_read_name(folders) : NULL;
    g_autofree char *last_written = g_build_filename(home, name, "origin.ini", NULL);
    return name && g_file_test(last_written, G_FILE_TEST_IS_REGULAR);
}

static CpWindow *open_and_edit(GFile *file)
{
    CpWindow *window = open_file(file);
    cp_document_edit(document_of(window), EDITED);
    return window;
}

static void edit_and_be_killed(GFile *file)
{
    open_and_edit(file);
    WAIT_UNTIL(has_backup());
    g_assert_cmpuint(count_left_behind(), ==, 0);
    (void)raise(SIGKILL);
}

static void test_kill(void)
{
    g_autoptr(GFile) file = file_named("killed.lpp", WORKSHOP);
    if (g_test_subprocess())
        edit_and_be_killed(file);
    g_test_trap_subprocess(NULL, 0, 0);
    g_test_trap_assert_failed();
    g_test_trap_assert_stderr_unmatched("*ERROR*");

    CpWindow *window = desktop_open("", 1024, 768);
    cp_recovery_offer(cp_window_get_recovery(window));
    g_assert_cmpstr(label_of(window, "offer_words"), ==, "Unsaved text was recovered: killed.lpp");
    activate(window, "recovery.answer::later");
    cp_recovery_offer(cp_window_get_recovery(window));
    activate(window, "recovery.answer::restore");
    assert_text(window, EDITED);
    g_assert_true(is_modified(window));
    g_assert_true(g_file_equal(cp_document_get_file(document_of(window)), file));
    activate(window, "win.save");
    g_assert_false(has_backup());
    activate(window, "win.undo");
    assert_text(window, WORKSHOP);
    close_window(window);
    g_assert_cmpuint(count_left_behind(), ==, 0);
}

static void test_change_on_disk(void)
{
    g_autoptr(GFile) file = file_named("shared.lpp", WORKSHOP);
    CpWindow *window = open_file(file);
    g_file_set_contents(g_file_peek_path(file), "max x\r\nx <= 1\r\n", -1, NULL);
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), "Optimal: z = 1"));
    g_assert_false(is_modified(window));

    cp_document_edit(document_of(window), EDITED);
    g_file_set_contents(g_file_peek_path(file), "max x\nx <= 2\n", -1, NULL);
    WAIT_UNTIL(find_window_over(window));
    settle(window);
    g_assert_null(gtk_window_get_focus(find_window_over(window)));
    answer(window, QUESTION, "close");
    assert_text(window, EDITED);
    g_file_set_contents(g_file_peek_path(file), "max x\nx <= 3\n", -1, NULL);
    WAIT_UNTIL(find_window_over(window));
    answer(window, QUESTION, "reload");
    assert_text(window, "max x\nx <= 3\n");

    g_assert_true(g_file_delete(file, NULL, NULL));
    WAIT_UNTIL(is_modified(window));
    activate(window, "win.undo");
    assert_text(window, EDITED);
    close_window(window);
}

/* Closes the window, but leaves its backup, as a crash would. */
static void abandon(CpWindow *window)
{
    Backup *backup = NULL;
    WAIT_UNTIL(has_backup() && (backup = cp_recovery_steal_backup(cp_window_get_recovery(window))));
    backup_free(backup);
    close_window(window);
}

static CpWindow *restore(void)
{
    CpWindow *window = desktop_open("", 1024, 768);
    cp_recovery_offer(cp_window_get_recovery(window));
    activate(window, "recovery.answer::restore");
    assert_text(window, EDITED);
    return window;
}

static void assert_saving_asks(CpWindow *window, GFile *file, const char *theirs)
{
    activate(window, "win.save");
    assert_holds(file, theirs);
    answer(window, QUESTION, "close");
    activate(window, "win.save");
    assert_holds(file, theirs);
    answer(window, QUESTION, "overwrite");
    assert_holds(file, EDITED);
    g_assert_false(is_modified(window));
}

static void test_change_since_backup(void)
{
    g_autoptr(GFile) file = file_named("overtaken.lpp", WORKSHOP);
    CpWindow *window = open_and_edit(file);
    abandon(window);
    write_text(file, THEIRS);

    /* The conflict outlasts further edits and a second crash. */
    window = restore();
    activate(window, "win.undo");
    assert_text(window, THEIRS);
    activate(window, "win.redo");
    abandon(window);
    window = restore();
    assert_saving_asks(window, file, THEIRS);
    close_window(window);
}

static void test_same_text_since_backup(void)
{
    g_autoptr(GFile) file = file_named("copied.lpp", WORKSHOP);
    CpWindow *window = open_and_edit(file);
    abandon(window);
    write_text(file, WORKSHOP);
    window = restore();
    activate(window, "win.save");
    assert_holds(file, EDITED);
    close_window(window);
}

/* As version 0.1.0 wrote it. Returns its folder. */
static char *write_released_backup(GFile *file)
{
    char *folder = g_build_filename(g_get_user_state_dir(), "cornerpoint/unsaved/AbC123", NULL);
    g_autoptr(GFile) text = g_file_new_build_filename(folder, "text.lpp", NULL);
    g_autoptr(GFile) origin = g_file_new_build_filename(folder, "origin.ini", NULL);
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *keys = g_strdup_printf("[Origin]\nname=released.lpp\nuri=%s\n", uri);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    write_text(text, EDITED);
    write_text(origin, keys);
    const time_t soon = time(NULL) + 600;
    g_assert_no_errno(g_utime(g_file_peek_path(text), &(struct utimbuf){soon, soon}));
    return folder;
}

static void test_released_backup(void)
{
    g_autoptr(GFile) file = file_named("released.lpp", WORKSHOP);
    g_autofree char *folder = write_released_backup(file);
    const int released_lock = g_open(folder, O_RDONLY, 0);
    g_assert_no_errno((int)syscall(SYS_flock, released_lock, LOCK_EX));
    g_assert_cmpuint(count_left_behind(), ==, 0);
    g_close(released_lock, NULL);

    CpWindow *window = restore();
    activate(window, "win.save");
    assert_holds(file, EDITED);
    g_assert_false(g_file_test(folder, G_FILE_TEST_EXISTS));
    close_window(window);

    const time_t later = time(NULL) + 1200;
    g_free(write_released_backup(file));
    write_text(file, THEIRS);
    g_assert_no_errno(g_utime(g_file_peek_path(file), &(struct utimbuf){later, later}));
    window = restore();
    assert_saving_asks(window, file, THEIRS);
    close_window(window);
}

static void test_lock(void)
{
    Backup *backup = backup_new();
    g_auto(Unsaved) unsaved = {g_strdup(EDITED), g_strdup("locked.lpp")};
    g_assert_true(backup_write(backup, &unsaved, NULL));
    g_assert_cmpuint(count_left_behind(), ==, 0);
    backup_free(backup);
    g_autoptr(GPtrArray) offered = backups_left_behind();
    g_assert_cmpuint(offered->len, ==, 1);
    g_assert_cmpuint(count_left_behind(), ==, 0);
    backup_erase(offered->pdata[0]);
    g_assert_false(has_backup());
}

/* The save comes before the window has heard of the change. */
static void test_change_just_before_saving(void)
{
    static const char not_text[] = "\x1f\x8b is the start of a broken archive";
    g_autoptr(GFile) file = file_named("raced.lpp", WORKSHOP);
    CpWindow *window = open_and_edit(file);
    write_text(file, not_text);
    assert_saving_asks(window, file, not_text);

    cp_document_edit(document_of(window), WORKSHOP);
    write_text(file, THEIRS);
    activate(window, "win.save");
    write_text(file, EDITED);
    answer(window, QUESTION, "overwrite");
    assert_holds(file, EDITED);
    answer(window, QUESTION, "reload");
    assert_text(window, EDITED);
    close_window(window);
}

static bool open_for_reader(GFile *pipe, int *writer)
{
    *writer = g_open(g_file_peek_path(pipe), O_WRONLY | O_NONBLOCK, 0);
    return *writer >= 0;
}

static void point_link(GFile *link, const char *target)
{
    g_file_delete(link, NULL, NULL);
    g_assert_true(g_file_make_symbolic_link(link, target, NULL, NULL));
}

/* A pipe stands for a server that is slow to answer. Only the main loop makes it answer. */
static void test_slow_file_at_focus(void)
{
    g_autoptr(GFile) before = file_named("before.lpp", WORKSHOP);
    g_autoptr(GFile) after = file_named("after.lpp", THEIRS);
    g_autoptr(GFile) pipe = file_named("pipe", NULL);
    g_autoptr(GFile) link = file_named("slow.lpp", NULL);
    g_assert_no_errno(mkfifo(g_file_peek_path(pipe), 0600));
    point_link(link, g_file_peek_path(before));
    CpWindow *window = open_file(link);
    point_link(link, g_file_peek_path(pipe));
    g_object_notify(G_OBJECT(window), "is-active");
    int writer = -1;
    WAIT_UNTIL(open_for_reader(pipe, &writer));
    settle(window);
    point_link(link, g_file_peek_path(after));
    g_assert_cmpint(write(writer, THEIRS, strlen(THEIRS)), ==, (int)strlen(THEIRS));
    g_close(writer, NULL);
    WAIT_UNTIL(g_str_equal(label_of(window, "headline"), "Optimal: z = 9"));
    close_window(window);
}

/* The dialog outlives the window. A critical would end the test. */
static void test_closing_after_cancel(void)
{
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    cp_document_edit(document_of(window), EDITED);
    gtk_window_close(GTK_WINDOW(window));
    answer(window, "Save Changes?", "cancel");
    WAIT_UNTIL(has_backup());
    gtk_window_close(GTK_WINDOW(window));
    g_autoptr(GtkWindow) dialog = g_object_ref(find_window_over(window));
    g_object_add_weak_pointer(G_OBJECT(window), (void **)&window);
    answer(window, "Save Changes?", "discard");
    WAIT_UNTIL(window == NULL);
    g_assert_null(gtk_window_get_transient_for(dialog));
    g_assert_false(has_backup());
}

static int count_files_beside(GFile *file)
{
    g_autofree char *folder = g_path_get_dirname(g_file_peek_path(file));
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    int count = 0;
    while (g_dir_read_name(entries))
        count++;
    return count - 1;
}

static ExportJob *new_export(void)
{
    const ExportJob job = {EXPORT_PICTURE, .contents = g_bytes_new_static(EDITED, strlen(EDITED))};
    return g_memdup2(&job, sizeof job);
}

/* The main loop does not run until the export has begun to write. */
static void test_late_cancel_of_export(void)
{
    g_autofree char *folder = g_build_filename(g_get_user_data_dir(), "exports", NULL);
    g_assert_no_errno(g_mkdir(folder, 0700));
    g_autoptr(GFile) file = file_named("exports/picture.svg", THEIRS);
    CpWindow *window = desktop_open(WORKSHOP, 1024, 768);
    cp_exports_write(cp_window_get_exports(window), new_export(), file);
    while (count_files_beside(file) == 0) {
        assert_holds(file, THEIRS);
        g_usleep(500);
    }
    activate(window, "win.cancel-export");
    WAIT_UNTIL(count_files_beside(file) == 0);
    assert_holds(file, THEIRS);

    cp_exports_write(cp_window_get_exports(window), new_export(), file);
    WAIT_UNTIL(!cp_exports_is_busy(cp_window_get_exports(window)));
    assert_holds(file, EDITED);
    g_assert_cmpint(count_files_beside(file), ==, 0);
    close_window(window);
}

static void test_recent_files(void)
{
    g_autoptr(GFile) file = file_named("week_3.lpp", WORKSHOP);
    g_autoptr(GMenu) menu = g_menu_new();
    g_autofree char *label = NULL;
    g_autofree char *uri = g_file_get_uri(file);
    close_window(open_file(file));
    g_assert_true(gtk_recent_manager_has_item(gtk_recent_manager_get_default(), uri));
    recent_fill_menu(menu, "win.open-uri");
    g_menu_model_get_item_attribute(G_MENU_MODEL(menu), 0, "label", "s", &label);
    g_assert_true(g_str_has_prefix(label, "week__3.lpp — "));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desktop_start();
    g_test_add_func("/recovery/kill", test_kill);
    g_test_add_func("/recovery/change-on-disk", test_change_on_disk);
    g_test_add_func("/recovery/change-since-backup", test_change_since_backup);
    g_test_add_func("/recovery/same-text-since-backup", test_same_text_since_backup);
    g_test_add_func("/recovery/released-backup", test_released_backup);
    g_test_add_func("/recovery/lock", test_lock);
    g_test_add_func("/recovery/change-just-before-saving", test_change_just_before_saving);
    g_test_add_func("/recovery/slow-file-at-focus", test_slow_file_at_focus);
    g_test_add_func("/recovery/closing-after-cancel", test_closing_after_cancel);
    g_test_add_func("/recovery/late-cancel-of-export", test_late_cancel_of_export);
    g_test_add_func("/recovery/recent-files", test_recent_files);
    return g_test_run();
}
