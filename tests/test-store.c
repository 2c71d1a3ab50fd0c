/* A save that fails leaves the file as it was, and says why. */
#include "formats/store.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static const char OLD[] = "max x\nx <= 1\n";

/* Limits and the user's identity are changed in a process of the test's own. */
static bool has_run_apart(void)
{
    if (g_test_subprocess())
        return false;
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
    return true;
}

static char *make_old_file(void)
{
    g_autofree char *folder = g_dir_make_tmp("cornerpoint-XXXXXX", NULL);
    char *path = g_build_filename(folder, "a.lpp", NULL);
    g_assert_true(store_contents(path, OLD, sizeof OLD - 1, NULL));
    return path;
}

static void assert_refused(const char *path, const char *cause)
{
    static const char longer[5000] = "max y";
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;
    g_assert_false(store_contents(path, longer, sizeof longer, &error));
    g_assert_cmpstr(error->message, ==, cause);
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, OLD);
}

/* The folder can go only if nothing else was left in it. */
static void remove_old_file(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_cmpint(g_chmod(folder, 0700), ==, 0);
    g_assert_cmpint(g_unlink(path), ==, 0);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

/* A limit on a file's size stops the write part of the way, as a full disk does. */
static void test_no_room(void)
{
    if (has_run_apart())
        return;
    g_autofree char *path = make_old_file();
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, 1000}), ==, 0);
    assert_refused(path, "File too large");
    g_assert_false(store_quickly(path, (const char[5000]){0}, 5000, NULL));
    assert_refused(path, "File too large");
    remove_old_file(path);
}

static void test_read_only(void)
{
    const uid_t nobody = 65534;
    if (has_run_apart())
        return;
    const uid_t user = getuid();
    g_assert_cmpint(user == 0 ? setreuid(nobody, -1) : 0, ==, 0);
    g_assert_cmpint(user == 0 ? seteuid(nobody) : 0, ==, 0);
    g_autofree char *path = make_old_file();
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_cmpint(g_chmod(path, 0444), ==, 0);
    assert_refused(path, "Permission denied");
    g_assert_cmpint(g_chmod(path, 0644), ==, 0);
    g_assert_cmpint(g_chmod(folder, 0555), ==, 0);
    assert_refused(path, "Permission denied");
    remove_old_file(path);
    _exit(EXIT_SUCCESS); /* a leak check could not trace a process that has changed its user */
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/store/no-room", test_no_room);
    g_test_add_func("/store/read-only", test_read_only);
    return g_test_run();
}
