/* Nothing is lost: not to a crash, nor to another program that changes the file. */
#include "app/document/backup.h"
#include "app/document/recent.h"
#include "support/desktop.h"

#include <glib/gstdio.h>
#include <signal.h>

static const char EDITED[] = "max x\nx <= 7 # ∞ unsaved\n";

static GFile *file_named(const char *name, const char *text)
{
    GFile *file = g_file_new_build_filename(g_get_user_data_dir(), name, NULL);
    if (text)
        g_assert_true(g_file_set_contents(g_file_peek_path(file), text, -1, NULL));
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

static void edit_and_be_killed(GFile *file)
{
    CpWindow *window = open_file(file);
    cp_document_edit(document_of(window), EDITED);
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
    cp_window_offer_backups(window);
    g_assert_cmpstr(label_of(window, "offer_words"), ==, "Unsaved text was recovered: killed.lpp");
    activate(window, "win.recovered::later");
    cp_window_offer_backups(window);
    activate(window, "win.recovered::restore");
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
    answer(window, "The File Has Changed on Disk", "close");
    assert_text(window, EDITED);
    g_file_set_contents(g_file_peek_path(file), "max x\nx <= 3\n", -1, NULL);
    WAIT_UNTIL(find_window_over(window));
    answer(window, "The File Has Changed on Disk", "reload");
    assert_text(window, "max x\nx <= 3\n");

    g_assert_true(g_file_delete(file, NULL, NULL));
    WAIT_UNTIL(is_modified(window));
    activate(window, "win.undo");
    assert_text(window, EDITED);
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
    g_test_add_func("/recovery/recent-files", test_recent_files);
    return g_test_run();
}
